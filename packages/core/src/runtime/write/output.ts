import { type Far, farOf, view } from "../bytes.ts";
import { expected } from "../numbers/integers.ts";
import { isView } from "../values/objects.ts";
import type { WriteNode } from "./node.ts";

/** A buffer that grows. What lies beyond the cursor is left over from earlier use. */
export class Output {
  /** Where a field ended that is read to the end of the current region, or -1. */
  openEnd = -1;
  /** For the careful writer: which fields have ended so, in any region. */
  declare openEnds: { at: number; node: WriteNode }[] | undefined;

  constructor(public bytes: Uint8Array) {}

  /** Takes long data as its first bytes without copying them, if it can. */
  borrow(_data: Uint8Array): boolean {
    return false;
  }

  between(start: number, end: number): Uint8Array {
    return farOf(this.bytes) ? view(this.bytes, start, end) : this.bytes.subarray(start, end);
  }
}

const LONG = 4096;
const SPARE_SIZE = 16_384;
/** A larger buffer is not held on to between calls. */
const MAX_SPARE_SIZE = 4_194_304;
const LARGE_SIZE = 134_217_728;
let spare: Uint8Array | undefined;

export function takeBuffer(likelySize = 0): Uint8Array {
  if (likelySize > MAX_SPARE_SIZE) return new Uint8Array(likelySize);
  const bytes = spare ?? new Uint8Array(SPARE_SIZE);
  spare = undefined;
  return bytes;
}

/** The result, in memory of its own. */
export function finishOutput({ bytes }: Output, end: number): Uint8Array {
  if (farOf(bytes)) return bytes.subarray(0, end);
  if (bytes.length <= MAX_SPARE_SIZE) spare = bytes;
  else if (bytes.length === end) return bytes;
  return bytes.slice(0, end);
}

export function grow(output: Output, size: number): Uint8Array {
  const old = output.bytes;
  const far = farOf(old);
  if (far) return makeFar(output, far);
  // Memory that is never touched costs nothing, unlike copying. A typed array can hold only so much, though.
  const larger = Math.max(old.length * 2, old.length < MAX_SPARE_SIZE ? 0 : LARGE_SIZE);
  output.bytes = new Uint8Array(Math.max(size + 64, Math.min(larger, 2 ** 32 - 1)));
  output.bytes.set(old);
  return output.bytes;
}

/** Keeps the first `used` bytes. A small buffer is copied at the end in any case. */
export function resizeIfLarge(output: Output, used: number, size: number): void {
  const old = output.bytes;
  if (old.length <= MAX_SPARE_SIZE || old.length === size) return;
  output.bytes = new Uint8Array(size);
  output.bytes.set(old.subarray(0, used));
}

/** From here on the output has no end, and holds far bytes as ranges of the file that they lie in. */
function makeFar(output: Output, far: Far): Uint8Array {
  const old = output.bytes;
  output.bytes = far.blank(Number.MAX_SAFE_INTEGER);
  output.bytes.set(old);
  return output.bytes;
}

export function reserve(output: Output, size: number): Uint8Array {
  return size > output.bytes.length ? grow(output, size) : output.bytes;
}

/** Returns the end. */
export function put(output: Output, at: number, data: Uint8Array): number {
  const { length } = data;
  if (length > LONG && at === 0 && output.borrow(data)) return length;
  const far = farOf(data);
  const bytes = far && !farOf(output.bytes) ? makeFar(output, far) : reserve(output, at + length);
  if (length > 12) bytes.set(data, at);
  else for (let i = 0; i < length; i++) bytes[at + i] = data[i];
  return at + length;
}

/** Accepts a `Uint8Array` of another realm too. */
export function asBytes(value: unknown): Uint8Array {
  if (value instanceof Uint8Array) return value;
  const tagged = ArrayBuffer.isView(value) && Object.prototype.toString.call(value) === "[object Uint8Array]";
  return tagged ? (value as Uint8Array) : expected("bytes (a Uint8Array)", value);
}

export function asList(value: unknown): ArrayLike<unknown> {
  return isView(value) && "length" in value ? (value as Uint8Array) : expected("an array", value);
}
