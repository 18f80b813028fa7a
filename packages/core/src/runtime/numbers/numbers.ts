/** The numbers that generated code does not read or write inline. */
import { view } from "../bytes.ts";
import { fail } from "../errors.ts";
import { expected, type Integer } from "./integers.ts";

/** Floats pass through these, in the host's byte order, so that no call needs a DataView. */
export const float64 = /* @__PURE__ */ new Float64Array(1);
export const float32 = /* @__PURE__ */ (() => new Float32Array(float64.buffer))();
export const words = /* @__PURE__ */ (() => new Int32Array(float64.buffer))();
export const unsigned64 = /* @__PURE__ */ (() => new BigUint64Array(float64.buffer))();
export const signed64 = /* @__PURE__ */ (() => new BigInt64Array(float64.buffer))();
export const hostIsLittle = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();
/** Which of `words` is the less significant. */
export const low = hostIsLittle ? 0 : 1;
export const high = hostIsLittle ? 1 : 0;

/** Puts a 64-bit integer into `words`. */
export function splitWords(value: Integer): void {
  if (typeof value === "bigint") unsigned64[0] = value;
  else {
    words[low] = value;
    words[high] = Math.floor(value / 4294967296);
  }
}

type PackedArray = ArrayBufferView & { length: number; BYTES_PER_ELEMENT: number };

export function readPacked(
  type: (new (buffer: ArrayBuffer) => PackedArray) & { BYTES_PER_ELEMENT: number },
  bytes: Uint8Array,
  at: number,
  count: number,
  little: boolean,
): PackedArray {
  const copy = new Uint8Array(view(bytes, at, at + count * type.BYTES_PER_ELEMENT));
  if (little !== hostIsLittle) swapBytes(copy, 0, copy.length, type.BYTES_PER_ELEMENT);
  return new type(copy.buffer);
}

/** Returns the end. */
export function writePacked(bytes: Uint8Array, at: number, items: PackedArray, little: boolean): number {
  bytes.set(new Uint8Array(items.buffer, items.byteOffset, items.byteLength), at);
  if (little !== hostIsLittle) swapBytes(bytes, at, at + items.byteLength, items.BYTES_PER_ELEMENT);
  return at + items.byteLength;
}

function swapBytes(bytes: Uint8Array, start: number, end: number, size: number): void {
  for (let at = start; size > 1 && at < end; at += size) {
    for (let i = at, j = at + size - 1; i < j; i++, j--) {
      const byte = bytes[i];
      bytes[i] = bytes[j];
      bytes[j] = byte;
    }
  }
}

export function readBigint(bytes: Uint8Array, at: number, size: number, signed: boolean, little: boolean): bigint {
  let value = 0n;
  for (let i = 0; i < size; i++) value = (value << 8n) | BigInt(bytes[at + (little ? size - 1 - i : i)]);
  return signed ? BigInt.asIntN(size * 8, value) : value;
}

export function writeBigint(bytes: Uint8Array, at: number, size: number, value: Integer, little: boolean): void {
  let rest = BigInt(value);
  for (let i = 0; i < size; i++, rest >>= 8n) bytes[at + (little ? i : size - 1 - i)] = Number(rest & 255n);
}

/** Up to 53 bits, starting `phase` bits into the byte at `at`. */
export function readBits(bytes: Uint8Array, at: number, phase: number, width: number, lsb: boolean): number {
  let value = 0;
  for (let done = 0, used = phase, index = at; done < width; used = 0, index++) {
    const take = Math.min(8 - used, width - done);
    const part = (bytes[index] >> (lsb ? used : 8 - used - take)) & ((1 << take) - 1);
    value = lsb ? value + part * 2 ** done : value * (1 << take) + part;
    done += take;
  }
  return value;
}

export function readBigBits(bytes: Uint8Array, at: number, phase: number, width: number, lsb: boolean): bigint {
  const first = BigInt(readBits(bytes, at, phase, 32, lsb));
  const second = BigInt(readBits(bytes, at + 4, phase, width - 32, lsb));
  return lsb ? first | (second << 32n) : (first << BigInt(width - 32)) | second;
}

/** Clears the bits that follow in the last byte, as a sequential writer needs. */
export function writeBits(
  bytes: Uint8Array,
  at: number,
  phase: number,
  width: number,
  value: Integer,
  lsb: boolean,
): void {
  if (width > 32) {
    const whole = BigInt.asUintN(width, BigInt(value));
    const lowWidth = BigInt(lsb ? 32 : width - 32);
    const parts = [Number(whole >> lowWidth), Number(whole & ((1n << lowWidth) - 1n))];
    writeBits(bytes, at, phase, 32, parts[lsb ? 1 : 0], lsb);
    writeBits(bytes, at + 4, phase, width - 32, parts[lsb ? 0 : 1], lsb);
    return;
  }
  for (let done = 0, used = phase, index = at; done < width; used = 0, index++) {
    const take = Math.min(8 - used, width - done);
    const part = ((value as number) >>> (lsb ? done : width - done - take)) & ((1 << take) - 1);
    bytes[index] = (used ? bytes[index] : 0) | (part << (lsb ? used : 8 - used - take));
    done += take;
  }
}

export function halfToNumber(half: number): number {
  const exponent = (half >> 10) & 31;
  const fraction = half & 1023;
  const special = fraction ? Number.NaN : Number.POSITIVE_INFINITY;
  const magnitude =
    exponent === 31 ? special : exponent ? (1024 + fraction) * 2 ** (exponent - 25) : fraction * 2 ** -24;
  return half & 0x8000 ? -magnitude : magnitude;
}

/** Rounds to nearest, ties to even. */
export function numberToHalf(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const magnitude = Math.abs(value);
  if (magnitude === Number.POSITIVE_INFINITY) return sign | 0x7c00;
  let exponent = -14;
  while (exponent < 15 && magnitude >= 2 ** (exponent + 1)) exponent++;
  const steps = magnitude * 2 ** (10 - exponent);
  const rounded = Math.round(steps) - (steps % 2 === 0.5 ? 1 : 0);
  return sign | (((exponent + 14) << 10) + rounded);
}

/** Rounding to the nearest float is expected; turning a finite number into an infinity is not. */
export function toFloat(value: unknown, size: number): number {
  if (typeof value !== "number") expected("a number", value);
  const overflows = size === 2 ? Math.abs(value) >= 65520 : size === 4 && !Number.isFinite(Math.fround(value));
  return overflows && Number.isFinite(value) ? fail("range", `${value} is too large for an f${size * 8}`) : value;
}

export function readBcd(bytes: Uint8Array, at: number, size: number): number {
  let value = 0;
  for (let i = at; i < at + size; i++) {
    const [tens, ones] = [bytes[i] >> 4, bytes[i] & 15];
    if (tens > 9 || ones > 9) fail("invalid", `expected two decimal digits, found 0x${bytes[i].toString(16)}`);
    value = value * 100 + (tens * 10 + ones);
  }
  return Number.isSafeInteger(value) ? value : fail("invalid", "the number is too large to hold exactly");
}

export function writeBcd(bytes: Uint8Array, at: number, size: number, value: number): void {
  for (let i = size - 1, rest = value; i >= 0; i--) {
    const pair = rest % 100;
    bytes[at + i] = (Math.floor(pair / 10) << 4) | (pair % 10);
    rest = (rest - pair) / 100;
  }
}
