import { type Output, put } from "./output.ts";
import { Piece } from "./piece.ts";

/** Makes the bytes of a union of those of its members. Where they disagree, reading the result back decides. */
export class Overlay {
  disagreed = false;
  private readonly exact: Uint8Array[] = [];
  /** A NaN does not say what its bytes were, so members that hold floats give way. */
  private readonly inexact: Uint8Array[] = [];
  private readonly counts: number[];

  /** In an edit, `old` lies under the members that changed. */
  constructor(
    private readonly output: Output,
    readonly start: number,
    private readonly size: number,
    private readonly old?: Uint8Array,
  ) {
    this.counts = this.rangeLists.map(({ length }) => length);
  }

  private get rangeLists(): number[][] {
    return this.output instanceof Piece ? [this.output.holes, this.output.opaque] : [];
  }

  /** A member was just written. */
  take(end: number, holdsFloat: boolean): void {
    (holdsFloat ? this.inexact : this.exact).push(this.output.bytes.slice(this.start, end));
  }

  /** Returns the end. */
  finish(): number {
    const bytes = new Uint8Array(this.size);
    if (this.old?.length === this.size) bytes.set(this.old);
    let covered = 0;
    for (const member of [...this.inexact, ...this.exact]) {
      for (const [at, byte] of member.subarray(0, this.size).entries()) {
        this.disagreed ||= at < covered && bytes[at] !== byte;
        // A zero may be only one member's padding.
        if (at >= covered || byte !== 0) bytes[at] = byte;
      }
      covered = Math.max(covered, member.length);
    }
    // What is padding to one member is not to another.
    for (const [index, list] of this.rangeLists.entries()) list.length = this.counts[index];
    return put(this.output, this.start, bytes);
  }
}
