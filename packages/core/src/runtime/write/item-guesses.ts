/**
 * The fast writer puts an item's guesses right as soon as the item is written, by writing just that again. Its cells
 * then need not be kept, and the whole needs no further pass for their sake.
 */
import { type Cell, settleCells } from "./cells.ts";
import type { Output } from "./output.ts";
import { Piece } from "./piece.ts";
import type { Doubt, Postponed, Writing } from "./writing.ts";

/** A chain of guesses that is longer than this is left to the passes over the whole. */
const MAX_TRIES = 4;

export class ItemGuesses {
  /** What waits for the end of a region. */
  readonly waiting: Postponed[] = [];
  /** Some cell gets its value only after the item. */
  isUnfinished = false;
  /** Counts the items, from 1. */
  serial = 0;
  private cells: Cell[] = [];
  private tries = 0;
  private outerCells: Cell[] = [];
  private outerOpened = 0;
  private doubt: Doubt | undefined;
  private measured = false;
  private late = 0;
  private zeros = 0;
  private decompressed = 0;
  private openEnd = -1;
  private holes = 0;
  private opaque = 0;

  constructor(
    private readonly writing: Writing,
    private readonly output: Output,
    /** The one that the array lies in, which is still open. */
    private readonly region: unknown,
    /** Nothing outside an item holds on to a cell of it that is not marked as offered. */
    private readonly reusesCells = false,
  ) {}

  begin(): void {
    const { writing, output } = this;
    this.outerCells = writing.cells;
    this.outerOpened = writing.opened;
    this.doubt = writing.doubt;
    this.measured = writing.measured;
    this.late = writing.late.length;
    this.zeros = writing.zeros;
    this.decompressed = writing.decompressed;
    this.openEnd = output.openEnd;
    this.holes = output instanceof Piece ? output.holes.length : 0;
    this.opaque = output instanceof Piece ? output.opaque.length : 0;
    this.tries = 0;
    this.serial++;
    if (!this.reusesCells) this.cells = [];
    writing.cells = this.cells;
    writing.item = this;
    this.startTry();
  }

  /** What to do about the item as it was just written. Unless it is "again", call `end`. */
  settle(): "right" | "again" | "unsettled" {
    const { writing } = this;
    for (const each of this.waiting) {
      if (each.region !== this.region) each.run();
      else writing.postponeToEnd(each);
    }
    if (this.isUnfinished || writing.measured || hasUnclaimedCell(writing)) return "unsettled";
    if (!settleCells(writing).length) return "right";
    return ++this.tries < MAX_TRIES ? "again" : "unsettled";
  }

  /** Forgets all that was written of the item, but for what its cells have learnt. */
  undo(): void {
    const { writing, output } = this;
    writing.doubt = this.doubt;
    shorten(writing.late, this.late);
    writing.zeros = this.zeros;
    writing.decompressed = this.decompressed;
    output.openEnd = this.openEnd;
    if (output instanceof Piece) {
      shorten(output.holes, this.holes);
      shorten(output.opaque, this.opaque);
    }
    this.startTry();
  }

  end(): void {
    const { writing } = this;
    writing.cells = this.outerCells;
    writing.opened = this.outerOpened;
    writing.measured = this.measured;
    writing.item = undefined;
  }

  /** Called by generated code before each item. */
  beforeItem(): void {
    const { writing } = this;
    if (writing.itemsAlone++ < writing.maxItemsAlone) this.begin();
  }

  /** Called by generated code after each item: whether to write it again. */
  afterItem(): boolean {
    const { writing } = this;
    if (writing.item !== this) return false;
    const verdict = this.settle();
    if (verdict !== "right") this.undo();
    if (verdict !== "again") this.end();
    // From this item on, in every pass, cells are kept: they are known by the order in which they are opened.
    if (verdict === "unsettled") writing.maxItemsAlone = writing.itemsAlone - 1;
    return verdict !== "right";
  }

  private startTry(): void {
    shorten(this.waiting, 0);
    this.isUnfinished = this.writing.measured = false;
    this.writing.opened = 0;
  }
}

/** Setting the length is slow even where that changes nothing. */
function shorten(list: unknown[], length: number): void {
  if (list.length > length) list.length = length;
}

/** Whether something after the item may yet derive one of its fields. */
function hasUnclaimedCell({ cells, opened }: Writing): boolean {
  for (let i = 0; i < opened; i++) if (cells[i].isOffered && !cells[i].used) return true;
  return false;
}

/** Nothing within another item, since each level of nesting would double the tries. */
export function guessesOfItems(
  writing: Writing,
  output: Output,
  region: unknown,
  reusesCells?: boolean,
): ItemGuesses | undefined {
  return writing.item ? undefined : new ItemGuesses(writing, output, region, reusesCells);
}
