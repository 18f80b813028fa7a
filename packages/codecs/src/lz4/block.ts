/** LZ4's block format, by lz4js: runs of literals, each but the last followed by a match. */
import { compressBlock, compressBound, decompressBlock } from "lz4js";
import { damaged } from "../shared/errors.ts";
import type { Sink } from "../shared/sink.ts";
import type { Source } from "../shared/source.ts";

const MIN_MATCH = 4;
/** From this count on, more bytes add to it. */
const LONG_COUNT = 15;

let hashes: Uint32Array | undefined;

export function readBlock(source: Source, sink: Sink): void {
  const block = source.rest;
  sink.reserve(measure(source, sink.size - sink.floor));
  sink.size = decompressBlock(block, sink.bytes, 0, block.length, sink.size);
}

/** The size of the content. lz4js checks nothing, and would make up zeros for what is not there. */
function measure(source: Source, before: number): number {
  const countOf = (nibble: number) => {
    let count = nibble;
    for (let byte = nibble === LONG_COUNT ? 255 : 0; byte === 255; count += byte) byte = source.byte();
    return count;
  };
  for (let size = 0; ; ) {
    const token = source.byte();
    const literals = countOf(token >> 4);
    source.skip(literals);
    size += literals;
    if (!source.left) return size;
    const distance = source.uint(2);
    if (distance < 1 || distance > before + size) damaged("a match starts before the data does");
    size += countOf(token & 15) + MIN_MATCH;
  }
}

export function writeBlock(data: Uint8Array, sink: Sink): void {
  const block = new Uint8Array(compressBound(data.length));
  hashes ??= new Uint32Array(2 ** 16);
  const size = compressBlock(data, block, 0, data.length, hashes.fill(0));
  if (size) sink.put(block.subarray(0, size));
  else store(data, sink);
}

/** lz4js writes nothing where nothing repeats. */
function store(data: Uint8Array, sink: Sink): void {
  sink.byte(Math.min(data.length, LONG_COUNT) << 4);
  for (let rest = data.length - LONG_COUNT; rest >= 0; rest -= 255) sink.byte(Math.min(rest, 255));
  sink.put(data);
}
