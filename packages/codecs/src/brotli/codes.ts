/** How Brotli spells numbers, prefix codes and context maps: RFC 7932, sections 3 and 7.3. */
import { damaged } from "../shared/errors.ts";
import { highestBit } from "../shared/matcher.ts";
import { moveToFront } from "../shared/move-to-front.ts";
import { PrefixCode } from "../shared/prefix-code.ts";
import type { Source } from "../shared/source.ts";

/** Takes the bits of each byte from its lowest. */
export class Bits {
  /** What is left of the byte, with a 1 above it. */
  private rest = 1;

  constructor(readonly source: Source) {}

  bit(): number {
    const bits = this.rest === 1 ? 0x100 | this.source.byte() : this.rest;
    this.rest = bits >> 1;
    return bits & 1;
  }

  take(width: number): number {
    let value = 0;
    for (let i = 0; i < width; i++) value |= this.bit() << i;
    return value;
  }

  align(): void {
    while (this.rest !== 1) if (this.bit()) damaged("padding is not zero");
  }

  /** From 1 to 256. */
  count(): number {
    if (!this.bit()) return 1;
    const width = this.take(3);
    return 1 + (1 << width) + this.take(width);
  }
}

/** Reads numbers whose symbol gives a base, and the width of what is added to that. */
export function ranges(least: number, widths: number[]): (symbol: number, bits: Bits) => number {
  const bases = [least];
  for (const width of widths) bases.push(bases[bases.length - 1] + 2 ** width);
  return (symbol, bits) => bases[symbol] + bits.take(widths[symbol]);
}

const LONGEST = 15;
const LENGTH_ORDER = [1, 2, 3, 4, 0, 5, 17, 6, 16, 7, 8, 9, 10, 11, 12, 13, 14, 15];
const REPEAT_LAST = 16;
const FIXED_CODE = /* @__PURE__ */ new PrefixCode(/* @__PURE__ */ Uint8Array.of(2, 4, 3, 2, 2, 4), 4);

export function readCode(bits: Bits, alphabet: number): PrefixCode {
  const skipped = bits.take(2);
  const lengths = new Uint8Array(alphabet);
  if (skipped === 1) readFewLengths(bits, lengths);
  else readLengths(bits, readLengthCode(bits, skipped), lengths);
  return new PrefixCode(lengths, LONGEST);
}

function readFewLengths(bits: Bits, lengths: Uint8Array): void {
  const symbols = Array.from({ length: bits.take(2) + 1 }, () => bits.take(highestBit(lengths.length - 1) + 1));
  const shape = [[1], [1, 1], [1, 2, 2]][symbols.length - 1] ?? (bits.bit() ? [1, 2, 3, 3] : [2, 2, 2, 2]);
  for (const [i, symbol] of symbols.entries()) {
    if (lengths[symbol] !== 0) damaged("a prefix code has a wrong symbol");
    lengths[symbol] = shape[i];
  }
}

function readLengthCode(bits: Bits, skipped: number): PrefixCode {
  const lengths = new Uint8Array(LENGTH_ORDER.length);
  let room = 32;
  for (let i = skipped; i < lengths.length && room > 0; i++) {
    const length = FIXED_CODE.read(bits);
    lengths[LENGTH_ORDER[i]] = length;
    if (length) room -= 32 >> length;
  }
  if (room && lengths.filter(Boolean).length !== 1) damaged("a prefix code is not complete");
  return new PrefixCode(lengths, 5);
}

function readLengths(bits: Bits, code: PrefixCode, lengths: Uint8Array): void {
  let room = 1 << LONGEST;
  for (let at = 0, last = 8, previous = -1, run = 0; at < lengths.length && room > 0; ) {
    const symbol = code.read(bits);
    const length = symbol < REPEAT_LAST ? symbol : symbol === REPEAT_LAST ? last : 0;
    let count = 1;
    if (symbol >= REPEAT_LAST) {
      // A repeat that follows its like makes that one longer.
      const width = symbol === REPEAT_LAST ? 2 : 3;
      const before = symbol === previous ? run : 0;
      run = (before && (before - 2) << width) + 3 + bits.take(width);
      count = run - before;
    }
    if (at + count > lengths.length) damaged("a prefix code has too many symbols");
    lengths.fill(length, at, at + count);
    at += count;
    if (length) room -= count << (LONGEST - length);
    last = length || last;
    previous = symbol;
  }
  if (room) damaged("a prefix code is not complete");
}

/** Which of `trees` codes each context uses. */
export function readContextMap(bits: Bits, size: number, trees: number): Uint8Array {
  const map = new Uint8Array(size);
  if (trees === 1) return map;
  const longestRun = bits.bit() ? bits.take(4) + 1 : 0;
  const code = readCode(bits, trees + longestRun);
  for (let at = 0; at < size; ) {
    const symbol = code.read(bits);
    if (symbol > longestRun) map[at++] = symbol - longestRun;
    else at += (1 << symbol) + bits.take(symbol);
    if (at > size) damaged("a context map is too long");
  }
  const recent = new Uint8Array(256).map((_, i) => i);
  return bits.bit() ? map.map((index) => moveToFront(recent, index)) : map;
}
