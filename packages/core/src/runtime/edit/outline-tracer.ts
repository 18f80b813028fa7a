/** Follows the reading of an edit's input. It keeps every node, but takes long arrays in outline. */
import { farOf } from "../bytes.ts";
import type { Sites } from "../read/inspect.ts";
import { ItemNotes } from "../read/item-notes.ts";
import { REFERENCE } from "../read/kept.ts";
import { FastFirst, type ItemSource, type OutlinedArray, type Outliner } from "../read/outline.ts";
import type { TraceNode } from "../read/tracer.ts";
import { TreeTracer } from "../read/tree-tracer.ts";
import { ItemBlock } from "./far-items.ts";
import { Outline, type OutlinedItem } from "./outline.ts";
import { Snapshot } from "./snapshot.ts";

export class OutlineTracer extends TreeTracer implements Outliner {
  override editing = true;
  readonly outlines = new Map<unknown, Outline>();
  /** By the array's node. An earlier one there lay in an alternative that failed. */
  private readonly latestAt = new Map<TraceNode, Outline>();
  /** Within an item that is traced later, everything is traced. */
  outlining = true;
  readonly snapshot: Snapshot;
  readonly fastFirst = new FastFirst();
  readonly notes: ItemNotes;
  /** The nodes that hold `follows offset` fields, at any depth. */
  readonly referrers = new Set<TraceNode>();
  /** Only where the input is not in memory. */
  readonly block: ItemBlock | undefined;

  constructor(
    input: Uint8Array,
    start: number,
    private readonly sites: Sites,
  ) {
    super(input, start);
    const far = farOf(input);
    this.letsGo = far !== undefined;
    this.snapshot = new Snapshot(input.buffer);
    this.notes = new ItemNotes(input);
    this.block = far && new ItemBlock(far);
  }

  /** Call this once all is read. */
  finish(): void {
    for (const outline of this.outlines.values()) outline.finish();
    this.reading.late = this.reading.notes = undefined;
    if (!this.outlines.size) this.reading.scopes = this.reading.lazies = undefined;
  }

  override leave(value: unknown, end: number, bit: number): void {
    const { node } = this;
    super.leave(value, end, bit);
    if (!node.children) return;
    // Nothing is written from a hidden view, nor compared with it. Other lists are cut to size.
    node.children = this.isHiddenView(node) ? undefined : node.children.slice();
  }

  override keep(site: number | string, spelling: unknown, node = this.node): void {
    if (site === REFERENCE) this.noteReferrer(node);
    super.keep(site, spelling, node);
  }

  noteReferrer(node: TraceNode | undefined): void {
    for (let each = node; each && !this.referrers.has(each); each = each.parent) this.referrers.add(each);
  }

  private itemAround(node: TraceNode): OutlinedItem | undefined {
    for (let item = node; item.parent; item = item.parent) {
      const outline = typeof item.key === "number" ? this.latestAt.get(item.parent) : undefined;
      if (outline) return { outline, index: item.key as number };
    }
    return undefined;
  }

  private isHiddenView({ hidden, site }: TraceNode): boolean {
    return hidden && this.sites[site]?.role === "view";
  }

  outline(...array: OutlinedArray): ItemSource | undefined {
    const [items, , read] = array;
    for (let node: TraceNode | undefined = this.node; node; node = node.parent)
      if (this.isHiddenView(node)) return { next: read };
    // Only the input itself can be put back as it was, if the caller changes bytes in place.
    if (!this.outlining || this.node.data || this.node.source !== this.top.source) return undefined;
    const outline = new Outline(this, this.node, this.itemAround(this.node), array);
    this.latestAt.set(this.node, outline);
    this.outlines.set(items, outline);
    return outline;
  }
}
