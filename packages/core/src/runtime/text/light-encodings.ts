import { dataViewOf, inMemory } from "../bytes.ts";
import { cannotHold, checkReadsBack, ESCAPE, fromCodeUnits } from "./characters.ts";

/** Any bytes that `decode` takes survive `encode`, and `encode` fails on text that would not read back. */
export interface TextEncoding {
  name: string;
  decode(bytes: Uint8Array, start: number, end: number): string;
  encode(text: string): Uint8Array;
}

const CP437_UPPER_HALF =
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** The bytes below `asciiEnd` are ASCII. `other` gives the code unit of each other byte. */
export function singleByteEncoding(name: string, other: (byte: number) => number, asciiEnd = 0x80): TextEncoding {
  let unitOf: Uint16Array | undefined;
  let byteOf: Map<number, number> | undefined;
  const table = () => Uint16Array.from({ length: 256 }, (_, byte) => (byte < asciiEnd ? byte : other(byte)));
  return {
    name,
    decode(bytes, start, end) {
      if (start === end) return "";
      unitOf ??= table();
      const known = unitOf;
      if (end - start > 12) return mapUnits(end - start, (i) => known[bytes[start + i]]);
      // Up to this length, joining strings makes a flat one.
      let text = "";
      for (let at = start; at < end; at++) text += String.fromCharCode(known[bytes[at]]);
      return text;
    },
    encode(text) {
      byteOf ??= new Map(Array.from(table(), (unit, byte) => [unit, byte]));
      const bytes = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        bytes[i] = unit < asciiEnd ? unit : (byteOf.get(unit) ?? cannotHold(name, text, i));
      }
      return bytes;
    },
  };
}

function mapUnits(length: number, unitAt: (index: number) => number): string {
  // A typed array is slow to make, and a plain one is large.
  const units = length > 1024 ? new Uint16Array(length) : new Array<number>(length);
  for (let i = 0; i < length; i++) units[i] = unitAt(i);
  return Array.isArray(units) ? String.fromCharCode.apply(null, units) : fromCodeUnits(units);
}

/**
 * In UTF-16 a lone surrogate reads as itself, so `ESCAPE` is taken. An odd last byte reads as this high surrogate
 * plus the byte, which cannot pair with what precedes it; lone units of that range are escaped byte by byte.
 */
const UTF16_ESCAPE = 0xdb00;

function utf16(name: string, low: 0 | 1): TextEncoding {
  const high = 1 - low;
  const decode: TextEncoding["decode"] = (bytes, start, end) => {
    const units = mapUnits((end - start) >>> 1, (i) => bytes[start + 2 * i + low] | (bytes[start + 2 * i + high] << 8));
    const escapeAt = (at: number) => String.fromCharCode(UTF16_ESCAPE + bytes[at]);
    const text = units.replace(/[\udb00-\udbff]/gu, (_, i) => escapeAt(start + 2 * i) + escapeAt(start + 2 * i + 1));
    return (end - start) % 2 ? text + escapeAt(end - 1) : text;
  };
  return {
    name,
    decode,
    encode(text) {
      const bytes = new Uint8Array(2 * text.length);
      let at = 0;
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        if (unit >> 8 === UTF16_ESCAPE >> 8 && text.codePointAt(i) === unit) bytes[at++] = unit - UTF16_ESCAPE;
        else {
          bytes[at + low] = unit;
          bytes[at + high] = unit >> 8;
          at += 2;
        }
      }
      if (at === bytes.length) return bytes;
      checkReadsBack(name, text, decode(bytes, 0, at));
      return bytes.slice(0, at);
    },
  };
}

function utf32(name: string, little: boolean): TextEncoding {
  const decode: TextEncoding["decode"] = (bytes, start, end) => {
    const view = dataViewOf(inMemory(bytes.subarray(start, end)));
    const units = new Uint16Array(end - start);
    let count = 0;
    for (let at = 0; at < view.byteLength; at += 4) {
      const size = Math.min(4, view.byteLength - at);
      const code = size === 4 ? view.getUint32(at, little) : Infinity;
      if (code > 0x10ffff || code >> 11 === 0x1b) {
        for (let i = 0; i < size; i++) units[count++] = ESCAPE + view.getUint8(at + i);
      } else if (code > 0xffff) {
        units[count++] = 0xd7c0 + (code >> 10);
        units[count++] = 0xdc00 + (code & 0x3ff);
      } else units[count++] = code;
    }
    return fromCodeUnits(units.subarray(0, count));
  };
  return {
    name,
    decode,
    encode(text) {
      const bytes = new Uint8Array(4 * text.length);
      const view = new DataView(bytes.buffer);
      let at = 0;
      for (const character of text) {
        const code = character.codePointAt(0) as number;
        if (code >> 8 === ESCAPE >> 8) bytes[at++] = code - ESCAPE;
        else {
          view.setUint32(at, code, little);
          at += 4;
        }
      }
      if (/\p{Cs}/u.test(text)) checkReadsBack(name, text, decode(bytes, 0, at));
      return bytes.slice(0, at);
    },
  };
}

export const ascii: TextEncoding = /* @__PURE__ */ singleByteEncoding("ascii", (byte) => ESCAPE + byte);
/** ISO 8859-1 itself, where WHATWG would give windows-1252. */
export const latin1: TextEncoding = /* @__PURE__ */ singleByteEncoding("latin1", (byte) => byte);
export const cp437: TextEncoding = /* @__PURE__ */ singleByteEncoding("cp437", (byte) =>
  CP437_UPPER_HALF.charCodeAt(byte - 0x80),
);
export const utf16le: TextEncoding = /* @__PURE__ */ utf16("utf-16le", 0);
export const utf16be: TextEncoding = /* @__PURE__ */ utf16("utf-16be", 1);
export const utf32le: TextEncoding = /* @__PURE__ */ utf32("utf-32le", true);
export const utf32be: TextEncoding = /* @__PURE__ */ utf32("utf-32be", false);
