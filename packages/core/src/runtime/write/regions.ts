/** Padding, and the end of a sized region. */

import { concatBytes } from "../bytes.ts";
import { copyBits } from "../numbers/variable.ts";
import type { Leftover } from "../read/space.ts";
import type { WriteNode } from "./node.ts";
import { asBytes, type Output, put, reserve } from "./output.ts";
import { Piece } from "./piece.ts";
import { allowZeros, doubt, type Writing } from "./writing.ts";

/** Padding: zeros, or what an edit found there. Returns the end. */
export function fill(
  writing: Writing | undefined,
  output: Output,
  at: number,
  count: number,
  old?: Uint8Array,
): number {
  if (old?.length === count) put(output, at, old);
  else if (!allowZeros(writing, count)) return at;
  else reserve(output, at + count).fill(0, at, at + count);
  if (output instanceof Piece) output.holes.push(at, at + count);
  return at + count;
}

/** The field that ends at `at` is read to the end of its region, so nothing may follow it there. */
export function runsToEnd(writing: Writing | undefined, output: Output, at: number): void {
  if (output.openEnd >= 0) return;
  output.openEnd = at;
  if (!writing?.tracer) return;
  output.openEnds ??= [];
  output.openEnds.push({ at, node: writing.tracer.node });
}

export function openEndedNode({ openEnd, openEnds }: Output): WriteNode | undefined {
  return openEnds?.findLast(({ at }) => at === openEnd)?.node;
}

export function refuseOpenEnd(writing: Writing | undefined, output: Output, end: number): void {
  const extra = end - output.openEnd;
  const reason = `is read to the end of its region, so it would take in the ${extra} byte${extra === 1 ? "" : "s"} after it`;
  doubt(writing, "length", reason, openEndedNode(output));
}

/** Pads a sized field to its `room`, keeping the unread end that an edit found. Returns the end. */
export function closeRegion(
  writing: Writing | undefined,
  output: Output,
  start: number,
  end: number,
  room?: number,
  old?: Leftover,
): number {
  const length = end - start;
  if (output.openEnd >= 0) {
    const regionEnd = start + Math.max(length, room ?? 0);
    if (output.openEnd !== regionEnd) refuseOpenEnd(writing, output, regionEnd);
    return end;
  }
  // A `seek` led back out of the region, so the bytes from there to its end are not padding.
  if (length < 0 && old && output instanceof Piece) return output.jump(end, start + (room ?? old.bytes.length));
  if (room === undefined)
    return old && old.used !== old.length
      ? fill(writing, output, end, old.length - old.used, old.bytes.subarray(old.used))
      : end;
  if (length >= room) return end;
  const filled = fill(writing, output, end, room - length);
  const kept = Math.max(length, old?.used ?? room);
  if (old?.length === room && filled > end) put(output, start + kept, old.bytes.subarray(kept));
  return filled;
}

/** The unread end that `$raw` holds, placed after `used` bytes. */
export function leftoverFrom(raw: unknown, used: number): Leftover | undefined {
  if (raw === undefined) return undefined;
  return {
    bytes: concatBytes(new Uint8Array(used), asBytes(raw)),
    length: used + asBytes(raw).length,
    stop: used,
    used,
    gaps: () => [],
    reclaimable: () => [],
  };
}

/** A region of bits as an edit found it: `size` bits of `data`, after `skip`. */
interface OldBits {
  data: Uint8Array;
  skip: number;
  size: number;
}

/** Writes `used` bits of `data` at the bit `at`, and then the region's unread end. Returns how many bits that makes. */
export function putBits(
  writing: Writing,
  output: Output,
  at: number,
  data: Uint8Array,
  used: number,
  room: number | undefined,
  lsb: boolean,
  old?: OldBits,
  oldUsed = 0,
): number {
  const wanted = room ?? used + (old ? old.size - oldUsed : 0);
  const size = wanted > used && allowZeros(writing, (wanted - used) / 8) ? wanted : used;
  const bytes = copyBits(data, 0, reserve(output, Math.ceil((at + size) / 8)), at, used, lsb);
  // In a fixed size, the old bits stay where they were.
  const kept = old && (room === undefined || room === old.size) ? Math.min(size - used, old.size - oldUsed) : 0;
  copyBits(new Uint8Array(Math.ceil((size - used) / 8)), 0, bytes, at + used, size - used - kept, lsb);
  if (old) copyBits(old.data, old.skip + old.size - kept, bytes, at + size - kept, kept, lsb);
  return size;
}
