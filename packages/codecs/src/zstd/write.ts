import { BitWriter } from "../shared/bit-writer.ts";
import { highestBit, MAX_WINDOW, Matcher } from "../shared/matcher.ts";
import { Sink } from "../shared/sink.ts";
import { COMPRESSED, HAS_CHECKSUM, MAGIC, MAX_BLOCK, quantities, RAW, SINGLE_SEGMENT } from "./format.ts";
import type { FseTable } from "./fse.ts";
import { writeLiterals } from "./literals.ts";
import { xxh64 } from "./xxh64.ts";

const FOUR_BYTE_SIZE = 2 << 6;
// The places of a sequence's numbers, as in `quantities`.
const [RUN, OFFSET, LENGTH] = [0, 1, 2];

export function write(data: Uint8Array, sink: Sink): void {
  const flags = FOUR_BYTE_SIZE | HAS_CHECKSUM;
  sink.put(MAGIC);
  sink.put(data.length > MAX_WINDOW ? [flags, (highestBit(MAX_WINDOW) - 10) << 3] : [flags | SINGLE_SEGMENT]);
  sink.uint(data.length, 4);
  const matcher = new Matcher(data, MAX_WINDOW, MAX_BLOCK);
  for (let start = 0; start === 0 || start < data.length; start += MAX_BLOCK) {
    const end = Math.min(start + MAX_BLOCK, data.length);
    const packed = packBlock(data, start, end, matcher);
    const [kind, bytes] = packed.length < end - start ? [COMPRESSED, packed] : [RAW, data.subarray(start, end)];
    sink.uint(Number(end === data.length) + 2 * kind + 8 * bytes.length, 3);
    sink.put(bytes);
  }
  sink.uint(xxh64(data), 4);
}

function packBlock(data: Uint8Array, start: number, end: number, matcher: Matcher): Uint8Array {
  const [literals, block] = [new Sink(), new Sink()];
  const sequences: number[][] = [];
  const last = matcher.parse(start, end, (from, at, length, distance) => {
    literals.putRange(data, from, at);
    sequences.push([at - from, distance + 3, length]);
  });
  literals.putRange(data, last, end);
  writeLiterals(literals.since(0), block);
  const count = sequences.length;
  if (count < 0x7f00) block.put(count < 128 ? [count] : [128 + (count >> 8), count]);
  else block.uint(255 + 256 * (count - 0x7f00), 3);
  if (count) writeSequences(sequences, block);
  return block.since(0);
}

let knownStates: Uint8Array[] | undefined;

/** By symbol and next state: the state that has the symbol and can lead there. */
function statesBefore({ symbols, bases, widths, log }: FseTable): Uint8Array {
  const states = new Uint8Array((Math.max(...symbols) + 1) << log);
  for (const [state, symbol] of symbols.entries()) {
    const first = (symbol << log) + bases[state];
    states.fill(state, first, first + (1 << widths[state]));
  }
  return states;
}

/** With the predefined tables. A reader goes backwards, so everything is written in the reverse of its order. */
function writeSequences(sequences: number[][], block: Sink): void {
  const all = quantities();
  knownStates ??= all.map(({ predefined }) => statesBefore(predefined));
  block.byte(0);
  const bits = new BitWriter(block);
  const states = [0, 0, 0];
  for (const [done, numbers] of sequences.reverse().entries()) {
    const symbols = numbers.map((number, i) => all[i].bases.findLastIndex((base) => base <= number));
    for (const i of [OFFSET, LENGTH, RUN]) {
      const { log, bases, widths } = all[i].predefined;
      const state = knownStates[i][(symbols[i] << log) + states[i]];
      if (done) bits.put(states[i] - bases[state], widths[state]);
      states[i] = state;
    }
    for (const i of [RUN, LENGTH, OFFSET]) bits.put(numbers[i] - all[i].bases[symbols[i]], all[i].widths[symbols[i]]);
  }
  for (const i of [LENGTH, OFFSET, RUN]) bits.put(states[i], all[i].predefined.log);
  bits.put(1, 1);
  bits.align();
}
