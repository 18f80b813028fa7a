import type { FieldNode } from "@binfmt/core";
import type { Address, Range, SpaceId } from "../protocol.ts";
import { merged } from "./ranges.ts";
import { packedIndexAt } from "./tree.ts";

/** How many bytes `a` and `b` share at their start, and then at their end. */
export function sharedEnds(a: Uint8Array, b: Uint8Array): { head: number; tail: number } {
  const shortest = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shortest && a[head] === b[head]) head++;
  while (tail < shortest - head && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return { head, tail };
}

/** Where `after` differs from `before`. If only bytes were removed, the answer is the empty range where they were. */
function differences(before: Uint8Array, after: Uint8Array, offset: number): Range[] {
  const { head, tail } = sharedEnds(before, after);
  if (before.length !== after.length) return [{ start: offset + head, end: offset + after.length - tail }];
  const ranges: Range[] = [];
  for (let at = head; at < after.length - tail; at++) {
    if (before[at] === after[at]) continue;
    const last = ranges.at(-1);
    if (last?.end === offset + at) last.end++;
    else ranges.push({ start: offset + at, end: offset + at + 1 });
  }
  return ranges;
}

export interface Version {
  tree: FieldNode;
  bytes: Uint8Array;
}

const bytesOf = ({ span }: FieldNode, space: Uint8Array) => space.subarray(span.offset, span.offset + span.length);
const NOTHING = new Uint8Array();

/**
 * What differs between two versions of a file. They are compared field by field, so bytes that only moved, because
 * something before them grew, do not count.
 */
export class Changes {
  /** The innermost fields that differ, in the order of the tree. */
  readonly fields: Address[] = [];
  private readonly touched = new Set<string>();
  private readonly bySpace = new Map<string, Range[]>();

  constructor(before: Version, after: Version) {
    this.compare(before.tree, after.tree, before.bytes, after.bytes, [], []);
    // With nothing moved, this also finds bytes that belong to no field.
    if (before.bytes.length === after.bytes.length) this.bySpace.set("", differences(before.bytes, after.bytes, 0));
    for (const [space, ranges] of this.bySpace) {
      this.bySpace.set(space, merged(ranges.filter(({ start, end }) => end > start)));
    }
  }

  /** Whether the field at `address`, or one inside it, differs. */
  touches(address: Address): boolean {
    return this.touched.has(address.join());
  }

  ranges(space: SpaceId): Range[] {
    return this.bySpace.get(space.join()) ?? [];
  }

  /** `address` is one array, pushed and popped along the way. */
  private compare(
    old: FieldNode | undefined,
    node: FieldNode,
    oldBytes: Uint8Array,
    bytes: Uint8Array,
    address: number[],
    space: SpaceId,
  ): void {
    if (node.role === "computed" || node.role === "view") return;
    if (node.children?.length && !node.data) {
      this.compareChildren(old, node, oldBytes, bytes, address, space);
      return;
    }
    if (old && !node.data && isUnchangedScalar(old, node)) return;

    const ranges = differences(old ? bytesOf(old, oldBytes) : NOTHING, bytesOf(node, bytes), node.span.offset);
    if (ranges.length === 0) return;
    this.addRanges(space, ranges);
    const known = this.fields.length;
    if (node.data && node.children?.length) {
      this.compareChildren(old, node, old?.data ?? NOTHING, node.data, address, [...address]);
    } else if (node.data) {
      this.addRanges(address, differences(old?.data ?? NOTHING, node.data, 0));
    } else if (old?.span.length === node.span.length) {
      for (const index of packedItemsIn(node, ranges)) this.addField([...address, index]);
    }
    if (this.fields.length === known) this.addField([...address]);
  }

  private compareChildren(
    old: FieldNode | undefined,
    node: FieldNode,
    oldBytes: Uint8Array,
    bytes: Uint8Array,
    address: number[],
    space: SpaceId,
  ): void {
    const [before, after] = [old?.children ?? [], node.children ?? []];
    if (before.length > after.length) this.addField([...address]);
    for (const [index, child] of after.entries()) {
      const aligned = before[index]?.name === child.name || typeof child.name === "number";
      const partner = aligned ? before[index] : before.find(({ name }) => name === child.name);
      address.push(index);
      this.compare(partner, child, oldBytes, bytes, address, space);
      address.pop();
    }
  }

  private addRanges(space: SpaceId, ranges: Range[]): void {
    const known = this.bySpace.get(space.join()) ?? [];
    for (const range of ranges) known.push(range);
    this.bySpace.set(space.join(), known);
  }

  private addField(address: Address): void {
    this.fields.push(address);
    for (let depth = 0; depth <= address.length; depth++) this.touched.add(address.slice(0, depth).join());
  }
}

/** By value rather than by bytes, because a bit field shares its byte with its neighbours. */
function isUnchangedScalar(old: FieldNode, node: FieldNode): boolean {
  const scalar = typeof node.value !== "object" && node.value !== undefined;
  return scalar && Object.is(old.value, node.value) && old.span.bitLength === node.span.bitLength;
}

function packedItemsIn(node: FieldNode, ranges: Range[]): Set<number> {
  const items = new Set<number>();
  for (const { start, end } of ranges) {
    const [first, last] = [packedIndexAt(node, start), packedIndexAt(node, end - 1)];
    if (first === undefined || last === undefined) break;
    for (let index = first; index <= last; index++) items.add(index);
  }
  return items;
}
