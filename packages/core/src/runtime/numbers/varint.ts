/** Variable-length integers: seven bits a byte, with the top bit set on all but the last. */
import { fail } from "../errors.ts";
import { type Integer, narrow } from "./integers.ts";

export type VarintEncoding = "uleb128" | "sleb128" | "vlq" | "zigzag";

/** Ten bytes hold 64 bits; the rest allows for padded spellings. */
export const MAX_VARINT_BYTES = 20;

export function varintLength(bytes: Uint8Array, at: number, end: number): number {
  for (let i = at; i < end; i++) {
    if (bytes[i] < 128) return i + 1 - at;
    if (i + 1 - at === MAX_VARINT_BYTES)
      fail("invalid", `a variable-length integer is over ${MAX_VARINT_BYTES} bytes long`);
  }
  fail("truncated", "the input ends within a variable-length integer");
}

export function readVarint(bytes: Uint8Array, at: number, length: number, encoding: VarintEncoding): number {
  if (length > 7) {
    const value = narrow(readUnbounded(bytes, at, length, encoding));
    return typeof value === "number"
      ? value
      : fail("invalid", `${value} needs \`${encoding}(64)\`: it is over 53 bits`);
  }
  let value = 0;
  if (encoding === "vlq") for (let i = 0; i < length; i++) value = value * 128 + (bytes[at + i] & 127);
  else for (let i = length - 1; i >= 0; i--) value = value * 128 + (bytes[at + i] & 127);
  if (encoding === "zigzag") return bytes[at] & 1 ? -(value + 1) / 2 : value / 2;
  return encoding === "sleb128" && bytes[at + length - 1] & 64 ? value - 128 ** length : value;
}

export function readWideVarint(bytes: Uint8Array, at: number, length: number, encoding: VarintEncoding): bigint {
  if (length <= 7) return BigInt(readVarint(bytes, at, length, encoding));
  const value = readUnbounded(bytes, at, length, encoding);
  const clipped =
    encoding === "sleb128" || encoding === "zigzag" ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value);
  return clipped === value ? value : fail("invalid", `${value} is over 64 bits`);
}

function readUnbounded(bytes: Uint8Array, at: number, length: number, encoding: VarintEncoding): bigint {
  let value = 0n;
  for (let i = 0; i < length; i++) {
    value = (value << 7n) | BigInt(bytes[at + (encoding === "vlq" ? i : length - 1 - i)] & 127);
  }
  if (encoding === "zigzag") return (value >> 1n) ^ -(value & 1n);
  return encoding === "sleb128" ? BigInt.asIntN(length * 7, value) : value;
}

/** Whether a shorter spelling exists. */
export function isOverlong(bytes: Uint8Array, at: number, length: number, encoding: VarintEncoding): boolean {
  if (length === 1) return false;
  if (encoding === "vlq") return bytes[at] === 128;
  const last = bytes[at + length - 1];
  return last === (encoding === "sleb128" && bytes[at + length - 2] & 64 ? 127 : 0);
}

/** Needs room for ten bytes. Returns the end. */
export function writeVarint(bytes: Uint8Array, at: number, value: Integer, encoding: VarintEncoding): number {
  let end = at;
  if (typeof value === "number" && value >= -0x20000000 && value < 0x20000000) {
    let rest = encoding === "zigzag" ? (value << 1) ^ (value >> 31) : value;
    const limit = encoding === "sleb128" ? 64 : 128;
    for (; rest >= limit || rest < -limit; rest >>= 7) bytes[end++] = rest | 128;
    bytes[end++] = rest & 127;
  } else if (typeof value === "number" && value >= 0 && (encoding === "uleb128" || encoding === "vlq")) {
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) bytes[end++] = rest | 128;
    bytes[end++] = rest;
  } else {
    let rest = BigInt(value);
    if (encoding === "zigzag") rest = (rest << 1n) ^ (rest >> 63n);
    const limit = encoding === "sleb128" ? 64n : 128n;
    for (; rest >= limit || rest < -limit; rest >>= 7n) bytes[end++] = Number(rest & 127n) | 128;
    bytes[end++] = Number(rest & 127n);
  }
  if (encoding === "vlq") {
    for (let i = at, j = end - 1; i < j; i++, j--) {
      const swap = (bytes[i] ^ bytes[j]) & 127;
      bytes[i] ^= swap;
      bytes[j] ^= swap;
    }
  }
  return end;
}
