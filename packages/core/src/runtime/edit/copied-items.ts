/** Reading back the result of an edit that copied items. */
import { sameBytes } from "../byte-arrays.ts";
import type { ItemSource, Outliner, Surroundings } from "../read/outline.ts";
import { Tracer } from "../read/tracer.ts";
import { preview } from "../values/deferred.ts";
import { getField } from "../values/objects.ts";
import { isSurelySame } from "../values/same.ts";
import type { Draft } from "./draft.ts";

/** Swaps each item that reads as it was given for the given one, so that it is neither kept nor compared again. */
export class CopiedItemsTracer extends Tracer implements Outliner {
  override letsGo = true;

  constructor(
    bytes: Uint8Array,
    private readonly given: unknown,
    private readonly draft: Draft,
  ) {
    super(bytes, 0);
  }

  outline(...[, site, read, , around, isSeen]: Parameters<Outliner["outline"]>): ItemSource {
    if (isSeen) return { next: read };
    const { steps, source, data } = this.node;
    const given = steps.reduce(getField, this.given);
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

  /** Items that the draft left alone, and whose bytes and surroundings are as in the input, need not be read. */
  private runAt(given: unknown[], index: number, start: number, site: number, around: Surroundings): Run {
    const run = this.draft.unchangedRun(given, index, site);
    const until = index + (run?.count ?? 1);
    const earlier = run?.outline.around?.values;
    if (!run || !earlier || start + run.bytes.length > around.end) return { ...NO_RUN, until };
    const { bytes, first, outline } = run;
    // A field that is absent may just not have been read yet.
    const isAsBefore = around.values.every((value, at) => value !== undefined && Object.is(value, earlier[at]));
    const copy = (this.top.source as Uint8Array).subarray(start, start + bytes.length);
    if (!isAsBefore || !sameBytes(copy, bytes)) return { ...NO_RUN, until };
    const shift = start - outline.bounds[first];
    const endOf = (itemStart: number, at: number) => {
      const end = outline.bounds[first + at - index + 1] + shift;
      const isInStep = itemStart === outline.bounds[first + at - index] + shift;
      return isInStep && end + around.margin <= start + bytes.length ? end : undefined;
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
