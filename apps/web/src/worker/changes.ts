import type { FieldNode } from "@binfmt/core";
import type { Address, Range, SpaceId } from "../protocol.ts";
import { BytePair } from "./differences.ts";
import { merged } from "./ranges.ts";
import { packedIndexAt } from "./tree.ts";

export interface Version {
  tree: FieldNode;
  bytes: Uint8Array;
}

const NOWHERE = { offset: 0, length: 0 };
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
    const bytes = new BytePair(before.bytes, after.bytes);
    this.compare(before.tree, after.tree, bytes, [], []);
    // With nothing moved, this also finds bytes that belong to no field.
    if (before.bytes.length === after.bytes.length) this.bySpace.set("", bytes.differences());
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
    bytes: BytePair,
    address: number[],
    space: SpaceId,
  ): void {
    if (node.role === "computed" || node.role === "view") return;
    if (node.children?.length && !node.data) {
      this.compareChildren(old, node, bytes, address, space);
      return;
    }
    if (old && !node.data && isUnchangedScalar(old, node)) return;

    const ranges = bytes.differences(old?.span ?? NOWHERE, node.span);
    if (ranges.length === 0) return;
    this.addRanges(space, ranges);
    const known = this.fields.length;
    if (node.data && node.children?.length) {
      this.compareChildren(old, node, new BytePair(old?.data ?? NOTHING, node.data), address, [...address]);
    } else if (node.data) {
      this.addRanges(address, new BytePair(old?.data ?? NOTHING, node.data).differences());
    } else if (old?.span.length === node.span.length) {
      for (const index of packedItemsIn(node, ranges)) this.addField([...address, index]);
    }
    if (this.fields.length === known) this.addField([...address]);
  }

  private compareChildren(
    old: FieldNode | undefined,
    node: FieldNode,
    bytes: BytePair,
    address: number[],
    space: SpaceId,
  ): void {
    const before = old?.children ?? [];
    const after = node.children ?? [];
    if (before.length > after.length) this.addField([...address]);
    for (let index = 0; index < after.length; index++) {
      const child = after[index];
      const aligned = before[index]?.name === child.name || typeof child.name === "number";
      const partner = aligned ? before[index] : before.find(({ name }) => name === child.name);
      address.push(index);
      this.compare(partner, child, bytes, address, space);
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
