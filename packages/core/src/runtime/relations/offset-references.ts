/** `follows offset`: after a pass has laid everything out, each such number is led to where its byte has gone. */

import { sameBytes } from "../bytes.ts";
import { formatPath, type Step } from "../path.ts";
import type { Sites } from "../read/inspect.ts";
import type { Kept } from "../read/kept.ts";
import type { TraceNode } from "../read/tracer.ts";
import { equals } from "../values/equals.ts";
import { type Fields, isList, refuse, setField } from "../values/objects.ts";
import type { WriteNode } from "../write/node.ts";
import { Piece } from "../write/piece.ts";
import { lastStartingBy } from "../write/provenance.ts";
import { type Placement, Placements } from "./placements.ts";

/** What a reader notes of such a field. `base` is a position in the field's source. */
interface Reference {
  base: number;
  otherwise: unknown;
}

/** Stands for the outermost piece, whichever that is. */
const WHOLE = /* @__PURE__ */ new Piece();

export class OffsetReferences {
  readonly placements = new Placements();
  /** By source, the fields that have bytes there. Where they start together, the larger comes first. */
  private readonly fields = new Map<unknown, TraceNode[]>();
  /** What the draft held before any of it was adjusted. */
  private readonly given = new Map<unknown, Map<Step, unknown>>();

  constructor(top: TraceNode, sites: Sites) {
    const nodes = [...(top.children ?? [])];
    for (const node of nodes) {
      const role = sites[node.site]?.role;
      if (role === "computed" || role === "view") continue;
      for (const child of node.children ?? []) nodes.push(child);
      if (!this.fields.has(node.source)) this.fields.set(node.source, []);
      if (node.end > node.start) this.fields.get(node.source)?.push(node);
    }
    for (const list of this.fields.values()) list.sort((a, b) => a.start - b.start || b.end - a.end);
  }

  /** Changes the draft. Returns whether there was anything to change. */
  adjust(): boolean {
    let adjusted = false;
    for (const node of this.placements.referrers) {
      const holder = node.parent?.value as Fields;
      const known = this.given.get(holder) ?? new Map<Step, unknown>();
      if (!known.has(node.key)) this.given.set(holder, known.set(node.key, node.value));
      const wanted = this.followAll(node, known.get(node.key));
      if (equals(wanted, node.value)) continue;
      setField(holder, String(node.key), wanted);
      adjusted = true;
    }
    return adjusted;
  }

  /** Numbers that the caller set are left alone. */
  private followAll(node: WriteNode, given: unknown): unknown {
    const earlier = node.old?.value;
    if (!isList(given) || !isList(earlier)) return equals(given, earlier) ? this.follow(node, given) : given;
    const offsets = new Set(Array.from(earlier, Number));
    return Array.from(given, (offset, index) =>
      offsets.has(Number(offset)) ? this.follow(node, offset, index) : offset,
    );
  }

  private follow(node: WriteNode, offset: unknown, index?: number): unknown {
    const { source, kept } = node.old as TraceNode;
    const { base, otherwise } = (kept as Kept).get("reference") as Reference;
    const fields = this.fields.get(source) ?? [];
    const position = base + Number(offset);
    if (typeof offset === "string" || position < 0 || position > (source as Uint8Array).length || position === base)
      return offset;
    const [from, to] = [this.baseAt(fields, base), this.byteAt(fields, position)];
    if (typeof from === "number" && typeof to === "number") return to - from;
    if (otherwise !== undefined && to !== undefined && typeof to !== "number" && to.isGone) return otherwise;
    const lost = [to, from].find((each) => typeof each === "object");
    if (!lost) return offset;
    const what = lost.isGone ? "which this edit removes" : "whose size this edit changes";
    const steps = index === undefined ? node.steps : [...node.steps, index];
    return refuse(
      steps,
      "refused",
      `points into \`${formatPath(lost.field.steps)}\`, ${what}; change or remove this too`,
    );
  }

  /** What offsets count from is the start of the outermost part that lay there, whatever now comes first in that. */
  private baseAt(fields: TraceNode[], position: number): Whereabouts {
    if (position === 0) return 0;
    const outermost = fields[lastStartingBy(fields, position - 1) + 1];
    const place = outermost?.start === position ? this.placements.of(outermost) : undefined;
    return place ? startOf(place) : this.byteAt(fields, position);
  }

  private byteAt(fields: TraceNode[], position: number): Whereabouts {
    let index = lastStartingBy(fields, position);
    while (index >= 0 && fields[index].end <= position) index--;
    // Beyond all fields lies what follows the root.
    const field = fields[index] ?? (position >= fields[0]?.end ? fields[0] : undefined);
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
    if (within === 0 || growth === 0) return startOf(place) + within;
    // No child holds it, so it lies in an unread end.
    if (host.children && !host.data) return startOf(place) + within + growth;
    const shift = shiftWithin(host.value, place.node.value, within);
    return shift === undefined || host.data ? { field: host, isGone: false } : startOf(place) + within + shift;
  }

  private outermostGone(field: TraceNode): TraceNode {
    return field.parent?.parent && !this.placements.of(field.parent) ? this.outermostGone(field.parent) : field;
  }
}

/** A position in the result, or why there is none. `undefined` where no field lay. */
type Whereabouts = number | { field: TraceNode; isGone: boolean } | undefined;

function startOf({ piece, start }: Placement): number {
  return piece.positionIn(WHOLE) + start;
}

/** How far a byte has moved within bytes that were changed only after it, or only before it. */
function shiftWithin(earlier: unknown, bytes: unknown, at: number): number | undefined {
  if (!(earlier instanceof Uint8Array && bytes instanceof Uint8Array)) return undefined;
  const growth = bytes.length - earlier.length;
  const keepsStart = sameBytes(earlier.subarray(0, at + 1), bytes.subarray(0, at + 1));
  const keepsEnd = at + growth >= 0 && sameBytes(earlier.subarray(at), bytes.subarray(at + growth));
  return keepsStart === keepsEnd ? undefined : keepsStart ? 0 : growth;
}
