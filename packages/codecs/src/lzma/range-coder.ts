/** LZMA's arithmetic coder. Both directions have the same methods, so that one model serves both. */
import { damaged } from "../shared/errors.ts";
import type { Sink } from "../shared/sink.ts";
import type { Source } from "../shared/source.ts";

/** Each method codes a bit and returns it. A decoder ignores `wanted`. */
export interface RangeCoder {
  /** `odds` holds the chances of a 0 in 2,048ths, less a half, so that a new array is ready for use. */
  bit(odds: Int16Array, index: number, wanted: number): number;
  evenBit(wanted: number): number;
}

const HALF = 1024;
/** Flips the sign, so that 32-bit integers compare as if they had none. */
const SIGN = 1 << 31;

export class RangeDecoder implements RangeCoder {
  private range = -1;
  private code = 0;

  constructor(private readonly source: Source) {
    if (source.byte() !== 0) damaged("an LZMA stream does not start with a zero");
    for (let i = 0; i < 4; i++) this.code = (this.code << 8) | source.byte();
  }

  /** Whether the encoder may have stopped here. */
  get finished(): boolean {
    return this.code === 0;
  }

  bit(odds: Int16Array, index: number): number {
    const chance = odds[index] + HALF;
    const bound = Math.imul(this.range >>> 11, chance);
    const bit = (this.code ^ SIGN) < (bound ^ SIGN) ? 0 : 1;
    if (bit) {
      this.code = (this.code - bound) | 0;
      this.range = (this.range - bound) | 0;
      odds[index] -= chance >> 5;
    } else {
      this.range = bound;
      odds[index] += (2 * HALF - chance) >> 5;
    }
    if (this.range >>> 24 === 0) this.shift();
    return bit;
  }

  evenBit(): number {
    this.range >>>= 1;
    const bit = (this.code ^ SIGN) < (this.range ^ SIGN) ? 0 : 1;
    if (bit) this.code = (this.code - this.range) | 0;
    if (this.range >>> 24 === 0) this.shift();
    return bit;
  }

  private shift(): void {
    this.range <<= 8;
    this.code = (this.code << 8) | this.source.byte();
  }
}

export class RangeEncoder implements RangeCoder {
  private range = 2 ** 32 - 1;
  private low = 0;

  constructor(private readonly sink: Sink) {
    sink.byte(0);
  }

  bit(odds: Int16Array, index: number, bit: number): number {
    const chance = odds[index] + HALF;
    const bound = (this.range >>> 11) * chance;
    odds[index] += bit ? -(chance >> 5) : (2 * HALF - chance) >> 5;
    this.narrow(bit ? bound : 0, bit ? this.range - bound : bound);
    return bit;
  }

  evenBit(bit: number): number {
    this.narrow(bit * (this.range >>> 1), this.range >>> 1);
    return bit;
  }

  finish(): void {
    for (let i = 0; i < 4; i++) this.shift();
  }

  private narrow(start: number, range: number): void {
    this.low += start;
    this.range = range;
    if (range >= 2 ** 24) return;
    this.range *= 256;
    this.shift();
  }

  private shift(): void {
    const { sink, low } = this;
    // A carry runs back through the bytes that were written.
    if (low >= 2 ** 32) for (let at = sink.size - 1; sink.bytes[at]++ === 0xff; ) at--;
    sink.byte(low >>> 24);
    this.low = (low & 0xffffff) * 256;
  }
}
