import type * as Crypto from "node:crypto";
import { nodeBuiltin } from "./node-builtins.ts";

/** The digest of the parts, one after another. */
export type Digest = (parts: Iterable<Uint8Array>) => Uint8Array;

interface Hash {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** Below this many bytes a call to native code does not pay. */
const NATIVE_FROM = 1024;
/** Node's `update` takes a 31-bit length. */
const PIECE = 2 ** 30;

export function digestOf(name: string, portable: { create(): Hash }, parts: Iterable<Uint8Array>): Uint8Array {
  const isShort = Array.isArray(parts) && parts.every((part) => part.length < NATIVE_FROM);
  const hash = (!isShort && nativeHash(name)) || portable.create();
  for (const part of parts) for (let at = 0; at < part.length; at += PIECE) hash.update(part.subarray(at, at + PIECE));
  return new Uint8Array(hash.digest());
}

function nativeHash(name: string): Hash | undefined {
  try {
    return nodeBuiltin<typeof Crypto>("crypto")?.createHash(name);
  } catch {
    // Node in FIPS mode has no MD5.
    return undefined;
  }
}
