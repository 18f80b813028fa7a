/** Arrays whose items a tracing reader hands to the fast one, so that only where they lie is noted. */
import type { Reading } from "./reading.ts";

/** Generated. Reads one item, and leaves its end in `reading.end`. With `Surroundings`, it takes other bytes too. */
export type ItemReader = (start: number, index: number, bytes?: Uint8Array, end?: number) => unknown;

/** All that an item depends on besides its own bytes. It reads the same wherever it lies. */
export interface Surroundings {
  /** Of the fields outside it that it uses. */
  values: unknown[];
  /** How many of the bytes after it it may look at. */
  margin: number;
  /** Of the region that the array lies in. */
  end: number;
}

export interface ItemSource {
  /** The next item of the array. */
  next(start: number, index: number): unknown;
}

/** What a tracer offers if it takes arrays in outline. It may decline one. */
export interface Outliner {
  outline(
    items: unknown[],
    itemSite: number,
    read: ItemReader,
    trace: ItemReader,
    around?: Surroundings,
    /** Expressions outside an item look into it. */
    isSeen?: boolean,
    /** Its items hold arrays that can be outlined too. */
    nests?: boolean,
  ): ItemSource | undefined;
}

/** Each level of items that are traced after all has read its bytes once more. */
const MAX_LEVELS = 8;

/** Gives an item to the fast reader, and traces it after all if it holds something that only a tracer can note. */
export class FastFirst {
  private levels = 0;
  /** Whether the latest item was traced. */
  traced = false;

  read(reading: Reading, read: () => unknown, trace: () => unknown): unknown {
    const { work, decompressed } = reading;
    const late = reading.late?.length ?? 0;
    reading.wantsTracing = this.levels >= MAX_LEVELS;
    let item = reading.wantsTracing ? undefined : read();
    this.traced = reading.wantsTracing;
    if (!this.traced) return item;
    Object.assign(reading, { work, decompressed, bit: 0 });
    if (reading.late) reading.late.length = late;
    this.levels++;
    try {
      item = trace();
    } finally {
      this.levels--;
    }
    this.traced = true;
    return item;
  }
}

/** For a tracer that wants to hear only of references, or of requirements that do not hold. */
export function tracingOnlyWhatAsks(tracer: { reading: Reading }): Outliner["outline"] {
  const first = new FastFirst();
  return (_items, _site, read, trace) => ({
    next: (start, index) =>
      first.read(
        tracer.reading,
        () => read(start, index),
        () => trace(start, index),
      ),
  });
}
