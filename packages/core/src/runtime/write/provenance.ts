/** Where the bytes that an edit writes lay in its input. Fields were declared to overlap only if they shared those. */
import { sameBytes } from "../byte-arrays.ts";
import { farOf } from "../bytes.ts";
import type { TraceNode } from "../read/tracer.ts";
import type { WriteNode } from "./node.ts";

export interface Range {
  start: number;
  end: number;
}

/** Bytes from `start` on, which lay in `buffer` at their own position plus `shift`. Without a buffer they are new. */
export interface Segment {
  start: number;
  buffer: ArrayBufferLike | undefined;
  shift: number;
  /** They belong to a field that is larger than it was, so only its start is where it was. */
  grown: boolean;
}

/** Where a node that was read lies in its `ArrayBuffer`. */
export function rangeInBuffer({ source, start, end, endBit }: TraceNode): Range {
  const { byteOffset } = source as Uint8Array;
  return { start: byteOffset + start, end: byteOffset + end + (endBit ? 1 : 0) };
}

/** The index of the last item that starts at or before `position`, or -1. */
export function lastStartingBy(items: readonly { start: number }[], position: number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle].start <= position) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Follows one run of bytes as it is written. A segment ends only where the shift changes. */
export class Provenance {
  readonly segments: Segment[] = [];
  private latest: WriteNode | undefined;
  private latestStart = 0;
  private latestSource: Uint8Array | undefined;
  private latestShift = 0;

  begin(node: WriteNode, start: number): void {
    const old = node.twin ? undefined : node.old;
    const source = old?.source as Uint8Array | undefined;
    const shift = old ? old.start - start : 0;
    // Nearly every field is where the one before it suggests.
    if (source !== this.latestSource || shift !== this.latestShift || start < this.latestStart || !this.latest)
      this.add({ start, buffer: source?.buffer, shift: shift + (source?.byteOffset ?? 0), grown: false });
    this.latest = node;
    this.latestStart = start;
    this.latestSource = source;
    this.latestShift = shift;
  }

  /** The bytes of `source` from `from` on are put here as they are. */
  copy(source: Uint8Array | undefined, from: number, start: number): void {
    this.add({ start, buffer: source?.buffer, shift: source ? source.byteOffset + from - start : 0, grown: false });
    this.latest = undefined;
  }

  end(node: WriteNode, end: number): void {
    // The members of a struct or array have spoken for themselves.
    if (node !== this.latest || !node.old) return;
    const { old } = node;
    if (end - this.latestStart <= old.end - old.start + (old.endBit ? 1 : 0)) return;
    this.add({ ...(this.segments.at(-1) as Segment), start: this.latestStart, grown: true });
    this.latest = undefined;
  }

  private add(segment: Segment): void {
    const { segments } = this;
    while (segments.length && segments[segments.length - 1].start >= segment.start) segments.pop();
    const last = segments.at(-1);
    if (!last || last.buffer !== segment.buffer || last.shift !== segment.shift || last.grown || segment.grown)
      segments.push(segment);
  }
}

const BLOCK = 65_536;

/** The bytes of the input at which a change to one field showed through another. */
export class SharedBytes {
  /** By buffer and position: whether the field that gave way was more than plain bytes. */
  private readonly positions = new Map<ArrayBufferLike, Map<number, boolean>>();
  private readonly sorted = new Map<ArrayBufferLike, { start: number }[]>();
  private readonly reached = new Map<TraceNode, boolean>();

  get any(): boolean {
    return this.positions.size > 0;
  }

  add(buffer: ArrayBufferLike, position: number, intoStructure: boolean): void {
    const known = this.positions.get(buffer) ?? new Map<number, boolean>();
    this.positions.set(buffer, known.set(position, intoStructure || known.get(position) === true));
  }

  /** Whether `read` differs from `given` only at shared bytes that the caller left as they were in the node. */
  explain(given: Uint8Array, read: unknown, node: TraceNode): boolean {
    const { value: old, source, start, end } = node;
    if (!(read instanceof Uint8Array && old instanceof Uint8Array) || read.length !== given.length) return false;
    // A field of far bytes has a buffer of its own, so only its node says where it lay.
    const isFar = farOf(source as Uint8Array) !== undefined && end - start === old.length;
    const { buffer, byteOffset } = isFar ? (source as Uint8Array).subarray(start, end) : old;
    const shared = this.positions.get(buffer);
    for (let from = 0; from < given.length; from += BLOCK) {
      const [wanted, found] = [given, read].map((bytes) => bytes.subarray(from, from + BLOCK));
      const isExplained = (byte: number, i: number) =>
        byte === found[i] || (byte === old[from + i] && shared?.has(byteOffset + from + i));
      if (!sameBytes(wanted, found) && !wanted.every(isExplained)) return false;
    }
    return true;
  }

  /** Whether a change showed through a part of the node that is more than plain bytes. */
  reach(node: TraceNode): boolean {
    if (!this.any) return false;
    if (!this.reached.has(node))
      this.reached.set(node, this.hits(node) || (node.children ?? []).some((child) => this.reach(child)));
    return this.reached.get(node) === true;
  }

  private hits(node: TraceNode): boolean {
    const { buffer } = node.source as Uint8Array;
    if (!this.sorted.has(buffer)) {
      const firm = [...(this.positions.get(buffer) ?? [])].flatMap(([start, isFirm]) => (isFirm ? { start } : []));
      this.sorted.set(
        buffer,
        firm.sort((a, b) => a.start - b.start),
      );
    }
    const positions = this.sorted.get(buffer) ?? [];
    const { start, end } = rangeInBuffer(node);
    return positions[lastStartingBy(positions, end - 1)]?.start >= start;
  }
}
