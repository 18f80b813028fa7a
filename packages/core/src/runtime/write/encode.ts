import { farOf } from "../bytes.ts";
import { Fault } from "../errors.ts";
import type { Limits } from "../format.ts";
import { asFault } from "../read/tracer.ts";
import { type Cell, settleCells } from "./cells.ts";
import { finishOutput, type Output, takeBuffer } from "./output.ts";
import { Piece } from "./piece.ts";
import { WriteTracer } from "./tracer.ts";
import { revise } from "./trials.ts";
import { abandon, type Doubt, Writing } from "./writing.ts";

/** Generated. Writes the root once, at the start of `output`, and returns the end. */
export type Writer = (output: Output, value: unknown, writing: Writing) => number;

/** How many passes in a row may leave as many guesses wrong as before. */
const MAX_IDLE_PASSES = 64;
/** How often parts are tried in another way, which nested alternatives would otherwise multiply. */
export const MAX_REVISIONS = 256;

/** Runs the writer until every guess was right. */
export function writeInPasses(write: Writer, value: unknown, writing: Writing): Uint8Array {
  const { tracer } = writing;
  let bytes = writing.usedBuffer ?? takeBuffer(writing.likelySize);
  writing.usedBuffer = undefined;
  let [fewestWrong, idle, revisions] = [Number.POSITIVE_INFINITY, 0, 0];
  for (;;) {
    const output = new Piece(bytes);
    let end = 0;
    try {
      end = write(output, value, writing);
    } catch (error) {
      if (!tracer || !writing.tentative) throw error;
      abandon(writing, error, tracer.top);
    }
    // A problem may have cut an item short.
    writing.item?.end();
    const wrong = settleCells(writing);
    // These have run, and hold on to much.
    writing.late = [];
    let problem = writing.abandoned[0] ?? writing.doubt;
    if (!wrong.length && !problem) return finishOutput(output, end);

    idle = wrong.length < fewestWrong ? 0 : idle + 1;
    fewestWrong = Math.min(fewestWrong, wrong.length);
    // A target that is put after one which is placed by it would run away from that for ever.
    if (idle > 2) writing.placesInTurn = true;
    if (idle > MAX_IDLE_PASSES) problem = neverSettle(wrong);
    if (problem && (idle > MAX_IDLE_PASSES || !(wrong.length || writing.measured))) {
      const problems = writing.abandoned.length ? writing.abandoned : writing.doubts;
      // Guesses may fail to settle only because another part is written in a way that cannot work.
      const suspects = idle ? [wrong, problems] : [problems];
      const isRevised = () => suspects.some((blamed) => revise(blamed.map(({ node }) => node)));
      if (!(moveTargets(writing) || (revisions++ < MAX_REVISIONS && isRevised()))) {
        if (tracer && problem.node) tracer.node = problem.node;
        throw problem.fault;
      }
    }
    if (!wrong.length || idle > MAX_IDLE_PASSES) [fewestWrong, idle] = [Number.POSITIVE_INFINITY, 0];
    bytes = farOf(output.bytes) ? takeBuffer() : output.bytes;
    // What was measured with wrong guesses in it is measured again.
    const measuring = writing.measured && wrong.length > 0 && idle <= 2;
    writing.restart();
    writing.measuring = measuring;
  }
}

function moveTargets({ moves, abandoned }: Writing): boolean {
  const nodes = abandoned.length ? [] : moves.flatMap(({ link }) => link?.cell.node ?? []);
  for (const node of nodes) node.memo.moved = true;
  return nodes.length > 0;
}

const MAX_NAMED = 4;

function neverSettle(cells: readonly Cell[]): Doubt {
  const paths = [...new Set(cells.map(({ node }) => `\`${node?.path}\``))];
  const more = paths.length > MAX_NAMED ? ` and ${paths.length - MAX_NAMED} more` : "";
  const reason =
    paths.length > 1
      ? `${paths.slice(0, MAX_NAMED).join(", ")}${more} depend on each other and never settle`
      : `${paths[0]} depends on itself, so that it would never settle`;
  return { fault: new Fault("layout", reason), node: cells[0].node };
}

/** Writes with the careful writer, whose errors have a path. */
export function encodeCarefully(
  careful: Writer,
  value: unknown,
  limits?: Partial<Limits>,
  tracer = new WriteTracer(),
  writing = new Writing(limits, tracer),
): Uint8Array {
  try {
    return writeInPasses(careful, value, writing);
  } catch (error) {
    throw tracer.explain(asFault(error));
  }
}
