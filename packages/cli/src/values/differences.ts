import { formatPath, type Place, shownText } from "@binfmt/core/language";
import type { Layer } from "@binfmt/core/tooling";
import {
  type ByteSource,
  type Fields,
  isBytes,
  isFields,
  isHandle,
  isList,
  itemsOf,
  type List,
  sliceBytes,
} from "./kinds.ts";

/** A value with its place. The value is `undefined` where one side has nothing. */
export interface Side {
  value: unknown;
  place: Place;
  /** Set if nested files are compared too. */
  layer?: Layer;
}

export interface Difference {
  path: string;
  before: Side;
  after: Side;
  /** For two runs of bytes, where they first differ. */
  firstByte?: number;
}

const BLOCK = 2 ** 20;

/** Ways further in, for `--expand`. Each gives both sides, or nothing if that does not apply to both. */
export interface Descent {
  /** The files that two runs of bytes are. */
  enter(before: Side, after: Side): Promise<[Side, Side] | undefined>;
  /** The `lazy hidden` bytes of two structs. */
  hidden(before: Side, after: Side): AsyncIterable<[Side, Side]>;
}

/** The smallest parts in which two values differ, in order. */
export async function* differences(before: Side, after: Side, descent?: Descent): AsyncGenerator<Difference> {
  const [a, b] = [before.value, after.value];
  if (same(a, b)) return;
  const path = (after.layer?.path ?? "") + formatPath(after.place.steps);
  if (shownText(before.place) && shownText(after.place)) yield { path, before, after };
  else if (isBytes(a) && isBytes(b) && after.place.shape.kind !== "array") {
    const firstByte = await firstDifference(a, b);
    if (firstByte === undefined) return;
    const files = await descent?.enter(before, after);
    let differ = false;
    for await (const difference of files ? differences(...files, descent) : []) {
      differ = true;
      yield difference;
    }
    if (!differ) yield { path, before, after, firstByte };
  } else if (isList(a) && isList(b)) {
    for await (const [index, itemA, itemB] of pairs(a, b)) {
      if (same(itemA, itemB)) continue;
      yield* differences(member(before, index, itemA), member(after, index, itemB), descent);
    }
  } else if (isFields(a) && isFields(b)) {
    for (const name of namesOf(a, b)) {
      // `$raw` holds spellings, not fields. A difference in them alone shows when the bytes are compared.
      if (name === "$raw") continue;
      yield* differences(member(before, name, own(a, name)), member(after, name, own(b, name)), descent);
    }
    for await (const sides of descent?.hidden(before, after) ?? []) yield* differences(...sides, descent);
  } else yield { path, before, after };
}

export async function firstDifference(a: ByteSource, b: ByteSource): Promise<number | undefined> {
  for (let start = 0; start < Math.max(a.length, b.length); start += BLOCK) {
    const [x, y] = [await sliceBytes(a, start, start + BLOCK), await sliceBytes(b, start, start + BLOCK)];
    if (Buffer.compare(x, y) === 0) continue;
    const index = x.findIndex((byte, at) => byte !== y[at]);
    return start + (index < 0 ? x.length : index);
  }
  return undefined;
}

/** Whether two values are equal, as far as that shows without loading a handle. */
export function same(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object") return Object.is(a, b);
  if (isHandle(a) || isHandle(b)) return false;
  if (a instanceof Uint8Array && b instanceof Uint8Array) return Buffer.compare(a, b) === 0;
  if (isFields(a) && isFields(b)) return [...namesOf(a, b)].every((name) => same(own(a, name), own(b, name)));
  if (!isList(a) || !isList(b) || a.length !== b.length) return a === b;
  return Array.prototype.every.call(a, (item, index) => same(item, (b as ArrayLike<unknown>)[index]));
}

/** How many items two arrays share at their start, and then at their end. */
export function sharedEnds(a: ArrayLike<unknown>, b: ArrayLike<unknown>): { head: number; tail: number } {
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && same(a[head], b[head])) head++;
  while (head + tail < shorter && same(a[a.length - 1 - tail], b[b.length - 1 - tail])) tail++;
  return { head, tail };
}

/** Items side by side. A shared end is left out, so that one inserted item does not shift all that follow. */
async function* pairs(a: List, b: List): AsyncGenerator<[number, unknown, unknown]> {
  if (!isHandle(a) && !isHandle(b)) {
    const { head, tail } = sharedEnds(a, b);
    const item = (list: ArrayLike<unknown>, index: number) => (index < list.length - tail ? list[index] : undefined);
    for (let index = head; index < Math.max(a.length, b.length) - tail; index++) {
      yield [index, item(a, index), item(b, index)];
    }
    return;
  }
  const [x, y] = [a, b].map(async function* (list) {
    yield* itemsOf(list);
  });
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    yield [index, (await x.next()).value, (await y.next()).value];
  }
}

export function member({ place, layer }: Side, step: string | number, value: unknown): Side {
  return { value, place: place.child(step, value), layer };
}

export function namesOf(a: Fields, b: Fields): Set<string> {
  return new Set([...Object.keys(a), ...Object.keys(b)]);
}

export function own(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}
