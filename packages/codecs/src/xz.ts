import { dictionaryBitsFor } from "./lzma/coders.ts";
import { crc32, crc64 } from "./lzma/crcs.ts";
import { filterOf } from "./lzma/filters.ts";
import { MOST_CONTENT, readLzma2, writeLzma2 } from "./lzma/lzma2.ts";
import { sha256 } from "./sha256.ts";
import { type Codec, codecOf } from "./shared/codec.ts";
import { damaged, refuse } from "./shared/errors.ts";
import { Sink } from "./shared/sink.ts";
import type { Source } from "./shared/source.ts";

/** The .xz file format, with the filters LZMA2, delta and x86. */
export const xz: Codec = /* @__PURE__ */ codecOf({ read, continues, write });

const MAGIC = [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0];
const FOOTER_MAGIC = [0x59, 0x5a];
const LZMA2 = 0x21;
/** The one check that every reader has, the Linux kernel's included. */
const CRC32 = 1;
const CHECKS: Record<number, (bytes: Uint8Array) => Uint8Array> = {
  0: () => new Uint8Array(),
  [CRC32]: crc32,
  4: crc64,
  10: (bytes) => sha256([bytes]),
};
const HAS_STORED_SIZE = 0x40;
const HAS_SIZE = 0x80;

/** A block's size without its padding, and that of its content. */
type Sizes = [stored: number, content: number];

const paddingAfter = (size: number) => new Uint8Array(-size & 3);

function verify(source: Source, wanted: Uint8Array, what: string): void {
  if (!source.take(wanted.length).every((byte, i) => byte === wanted[i])) damaged(`${what} is wrong`);
}

function read(source: Source, sink: Sink): void {
  source.expect(MAGIC, "an xz stream");
  const flags = source.take(2);
  verify(source, crc32(flags), "the checksum of its header");
  const check = CHECKS[flags[1] + 256 * flags[0]] ?? refuse("the xz stream has a kind of check that is not known");
  const blocks: Sizes[] = [];
  for (let words = source.byte(); words; words = source.byte()) blocks.push(readBlock(source, sink, words, check));
  // There is only one way to spell the rest.
  verify(source, endOf(blocks, flags).subarray(1), "its index or footer");
}

function readBlock(source: Source, sink: Sink, headerWords: number, check: (typeof CHECKS)[0]): Sizes {
  const [start, contentStart] = [source.at - 1, sink.size];
  const header = source.block(4 * headerWords - 1);
  verify(source, crc32(source.since(start)), "the checksum of a block's header");
  const flags = header.byte();
  const declared = [HAS_STORED_SIZE, HAS_SIZE].map((flag) => (flags & flag ? header.varint(9) : undefined));
  const filters = Array.from({ length: flags & 3 }, () => filterOf(header.varint(9), header.block(header.varint(9))));
  const endsWithLzma2 = header.varint(9) === LZMA2 && header.varint(9) === 1 && header.byte() <= 40;
  if (!endsWithLzma2 || flags & 0x3c || header.take(header.left).some(Boolean)) {
    refuse("an xz block has options that are not known");
  }
  const dataStart = source.at;
  readLzma2(source, sink);
  const content = sink.since(contentStart);
  for (const undo of filters.reverse()) undo(content);
  const sizes = [source.at - dataStart, content.length];
  if (sizes.some((size, i) => size !== (declared[i] ?? size))) damaged("a block's size is wrong");
  const stored = source.at - start;
  const checksum = check(content);
  verify(source, paddingAfter(stored), "a block's padding");
  verify(source, checksum, "the checksum of its content");
  return [stored + checksum.length, content.length];
}

/** The index and the footer. */
function endOf(blocks: Sizes[], flags: Uint8Array): Uint8Array {
  const sink = new Sink();
  for (const number of [0, blocks.length, ...blocks.flat()]) sink.varint(number);
  sink.put(paddingAfter(sink.size));
  sink.put(crc32(sink.since(0)));
  const footer = new Sink();
  footer.uint(sink.size / 4 - 1, 4);
  footer.put(flags);
  for (const part of [crc32(footer.since(0)), footer.since(0), FOOTER_MAGIC]) sink.put(part);
  return sink.finish();
}

function continues(source: Source): boolean {
  while (source.has([0, 0, 0, 0])) source.take(4);
  return source.has(MAGIC);
}

function write(data: Uint8Array, sink: Sink): void {
  const flags = Uint8Array.of(0, CRC32);
  for (const part of [MAGIC, flags, crc32(flags)]) sink.put(part);
  sink.put(endOf(data.length ? [writeBlock(data, sink)] : [], flags));
}

function writeBlock(data: Uint8Array, sink: Sink): Sizes {
  const start = sink.size;
  const dictionary = 2 * (dictionaryBitsFor(Math.min(data.length, MOST_CONTENT)) - 12);
  sink.put([2, 0, LZMA2, 1, dictionary, 0, 0, 0]);
  sink.put(crc32(sink.since(start)));
  writeLzma2(data, sink);
  const stored = sink.size - start;
  sink.put(paddingAfter(stored));
  sink.put(crc32(data));
  return [stored + 4, data.length];
}
