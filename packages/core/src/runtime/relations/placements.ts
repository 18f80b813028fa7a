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
  /** The items that were kept without being traced, as stand-in nodes. */
  private readonly kept = new Map<Outline, TraceNode[]>();
  /** The `follows offset` fields that were written. */
  readonly referrers = new Set<WriteNode>();

  clear(): void {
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

  keep({ outline, first, count }: UnchangedRun, array: WriteNode, piece: Piece, at: number): void {
    const nodes = this.kept.get(outline) ?? [];
    this.kept.set(outline, nodes);
    const shift = at - outline.bounds[first];
    for (let index = first; index < first + count; index++) {
      const traced = outline.traced.get(index);
      if (nodes[index] || (traced && this.places.has(traced))) continue;
      const old = outline.untraced(index);
      nodes[index] = old;
      this.places.set(old, { node: array, piece, start: old.start + shift, end: old.end + shift });
    }
  }

  /** The node that stands for each item of the outline in this pass. */
  itemsOf(outline: Outline): TraceNode[] {
    const kept = this.kept.get(outline);
    return outline.items.map((_, index) => kept?.[index] ?? outline.traced.get(index) ?? outline.untraced(index));
  }

  of(old: TraceNode): Placement | undefined {
    return this.places.get(old);
  }
}
