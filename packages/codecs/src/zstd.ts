import wasm from "@bokuweb/zstd-wasm/dist/web/zstd.wasm";
import { type Codec, codecOf } from "./shared/codec.ts";
import { CodecError, damaged, endsEarly, refuse, tooLarge } from "./shared/errors.ts";
import type { Sink } from "./shared/sink.ts";
import { frameFollows, skipUserFrames } from "./shared/skippable.ts";
import type { Source } from "./shared/source.ts";
import { wasmLibrary } from "./shared/wasm.ts";

/** Zstandard frames (RFC 8878) that need no dictionary, by libzstd. */
export const zstd: Codec = /* @__PURE__ */ codecOf({ read, continues: (source) => frameFollows(source, MAGIC), write });

const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];
const SINGLE_SEGMENT = 0x20;
const RESERVED = 0x08;
const HAS_CHECKSUM = 0x04;
const MAX_BLOCK = 2 ** 17;
// Kinds of blocks.
const RLE = 1;
const COMPRESSED = 2;
/** The command's default. */
const LEVEL = 3;
/** Where a frame may hold more than this, it is first tried in less room, since most hold far less than they may. */
const FIRST_CAPACITY = 2 ** 28;

// The letters are those of the package's dist/web/zstd.js.
const libzstd = /* @__PURE__ */ wasmLibrary(wasm, "zstd", {
  memory: "f",
  malloc: "s",
  free: "t",
  start: ["g"],
  resizeHeap: "e",
});
const COMPRESS_BOUND = "i";
const COMPRESS = "m";
const DECOMPRESS = "r";
// From zstd_errors.h.
const CHECKSUM_WRONG = -22;
const NO_ROOM = -70;

interface Extent {
  /** The most that the frame can hold. */
  most: number;
  whole: boolean;
}

/** Passes over a frame by its headers, since libzstd must be given just one, and room for its content. */
function skipFrame(source: Source): Extent {
  source.expect(MAGIC, "a Zstandard frame");
  const flags = source.byte();
  if (flags & RESERVED) refuse("the Zstandard frame has options that are not known");
  if (!(flags & SINGLE_SEGMENT)) source.byte();
  if (source.uint([0, 1, 2, 4][flags & 3])) refuse("the Zstandard frame needs a dictionary");
  const sizeBytes = [flags & SINGLE_SEGMENT ? 1 : 0, 2, 4, 8][flags >> 6];
  const declared = sizeBytes ? source.uint(sizeBytes) + (sizeBytes === 2 ? 256 : 0) : Number.POSITIVE_INFINITY;
  let most = 0;
  const extent = (whole: boolean) => ({ most: Math.min(most, declared), whole });
  for (let header = 0; !(header & 1); ) {
    if (source.left < 3) return extent(false);
    header = source.uint(3);
    const [kind, length] = [(header >> 1) & 3, header >> 3];
    if (kind > COMPRESSED || length > MAX_BLOCK) damaged("a block's header is wrong");
    const stored = kind === RLE ? 1 : length;
    if (source.left < stored) return extent(false);
    source.take(stored);
    most += kind === COMPRESSED ? MAX_BLOCK : length;
  }
  const checksumBytes = flags & HAS_CHECKSUM ? 4 : 0;
  if (source.left < checksumBytes) return extent(false);
  source.take(checksumBytes);
  return extent(true);
}

function read(source: Source, sink: Sink): void {
  skipUserFrames(source);
  const start = source.at;
  const { most, whole } = skipFrame(source);
  // A frame that is cut short is run only to see whether it passes the limit.
  if (!whole && most <= sink.room) endsEarly();
  const enough = Math.min(most, sink.room);
  let capacity = Math.min(enough, FIRST_CAPACITY);
  let result = decompress(source.since(start), capacity, sink);
  while (result === NO_ROOM && capacity < enough) {
    capacity = Math.min(enough, 2 * capacity);
    result = decompress(source.since(start), capacity, sink);
  }
  if (result >= 0) return;
  if (result === NO_ROOM && capacity < most) tooLarge(capacity);
  if (!whole) endsEarly();
  const reason =
    result === CHECKSUM_WRONG ? "the checksum of its content is wrong" : `libzstd gives the error ${-result}`;
  // libzstd does not say how far it came.
  throw new CodecError("codec", `the compressed data is damaged: ${reason}`, capacity);
}

/** Returns the size of the content, or a negative error. */
function decompress(frame: Uint8Array, capacity: number, sink: Sink): number {
  let result = 0;
  libzstd(({ run, allocate, bytes }) => {
    const [from, to] = [allocate(frame), allocate(capacity)];
    result = run(DECOMPRESS, to, capacity, from, frame.length);
    if (result > 0) sink.put(bytes(to, result));
  });
  return result;
}

function write(data: Uint8Array, sink: Sink): void {
  libzstd(({ run, allocate, bytes }) => {
    const from = allocate(data);
    const capacity = run(COMPRESS_BOUND, data.length) >>> 0;
    const to = allocate(capacity);
    const size = run(COMPRESS, to, capacity, from, data.length, LEVEL);
    if (size < 0) refuse(`libzstd failed with the error ${-size}`);
    sink.put(bytes(to, size));
  });
}
