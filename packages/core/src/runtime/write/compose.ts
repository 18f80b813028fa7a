/** Decides where the pieces of a space go. */
import type { Leftover } from "../read/space.ts";
import { Canvas } from "./canvas.ts";
import { nearestExpressible, settle } from "./cells.ts";
import { conflict, isMovable, isRelocated } from "./conflict.ts";
import type { Piece } from "./piece.ts";
import { lastStartingBy, type Range, rangeInBuffer } from "./provenance.ts";
import { openEndedNode, refuseOpenEnd } from "./regions.ts";
import { allowZeros, type Writing } from "./writing.ts";

/** Leaves the result in `top.bytes`, and returns its size. */
export function compose(writing: Writing, top: Piece, end: number, room: number | undefined, old?: Leftover): number {
  top.closeRun(end, false);
  return new Layout(writing, top, room, old).finish();
}

class Layout {
  private readonly canvas: Canvas;
  /** Where the space must end: at its fixed size, or with a field in sequence that reads to the end. */
  private readonly limit: number | undefined;
  private shifted: (Range & { shift: number })[] | undefined;

  constructor(
    private readonly writing: Writing,
    private readonly top: Piece,
    private readonly room: number | undefined,
    private readonly old: Leftover | undefined,
  ) {
    this.canvas = new Canvas(writing, top, old);
    this.limit = room ?? (top.openEnd < 0 ? undefined : top.openEnd);
  }

  finish(): number {
    const { canvas, top, room, writing } = this;
    this.placeWithFollowers(top, 0);
    canvas.size = Math.max(canvas.size, Math.min(this.keptSize(), this.sizeWithoutReclaimable()));
    for (const piece of top.targets) {
      const isFixed = piece.reclaims && !piece.placed && !piece.link && piece.anchor?.placed;
      const start = isFixed ? this.originOf(piece) + piece.offset : undefined;
      if (start !== undefined) canvas.freeRoom?.take({ start, end: start + piece.length });
    }
    // A target that reads to the end goes after the others, unless they are placed by it.
    const anchors = new Set(top.targets.map(({ anchor }) => anchor));
    const goesLast = (piece: Piece) => piece.floating && piece.openEnd >= 0 && !anchors.has(piece);
    for (const piece of [...top.targets.filter((each) => !goesLast(each)), ...top.targets.filter(goesLast)]) {
      if (piece.placed) continue;
      this.placeWithFollowers(piece, piece.floating ? this.float(piece) : this.givenPlace(piece));
    }
    if (room !== undefined && room > canvas.size && allowZeros(writing, room - canvas.size)) canvas.size = room;
    this.checkEnds();
    return canvas.finish();
  }

  /** An edit does not shorten a space by shortening a target, since an offset may count back from the end. */
  private keptSize(): number {
    const { old, top } = this;
    if (!old || [top, ...top.targets].some(({ openEnd }) => openEnd >= 0)) return 0;
    if (old.used < old.bytes.length) return old.bytes.length;
    return top.targets.reduce((size, piece) => {
      const end = piece.isGap || piece.reclaims || isRelocated(piece) ? 0 : (this.oldRange(piece)?.end ?? 0);
      return end > old.stop ? Math.max(size, end) : size;
    }, 0);
  }

  /** Targets with `reclaim` give back the end of the space. */
  private sizeWithoutReclaimable(): number {
    const ranges = this.old?.reclaimable().sort((a, b) => b.end - a.end) ?? [];
    return ranges.reduce(
      (size, { start, end }) => (end >= size ? Math.min(size, start) : size),
      this.old?.bytes.length ?? 0,
    );
  }

  private oldRange({ node }: Piece): Range | undefined {
    const { old } = this;
    const source = node?.old?.source as Uint8Array | undefined;
    if (!old || !node?.old || node.twin || source?.buffer !== old.bytes.buffer) return undefined;
    const { start, end } = rangeInBuffer(node.old);
    const range = { start: start - old.bytes.byteOffset, end: end - old.bytes.byteOffset };
    return range.start >= 0 && range.end <= old.bytes.length ? range : undefined;
  }

  private placeWithFollowers(first: Piece, at: number): void {
    const queue = [first];
    for (const piece of queue) {
      if (piece.top !== this.top) continue;
      piece.at = piece === first ? at : this.givenPlace(piece);
      piece.placed = true;
      this.canvas.add(piece);
      for (const follower of piece.followers) queue.push(follower);
    }
  }

  private originOf(piece: Piece): number {
    return (piece.anchor as Piece).positionIn(this.top) + piece.base;
  }

  /** Where its offset says, unless it lay within fields in sequence that have since shifted. */
  private givenPlace(piece: Piece): number {
    const origin = this.originOf(piece);
    const { link } = piece;
    const old = link && isMovable(piece) && link.cell.actual === undefined ? this.oldRange(piece) : undefined;
    const at = old && this.shiftedPlace(old);
    if (at === undefined || link?.invert(at - origin) === undefined) return origin + piece.offset;
    settle(link, at - origin);
    return at;
  }

  private shiftedPlace({ start, end }: Range): number | undefined {
    const { bytes } = this.old as Leftover;
    this.shifted ??= this.top.runs
      .flatMap((run) =>
        run.segments.flatMap((segment, index) => {
          const shift = segment.shift - bytes.byteOffset;
          const stop = run.segments[index + 1]?.start ?? run.start + run.data.length;
          return segment.buffer === bytes.buffer ? { start: segment.start + shift, end: stop + shift, shift } : [];
        }),
      )
      .sort((a, b) => a.start - b.start);
    const host = this.shifted[lastStartingBy(this.shifted, start)];
    return host?.shift && start < host.end && end <= host.end ? start - host.shift : undefined;
  }

  /** After everything else. Where the space cannot grow: in its free room, or where the same bytes already are. */
  private float(piece: Piece): number {
    const { canvas, limit } = this;
    const origin = this.originOf(piece);
    const { length } = piece;
    const expresses = (at: number) =>
      at >= origin && (at - origin) % piece.alignment === 0 && piece.link?.invert(at - origin) !== undefined;
    const usableFrom = (at: number) =>
      origin + nearestExpressible(piece.link, Math.max(0, at - origin), piece.alignment);
    const end = usableFrom(canvas.size);
    const reclaimed = piece.reclaims && piece.openEnd < 0 ? canvas.freeRoom?.find(length, usableFrom) : undefined;
    let at = Math.min(reclaimed ?? end, end);
    if (limit !== undefined && piece.openEnd >= 0 && at + length < limit) at = limit - length;
    else if (limit !== undefined && at + length > limit)
      at = canvas.findRoom(length, limit, expresses) ?? canvas.findCopy(piece, expresses) ?? at;
    settle(piece.link, at - origin);
    return at;
  }

  private checkEnds(): void {
    const { writing, top, canvas, limit, old } = this;
    const beyond = limit === undefined ? [] : top.targets.filter((piece) => piece.at + piece.length > limit);
    for (const piece of beyond) {
      const closer = this.room === undefined ? openEndedNode(top)?.path : undefined;
      const where = closer ? `after \`${closer}\`, which reads to the end` : `beyond the ${limit} bytes of its space`;
      conflict(writing, old ? [piece] : [], piece.node, `would lie ${where}`, "length");
    }
    if (beyond.length) return;
    for (const piece of [top, ...top.targets]) {
      if (piece.openEnd < 0 || piece.at + piece.openEnd === canvas.size) continue;
      if (old && isMovable(piece)) writing.moves.push(piece);
      refuseOpenEnd(writing, piece, canvas.size - piece.at);
    }
  }
}
