import { damaged } from "./errors.ts";

/** A canonical Huffman code, as bzip2 and Brotli have it: shorter codes first, and then in the symbols' order. */
export class PrefixCode {
  private readonly counts: Uint16Array;
  private readonly symbols: Uint16Array;

  constructor(lengths: Uint8Array, longest: number) {
    this.counts = new Uint16Array(longest + 1);
    for (const length of lengths) if (length) this.counts[length]++;
    const starts = new Uint16Array(longest + 2);
    for (let length = 1; length <= longest; length++) starts[length + 1] = starts[length] + this.counts[length];
    this.symbols = new Uint16Array(starts[longest + 1]);
    for (let symbol = 0; symbol < lengths.length; symbol++) {
      if (lengths[symbol]) this.symbols[starts[lengths[symbol]]++] = symbol;
    }
  }

  /** The only symbol of a code takes no bits. */
  read(input: { bit(): number }): number {
    const { counts, symbols } = this;
    if (symbols.length === 1) return symbols[0];
    for (let length = 1, rank = 0, before = 0; length < counts.length; length++) {
      rank = 2 * rank + input.bit();
      if (rank < counts[length]) return symbols[before + rank];
      rank -= counts[length];
      before += counts[length];
    }
    return damaged("a Huffman code has no symbol");
  }
}
