/** Reading many small items of a file that is not loaded, from a block of it that is. */
import type { Far } from "../bytes.ts";
import type { ItemReader, Surroundings } from "../read/outline.ts";
import type { Reading } from "../read/reading.ts";
import { forgetText } from "../text/utf8.ts";

const BLOCK = 1_048_576;

export class ItemBlock {
  private readonly bytes = new Uint8Array(BLOCK);
  private from = 0;
  private to = 0;

  constructor(private readonly input: Far) {}

  /** The item at `start`, if it lies well within a block. Its bytes are valid only until the next call. */
  read(read: ItemReader, reading: Reading, start: number, index: number, around: Surroundings): unknown {
    if (around.margin > BLOCK && around.end - start > BLOCK) return undefined;
    if (start < this.from || Math.min(around.end, start + BLOCK / 8) > this.to) this.load(start, around.end);
    const { bytes, from } = this;
    const end = Math.min(around.end, this.to);
    const { work, decompressed, late } = reading;
    reading.late = undefined;
    let item: unknown;
    try {
      item = read(start - from, index, bytes, end - from);
    } catch {
      // It may be cut off. If not, the reader of the whole says what is wrong.
    }
    reading.end += from;
    const isSure = item !== undefined && !reading.late && (end === around.end || reading.end + around.margin <= end);
    reading.late = late;
    if (isSure) return item;
    Object.assign(reading, { work, decompressed, bit: 0 });
    return undefined;
  }

  private load(start: number, end: number): void {
    this.from = start;
    this.to = Math.min(end, start + BLOCK);
    this.input.copyInto(this.bytes.subarray(0, this.to - start), start);
    forgetText();
  }
}
