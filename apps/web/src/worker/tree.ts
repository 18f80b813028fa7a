/** Finding one's way in an inspected tree. The items of a packed array become nodes only when they are asked for. */
import type { FieldNode } from "@binfmt/core";
import { formatPath } from "@binfmt/core/language";
import { type Address, type FieldLink, type Hint, type SpaceId, TONES } from "../protocol.ts";
import { noteChild, unreadFields } from "./places.ts";

type Packed = ArrayBufferView & ArrayLike<number | bigint>;

/** The items of a packed array, when each has bytes of its own that can be pointed at. */
function packedItems(node: FieldNode): Packed | undefined {
  const { value } = node;
  if (!ArrayBuffer.isView(value) || node.children?.length) return undefined;
  if (value instanceof Uint8Array && !node.type.startsWith("packed ")) return undefined;
  return value.byteLength === (node.data ?? node.span).length ? (value as Packed) : undefined;
}

export const childCount = (node: FieldNode): number =>
  packedItems(node)?.length ?? (node.children?.length ?? 0) + unreadFields(node).length;

export function childAt(node: FieldNode, index: number): FieldNode | undefined {
  const { children = [] } = node;
  const items = packedItems(node);
  const child = items
    ? packedItem(node, items, index)
    : (children[index] ?? unreadFields(node)[index - children.length]);
  return child && noteChild(node, child);
}

function packedItem(node: FieldNode, items: Packed, index: number): FieldNode | undefined {
  if (index >= items.length) return undefined;
  const length = items.byteLength / items.length;
  const offset = (node.data ? 0 : node.span.offset) + index * length;
  return {
    name: index,
    type: node.type.replace(/^packed |\[.*$/g, ""),
    show: node.show,
    value: items[index],
    span: { offset, length, bitOffset: 0, bitLength: length * 8 },
  };
}

/** The position of the packed item that holds the byte at `offset`. */
export function packedIndexAt(node: FieldNode, offset: number): number | undefined {
  const items = packedItems(node);
  if (!items) return undefined;
  return Math.floor((offset - (node.data ? 0 : node.span.offset)) / (items.byteLength / items.length));
}

/** Neighbouring fields differ in tone, while the records of an array repeat one pattern. */
export function childTone(parentTone: number, child: FieldNode, index: number): number {
  if (typeof child.name === "string") return (parentTone + index) % TONES;
  return child.children?.length ? parentTone : (parentTone + (index % 2)) % TONES;
}

/** A node, and where it stands in the tree. */
export interface Spot {
  address: Address;
  node: FieldNode;
  /** The nodes from below the root down to this one. */
  lineage: FieldNode[];
  tone: number;
  /** The bytes that the node's span counts in. */
  space: SpaceId;
  siblingCount: number;
}

/** The node at `address`, or its nearest ancestor that exists. */
export function locate(root: FieldNode, address: Address): Spot {
  const spot: Spot = { address, node: root, lineage: [], tone: 0, space: [], siblingCount: 1 };
  for (const [depth, index] of address.entries()) {
    const child = childAt(spot.node, index);
    if (!child) return { ...spot, address: address.slice(0, depth) };
    if (spot.node.data) spot.space = address.slice(0, depth);
    spot.siblingCount = childCount(spot.node);
    spot.tone = packedItems(spot.node) ? spot.tone : childTone(spot.tone, child, index);
    spot.lineage.push(child);
    spot.node = child;
  }
  return spot;
}

export const stepsOf = (spot: Spot): (string | number)[] => spot.lineage.map((node) => node.name);

export function hintOf(spot: Spot): Hint {
  return { path: formatPath(stepsOf(spot)), type: spot.node.type, doc: spot.node.doc };
}

/** Follows `steps` as far as the tree goes. Of several fields with one name, the last is the one that was reached. */
export function addressOf(root: FieldNode, steps: readonly (string | number)[]): Address {
  const address: number[] = [];
  let node = root;
  for (const step of steps) {
    const children = node.children ?? [];
    const isInPlace = typeof step === "number" && children[step]?.name === step;
    const all = isInPlace ? children : [...children, ...unreadFields(node)];
    const index = isInPlace ? step : all.findLastIndex((child) => child.name === step);
    if (index < 0) break;
    address.push(index);
    node = noteChild(node, all[index]);
  }
  return address;
}

/**
 * Visits the nodes below `root` in the order of their rows, without the items of packed arrays. `address` is one array,
 * pushed and popped along the way. `withUnread` is slower, since it needs each struct's place in the schema.
 */
export function walk(
  root: FieldNode,
  withUnread: boolean,
  visit: (node: FieldNode, address: Address) => "skip" | "stop" | undefined,
): void {
  const address: number[] = [];
  const goesOn = (parent: FieldNode): boolean => {
    const children = withUnread ? [...(parent.children ?? []), ...unreadFields(parent)] : (parent.children ?? []);
    for (let index = 0; index < children.length; index++) {
      const child = children[index];
      if (withUnread && (child.children || child.value === undefined)) noteChild(parent, child);
      address.push(index);
      const verdict = visit(child, address);
      if (verdict === "stop" || (verdict !== "skip" && child.children && !goesOn(child))) return false;
      address.pop();
    }
    return true;
  };
  goesOn(root);
}

export const linkTo = (spot: Spot): FieldLink => ({ address: spot.address, path: formatPath(stepsOf(spot)) });
