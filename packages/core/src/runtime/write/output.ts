import { expected } from "../integers.ts";
import type { WriteNode } from "./node.ts";

/** A buffer that grows. What lies beyond the cursor is left over from earlier use. */
export class Output {
  /** Where a field ended that is read to the end of the current region, or -1. */
  openEnd = -1;
  /** For the careful writer: which field that was, by where it ended. */
  declare openEndNodes: Map<number, WriteNode> | undefined;

  constructor(public bytes: Uint8Array) {}

  between(start: number, end: number): Uint8Array {
    return this.bytes.subarray(start, end);
  }
}

const SPARE_SIZE = 16_384;
/** A larger buffer is not held on to between calls. */
const MAX_SPARE_SIZE = 4_194_304;
let spare: Uint8Array | undefined;

export function takeBuffer(): Uint8Array {
  const bytes = spare ?? new Uint8Array(SPARE_SIZE);
  spare = undefined;
  return bytes;
}

/** The result, in memory of its own. */
export function finishOutput({ bytes }: Output, end: number): Uint8Array {
  if (bytes.length <= MAX_SPARE_SIZE) spare = bytes;
  return bytes.slice(0, end);
}

export function grow(output: Output, size: number): Uint8Array {
  const old = output.bytes;
  // Doubling would ask for more than a typed array can hold when the result itself still fits.
  output.bytes = new Uint8Array(Math.max(size + 64, Math.min(old.length * 2, 2 ** 32 - 1)));
  output.bytes.set(old);
  return output.bytes;
}

export function reserve(output: Output, size: number): Uint8Array {
  return size > output.bytes.length ? grow(output, size) : output.bytes;
}

/** Returns the end. */
export function put(output: Output, at: number, data: Uint8Array): number {
  const { length } = data;
  const bytes = reserve(output, at + length);
  if (length > 12) bytes.set(data, at);
  else for (let i = 0; i < length; i++) bytes[at + i] = data[i];
  return at + length;
}

/** Accepts a `Uint8Array` of another realm too. */
export function asBytes(value: unknown): Uint8Array {
  const tagged = ArrayBuffer.isView(value) && Object.prototype.toString.call(value) === "[object Uint8Array]";
  return tagged ? (value as Uint8Array) : expected("bytes (a Uint8Array)", value);
}

export function asList(value: unknown): ArrayLike<unknown> {
  return ArrayBuffer.isView(value) && "length" in value ? (value as Uint8Array) : expected("an array", value);
}
