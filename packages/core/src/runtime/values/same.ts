import { sameBytes } from "../byte-arrays.ts";

/** Beyond this many objects, or this deep, a value may be a cycle. */
const MAX_OBJECTS = 1_000_000;
const MAX_DEPTH = 64;
let objectsLeft = 0;

/**
 * A quick test that `other` is just like a value that was `read`, key for key. It errs only towards "no", as for
 * `1n` and `1`, so that `equals` has the last word.
 */
export function isSurelySame(read: unknown, other: unknown): boolean {
  objectsLeft = MAX_OBJECTS;
  return read === other ? read !== 0 || Object.is(read, other) : sameObjects(read, other, 0);
}

function sameObjects(read: unknown, other: unknown, depth: number): boolean {
  if (typeof read !== "object" || typeof other !== "object" || read === null || other === null)
    return Object.is(read, other);
  if (depth > MAX_DEPTH || --objectsLeft < 0) return false;
  if (Array.isArray(read)) {
    if (!Array.isArray(other) || read.length !== other.length) return false;
    for (let i = 0; i < read.length; i++) if (!sameMembers(read[i], other[i], depth)) return false;
    return true;
  }
  if (read instanceof Uint8Array) return other instanceof Uint8Array && sameBytes(read, other);
  if (Object.getPrototypeOf(read) !== Object.prototype || Object.getPrototypeOf(other) !== Object.prototype)
    return false;
  let keys = 0;
  for (const key in read) {
    const member = read[key as never];
    if (member === undefined || !sameMembers(member, other[key as never], depth)) return false;
    keys++;
  }
  for (const _ in other) keys--;
  return keys === 0;
}

function sameMembers(read: unknown, other: unknown, depth: number): boolean {
  return read === other ? read !== 0 || Object.is(read, other) : sameObjects(read, other, depth + 1);
}
