/**
 * Keeps a scan linear. Each of many signatures may lead a reader through the whole input before it fails, so each
 * format has an account of the work that was wasted on it. A step is about the work of reading one field.
 */
import { Fault } from "../errors.ts";

/** Earned for each byte that a reader advances. It is enough for a file that is read bit by bit. */
const STEPS_PER_BYTE = 24;
/** The most that a reader can save up, and so spend in a cycle of pointers. */
const MAX_BALANCE = 2 ** 22;
/** What a candidate starts with while its format is in debt. */
const MIN_BALANCE = 64;
/** Debt that is forgiven for each byte that the scan advances. */
const FORGIVEN_PER_BYTE = 1 / 4;

export const TOO_COSTLY = new Fault("limit", "too much work was spent on signatures of this format that led nowhere");

export class Meter {
  private readonly tolerance: number;
  private debt = 0;
  private start = 0;
  /** Only bytes beyond this earn steps. */
  private frontier = 0;
  private balance = 0;
  private spent = 0;

  constructor(inputSize: number) {
    this.tolerance = 2 ** 19 + inputSize / 32;
  }

  /** In debt, a candidate earns nothing for bytes that earlier ones have been through. */
  begin(start: number): void {
    this.debt = Math.max(0, this.debt - (start - this.start) * FORGIVEN_PER_BYTE);
    const isTrusted = this.debt <= this.tolerance;
    this.start = start;
    this.frontier = isTrusted ? start : Math.max(start, this.frontier);
    this.balance = isTrusted ? MAX_BALANCE : MIN_BALANCE;
    this.spent = 0;
  }

  reach(position: number): void {
    if (position <= this.frontier) return;
    this.balance = Math.min(MAX_BALANCE, this.balance + (position - this.frontier) * STEPS_PER_BYTE);
    this.frontier = position;
  }

  spend(steps: number): void {
    this.balance -= steps;
    if (this.balance < 0) throw TOO_COSTLY;
    this.spent += steps;
  }

  /** `size` is that of the hit, or 0. */
  end(size: number): void {
    this.debt += Math.max(0, this.spent - MIN_BALANCE - size * STEPS_PER_BYTE);
  }
}
