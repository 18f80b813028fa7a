/** Arrays whose items a tracing reader hands to the fast one, so that only where they lie is noted. */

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
  ): ItemSource | undefined;
}
