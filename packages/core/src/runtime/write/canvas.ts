/** Puts the bytes of placed pieces together, and finds where they disagree. */

import { sameBytes } from "../byte-arrays.ts";
import { farOf, findMarker, isZero } from "../bytes.ts";
import { fail } from "../errors.ts";
import type { Leftover } from "../read/space.ts";
import { conflict } from "./conflict.ts";
import { FreeRoom } from "./free-room.ts";
import type { Piece, Run } from "./piece.ts";
import { lastStartingBy, type Range } from "./provenance.ts";
import { allowZeros, doubt, type Writing } from "./writing.ts";

/** A part of a run, at its place in the space. */
interface Stroke extends Range {
  piece: Piece;
  run: Run;
}

const byStart = (a: Range, b: Range) => a.start - b.start;

function bytesOf({ piece, run }: Stroke, start: number, end: number): Uint8Array {
  return run.data.subarray(start - piece.at - run.start, end - piece.at - run.start);
}

function byteOf({ piece, run }: Stroke, at: number): number {
  return run.data[at - piece.at - run.start];
}

function isOpaque({ piece, run: { opaque } }: Stroke, at: number): boolean {
  let [low, high] = [0, opaque.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (opaque[middle] <= at - piece.at) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

export class Canvas {
  size = 0;
  private readonly strokes: Stroke[] = [];
  /** Padding, which lies under everything else. */
  private readonly holes: Stroke[] = [];
  private reach = 0;
  private free: { room: FreeRoom; strokes: number; holes: number } | undefined;

  constructor(
    private readonly writing: Writing,
    private readonly top: Piece,
    private readonly old: Leftover | undefined,
  ) {}

  add(piece: Piece): void {
    for (const run of piece.runs) {
      const [start, end] = [piece.at + run.start, piece.at + run.start + run.data.length];
      if (start < 0) doubt(this.writing, "range", `would lie at the negative offset ${start}`, piece.node);
      // Targets come in any order, so the limit on padding applies to the longest leap.
      const leap = start - this.reach - (this.old?.bytes.length ?? 0);
      if (start < 0 || (leap >= 2 ** 20 && !this.allowLeap(piece, leap))) continue;
      let from = start;
      for (let i = 0; i < run.holes.length; i += 2) {
        const hole = { piece, run, start: Math.max(from, piece.at + run.holes[i]), end: piece.at + run.holes[i + 1] };
        if (hole.end <= hole.start || hole.end > end) continue;
        if (hole.start > from) this.strokes.push({ piece, run, start: from, end: hole.start });
        this.holes.push(hole);
        from = hole.end;
      }
      if (end > from) this.strokes.push({ piece, run, start: from, end });
      this.reach = Math.max(this.reach, end);
      this.size = Math.max(this.size, end);
    }
  }

  private allowLeap({ node }: Piece, leap: number): boolean {
    const { tracer } = this.writing;
    const outer = tracer?.node;
    if (tracer && node) tracer.node = node;
    const allowed = allowZeros(undefined, leap);
    if (tracer && outer) tracer.node = outer;
    return allowed;
  }

  /** The last place before `limit` where `length` bytes would cover no field, nor unknown bytes other than zeros. */
  findRoom(length: number, limit: number, accepts: (at: number) => boolean): number | undefined {
    const taken = new Uint8Array(limit);
    for (const { start, end } of this.old?.gaps() ?? [])
      taken.set((this.old as Leftover).bytes.subarray(start, Math.min(end, limit)), Math.min(start, limit));
    for (const { start, end } of [...this.strokes, ...this.holes]) taken.fill(1, start, end);
    for (let at = limit - 1, free = 0; at >= 0; at--) {
      free = taken[at] ? 0 : free + 1;
      if (free >= length && accepts(at)) return at;
    }
    return undefined;
  }

  /** What is free now, if this is an edit. */
  get freeRoom(): FreeRoom | undefined {
    const { old, strokes, holes } = this;
    if (!old) return undefined;
    const isZeroGap = (stroke: Stroke) => stroke.piece.isGap && isZero(stroke.run.data);
    this.free ??= { room: new FreeRoom(old, strokes.filter(isZeroGap)), strokes: 0, holes: 0 };
    const { free } = this;
    for (; free.strokes < strokes.length; free.strokes++)
      if (!isZeroGap(strokes[free.strokes])) free.room.take(strokes[free.strokes]);
    for (; free.holes < holes.length; free.holes++) free.room.take(holes[free.holes]);
    return free.room;
  }

  /** A place where the piece's bytes already are. */
  findCopy({ runs: [{ data }] }: Piece, accepts: (at: number) => boolean): number | undefined {
    for (const stroke of this.strokes) {
      const bytes = bytesOf(stroke, stroke.start, stroke.end);
      let found = -1;
      do found = findMarker(bytes, found + 1, bytes.length, data, 1);
      while (found >= 0 && !accepts(stroke.start + found));
      if (found >= 0) return stroke.start + found;
    }
    return undefined;
  }

  /** Leaves the result in the top piece, and returns its size. */
  finish(): number {
    const { size, old, top, strokes } = this;
    const far = (old && farOf(old.bytes)) ?? farOf(strokes.find(({ run }) => farOf(run.data))?.run.data ?? top.bytes);
    const bytes = far?.blank(size) ?? new Uint8Array(size);
    strokes.sort(byStart);
    if (old) bytes.set(old.bytes.subarray(0, size));
    for (const { start, end } of old?.reclaimable() ?? []) bytes.fill(0, start, end);
    // Fields in sequence leave zeros behind when they shrink, so that they can grow back.
    if (old && top.runs.length === 1) bytes.fill(0, top.length, old.stop);
    for (const hole of this.holes) bytes.set(bytesOf(hole, hole.start, hole.end), hole.start);
    if (old) this.protect(bytes, old);

    let covered = 0;
    let beneath: Stroke[] = [];
    for (const stroke of strokes) {
      const { start, end, piece, run } = stroke;
      const shared = Math.max(start, Math.min(end, covered));
      if (start > covered) top.holes.push(covered, start);
      if (start >= covered) beneath = [];
      else if (piece.isGap || beneath.some((other) => other.piece.isGap && other.end > start))
        this.writing.unsure = true;
      if (shared > start && !sameBytes(bytes.subarray(start, shared), bytesOf(stroke, start, shared))) {
        beneath = beneath.filter((other) => other.end > start);
        this.merge(bytes, stroke, shared, beneath);
      }
      if (end > shared) bytes.set(bytesOf(stroke, shared, end), shared);
      if (end > shared && run.opaque.length === 2 && isOpaque(stroke, shared) && isOpaque(stroke, end - 1))
        top.opaque.push(shared, end);
      // Many pointers may share one target, and without an edit only whether they agree matters.
      if (old || end > covered) beneath.push(stroke);
      if (beneath.length % 64 === 0) beneath = beneath.filter((other) => other.end > start);
      covered = Math.max(covered, end);
    }
    if (size > covered) top.holes.push(covered, size);
    top.bytes = bytes;
    return size;
  }

  /** In an edit, the bytes that no field held stay as they are. Fields in sequence may take over zeros. */
  private protect(bytes: Uint8Array, old: Leftover): void {
    const gaps = old.gaps();
    for (const { start, end } of gaps)
      if (start < bytes.length) bytes.set(old.bytes.subarray(start, Math.min(end, bytes.length)), start);
    const holes = this.holes.sort(byStart);
    for (const stroke of this.strokes) {
      const { piece } = stroke;
      if (piece.floating) continue;
      const damages = (at: number) => byteOf(stroke, at) !== bytes[at];
      const isInSequence = (at: number) =>
        this.top.runs.some(({ start, data }) => start <= at && at < start + data.length);
      const wasThere = (hole: Range, at: number) => this.origin(hole as Stroke, at) !== undefined;
      const at =
        firstWithin(gaps, stroke, (at) => damages(at) && (bytes[at] !== 0 || !isInSequence(at))) ??
        firstWithin(
          holes,
          stroke,
          (at, hole) => bytes[at] !== 0 && damages(at) && wasThere(hole, at) && !wasThere(stroke, at),
        );
      if (at === undefined) continue;
      const reason = `overlaps bytes at offset ${at} that no field holds, and would change them`;
      conflict(this.writing, [piece], piece.node, reason);
    }
  }

  /** Where in the input this byte's field had it, unless the field is new or has grown. */
  private origin({ piece, run: { segments } }: Stroke, at: number): number | undefined {
    const { old } = this;
    // A module of the first release does not say where the fields in sequence lay.
    if (old && piece === this.top && !segments.length)
      return piece.runs.length > 1 || piece.length === old.stop ? at : undefined;
    const segment = segments[lastStartingBy(segments, at - piece.at)];
    if (!old || segment?.buffer !== old.bytes.buffer || segment.grown) return undefined;
    const position = at - piece.at + segment.shift - old.bytes.byteOffset;
    return position >= 0 && position < old.bytes.length ? position : undefined;
  }

  /** A change shows through a field that had the same byte of the input, if one of the two is plain bytes. */
  private merge(bytes: Uint8Array, stroke: Stroke, end: number, beneath: Stroke[]): void {
    const { old, writing } = this;
    for (let at = stroke.start; at < end; at++) {
      const byte = byteOf(stroke, at);
      if (byte === bytes[at]) continue;
      const origin = this.origin(stroke, at);
      const isChanged = origin === undefined || old?.bytes[origin] !== byte;
      for (const other of beneath) {
        if (other.end <= at || byteOf(other, at) === byte || this.takesOver(other, stroke, at)) continue;
        if (this.takesOver(stroke, other, at)) {
          bytes[at] = byte;
          continue;
        }
        const [changed, yielding] = isChanged ? [stroke, other] : [other, stroke];
        const wasShared = origin !== undefined && origin === this.origin(other, at);
        const isKept = wasShared && old?.bytes[origin] === byteOf(yielding, at);
        if (!old || !isKept || !(isOpaque(stroke, at) || isOpaque(other, at))) {
          // Items that were copied whole do not say which of their bytes are padding or plain bytes.
          if (wasShared && writing.tracer?.keptItems) fail("layout", "overlaps items that were copied");
          this.clash(changed, yielding, at);
          return;
        }
        writing.tracer?.shared.add(old.bytes.buffer, old.bytes.byteOffset + origin, !isOpaque(yielding, at));
        writing.needsReader = true;
      }
      if (isChanged) bytes[at] = byte;
    }
  }

  /** Fields in sequence, and targets that reclaim room, may take the zeros of a gap that an edit left alone. */
  private takesOver({ piece }: Stroke, gap: Stroke, at: number): boolean {
    const isOldZero = byteOf(gap, at) === 0 && this.old?.bytes[at] === 0 && this.origin(gap, at) === at;
    return (piece === this.top || (piece.reclaims && piece.floating)) && gap.piece.isGap && isOldZero;
  }

  /** An edit moves the piece that grew or changed, or else the other, which then keeps its value. */
  private clash(changed: Stroke, other: Stroke, at: number): void {
    const grewInto = this.origin(changed, at) !== undefined && this.origin(other, at) === undefined;
    const [intruder, victim] = grewInto ? [other, changed] : [changed, other];
    // Neither a gap nor a part of a `bytes` field can be given more room by moving what it runs into.
    const isInside = victim.piece !== this.top && intruder.piece.at >= victim.start && isOpaque(victim, at);
    const isStuck = intruder.piece.isGap || (intruder.piece !== this.top && isInside);
    const pieces = isStuck ? [intruder.piece] : [intruder.piece, victim.piece];
    const [named, second] = intruder.piece.node ? [intruder, victim] : [victim, intruder];
    const path = second.piece.node?.path;
    const reason = `overlaps ${path ? `\`${path}\`` : "other data"} at offset ${at}, and their bytes differ`;
    conflict(this.writing, this.old ? pieces : [], named.piece.node, reason);
  }
}

/** The first position of `stroke` that lies in one of the sorted `ranges` and passes the test. */
function firstWithin(
  ranges: readonly Range[],
  stroke: Range,
  test: (at: number, range: Range) => boolean,
): number | undefined {
  for (let i = Math.max(0, lastStartingBy(ranges, stroke.start)); ranges[i]?.start < stroke.end; i++) {
    const end = Math.min(ranges[i].end, stroke.end);
    for (let at = Math.max(ranges[i].start, stroke.start); at < end; at++) if (test(at, ranges[i])) return at;
  }
  return undefined;
}
