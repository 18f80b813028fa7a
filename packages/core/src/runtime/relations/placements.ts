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
  /** The `follows offset` fields that were written. */
  readonly referrers = new Set<WriteNode>();

  clear(): void {
    this.places.clear();
    this.referrers.clear();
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

  of(old: TraceNode): Placement | undefined {
    return this.places.get(old);
  }
}
