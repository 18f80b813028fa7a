import { damaged } from "../shared/errors.ts";
import { highestBit } from "../shared/matcher.ts";

/** Up to 24 bits, counted from the lowest of the first byte. Those beyond the end are zeros. */
export function bitsAt(bytes: Uint8Array, position: number, width: number): number {
  const at = position >> 3;
  let word = 0;
  if (at + 3 < bytes.length) word = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
  else for (let i = bytes.length - 1; i >= at; i--) word = (word << 8) | bytes[i];
  return (word >>> (position & 7)) & ((1 << width) - 1);
}

/** A stream that is read from its end, where a 1 marks the start. */
export class BackwardBits {
  /** Negative once more was taken than there is. */
  left: number;

  constructor(private readonly bytes: Uint8Array) {
    this.left = 8 * (bytes.length - 1) + highestBit(bytes.at(-1) || damaged("a stream of bits has no start"));
  }

  peek(width: number): number {
    const position = this.left - width;
    if (position >= 0) return bitsAt(this.bytes, position, width);
    return this.left > 0 ? bitsAt(this.bytes, 0, this.left) << -position : 0;
  }

  take(width: number): number {
    if (width > 24) return this.take(width - 24) * 2 ** 24 + this.take(24);
    const value = this.peek(width);
    this.left -= width;
    return value;
  }

  finish(): void {
    if (this.left !== 0) damaged("a stream of bits does not end with its content");
  }
}
