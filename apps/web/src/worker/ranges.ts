import type { Range } from "../protocol.ts";

/** The first position in `0..length` at which `test` holds, given that it holds from there on. */
function bisect(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Those of sorted, disjoint `ranges` that touch `start..end`. */
export function overlapping<T extends Range>(ranges: readonly T[], start: number, end: number): T[] {
  const first = bisect(ranges.length, (index) => ranges[index].end > start);
  const last = bisect(ranges.length, (index) => ranges[index].start >= end);
  return ranges.slice(first, last);
}

/** Sorted and disjoint, joining ranges that are at most `gap` apart. */
export function merged(ranges: readonly Range[], gap = 0): Range[] {
  const result: Range[] = [];
  for (const { start, end } of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (last && start - last.end <= gap) last.end = Math.max(last.end, end);
    else result.push({ start, end });
  }
  return result;
}
