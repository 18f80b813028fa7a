import { damaged, refuse } from "../shared/errors.ts";
import type { Sink } from "../shared/sink.ts";
import { skipUserFrames } from "../shared/skippable.ts";
import type { Source } from "../shared/source.ts";
import { BackwardBits } from "./bits.ts";
import { COMPRESSED, HAS_CHECKSUM, MAGIC, MAX_BLOCK, quantities, RAW, RLE, SINGLE_SEGMENT } from "./format.ts";
import { FseTable, readFseTable } from "./fse.ts";
import { type HuffmanTable, readLiterals } from "./literals.ts";
import { xxh64 } from "./xxh64.ts";

/** What a block inherits from the one before it. */
interface History {
  huffman?: HuffmanTable;
  tables: FseTable[];
  distances: number[];
}

export function read(source: Source, sink: Sink): void {
  skipUserFrames(source);
  source.expect(MAGIC, "a Zstandard frame");
  const flags = source.byte();
  if (flags & 0x08) refuse("the Zstandard frame has options that are not known");
  // The size of the window does not matter, since all of the output is kept.
  if (!(flags & SINGLE_SEGMENT)) source.byte();
  if (source.uint([0, 1, 2, 4][flags & 3])) refuse("the Zstandard frame needs a dictionary");
  const sizeBytes = [flags & SINGLE_SEGMENT ? 1 : 0, 2, 4, 8][flags >> 6];
  const size = source.uint(sizeBytes) + (sizeBytes === 2 ? 256 : 0);
  const history: History = { tables: [], distances: [1, 4, 8] };
  for (let header = 0; !(header & 1); ) {
    header = source.uint(3);
    const [kind, length, start] = [(header >> 1) & 3, header >> 3, sink.size];
    if (kind > COMPRESSED || length > MAX_BLOCK) damaged("a block's header is wrong");
    if (kind === RAW) sink.put(source.take(length));
    else if (kind === RLE) sink.repeat(source.byte(), length);
    else readBlock(source.block(length), sink, history);
    if (sink.size - start > MAX_BLOCK) damaged("a block holds too much");
  }
  const content = sink.since(sink.floor);
  if (sizeBytes && content.length !== size) damaged(`it holds ${content.length} bytes, not ${size}`);
  if (flags & HAS_CHECKSUM && source.uint(4) !== xxh64(content)) damaged("the checksum of its content is wrong");
}

function readBlock(block: Source, sink: Sink, history: History): void {
  const literals = readLiterals(block, history);
  const first = block.byte();
  const count = first < 128 ? first : first < 255 ? 256 * (first - 128) + block.byte() : 0x7f00 + block.uint(2);
  if (count) history.tables = readTables(block, history.tables);
  else if (block.left) damaged("a block does not end with its content");
  const used = count && runSequences(new BackwardBits(block.take(block.left)), count, literals, sink, history);
  sink.putRange(literals, used, literals.length);
}

function readTables(block: Source, previous: FseTable[]): FseTable[] {
  const modes = block.byte();
  if (modes & 3) damaged("a block has options that are not known");
  return quantities().map(({ predefined, maxLog, widths }, i) => {
    const mode = (modes >> (6 - 2 * i)) & 3;
    if (mode === 0) return predefined;
    if (mode === 3) return previous[i] ?? damaged("a block reuses a table, but there was none");
    if (mode === COMPRESSED) return readFseTable(block, maxLog, widths.length);
    const only = block.byte();
    if (only >= widths.length) damaged("a sequence has a symbol that does not exist");
    const shares = widths.map((_, symbol) => Number(symbol === only));
    return new FseTable(0, shares);
  });
}

/** Returns how many literals they used. */
function runSequences(bits: BackwardBits, count: number, literals: Uint8Array, sink: Sink, history: History): number {
  const [runs, offsets, lengths] = quantities();
  const [runTable, offsetTable, lengthTable] = history.tables;
  let [runState, offsetState, lengthState] = history.tables.map(({ log }) => bits.take(log));
  let used = 0;
  for (let left = count; left > 0; left--) {
    const offsetSymbol = offsetTable.symbols[offsetState];
    const lengthSymbol = lengthTable.symbols[lengthState];
    const runSymbol = runTable.symbols[runState];
    const offset = offsets.bases[offsetSymbol] + bits.take(offsetSymbol);
    const length = lengths.bases[lengthSymbol] + bits.take(lengths.widths[lengthSymbol]);
    const run = runs.bases[runSymbol] + bits.take(runs.widths[runSymbol]);
    if (used + run > literals.length || bits.left < 0) damaged("a block has too many sequences");
    sink.putRange(literals, used, used + run);
    used += run;
    sink.match(distanceOf(offset, run, history.distances), length);
    if (left === 1) break;
    runState = runTable.next(runState, bits);
    lengthState = lengthTable.next(lengthState, bits);
    offsetState = offsetTable.next(offsetState, bits);
  }
  bits.finish();
  return used;
}

/** The offsets 1 to 3 name recent distances. */
function distanceOf(offset: number, run: number, recent: number[]): number {
  const rank = offset > 3 ? 3 : offset - (run ? 1 : 0);
  const distance = offset > 3 ? offset - 3 : rank === 3 ? recent[0] - 1 : recent[rank];
  if (rank > 1) recent[2] = recent[1];
  if (rank > 0) recent[1] = recent[0];
  recent[0] = distance;
  return distance;
}
