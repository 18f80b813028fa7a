/** Offsets on the writing side. Each pointer's target is written apart, and `compose` puts them together. */
import { concatBytes, matchesAt, view } from "../bytes.ts";
import { expected, toInteger } from "../integers.ts";
import { type Gap, type Leftover, Space } from "../read/space.ts";
import type { Link } from "./cells.ts";
import { compose } from "./compose.ts";
import { asBytes, Output, put, reserve } from "./output.ts";
import type { WriteNode } from "./tracer.ts";
import { allowZeros, doubt, usableCount, type Writing } from "./writing.ts";

/** Bytes written in sequence. The ranges are pairs of positions. */
export interface Run {
  start: number;
  data: Uint8Array;
  /** Padding, which a target may lie over. */
  holes: number[];
  /** `bytes` fields, through which an edit of an overlapping field may show. */
  opaque: number[];
}

/** A whole space, or the target of a pointer. */
export class Piece extends Output {
  runs: Run[] = [];
  runStart = 0;
  holes: number[] = [];
  opaque: number[] = [];
  /** The piece in which its offset's origin lies, and where. */
  anchor: Piece | undefined;
  base = 0;
  offset = 0;
  link: Link | undefined;
  /** The writer chooses where it goes. */
  floating = false;
  /** Pieces whose place depends on this one's. */
  followers: Piece[] = [];
  /** Where it was put within `top`, the whole space that it belongs to. */
  at = 0;
  top: Piece = this;
  node: WriteNode | undefined;
  /** For a whole space: its targets, its size once composed, and where it was then copied to. */
  targets: Piece[] = [];
  size = -1;
  host: { piece: Piece; at: number } | undefined;

  constructor(bytes: Uint8Array = new Uint8Array(64)) {
    super(bytes);
  }

  closeRun(end: number, copy: boolean): void {
    const data = reserve(this, end).subarray(this.runStart, Math.max(end, this.runStart));
    this.runs.push({ start: this.runStart, data: copy ? data.slice() : data, holes: this.holes, opaque: this.opaque });
    this.holes = [];
    this.opaque = [];
  }

  positionIn(top: Piece): number {
    if (this === top) return 0;
    return this.top !== this
      ? this.at + this.top.positionIn(top)
      : this.host
        ? this.host.at + this.host.piece.positionIn(top)
        : 0;
  }
}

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
  const piece = Object.assign(new Piece(), { anchor, base, offset, link, node: writing.tracer?.node });
  piece.top = anchor.top;
  while (piece.top.host) piece.top = piece.top.host.piece.top;
  piece.top.targets.push(piece);
  const cell = link?.cell;
  let leader: Piece | undefined = anchor;
  if (cell && (cell.floats || cell.moved)) {
    leader = cell.leader;
    cell.leader ??= piece;
    piece.floating = !leader;
    // Its distance from the first target of the same offset field stays as it is.
    if (leader) Object.assign(piece, { anchor: leader, base: base - leader.base - leader.offset });
  }
  leader?.followers.push(piece);
  return piece;
}

/** The end of the region that a target sees, in its own positions. */
export function targetRegion(space: WriteSpace): { end: number } {
  return {
    get end() {
      return space.origin + space.size;
    },
  };
}

export function closeTarget(writing: Writing, piece: Piece, end: number): void {
  piece.closeRun(end, false);
  const { top } = piece.anchor as Piece;
  if (top.size < 0) return;
  // A lazy field came after its space was finished, so it cannot make that larger, nor change what was transformed.
  const at = (piece.anchor as Piece).positionIn(top) + piece.base + piece.offset;
  const fits = top.host ? at + end <= top.size : matchesAt(top.bytes, at, top.size, view(piece.bytes, 0, end));
  if (!fits) doubt(writing, "overlap", "cannot be written: the region that it lies in holds other bytes");
}

export function seek(writing: Writing, piece: Piece, from: number, to: number): number {
  const target = allowZeros(writing, Math.max(0, to - from)) ? usableCount(writing, to) : from;
  if (target === from) return from;
  piece.closeRun(from, true);
  piece.runStart = target;
  reserve(piece, target);
  return target;
}

export function writeUnclaimed(writing: Writing, space: WriteSpace, gaps: unknown): void {
  if (gaps !== undefined && !Array.isArray(gaps)) expected("an array", gaps);
  ((gaps ?? []) as Gap[]).forEach((gap, index) => {
    writing.tracer?.enter(index, -1, gap);
    const piece = openTarget(writing, space, toInteger(gap?.offset, 0, Number.MAX_SAFE_INTEGER) as number);
    piece.bytes = asBytes(gap.data);
    closeTarget(writing, piece, piece.bytes.length);
    writing.tracer?.leave();
  });
}

/** Padding: zeros, or what an edit found there. Returns the end. */
export function fill(
  writing: Writing | undefined,
  output: Output,
  at: number,
  count: number,
  old?: Uint8Array,
): number {
  if (!allowZeros(writing, count)) return at;
  if (old?.length === count) put(output, at, old);
  else reserve(output, at + count).fill(0, at, at + count);
  if (output instanceof Piece) output.holes.push(at, at + count);
  return at + count;
}

/** Pads a sized field to its `room`, keeping the unread end that an edit found. Returns the end. */
export function closeRegion(
  writing: Writing | undefined,
  output: Output,
  start: number,
  end: number,
  room: number | undefined,
  old?: Leftover,
): number {
  const length = end - start;
  if (room === undefined)
    return old ? fill(writing, output, end, old.bytes.length - old.used, old.bytes.subarray(old.used)) : end;
  if (length >= room) return end;
  const filled = fill(writing, output, end, room - length);
  const kept = Math.max(length, old?.used ?? room);
  if (old?.bytes.length === room && filled > end) put(output, start + kept, old.bytes.subarray(kept));
  return filled;
}

/** The unread end that `$raw` holds, placed after `used` bytes. */
export function leftoverFrom(raw: unknown, used: number): Leftover | undefined {
  if (raw === undefined) return undefined;
  return { bytes: concatBytes(new Uint8Array(used), asBytes(raw)), stop: used, used, gaps: () => [] };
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
