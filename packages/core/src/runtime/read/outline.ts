/** Arrays whose items a tracing reader hands to the fast one, so that only where they lie is noted. */
import { farOf } from "../bytes.ts";
import { Fault } from "../errors.ts";
import type { Reading } from "./reading.ts";
import type { Tracer } from "./tracer.ts";

/** Generated. Reads one item, and leaves its end in `reading.end`. With `Surroundings`, it takes other bytes too. */
export type ItemReader = (start: number, index: number, bytes?: Uint8Array, end?: number) => unknown;

/** All that an item depends on besides its own bytes. It reads the same wherever it lies. */
export interface Surroundings {
  /** Of the fields outside it that it uses. */
  values: unknown[];
  /** How many of the bytes after it it may look at. With `Infinity`, all of the region's. */
  margin: number;
  /** Of the region that the array lies in. */
  end: number;
}

export interface ItemSource {
  /** The next item of the array. */
  next(start: number, index: number): unknown;
}

/** Generated code says this of an array. */
export type OutlinedArray = [
  items: unknown[],
  itemSite: number,
  read: ItemReader,
  trace: ItemReader,
  around?: Surroundings,
  /** Expressions outside an item look into it. With "values", any equal value serves them as well. */
  isSeen?: boolean | "values",
  /** Its items hold arrays that can be outlined too, perhaps to any depth. */
  nests?: boolean | "deeply",
  /** Given if expressions see the array while it is being read. It has them see another. */
  show?: (items: unknown[]) => void,
];

/** What a tracer offers if it takes arrays in outline. It may decline one. */
export interface Outliner {
  outline(...array: OutlinedArray): ItemSource | undefined;
}

/** Each level of items that are traced after all has read its bytes once more. */
const MAX_LEVELS = 8;

/** In steps of work. Where items nest to any depth, one may be the whole file, so the fast reader gives up after this. */
export function patienceFor([, , , , , isSeen, nests]: OutlinedArray, input: unknown): number {
  if (nests !== "deeply") return Number.POSITIVE_INFINITY;
  // Of a file that is not loaded, an item that is seen stays in memory, but for the arrays within a traced one.
  return isSeen && farOf(input as Uint8Array) ? 128 : 16_384;
}

/** Gives an item to the fast reader, and traces it after all if it holds something that only a tracer can note. */
export class FastFirst {
  private levels = 0;
  /** Whether the latest item was traced. */
  traced = false;

  read(reading: Reading, read: ItemReader, trace: ItemReader, start: number, index: number, patience: number): unknown {
    const { work, decompressed } = reading;
    const late = reading.late?.length ?? 0;
    reading.wantsTracing = this.levels >= MAX_LEVELS;
    let item: unknown;
    if (!reading.wantsTracing)
      item = patience < work ? readWithin(patience, reading, read, start, index) : read(start, index);
    this.traced = reading.wantsTracing;
    if (!this.traced) return item;
    Object.assign(reading, { work, decompressed, bit: 0 });
    if (reading.late) reading.late.length = late;
    this.levels++;
    try {
      item = trace(start, index);
    } finally {
      this.levels--;
    }
    this.traced = true;
    return item;
  }
}

function readWithin(patience: number, reading: Reading, read: ItemReader, start: number, index: number): unknown {
  const withheld = reading.work - patience;
  reading.work = patience;
  try {
    return read(start, index);
  } catch (error) {
    if (reading.work < 0 && error instanceof Fault) return undefined;
    throw error;
  } finally {
    reading.wantsTracing ||= reading.work < 0;
    reading.work += withheld;
  }
}

/** For a tracer that wants to hear only of requirements that do not hold. */
export function tracingOnlyWhatAsks(tracer: Tracer): Outliner["outline"] {
  const first = new FastFirst();
  return (...array) => {
    const [, , read, trace] = array;
    const patience = patienceFor(array, tracer.top.source);
    return { next: (start, index) => first.read(tracer.reading, read, trace, start, index, patience) };
  };
}
