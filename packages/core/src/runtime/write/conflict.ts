import { type EncodeErrorCode, Fault } from "../errors.ts";
import { equals } from "../values/equals.ts";
import type { WriteNode } from "./node.ts";
import type { Piece } from "./piece.ts";
import { note, type Writing } from "./writing.ts";

/** Whether the draft gives a target another offset than the input did. */
export function isRelocated({ link }: Pick<Piece, "link">): boolean {
  const node = link?.cell.node;
  return Boolean(node?.old && node.parent?.original && node.value !== undefined && !equals(node.value, node.old.value));
}

/** Whether an edit may change the offset of a target: a field gives it, which the caller did not set. */
export function isMovable({ link }: Pick<Piece, "link">): boolean {
  if (!link || link.cell.floats) return false;
  return !isRelocated({ link }) && !link.cell.node?.recalled?.moved;
}

/** A problem with the layout, which moving the first of `pieces` that can move may solve. */
export function conflict(
  writing: Writing,
  pieces: Piece[],
  node: WriteNode | undefined,
  reason: string,
  code: EncodeErrorCode = "overlap",
): void {
  const piece = pieces.find(isMovable);
  if (piece) writing.moves.push(piece);
  note(writing, { fault: new Fault(code, reason), node: node ?? writing.tracer?.node });
}
