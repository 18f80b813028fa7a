/** Puts the pieces of a space together, and finds where they disagree. */
import { Fault } from "../errors.ts";
import type { Leftover } from "../read/space.ts";
import { settle } from "./cells.ts";
import { Output, reserve } from "./output.ts";
import type { Piece, Run } from "./space.ts";
import { allowZeros, doubt, type Writing } from "./writing.ts";

/** How firmly a byte is held. */
const FREE = 0;
const HOLE = 1;
const OPAQUE = 2;
const FIRM = 3;

/** How far past the end a target may be put so that its field can express the offset, as in `sector * 2048`. */
const MAX_ALIGNMENT = 65_536;

/** Leaves the result in `top.bytes`, and returns its size. */
export function compose(writing: Writing, top: Piece, end: number, room: number | undefined, old?: Leftover): number {
  top.closeRun(end, false);
  const canvas = new Canvas(writing, top, old);
  const placed = new Set<Piece>();
  const place = (piece: Piece, at: number) => {
    piece.at = at;
    placed.add(piece);
    for (const run of piece.runs) canvas.paint(piece, run, at + run.start);
  };
  const placeWithFollowers = (first: Piece, at: number) => {
    place(first, at);
    const queue = [...first.followers];
    for (const piece of queue) {
      if (piece.top !== top) continue;
      place(piece, (piece.anchor as Piece).positionIn(top) + piece.base + piece.offset);
      for (const follower of piece.followers) queue.push(follower);
    }
  };
  placeWithFollowers(top, 0);
  canvas.keepGaps();
  for (const piece of top.targets) {
    if (placed.has(piece)) continue;
    const origin = (piece.anchor as Piece).positionIn(top) + piece.base;
    if (!piece.floating) {
      placeWithFollowers(piece, origin + piece.offset);
      continue;
    }
    let at = canvas.size;
    while (piece.link?.invert(at - origin) === undefined && at < canvas.size + MAX_ALIGNMENT) at++;
    settle(piece.link, at - origin);
    placeWithFollowers(piece, at);
  }
  return canvas.finish(room);
}

class Canvas {
  private readonly output = new Output(new Uint8Array(0));
  private readonly holds = new Output(new Uint8Array(0));
  private readonly painted: { piece: Piece; start: number; end: number }[] = [];
  size = 0;

  constructor(
    private readonly writing: Writing,
    private readonly top: Piece,
    private readonly old: Leftover | undefined,
  ) {}

  paint(piece: Piece, run: Run, at: number): void {
    const { data } = run;
    const end = at + data.length;
    const outer = this.writing.tracer?.node;
    if (this.writing.tracer && piece.node) this.writing.tracer.node = piece.node;
    // Targets come in any order, so the limit on padding applies to the longest leap.
    const reachable = at - this.size < 2 ** 20 || allowZeros(undefined, at - this.size - (this.old?.bytes.length ?? 0));
    if (at < 0) doubt(this.writing, "range", `would lie at the negative offset ${at}`);
    if (at >= 0 && reachable) {
      const holds = new Uint8Array(data.length).fill(FIRM);
      for (const [ranges, hold] of [[run.opaque, OPAQUE] as const, [run.holes, HOLE] as const]) {
        for (let i = 0; i < ranges.length; i += 2)
          holds.fill(hold, Math.max(0, ranges[i] - run.start), Math.max(0, ranges[i + 1] - run.start));
      }
      this.extend(end);
      if (at >= this.size) {
        this.output.bytes.set(data, at);
        this.holds.bytes.set(holds, at);
      } else this.merge(piece, data, holds, at);
      this.size = Math.max(this.size, end);
      this.painted.push({ piece, start: at, end });
    }
    if (this.writing.tracer && outer) this.writing.tracer.node = outer;
  }

  /** In an edit, the bytes that no field covered stay where they are. */
  keepGaps(): void {
    const { old } = this;
    // Unless `unclaimed` says what the end holds, the space does not shrink: an offset may count back from its end.
    if (old && old.used < old.bytes.length) this.size = Math.max(this.size, old.bytes.length);
    this.extend(this.size);
    for (const { start, end } of old?.gaps() ?? []) {
      const [bytes, holds, kept] = [this.output.bytes, this.holds.bytes, (old as Leftover).bytes];
      for (let at = start; at < end; at++) {
        if (holds[at] <= HOLE || bytes[at] === kept[at]) continue;
        const intruder = this.ownerOf(at);
        // Fields in sequence cannot move aside, and may take over zeros.
        if (intruder === this.top && kept[at] === 0) continue;
        this.conflict([intruder], at);
        break;
      }
    }
  }

  finish(room: number | undefined): number {
    const size =
      room !== undefined && room > this.size && allowZeros(this.writing, room - this.size) ? room : this.size;
    this.extend(size);
    const [bytes, holds, { top }] = [this.output.bytes, this.holds.bytes, this];
    const kept = this.old?.bytes;
    for (let start = 0, end = 0; start < size; start = end) {
      const hold = holds[start];
      while (end < size && holds[end] === hold) end++;
      if (hold === FREE && kept) bytes.set(kept.subarray(start, end), start);
      if (hold !== FIRM) (hold === OPAQUE ? top.opaque : top.holes).push(start, end);
    }
    top.bytes = bytes;
    return size;
  }

  private extend(size: number): void {
    reserve(this.output, size);
    reserve(this.holds, size);
  }

  private merge(piece: Piece, data: Uint8Array, newHolds: Uint8Array, at: number): void {
    const [bytes, holds, kept] = [this.output.bytes, this.holds.bytes, this.old?.bytes];
    for (let i = 0, to = at; i < data.length; i++, to++) {
      const hold = newHolds[i];
      if (holds[to] > HOLE && hold > HOLE && bytes[to] !== data[i]) {
        const other = this.ownerOf(to);
        const oneIsUnchanged = kept && (kept[to] === data[i] || kept[to] === bytes[to]);
        const showsThrough = oneIsUnchanged && (hold === OPAQUE || holds[to] === OPAQUE);
        if (!showsThrough || this.growthOf(piece) > 0 || this.growthOf(other) > 0) {
          this.conflict(kept?.[to] === data[i] ? [other, piece] : [piece, other], to);
          return;
        }
        if (kept[to] !== data[i]) bytes[to] = data[i];
      } else if (hold > holds[to]) bytes[to] = data[i];
      if (hold > holds[to]) holds[to] = hold;
    }
  }

  private lastOwner: { piece: Piece; start: number; end: number } | undefined;

  private ownerOf(at: number): Piece {
    const covers = (range?: { start: number; end: number }) => range && range.start <= at && at < range.end;
    if (!covers(this.lastOwner)) this.lastOwner = this.painted.findLast(covers);
    return this.lastOwner?.piece ?? this.top;
  }

  private growthOf(piece: Piece): number {
    const end = piece.runs.reduce((most, run) => Math.max(most, run.start + run.data.length), 0);
    if (piece === this.top) return piece.runs.length > 1 ? 0 : end - (this.old?.stop ?? 0);
    const old = piece.node?.old;
    return old && old.site >= 0 ? end - (old.end - old.start + (old.endBit ? 1 : 0)) : old ? 0 : end;
  }

  /** `pieces` starts with the one that changed. An edit moves the one that grew, or else the first that can move. */
  private conflict(pieces: Piece[], at: number): void {
    const { writing } = this;
    const movable = pieces.filter(({ link }) => this.old && link && !link.cell.moved && !link.cell.floats);
    const cell = (movable.find((piece) => this.growthOf(piece) > 0) ?? movable[0])?.link?.cell;
    if (cell) writing.moves.push(cell);
    const [named, other] = pieces[0].node ? pieces : [...pieces].reverse();
    const what = other?.node?.path ? `\`${other.node.path}\`` : "other data";
    const fault = new Fault("overlap", `overlaps ${what} at offset ${at}, and their bytes differ`);
    writing.doubt ??= { fault, node: named.node ?? writing.tracer?.node };
  }
}
