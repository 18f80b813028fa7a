import { Fault } from "../errors.ts";
import type { Limits } from "../format.ts";
import { asFault } from "../read/tracer.ts";
import { settleCells } from "./cells.ts";
import { finishOutput, type Output, takeBuffer } from "./output.ts";
import { Piece } from "./space.ts";
import { WriteTracer } from "./tracer.ts";
import { Writing } from "./writing.ts";

/** Generated. Writes the root once, at the start of `output`, and returns the end. */
export type Writer = (output: Output, value: unknown, writing: Writing) => number;

/** Each checksum that precedes its data, and each size that changes its own width, takes one more. */
const MAX_PASSES = 100;

/** Runs the writer until every guess was right. */
export function writeInPasses(write: Writer, value: unknown, writing: Writing): Uint8Array {
  let bytes = takeBuffer();
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const output = new Piece(bytes);
    const end = write(output, value, writing);
    const stable = settleCells(writing);
    const { doubt, moves, tracer } = writing;
    if (stable && !doubt) return finishOutput(output, end);
    if (stable && doubt && !moves.length) {
      if (tracer && doubt.node) tracer.node = doubt.node;
      throw doubt.fault;
    }
    if (stable) for (const cell of moves) cell.moved = true;
    if (tracer) tracer.node = tracer.top;
    bytes = output.bytes;
    writing.restart();
  }
  throw new Fault("layout", "the sizes, offsets and checksums depend on each other and never settle");
}

/** Writes with the careful writer, whose errors have a path. */
export function encodeCarefully(
  careful: Writer,
  value: unknown,
  limits?: Partial<Limits>,
  tracer = new WriteTracer(),
): Uint8Array {
  const writing = new Writing(limits, tracer);
  try {
    return writeInPasses(careful, value, writing);
  } catch (error) {
    // An expression that failed on a guess can leave others with nothing to work on.
    if (error instanceof TypeError && writing.doubt) throw tracer.explain(writing.doubt.fault, writing.doubt.node);
    throw tracer.explain(asFault(error));
  }
}
