/** Reading back the result of an edit that copied items. */
import { sameBytes } from "../byte-arrays.ts";
import { farOf, rangeOf } from "../bytes.ts";
import {
  FastFirst,
  type ItemReader,
  type ItemSource,
  type OutlinedArray,
  type Outliner,
  patienceFor,
  type Surroundings,
} from "../read/outline.ts";
import { Tracer } from "../read/tracer.ts";
import { preview } from "../values/deferred.ts";
import { getField } from "../values/objects.ts";
import { isSurelySame } from "../values/same.ts";
import type { Draft } from "./draft.ts";

/** Swaps each item that reads as it was given for the given one, so that it is neither kept nor compared again. */
export class CopiedItemsTracer extends Tracer implements Outliner {
  protected readonly first = new FastFirst();

  constructor(
    bytes: Uint8Array,
    private readonly given: unknown,
    private readonly draft: Draft,
  ) {
    super(bytes, 0);
    this.letsGo = farOf(bytes) !== undefined;
  }

  outline(...array: OutlinedArray): ItemSource {
    const [, site, , , around, isSeen] = array;
    const { steps, source, data } = this.node;
    const given = steps.reduce(getField, this.given);
    const read = this.readerOf(array, given);
    if (isSeen === true) return { next: read };
    this.letsGo = true;
    const canPassOver = around && Array.isArray(given) && source === this.top.source && !data;
    let run = NO_RUN;
    const next = (start: number, index: number) => {
      if (canPassOver && index >= run.until) run = this.runAt(given, index, start, site, around);
      const other = getField(given, index);
      const end = run.endOf(start, index);
      if (end !== undefined) this.reading.end = end;
      if (end !== undefined) return other;
      const item = read(start, index);
      return isSurelySame(item, preview(other)) ? other : item;
    };
    return { next };
  }

  protected readerOf(array: OutlinedArray, _given: unknown): ItemReader {
    const [, , read, trace, , isSeen, nests] = array;
    if (nests !== "deeply" || isSeen === true) return read;
    const patience = patienceFor(array, this.top.source);
    return (start, index) => this.first.read(this.reading, read, trace, start, index, patience);
  }

  /** Items that the draft left alone, and whose bytes and surroundings are as in the input, need not be read. */
  private runAt(given: unknown[], index: number, start: number, site: number, around: Surroundings): Run {
    const run = this.draft.unchangedRun(given, index, site);
    const until = index + (run?.count ?? 1);
    const earlier = run?.outline.around;
    if (!run || !earlier || run.outline.references.size) return { ...NO_RUN, until };
    const { first, outline } = run;
    const shift = start - run.start;
    const seesAll = around.margin === Infinity;
    const end = seesAll ? earlier.end : run.end;
    const isLast = first + run.count === outline.items.length;
    const fits = seesAll ? isLast && end + shift === around.end : end + shift <= around.end;
    // A field that is absent may just not have been read yet.
    const isAsBefore = around.values.every((value, at) => value !== undefined && Object.is(value, earlier.values[at]));
    const result = this.top.source as Uint8Array;
    if (
      !fits ||
      !isAsBefore ||
      !sameBytes(rangeOf(result, start, end + shift), rangeOf(this.draft.input, run.start, end))
    )
      return { ...NO_RUN, until };
    const endOf = (itemStart: number, at: number) => {
      const itemEnd = outline.bounds[first + at - index + 1];
      const isInStep = itemStart === outline.bounds[first + at - index] + shift;
      return isInStep && (seesAll || itemEnd + around.margin <= end) ? itemEnd + shift : undefined;
    };
    return { until, endOf };
  }
}

interface Run {
  /** The index after it. */
  until: number;
  /** Where an item ends, if it is known to read as it did. */
  endOf(start: number, index: number): number | undefined;
}

const NO_RUN: Run = { until: 0, endOf: () => undefined };
