import type { BinaryInput } from "./format.ts";

/** What stands behind a `Uint8Array` that is not in memory. `edit/far-bytes.ts` makes those, to edit a large file. */
export interface Far {
  /** A short range is a real array, and so a copy. */
  view(start: number, end: number): Uint8Array;
  /** A real array. */
  load(start?: number, end?: number): Uint8Array;
  copyInto(into: Uint8Array, start: number): void;
  /** Zeros, into which far bytes can be `set` without loading them. */
  blank(length: number): Uint8Array;
  /** Each is valid only until the next. */
  chunks(): Iterable<Uint8Array>;
  equals(other: Uint8Array): boolean;
  /** For reading only. */
  dataView(): DataView;
  /** Computes something of one range of the file only once. */
  remembered<Result>(computation: unknown, compute: () => Result): Result;
}

export type MaybeFar = Uint8Array & { far?: Far };

export function farOf(bytes: MaybeFar): Far | undefined {
  return bytes.far;
}

/** For native functions, which need real memory. */
export function inMemory(bytes: MaybeFar): Uint8Array {
  return bytes.far?.load() ?? bytes;
}

/** The same bytes as real arrays, each of which is valid only until the next. */
export function inChunks(parts: readonly MaybeFar[]): Iterable<Uint8Array> {
  return parts.some(farOf) ? chunksOfParts(parts) : parts;
}

function* chunksOfParts(parts: readonly MaybeFar[]): Generator<Uint8Array> {
  for (const part of parts) yield* part.far?.chunks() ?? [part];
}

export function copyOf(bytes: MaybeFar): Uint8Array {
  const copy = bytes.far?.blank(bytes.length);
  copy?.set(bytes);
  return copy ?? new Uint8Array(bytes);
}

/** A plain `Uint8Array` even when `bytes` is a Buffer, and quicker than `subarray`. */
export function view(bytes: MaybeFar, start: number, end: number): Uint8Array {
  return bytes.far?.view(start, end) ?? new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start);
}

/** As `view`, but a range of far bytes stays far, however short. */
export function rangeOf(bytes: MaybeFar, start: number, end: number): Uint8Array {
  return bytes.far ? bytes.subarray(start, end) : view(bytes, start, end);
}

export function dataViewOf(bytes: MaybeFar): DataView {
  return bytes.far?.dataView() ?? new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function toBytes(input: BinaryInput): Uint8Array {
  if (input instanceof Uint8Array) return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (/ArrayBuffer\]$/.test(Object.prototype.toString.call(input))) return new Uint8Array(input);
  throw new TypeError(
    `Expected a Uint8Array, an ArrayBuffer or a view of one, but got ${input === null ? "null" : typeof input}.`,
  );
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && matchesAt(a, 0, a.length, b);
}

export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

export function matchesAt(bytes: Uint8Array, at: number, end: number, marker: Uint8Array): boolean {
  if (at + marker.length > end) return false;
  for (let i = 0; i < marker.length; i++) if (bytes[at + i] !== marker[i]) return false;
  return true;
}

export function findByte(bytes: Uint8Array, start: number, end: number, byte: number): number {
  // Most terminators are near, where a loop beats the call into `indexOf`.
  const near = Math.min(end, start + 96);
  for (let i = start; i < near; i++) if (bytes[i] === byte) return i;
  const far = near < end ? view(bytes, near, end).indexOf(byte) : -1;
  return far < 0 ? far : near + far;
}

/** The first match a multiple of `step` from `start`, or -1. */
export function findMarker(bytes: Uint8Array, start: number, end: number, marker: Uint8Array, step: number): number {
  const last = end - marker.length;
  for (let at = start; at <= last; at += step) {
    if (step === 1 && marker.length) at = findByte(bytes, at, last + 1, marker[0]);
    if (at < 0 || matchesAt(bytes, at, end, marker)) return at;
  }
  return -1;
}

export function findLastMarker(bytes: Uint8Array, marker: Uint8Array): number {
  let at = bytes.length - marker.length;
  while (at >= 0 && !matchesAt(bytes, at, bytes.length, marker)) at--;
  return Math.max(at, -1);
}

/** Where the content ends once whole copies of `filler` are taken off. */
export function trimEnd(bytes: Uint8Array, start: number, end: number, filler: Uint8Array): number {
  let to = end;
  if ((end - start) % filler.length) return to;
  if (filler.length === 1 && filler[0] === 0) while (to - start >= 8 && !orOfEight(bytes, to - 8)) to -= 8;
  for (const only = filler.length === 1 ? filler[0] : -1; to > start && bytes[to - 1] === only; ) to--;
  while (to > start && matchesAt(bytes, to - filler.length, to, filler)) to -= filler.length;
  return to;
}

export function isZero(bytes: Uint8Array, start = 0, end = bytes.length): boolean {
  let at = start;
  for (; at + 8 <= end; at += 8) if (orOfEight(bytes, at)) return false;
  for (; at < end; at++) if (bytes[at]) return false;
  return true;
}

function orOfEight(b: Uint8Array, at: number): number {
  return b[at] | b[at + 1] | b[at + 2] | b[at + 3] | b[at + 4] | b[at + 5] | b[at + 6] | b[at + 7];
}

export function concatBytes(a: Uint8Array, b: Uint8Array): Uint8Array {
  const joined = new Uint8Array(a.length + b.length);
  joined.set(a);
  joined.set(b, a.length);
  return joined;
}
