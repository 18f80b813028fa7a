import assert from "node:assert/strict";
import type { Contender } from "./workload.ts";

/** What `actual` has at the keys of `expected`, as plain data: some libraries add their own keys and classes. */
function projected(actual: unknown, expected: unknown): unknown {
  if (Array.isArray(expected)) return (actual as unknown[]).map((item, index) => projected(item, expected[index]));
  if (typeof expected !== "object" || expected === null) return actual;
  return Object.fromEntries(
    Object.entries(expected).map(([key, part]) => [key, projected(Reflect.get(actual as object, key), part)]),
  );
}

/** Throws unless the contender reads the value and writes the bytes. Returns the value in the form that it writes. */
export function checkResults(contender: Contender<unknown>, value: unknown, bytes: Buffer): never {
  const decoded = contender.decode(bytes) as never;
  assert.deepEqual(projected(contender.normalise?.(decoded) ?? decoded, value), value);
  const prepared = (contender.prepare?.(value) ?? value) as never;
  if (contender.encode) assert(bytes.equals(Buffer.from(contender.encode(prepared))), "it writes other bytes");
  return prepared;
}
