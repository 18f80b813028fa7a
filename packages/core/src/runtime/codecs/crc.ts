/**
 * Any CRC of up to 128 bits. The register is always kept reflected, so that one algorithm serves every width: a model
 * whose input is not reflected has each byte turned round instead.
 */
import { fail } from "../errors.ts";
import { type Integer, narrow } from "../numbers/integers.ts";
import { crcTables, type Parts, slicedCrc } from "./checksums.ts";

type Crc = (parts: Parts, init: Integer) => Integer;

/** The parameters are those of the RevEng catalogue. `init` is given with each call, since a file may hold it. */
export function crcOf(width: number, poly: Integer, refin: boolean, refout: boolean, xorout: Integer): Crc {
  const limit = 2 ** width;
  let run: Crc | undefined;
  return (parts, init) => {
    if (init < 0 || init >= limit) fail("expression", `the CRC's init is ${init}, which does not fit ${width} bits`);
    run ??= (width <= 32 ? shortCrc : longCrc)(width, poly, refin, refout, xorout);
    return run(parts, init);
  };
}

function reflect(value: number, width: number): number {
  let bits = ((value >>> 1) & 0x55555555) | ((value & 0x55555555) << 1);
  bits = ((bits >>> 2) & 0x33333333) | ((bits & 0x33333333) << 2);
  bits = ((bits >>> 4) & 0x0f0f0f0f) | ((bits & 0x0f0f0f0f) << 4);
  return ((bits >>> 24) | ((bits >>> 8) & 0xff00) | ((bits & 0xff00) << 8) | (bits << 24)) >>> (32 - width);
}

const byteOrder = (reflected: boolean) =>
  Uint8Array.from({ length: 256 }, (_, byte) => (reflected ? byte : reflect(byte, 8)));

const shortCrc: typeof crcOf = (width, poly, refin, refout, xorout) => {
  const tables = crcTables(reflect(Number(poly), width), refin ? 8 : 1);
  const order = byteOrder(refin);
  return (parts, init) => {
    let crc = reflect(Number(init), width) | 0;
    for (const bytes of parts) {
      if (refin) crc = slicedCrc(tables, bytes, crc);
      else for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ tables[(crc ^ order[bytes[at]]) & 0xff];
    }
    return ((refout ? crc : reflect(crc, width)) ^ Number(xorout)) >>> 0;
  };
};

/** Least significant first. */
const wordsOf = (value: bigint) => [0n, 32n, 64n, 96n].map((shift) => Number(BigInt.asIntN(32, value >> shift)));
const ofWords = (words: number[]) => words.reduceRight((value, word) => (value << 32n) | BigInt(word >>> 0), 0n);

const longCrc: typeof crcOf = (width, poly, refin, refout, xorout) => {
  const reflected = (value: bigint) =>
    ofWords(wordsOf(value << BigInt(128 - width)).map((_, i, words) => reflect(words[3 - i], 32)));
  const divisor = reflected(BigInt(poly));
  const table = new Int32Array(4 * 256);
  for (let byte = 0; byte < 256; byte++) {
    let crc = BigInt(byte);
    for (let bit = 0; bit < 8; bit++) crc = (crc >> 1n) ^ (crc & 1n ? divisor : 0n);
    table.set(wordsOf(crc), 4 * byte);
  }
  const order = byteOrder(refin);
  return (parts, init) => {
    let [a, b, c, d] = wordsOf(reflected(BigInt(init)));
    for (const bytes of parts) {
      for (let at = 0; at < bytes.length; at++) {
        const row = 4 * ((a ^ order[bytes[at]]) & 0xff);
        a = ((a >>> 8) | (b << 24)) ^ table[row];
        b = ((b >>> 8) | (c << 24)) ^ table[row + 1];
        c = ((c >>> 8) | (d << 24)) ^ table[row + 2];
        d = (d >>> 8) ^ table[row + 3];
      }
    }
    const crc = ofWords([a, b, c, d]);
    return narrow((refout ? crc : reflected(crc)) ^ BigInt(xorout));
  };
};
