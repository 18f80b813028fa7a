import { copyOf } from "../bytes.ts";
import type { Link } from "./cells.ts";
import type { WriteNode } from "./node.ts";
import { Output, reserve } from "./output.ts";
import { Provenance, type Segment } from "./provenance.ts";

/** Bytes written in sequence. The ranges are pairs of positions, in order. */
export interface Run {
  start: number;
  data: Uint8Array;
  /** Padding, which a target may lie over. */
  holes: number[];
  /** `bytes` fields, through which an edit of an overlapping field may show. */
  opaque: number[];
  segments: readonly Segment[];
}

/** A whole space, or the target of a pointer. */
export class Piece extends Output {
  runs: Run[] = [];
  runStart = 0;
  holes: number[] = [];
  opaque: number[] = [];
  /** The piece in which its offset's origin lies, and where. */
  anchor: Piece | undefined;
  base = 0;
  offset = 0;
  link: Link | undefined;
  /** The writer chooses where it goes. */
  floating = false;
  /** From the clauses `aligned` and `reclaim`. */
  alignment = 1;
  reclaims = false;
  /** It is one of the gaps of an `unclaimed` field. */
  isGap = false;
  /** Pieces whose place depends on this one's. */
  followers: Piece[] = [];
  /** Where it was put within `top`, the whole space that it belongs to. */
  at = 0;
  placed = false;
  top: Piece = this;
  node: WriteNode | undefined;
  /** For a whole space: its targets, its size once composed, and where it was then copied to. */
  targets: Piece[] = [];
  hasFloats = false;
  size = -1;
  host: { piece: Piece; at: number } | undefined;
  private traced: Provenance | undefined;

  constructor(bytes: Uint8Array = new Uint8Array(64)) {
    super(bytes);
  }

  /** Of the run that is being written. */
  get provenance(): Provenance {
    this.traced ??= new Provenance();
    return this.traced;
  }

  /** How far its runs reach. */
  get length(): number {
    return this.runs.reduce((most, run) => Math.max(most, run.start + run.data.length), 0);
  }

  /** A target only adds to its bytes, which makes it copy them first. `seek` makes a copy of its own. */
  override borrow(data: Uint8Array): boolean {
    if (this.top === this || this.runs.length) return false;
    this.bytes = data;
    return true;
  }

  closeRun(end: number, copy: boolean): void {
    const { runStart: start, holes, opaque } = this;
    const data = reserve(this, end).subarray(start, Math.max(end, start));
    this.runs.push({ start, data: copy ? copyOf(data) : data, holes, opaque, segments: this.traced?.segments ?? [] });
    this.holes = [];
    this.opaque = [];
    this.traced = undefined;
  }

  /** Ends the run at `from` and starts another at `to`. What lies between is not this piece's to write. */
  jump(from: number, to: number): number {
    this.closeRun(from, true);
    if (this.runs.length === 1) this.bytes = copyOf(this.bytes);
    this.runStart = to;
    reserve(this, to);
    return to;
  }

  positionIn(top: Piece): number {
    if (this === top) return 0;
    return this.top !== this
      ? this.at + this.top.positionIn(top)
      : this.host
        ? this.host.at + this.host.piece.positionIn(top)
        : 0;
  }

  /** Its bytes, with whatever other pieces put into its padding once they are all composed. */
  override between(start: number, end: number): Uint8Array {
    if (this.top !== this && this.top.size >= 0 && this.placed) return this.top.between(this.at + start, this.at + end);
    const { host } = this;
    return host ? host.piece.between(host.at + start, host.at + end) : super.between(start, end);
  }
}
