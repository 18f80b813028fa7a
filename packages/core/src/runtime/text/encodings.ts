import { loadCodePages } from "#lazy/code-pages";
import { loadMultiByte, loadSingleByte } from "#lazy/encodings";
import { joinBytes, sameBytes } from "../byte-arrays.ts";
import { inMemory } from "../bytes.ts";
import { cannotHold, checkReadsBack, ESCAPE } from "./characters.ts";
import { singleByteEncoding, type TextEncoding } from "./light-encodings.ts";

const MULTI_BYTE = ["big5", "euc-jp", "euc-kr", "gb18030", "gbk", "iso-2022-jp", "shift_jis"];
const LONGEST_SEQUENCE = 4;

const loaded = /* @__PURE__ */ new Map<string, TextEncoding>();

/** A WHATWG encoding other than UTF-8 and UTF-16, by its name in lower case. */
export function legacyEncoding(name: string): TextEncoding {
  const encoding = loaded.get(name) ?? (MULTI_BYTE.includes(name) ? multiByte(name) : singleByte(name));
  loaded.set(name, encoding);
  return encoding;
}

/** A DOS or EBCDIC code page. It is apart from `legacyEncoding`, so that a bundle need not hold the tables of both. */
export function codePage(name: string): TextEncoding {
  const characters = loadCodePages()[name];
  const first = 256 - characters.length;
  return singleByteEncoding(name, (byte) => unitOrEscape(characters[byte - first], byte), first);
}

function unitOrEscape(character: string, byte: number): number {
  return character === "\ufffd" ? ESCAPE + byte : character.charCodeAt(0);
}

function singleByte(name: string): TextEncoding {
  const decodeReplacing = loadSingleByte().createSinglebyteDecoder(name, true);
  return singleByteEncoding(name, (byte) => unitOrEscape(decodeReplacing(Uint8Array.of(byte)), byte));
}

function multiByte(name: string): TextEncoding {
  const library = loadMultiByte();
  const decodeReplacing = library.createMultibyteDecoder(name, true);
  const encodeOrThrow = library.createMultibyteEncoder(name);

  function tryEncode(text: string): Uint8Array | undefined {
    // Spares the cost of an exception for each invalid byte.
    if (name !== "gb18030" && text.includes("\ufffd")) return undefined;
    try {
      return encodeOrThrow(text);
    } catch {
      return undefined;
    }
  }

  function encodesAs(text: string, bytes: Uint8Array): boolean {
    const encoded = tryEncode(text);
    return encoded !== undefined && sameBytes(encoded, bytes);
  }

  /** The character at `at`, or escapes for it, and how many bytes that covers. */
  function readSequence(bytes: Uint8Array, at: number): [text: string, length: number] {
    for (let length = 1; length <= LONGEST_SEQUENCE && at + length <= bytes.length; length++) {
      const sequence = bytes.subarray(at, at + length);
      const text = decodeReplacing(sequence);
      const valid = !text.includes("\ufffd");
      if ((valid || length === LONGEST_SEQUENCE) && encodesAs(text, sequence)) return [text, length];
      if (valid) return [String.fromCharCode(...Array.from(sequence, (byte) => ESCAPE + byte)), length];
    }
    return [String.fromCharCode(ESCAPE + bytes[at]), 1];
  }

  function decode(input: Uint8Array, start: number, end: number): string {
    const bytes = inMemory(input.subarray(start, end));
    const whole = decodeReplacing(bytes);
    if (encodesAs(whole, bytes)) return whole;
    const parts: string[] = [];
    for (let at = 0; at < bytes.length; ) {
      const [text, length] = readSequence(bytes, at);
      parts.push(text);
      at += length;
    }
    return parts.join("");
  }

  function encodeRun(run: string): Uint8Array {
    return tryEncode(run) ?? cannotHold(name, [...run].find((character) => !tryEncode(character)) ?? run, 0);
  }

  function encode(text: string): Uint8Array {
    // `split` puts what it captures, here the escapes, at the odd places.
    const parts = text.split(/([\udc00-\udcff])/u);
    const bytes = joinBytes(parts.map((part, i) => (i % 2 ? Uint8Array.of(part.charCodeAt(0)) : encodeRun(part))));
    checkReadsBack(name, text, decode(bytes, 0, bytes.length));
    return bytes;
  }

  return { name, decode, encode };
}
