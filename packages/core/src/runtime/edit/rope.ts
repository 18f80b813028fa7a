/** Bytes of any length, held as ranges of an edit's input and bytes of their own. */
import { lastStartingBy, type Range } from "../write/provenance.ts";
import type { Pages } from "./pages.ts";

/** Its bytes are the first ones of `data`, or without that the input's, at their own position plus `shift`. */
export interface Strand extends Range {
  data: Uint8Array | undefined;
  shift: number;
}

/** A strand grows up to this size, and over a gap of this size. */
const MAX_GROWTH = 1_048_576;
const MAX_LEAP = 64;

export class Rope {
  /** In order. Between them lie zeros. */
  private strands: Strand[] = [];
  private latest: Strand | undefined;

  constructor(readonly input: Pages) {}

  static of(input: Pages): Rope {
    const rope = new Rope(input);
    rope.strands.push({ start: 0, end: input.size, data: undefined, shift: 0 });
    return rope;
  }

  byteAt(at: number): number {
    const strand = this.strandAt(at);
    if (!strand) return 0;
    return strand.data ? strand.data[at - strand.start] : this.input.byteAt(at + strand.shift);
  }

  setByte(at: number, byte: number): void {
    const strand = this.own(at, at + 1);
    (strand.data as Uint8Array)[at - strand.start] = byte;
  }

  /** Memory for these positions, which the caller fills at once. */
  room(start: number, end: number): Uint8Array {
    const strand = this.own(start, end);
    return (strand.data as Uint8Array).subarray(start - strand.start, end - strand.start);
  }

  copyInto(into: Uint8Array, start: number): void {
    let done = 0;
    for (const { start: from, end, data, shift } of this.between(start, start + into.length)) {
      if (from - start > done) into.fill(0, done, from - start);
      if (data) into.set(data, from - start);
      else this.input.copyInto(into.subarray(from - start, end - start), from + shift);
      done = end - start;
    }
    if (done < into.length) into.fill(0, done);
  }

  /** The strands, cut to fit. They share their data with this rope. */
  between(start: number, end: number): Strand[] {
    const { strands } = this;
    const found: Strand[] = [];
    for (let i = Math.max(0, lastStartingBy(strands, start)); i < strands.length && strands[i].start < end; i++) {
      const strand = strands[i];
      const [from, to] = [Math.max(start, strand.start), Math.min(end, strand.end)];
      const data = strand.data?.subarray(from - strand.start, to - strand.start);
      if (from < to) found.push({ start: from, end: to, data, shift: strand.shift });
    }
    return found;
  }

  /** Puts the bytes that `other` has from `start` to `end` at `at`. Ranges of the input stay ranges. */
  copyFrom(other: Rope, start: number, end: number, at: number): void {
    const by = at - start;
    const moved = other.between(start, end).map((strand) => ({
      start: strand.start + by,
      end: strand.end + by,
      data: strand.data?.slice(),
      shift: strand.shift - by,
    }));
    this.replace(at, end + by, moved);
  }

  private strandAt(at: number): Strand | undefined {
    const { latest } = this;
    if (latest && at >= latest.start && at < latest.end) return latest;
    const strand = this.strands[lastStartingBy(this.strands, at)];
    this.latest = strand && at < strand.end ? strand : undefined;
    return this.latest;
  }

  /** A strand with data that covers the range. What the range held may be lost. */
  private own(start: number, end: number): Strand {
    const last = this.strands.at(-1);
    if (last?.data && start >= last.start && start <= last.end + MAX_LEAP && end - last.start <= MAX_GROWTH) {
      if (end - last.start > last.data.length) {
        const grown = new Uint8Array(2 * (end - last.start));
        grown.set(last.data);
        last.data = grown;
      }
      last.end = Math.max(last.end, end);
      return last;
    }
    const holder = this.strandAt(start);
    if (holder?.data && end <= holder.end) return holder;
    const strand = { start, end, data: new Uint8Array(end - start), shift: 0 };
    this.replace(start, end, [strand]);
    return strand;
  }

  private replace(start: number, end: number, added: Strand[]): void {
    const { strands } = this;
    const first = Math.max(0, lastStartingBy(strands, start));
    const last = lastStartingBy(strands, end);
    const before = first < strands.length ? this.between(strands[first].start, start) : [];
    const after = last < 0 ? [] : this.between(end, strands[last].end);
    const following = strands.splice(first).slice(last + 1 - first);
    for (const part of [before, added, after, following]) for (const strand of part) strands.push(strand);
    this.latest = undefined;
  }
}
