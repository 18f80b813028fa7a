import { hash } from "lz4js/xxh32.js";
import { readBlock, writeBlock } from "./lz4/block.ts";
import { type Codec, codecOf } from "./shared/codec.ts";
import { damaged, refuse } from "./shared/errors.ts";
import { Sink } from "./shared/sink.ts";
import { frameFollows, skipUserFrames } from "./shared/skippable.ts";
import type { Source } from "./shared/source.ts";

/** LZ4 frames, as in a .lz4 file, that need no dictionary. */
export const lz4: Codec = /* @__PURE__ */ codecOf({ read, continues: (source) => frameFollows(source, MAGIC), write });

const MAGIC = [0x04, 0x22, 0x4d, 0x18];
const VERSION = 0x40;
const INDEPENDENT_BLOCKS = 0x20;
const HAS_BLOCK_CHECKSUMS = 0x10;
const HAS_SIZE = 0x08;
const HAS_CHECKSUM = 0x04;
const HAS_DICTIONARY = 0x01;
/** In a block's length. */
const STORED = 2 ** 31;
/** The descriptor's second byte for blocks of 64 KiB, which every reader has room for. */
const SMALLEST_BLOCKS = 0x40;

const xxh32 = (bytes: Uint8Array) => hash(0, bytes, 0, bytes.length);
const blockSizeOf = (code: number) => 2 ** (8 + (code >> 3));
const headerChecksum = (descriptor: Uint8Array) => (xxh32(descriptor) >> 8) & 0xff;

function read(source: Source, sink: Sink): void {
  skipUserFrames(source);
  source.expect(MAGIC, "an LZ4 frame");
  const [start, contentStart] = [source.at, sink.size];
  const [flags, code] = source.take(2);
  if ((flags & 0xc2) !== VERSION || (code & 0xcf) !== 0x40) refuse("the LZ4 frame has options that are not known");
  if (flags & HAS_DICTIONARY) refuse("the LZ4 frame needs a dictionary");
  const size = flags & HAS_SIZE ? source.uint(8) : undefined;
  if (headerChecksum(source.since(start)) !== source.byte()) damaged("the checksum of its header is wrong");
  for (let header = source.uint(4); header; header = source.uint(4)) {
    if (header % STORED > blockSizeOf(code)) damaged("a block is larger than the header allows");
    const block = source.block(header % STORED);
    if (flags & HAS_BLOCK_CHECKSUMS && source.uint(4) !== xxh32(block.bytes)) damaged("a block's checksum is wrong");
    if (flags & INDEPENDENT_BLOCKS) sink.floor = sink.size;
    if (header >= STORED) sink.put(block.bytes);
    else readBlock(block, sink);
  }
  const content = sink.since(contentStart);
  if (content.length !== (size ?? content.length)) damaged(`it holds ${content.length} bytes, not ${size}`);
  if (flags & HAS_CHECKSUM && source.uint(4) !== xxh32(content)) damaged("the checksum of its content is wrong");
}

function write(data: Uint8Array, sink: Sink): void {
  const descriptor = Uint8Array.of(VERSION | INDEPENDENT_BLOCKS | HAS_CHECKSUM, SMALLEST_BLOCKS);
  sink.put([...MAGIC, ...descriptor, headerChecksum(descriptor)]);
  const blockSize = blockSizeOf(SMALLEST_BLOCKS);
  for (let start = 0; start < data.length; start += blockSize) {
    const plain = data.subarray(start, start + blockSize);
    const packed = new Sink();
    writeBlock(plain, packed);
    const shrinks = packed.size < plain.length;
    sink.uint(shrinks ? packed.size : STORED + plain.length, 4);
    sink.put(shrinks ? packed.since(0) : plain);
  }
  sink.uint(0, 4);
  sink.uint(xxh32(data), 4);
}
