import type { Patch } from "../format.ts";
import type { RandomSource } from "./source.ts";
import { type Pulling, tooLargeToLoad, Window } from "./window.ts";

const MIN_BLOCK = 4096;
const MAX_BLOCK = 262_144;
/** A table and the names that it points to are read in turns. */
const CACHED_BLOCKS = 8;

/** Reads a source in blocks, which grow while it is read in sequence. */
export class FileWindow extends Window {
  readonly random = true;
  private readonly blocks: { from: number; bytes: Uint8Array }[] = [];

  constructor(
    private readonly source: RandomSource,
    /** Seen in place of the source's own bytes. */
    private readonly patches: readonly Patch[] = [],
  ) {
    super();
  }

  protected *fill(at: number, wanted: number): Pulling<void> {
    const { blocks, source } = this;
    const size = Math.max(0, Math.min(wanted, source.size - at));
    if (size >= 2 ** 32) tooLargeToLoad(size);
    const index = blocks.findIndex(({ from, bytes }) => from <= at && at + size <= from + bytes.length);
    let [block] = index < 0 ? [] : blocks.splice(index, 1);
    if (!block) {
      const before = blocks.find(({ from, bytes }) => at >= from && at <= from + bytes.length + 512);
      const ahead = Math.min(Math.max(MIN_BLOCK, (before?.bytes.length ?? 0) * 2), MAX_BLOCK, source.size - at);
      const bytes = (yield source.read(at, Math.max(size, ahead))) as Uint8Array;
      block = { from: at, bytes: this.patched(bytes, at) };
    }
    if (block.bytes.length <= MAX_BLOCK) blocks.unshift(block);
    blocks.splice(CACHED_BLOCKS);
    this.bytes = block.bytes;
    this.from = block.from;
    this.to = block.from + block.bytes.length;
  }

  private patched(bytes: Uint8Array, from: number): Uint8Array {
    for (const { offset, data } of this.patches) {
      const [start, end] = [Math.max(offset, from), Math.min(offset + data.length, from + bytes.length)];
      if (start < end) bytes.set(data.subarray(start - offset, end - offset), start - from);
    }
    return bytes;
  }
}
