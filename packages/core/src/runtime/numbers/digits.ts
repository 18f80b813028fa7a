/** Numbers written as ASCII digits. */
import { findByte, matchesAt, sameBytes } from "../bytes.ts";
import { Fault, fail, show } from "../errors.ts";
import { narrow } from "./integers.ts";
import { readBigint, writeBigint } from "./numbers.ts";

const PLUS = 43;
const MINUS = 45;

export interface DigitsStyle {
  base: number;
  suffix: Uint8Array;
  base256: boolean;
  /** A `-` or `+` may come before the digits. */
  signed?: boolean;
}

const isFiller = (byte: number) => byte === 32 || byte === 0;

/** The number, if the bytes are just a few of the digits 0 to 9 and then the suffix, as nearly all are. Otherwise -1. */
function plainNumber(bytes: Uint8Array, start: number, end: number, { base, suffix }: DigitsStyle): number {
  const stop = end - suffix.length;
  if (stop <= start || stop - start > 15 || base > 10) return -1;
  let value = 0;
  for (let at = start; at < stop; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit >= base) return -1;
    value = value * base + digit;
  }
  return matchesAt(bytes, stop, end, suffix) ? value : -1;
}

export function readDigits(bytes: Uint8Array, start: number, end: number, style: DigitsStyle): number {
  const plain = plainNumber(bytes, start, end, style);
  return plain >= 0 ? plain : readAnyDigits(bytes, start, end, style);
}

function readAnyDigits(bytes: Uint8Array, start: number, end: number, style: DigitsStyle): number {
  const { base, suffix } = style;
  if (style.base256 && start < end && bytes[start] & 128) {
    const value = narrow(
      BigInt.asIntN((end - start) * 8 - 1, readBigint(bytes, start, Math.min(end - start, 64), false, false)),
    );
    return typeof value === "number" && end - start <= 64 ? value : tooLarge();
  }
  let from = start;
  let to = end;
  if (end - start >= suffix.length && matchesAt(bytes, end - suffix.length, end, suffix)) to -= suffix.length;
  while (from < to && isFiller(bytes[from])) from++;
  // A zero byte ends the digits, as it ends a C string.
  const zero = findByte(bytes, from, to, 0);
  if (zero >= 0) to = zero;
  while (from < to && isFiller(bytes[to - 1])) to--;
  const sign = style.signed && to - from > 1 ? bytes[from] : 0;
  if (sign === MINUS || sign === PLUS) from++;
  let value = 0;
  for (let i = from; i < to; i++) {
    const letter = bytes[i] | 32;
    const digit = bytes[i] >= 48 && bytes[i] <= 57 ? bytes[i] - 48 : letter >= 97 && letter <= 122 ? letter - 87 : base;
    if (digit >= base) fail("invalid", `expected digits in base ${base}, found ${show(bytes.subarray(start, end))}`);
    value = value * base + digit;
  }
  if (!Number.isSafeInteger(value)) tooLarge();
  return sign === MINUS && value ? -value : value;
}

/** For `lenient` digits, in which junk reads as 0. */
export function readDigitsOrZero(bytes: Uint8Array, start: number, end: number, style: DigitsStyle): number {
  try {
    return readDigits(bytes, start, end, style);
  } catch (error) {
    if (error instanceof Fault) return 0;
    throw error;
  }
}

function tooLarge(): never {
  fail("invalid", "the number is too large to hold exactly");
}

/** Fills `size` bytes if that is given, and otherwise takes as few as it can. */
export function spellDigits(
  value: number,
  size: number | undefined,
  { base, suffix, base256, signed }: DigitsStyle,
): Uint8Array {
  const digits = value.toString(base);
  const length = size ?? digits.length + suffix.length;
  if (length > 2 ** 16) fail("limit", `${length} digits are too many`);
  const bytes = new Uint8Array(length);
  const zeros = length - suffix.length - digits.length;
  if ((value >= 0 || signed) && zeros >= 0) {
    for (let i = 0; i < zeros; i++) bytes[i] = 48;
    for (let i = 0; i < suffix.length; i++) bytes[length - suffix.length + i] = suffix[i];
    for (let i = 0; i < digits.length; i++) bytes[zeros + i] = digits.charCodeAt(i);
    // The sign comes before the leading zeros, as in -005.
    if (value < 0) [bytes[zeros], bytes[0]] = [48, MINUS];
    return bytes;
  }
  if (!base256 || !length || BigInt.asIntN(length * 8 - 1, BigInt(value)) !== BigInt(value)) {
    fail("range", `${value} does not fit in ${Math.max(0, length - suffix.length)} digits`);
  }
  writeBigint(bytes, 0, length, value, false);
  bytes[0] |= 128;
  return bytes;
}

export function isCanonicalDigits(
  bytes: Uint8Array,
  value: number,
  sized: boolean,
  style: DigitsStyle,
  start = 0,
  end = bytes.length,
): boolean {
  // Nearly every number is of this kind, and is checked without being spelled.
  if (value >= 0 && start < end && bytes[start] < 128) {
    const { base, suffix } = style;
    const stop = end - suffix.length;
    if (stop <= start || !matchesAt(bytes, stop, end, suffix)) return false;
    let read = 0;
    for (let i = start; i < stop; i++) {
      const byte = bytes[i];
      const digit = byte >= 48 && byte <= 57 ? byte - 48 : byte >= 97 ? byte - 87 : base;
      if (digit >= base) return false;
      read = read * base + digit;
    }
    return read === value && (sized || stop - start === 1 || bytes[start] !== 48);
  }
  try {
    return sameBytes(bytes.subarray(start, end), spellDigits(value, sized ? end - start : undefined, style));
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}
