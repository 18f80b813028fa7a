/** Checksums that add. A last word that is not whole is filled up with zeros. */
import { sumOfBytes } from "../builtins.ts";
import { type Parts, runningSums } from "./checksums.ts";

export function sumOfParts(parts: Parts): number {
  let total = 0;
  for (const bytes of parts) total += sumOfBytes(bytes);
  return total;
}

export function xorSum(parts: Parts): number {
  let total = 0;
  for (const bytes of parts) for (let at = 0; at < bytes.length; at++) total ^= bytes[at];
  return total;
}

/** The sums of the bytes at each position modulo 4. Any sum of words follows from them, wherever the parts meet. */
function columns(parts: Parts): number[] {
  const sums = [0, 0, 0, 0];
  let position = 0;
  for (const bytes of parts) {
    let [a, b, c, d, at] = [0, 0, 0, 0, 0];
    for (const last = bytes.length - 4; at <= last; at += 4) {
      a += bytes[at];
      b += bytes[at + 1];
      c += bytes[at + 2];
      d += bytes[at + 3];
    }
    sums[position] += a + (bytes[at] ?? 0);
    sums[(position + 1) & 3] += b + (bytes[at + 1] ?? 0);
    sums[(position + 2) & 3] += c + (bytes[at + 2] ?? 0);
    sums[(position + 3) & 3] += d;
    position = (position + bytes.length) & 3;
  }
  return sums;
}

function total16(parts: Parts, little: boolean): number {
  const [a, b, c, d] = columns(parts);
  return little ? a + c + 256 * (b + d) : 256 * (a + c) + b + d;
}

const total32 = ([a, b, c, d]: number[]) => (a + (b << 8) + (c << 16) + (d << 24)) >>> 0;

export const sum16le = (parts: Parts): number => total16(parts, true) % 0x10000;
export const sum16be = (parts: Parts): number => total16(parts, false) % 0x10000;
export const sum32le = (parts: Parts): number => total32(columns(parts));
export const sum32be = (parts: Parts): number => total32(columns(parts).reverse());

/** What adding each carry back in leaves: 0 only if every word is. */
const withCarries = (total: number) => (total ? total % 0xffff || 0xffff : 0);

export const onesSum16le = (parts: Parts): number => withCarries(total16(parts, true));
export const onesSum16be = (parts: Parts): number => withCarries(total16(parts, false));

/** RFC 1071. */
export const internetChecksum = (parts: Parts): number => 0xffff - onesSum16be(parts);

export const fletcher16 = (parts: Parts): number => runningSums(parts, 0, 255, 0x100);

/** Over little-endian words. */
export function fletcher32(parts: Parts): number {
  let [low, high, odd] = [0, 0, false];
  for (const bytes of parts) {
    for (let at = 0; at < bytes.length; at++) {
      low += odd ? bytes[at] << 8 : bytes[at];
      if (low >= 0xffff) low -= 0xffff;
      if (odd) high = (high + low) % 0xffff;
      odd = !odd;
    }
  }
  return (odd ? (high + low) % 0xffff : high) * 0x10000 + low;
}
