import { farOf, inChunks } from "../bytes.ts";
import { type Budget, charge } from "../limits.ts";
import { nodeBuiltin } from "../node-builtins.ts";

/** Runs of bytes that count as one, so that `a + b` need not be copied to be summed. None is kept past its turn. */
export type Parts = Iterable<Uint8Array>;

/** Generated code computes every checksum through this. `init` is that of a `crc`. */
export function checksum<Result, Init>(
  budget: Budget,
  of: (parts: Parts, init: Init) => Result,
  parts: Uint8Array[],
  init: Init,
): Result {
  for (let i = 0; i < parts.length; i++) charge(budget, parts[i].length / 8);
  const far = parts.length === 1 && init === undefined && farOf(parts[0]);
  return far ? far.remembered(of, () => of(far.chunks(), init)) : of(inChunks(parts), init);
}

/** Below this many bytes the tables are quicker than a call to native code. */
const NATIVE_FROM = 256;
/** Node's `crc32` takes a 32-bit length. */
const NATIVE_UP_TO = 2 ** 31;

let crc32Tables: Int32Array | undefined;
let crc16Table: Int32Array | undefined;
let nativeCrc32: typeof continueCrc32 | undefined;

/** Table `n` holds the remainder of each byte followed by `n` zero bytes. */
export function crcTables(polynomial: number, count: number): Int32Array {
  const tables = new Int32Array(256 * count);
  for (let i = 0; i < tables.length; i++) {
    let crc = i < 256 ? i : tables[i - 256];
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? polynomial : 0);
    tables[i] = crc;
  }
  return tables;
}

/** Runs a reflected register of up to 32 bits over the bytes, eight at a time. */
export function slicedCrc(tables: Int32Array, bytes: Uint8Array, register: number): number {
  let crc = register;
  let at = 0;
  for (const last = bytes.length - 8; at <= last; at += 8) {
    crc =
      tables[0x700 + ((crc ^ bytes[at]) & 0xff)] ^
      tables[0x600 + (((crc >>> 8) ^ bytes[at + 1]) & 0xff)] ^
      tables[0x500 + (((crc >>> 16) ^ bytes[at + 2]) & 0xff)] ^
      tables[0x400 + ((crc >>> 24) ^ bytes[at + 3])] ^
      (tables[0x300 + bytes[at + 4]] ^
        tables[0x200 + bytes[at + 5]] ^
        tables[0x100 + bytes[at + 6]] ^
        tables[bytes[at + 7]]);
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ tables[(crc ^ bytes[at]) & 0xff];
  return crc;
}

function slicedCrc32(bytes: Uint8Array, previous = 0): number {
  crc32Tables ??= crcTables(0xedb88320, 8);
  return ~slicedCrc(crc32Tables, bytes, ~previous) >>> 0;
}

function continueCrc32(bytes: Uint8Array, previous: number): number {
  if (bytes.length < NATIVE_FROM || bytes.length >= NATIVE_UP_TO) return slicedCrc32(bytes, previous);
  nativeCrc32 ??= nodeBuiltin<{ crc32?: typeof continueCrc32 }>("zlib")?.crc32 ?? slicedCrc32;
  return nativeCrc32(bytes, previous);
}

export function crc32(bytes: Uint8Array): number {
  return farOf(bytes) ? crc32OfParts(inChunks([bytes])) : continueCrc32(bytes, 0);
}

export function crc32OfParts(parts: Parts): number {
  let crc = 0;
  for (const bytes of parts) crc = continueCrc32(bytes, crc);
  return crc;
}

/** CRC-16/ARC. */
export function crc16(bytes: Uint8Array): number {
  crc16Table ??= crcTables(0xa001, 1);
  const table = crc16Table;
  let crc = 0;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 0xff];
  return crc;
}

export function adler32(bytes: Uint8Array): number {
  return adler32OfParts([bytes]);
}

export function adler32OfParts(parts: Parts): number {
  return runningSums(parts, 1, 65521, 0x10000);
}

/** The sum of the bytes, and above it the sum of those sums. */
export function runningSums(parts: Parts, first: number, modulus: number, scale: number): number {
  let low = first;
  let high = 0;
  for (const bytes of parts) {
    for (let at = 0; at < bytes.length; ) {
      // Over this many bytes the sums stay below 2 ** 31.
      for (const stop = Math.min(at + 3800, bytes.length); at < stop; at++) {
        low = (low + bytes[at]) | 0;
        high = (high + low) | 0;
      }
      low %= modulus;
      high %= modulus;
    }
  }
  return high * scale + low;
}
