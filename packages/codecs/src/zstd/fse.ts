/** Finite State Entropy: RFC 8878, section 4.1. */
import { damaged } from "../shared/errors.ts";
import { highestBit } from "../shared/matcher.ts";
import type { Source } from "../shared/source.ts";
import { type BackwardBits, bitsAt } from "./bits.ts";

export class FseTable {
  /** By state: its symbol, and the `widths` bits that are added to `bases` for the next state. */
  readonly symbols: Uint8Array;
  readonly widths: Uint8Array;
  readonly bases: Uint16Array;

  /** `shares` says how many of the `2 ** log` states each symbol has; -1 is one state for a rare symbol. */
  constructor(
    readonly log: number,
    shares: readonly number[],
  ) {
    const size = 1 << log;
    this.symbols = new Uint8Array(size);
    this.widths = new Uint8Array(size);
    this.bases = new Uint16Array(size);
    let free = size;
    for (const [symbol, share] of shares.entries()) if (share < 0) this.symbols[--free] = symbol;
    let place = 0;
    for (const [symbol, share] of shares.entries()) {
      for (let i = 0; i < share; i++) {
        this.symbols[place] = symbol;
        do place = (place + (size >> 1) + (size >> 3) + 3) & (size - 1);
        while (place >= free);
      }
    }
    const counters = shares.map(Math.abs);
    for (let state = 0; state < size; state++) {
      const counter = counters[this.symbols[state]]++;
      this.widths[state] = log - highestBit(counter);
      this.bases[state] = (counter << this.widths[state]) - size;
    }
  }

  next(state: number, bits: BackwardBits): number {
    return this.bases[state] + bits.take(this.widths[state]);
  }
}

export function readFseTable(source: Source, maxLog: number, symbols: number): FseTable {
  const bytes = source.bytes.subarray(source.at);
  let position = 0;
  const take = (width: number) => {
    position += width;
    return bitsAt(bytes, position - width, width);
  };
  const log = take(4) + 5;
  if (log > maxLog) damaged("a table of probabilities is too large");
  const shares: number[] = [];
  for (let left = 1 << log; left > 0; ) {
    if (shares.length >= symbols) damaged("a table of probabilities has too many symbols");
    // The smallest values take one bit less.
    const width = highestBit(left + 1);
    const shortValues = (2 << width) - 2 - left;
    let value = take(width);
    if (value >= shortValues && take(1)) value += (1 << width) - shortValues;
    shares.push(value - 1);
    left -= Math.abs(value - 1);
    for (let zeros = value === 1 ? 3 : 0; zeros === 3 && shares.length < symbols; ) {
      zeros = take(2);
      for (let i = 0; i < zeros; i++) shares.push(0);
    }
  }
  source.take(Math.ceil(position / 8));
  return new FseTable(log, shares);
}
