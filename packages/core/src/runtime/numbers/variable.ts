/** Integers whose width is known only at run time. */

import { fail } from "../errors.ts";
import { type Integer, narrow, toInteger } from "./integers.ts";
import { readBigBits, readBits, writeBits } from "./numbers.ts";

const MAX_BITS = 64;

/** `unit` is 1 for a width in bits, and 8 for one in bytes. */
export function checkedWidth(width: Integer, unit: number): number {
  if (width >= 0 && width <= MAX_BITS / unit) return Number(width);
  return fail("invalid", `a width of ${width} ${unit === 1 ? "bits" : "bytes"} is not from 0 to ${MAX_BITS / unit}`);
}

/** Whole bytes with the least significant bit first are a little-endian number. */
export function readVariable(
  bytes: Uint8Array,
  at: number,
  phase: number,
  bits: number,
  signed: boolean,
  lsb: boolean,
): Integer {
  if (bits > 53) {
    const value = readBigBits(bytes, at, phase, bits, lsb);
    return narrow(signed ? BigInt.asIntN(bits, value) : value);
  }
  const value = readBits(bytes, at, phase, bits, lsb);
  return signed && bits && value >= 2 ** (bits - 1) ? value - 2 ** bits : value;
}

/** The value, if it fits that many bits. */
export function fitting(value: unknown, bits: number, signed: boolean): Integer {
  const span = 1n << BigInt(signed && bits ? bits - 1 : bits);
  return toInteger(value, signed && bits ? narrow(-span) : 0, narrow(span - 1n));
}

/** Copies bits between any two places. Those after them in the last byte are cleared. */
export function copyBits(
  from: Uint8Array,
  fromBit: number,
  to: Uint8Array,
  toBit: number,
  count: number,
  lsb: boolean,
): Uint8Array {
  for (let done = 0; done < count; done += 8) {
    const [source, target, width] = [fromBit + done, toBit + done, Math.min(8, count - done)];
    writeBits(
      to,
      Math.floor(target / 8),
      target % 8,
      width,
      readBits(from, Math.floor(source / 8), source % 8, width, lsb),
      lsb,
    );
  }
  return to;
}
