import { joinBytes, sameBytes } from "../byte-arrays.ts";
import { fail, show } from "../errors.ts";
import { adler32, crc32 } from "./checksums.ts";
import type { Codec } from "./codecs.ts";
import { deflateRaw, endsEarly, type Inflated, inflateRaw } from "./deflate.ts";

/** RFC 1951. */
export const deflate: Codec = {
  decode: (data, _args, maxSize) => inflateRaw(data, maxSize),
  encode: (data) => deflateRaw(data),
};

/** RFC 1950. */
export const zlib: Codec = {
  decode(data, _args, maxSize) {
    if (data.length < 2) endsEarly();
    const [method, flags] = data;
    if ((method & 0x0f) !== 8 || method >> 4 > 7 || (method * 256 + flags) % 31) {
      fail("codec", `${show(data.subarray(0, 2))} is not the start of a zlib stream`);
    }
    if (flags & 0x20) fail("codec", "the zlib stream needs a preset dictionary");
    return inflateBetween(data, 2, zlibTrailer, maxSize);
  },
  encode: (data) => joinBytes([Uint8Array.of(0x78, 0x9c), deflateRaw(data), zlibTrailer(data)]),
};

/** One member of RFC 1952. */
export const gzip: Codec = {
  decode: (data, _args, maxSize) => inflateBetween(data, gzipHeaderLength(data), gzipTrailer, maxSize),
  // No time and an unknown system, so that the header is the same everywhere.
  encode: (data) =>
    joinBytes([Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff), deflateRaw(data), gzipTrailer(data)]),
};

function littleEndian(word: number): Uint8Array {
  return Uint8Array.of(word, word >>> 8, word >>> 16, word >>> 24);
}

function zlibTrailer(data: Uint8Array): Uint8Array {
  return littleEndian(adler32(data)).reverse();
}

function gzipTrailer(data: Uint8Array): Uint8Array {
  return joinBytes([littleEndian(crc32(data)), littleEndian(data.length)]);
}

function inflateBetween(
  input: Uint8Array,
  headerLength: number,
  trailerOf: (data: Uint8Array) => Uint8Array,
  maxSize: number,
): Inflated {
  const { data, consumed } = inflateRaw(input.subarray(headerLength), maxSize);
  const expected = trailerOf(data);
  const end = headerLength + consumed + expected.length;
  if (end > input.length) endsEarly();
  const stored = input.subarray(headerLength + consumed, end);
  if (!sameBytes(stored, expected)) {
    fail("codec", `the compressed data ends with the checksum ${show(stored)}, but its content has ${show(expected)}`);
  }
  return { data, consumed: end };
}

const HAS_HEADER_CRC = 0x02;
const HAS_EXTRA = 0x04;
const HAS_NAME = 0x08;
const HAS_COMMENT = 0x10;
const RESERVED_FLAGS = 0xe0;

function gzipHeaderLength(data: Uint8Array): number {
  const byteAt = (at: number) => data[at] ?? endsEarly();
  const wordAt = (at: number) => byteAt(at) | (byteAt(at + 1) << 8);
  if (wordAt(0) !== 0x8b1f || byteAt(2) !== 8 || byteAt(3) & RESERVED_FLAGS) {
    fail("codec", `${show(data.subarray(0, 4))} is not the start of a gzip stream`);
  }
  const flags = data[3];
  let at = 10;
  if (flags & HAS_EXTRA) at += 2 + wordAt(at);
  if (flags & HAS_NAME) at = data.indexOf(0, at) + 1 || endsEarly();
  if (flags & HAS_COMMENT) at = data.indexOf(0, at) + 1 || endsEarly();
  if (!(flags & HAS_HEADER_CRC)) return at;
  if (wordAt(at) !== (crc32(data.subarray(0, at)) & 0xffff)) fail("codec", "the gzip header's checksum is wrong");
  return at + 2;
}
