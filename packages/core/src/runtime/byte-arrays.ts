import { dataViewOf, farOf } from "./bytes.ts";
import { nodeBuiltin } from "./node-builtins.ts";

/** From this length on, a call into native code pays for itself. */
const LONG = 128;

type Buffers = { Buffer: { compare(a: Uint8Array, b: Uint8Array): number } };
let buffers: Buffers | undefined;

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  if (a.length >= LONG) {
    const equal = farOf(a)?.equals(b) ?? farOf(b)?.equals(a);
    if (equal !== undefined) return equal;
    if (a.byteOffset === b.byteOffset && a.buffer === b.buffer) return true;
    buffers ??= nodeBuiltin<Buffers>("buffer");
    if (buffers) return buffers.Buffer.compare(a, b) === 0;
  }
  for (let i = a.length < LONG ? 0 : sameWords(a, b); i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** How many bytes are the same at least. Outside Node, four at a time is the quickest way. */
function sameWords(a: Uint8Array, b: Uint8Array): number {
  const [x, y] = [dataViewOf(a), dataViewOf(b)];
  let at = 0;
  for (const last = a.length - 4; at <= last && x.getInt32(at, true) === y.getInt32(at, true); ) at += 4;
  return at;
}

/** Always a new array. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}
