/** The input of an edit, with long arrays in outline: an item is traced only if the edit turns out to need that. */
import { TreeTracer } from "../read/inspect.ts";
import type { ItemReader, ItemSource, Outliner } from "../read/outline.ts";
import type { TraceNode } from "../read/tracer.ts";
import { forgetText } from "../text/utf8.ts";
import { equals } from "../values/equals.ts";

export class OutlineTracer extends TreeTracer implements Outliner {
  override editing = true;
  readonly outlines = new Map<unknown, Outline>();
  /** Within an item that is traced later, everything is traced. */
  outlining = true;

  outline(items: unknown[], itemSite: number, read: ItemReader, trace: ItemReader): Outline | undefined {
    // Only the input itself can be put back as it was, if the caller changes bytes in place.
    if (!this.outlining || this.node.data || this.node.source !== this.top.source) return undefined;
    const outline = new Outline(this, this.node, items, itemSite, read, trace);
    this.outlines.set(items, outline);
    return outline;
  }
}

/** Collects the objects of a value that has no cycle. The order is the same for the same bytes. */
function collectObjects(value: object, objects: object[]): void {
  objects.push(value);
  if (Array.isArray(value)) {
    for (const item of value) if (typeof item === "object" && !ArrayBuffer.isView(item)) collectObjects(item, objects);
    return;
  }
  for (const key in value) {
    const member = value[key as never] as object;
    if (typeof member === "object" && !ArrayBuffer.isView(member)) collectObjects(member, objects);
  }
}

export class Outline implements ItemSource {
  /** Where each item starts, and then where the last one ends. */
  readonly bounds: number[] = [];
  /** The items as the draft has them. They are the very objects that were read, so the caller may have changed them. */
  readonly drafted: unknown[] = [];
  readonly changed = new Set<number>();
  /** The draft's objects within the items, as they were at first, and where those of each item start. */
  private readonly objects: object[] = [];
  private readonly firstObjects: number[] = [];
  private readonly traced = new Map<number, TraceNode>();
  private holders: Map<object, number> | undefined;

  constructor(
    private readonly tracer: OutlineTracer,
    readonly array: TraceNode,
    /** The array as it was read. */
    readonly items: unknown[],
    readonly itemSite: number,
    private readonly read: ItemReader,
    private readonly trace: ItemReader,
  ) {}

  next(start: number, index: number): unknown {
    const item = this.read(start, index) as object;
    this.bounds[index] = start;
    this.bounds[index + 1] = this.tracer.reading.end;
    this.drafted.push(item);
    this.firstObjects.push(this.objects.length);
    collectObjects(item, this.objects);
    return item;
  }

  /** Finds the items that the caller changed, by reading each again, and puts what they were back into `items`. */
  findChanges(): void {
    const { drafted, bounds, items } = this;
    this.again(() => {
      for (let index = 0; index < drafted.length; index++) {
        const item = this.read(bounds[index], index);
        if (equals(item, drafted[index])) continue;
        this.changed.add(index);
        items[index] = item;
      }
    });
  }

  /** The index of the item that has held this object of the draft from the start. */
  holderOf(object: object): number | undefined {
    if (!this.holders) {
      this.holders = new Map();
      let index = 0;
      for (const [position, each] of this.objects.entries()) {
        if (position === this.firstObjects[index + 1]) index++;
        this.holders.set(each, index);
      }
    }
    return this.holders.get(object);
  }

  markChanged(index: number): void {
    if (this.changed.has(index)) return;
    this.changed.add(index);
    this.again(() => {
      this.items[index] = this.read(this.bounds[index], index);
    });
  }

  /** Traces an item. The first time, `onTraced` learns which object of the draft each of its objects stands for. */
  node(index: number, onTraced: (node: TraceNode, drafted: Map<unknown, unknown>) => void): TraceNode {
    const known = this.traced.get(index);
    if (known) return known;
    const { tracer, array } = this;
    tracer.node = array;
    array.children = undefined;
    const objects: object[] = [];
    this.again(() => collectObjects(this.trace(this.bounds[index], index) as object, objects));
    const [node] = array.children as unknown as TraceNode[];
    array.children = undefined;
    this.traced.set(index, node);
    const first = this.firstObjects[index];
    onTraced(node, new Map(objects.map((object, offset) => [object, this.objects[first + offset]])));
    return node;
  }

  /** These bytes have read within the limits once. */
  private again(read: () => void): void {
    const { tracer } = this;
    tracer.outlining = false;
    tracer.reading.work = Number.POSITIVE_INFINITY;
    tracer.reading.decompressed = 0;
    tracer.reading.bit = 0;
    forgetText();
    read();
    forgetText();
  }
}
