import { fail } from "../errors.ts";
import type { Step } from "../path.ts";
import { NOWHERE } from "../pull/survey.ts";
import { type FileAccess, type PullNode, PullTracer } from "../pull/tracer.ts";
import type { Pulling } from "../pull/window.ts";
import type { Sites } from "../read/inspect.ts";
import type { Tracer } from "../read/tracer.ts";
import type { ScanWindow } from "./window.ts";

/** The items that expressions refer to are kept, and memory must not grow with the input. */
const MAX_KEPT_ITEMS = 2 ** 20;
/** The field of a skeleton that belongs to the file only as far as no other hit starts in it. */
const SLACK = "slack";

/** `furthest` is the end of the last byte that the node's fields cover. */
type SpanNode = PullNode & { furthest?: number };

/** Follows a reader through all of a file, keeping nothing but how far its fields reach. */
export class SpanTracer extends PullTracer {
  declare node: SpanNode;
  slackEnd = 0;
  private keptItems = 0;

  constructor(
    private readonly window: ScanWindow,
    start: number,
    private readonly sites: Sites,
    /** In a format's own root, the name means nothing. */
    private readonly hasSlack: boolean,
    file: FileAccess,
  ) {
    super(window, start, NOWHERE, undefined, file);
  }

  /** Of a reading that succeeded. */
  get end(): number {
    return (this.top as SpanNode).furthest ?? this.top.start;
  }

  /** Of one that failed: the end of all before the failing item, if that is not the first of one of these arrays. */
  endBeforeFailureIn(lists: readonly string[]): number | undefined {
    if (!lists.length) return undefined;
    const path: SpanNode[] = [];
    for (let node: SpanNode = this.node; node.parent; node = node.parent as SpanNode) path.unshift(node);
    const [root, list, item] = path;
    if (!item?.key || !lists.includes(list.key as string)) return undefined;
    return Math.max(root.furthest ?? 0, list.furthest ?? 0);
  }

  get isAtUnusedBytes(): boolean {
    const { key, needed, site } = this.node;
    return key === "_" && !needed && this.sites[site]?.type === "bytes(..)";
  }

  override enter(key: Step, site: number, source: unknown, start: number, bit: number, hidden = false): PullNode {
    this.window.meter.spend(1);
    if (this.node.needed && typeof key === "number" && ++this.keptItems > MAX_KEPT_ITEMS)
      fail("limit", `more than ${MAX_KEPT_ITEMS} items would have to be kept in memory`);
    return super.enter(key, site, source, start, bit, hidden);
  }

  override leave(_value: unknown, end: number, bit: number): void {
    const { node } = this;
    const parent = node.parent as SpanNode;
    this.node = parent;
    if (node.source !== this.window) return;
    const ownEnd = node.end >= 0 ? node.end + Math.sign(node.endBit) : end + Math.sign(bit);
    // An empty field covers nothing, wherever it is said to be. A struct does not cover the slack that it ends with.
    const covers = ownEnd > node.start && !(node.furthest && ownEnd === this.slackEnd);
    const furthest = Math.max(node.furthest ?? 0, covers ? ownEnd : 0);
    this.window.meter.reach(furthest);
    if (this.sites[node.site]?.role === "view") return;
    if (node.key === SLACK && this.hasSlack) this.slackEnd = Math.max(this.slackEnd, furthest);
    else parent.furthest = Math.max(parent.furthest ?? 0, furthest);
  }

  override rewind(mark: ReturnType<Tracer["mark"]>): void {
    super.rewind(mark);
    this.node.furthest = undefined;
  }

  override skips(): boolean {
    return false;
  }

  override itemsToVisit(_start: number, _stride: number, count: number): [number, number] {
    return [0, count];
  }

  protected override verifies(): boolean {
    return true;
  }

  /** What no field claims is all that lies around the file. */
  override *fillUnclaimed(): Pulling<void> {}
}
