/** Values that are written before they are known, and the way from a size or offset back to them. */
import { copyOf } from "../bytes.ts";
import { Fault } from "../errors.ts";
import { add, divide, type Integer, modulo, multiply, narrow, subtract, toInteger } from "../numbers/integers.ts";
import { equals } from "../values/equals.ts";
import type { WriteNode } from "./node.ts";
import type { Piece } from "./piece.ts";
import type { Doubt, Writing } from "./writing.ts";

/** Leads from the value of an expression to the value of the one field that it was derived from. */
export interface Link {
  readonly cell: Cell;
  /** Several values of the field give the same result. */
  readonly loose: boolean;
  invert(value: Integer): Integer | undefined;
  /** Set where the value is spread over several cells. */
  spread?(value: Integer): void;
}

export class Cell implements Link {
  readonly loose = false;
  /** What this pass writes. */
  guess: unknown;
  given: unknown;
  /** What it was opened with, and its place among the cells of this pass. */
  asked: unknown;
  order = 0;
  /** The serial number of the item that it is for, if that has cells of its own. The next item may take it over. */
  item = 0;
  /** What this pass found. */
  actual: unknown;
  actualIsLoose = false;
  /** Its `default`. */
  fallback: unknown;
  /** Something tried to derive it. */
  used = false;
  /** Other structs can reach it to derive it. */
  isOffered = false;
  /** It is an offset that is up to the writer. */
  floats = false;
  /** The first target that it points to. */
  leader: Piece | undefined;
  node: WriteNode | undefined;

  constructor(
    readonly site: number,
    readonly min?: Integer,
    readonly max?: Integer,
  ) {}

  get cell(): Cell {
    return this;
  }

  invert(value: Integer): Integer {
    return value;
  }
}

/** An integer has bounds, and its guess is always within them. Any other guess starts as the given value. */
export function openCell(writing: Writing, site: number, given: unknown, min?: Integer, max?: Integer): Cell {
  const lane = writing.item ? undefined : writing.lanes?.of(site, writing);
  let cell = lane ? lane.cells[lane.used] : writing.cells[writing.opened];
  const isOfField = cell !== undefined && cell.site === site;
  const item = writing.item?.serial ?? 0;
  // An integer that is given otherwise than in the last pass is most likely another field's.
  if (!isOfField || cell.item !== item || (min !== undefined && cell.asked !== given)) {
    if (!isOfField || cell.item === item || cell.isOffered) cell = new Cell(site, min, max);
    cell.item = item;
    cell.guess = min === undefined ? given : firstGuess(given, min, max as Integer);
  }
  if (lane) lane.cells[lane.used++] = cell;
  cell.order = writing.opened++;
  writing.cells[cell.order] = cell;
  writing.tentative = true;
  cell.given = cell.asked = given;
  cell.actual = cell.fallback = cell.leader = undefined;
  cell.used = cell.floats = false;
  cell.node = writing.tracer?.node;
  return cell;
}

function firstGuess(given: unknown, min: Integer, max: Integer): Integer {
  const number = narrow(given) as Integer;
  return (typeof number === "bigint" || Number.isSafeInteger(number)) && number >= min && number <= max ? number : 0;
}

/** For a cell whose value has been worked out before it is needed, so that what depends on it takes no further pass. */
export function bestGuess(cell: Cell, replace: boolean): unknown {
  const value = cell.actual ?? cell.given ?? cell.fallback;
  const number = narrow(value) as Integer;
  const isWhole = typeof number === "bigint" || Number.isSafeInteger(number);
  const fits = cell.min === undefined || (isWhole && number >= cell.min && number <= (cell.max as Integer));
  if (value === undefined || !fits) return cell.guess;
  const best = cell.min === undefined ? detached(value) : number;
  if (replace) cell.guess = best;
  return best;
}

/** Bytes may be a view of the output, which the next pass overwrites. */
function detached(value: unknown): unknown {
  return value instanceof Uint8Array ? copyOf(value) : value;
}

/** How far on a target may be put so that its field can express the offset, as in `sector * 2048`. */
const MAX_ALIGNMENT = 65_536;

export function nearestExpressible(link: Link | undefined, least: number, alignment = 1): number {
  let offset = Math.ceil(least / alignment) * alignment;
  while (link?.invert(offset) === undefined && offset < least + MAX_ALIGNMENT) offset += alignment;
  return offset;
}

export function settle(link: Link | undefined, value: Integer): void {
  link?.spread?.(value);
  if (!link || link.spread) return;
  const { cell, loose } = link;
  cell.used = true;
  // A second user only checks, and complains if it disagrees.
  if (cell.actual !== undefined && (loose || !cell.actualIsLoose)) return;
  cell.actual = link.invert(value);
  cell.actualIsLoose = loose;
}

/** `current` is the operand that `inner` leads to, as this pass has it. */
export function linkThrough(
  inner: Link | undefined,
  step: string,
  operand: Integer,
  current?: Integer,
): Link | undefined {
  if (!inner) return undefined;
  const invert = (value: Integer) => {
    const undone = undo(step, value, operand, current ?? 0);
    return undone === undefined ? undefined : inner.invert(undone);
  };
  const spread = (value: Integer) => {
    const undone = undo(step, value, operand, current ?? 0);
    if (undone !== undefined) inner.spread?.(undone);
  };
  return { cell: inner.cell, loose: inner.loose || step === "over", invert, spread: inner.spread && spread };
}

/** `low` takes what is left after dividing by `unit`, and `high` the rest. */
export function splitLink(high: Link | undefined, low: Link | undefined, unit: Integer): Link | undefined {
  const spread = (value: Integer) => {
    settle(high, subtract(value, modulo(value, unit)));
    settle(low, modulo(value, unit));
  };
  return high && low && { cell: high.cell, loose: false, invert: () => undefined, spread };
}

function undo(step: string, value: Integer, operand: Integer, current: Integer): Integer | undefined {
  if (step === "plus") return subtract(value, operand);
  if (step === "minus") return add(value, operand);
  if (step === "from") return subtract(operand, value);
  if (step === "over") return divide(current, operand) === value ? current : multiply(value, operand);
  const quotient = modulo(value, operand) === 0 ? divide(value, operand) : undefined;
  if (step === "times" || quotient === undefined) return quotient;
  const doublings = Math.log2(Number(quotient));
  return Number.isInteger(doublings) ? doublings : undefined;
}

/** Turns what this pass found into the next one's guesses. Returns the cells whose guess was wrong. */
export function settleCells(writing: Writing): readonly Cell[] {
  let wrong: Cell[] | undefined;
  let first: Doubt | undefined;
  for (let i = 0; i < writing.opened; i++) {
    const cell = writing.cells[i];
    // What would have given it its value may have been cut short.
    if (writing.abandoned.length && cell.actual === undefined && cell.fallback === undefined) continue;
    let value = cell.actual ?? cell.given ?? cell.fallback;
    if (value === cell.guess || (value === undefined && cell.used)) continue;
    try {
      if (cell.min !== undefined) value = toInteger(value, cell.min, cell.max as Integer);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const problem = { fault: error, node: cell.node };
      first ??= problem;
      writing.doubts.push(problem);
      continue;
    }
    if (!equals(value, cell.guess)) {
      wrong ??= [];
      wrong.push(cell);
    }
    cell.guess = detached(value);
  }
  // A field that cannot hold its value is the cause of whatever its users noticed.
  writing.doubt = first ?? writing.doubt;
  return wrong ?? NO_CELLS;
}

const NO_CELLS: readonly Cell[] = [];
