/** An array of an edit's input, in outline: an item is traced only if the edit turns out to need that. */
import { NO_REFERENCES, type NotedReference } from "../read/item-notes.ts";
import { Kept, REFERENCE } from "../read/kept.ts";
import {
  type ItemReader,
  type ItemSource,
  type OutlinedArray,
  patienceFor,
  type Surroundings,
} from "../read/outline.ts";
import { TraceNode } from "../read/tracer.ts";
import { forgetText } from "../text/utf8.ts";
import { keep, type Maker, StandIns } from "../values/deferred.ts";
import { equals } from "../values/equals.ts";
import { objectsIn } from "../values/objects.ts";
import { EarlierItems } from "./earlier-items.ts";
import type { OutlineTracer } from "./outline-tracer.ts";
import { objectsLeft } from "./snapshot.ts";

export interface OutlinedItem {
  outline: Outline;
  index: number;
}

const MANY_OBJECTS = 4096;
const FEW_SEARCHES = 4;

/** After an item of this size, loading a block for the next is seldom worth it. */
const LARGE_ITEM = 65_536;

export class Outline implements ItemSource, Maker {
  /** Where each item starts, and then where the last one ends. */
  readonly bounds: number[] = [];
  /** The items as the draft has them. They are the very objects that were read, so the caller may have changed them. */
  readonly drafted: object[] = [];
  readonly changed = new Set<number>();
  /** The items that the fast reader could not deal with. The draft gets copies. Those with references count as changed. */
  readonly tracedAtOnce = new Set<number>();
  /** By item, those that can be overwritten in a copy of it. */
  readonly references = new Map<number, readonly NotedReference[]>();
  /** Near the item that was last looked for. */
  cursor = 0;
  /** Where the snapshot has each item. In a large file it has only those that were looked at. */
  private readonly marks: number[] = [];
  readonly traced = new Map<number, TraceNode>();
  private holders: Map<object, number> | undefined;
  private standIns: StandIns | undefined;
  private lastGlance = -1;
  private searches = 0;
  /** The array as it was read. */
  readonly items: unknown[];
  readonly itemSite: number;
  readonly around: Surroundings | undefined;
  private readonly read: ItemReader;
  private readonly trace: ItemReader;
  private readonly isSeen: boolean;
  private readonly nests: boolean;
  private readonly patience: number;
  private readonly earlier: EarlierItems | undefined;
  /** Of the item that was read last. */
  private noted = NO_REFERENCES;

  constructor(
    private readonly tracer: OutlineTracer,
    readonly array: TraceNode,
    /** The nearest item around it that is one of an outline. */
    readonly outer: OutlinedItem | undefined,
    outlined: OutlinedArray,
  ) {
    const [items, itemSite, read, trace, around, isSeen, nests, show] = outlined;
    [this.items, this.itemSite, this.read, this.trace, this.around] = [items, itemSite, read, trace, around];
    [this.isSeen, this.nests] = [!!isSeen, !!nests];
    this.patience = patienceFor(outlined, array.source);
    this.earlier = show && new EarlierItems(items, show);
  }

  next(start: number, index: number): unknown {
    const { bounds, tracer } = this;
    const { reading, snapshot, fastFirst } = tracer;
    const item = fastFirst.read(reading, this.readAndNote, this.trace, start, index, this.patience) as object;
    bounds[index] = start;
    bounds[index + 1] = reading.end;
    // The array's own condition may yet look at this item, but no longer at the one before.
    if (this.drafted.length < index) this.defer(index - 1);
    if (fastFirst.traced) {
      this.tracedAtOnce.add(index);
      this.traced.set(index, this.array.children?.at(-1) as TraceNode);
    } else {
      if (this.noted.length) {
        this.references.set(index, this.noted);
        tracer.noteReferrer(this.array);
      } else if (tracer.block && !this.isSeen) return item;
      this.marks[index] = snapshot.take(item);
    }
    this.drafted.push(item);
    return item;
  }

  /** An item that is traced later is traced whole. One of many parts is traced at once, so that those are outlined. */
  private readonly readAndNote: ItemReader = (start, index) => {
    const { reading, notes } = this.tracer;
    notes.begin();
    reading.notes = notes;
    const item = this.readInTurn(start, index);
    if (this.nests && reading.end - start > MANY_OBJECTS) reading.wantsTracing ||= objectsLeft(item, MANY_OBJECTS) < 0;
    const noted = reading.wantsTracing ? undefined : notes.of(item);
    if (noted) this.noted = noted;
    else reading.wantsTracing = true;
    return item;
  };

  /** Just after the one before. In a large file, its bytes may then be those of a block. */
  private readInTurn(start: number, index: number): object {
    const { around } = this;
    const { block, reading } = this.tracer;
    const fromBlock = block && around && index > 0 && start - this.bounds[index - 1] < LARGE_ITEM;
    return ((fromBlock && block.read(this.read, reading, start, index, around)) || this.read(start, index)) as object;
  }

  finish(): void {
    if (this.drafted.length < this.items.length) this.defer(this.drafted.length);
  }

  /** An item of a large file is let go, and read again if it is looked at. */
  private defer(index: number): void {
    this.standIns ??= new StandIns(this);
    this.items[index] = this.drafted[index] = this.standIns.standIn(index);
  }

  make(index: number): object {
    return this.again(this.read, index) as object;
  }

  glance(index: number): object {
    const isInTurn = index === this.lastGlance + 1;
    this.lastGlance = index;
    // While the array is still being read, the block holds the bytes of its latest item.
    if (!isInTurn || this.drafted.length < this.items.length) return this.make(index);
    return this.again((start) => this.readInTurn(start, index), index) as object;
  }

  onFilled(index: number): void {
    this.marks[index] = this.tracer.snapshot.take(this.drafted[index]);
    if (this.holders) for (const object of this.objectsOf(index)) this.holders.set(object, index);
  }

  /** The items that the caller may have changed. A lower `turn` was read earlier. */
  suspects(hasChangedBytes: boolean): { outline: Outline; index: number; turn: number }[] {
    const found: ReturnType<Outline["suspects"]> = [];
    this.marks.forEach((mark, index) => {
      if (!hasChangedBytes && this.tracer.snapshot.isIntact(this.drafted[index], mark)) return;
      found.push({ outline: this, index, turn: mark < 0 ? -mark - 1 : mark });
    });
    return found;
  }

  /** If the item has changed, this puts what it was back into `items`. */
  examine(index: number): void {
    const item = this.make(index);
    if (equals(item, this.drafted[index])) return;
    this.changed.add(index);
    this.putBack(index, item);
  }

  /** For the items that were traced at once. Call this after those within them have been examined. */
  examineTraced(): void {
    for (const index of this.tracedAtOnce) {
      const holdsReferences = this.tracer.referrers.has(this.traced.get(index) as TraceNode);
      if (holdsReferences || !equals(this.items[index], this.drafted[index])) this.changed.add(index);
    }
  }

  private putBack(index: number, item: object): void {
    this.items[index] = item;
    this.earlier?.update(index);
  }

  atCursor(item: object): OutlinedItem | undefined {
    const { drafted, cursor } = this;
    const index = drafted[cursor] === item ? cursor : drafted[cursor + 1] === item ? cursor + 1 : 0;
    return drafted[index] === item ? { outline: this, index } : undefined;
  }

  /** The index of the item that has held this object of the draft from the start. */
  holderOf(object: object): number | undefined {
    keep(object);
    // Most edits ask for a few, which cost less than an index of all.
    if (!this.holders && this.searches++ < FEW_SEARCHES) {
      const index = this.marks.findIndex((mark, at) => mark !== undefined && this.objectsOf(at).includes(object));
      return index < 0 ? undefined : index;
    }
    if (!this.holders) {
      const holders = new Map<object, number>();
      this.marks.forEach((_, index) => {
        for (const each of this.objectsOf(index)) holders.set(each, index);
      });
      this.holders = holders;
    }
    return this.holders.get(object);
  }

  markChanged(index: number): void {
    if (this.changed.has(index)) return;
    this.changed.add(index);
    if (!this.tracedAtOnce.has(index)) this.putBack(index, this.make(index));
  }

  /** Traces an item. The first time, `onTraced` learns which object of the draft each of its objects stands for. */
  node(index: number, onTraced: (node: TraceNode, drafted: Map<unknown, unknown>) => void): TraceNode {
    const known = this.traced.get(index);
    if (known) return known;
    const { tracer, array } = this;
    tracer.node = array;
    const { children } = array;
    array.children = undefined;
    const objects = objectsIn(this.again(this.trace, index, true) as object);
    const [node] = array.children as unknown as TraceNode[];
    array.children = children;
    this.traced.set(index, node);
    const noted = this.references.get(index);
    if (noted) restoreBases(node, noted);
    const drafted = this.objectsOf(index);
    onTraced(node, new Map(objects.map((object, position) => [object, drafted[position]])));
    return node;
  }

  /** A node that says only where the items from `first` up to `until` lay. */
  untraced(first: number, until: number): TraceNode {
    const node = new TraceNode(this.array, first, this.itemSite, this.array.source, this.bounds[first], 0, false);
    node.end = this.bounds[until];
    return node;
  }

  /** The draft's objects within an item, as they were at first. */
  private objectsOf(index: number): object[] {
    const item = this.drafted[index];
    keep(item);
    return this.tracer.snapshot.objectsAt(item, this.marks[index]);
  }

  /** These bytes have read within the limits once. */
  private again(read: ItemReader, index: number, traces = false): unknown {
    const { tracer } = this;
    const { reading, outlining } = tracer;
    const { work, decompressed, bit, end, late, notes } = reading;
    tracer.outlining = false;
    Object.assign(reading, {
      work: Number.POSITIVE_INFINITY,
      decompressed: 0,
      bit: 0,
      late: undefined,
      notes: undefined,
    });
    forgetText();
    const item = this.asInTurn(index, () => read(this.bounds[index], index));
    // What waits for later fields includes noting what a `default` gave.
    if (traces) for (const check of reading.late ?? []) check();
    forgetText();
    Object.assign(reading, { work, decompressed, bit, end, late, notes });
    tracer.outlining = outlining;
    return item;
  }

  /** Runs `read` with this array, and those around it, as they were when the item was first read. */
  private asInTurn(index: number, read: () => unknown): unknown {
    const shown = this.earlier?.rewind(index);
    try {
      return this.outer ? this.outer.outline.asInTurn(this.outer.index, read) : read();
    } finally {
      this.earlier?.rewind(shown);
    }
  }
}

/** A base may depend on other items, whose references have followed since it was first read. */
function restoreBases(node: TraceNode, noted: readonly NotedReference[]): void {
  const first = noted.find(({ site, start }) => site === node.site && start === node.start);
  if (first) node.kept = new Kept(REFERENCE, { base: first.base, otherwise: undefined }, node.kept);
  for (const child of node.children ?? []) restoreBases(child, noted);
}
