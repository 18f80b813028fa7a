/**
 * An unchanged item that cannot simply be copied is given to the fast writer. That counts only if it makes the very
 * bytes that the item had, but for its patched offsets, so nothing is lost. After that, an `=` in it may follow what has changed outside.
 */
import { sameBytes } from "../byte-arrays.ts";
import { farOf, rangeOf } from "../bytes.ts";
import { ItemGuesses } from "../write/item-guesses.ts";
import { Output } from "../write/output.ts";
import type { Piece } from "../write/piece.ts";
import { Writing } from "../write/writing.ts";
import type { UnchangedRun } from "./draft.ts";
import { putRun } from "./patched-items.ts";

/** Generated. The fast writer of one item, which returns its end and the item as expressions see it. */
export type ItemWriter = (writing: Writing, at: number, item: unknown, index: number) => Rewritten;

export interface Rewritten {
  end: number;
  resolved: unknown;
}

/** Up to this many bytes, a loop beats making views. */
const SHORT = 256;

function carryBudget(from: Writing, to: Writing): void {
  to.work = from.work;
  to.zeros = from.zeros;
  to.decompressed = from.decompressed;
}

export class ItemRewriter {
  private readonly writing: Writing;
  private readonly guesses: ItemGuesses;

  constructor(
    private readonly outer: Writing,
    private readonly piece: Piece,
    region: unknown,
    private readonly write: ItemWriter,
    private readonly mayFollow: boolean,
    reusesCells: boolean,
    private readonly input: Uint8Array,
  ) {
    this.writing = Object.assign(new Writing(outer.limits), {
      rewrites: true,
      tentative: true,
      measuring: false,
      unsure: true,
      readsBack: true,
    });
    this.guesses = new ItemGuesses(this.writing, piece, region, reusesCells);
  }

  /** Nothing if the item is left to the careful writer. */
  rewrite(at: number, item: unknown, index: number, old: UnchangedRun): Rewritten | undefined {
    const { writing, outer, guesses } = this;
    carryBudget(outer, writing);
    guesses.begin();
    let written: Rewritten | undefined;
    try {
      written = this.attempt(at, item, index, old);
    } catch {
      // The careful writer says what is wrong, or finds another way.
    }
    if (!written) guesses.undo();
    guesses.end();
    carryBudget(writing, outer);
    return written;
  }

  private attempt(at: number, item: unknown, index: number, old: UnchangedRun): Rewritten | undefined {
    const { writing, guesses } = this;
    // The first guesses are the values that the item has.
    let written = this.write(writing, at, item, index);
    if (written.end - at !== old.end - old.start || !this.isAsBefore(at, old)) return undefined;
    let verdict = guesses.settle();
    for (; verdict === "again" && this.mayFollow; verdict = guesses.settle()) {
      guesses.undo();
      written = this.write(writing, at, item, index);
    }
    return verdict === "right" && !writing.doubt && written.end - at === old.end - old.start ? written : undefined;
  }

  private isAsBefore(at: number, old: UnchangedRun): boolean {
    const { input, piece } = this;
    const { bytes } = piece;
    const { start, end, outline, first } = old;
    if (outline.references.has(first)) {
      const patched = new Output(new Uint8Array());
      putRun(patched, 0, old, input);
      return sameBytes(piece.between(at, at + end - start), patched.between(0, end - start));
    }
    if (end - start > SHORT || piece.host || piece.placed || farOf(bytes) || farOf(input))
      return sameBytes(piece.between(at, at + end - start), rangeOf(input, start, end));
    for (let from = start, to = at; from < end; from++, to++) if (input[from] !== bytes[to]) return false;
    return true;
  }
}
