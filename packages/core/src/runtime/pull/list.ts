import { type Reading, truncated } from "../read/reading.ts";
import type { PullNode, PullTracer } from "./tracer.ts";
import type { Window } from "./window.ts";

/** Thrown to stop reading once what was asked for is complete. `depth` steps of the path lead to `value`. */
export class Found {
  constructor(
    readonly value: unknown,
    readonly depth: number,
  ) {}
}

/** Generated: the fast reader of one item. It notes the item's end in the `Reading`. */
type BufferReader = (bytes: Uint8Array, start: number, end: number, index: number) => unknown;

/** Decides what becomes of an array's items: they are kept, handed out one by one, or dropped. */
export class List {
  readonly items: unknown[] = [];
  /** For items of one size: the indexes worth reading, and where the array ends. */
  first = 0;
  last = Number.POSITIVE_INFINITY;
  end: number | undefined;
  /** The item that is being handed out, and the position after it. */
  item: unknown;
  source: Window | undefined;
  position = 0;
  private count = 0;
  private readonly emits: boolean;
  /** The one index that the path goes through. */
  private readonly wanted: number | undefined;
  private drops: boolean;

  constructor(
    private readonly tracer: PullTracer,
    private readonly node: PullNode,
    /** Set if expressions need only so many of the latest items. */
    private readonly lookBack?: number,
  ) {
    const { target, range, attempts } = tracer;
    const onTheWay = node.matched >= 0 && node.matched < target.length;
    // An item cannot be taken back, as it would have to be if its `oneof` failed later.
    this.emits = range !== undefined && node.matched === target.length && attempts === 0;
    this.wanted = onTheWay ? Number(target[node.matched]) : undefined;
    this.drops = !node.needed && (this.emits || onTheWay || node.matched < 0);
    tracer.emitted ||= this.emits;
  }

  /** Returns where to start. */
  plan(start: number, regionEnd: number, stride: number, given: number | undefined): number {
    const { tracer, node, wanted } = this;
    const count = given ?? Math.ceil((regionEnd - start) / stride);
    if (!(node.source as Window).random || node.needed || tracer.attempts > 0) return start;
    const visited = tracer.itemsToVisit(start, stride, count);
    if (visited?.[0] === 0 && visited[1] >= count) return start;
    if (start + count * stride > regionEnd) truncated(count * stride, regionEnd - start);
    if (visited) [this.first, this.last] = visited;
    else if (this.emits) [this.first, this.last] = tracer.range as [number, number];
    else if (wanted !== undefined && wanted >= 0) [this.first, this.last] = [wanted, wanted + 1];
    else if (this.drops || count > tracer.maxItems) this.last = 0;
    this.drops ||= this.last === 0;
    this.first = Math.min(this.first, count);
    this.count = count;
    this.end = start + count * stride;
    return start + this.first * stride;
  }

  /** The item at `start`, if it and `margin` more bytes are in memory and it reads. Its end is then in `reading`. */
  readBuffered(
    read: BufferReader,
    reading: Reading,
    window: Window,
    start: number,
    regionEnd: number,
    index: number,
    margin: number,
  ): unknown {
    const { bytes, from, to, random } = window;
    // The item's bytes are views of the whole buffer, which suits only a caller who goes through every item.
    if (!this.emits || !this.drops || this.tracer.range?.[1] !== Number.POSITIVE_INFINITY || start < from)
      return undefined;
    const end = Math.min(regionEnd, to, random ? start + this.tracer.alwaysInline : to);
    const { work, late } = reading;
    reading.late = undefined;
    let item: unknown;
    try {
      item = read(bytes, start - from, end - from, index);
    } catch {
      // The pulling reader waits for the rest, or says what is wrong.
    }
    reading.end += from;
    const isSure = item !== undefined && !reading.late && (end === regionEnd || reading.end + margin <= end);
    reading.late = late;
    if (!isSure) reading.work = work;
    return isSure ? item : undefined;
  }

  /** Returns whether the item is to be handed out. */
  add(index: number, value: unknown, source: Window, position: number): boolean {
    const { tracer, node } = this;
    this.count = Math.max(this.count, index + 1);
    if (!this.drops || index === this.wanted) this.items[index] = value;
    if (!this.drops && !node.needed && index === tracer.maxItems && (tracer.top.source as Window).random) {
      this.drops = node.dropsItems = true;
      this.items.length = 0;
    }
    if (this.emits && this.lookBack && !(node.parent as PullNode).needed) delete this.items[index - this.lookBack];
    if (!this.emits || index < (tracer.range as number[])[0]) return false;
    if (index >= (tracer.range as number[])[1]) throw new Found(undefined, -1);
    this.item = value;
    this.source = source;
    this.position = position;
    return true;
  }

  finish(packed?: { from(items: unknown[]): unknown }): unknown {
    if (!this.drops) return packed ? packed.from(this.items) : this.items;
    if (this.wanted !== undefined) return new Sparse(this.count, this.items);
    return this.node.matched < 0 || this.emits ? undefined : this.tracer.arrayHandle(this.node.steps, this.count);
  }
}

/** An array on the way to what was asked for, with only the item that leads there. */
export class Sparse {
  constructor(
    readonly length: number,
    items: unknown[],
  ) {
    Object.assign(this, items);
  }
}
