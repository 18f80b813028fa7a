/** Finds repeats for the encoders: chains of the positions that start with the same four bytes. */

export const MAX_WINDOW = 2 ** 22;
const MIN_LENGTH = 4;
/** How many earlier positions are tried, and the length that ends the search. */
const TRIES = 24;
const GOOD_ENOUGH = 128;

export const highestBit = (value: number): number => 31 - Math.clz32(value);

/** The least power of two that covers the data, from `least` up to the largest window. */
export const windowFor = (length: number, least: number): number =>
  Math.min(MAX_WINDOW, 2 ** (highestBit(Math.max(length, least) - 1) + 1));

export class Matcher {
  /** Both hold a position plus one. */
  private readonly heads: Int32Array;
  private readonly earlier: Int32Array;
  private readonly shift: number;
  private indexed = 0;
  private distance = 0;

  constructor(
    private readonly data: Uint8Array,
    private readonly maxDistance: number,
    private readonly maxLength: number,
  ) {
    this.earlier = new Int32Array(windowFor(Math.min(data.length, maxDistance), 16));
    this.heads = new Int32Array(this.earlier.length);
    this.shift = 32 - highestBit(this.heads.length);
  }

  /** Calls `found` for each match, with where the literals before it start. Returns where the last literals do. */
  parse(start: number, end: number, found: (literals: number, at: number, length: number, distance: number) => void) {
    let literals = start;
    for (let at = start; at + MIN_LENGTH <= end; ) {
      const length = this.longest(at, end);
      const { distance } = this;
      if (length < MIN_LENGTH || (length < GOOD_ENOUGH && this.longest(at + 1, end) > length)) {
        at++;
        continue;
      }
      found(literals, at, length, distance);
      at += length;
      literals = at;
    }
    return literals;
  }

  private hash(at: number): number {
    const { data } = this;
    const word = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24);
    return Math.imul(word, 0x9e3779b1) >>> this.shift;
  }

  private longest(at: number, end: number): number {
    const { data, heads, earlier } = this;
    const most = Math.min(this.maxLength, end - at);
    if (most < MIN_LENGTH) return 0;
    const mask = earlier.length - 1;
    for (; this.indexed < at; this.indexed++) {
      const hash = this.hash(this.indexed);
      earlier[this.indexed & mask] = heads[hash];
      heads[hash] = this.indexed + 1;
    }
    const oldest = Math.max(0, at - Math.min(this.maxDistance, mask));
    let best = 0;
    let from = heads[this.hash(at)] - 1;
    for (let tries = TRIES; tries > 0 && from >= oldest && best < Math.min(most, GOOD_ENOUGH); tries--) {
      if (data[from + best] === data[at + best]) {
        let length = 0;
        while (length < most && data[from + length] === data[at + length]) length++;
        if (length > best) {
          best = length;
          this.distance = at - from;
        }
      }
      from = earlier[from & mask] - 1;
    }
    return best;
  }
}
