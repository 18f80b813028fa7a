import { type Place, shownText } from "@binfmt/core/language";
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
import type { Steps } from "./path.ts";

/** A value with its place. The value is `undefined` where one side has nothing. */
export interface Side {
  value: unknown;
  place: Place;
}

export interface Difference {
  steps: Steps;
  before: Side;
  after: Side;
  /** For two runs of bytes, where they first differ. */
  firstByte?: number;
}

const BLOCK = 2 ** 20;

/** The smallest parts in which two values differ, in order. */
export async function* differences(before: Side, after: Side, steps: Steps = []): AsyncGenerator<Difference> {
  const [a, b] = [before.value, after.value];
  if (same(a, b)) return;
  if (shownText(before.place) && shownText(after.place)) yield { steps, before, after };
  else if (isBytes(a) && isBytes(b) && after.place.shape.kind !== "array") {
    const firstByte = await firstDifference(a, b);
    if (firstByte !== undefined) yield { steps, before, after, firstByte };
  } else if (isList(a) && isList(b)) {
    for await (const [index, itemA, itemB] of pairs(a, b)) {
      if (same(itemA, itemB)) continue;
      yield* differences(member(before, index, itemA), member(after, index, itemB), [...steps, index]);
    }
  } else if (isFields(a) && isFields(b)) {
    for (const name of namesOf(a, b)) {
      // `$raw` holds spellings, not fields. A difference in them alone shows when the bytes are compared.
      if (name === "$raw") continue;
      yield* differences(member(before, name, own(a, name)), member(after, name, own(b, name)), [...steps, name]);
    }
  } else yield { steps, before, after };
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

function member({ place }: Side, step: string | number, value: unknown): Side {
  return { value, place: place.child(step, value) };
}

export function namesOf(a: Fields, b: Fields): Set<string> {
  return new Set([...Object.keys(a), ...Object.keys(b)]);
}

export function own(fields: Fields, name: string): unknown {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}
