/** One reading of a large file, for what `patches` must know of it. */
import type { Patch } from "../format.ts";
import type { Step } from "../path.ts";
import type { Sites } from "../read/inspect.ts";
import type { TraceNode } from "../read/tracer.ts";
import { equals } from "../values/equals.ts";
import type { Speller } from "./slot.ts";
import { type PullNode, PullTracer } from "./tracer.ts";
import type { Window } from "./window.ts";

/** No step of any real path, so that everything is off it. */
export const NOWHERE: Step[] = [-1];
const MAX_VISITED_ITEMS = 65_536;

export function keyOf({ site, start, startBit }: TraceNode): string {
  return `${site}@${start}.${startBit}`;
}

/** The innermost pointer that leads to the node. */
function targetOf(field: TraceNode): string {
  let node: TraceNode | undefined = field;
  while (node && !node.isTarget) node = node.parent;
  return node ? keyOf(node) : "";
}

/** What has been changed so far. */
export class Changes {
  readonly patches: Patch[] = [];
  /** By `keyOf`. */
  readonly values = new Map<string, unknown>();
  readonly sites = new Set<number>();
  readonly targets = new Map<Patch, string>();

  add(node: TraceNode, value: unknown, patch: Patch): void {
    this.patches.push(patch);
    this.targets.set(patch, targetOf(node));
    this.values.set(keyOf(node), value);
    let field = node;
    for (; typeof field.key === "number" && field.parent; field = field.parent) this.sites.add(field.site);
    this.sites.add(field.site);
  }

  within(start: number, end: number): Patch[] {
    return this.patches.filter(({ offset, data }) => offset < end && offset + data.length > start);
  }
}

/** Two 32-bit hashes of a sequence. */
class Digest {
  private low = 0;
  private high = 0;

  add(number: number): void {
    this.low = Math.imul(this.low ^ number, 0x01000193) + (this.low >>> 15);
    this.high = Math.imul(this.high ^ number, 0x5bd1e995) + (this.high >>> 13) + Math.floor(number / 2 ** 32);
  }

  addValue(value: unknown): void {
    if (value instanceof Uint8Array) for (const byte of value) this.add(byte);
    else if (Number.isInteger(value)) this.add(value as number);
    else {
      const text = typeof value === "object" ? Object.values(value as object).join() : String(value);
      for (let i = 0; i < text.length; i++) this.add(text.charCodeAt(i));
    }
  }

  equals(other: Digest): boolean {
    return this.low === other.low && this.high === other.high;
  }
}

/** What an `=` or `default` gave, and what its field held. */
interface Expectation {
  expected: unknown;
  value: unknown;
}

/** Notes where values lie, what each `=` and `default` gives, and digests of the layout and of all that was not changed. */
export class Survey extends PullTracer {
  override locating = true;
  override editing = true;
  /** By `keyOf`. They hold on to no node, since there may be one for each record of the file. */
  readonly expectations = new Map<string, Expectation>();
  /** Of the file before the changes. Given that, this survey notes only the fields that may have to follow. */
  before: Survey | undefined;
  readonly followers = new Map<string, { node: PullNode; expected: unknown; old: Expectation }>();
  /** The nodes of the changed values, by `keyOf`. */
  readonly changed = new Map<string, PullNode>();
  readonly layout = new Digest();
  readonly rest = new Digest();
  found: PullNode | undefined;
  /** A field that depends on a changed one, and was too large to look at. */
  unseen: PullNode | undefined;
  /** Another pointer leads to changed bytes, and an edit would give it bytes of its own. */
  overlaps = false;
  changes = new Changes();
  sites: Sites = {};
  private unreadAt: number | undefined;

  override leave(value: unknown, end: number, bit: number): void {
    const { node } = this;
    const isLeaf = typeof value !== "object" || ArrayBuffer.isView(value) || node.slot !== undefined;
    node.value = isLeaf ? value : undefined;
    if (node.expected) (node.expected as Expectation).value = node.value;
    this.unreadAt = undefined;
    if (node.matched === this.target.length) this.found = node;
    this.pin(end, bit);
    if (node.end > node.start && node.source === this.top.source && this.isStored(node)) {
      this.layout.add(node.start);
      this.layout.add(node.end);
    }
    if (this.changes.sites.has(node.site) && this.changes.values.has(keyOf(node))) this.noteChanged(node);
    else if (this.target === NOWHERE && this.isStored(node)) this.digest(node);
    super.leave(value, end, bit);
  }

  private noteChanged(node: PullNode): void {
    const earlier = this.changed.get(keyOf(node));
    if (earlier && !this.isStored(node)) return;
    // Two pointers lead to the very same field.
    this.overlaps ||= earlier !== undefined && this.isStored(earlier) && `${earlier.steps}` !== `${node.steps}`;
    this.changed.set(keyOf(node), node);
  }

  private isStored(field: TraceNode): boolean {
    for (let node: TraceNode | undefined = field; node; node = node.parent) {
      const role = this.sites[node.site]?.role;
      if (role === "computed" || role === "view") return false;
    }
    return true;
  }

  private digest(node: PullNode): void {
    const { site, typeSite, value, source } = node;
    this.rest.add(site);
    this.rest.add(typeSite);
    // Plain bytes of the file change only where a patch shows through them, as it would in an edit.
    const isPlainBytes = source === this.top.source && (value instanceof Uint8Array || Object(value).kind === "bytes");
    if (value === undefined || isPlainBytes) return;
    this.rest.addValue(value);
    const slot = source === this.top.source ? node.slot : undefined;
    const touching = slot ? this.changes.within(slot.start, slot.end + (slot.endBit ? 1 : 0)) : [];
    this.overlaps ||= touching.some((patch) => this.changes.targets.get(patch) !== targetOf(node));
  }

  unread(position: number): void {
    this.unreadAt ??= position;
  }

  locate(
    spell: Speller,
    source: Window,
    start: number,
    startBit: number,
    end: number,
    endBit: number,
    lsb: boolean,
    pads = true,
  ): void {
    this.node.slot = { spell, source, start, startBit, end, endBit, lsb, pads, unread: this.unreadAt };
  }

  expect(node: PullNode, expected: unknown): void {
    if (node.source === this.top.source) this.noteExpected(node, expected);
    // It cannot be patched, so it must not change.
    else this.rest.addValue(typeof expected === "object" && !ArrayBuffer.isView(expected) ? "" : expected);
  }

  private noteExpected(node: PullNode, expected: unknown): void {
    if (this.target !== NOWHERE) return;
    const key = keyOf(node);
    const old = this.before?.expectations.get(key);
    if (!this.before) {
      node.expected = { expected, value: node.value };
      this.expectations.set(key, node.expected as Expectation);
    } else if (old && (this.changes.values.has(key) || !equals(expected, old.expected)))
      this.followers.set(key, { node, expected, old });
    else this.followers.delete(key);
  }

  override passOver(dependencies: number[]): void {
    if (dependencies.some((site) => this.changes.sites.has(site))) this.unseen ??= this.node;
  }

  override skips(): boolean {
    return this.target !== NOWHERE && super.skips();
  }

  override itemsToVisit(start: number, stride: number, count: number): [number, number] | undefined {
    if (this.target !== NOWHERE) return undefined;
    if (count <= MAX_VISITED_ITEMS) return [0, count];
    const indexes = this.changes.within(start, start + count * stride).map(({ offset }) => (offset - start) / stride);
    return indexes.length
      ? [Math.max(0, Math.floor(Math.min(...indexes))), Math.floor(Math.max(...indexes)) + 1]
      : [0, 0];
  }

  /** Only checks that cover a change, or choose an alternative, are worth their bytes. */
  protected override verifies(start: number, end: number): boolean {
    return this.attempts > 0 || this.changes.within(start, end).length > 0;
  }
}
