import { view } from "../bytes.ts";
import { fail } from "../errors.ts";

export interface Gap {
  offset: number;
  data: Uint8Array;
}

/** The bytes that offsets refer to. */
export class Space<Source = Uint8Array> {
  /** Where its cursor stopped. */
  stop: number;

  constructor(
    readonly bytes: Source,
    readonly origin: number,
    readonly end: number,
    readonly claims?: Claims,
  ) {
    this.stop = origin;
  }

  get size(): number {
    return this.end - this.origin;
  }

  get position(): number {
    return this.stop - this.origin;
  }

  locate(offset: number): number {
    if (offset > this.size) pastTheEnd(offset, this.size);
    return this.origin + offset;
  }
}

export function pastTheEnd(offset: number, size: number): never {
  fail("truncated", `the offset ${offset} is past the end (${size})`);
}

/** Which bytes of a space its fields cover. A cursor claims everything that it passes over. */
export class Claims {
  readonly ranges: { start: number; end: number }[] = [];
  /** The `unclaimed` fields, which are filled once the whole space is read. */
  readonly wanted: { gaps: Gap[]; origin: number; end: number; filled?: (gaps: Gap[]) => void }[] = [];

  /** Where the targets that have `reclaim` lie. Only a tracing reader notes this. */
  readonly reclaimable: { start: number; end: number }[] = [];

  constructor(public runStart: number) {}

  /** The cursor stops at `from` and goes on at `to`. */
  jump(from: number, to: number): void {
    if (from > this.runStart) this.ranges.push({ start: this.runStart, end: from });
    this.runStart = to;
  }

  /** Another cursor starts at `to`. Returns where to `jump` back to once it stops. */
  divert(to: number): number {
    const { runStart } = this;
    this.runStart = to;
    return runStart;
  }

  mark(): number[] {
    return [this.ranges.length, this.wanted.length, this.runStart, this.reclaimable.length];
  }

  rewind([ranges, wanted, runStart, reclaimable]: number[]): void {
    this.reclaimable.length = reclaimable;
    this.ranges.length = ranges;
    this.wanted.length = wanted;
    this.runStart = runStart;
  }

  /** The uncovered ranges from `start` to `end`. */
  gaps(start: number, end: number): { start: number; end: number }[] {
    const gaps = [];
    let covered = start;
    for (const range of [...this.ranges.sort((a, b) => a.start - b.start), { start: end, end }]) {
      if (Math.min(range.start, end) > covered) gaps.push({ start: covered, end: Math.min(range.start, end) });
      covered = Math.max(covered, range.end);
    }
    return gaps;
  }
}

export function fillUnclaimed({ bytes, claims }: Space): void {
  for (const { gaps, origin, end, filled } of claims?.wanted ?? []) {
    for (const gap of claims?.gaps(origin, end) ?? []) {
      gaps.push({ offset: gap.start - origin, data: view(bytes, gap.start, gap.end) });
    }
    filled?.(gaps);
  }
}

/** What an edit needs in order to keep the bytes of a region that no field holds. */
export interface Leftover {
  bytes: Uint8Array;
  length: number;
  /** Where the cursor stopped, and where the bytes that no field holds begin. */
  stop: number;
  used: number;
  /** For a space with pointers, unless an `unclaimed` field holds them. Known only once lazy fields are read. */
  gaps(): { start: number; end: number }[];
  reclaimable(): { start: number; end: number }[];
}

/** There is one for each sized field of an edit's input, so it makes nothing until it is asked. */
class Region implements Leftover {
  private known: Uint8Array | undefined;
  private readonly isHeld: boolean;

  constructor(
    private readonly source: Uint8Array,
    private readonly start: number,
    readonly stop: number,
    private readonly end: number,
    private readonly claims: Claims | undefined,
  ) {
    this.isHeld = claims !== undefined && claims.wanted.length > 0;
  }

  get bytes(): Uint8Array {
    const { source, start, end } = this;
    // Where there are pointers it matters which buffer these lie in, and a short view of far bytes is a copy.
    this.known ??= this.claims ? source.subarray(start, end) : view(source, start, end);
    return this.known;
  }

  get length(): number {
    return this.end - this.start;
  }

  get used(): number {
    return this.isHeld ? this.length : this.stop;
  }

  gaps(): Claims["ranges"] {
    return this.isHeld ? [] : this.shifted(this.claims?.gaps(this.start, this.end));
  }

  reclaimable(): Claims["ranges"] {
    return this.shifted(this.claims?.reclaimable);
  }

  private shifted(ranges: Claims["ranges"] = []): Claims["ranges"] {
    return ranges.map((range) => ({ start: range.start - this.start, end: range.end - this.start }));
  }
}

export function leftover(bytes: Uint8Array, start: number, stop: number, end: number, claims?: Claims): Leftover {
  return new Region(bytes, start, stop - start, end, claims);
}
