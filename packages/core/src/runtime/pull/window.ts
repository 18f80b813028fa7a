/** The part of the input that is in memory. Its generators yield a promise whenever they need more. */
import { findLastMarker, findMarker, view } from "../bytes.ts";
import { decodeVia, type Step } from "../codecs/transform.ts";
import { Fault, fail } from "../errors.ts";
import type { Budget } from "../limits.ts";
import { MAX_VARINT_BYTES } from "../numbers/varint.ts";
import { truncated } from "../read/reading.ts";

export type Pulling<Result> = Generator<unknown, Result>;

const SEARCH_CHUNK = 65_536;

export abstract class Window {
  /** Holds the positions `from` up to `to`. Never written to again, so views of it stay valid. */
  bytes: Uint8Array = new Uint8Array();
  from = 0;
  to = 0;
  private missed: [at: number, end: number] = [0, 0];
  /** Whether any part can be loaded later, which is what handles need. */
  abstract readonly random: boolean;

  /** Loads as much of `size` bytes at `at` as there is. */
  protected abstract fill(at: number, size: number): Pulling<void>;

  private has(at: number, size: number): boolean {
    return at >= this.from && at + size <= this.to;
  }

  *load(at: number, size: number): Pulling<void> {
    if (!this.has(at, size)) yield* this.fill(at, size);
    if (at + size > this.to) truncated(size, this.to - at);
  }

  /** Makes sure that the bytes exist, without loading them if that can be avoided. */
  *require(at: number, size: number): Pulling<void> {
    if (!this.random && at + size > this.to) yield* this.load(Math.max(at, this.to), at + size - Math.max(at, this.to));
  }

  /** The end of a region. That of a whole stream is known only up to `wanted`. */
  *reach(wanted: number, end: number): Pulling<number> {
    if (end !== Number.POSITIVE_INFINITY) return end;
    if (wanted > this.to) yield* this.fill(this.to, wanted - this.to);
    return this.to;
  }

  *view(start: number, end: number): Pulling<Uint8Array> {
    if (!this.has(start, end - start)) yield* this.load(start, end - start);
    const bytes = view(this.bytes, start - this.from, end - this.from);
    // A few bytes should not keep a whole block of a file alive.
    return this.random && bytes.length * 2 < this.bytes.length ? bytes.slice() : bytes;
  }

  *viewUpTo(start: number, length: number, end: number): Pulling<Uint8Array> {
    const stop = Math.min(start + length, yield* this.reach(start + length, end));
    return stop > start ? yield* this.view(start, stop) : new Uint8Array();
  }

  *peek(at: number, end: number): Pulling<number> {
    if (at >= end) return -1;
    if (!this.has(at, 1)) yield* this.fill(at, 1);
    return at < this.to ? this.bytes[at - this.from] : -1;
  }

  /** A `peek` that needs no generator. If it gives nothing, `peekMissed` completes it. */
  peekLoaded(at: number, end: number): number | undefined {
    if (at < end && this.has(at, 1)) return this.bytes[at - this.from];
    this.missed = [at, end];
    return undefined;
  }

  peekMissed(): Pulling<number> {
    return this.peek(...this.missed);
  }

  /** Waits for no byte that cannot matter. */
  *matches(at: number, end: number, marker: Uint8Array): Pulling<boolean> {
    for (let i = 0; i < marker.length; i++) if ((yield* this.peek(at + i, end)) !== marker[i]) return false;
    return true;
  }

  /** Loads a variable-length integer, and returns how far it may be read. */
  *loadVarint(at: number, end: number): Pulling<number> {
    let size = 0;
    while (size < MAX_VARINT_BYTES && at + size < end) {
      if (!this.has(at, size + 1)) yield* this.fill(at, size + 1);
      if (at + size >= this.to || this.bytes[at + size++ - this.from] < 128) break;
    }
    return at + size;
  }

  /** Goes on from where it stopped as bytes arrive, so it stays linear. */
  *find(start: number, end: number, marker: Uint8Array, step: number): Pulling<number> {
    for (let at = start; at + marker.length <= end; ) {
      if (!this.has(at, marker.length)) yield* this.fill(at, marker.length);
      const stop = Math.min(end, this.to);
      if (stop - at < marker.length) break;
      const found = findMarker(this.bytes, at - this.from, stop - this.from, marker, step);
      if (found >= 0) return found + this.from;
      at += (Math.floor((stop - at - marker.length) / step) + 1) * step;
    }
    return -1;
  }

  *lastOffsetOf(marker: Uint8Array, within: number, origin: number, regionEnd: number): Pulling<number> {
    const end = yield* this.reach(Number.POSITIVE_INFINITY, regionEnd);
    const start = Math.max(origin, end - within);
    const found = findLastMarker(yield* this.view(start, end), marker);
    return found < 0 ? found : start + found - origin;
  }

  /** A stream of unknown length is tried on ever more bytes, until it is complete. */
  *decodeVia(
    budget: Budget,
    steps: Step[],
    start: number,
    end: number,
    delimited: boolean,
  ): Pulling<ReturnType<typeof decodeVia>> {
    let size = delimited ? (this.random ? SEARCH_CHUNK : Math.max(1, this.to - start)) : Number.POSITIVE_INFINITY;
    for (;;) {
      const data = yield* this.viewUpTo(start, size, end);
      const [began, { decompressed }] = [Date.now(), budget];
      try {
        return decodeVia(budget, steps, data);
      } catch (error) {
        if (!(error instanceof Fault) || error.code !== "truncated" || data.length < size) throw error;
      }
      budget.decompressed = decompressed;
      size = yield* this.worthRetrying(start, size, Date.now() - began);
    }
  }

  /** How many bytes from `start` to try next, after `size` were too few and took `patience` milliseconds. */
  // biome-ignore lint/correctness/useYield: a stream waits here.
  protected *worthRetrying(_start: number, size: number, _patience: number): Pulling<number> {
    return size * 2;
  }
}

/** Bytes that are all there: what a codec produced. */
export class LoadedWindow extends Window {
  readonly random = false;

  constructor(bytes: Uint8Array) {
    super();
    this.bytes = bytes;
    this.to = bytes.length;
  }

  protected *fill(): Pulling<void> {}
}

export function tooLargeToLoad(size: number): never {
  fail("limit", `${size} bytes are too many to hold in memory`);
}
