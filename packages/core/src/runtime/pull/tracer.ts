import { rangeEnd, type SourceSpan } from "../builtins.ts";
import { type DecodeError, Fault } from "../errors.ts";
import type { Step } from "../path.ts";
import type { Space } from "../read/space.ts";
import { TraceNode, Tracer } from "../read/tracer.ts";
import { FileBytes } from "./handles.ts";
import { Found, List } from "./list.ts";
import type { Slot } from "./slot.ts";
import type { Pulling, Window } from "./window.ts";

/** Once this much is loaded for one result, all but the smallest byte fields are handles. */
const INLINE_BUDGET = 16_777_216;
const ALWAYS_INLINE = 256;

export class PullNode extends TraceNode {
  /** How many steps of the path lead here; more than all for what lies inside the target; -1 off the path. */
  matched = 0;
  /** An expression uses it, so none of it may be left out. */
  needed = false;
  dropsItems = false;
  /** Only a survey notes this. */
  declare slot?: Slot;
  declare list?: List;
}

/** What a reader of a file does beyond what a reader of a stream does. */
export interface FileAccess {
  maxBytes: number;
  maxItems: number;
  read(offset: number, length: number): Promise<Uint8Array>;
  arrayHandle(steps: Step[], length: number): unknown;
}

/** Follows a pulling reader towards one path, and tells it what it can pass over. */
export class PullTracer extends Tracer {
  declare node: PullNode;
  override letsGo = true;
  /** Thrown by a check whose bytes are not worth loading. */
  readonly skipped = new Fault("limit", "a check needs more bytes than `maxBytes`");
  /** Whether the reader may stop as soon as the target is complete. */
  stopsEarly = false;
  /** Whether the target's items were handed out one by one. */
  emitted = false;
  locating = false;
  inlined = 0;

  constructor(
    window: Window,
    start: number,
    readonly target: Step[],
    /** The items of the target to hand out. */
    readonly range?: [number, number],
    protected readonly file?: FileAccess,
  ) {
    super(window, start);
    this.node = Object.assign(this.top, { matched: -2, needed: false, dropsItems: false });
  }

  get maxItems(): number {
    return this.file?.maxItems ?? Number.POSITIVE_INFINITY;
  }

  /** No part of an item of up to this many bytes would be a handle. */
  get alwaysInline(): number {
    return Math.min(this.maxItems, this.file?.maxBytes ?? Number.POSITIVE_INFINITY, INLINE_BUDGET);
  }

  override enter(key: Step, site: number, source: unknown, start: number, bit: number, hidden = false): PullNode {
    const parent = this.node;
    const node = new PullNode(parent, key, site, source, start, bit, hidden);
    const { matched } = parent;
    if (matched !== -2) {
      const follows = matched >= this.target.length || (matched >= 0 && key === this.target[matched]);
      node.matched = follows && !parent.dropsItems ? matched + 1 : -1;
    }
    node.needed = parent.needed;
    this.node = node;
    return node;
  }

  override leave(value: unknown, end: number, bit: number): void {
    const { matched, parent } = this.node;
    if (matched > 0 && matched <= this.target.length && this.stopsEarly && !this.attempts)
      throw new Found(value, matched);
    if (matched >= 0 && this.readsAll) super.leave(value, end, bit);
    else this.node = parent as PullNode;
  }

  /** Only then is there a value so far. */
  private get readsAll(): boolean {
    return this.target.length === 0 && !this.range && this.file !== undefined;
  }

  override explain(fault: Fault): DecodeError {
    for (let node = this.node; this.readsAll && node.parent; node = node.parent as PullNode) {
      node.partial ??= node.list?.finish() as PullNode["partial"];
    }
    return super.explain(fault);
  }

  need(): void {
    this.node.needed = true;
  }

  /** The field is filled in only at the end. */
  defer(): void {
    if (this.node.matched >= 0) this.stopsEarly = false;
  }

  skips(): boolean {
    return this.file !== undefined && this.node.matched === -1 && !this.node.needed && !this.attempts;
  }

  /** Of a run of equal-sized items: the range of those that must be read, wanted or not. */
  itemsToVisit(_start: number, _stride: number, _count: number): [number, number] | undefined {
    return undefined;
  }

  /** A check or some items were passed over, which depend on the fields at these sites. */
  passOver(_dependencies: number[]): void {}

  list(lookBack?: number): List {
    this.node.list = new List(this, this.node, lookBack);
    return this.node.list;
  }

  arrayHandle(steps: Step[], length: number): unknown {
    return this.file?.arrayHandle(steps, length);
  }

  *bytes(window: Window, start: number, length: number): Pulling<Uint8Array | FileBytes> {
    const { file, node } = this;
    if (file && window.random) {
      const limit =
        node.matched < 0 || this.inlined > INLINE_BUDGET ? Math.min(ALWAYS_INLINE, file.maxBytes) : file.maxBytes;
      if (length > limit) return new FileBytes(start, length, file.read);
      this.inlined += length;
    }
    return yield* window.view(start, start + length);
  }

  /** An expression needs the bytes behind a handle. */
  *bytesOf(value: unknown, verifying: boolean): Pulling<unknown> {
    if (!(value instanceof FileBytes)) return value;
    return yield* this.load(this.top.source as Window, value.offset, value.offset + value.length, verifying);
  }

  *raw(first: SourceSpan<Window>, last: SourceSpan<Window>, verifying: boolean): Pulling<Uint8Array> {
    return yield* this.load(first.source, first.start, rangeEnd(first, last), verifying);
  }

  private *load(window: Window, start: number, end: number, verifying: boolean): Pulling<Uint8Array> {
    if (verifying && window.random && !this.verifies(start, end)) throw this.skipped;
    return yield* window.view(start, end);
  }

  protected verifies(start: number, end: number): boolean {
    return end - start <= (this.node.matched < 0 ? 1024 : Math.max(1024, this.file?.maxBytes ?? 0));
  }

  *sizeOf({ bytes, origin, end }: Space<Window>): Pulling<number> {
    return (yield* bytes.reach(Number.POSITIVE_INFINITY, end)) - origin;
  }

  *fillUnclaimed({ bytes, claims }: Space<Window>): Pulling<void> {
    const { node } = this;
    // Gaps are loaded like any wanted bytes, wherever their field stands.
    this.node = Object.assign(new PullNode(node, "", -1, bytes, 0, 0, true), { matched: this.target.length + 1 });
    for (const { gaps, origin, end } of claims?.wanted ?? []) {
      for (const gap of claims?.gaps(origin, end) ?? []) {
        gaps.push({
          offset: gap.start - origin,
          data: (yield* this.bytes(bytes, gap.start, gap.end - gap.start)) as Uint8Array,
        });
      }
    }
    this.node = node;
  }
}
