import type { UnchangedRun } from "../edit/draft.ts";
import type { Outline } from "../edit/outline.ts";
import { REFERENCE } from "../read/kept.ts";
import type { TraceNode } from "../read/tracer.ts";
import type { WriteNode } from "../write/node.ts";
import type { Piece } from "../write/piece.ts";

export interface Placement {
  node: WriteNode;
  piece: Piece;
  start: number;
  /** Unknown for padding, which then keeps its size. */
  end?: number;
}

/** Where one pass of an edit has put the fields of the input. */
export class Placements {
  private readonly places = new Map<TraceNode, Placement>();
  /** For the items that were kept without being traced: a node for each run of them, and which items those cover. */
  private readonly kept = new Map<Outline, { runs: TraceNode[]; isCovered: Uint8Array }>();
  /** The `follows offset` fields that were written. */
  readonly referrers = new Set<WriteNode>();
  /** The runs that were copied, of arrays with items that hold such fields. */
  copiedReferrers: UnchangedRun[] = [];

  clear(): void {
    this.copiedReferrers = [];
    this.places.clear();
    this.referrers.clear();
    this.kept.clear();
  }

  begin(node: WriteNode, piece: Piece, start: number): void {
    const { old } = node;
    if (old?.kept?.has(REFERENCE)) this.referrers.add(node);
    // Of a field that was copied, the first stands for the old one. A pointer begins twice.
    if (old && !node.twin && (this.places.get(old)?.node ?? node) === node)
      this.places.set(old, { node, piece, start });
  }

  end(node: WriteNode, piece: Piece, end: number): void {
    const place = node.old && this.places.get(node.old);
    if (place?.node === node && place.piece === piece) place.end ??= end;
  }

  keep(run: UnchangedRun, array: WriteNode, piece: Piece, at: number): void {
    const { outline, first, count } = run;
    if (outline.references.size) this.copiedReferrers.push(run);
    if (array.twin) return;
    const kept = this.kept.get(outline) ?? { runs: [], isCovered: new Uint8Array(outline.items.length) };
    this.kept.set(outline, kept);
    const shift = at - outline.bounds[first];
    const isPlaced = (index: number) =>
      kept.isCovered[index] || this.places.has(outline.traced.get(index) as TraceNode);
    for (let from = first, to = first; from < first + count; from = ++to) {
      while (to < first + count && !isPlaced(to)) to++;
      if (to === from) continue;
      const old = outline.untraced(from, to);
      kept.runs.push(old);
      kept.isCovered.fill(1, from, to);
      this.places.set(old, { node: array, piece, start: old.start + shift, end: old.end + shift });
    }
  }

  /** The nodes that stand for the outline's items in this pass, in no order. */
  itemsOf(outline: Outline): TraceNode[] {
    const { runs = [], isCovered } = this.kept.get(outline) ?? {};
    const nodes = runs.slice();
    for (let index = 0; index < outline.items.length; index++)
      if (!isCovered?.[index]) nodes.push(outline.traced.get(index) ?? outline.untraced(index, index + 1));
    return nodes;
  }

  of(old: TraceNode): Placement | undefined {
    return this.places.get(old);
  }
}
