import { damaged, refuse } from "../shared/errors.ts";
import { moveToFront } from "../shared/move-to-front.ts";
import { PrefixCode } from "../shared/prefix-code.ts";
import { Sink } from "../shared/sink.ts";
import type { Source } from "../shared/source.ts";
import { BLOCK_MAGIC, BLOCK_UNIT, combinedCrc, crcOf, END_MAGIC, GROUP, LONGEST_CODE, MAGIC } from "./format.ts";

/** Takes the bits of each byte from its highest. */
class Bits {
  private byte = 0;
  private left = 0;

  constructor(private readonly source: Source) {}

  bit(): number {
    if (this.left === 0) {
      this.byte = this.source.byte();
      this.left = 8;
    }
    return (this.byte >> --this.left) & 1;
  }

  take(width: number): number {
    let value = 0;
    for (let i = 0; i < width; i++) value = (value << 1) | this.bit();
    return value;
  }
}

export function read(source: Source, sink: Sink): void {
  source.expect(MAGIC, "a bzip2 stream");
  const level = source.byte() - 0x30;
  if (level < 1 || level > 9) refuse("this is not the start of a bzip2 stream");
  const bits = new Bits(source);
  for (let total = 0; ; ) {
    const [high, low, crc] = [bits.take(24), bits.take(24), bits.take(32)];
    if (high === END_MAGIC[0] && low === END_MAGIC[1]) {
      if (crc !== total) damaged("the checksum of its content is wrong");
      return;
    }
    if (high !== BLOCK_MAGIC[0] || low !== BLOCK_MAGIC[1]) damaged("a block does not start where it should");
    if (bits.bit()) refuse("the randomised blocks of bzip2 before 0.9.5 are not supported");
    const start = sink.size;
    const origin = bits.take(24);
    unsort(readColumn(bits, level * BLOCK_UNIT), origin, sink);
    if (crcOf(sink.since(start)) !== crc) damaged("the checksum of a block is wrong");
    total = combinedCrc(total, crc);
  }
}

/** The last byte of each of the block's sorted rotations. */
function readColumn(bits: Bits, maxSize: number): Uint8Array {
  const recent = readUsedBytes(bits);
  const codes = readCodes(bits, recent.length + 2);
  const column = new Sink();
  let run = 0;
  let weight = 1;
  for (let count = 0; ; count++) {
    const code = codes[Math.floor(count / GROUP)] ?? damaged("a block has too few selectors");
    const symbol = code.read(bits);
    // Symbols 0 and 1 are the digits 1 and 2 of the length of a run.
    if (symbol < 2) {
      run += weight << symbol;
      weight *= 2;
    }
    if (column.size + run > maxSize) damaged("a block is larger than the header allows");
    if (symbol < 2) continue;
    if (run) column.repeat(recent[0], run);
    run = 0;
    weight = 1;
    if (symbol > recent.length) return column.since(0);
    column.byte(moveToFront(recent, symbol - 1));
  }
}

function readUsedBytes(bits: Bits): Uint8Array {
  const rows = bits.take(16);
  const used: number[] = [];
  for (let byte = 0; byte < 256; byte++) if (rows & (0x8000 >> (byte >> 4)) && bits.bit()) used.push(byte);
  return used.length ? Uint8Array.from(used) : damaged("a block uses no bytes");
}

/** The code of each group of symbols. */
function readCodes(bits: Bits, symbols: number): PrefixCode[] {
  const count = bits.take(3);
  if (count < 2 || count > 6) damaged(`a block has ${count} Huffman tables`);
  const recent = Uint8Array.of(0, 1, 2, 3, 4, 5);
  const selectors = Array.from({ length: bits.take(15) }, () => {
    let index = 0;
    while (bits.bit()) if (++index === count) damaged("a selector names no Huffman table");
    return moveToFront(recent, index);
  });
  const codes = Array.from({ length: count }, () => {
    let length = bits.take(5);
    const lengths = new Uint8Array(symbols).map(() => {
      for (; length >= 1 && length <= LONGEST_CODE; length += bits.bit() ? -1 : 1) if (!bits.bit()) return length;
      return damaged(`a Huffman code has ${length} bits`);
    });
    return new PrefixCode(lengths, LONGEST_CODE);
  });
  return selectors.map((selector) => codes[selector]);
}

/** Undoes the Burrows-Wheeler transform, and then the runs: four equal bytes are followed by a count of more. */
function unsort(column: Uint8Array, origin: number, sink: Sink): void {
  if (origin >= column.length) damaged("a block starts beyond its end");
  const starts = new Int32Array(257);
  for (let at = 0; at < column.length; at++) starts[column[at] + 1]++;
  for (let byte = 1; byte < 256; byte++) starts[byte] += starts[byte - 1];
  // The next row, with this one's first byte below it.
  const links = new Int32Array(column.length);
  for (let at = 0; at < column.length; at++) links[starts[column[at]]++] = (at << 8) | column[at];
  for (let left = column.length, row = origin, last = -1, same = 0; left > 0; left--) {
    const byte = links[row] & 0xff;
    row = links[row] >> 8;
    if (same === 4) {
      sink.repeat(last, byte);
      same = 0;
    } else {
      sink.byte(byte);
      same = byte === last ? same + 1 : 1;
      last = byte;
    }
  }
}
