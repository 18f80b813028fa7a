/**
 * An unchanged item that cannot simply be copied is given to the fast writer. That counts only if it makes the very
 * bytes that the item had, so nothing is lost. After that, an `=` in it may follow what has changed outside.
 */
import { sameBytes } from "../byte-arrays.ts";
import { ItemGuesses } from "../write/item-guesses.ts";
import type { Piece } from "../write/piece.ts";
import { Writing } from "../write/writing.ts";

/** Generated. The fast writer of one item, which returns its end and the item as expressions see it. */
export type ItemWriter = (writing: Writing, at: number, item: unknown, index: number) => Rewritten;

export interface Rewritten {
  end: number;
  resolved: unknown;
}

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
  ) {
    this.writing = Object.assign(new Writing(outer.limits), { rewrites: true, tentative: true, measuring: false });
    this.guesses = new ItemGuesses(this.writing, piece, region);
  }

  /** Nothing if the item is left to the careful writer. */
  rewrite(at: number, item: unknown, index: number, old: Uint8Array): Rewritten | undefined {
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

  private attempt(at: number, item: unknown, index: number, old: Uint8Array): Rewritten | undefined {
    const { writing, guesses } = this;
    // The first guesses are the values that the item has.
    let written = this.write(writing, at, item, index);
    if (!sameBytes(this.piece.between(at, written.end), old)) return undefined;
    let verdict = guesses.settle();
    for (; verdict === "again" && this.mayFollow; verdict = guesses.settle()) {
      guesses.undo();
      written = this.write(writing, at, item, index);
    }
    return verdict === "right" && !writing.doubt && written.end - at === old.length ? written : undefined;
  }
}
