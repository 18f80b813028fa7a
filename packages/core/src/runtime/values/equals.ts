import { sameBytes } from "../byte-arrays.ts";
import { getField, isList, isObject, isPlain } from "./objects.ts";
import { isSurelySame } from "./same.ts";

/** Only shared references and cycles make comparing slow, so pairs are remembered only after this many. */
const UNTRACKED_PAIRS = 100_000;

/** NaN equals NaN, 0 is not -0, 1 equals 1n, a missing key is like `undefined`, and `$raw` does not count. */
export function equals(a: unknown, b: unknown): boolean {
  if (!isObject(a) || !isObject(b)) return sameScalar(a, b);
  return isSurelySame(a, b) || equalsExcept(a, b);
}

/** As `equals`, but it does not look into pairs of objects that `countAsSame`. */
export function equalsExcept(a: unknown, b: unknown, countAsSame?: (x: object, y: object) => boolean): boolean {
  const pending: object[] = [];
  const compare = (x: unknown, y: unknown): boolean => {
    if (!isObject(x) || !isObject(y)) return sameScalar(x, y);
    if (x !== y && !countAsSame?.(x, y)) pending.push(x, y);
    return true;
  };
  let partners: Map<object, object[]> | undefined;
  if (!compare(a, b)) return false;
  for (let pairs = 0; pending.length; pairs++) {
    const y = pending.pop() as object;
    const x = pending.pop() as object;
    if (pairs > UNTRACKED_PAIRS) {
      partners ??= new Map();
      const known = partners.get(x);
      if (known?.includes(y)) continue;
    }
    const before = pending.length;
    if (!sameParts(x, y, compare)) return false;
    if (partners && pending.length > before) partners.set(x, [...(partners.get(x) ?? []), y]);
  }
  return true;
}

function sameScalar(a: unknown, b: unknown): boolean {
  if (typeof a === "bigint" && typeof b === "number") return sameScalar(b, a);
  if (typeof a === "number" && typeof b === "bigint") return Number.isInteger(a) && BigInt(a) === b;
  return Object.is(a, b);
}

function sameParts(a: object, b: object, compare: (x: unknown, y: unknown) => boolean): boolean {
  if (isList(a) || isList(b)) {
    if (!isList(a) || !isList(b) || a.length !== b.length) return false;
    if (a instanceof Uint8Array && b instanceof Uint8Array) return sameBytes(a, b);
    // Of a long array, mostly a few items differ.
    const isLong = a.length > 64 && isObject(a[0]);
    for (let i = 0; i < a.length; i++) if (!(isLong && isSurelySame(a[i], b[i])) && !compare(a[i], b[i])) return false;
    return true;
  }
  if (isOpaque(a) || isOpaque(b)) {
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
    if (a instanceof Date) return Object.is(a.getTime(), (b as Date).getTime());
    if (a instanceof Map || a instanceof Set) return compare([...a], [...(b as Iterable<unknown>)]);
    return a.toString !== Object.prototype.toString && String(a) === String(b);
  }
  for (const key of Object.keys(a)) if (key !== "$raw" && !compare(getField(a, key), getField(b, key))) return false;
  return Object.keys(b).every(
    (key) => key === "$raw" || Object.hasOwn(a, key) || compare(getField(a, key), getField(b, key)),
  );
}

/** Its state is not in its keys: a Date, a Map, a URL, an instance with only private fields. */
export function isOpaque(value: object): boolean {
  return !isPlain(value) && Object.keys(value).length === 0;
}
