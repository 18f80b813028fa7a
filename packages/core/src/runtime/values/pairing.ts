/** Which of an array's earlier items each present one stands for, so that what belongs to an item travels with it. */
import { preview } from "./deferred.ts";
import { equals } from "./equals.ts";
import { getField, isList, isObject, isRecord } from "./objects.ts";

export interface Pairing {
  /** For each item, the index of the earlier one, or -1 if it is new. */
  partners: Int32Array;
  /** The items that are copies of an earlier one which another item stands for too. */
  twins: Set<number>;
}

/** `indexOf` gives the earlier index of an item that is known by its identity. */
export function pairItems(
  earlier: ArrayLike<unknown>,
  items: ArrayLike<unknown>,
  indexOf?: (item: unknown) => number | undefined,
): Pairing {
  const matcher = new Matcher(earlier, items);
  for (let i = 0; indexOf && i < items.length; i++) matcher.pair(i, indexOf(items[i]));
  matcher.pairUnmoved();
  if (earlier.length && matcher.unpaired().length) {
    const unpaired = matcher.unpaired().map((index) => items[index]);
    const lookalikes = new Lookalikes(earlier, matcher.taken, unpaired);
    matcher.pairMoved(lookalikes);
    matcher.pairChanged(lookalikes);
  }
  return matcher;
}

class Matcher implements Pairing {
  readonly partners: Int32Array;
  readonly twins = new Set<number>();
  readonly taken: Uint8Array;

  constructor(
    private readonly earlier: ArrayLike<unknown>,
    private readonly items: ArrayLike<unknown>,
  ) {
    this.partners = new Int32Array(items.length).fill(-1);
    this.taken = new Uint8Array(earlier.length);
  }

  pair(index: number, partner: number | undefined): void {
    if (partner === undefined || this.partners[index] >= 0) return;
    if (this.taken[partner]) this.twins.add(index);
    this.partners[index] = partner;
    this.taken[partner] = 1;
  }

  unpaired(): number[] {
    const indexes: number[] = [];
    for (let i = 0; i < this.partners.length; i++) if (this.partners[i] < 0) indexes.push(i);
    return indexes;
  }

  private matches(index: number, partner: number): boolean {
    if (this.partners[index] >= 0) return this.partners[index] === partner;
    return !this.taken[partner] && equals(this.items[index], this.earlier[partner]);
  }

  /** Equal items at the same distance from an end. */
  pairUnmoved(): void {
    const [length, earlierLength] = [this.items.length, this.earlier.length];
    if (length === earlierLength) {
      for (let i = 0; i < length; i++) if (this.matches(i, i)) this.pair(i, i);
      return;
    }
    const shorter = Math.min(length, earlierLength);
    let [head, tail] = [0, 0];
    while (head < shorter && this.matches(head, head)) head++;
    while (tail < shorter && this.matches(length - 1 - tail, earlierLength - 1 - tail)) tail++;
    // Where repeated items suit either end, the longer run explains more.
    if (head >= tail) tail = Math.min(tail, shorter - head);
    else head = Math.min(head, shorter - tail);
    for (let i = 0; i < head; i++) this.pair(i, i);
    for (let i = 1; i <= tail; i++) this.pair(length - i, earlierLength - i);
  }

  pairMoved(lookalikes: Lookalikes): void {
    for (const index of this.unpaired()) {
      this.pair(
        index,
        lookalikes.of(this.items[index]).find((partner) => this.matches(index, partner)),
      );
    }
  }

  /** A copy such as `{ ...item, width: 5 }` goes with what it is most like; anything else with what it replaced. */
  pairChanged(lookalikes: Lookalikes): void {
    const replaced = this.replacements();
    const proposals: { index: number; partner: number; likeness: number; rank: number }[] = [];
    for (const index of this.unpaired()) {
      const item = this.items[index];
      if (!isRecord(item)) continue;
      const inPlace = replaced.get(index);
      for (const partner of new Set([...(inPlace === undefined ? [] : [inPlace]), ...lookalikes.of(item)])) {
        const likeness = likenessOf(item, this.earlier[partner], partner === inPlace);
        const rank = partner === inPlace ? 0 : this.taken[partner] ? 2 : 1;
        if (likeness > 0) proposals.push({ index, partner, likeness, rank });
      }
    }
    proposals.sort((a, b) => b.likeness - a.likeness || a.rank - b.rank);
    for (const { index, partner, likeness } of proposals) {
      const inPlace = replaced.get(index);
      const hasOwnPlace =
        inPlace !== undefined && !this.taken[inPlace] && likeness < 1 && this.resembles(index, inPlace);
      if (!this.taken[partner] || (likeness >= 0.5 && !hasOwnPlace)) this.pair(index, partner);
    }
    for (const [index, partner] of replaced) if (!this.taken[partner]) this.pair(index, partner);
  }

  private resembles(index: number, partner: number): boolean {
    return likenessOf(this.items[index], this.earlier[partner], true) >= 0.5;
  }

  /** Between two paired items, the unpaired ones take the places of those that were there, unless there are fewer. */
  private replacements(): Map<number, number> {
    const { partners, taken } = this;
    const replaced = new Map<number, number>();
    for (let start = 0, end = 0; start < partners.length; start = end + 1) {
      for (end = start; end < partners.length && partners[end] < 0; ) end++;
      const first = start ? partners[start - 1] + 1 : 0;
      let vacant = 0;
      while (vacant <= end - start && taken[first + vacant] === 0) vacant++;
      for (let i = 0; i < vacant && vacant <= end - start; i++) replaced.set(start + i, first + i);
    }
    return replaced;
  }
}

const FEATURE_DEPTH = 3;
/** How many earlier items are considered for each one, which keeps the pairing linear. */
const MAX_LOOKALIKES = 24;

/** Visits the scalars in the first few levels of a value, and a digest of each list. */
function eachFeature(value: unknown, visit: (path: string, feature: unknown) => void, path = "", depth = 0): void {
  if (!isObject(value)) visit(path, value);
  else if (isList(value)) visit(path, digestOf(value));
  else if (depth < FEATURE_DEPTH) {
    for (const key of Object.keys(value)) {
      if (key !== "$raw" && value[key] !== undefined) eachFeature(value[key], visit, `${path}.${key}`, depth + 1);
    }
  }
}

function digestOf(list: ArrayLike<unknown>): string {
  let digest = `${list.length}`;
  for (let i = 0; i < list.length && i < 16; i++) if (!isObject(list[i])) digest += `,${list[i]}`;
  return digest;
}

/**
 * The share of the earlier item's features that the item has too. It is 0 if the item lacks a key, which a copy would
 * not, unless it stands in the earlier one's place, as in JSON from before that key existed.
 */
function likenessOf(item: unknown, earlier: unknown, isInPlace: boolean): number {
  const lacks = (key: string) => key !== "$raw" && getField(item, key) === undefined;
  if (!isRecord(earlier) || (!isInPlace && Object.keys(earlier).some(lacks))) return 0;
  const features = new Map<string, unknown>();
  eachFeature(earlier, (path, feature) => features.set(path, feature));
  let shared = 0;
  eachFeature(item, (path, feature) => {
    if (Object.is(features.get(path), feature)) shared++;
  });
  return shared / (features.size || 1);
}

/** Finds the earlier items that share a value's rarest features. */
class Lookalikes {
  private readonly holders = new Map<string, Map<unknown, { indexes: number[]; firstFree: number }>>();

  constructor(
    earlier: ArrayLike<unknown>,
    private readonly taken: Uint8Array,
    /** The only values that will be asked about. */
    wanted: unknown[],
  ) {
    const { holders } = this;
    for (const value of wanted) {
      eachFeature(value, (path, feature) => {
        holders.set(path, (holders.get(path) ?? new Map()).set(feature, { indexes: [], firstFree: 0 }));
      });
    }
    for (let index = 0; index < earlier.length; index++)
      eachFeature(preview(earlier[index]), (path, feature) => holders.get(path)?.get(feature)?.indexes.push(index));
  }

  of(value: unknown): number[] {
    const lists: { indexes: number[]; firstFree: number }[] = [];
    eachFeature(value, (path, feature) => {
      const holders = this.holders.get(path)?.get(feature);
      if (holders) lists.push(holders);
    });
    const found = new Set<number>();
    for (const list of lists.sort((a, b) => a.indexes.length - b.indexes.length)) {
      const { indexes } = list;
      while (this.taken[indexes[list.firstFree]]) list.firstFree++;
      const first = Math.max(0, Math.min(list.firstFree, indexes.length - MAX_LOOKALIKES));
      for (let i = first; i < indexes.length && found.size < MAX_LOOKALIKES; i++) found.add(indexes[i]);
    }
    return [...found];
  }
}
