/** The result of an edit as ranges of the input to keep, and new bytes between them. */
import { sameBytes } from "../byte-arrays.ts";
import { farOf, view } from "../bytes.ts";
import type { PlanPart } from "../format.ts";
import { strandsOf } from "./far-bytes.ts";

/** Changes that are closer than this are one part. */
const LEAST_KEPT = 64;
const BLOCK = 65_536;

export function planOf(input: Uint8Array, result: Uint8Array): PlanPart[] {
  const plan = new Planner(input, result);
  for (const { start, end, data, shift } of strandsOf(result)) {
    if (data) continue;
    plan.rewrittenUpTo(start, shift);
    plan.keep(end - start, shift);
  }
  plan.rewrittenUpTo(result.length, input.length - result.length);
  return plan.parts;
}

/** A `shift` is what must be added to a position in the result to have that in the input. */
class Planner {
  readonly parts: PlanPart[] = [];
  private at = 0;
  private shift = 0;

  constructor(
    private readonly input: Uint8Array,
    private readonly result: Uint8Array,
  ) {}

  keep(length: number, shift: number): void {
    const last = this.parts.at(-1);
    const offset = this.at + shift;
    if (last && "offset" in last && last.offset + last.length === offset) last.length += length;
    else if (length) this.parts.push({ offset, length });
    this.at += length;
    this.shift = shift;
  }

  /** The writer wrote these bytes itself, but most are what the input has next to the ranges that are kept. */
  rewrittenUpTo(end: number, nextShift: number): void {
    const { shift } = this;
    this.keep(this.sameAfter(end, shift), shift);
    const tail = this.sameBefore(end, nextShift);
    while (this.at < end - tail) {
      this.add(shift === nextShift ? this.endOfChange(end - tail, shift) : end - tail);
      this.keep(this.sameAfter(end - tail, shift), shift);
    }
    this.keep(tail, nextShift);
  }

  private add(end: number): void {
    const { result, at } = this;
    this.parts.push(farOf(result)?.load(at, end) ?? result.slice(at, end));
    this.at = end;
  }

  /** Both versions of a block of the result. The input's is shorter where it would lie outside. */
  private blocks(start: number, end: number, shift: number): Uint8Array[] {
    const load = (bytes: Uint8Array, ...range: number[]) => {
      const [from, to] = range.map((position) => Math.max(0, Math.min(position, bytes.length)));
      return farOf(bytes)?.load(from, to) ?? view(bytes, from, to);
    };
    return [load(this.result, start, end), load(this.input, start + shift, end + shift)];
  }

  private sameAfter(end: number, shift: number): number {
    for (let start = this.at; start < end; start += BLOCK) {
      const [now, was] = this.blocks(start, Math.min(end, start + BLOCK), shift);
      if (!sameBytes(now, was)) return start - this.at + now.findIndex((byte, i) => byte !== was[i]);
    }
    return end - this.at;
  }

  private sameBefore(end: number, shift: number): number {
    for (let stop = end; stop > this.at; stop -= BLOCK) {
      const [now, was] = this.blocks(Math.max(this.at, stop - BLOCK), stop, shift);
      const lacking = now.length - was.length;
      if (!sameBytes(now, was))
        return end - stop + now.length - 1 - now.findLastIndex((byte, i) => byte !== was[i - lacking]);
    }
    return end - this.at;
  }

  private endOfChange(end: number, shift: number): number {
    let same = 0;
    for (let start = this.at; start < end; start += 4096) {
      const [now, was] = this.blocks(start, Math.min(end, start + 4096), shift);
      for (let i = 0; i < now.length; i++) {
        same = now[i] === was[i] ? same + 1 : 0;
        if (same === LEAST_KEPT) return start + i + 1 - same;
      }
    }
    return end;
  }
}
