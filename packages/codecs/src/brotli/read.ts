/** A reader for where Node's is not to be had: RFC 7932, section 9. */
import { damaged } from "../shared/errors.ts";
import type { PrefixCode } from "../shared/prefix-code.ts";
import type { Sink } from "../shared/sink.ts";
import type { Source } from "../shared/source.ts";
import { Bits, ranges, readCode, readContextMap } from "./codes.ts";
import { putWord } from "./dictionary.ts";
import { tables } from "./tables.ts";

const blockLength = ranges(1, [2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 9, 10, 11, 12, 13, 24]);
const insertLength = ranges(0, [0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 12, 14, 24]);
const copyLength = ranges(2, [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 9, 10, 24]);
/** By a command's upper bits: where its two symbols start. */
const INSERT_CELLS = [0, 0, 0, 0, 8, 8, 0, 16, 8, 16, 16];
const COPY_CELLS = [0, 8, 0, 8, 0, 8, 16, 0, 16, 8, 16];
/** Commands below this use the last distance again. */
const EXPLICIT_DISTANCE = 128;
/** The first distance symbols name a recent distance, and a change to it. */
const RECENT_RANKS = [0, 1, 2, 3, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1];
const RECENT_CHANGES = [0, 0, 0, 0, -1, 1, -2, 2, -3, 3, -1, 1, -2, 2, -3, 3];

export function read(source: Source, sink: Sink): void {
  const bits = new Bits(source);
  const window = 2 ** readWindowBits(bits) - 16;
  const recent = [4, 11, 15, 16];
  for (let last = 0; !last; ) {
    last = bits.bit();
    if (last && bits.bit()) break;
    const nibbles = 4 + bits.take(2);
    if (nibbles === 7) {
      if (bits.bit()) damaged("a reserved bit is set");
      const metadata = readLength(bits, bits.take(2), 8, 1);
      bits.align();
      source.take(metadata);
      continue;
    }
    const length = readLength(bits, nibbles, 4, 4);
    if (!last && bits.bit()) {
      bits.align();
      source.copyTo(sink, length);
    } else readMetaBlock(bits, sink, sink.size + length, window, recent);
  }
  bits.align();
}

function readWindowBits(bits: Bits): number {
  if (!bits.bit()) return 16;
  const large = bits.take(3);
  if (large) return 17 + large;
  const small = bits.take(3);
  return small === 1 ? damaged("its window has no valid size") : small ? 8 + small : 17;
}

function readLength(bits: Bits, digits: number, width: number, fewest: number): number {
  const value = bits.take(digits * width);
  if (digits > fewest && value >> ((digits - 1) * width) === 0) damaged("a length has too many digits");
  return digits && value + 1;
}

/** Literals, commands and distances each come in blocks, whose type selects the codes. */
class Blocks {
  readonly types: number;
  private readonly codes: PrefixCode[] = [];
  private type = 0;
  private previous = 1;
  private left = 2 ** 24;

  constructor(private readonly bits: Bits) {
    this.types = bits.count();
    if (this.types === 1) return;
    this.codes = [readCode(bits, this.types + 2), readCode(bits, 26)];
    this.left = blockLength(this.codes[1].read(bits), bits);
  }

  /** The type for the next symbol. */
  next(): number {
    const { bits, codes, type } = this;
    if (this.left === 0) {
      const symbol = codes[0]?.read(bits) ?? damaged("a block is too long");
      this.type = symbol === 0 ? this.previous : symbol === 1 ? (type + 1) % this.types : symbol - 2;
      this.previous = type;
      this.left = blockLength(codes[1].read(bits), bits);
    }
    this.left--;
    return this.type;
  }
}

function readMetaBlock(bits: Bits, sink: Sink, end: number, window: number, recent: number[]): void {
  const codes = (length: number, alphabet: number) => Array.from({ length }, () => readCode(bits, alphabet));
  const [literals, commands, distances] = [new Blocks(bits), new Blocks(bits), new Blocks(bits)];
  const postfix = bits.take(2);
  const direct = bits.take(4) << postfix;
  const modes = Array.from({ length: literals.types }, () => bits.take(2));
  const literalTrees = bits.count();
  const literalMap = readContextMap(bits, 64 * literals.types, literalTrees);
  const distanceTrees = bits.count();
  const distanceMap = readContextMap(bits, 4 * distances.types, distanceTrees);
  const literalCodes = codes(literalTrees, 256);
  const commandCodes = codes(commands.types, 704);
  const distanceCodes = codes(distanceTrees, 16 + direct + (48 << postfix));
  const { contexts } = tables();

  const distanceOf = (symbol: number) => {
    if (symbol < 16) return recent[RECENT_RANKS[symbol]] + RECENT_CHANGES[symbol];
    const far = symbol - 16 - direct;
    if (far < 0) return symbol - 15;
    const width = 1 + (far >> (postfix + 1));
    const offset = ((2 + ((far >> postfix) & 1)) << width) - 4 + bits.take(width);
    return (offset << postfix) + (far & ((1 << postfix) - 1)) + direct + 1;
  };

  while (sink.size < end) {
    const command = commandCodes[commands.next()].read(bits);
    const inserted = insertLength(INSERT_CELLS[command >> 6] + ((command >> 3) & 7), bits);
    const length = copyLength(COPY_CELLS[command >> 6] + (command & 7), bits);
    if (sink.size + inserted > end) damaged("there is more of it than its size says");
    for (let i = 0; i < inserted; i++) {
      const type = literals.next();
      const context = contextOf(modes[type], sink.bytes[sink.size - 1] ?? 0, sink.bytes[sink.size - 2] ?? 0, contexts);
      sink.byte(literalCodes[literalMap[64 * type + context]].read(bits));
    }
    if (sink.size === end) break;
    let symbol = 0;
    if (command >= EXPLICIT_DISTANCE) {
      symbol = distanceCodes[distanceMap[4 * distances.next() + Math.min(length - 2, 3)]].read(bits);
    }
    const distance = distanceOf(symbol);
    const reach = Math.min(window, sink.size);
    if (distance > reach) putWord(sink, length, distance - reach - 1);
    else {
      if (sink.size + length > end) damaged("there is more of it than its size says");
      sink.match(distance, length);
      if (symbol) recent.copyWithin(1, 0)[0] = distance;
    }
  }
  if (sink.size > end) damaged("there is more of it than its size says");
}

function contextOf(mode: number, last: number, before: number, contexts: Uint8Array[]): number {
  if (mode < 2) return mode ? last >> 2 : last & 0x3f;
  return mode === 2 ? contexts[0][last] | contexts[1][before] : (contexts[2][last] << 3) | contexts[2][before];
}
