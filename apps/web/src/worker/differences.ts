import type { Range } from "../protocol.ts";
import { overlapping } from "./ranges.ts";

/** Two versions of some bytes. They may be 100 MB long, so they are compared four bytes at a time. */
export class BytePair {
  private readonly was: DataView;
  private readonly now: DataView;
  private all: Range[] | undefined;

  constructor(before: Uint8Array, after: Uint8Array) {
    [this.was, this.now] = [before, after].map(
      ({ buffer, byteOffset, length }) => new DataView(buffer, byteOffset, length),
    );
  }

  /**
   * Where the range `now` differs from the range `was`, by default the whole of each. If only bytes were removed, the
   * answer is the empty range where they were.
   */
  differences(was = whole(this.was), now = whole(this.now)): Range[] {
    if (this.was.byteLength !== this.now.byteLength || was.offset !== now.offset || was.length !== now.length)
      return this.compare(was, now);
    // Where nothing has moved, one pass serves all fields.
    this.all ??= this.compare(whole(this.was), whole(this.now));
    const [start, end] = [now.offset, now.offset + now.length];
    if (start === end) return [];
    return overlapping(this.all, start, end).map((each) => ({
      start: Math.max(each.start, start),
      end: Math.min(each.end, end),
    }));
  }

  private compare(was: Extent, now: Extent): Range[] {
    // The span of a field that failed may reach past the end.
    const [oldLength, length] = [lengthWithin(this.was, was), lengthWithin(this.now, now)];
    const shift = was.offset - now.offset;
    const end = now.offset + length;
    let at = this.nextDifference(now.offset, now.offset + Math.min(oldLength, length), shift);
    if (oldLength !== length) {
      const limit = Math.max(at, at + length - oldLength);
      return [{ start: at, end: this.afterLastDifference(limit, end, shift + oldLength - length) }];
    }
    const ranges: Range[] = [];
    for (; at < end; at = this.nextDifference(at + 1, end, shift)) {
      const last = ranges.at(-1);
      if (last?.end === at) last.end++;
      else ranges.push({ start: at, end: at + 1 });
    }
    return ranges;
  }

  private nextDifference(start: number, end: number, shift: number): number {
    const { was, now } = this;
    let at = start;
    while (at + 4 <= end && now.getInt32(at, true) === was.getInt32(at + shift, true)) at += 4;
    while (at < end && now.getUint8(at) === was.getUint8(at + shift)) at++;
    return at;
  }

  private afterLastDifference(start: number, end: number, shift: number): number {
    const { was, now } = this;
    let at = end;
    while (at - 4 >= start && now.getInt32(at - 4, true) === was.getInt32(at - 4 + shift, true)) at -= 4;
    while (at > start && now.getUint8(at - 1) === was.getUint8(at - 1 + shift)) at--;
    return at;
  }
}

type Extent = { offset: number; length: number };

const whole = ({ byteLength }: DataView): Extent => ({ offset: 0, length: byteLength });
const lengthWithin = ({ byteLength }: DataView, { offset, length }: Extent) =>
  Math.max(0, Math.min(length, byteLength - offset));
