/** What the objects of some items held when they were read. Comparing with that is much quicker than reading again. */
import { type Fields, hasMembers, isView } from "../values/objects.ts";

/** A list that keeps growing is copied over and over, so all but the first are made at their size. */
const CHUNK = 32_768;
/** For the item that starts last in one. */
const SLACK = 512;

/** A sequence of keys. Equal sequences are the same object. */
class Keys {
  private readonly longer = new Map<string, Keys>();
  private latestKey: string | undefined;
  private latest: Keys = this;

  and(key: string): Keys {
    if (key === this.latestKey) return this.latest;
    const keys = this.longer.get(key) ?? new Keys();
    this.longer.set(key, keys);
    this.latestKey = key;
    this.latest = keys;
    return keys;
  }
}

export class Snapshot {
  /** For each object: its members, each followed by its own entries if it has any; then `END_OF_ARRAY` or its `Keys`. */
  private readonly chunks: unknown[][] = [[]];
  private entries = this.chunks[0];
  private at = 0;
  /** Of the last chunk. */
  private used = 0;
  private isComplete = true;
  private readonly noKeys = new Keys();

  /** The caller finds out in another way whether bytes in `watched` have changed. */
  constructor(private readonly watched: ArrayBufferLike) {}

  /** Returns where the item's entries start; negated, less one, if it holds bytes whose content is not watched. */
  take(item: object): number {
    const { chunks } = this;
    if (this.used >= CHUNK) {
      chunks.push(new Array(CHUNK + SLACK));
      this.used = 0;
    }
    this.entries = chunks[chunks.length - 1];
    const mark = (chunks.length - 1) * CHUNK + this.used;
    this.isComplete = true;
    this.record(item);
    return this.isComplete ? mark : -mark - 1;
  }

  /** It errs only towards "no". */
  isIntact(item: object, mark: number): boolean {
    if (mark < 0) return false;
    this.seek(mark);
    return this.matches(item);
  }

  /** The objects that the item held, in the order of `objectsIn`. */
  objectsAt(item: object, mark: number): object[] {
    this.seek(mark < 0 ? -mark - 1 : mark);
    const objects = [item];
    for (let open = 1; open; ) {
      const entry = this.entries[this.at++];
      if (entry === END_OF_ARRAY || entry instanceof Keys) open--;
      else if (hasMembers(entry)) {
        objects.push(entry);
        open++;
      }
    }
    return objects;
  }

  private seek(mark: number): void {
    this.entries = this.chunks[Math.floor(mark / CHUNK)];
    this.at = mark % CHUNK;
  }

  private record(object: object): void {
    if (Array.isArray(object)) {
      for (let i = 0; i < object.length; i++) this.recordMember(object[i]);
      this.entries[this.used++] = END_OF_ARRAY;
      return;
    }
    let keys = this.noKeys;
    for (const key in object) {
      keys = keys.and(key);
      this.recordMember((object as Fields)[key]);
    }
    this.entries[this.used++] = keys;
  }

  private recordMember(member: unknown): void {
    this.entries[this.used++] = member;
    if (typeof member !== "object" || member === null) return;
    if (!isView(member)) this.record(member);
    else if (member.buffer !== this.watched) this.isComplete = false;
  }

  private matches(object: object): boolean {
    if (Array.isArray(object)) {
      for (let i = 0; i < object.length; i++) if (!this.matchesMember(object[i])) return false;
      return this.entries[this.at++] === END_OF_ARRAY;
    }
    let keys = this.noKeys;
    for (const key in object) {
      keys = keys.and(key);
      if (!this.matchesMember((object as Fields)[key])) return false;
    }
    return this.entries[this.at++] === keys;
  }

  private matchesMember(member: unknown): boolean {
    return Object.is(member, this.entries[this.at++]) && (!hasMembers(member) || this.matches(member));
  }
}

const END_OF_ARRAY = Symbol();

/** `budget`, less the objects of a value. It stops counting below zero. */
export function objectsLeft(value: object, budget: number): number {
  let left = budget - 1;
  for (const member of Array.isArray(value) ? value : Object.values(value)) {
    if (left < 0) break;
    if (hasMembers(member)) left = objectsLeft(member, left);
  }
  return left;
}
