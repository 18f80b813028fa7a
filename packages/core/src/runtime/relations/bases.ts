/** What the offsets of a result really count from. A layout only supposes that a base moves with the field it lay in. */

import { CopiedItemsTracer } from "../edit/copied-items.ts";
import type { Draft } from "../edit/draft.ts";
import { formatPath } from "../path.ts";
import { ItemNotes, type NotedReference } from "../read/item-notes.ts";
import { REFERENCE } from "../read/kept.ts";
import { type ItemReader, type OutlinedArray, patienceFor } from "../read/outline.ts";
import type { TraceNode } from "../read/tracer.ts";
import { getField, refuse } from "../values/objects.ts";

/** What a reader notes of a `follows offset` field. `base` is a position in the field's source. */
export interface Reference {
  base: number;
  otherwise: unknown;
}

export interface SupposedBases {
  /** By the paths of their fields. */
  bases: ReadonlyMap<string, number>;
  /** By the draft's item, for those that were copied. */
  patchedBases: ReadonlyMap<unknown, readonly NotedReference[]>;
}

/** Reads a result back, and notes the bases on the way. */
export class BaseTracer extends CopiedItemsTracer {
  override editing = true;
  private readonly references: { node: TraceNode; base: number }[] = [];
  /** For each copied item: whether its bases were as supposed. */
  private readonly verdicts = new Map<unknown, boolean>();
  private readonly notes: ItemNotes;

  constructor(
    result: Uint8Array,
    given: unknown,
    draft: Draft,
    private readonly supposed: SupposedBases,
  ) {
    super(result, given, draft);
    this.notes = new ItemNotes(result);
  }

  keep(site: number | string, kept: Reference, node = this.node): void {
    if (site === REFERENCE) this.references.push({ node, base: kept.base });
  }

  expect(): void {}

  protected override readerOf(array: OutlinedArray, items: unknown): ItemReader {
    const [, , read, trace] = array;
    const { reading, notes, verdicts } = this;
    const { patchedBases } = this.supposed;
    const patience = patienceFor(array, this.top.source);
    const readAndNote = (start: number, index: number) => {
      notes.begin();
      reading.notes = notes;
      const item = read(start, index) as object;
      const [given, found] = [getField(items, index), notes.of(item)];
      const supposed = patchedBases.get(given);
      if (supposed) verdicts.set(given, verdicts.get(given) !== false && isAsSupposed(supposed, found));
      else reading.wantsTracing ||= found?.length !== 0;
      return item;
    };
    return (start, index) =>
      patchedBases.has(getField(items, index))
        ? readAndNote(start, index)
        : this.first.read(reading, readAndNote, trace, start, index, patience);
  }

  /** Call this once the result is read. */
  refuseOtherBases(): void {
    const { bases, patchedBases } = this.supposed;
    // Writing without copies then finds the field.
    for (const item of patchedBases.keys())
      if (!this.verdicts.get(item)) refuse([], "layout", "an offset in a copied item counts from elsewhere");
    // A later one with the same path comes from the alternative that read.
    const found = new Map(this.references.map((each) => [formatPath(each.node.steps), each]));
    for (const [path, { node, base }] of found) {
      if (base !== (bases.get(path) ?? base))
        refuse(node.steps, "refused", "cannot follow, since this edit changes what it counts from; set this too");
    }
  }
}

function isAsSupposed(supposed: readonly NotedReference[], found: readonly NotedReference[] | undefined): boolean {
  return (
    found?.length === supposed.length &&
    found.every(({ base }, index) => base === (supposed[index].supposedBase ?? base))
  );
}
