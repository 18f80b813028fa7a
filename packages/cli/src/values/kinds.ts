import type { ArrayHandle, BytesHandle } from "@binfmt/core";
import { isHandle } from "@binfmt/core/tooling";

// The kinds of value that a format reads. Those of a large file are handles, which load on demand.

export type Bytes = Uint8Array | BytesHandle;
/** Bytes that can be sliced. */
export type ByteSource = Uint8Array | { length: number; read(start: number, end: number): Promise<Uint8Array> };
export type List = ArrayLike<unknown> | ArrayHandle<unknown>;
export type Fields = Record<string, unknown>;

export { isHandle };

export function isBytes(value: unknown): value is Bytes {
  return value instanceof Uint8Array || (isHandle(value) && value.kind === "bytes");
}

/** A `packed u8[…]` is a `Uint8Array` too, so ask `isBytes` first unless the shape says otherwise. */
export function isList(value: unknown): value is List {
  // The bytes of a large file's draft are a `Uint8Array`, but no view of memory.
  const isTyped = ArrayBuffer.isView(value) || value instanceof Uint8Array;
  return Array.isArray(value) || isTyped || (isHandle(value) && value.kind === "array");
}

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !isList(value) && !isHandle(value);
}

export async function sliceBytes(bytes: ByteSource, start: number, end: number): Promise<Uint8Array> {
  const stop = Math.min(end, bytes.length);
  return bytes instanceof Uint8Array ? bytes.subarray(start, stop) : bytes.read(Math.min(start, stop), stop);
}

/** Small enough that its hex is not put with the large objects, which are collected late. */
const PIECE_SIZE = 32 * 1024;

export async function* piecesOf(bytes: Bytes): AsyncGenerator<Uint8Array> {
  for await (const chunk of bytes instanceof Uint8Array ? [bytes] : bytes) {
    for (let start = 0; start < chunk.length; start += PIECE_SIZE) yield chunk.subarray(start, start + PIECE_SIZE);
  }
}

/** For `for await`. */
export function itemsOf(list: List): Iterable<unknown> | AsyncIterable<unknown> {
  return list as Iterable<unknown> | AsyncIterable<unknown>;
}
