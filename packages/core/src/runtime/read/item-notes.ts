/** What the fast reader tells an edit of the `follows offset` numbers in an outlined item. */
import { type Fields, objectsIn } from "../values/objects.ts";

/** One such number. Its positions are those of the input. */
export class NotedReference {
  /** The struct that it is a field of, once that is read. */
  holder: Fields | undefined = undefined;
  /** Its bytes in the result, where they differ. */
  patch: Uint8Array | undefined = undefined;
  /** Where the last layout took its base to be, unless that is the start of the input. */
  supposedBase: number | undefined = undefined;

  constructor(
    readonly site: number,
    readonly key: string,
    readonly start: number,
    readonly end: number,
    readonly base: number,
  ) {}
}

export const NO_REFERENCES: readonly NotedReference[] = [];

export class ItemNotes {
  private references: NotedReference[] = [];
  private needsWriter = false;

  constructor(private readonly input: unknown) {}

  reference(site: number, key: string, source: unknown, start: number, end: number, base: number): NotedReference {
    const reference = new NotedReference(site, key, start, end, base);
    this.references.push(reference);
    this.needsWriter ||= source !== this.input;
    return reference;
  }

  /** The item has a field, such as a checksum, that may have to follow one of them. */
  cover(): void {
    this.needsWriter = true;
  }

  begin(): void {
    if (this.references.length) this.references = [];
    this.needsWriter = false;
  }

  /** Those of the item that was just read. Nothing if it has some that cannot simply be overwritten. */
  of(item: object): readonly NotedReference[] | undefined {
    if (!this.references.length) return NO_REFERENCES;
    if (this.needsWriter) return undefined;
    // One may have lain in an alternative that failed, or in a part that the value does not hold.
    const objects = new Set<unknown>(objectsIn(item));
    return this.references.every(({ holder }) => objects.has(holder))
      ? this.references.toSorted((a, b) => a.start - b.start)
      : undefined;
  }
}
