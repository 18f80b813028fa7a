/** Where lines end. That is the author's choice, except around the braces of blocks. */

import { isCloser, isOpener, type Piece } from "./pieces.ts";

export function settleLineBreaks(pieces: Piece[]): void {
  for (const [index, piece] of pieces.entries())
    piece.breaks = index ? Math.min(piece.breaks, mostBreaks(pieces[index - 1], piece)) : 0;
  const tallBlocks = findTallBlocks(pieces);
  for (const { start, end } of tallBlocks) {
    let first = start + 1;
    // A comment beside the `{` stays there.
    while (pieces[first].kind === "comment" && !pieces[first].breaks) first++;
    pieces[first].breaks = pieces[end].breaks = 1;
  }
  const outermost = tallBlocks.filter(({ depth }) => depth === 0);
  for (let index = 1; index < outermost.length; index++)
    separate(pieces.slice(outermost[index - 1].end + 1, outermost[index].start));
}

function mostBreaks(before: Piece, piece: Piece): number {
  if (before.kind !== "comment") {
    if (piece.isBlock && piece.text === "{" && !piece.startsStatement) return 0;
    if (isOpener(before) && isCloser(piece)) return 0;
    const continuesIf = piece.text === "else" && piece.hangsFrom?.levels === 0;
    if (continuesIf && before.breaks) return 0;
  }
  return isOpener(before) || isCloser(piece) ? 1 : 2;
}

/** The blocks that take several lines, in the order in which they end. */
function findTallBlocks(pieces: Piece[]): { start: number; end: number; depth: number }[] {
  const blocks = [];
  const starts: number[] = [];
  let lastBreak = -1;
  for (const [index, { text, breaks, isBlock }] of pieces.entries()) {
    if (breaks || text.includes("\n")) lastBreak = index;
    if (text === "{") starts.push(index);
    if (text !== "}") continue;
    const start = starts.pop() as number;
    if (isBlock && lastBreak > start) blocks.push({ start, end: index, depth: starts.length });
  }
  return blocks;
}

/** Puts an empty line between two neighbouring declarations of several lines each. */
function separate(between: Piece[]): void {
  const statements = between.filter(({ startsStatement }) => startsStatement);
  if (statements.length !== 1 || statements[0].text === "root") return;
  const gap = between.slice(0, between.indexOf(statements[0]) + 1);
  if (gap.every(({ breaks }) => breaks < 2)) (gap.find(({ breaks }) => breaks) ?? statements[0]).breaks = 2;
}
