/** The value that an edit changes, and which part of the input each of its parts came from. */
import { farOf, view } from "../bytes.ts";
import type { Step } from "../path.ts";
import type { Sites } from "../read/inspect.ts";
import type { TraceNode } from "../read/tracer.ts";
import { clone } from "../values/clone.ts";
import { keep } from "../values/deferred.ts";
import { equalsExcept } from "../values/equals.ts";
import { isList, isObject, isRecord, isView } from "../values/objects.ts";
import { type Pairing, pairItems } from "../values/pairing.ts";
import type { WriteNode } from "../write/node.ts";
import type { Outline, OutlinedItem } from "./outline.ts";
import type { OutlineTracer } from "./outline-tracer.ts";

/** `count` items of `outline`, from `first` on. */
export interface UnchangedRun {
  outline: Outline;
  first: number;
  count: number;
  /** In the input. */
  start: number;
  end: number;
}

/** Up to this many items are searched for, which costs less than an index of all. */
const FEW_SEARCHES = 32;

export class Draft {
  readonly value: unknown;
  readonly isVerified: boolean;
  /** Whether an `=` that was wrong stays so, as long as nothing that it covers changes. */
  keepsWrongSums = true;
  /** Stands above the root of the tree that was read. */
  readonly top: TraceNode;
  /** From each object of the draft that a stored field holds to the node that it was copied from. */
  private readonly origins = new Map<unknown, TraceNode>();
  private readonly pairings = new Map<TraceNode, Map<unknown, Pairing>>();
  readonly outlines = new Map<TraceNode, Outline>();
  /** By the array that was read. */
  private readonly outlineOf: ReadonlyMap<unknown, Outline>;
  private outlinedItems: Map<unknown, OutlinedItem> | undefined;
  /** The outlines that items were last found in. Loops mostly go through one or two in order. */
  private latest: Outline | undefined;
  private previous: Outline | undefined;
  private searches = 0;

  /** The bytes that `reader` read are the draft's own, so its byte fields may be views of them. */
  constructor(
    reader: OutlineTracer,
    read: unknown,
    private readonly sites: Sites,
  ) {
    this.top = reader.top;
    this.outlineOf = reader.outlines;
    this.isVerified = reader.reading.verify;
    // The others lay in `oneof` alternatives that failed.
    for (const outline of reader.outlines.values())
      if (outline.array.value === outline.items) this.outlines.set(outline.array, outline);
    reader.finish();
    const nodes = storedObjects(this.top, sites);
    const { buffer } = reader.top.source as Uint8Array;
    const ready = (original: object): object | undefined => {
      if (original instanceof Uint8Array && (original.buffer === buffer || farOf(original)))
        return view(original, 0, original.length);
      const outline = reader.outlines.get(original);
      if (!outline) return undefined;
      for (const index of outline.tracedAtOnce) outline.drafted[index] = clone(outline.drafted[index], onCopy, ready);
      return outline.drafted.slice();
    };
    const onCopy = (copy: object, original: object) => {
      const node = nodes.get(original);
      if (node) this.origins.set(copy, node);
    };
    this.value = clone(read, onCopy, ready);
  }

  get input(): Uint8Array {
    return this.top.source as Uint8Array;
  }

  /** Call this once the caller is done. Until then, the value that was read shares items with the draft. */
  findChangedItems(hasChangedBytes: boolean): void {
    const suspects = [...this.outlines.values()].flatMap((outline) => outline.suspects(hasChangedBytes));
    // Reading an item again may look at earlier ones, which must by then be as they were.
    for (const { outline, index } of suspects.sort((a, b) => a.turn - b.turn)) outline.examine(index);
    for (const outline of this.outlines.values()) outline.examineTraced();
  }

  /** Whether it is an item of an outline that nothing has changed. */
  isUnchangedItem(item: unknown): boolean {
    const found = this.outlinedItem(item);
    return found !== undefined && !found.outline.changed.has(found.index);
  }

  /** Call this before changing an object of the draft after `findChangedItems`. */
  willChange(object: object): void {
    this.pairings.delete(this.origins.get(object) as TraceNode);
    if (!this.outlines.size) return;
    const origin = this.origins.get(object);
    const holder = origin ? undefined : this.holderOf(object);
    holder?.outline.markChanged(holder.index);
    for (let node = origin ?? holder?.outline.array; node?.parent; node = node.parent)
      this.outlines.get(node.parent)?.markChanged(node.key as number);
  }

  private holderOf(object: object): OutlinedItem | undefined {
    const item = this.outlinedItem(object);
    if (item) keep(object);
    for (const outline of item ? [] : this.outlines.values()) {
      const index = outline.holderOf(object);
      if (index !== undefined) return { outline, index };
    }
    return item;
  }

  /** What an object of the draft was read as. */
  earlier(object: object): unknown {
    const holder = this.origins.has(object) ? undefined : this.holderOf(object);
    if (holder) this.traced(holder.outline, holder.index);
    return this.origins.get(object)?.value;
  }

  /** For each item, which of those of an array that was read it stands for, or -1. */
  partnersOf(items: ArrayLike<unknown>, earlier: ArrayLike<unknown>): Int32Array {
    const drafted = this.outlineOf.get(earlier)?.drafted;
    if (drafted?.length === items.length && drafted.every((item, index) => item === items[index]))
      return new Int32Array(items.length).map((_, index) => index);
    const { partners, twins } = pairItems(earlier, items, (item) => this.earlierIndex(item, earlier));
    for (const index of twins) partners[index] = -1;
    return partners;
  }

  private earlierIndex(item: unknown, earlier: unknown): number | undefined {
    const origin = this.origins.get(item);
    if (origin) return origin.parent?.value === earlier ? (origin.key as number) : undefined;
    const found = this.outlinedItem(item);
    return found && found.outline.items === earlier ? found.index : undefined;
  }

  /** The items from `index` on that are unchanged and lay together, with their bytes. */
  unchangedRun(items: unknown[], index: number, site?: number, most = items.length): UnchangedRun | undefined {
    const found = this.outlinedItem(items[index]);
    if (!found || found.outline.itemSite !== (site ?? found.outline.itemSite)) return undefined;
    const { outline, index: first } = found;
    const { drafted, changed, bounds } = outline;
    let count = 0;
    while (
      count < most &&
      first + count < drafted.length &&
      items[index + count] === drafted[first + count] &&
      !changed.has(first + count)
    )
      count++;
    outline.cursor = first + count;
    if (!count) return undefined;
    return { outline, first, count, start: bounds[first], end: bounds[first + count] };
  }

  private outlinedItem(item: unknown): OutlinedItem | undefined {
    if (!this.outlines.size || !isObject(item)) return undefined;
    const found = this.latest?.atCursor(item) ?? this.previous?.atCursor(item) ?? this.lookUp(item);
    if (!found) return undefined;
    if (found.outline !== this.latest) [this.latest, this.previous] = [found.outline, this.latest];
    found.outline.cursor = found.index;
    return found;
  }

  private lookUp(item: object): OutlinedItem | undefined {
    if (!this.outlinedItems) {
      // Loops mostly start at the first item.
      const outline = this.outlines.size < 64 && [...this.outlines.values()].find(({ drafted }) => drafted[0] === item);
      if (outline) return { outline, index: 0 };
      if (this.searches++ < FEW_SEARCHES) return this.search(item);
      const all = new Map<unknown, OutlinedItem>();
      for (const outline of this.outlines.values())
        for (let index = 0; index < outline.drafted.length; index++)
          all.set(outline.drafted[index], { outline, index });
      this.outlinedItems = all;
    }
    return this.outlinedItems.get(item);
  }

  private search(item: object): OutlinedItem | undefined {
    for (const outline of this.outlines.values()) {
      const index = outline.drafted.indexOf(item);
      if (index >= 0) return { outline, index };
    }
    return undefined;
  }

  private traced(outline: Outline, index: number): TraceNode {
    return outline.node(index, (item, drafted) => {
      for (const [object, node] of storedObjects(item, this.sites))
        if (drafted.has(object)) this.origins.set(drafted.get(object), node);
    });
  }

  private originOf(value: unknown, mayBeOutlined: boolean): TraceNode | undefined {
    const origin = this.origins.get(value);
    const found = origin || !mayBeOutlined ? undefined : this.outlinedItem(value);
    return found ? this.traced(found.outline, found.index) : origin;
  }

  /** Tells a node what it was. One without a site is looked up by its name. */
  recognise(node: WriteNode): WriteNode {
    const { key, site, value } = node;
    const parent = node.parent as WriteNode;
    const isItem = typeof key === "number";
    const origin = isObject(value) && (isItem || !isView(value)) ? this.originOf(value, isItem) : undefined;
    node.twin = parent.twin;
    node.original = origin !== undefined;
    if (isItem) node.old = origin ?? this.earlierItem(node, parent, key);
    else node.old = origin?.site === site ? origin : earlierMember(parent, key, site);
    node.origin = origin ?? node.old;
    return node;
  }

  private earlierItem(
    node: WriteNode,
    { origin: array, value: items }: WriteNode,
    index: number,
  ): TraceNode | undefined {
    const outline = array && this.outlines.get(array);
    const children = array?.children;
    if (array && (outline || children) && isList(items)) {
      const childAt = (at: number) => (outline ? this.traced(outline, at) : children?.[at]);
      if (items === array.value) return childAt(index);
      const { partners, twins } = this.pairingOf(array, outline, items);
      node.twin ||= twins.has(index);
      if (partners[index] >= 0) return childAt(partners[index]);
    }
    const copied = this.copiedFrom(node.value);
    node.twin ||= copied !== undefined;
    return copied;
  }

  private pairingOf(array: TraceNode, outline: Outline | undefined, items: ArrayLike<unknown>): Pairing {
    const known = this.pairings.get(array) ?? new Map<unknown, Pairing>();
    if (!known.has(items)) {
      const earlier = outline?.items ?? (array.children ?? []).map(({ value }) => value);
      this.pairings.set(
        array,
        known.set(
          items,
          pairItems(earlier, items, (item) => this.earlierIndex(item, array.value)),
        ),
      );
    }
    return known.get(items) as Pairing;
  }

  /** The struct that `{ ...struct }` was made of, as the objects that it still holds show. */
  copiedFrom(value: unknown): TraceNode | undefined {
    if (!isRecord(value)) return undefined;
    for (const key of Object.keys(value)) {
      const origin = this.origins.get(value[key]);
      const owner = origin?.key === key ? origin.parent : undefined;
      if (owner && Object.keys(Object(owner.value)).every((name) => name === "$raw" || name in value)) return owner;
    }
    return undefined;
  }

  /** Whether a computed value is as it was read. Changes to stored structs that it merely names do not count. */
  isUntouched(given: unknown, old: unknown): boolean {
    return equalsExcept(given, old, (copy, original) => this.origins.get(copy)?.value === original);
  }
}

function earlierMember(parent: WriteNode, key: Step, site: number): TraceNode | undefined {
  const children = parent.origin?.children ?? [];
  // Members come in the order in which they were read, lazy ones aside.
  for (let tried = 0; tried < children.length; tried++) {
    const index = (parent.nextChild + tried) % children.length;
    if (site < 0 ? children[index].key !== key : children[index].site !== site) continue;
    parent.nextChild = index + 1;
    return children[index];
  }
  return undefined;
}

function storedObjects(top: TraceNode, sites: Sites): Map<unknown, TraceNode> {
  const nodes = new Map<unknown, TraceNode>();
  const stack = [top];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const role = sites[node.site]?.role;
    if (role === "computed" || role === "view" || role === "hidden") continue;
    if (isObject(node.value)) nodes.set(node.value, node);
    for (const child of node.children ?? []) if (typeof child.value === "object") stack.push(child);
  }
  return nodes;
}
