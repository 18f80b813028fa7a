import { isZero } from "../bytes.ts";
import type { Leftover } from "../read/space.ts";
import { lastStartingBy, type Range } from "./provenance.ts";

/** The bytes of an edited space that a target with `reclaim` may move to. */
export class FreeRoom {
  private ranges: Range[] = [];

  /** What such targets held is free, and so is a gap that is zeros throughout. Zeros in any other are somebody's data. */
  constructor(old: Leftover, zeroGaps: Range[]) {
    const gaps = old.gaps().filter(({ start, end }) => isZero(old.bytes.subarray(start, end)));
    const beyond = { start: old.bytes.length, end: Number.POSITIVE_INFINITY };
    for (const { start, end } of [...gaps, ...zeroGaps, ...old.reclaimable(), beyond].sort(
      (a, b) => a.start - b.start,
    )) {
      const last = this.ranges.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else this.ranges.push({ start, end });
    }
  }

  take({ start, end }: Range): void {
    const { ranges } = this;
    const first = Math.max(0, lastStartingBy(ranges, start));
    const touched = ranges.slice(first, lastStartingBy(ranges, end - 1) + 1);
    const parts = touched.flatMap((range) => [
      { start: range.start, end: Math.min(range.end, start) },
      { start: Math.max(range.start, end), end: range.end },
    ]);
    ranges.splice(first, touched.length, ...parts.filter((part) => part.start < part.end));
  }

  /** The first place with room. `usableFrom` gives the first position, from another on, that the target can have. */
  find(length: number, usableFrom: (position: number) => number): number | undefined {
    for (const { start, end } of this.ranges) {
      const at = end - start >= length ? usableFrom(start) : end;
      if (at < end && at + length <= end) return at;
    }
    return undefined;
  }
}
