/** The literals of a block: RFC 8878, sections 3.1.1.3.1 and 4.2. */
import { BitWriter } from "../shared/bit-writer.ts";
import { codeLengths } from "../shared/code-lengths.ts";
import { damaged } from "../shared/errors.ts";
import { highestBit } from "../shared/matcher.ts";
import { Sink } from "../shared/sink.ts";
import type { Source } from "../shared/source.ts";
import { BackwardBits } from "./bits.ts";
import { COMPRESSED, LONGEST_CODE, MAX_BLOCK, RAW } from "./format.ts";
import { readFseTable } from "./fse.ts";

/** By the next bits of a stream: a byte, with the length of its code above it. */
export type HuffmanTable = Uint16Array;

/** The most weights that can be given as they are, four bits each. */
const PLAIN_WEIGHTS = 128;

/** `last.huffman` is the table of the frame's previous block, and becomes this one's. */
export function readLiterals(block: Source, last: { huffman?: HuffmanTable }): Uint8Array {
  const first = block.byte();
  const [kind, form] = [first & 3, (first >> 2) & 3];
  const headerOf = (more: number) => (first >> 4) + 16 * block.uint(more);
  const checked = (count: number) => (count > MAX_BLOCK ? damaged("a block has too many literals") : count);
  if (kind < COMPRESSED) {
    const count = checked(form & 1 ? headerOf(form === 1 ? 1 : 2) : first >> 3);
    return kind === RAW ? block.take(count) : new Uint8Array(count).fill(block.byte());
  }
  const sizes = headerOf([2, 2, 3, 4][form]);
  const scale = 2 ** [10, 10, 14, 18][form];
  const literals = new Uint8Array(checked(sizes % scale));
  const source = block.block(Math.floor(sizes / scale));
  if (kind === COMPRESSED) last.huffman = huffmanTable(readWeights(source));
  const table = last.huffman ?? damaged("a block reuses a Huffman table, but there was none");
  const streamSizes = form ? [source.uint(2), source.uint(2), source.uint(2)] : [];
  for (const [i, part] of (form ? quarters(literals) : [literals]).entries()) {
    readStream(new BackwardBits(source.take(streamSizes[i] ?? source.left)), table, part);
  }
  return literals;
}

function quarters(literals: Uint8Array): Uint8Array[] {
  const size = Math.ceil(literals.length / 4);
  return [0, 1, 2, 3].map((i) => literals.subarray(i * size, (i + 1) * size));
}

function readStream(bits: BackwardBits, table: HuffmanTable, into: Uint8Array): void {
  const log = highestBit(table.length);
  for (let at = 0; at < into.length; at++) {
    const entry = table[bits.peek(log)];
    into[at] = entry;
    bits.left -= entry >> 8;
  }
  bits.finish();
}

function readWeights(source: Source): number[] {
  const header = source.byte();
  if (header >= 128) {
    const count = header - 127;
    const pairs = source.take(Math.ceil(count / 2));
    return Array.from({ length: count }, (_, i) => (i & 1 ? pairs[i >> 1] & 15 : pairs[i >> 1] >> 4));
  }
  const packed = source.block(header);
  const table = readFseTable(packed, 6, LONGEST_CODE + 2);
  const bits = new BackwardBits(packed.take(packed.left));
  const weights: number[] = [];
  // Two states take turns, until one of them runs out of bits.
  let [state, other] = [bits.take(table.log), bits.take(table.log)];
  do {
    if (weights.push(table.symbols[state]) === 255) damaged("a Huffman table has too many weights");
    [state, other] = [other, table.next(state, bits)];
  } while (bits.left >= 0);
  return [...weights, table.symbols[state]];
}

/** The weight of the last byte is not given: it is the one that completes the code. */
function huffmanTable(given: number[]): HuffmanTable {
  const total = given.reduce((sum, weight) => sum + ((1 << weight) >> 1), 0);
  const log = highestBit(total) + 1;
  const rest = (1 << log) - total;
  if (!total || log > LONGEST_CODE || rest & (rest - 1)) damaged("a Huffman table is not complete");
  const weights = [...given, highestBit(rest) + 1];
  const table = new Uint16Array(1 << log);
  for (let weight = 1, at = 0; weight <= log; weight++) {
    for (let byte = weights.indexOf(weight); byte >= 0; byte = weights.indexOf(weight, byte + 1)) {
      table.fill(((log + 1 - weight) << 8) | byte, at, at + (1 << (weight - 1)));
      at += 1 << (weight - 1);
    }
  }
  return table;
}

export function writeLiterals(literals: Uint8Array, sink: Sink): void {
  const packed = literals.length >= 64 ? packLiterals(literals) : undefined;
  const longestForm = 3 << 2;
  if (packed && packed.length + 2 < literals.length) {
    sink.uint(COMPRESSED + longestForm + 16 * (literals.length + 2 ** 18 * packed.length), 5);
    sink.put(packed);
  } else {
    sink.uint(RAW + longestForm + 16 * literals.length, 3);
    sink.put(literals);
  }
}

/** A Huffman table and four streams, for literals whose weights need no compression of their own. */
function packLiterals(literals: Uint8Array): Uint8Array | undefined {
  const counts = new Int32Array(256);
  for (const byte of literals) counts[byte]++;
  const lastByte = counts.findLastIndex(Boolean);
  if (lastByte > PLAIN_WEIGHTS || counts[lastByte] === literals.length) return undefined;
  const lengths = codeLengths(counts, LONGEST_CODE);
  const log = Math.max(...lengths);
  const weights = Array.from(lengths.subarray(0, lastByte), (length) => length && log + 1 - length);
  const codes = new Uint16Array(256);
  for (const [bits, entry] of huffmanTable(weights).entries()) codes[entry & 0xff] = bits >> (log - (entry >> 8));
  const streams = quarters(literals).map((part) => {
    const stream = new Sink();
    const bits = new BitWriter(stream);
    for (let at = part.length - 1; at >= 0; at--) bits.put(codes[part[at]], lengths[part[at]]);
    bits.put(1, 1);
    bits.align();
    return stream.since(0);
  });
  const sink = new Sink();
  sink.byte(127 + weights.length);
  for (let i = 0; i < weights.length; i += 2) sink.byte((weights[i] << 4) | (weights[i + 1] ?? 0));
  for (const stream of streams.slice(0, 3)) sink.uint(stream.length, 2);
  for (const stream of streams) sink.put(stream);
  return sink.since(0);
}
