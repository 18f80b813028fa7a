import { codeLengths } from "../shared/code-lengths.ts";
import { moveToFront } from "../shared/move-to-front.ts";
import { Sink } from "../shared/sink.ts";
import { BLOCK_MAGIC, BLOCK_UNIT, combinedCrc, crcOf, END_MAGIC, GROUP, MAGIC } from "./format.ts";

const LEVEL = 9;
/** As in bzip2 itself, which leaves room for one more run, and writes no code as long as it can read. */
const BLOCK_SIZE = LEVEL * BLOCK_UNIT - 19;
const LONGEST_WRITTEN = 17;

type Put = (value: number, width: number) => void;

export function write(data: Uint8Array, sink: Sink): void {
  sink.put([...MAGIC, 0x30 + LEVEL]);
  let pending = 1;
  const put: Put = (value, width) => {
    for (let shift = width - 1; shift >= 0; shift--) {
      pending = (pending << 1) | ((value >> shift) & 1);
      if (pending < 0x100) continue;
      sink.byte(pending);
      pending = 1;
    }
  };
  let total = 0;
  for (let start = 0; start < data.length; ) {
    const { block, end } = shortenRuns(data, start);
    const crc = crcOf(data.subarray(start, end));
    for (const half of BLOCK_MAGIC) put(half, 24);
    put(crc, 32);
    writeBlock(block, put);
    total = combinedCrc(total, crc);
    start = end;
  }
  for (const half of END_MAGIC) put(half, 24);
  put(total, 32);
  put(0, 7);
}

function shortenRuns(data: Uint8Array, start: number): { block: Uint8Array; end: number } {
  const block = new Sink();
  let at = start;
  while (at < data.length && block.size < BLOCK_SIZE) {
    let run = 1;
    while (run < 255 && data[at + run] === data[at]) run++;
    block.putRange(data, at, at + Math.min(run, 4));
    if (run >= 4) block.byte(run - 4);
    at += run;
  }
  return { block: block.since(0), end: at };
}

function writeBlock(block: Uint8Array, put: Put): void {
  const rotations = sortRotations(block);
  // Not randomised.
  put(0, 1);
  put(rotations.indexOf(0), 24);
  const isUsed = new Uint8Array(256);
  for (const byte of block) isUsed[byte] = 1;
  const rows = Array.from({ length: 16 }, (_, row) => isUsed.subarray(16 * row, 16 * row + 16));
  for (const row of rows) put(Number(row.includes(1)), 1);
  for (const row of rows) if (row.includes(1)) for (const bit of row) put(bit, 1);

  const recent = isUsed.map((_, byte) => byte).filter((byte) => isUsed[byte]);
  const symbols: number[] = [];
  let run = 0;
  const endRun = () => {
    for (; run > 0; run = (run - 1) >> 1) symbols.push((run - 1) & 1);
  };
  for (const start of rotations) {
    const byte = block[(start || block.length) - 1];
    if (byte === recent[0]) run++;
    else {
      endRun();
      const index = recent.indexOf(byte);
      moveToFront(recent, index);
      symbols.push(index + 1);
    }
  }
  endRun();
  symbols.push(recent.length + 1);
  writeSymbols(symbols, recent.length + 2, put);
}

/** With one Huffman table, given twice since the format demands two. */
function writeSymbols(symbols: number[], alphabet: number, put: Put): void {
  const counts = new Int32Array(alphabet).fill(1);
  for (const symbol of symbols) counts[symbol]++;
  const lengths = codeLengths(counts, LONGEST_WRITTEN);
  const groups = Math.ceil(symbols.length / GROUP);
  put(2, 3);
  put(groups, 15);
  put(0, groups);
  for (let table = 0; table < 2; table++) {
    let [current] = lengths;
    put(current, 5);
    for (const length of lengths) {
      for (; current !== length; current += Math.sign(length - current)) put(current < length ? 0b10 : 0b11, 2);
      put(0, 1);
    }
  }
  const codes = new Int32Array(alphabet);
  for (let length = 1, code = 0; length <= LONGEST_WRITTEN; length++, code *= 2) {
    for (let symbol = 0; symbol < alphabet; symbol++) if (lengths[symbol] === length) codes[symbol] = code++;
  }
  for (const symbol of symbols) put(codes[symbol], lengths[symbol]);
}

/** Where each rotation starts, in sorted order. Each round ranks twice as many bytes, so repeats cost little. */
function sortRotations(block: Uint8Array): Int32Array {
  const { length } = block;
  const order = new Int32Array(length).map((_, at) => at);
  const bySecondHalf = new Int32Array(length);
  let [ranks, nextRanks] = [Int32Array.from(block), new Int32Array(length)];
  for (let half = 0, kinds = 256; half < length; half = 2 * half || 1) {
    const starts = new Int32Array(kinds + 1);
    for (let i = 0; i < length; i++) {
      bySecondHalf[i] = order[i] - half + (order[i] < half ? length : 0);
      starts[ranks[i] + 1]++;
    }
    for (let rank = 1; rank < kinds; rank++) starts[rank] += starts[rank - 1];
    for (let i = 0; i < length; i++) order[starts[ranks[bySecondHalf[i]]]++] = bySecondHalf[i];
    kinds = 0;
    for (let i = 0, lastFirst = -1, lastSecond = -1; i < length; i++) {
      const first = ranks[order[i]];
      const second = ranks[(order[i] + half) % length];
      if (first !== lastFirst || second !== lastSecond) kinds++;
      nextRanks[order[i]] = kinds - 1;
      lastFirst = first;
      lastSecond = second;
    }
    if (kinds === length) break;
    [ranks, nextRanks] = [nextRanks, ranks];
  }
  return order;
}
