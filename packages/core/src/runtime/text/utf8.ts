import type { MaybeFar } from "../bytes.ts";
import { nodeBuiltin } from "../node-builtins.ts";
import { cannotHold, checkReadsBack, ESCAPE } from "./characters.ts";

type Decode = (this: MaybeFar, start: number, end: number) => string;

/** A sliced string keeps its whole window alive, so windows stay small. */
const MAX_WINDOW = 4096;
/** Strings further apart than this do not share a window. */
const MAX_GAP = 256;
/** Above this many bytes or characters, a call to native code pays for itself. */
const SHORT = 64;

/** The window: `bytes` from `from` up to `to`, one character a byte. Only its ASCII is used. */
const recent = { bytes: undefined as Uint8Array | undefined, text: "", from: 0, to: 0 };
/** How many reads in a row missed the window but lay close to it. The window grows with it. */
let streak = 0;

let decodeSingleBytes: Decode | undefined;
let decodeReplacing: Decode | undefined;
let encoder: InstanceType<typeof TextEncoder> | undefined;

/** Browsers' encoders refuse shared and resizable buffers. */
function hasPlainBuffer({ buffer }: Uint8Array): boolean {
  return buffer instanceof ArrayBuffer && !(buffer as { resizable?: boolean }).resizable;
}

function nativeDecoder(method: string, label: string): Decode {
  const native = nodeBuiltin<{ Buffer: { prototype: Record<string, Decode> } }>("buffer")?.Buffer.prototype[method];
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  // A copy, since browsers' decoders refuse shared and resizable buffers.
  return function (start, end) {
    return native && !this.far ? native.call(this, start, end) : decoder.decode(this.slice(start, end));
  };
}

/** Drops the window. Call it whenever bytes that were read may have changed, and after a decode. */
export function forgetText(): void {
  recent.bytes = undefined;
}

/** Invalid bytes become U+DC80–DCFF. A byte order mark is kept. */
export function readUtf8(bytes: Uint8Array, start: number, end: number): string {
  if (end - start > SHORT) return readLong(bytes, start, end);
  let seen = 0;
  for (let at = start; at < end; at++) seen |= bytes[at];
  return seen > 0x7f ? readEscaping(bytes, start, end) : readAscii(bytes, start, end);
}

/** For bytes that are known to be ASCII. */
export function readAscii(bytes: Uint8Array, start: number, end: number): string {
  const { from } = recent;
  if (bytes === recent.bytes && start >= from && end <= recent.to)
    return recent.text.substring(start - from, end - from);
  return end - start > SHORT ? readLong(bytes, start, end) : moveWindow(bytes, start, end);
}

function moveWindow(bytes: Uint8Array, start: number, end: number): string {
  streak = bytes === recent.bytes && start >= recent.from && start < recent.to + MAX_GAP ? streak + 1 : 0;
  recent.bytes = bytes;
  if (streak < 2 && end - start < 13) {
    recent.from = recent.to = end;
    let text = "";
    let at = start;
    for (; at + 4 <= end; at += 4) text += String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
    for (; at < end; at++) text += String.fromCharCode(bytes[at]);
    return text;
  }
  recent.from = start;
  recent.to = streak < 2 ? end : Math.min(bytes.length, start + Math.min(MAX_WINDOW, SHORT * streak * streak));
  decodeSingleBytes ??= nativeDecoder("latin1Slice", "latin1");
  recent.text = decodeSingleBytes.call(bytes, start, recent.to);
  return recent.text.substring(0, end - start);
}

function readLong(bytes: Uint8Array, start: number, end: number): string {
  decodeReplacing ??= nativeDecoder("utf8Slice", "utf-8");
  const text = decodeReplacing.call(bytes, start, end);
  return text.includes("\ufffd") ? readEscaping(bytes, start, end) : text;
}

function readEscaping(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  let units: number[] = [];
  for (let at = start; at < end; ) {
    const lead = bytes[at++];
    let code = lead;
    if (lead > 0x7f) {
      // The six bits of each byte that follows. More than that means that it is no continuation byte.
      const second = at < end ? bytes[at] ^ 0x80 : 64;
      const third = at + 1 < end ? bytes[at + 1] ^ 0x80 : 64;
      code = ((lead & 15) << 12) | (second << 6) | third;
      if (lead > 0xc1 && lead < 0xe0 && second < 64) {
        code = ((lead & 31) << 6) | second;
        at++;
      } else if (lead >> 4 === 14 && (second | third) < 64 && code > 0x7ff && code >> 11 !== 0x1b) at += 2;
      else {
        const fourth = at + 2 < end ? bytes[at + 2] ^ 0x80 : 64;
        if (lead > 0xef && (second | third | fourth) < 64 && code > 0x3ff && code < 0x4400) {
          units.push(0xd7c0 + (code >> 4));
          code = 0xdc00 | ((code & 15) << 6) | fourth;
          at += 3;
        } else code = ESCAPE + lead;
      }
    }
    units.push(code);
    if (units.length > 4096) {
      text += String.fromCharCode.apply(null, units);
      units = [];
    }
  }
  return text + String.fromCharCode.apply(null, units);
}

/** Returns the end. There must be room for `utf8Length(text)` bytes, which is at most 3 × `text.length`. */
export function writeUtf8(bytes: Uint8Array, at: number, text: string): number {
  const { length } = text;
  if (length > SHORT) return writeLong(bytes, at, text);
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0x7f) return writeEscaping(bytes, at, text, i);
    bytes[at + i] = code;
  }
  return at + length;
}

function writeLong(bytes: Uint8Array, at: number, text: string): number {
  // The native encoder replaces lone surrogates.
  if (!hasPlainBuffer(bytes) || /\p{Cs}/u.test(text)) return writeEscaping(bytes, at, text, 0);
  encoder ??= new TextEncoder();
  return at + encoder.encodeInto(text, bytes.subarray(at, at + 3 * text.length)).written;
}

/** The first `done` characters are ASCII, and written already. */
function writeEscaping(bytes: Uint8Array, start: number, text: string, done: number): number {
  let at = start + done;
  let escaped = false;
  for (let i = done; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      bytes[at++] = code;
      continue;
    }
    if (code < 0x800) bytes[at++] = 0xc0 | (code >> 6);
    else {
      if (code >> 11 !== 0x1b) bytes[at++] = 0xe0 | (code >> 12);
      else {
        code = text.codePointAt(i) as number;
        if (code <= 0xffff) {
          if (code >> 7 !== (ESCAPE + 0x80) >> 7) cannotHold("utf-8", text, i);
          bytes[at++] = code - ESCAPE;
          escaped = true;
          continue;
        }
        i++;
        bytes[at++] = 0xf0 | (code >> 18);
        bytes[at++] = 0x80 | ((code >> 12) & 0x3f);
      }
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (code & 0x3f);
  }
  if (escaped) checkReadsBack("utf-8", text, readEscaping(bytes, start, at));
  return at;
}

/** How many bytes `writeUtf8` writes. */
export function utf8Length(text: string): number {
  let length = text.length;
  if (length > SHORT && !/[^\0-\x7f]/.test(text)) return length;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code < 0x80) continue;
    if (code < 0x800) length += 1;
    // A pair takes four bytes, counted at its first half. An escape takes one.
    else if (code >> 10 !== ESCAPE >> 10) length += 2;
  }
  return length;
}

export function utf8Bytes(text: string): Uint8Array {
  const bytes = new Uint8Array(utf8Length(text));
  writeUtf8(bytes, 0, text);
  return bytes;
}

export function isAscii(text: string): boolean {
  if (text.length > SHORT) return !/[^\0-\x7f]/.test(text);
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0x7f) return false;
  return true;
}
