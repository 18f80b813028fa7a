/** `follows offset`: after a pass has laid everything out, each such number is led to where its byte has gone. */

import { sameBytes, view } from "../bytes.ts";
import type { Draft } from "../edit/draft.ts";
import type { Outline } from "../edit/outline.ts";
import { formatPath, type Step } from "../path.ts";
import type { Sites } from "../read/inspect.ts";
import { NO_REFERENCES, type NotedReference } from "../read/item-notes.ts";
import { type Kept, REFERENCE } from "../read/kept.ts";
import { asFault, type TraceNode } from "../read/tracer.ts";
import { equals } from "../values/equals.ts";
import { type Fields, isList, refuse, setField } from "../values/objects.ts";
import { type Writer, writeInPasses } from "../write/encode.ts";
import type { WriteNode } from "../write/node.ts";
import { Piece } from "../write/piece.ts";
import { lastStartingBy } from "../write/provenance.ts";
import { Writing } from "../write/writing.ts";
import type { Reference } from "./bases.ts";
import { isReordered, keptNumbers } from "./kept-numbers.ts";
import { type Placement, Placements } from "./placements.ts";
import type { Spellers } from "./rules.ts";

/** Stands for the outermost piece, whichever that is. */
const WHOLE = /* @__PURE__ */ new Piece();
/** How many bytes that no field holds are compared, to see where they went. */
const SAMPLE = 32;

export class OffsetReferences {
  readonly placements = new Placements();
  /** By path: where the last layout took each base to be that was not the start of the input. */
  readonly bases = new Map<string, number>();
  private written: Uint8Array = new Uint8Array();
  private changes = 0;
  /** By source, the fields that have bytes there. Where they start together, the larger comes first. */
  private readonly fields = new Map<unknown, TraceNode[]>();
  /** By name and struct: what the draft held before any of it was adjusted. */
  private readonly given = new Map<Step, Map<unknown, unknown>>();
  /** By the draft's item: the references in copied items, where any has a base like those. */
  readonly patchedBases = new Map<unknown, readonly NotedReference[]>();
  private readonly top: TraceNode;

  constructor(
    private readonly draft: Draft,
    private readonly sites: Sites,
    private readonly spellers: Spellers | undefined,
  ) {
    this.top = draft.top;
  }

  private listFields(): void {
    this.fields.clear();
    const nodes = [...(this.top.children ?? [])];
    for (const node of nodes) {
      const role = this.sites[node.site]?.role;
      if (role === "computed" || role === "view") continue;
      const outline = this.draft.outlines.get(node);
      for (const child of outline ? this.placements.itemsOf(outline) : (node.children ?? [])) nodes.push(child);
      if (!this.fields.has(node.source)) this.fields.set(node.source, []);
      if (node.end > node.start) this.fields.get(node.source)?.push(node);
    }
    for (const list of this.fields.values()) list.sort((a, b) => a.start - b.start || b.end - a.end);
  }

  /** Changes the draft. Returns whether there was anything to change. */
  adjust(written: Uint8Array): boolean {
    this.written = written;
    this.bases.clear();
    this.patchedBases.clear();
    const { referrers, copiedReferrers } = this.placements;
    if ((referrers.size || copiedReferrers.length) && (!this.fields.size || this.draft.outlines.size))
      this.listFields();
    this.changes = 0;
    for (const node of referrers) {
      const holder = node.parent?.value as Fields;
      const wanted = this.followAll(node, this.givenAt(holder, node.key) ?? node.value);
      if (!equals(wanted, node.value)) this.store(holder, node.key, node.value, wanted);
    }
    for (const { outline, first, count } of copiedReferrers)
      for (let index = first; index < first + count; index++) this.patchItem(outline, index);
    return this.changes > 0;
  }

  private givenAt(holder: Fields, key: Step): unknown {
    return this.given.get(key)?.get(holder);
  }

  private store(holder: Fields, key: Step, present: unknown, wanted: unknown): void {
    const known = this.given.get(key) ?? new Map<unknown, unknown>();
    if (!known.has(holder)) this.given.set(key, known.set(holder, present));
    setField(holder, String(key), wanted);
    this.changes++;
  }

  /** If that is not simple, the item is written in the next pass, and whatever is wrong is found then. */
  private patchItem(outline: Outline, index: number): void {
    const references = outline.references.get(index) ?? NO_REFERENCES;
    if (!references.every((reference) => this.patch(reference))) {
      outline.markChanged(index);
      this.changes++;
    } else if (references.some(({ supposedBase }) => supposedBase !== undefined))
      this.patchedBases.set(outline.drafted[index], references);
  }

  private patch(reference: NotedReference): boolean {
    const { site, key, start, end, base } = reference;
    const holder = reference.holder as Fields;
    const present = holder[key];
    const given = this.givenAt(holder, key) ?? present;
    const route = this.routeOf(this.top.source, base, given);
    if (route && !(isFound(route.from) && isFound(route.to))) return false;
    const isLed = typeof route?.from === "number" && typeof route.to === "number";
    const wanted = isLed ? (route.to as number) - (route.from as number) : given;
    reference.supposedBase = isLed && base !== this.top.start ? (route.from as number) : undefined;
    if (equals(wanted, present)) return true;
    const speller = this.spellers?.get(site);
    const [before, after] = [given, wanted].map((offset) => speller && spelled(speller, offset));
    if (!before || after?.length !== end - start || !sameBytes(before, view(this.draft.input, start, end)))
      return false;
    reference.patch = after;
    this.store(holder, key, present, wanted);
    return true;
  }

  /** Numbers that the caller set are left alone. */
  private followAll(node: WriteNode, given: unknown): unknown {
    const earlier = node.old?.value;
    if (!isList(given) || !isList(earlier)) return equals(given, earlier) ? this.follow(node, given) : given;
    const kept = isReordered(given, earlier) ? undefined : keptNumbers(given, earlier);
    return Array.from(given, (offset, index) => (kept?.[index] === false ? offset : this.follow(node, offset, index)));
  }

  private follow(node: WriteNode, offset: unknown, index?: number): unknown {
    const { source, kept } = node.old as TraceNode;
    const { base, otherwise } = (kept as Kept).get(REFERENCE) as Reference;
    const { from, to } = this.routeOf(source, base, offset) ?? {};
    if (typeof from === "number" && typeof to === "number") {
      if (base !== this.startOfSource(source)) this.bases.set(node.path, from);
      return to - from;
    }
    if (otherwise !== undefined && to !== undefined && typeof to !== "number" && to.isGone) return otherwise;
    const lost = [to, from].find((each) => typeof each === "object");
    if (!lost) return offset;
    const what = lost.isGone ? "which this edit removes" : "whose size this edit changes";
    const path = formatPath(lost.field.steps);
    const where = path ? `\`${path}\`, ${what}` : "bytes that no field holds, which this edit overwrites";
    const steps = index === undefined ? node.steps : [...node.steps, index];
    return refuse(steps, "refused", `points into ${where}; change or remove this too`);
  }

  /** Where the base and the byte have gone. Nothing if the offset leads nowhere. */
  private routeOf(source: unknown, base: number, offset: unknown): { from: Whereabouts; to: Whereabouts } | undefined {
    const fields = this.fields.get(source) ?? [];
    const position = base + Number(offset);
    if (typeof offset === "string" || position < 0 || position > (source as Uint8Array).length) return undefined;
    // 0 means "none", unless it leads to the first item of a table that the offsets count from.
    if (position === base && (base === this.startOfSource(source) || !startsFirstItem(fields, position)))
      return undefined;
    return { from: this.baseAt(fields, base), to: this.byteAt(fields, position) };
  }

  private startOfSource(source: unknown): number {
    return source === this.top.source ? this.top.start : 0;
  }

  /** What offsets count from is the start of the outermost part that lay there, whatever now comes first in that. */
  private baseAt(fields: TraceNode[], position: number): Whereabouts {
    if (position === 0) return 0;
    const outermost = fields[lastStartingBy(fields, position - 1) + 1];
    const place = outermost?.start === position ? this.placements.of(outermost) : undefined;
    return place ? startOf(place) : this.byteAt(fields, position);
  }

  private byteAt(fields: TraceNode[], position: number): Whereabouts {
    // Beyond all fields lies what follows the root.
    const field = innermostAt(fields, position) ?? (position >= fields[0]?.end ? fields[0] : undefined);
    if (!field) return undefined;
    let [host, place] = [field, this.placements.of(field)];
    // The start of a struct is still that when its first field has gone. That of an array is not its first item's.
    while (!place && typeof host.key === "string" && host.parent?.start === position) {
      host = host.parent;
      place = this.placements.of(host);
    }
    if (!place) return { field: this.outermostGone(field), isGone: true };
    const within = position - host.start;
    const growth = place.end === undefined ? 0 : place.end - place.start - (host.end - host.start);
    const stays = startOf(place) + within;
    if (within === 0) return stays;
    const isUnread = host.children || this.draft.outlines.has(host) ? !host.data : position >= host.end;
    const moved = isUnread
      ? this.unreadByteAt(fields, host, position, stays, growth)
      : growth
        ? shiftWithin(host, place.node.value, within, growth)
        : 0;
    return moved === undefined ? { field: host, isGone: false } : stays + moved;
  }

  /** How far a byte has moved that no field holds. An unread end goes with what is before it; a gap between targets stays. */
  private unreadByteAt(fields: TraceNode[], host: TraceNode, position: number, stays: number, growth: number) {
    const { top, written } = this;
    if (host.source !== top.source) return growth;
    const input = top.source as Uint8Array;
    const next = fields[lastStartingBy(fields, position) + 1]?.start ?? input.length;
    const isRoot = host.parent === top;
    const sample = input.subarray(position, Math.min(next, position + SAMPLE, isRoot ? input.length : host.end));
    const shifts = [isRoot ? written.length - (input.length - top.start) : growth, 0];
    return shifts.find((shift) => sameBytes(sample, written.subarray(stays + shift, stays + shift + sample.length)));
  }

  private outermostGone(field: TraceNode): TraceNode {
    return field.parent?.parent && !this.placements.of(field.parent) ? this.outermostGone(field.parent) : field;
  }
}

/** A position in the result, or why there is none. `undefined` where no field lay. */
type Whereabouts = number | { field: TraceNode; isGone: boolean } | undefined;

const isFound = (whereabouts: Whereabouts) => typeof whereabouts !== "object";

function spelled(speller: Writer, offset: unknown): Uint8Array | undefined {
  try {
    return writeInPasses(speller, offset, new Writing());
  } catch (error) {
    asFault(error);
    return undefined;
  }
}

function innermostAt(fields: TraceNode[], position: number): TraceNode | undefined {
  let index = lastStartingBy(fields, position);
  while (index >= 0 && fields[index].end <= position) index--;
  return fields[index];
}

function startsFirstItem(fields: TraceNode[], position: number): boolean {
  for (let node = innermostAt(fields, position); node?.parent?.start === position; node = node.parent)
    if (node.key === 0) return true;
  return false;
}

function startOf({ piece, start }: Placement): number {
  return piece.positionIn(WHOLE) + start;
}

/** How far a byte has moved within a field of bytes that were changed only after it, or only before it. */
function shiftWithin(field: TraceNode, bytes: unknown, within: number, fieldGrowth: number): number | undefined {
  const { value: earlier, source, start, end, data } = field;
  if (data || !(earlier instanceof Uint8Array && bytes instanceof Uint8Array)) return undefined;
  // The field may hold a count before the bytes, or a terminator or padding after them.
  const extra = end - start - earlier.length;
  const lead = extra && earlier.byteOffset - (source as Uint8Array).byteOffset - start;
  const [at, growth] = [within - lead, bytes.length - earlier.length];
  if (!(lead >= 0 && lead <= extra && at >= 0) || (lead && lead < extra && growth !== fieldGrowth)) return undefined;
  const leadGrowth = lead ? fieldGrowth - growth : 0;
  if (at >= earlier.length) return growth === fieldGrowth ? growth : undefined;
  // As the start of a field is, whatever now comes first in it.
  if (at === 0) return leadGrowth;
  const keepsStart = sameBytes(earlier.subarray(0, at + 1), bytes.subarray(0, at + 1));
  const keepsEnd = at + growth >= 0 && sameBytes(earlier.subarray(at), bytes.subarray(at + growth));
  return keepsStart === keepsEnd ? undefined : leadGrowth + (keepsStart ? 0 : growth);
}
