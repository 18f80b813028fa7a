/** Offsets on the writing side. Each pointer's target is written apart, and `compose` puts them together. */
import { matchesAt, view } from "../bytes.ts";
import { expected, toInteger } from "../numbers/integers.ts";
import { type Gap, type Leftover, Space } from "../read/space.ts";
import { type Link, nearestExpressible, settle } from "./cells.ts";
import { compose } from "./compose.ts";
import { isMovable } from "./conflict.ts";
import { asBytes, put } from "./output.ts";
import { Piece } from "./piece.ts";
import { closeRegion } from "./regions.ts";
import { allowZeros, doubt, usableCount, type Writing } from "./writing.ts";

export class WriteSpace {
  stop: number;

  constructor(
    /** Where the offset 0 is, in the piece being written; before its start, for a target. */
    readonly origin: number,
    /** Where the offset 0 really is. */
    readonly anchor: Piece,
    readonly base: number,
  ) {
    this.stop = origin;
  }

  /** After layout: the same space as a reader would see it. */
  get laidOut(): Space {
    const { top } = this.anchor;
    return new Space(top.bytes, this.anchor.positionIn(top) + this.base, top.size);
  }

  get size(): number {
    return this.laidOut.size;
  }

  get position(): number {
    return this.stop - this.origin;
  }
}

export function openSpace(piece = new Piece()): WriteSpace {
  return new WriteSpace(0, piece, 0);
}

export function openTarget(writing: Writing, { anchor, base }: WriteSpace, offset: number, link?: Link): Piece {
  const piece = new Piece();
  piece.anchor = anchor;
  piece.base = base;
  piece.offset = offset;
  piece.link = link;
  piece.node = writing.tracer?.node;
  writing.tracer?.begin(piece, 0);
  piece.top = anchor.top;
  while (piece.top.host) piece.top = piece.top.host.piece.top;
  piece.top.targets.push(piece);
  const cell = link?.cell;
  let leader: Piece | undefined = anchor;
  if (cell && (cell.floats || cell.node?.recalled?.moved)) {
    leader = cell.leader;
    cell.leader ??= piece;
    piece.floating = !leader;
    // Its distance from the first target of the same offset field stays as it is.
    if (leader) Object.assign(piece, { anchor: leader, base: base - leader.base - leader.offset });
  }
  if (link || !writing.placesInTurn || !piece.top.hasFloats) leader?.followers.push(piece);
  piece.top.hasFloats ||= piece.floating;
  return piece;
}

class TargetRegion {
  constructor(private readonly space: WriteSpace) {}

  get end(): number {
    return this.space.origin + this.space.size;
  }
}

/** The end of the region that a target sees, in its own positions. */
export function targetRegion(space: WriteSpace): { end: number } {
  return new TargetRegion(space);
}

export function closeTarget(writing: Writing, piece: Piece, end: number): void {
  writing.tracer?.end(piece, end);
  piece.closeRun(end, false);
  const { top } = piece.anchor as Piece;
  if (top.size < 0) return;
  writing.unsure = true;
  // A lazy field came after its space was finished, so it cannot make that larger, nor change what was transformed.
  const at = (piece.anchor as Piece).positionIn(top) + piece.base + piece.offset;
  const fits = top.host ? at + end <= top.size : matchesAt(top.bytes, at, top.size, view(piece.bytes, 0, end));
  if (!fits) doubt(writing, "overlap", "cannot be written: the region that it lies in holds other bytes");
}

/**
 * The offset at which a `seek` goes on from `here`. One that is left out is `here`. In an edit, so is one that
 * `ledOn` and would now lead back, because what lies before it has grown.
 */
export function seekOffset(here: number, offset: number, link: Link | undefined, ledOn: boolean): number {
  if (!link || link.cell.actual !== undefined) return offset;
  const { cell } = link;
  const next = nearestExpressible(link, here);
  const isPushed = ledOn && isMovable({ link }) && (link.invert(next) ?? 0) > (cell.given as number);
  if (!cell.floats && !isPushed) return offset;
  settle(link, next);
  return next;
}

export function seek(writing: Writing, piece: Piece, from: number, to: number): number {
  const target = allowZeros(writing, Math.max(0, to - from)) ? usableCount(writing, to) : from;
  if (target === from) return from;
  // Only a reader can tell what the regions around it then hold.
  writing.unsure = true;
  return piece.jump(from, target);
}

export function writeUnclaimed(writing: Writing, space: WriteSpace, gaps: unknown): void {
  if (gaps !== undefined && !Array.isArray(gaps)) expected("an array", gaps);
  ((gaps ?? []) as Gap[]).forEach((gap, index) => {
    writing.tracer?.enter(index, -1, gap);
    const piece = openTarget(writing, space, toInteger(gap?.offset, 0, Number.MAX_SAFE_INTEGER) as number);
    piece.isGap = true;
    piece.bytes = asBytes(gap.data);
    piece.opaque.push(0, piece.bytes.length);
    closeTarget(writing, piece, piece.bytes.length);
    writing.tracer?.leave();
  });
}

/** Finishes a whole space, and returns its bytes. */
export function closeSpace(
  writing: Writing,
  space: WriteSpace,
  end: number,
  room?: number,
  old?: Leftover,
): Uint8Array {
  const top = space.anchor;
  space.stop = end;
  const simple = !top.targets.length && !top.runs.length;
  top.size = simple ? closeRegion(writing, top, 0, end, room, old) : compose(writing, top, end, room, old);
  return view(top.bytes, 0, top.size);
}

/** Copies an isolated space into the piece that contains it. Returns the end. */
export function embedSpace({ anchor }: WriteSpace, piece: Piece, at: number): number {
  anchor.host = { piece, at };
  for (const position of anchor.holes) piece.holes.push(at + position);
  for (const position of anchor.opaque) piece.opaque.push(at + position);
  return put(piece, at, view(anchor.bytes, 0, anchor.size));
}
