/** Arrays whose items a tracing reader hands to the fast one, so that only where they lie is noted. */

/** Generated. Reads one item, and leaves its end in `reading.end`. */
export type ItemReader = (start: number, index: number) => unknown;

export interface ItemSource {
  /** The next item of the array. */
  next(start: number, index: number): unknown;
}

/** What a tracer offers if it takes arrays in outline. It may decline one. */
export interface Outliner {
  outline(items: unknown[], itemSite: number, read: ItemReader, trace: ItemReader): ItemSource | undefined;
}
