import type { FieldNode } from "@binfmt/core";
import type { Address } from "../protocol.ts";
import { shownOf } from "./places.ts";
import { childAt, childCount } from "./tree.ts";

/** The open children of an open node, by position. */
type Branch = Map<number, Branch>;

const inOrder = (branch: Branch) => [...branch].sort(([a], [b]) => a - b);

/**
 * Which nodes are open, and so which row shows which node. No list of rows is ever made: the work grows with the
 * number of open nodes, not with the length of an array. The root has no row, unless it is all there is.
 */
export class Outline {
  private readonly top: Branch = new Map();

  /** Replace `root` to keep the same places open in another tree. */
  constructor(public root: FieldNode) {}

  get rowCount(): number {
    return Math.max(1, rowsBelow(this.root, this.top));
  }

  isOpen(address: Address): boolean {
    return this.branchAt(address) !== undefined;
  }

  /** Opens the node and its ancestors. */
  open(address: Address): void {
    let branch = this.top;
    for (const index of address) {
      const next = branch.get(index) ?? new Map();
      branch.set(index, next);
      branch = next;
    }
  }

  close(address: Address): void {
    this.branchAt(address.slice(0, -1))?.delete(address[address.length - 1]);
  }

  /** Opens nodes, shallow ones first, as long as there are at most `limit` rows. */
  openUpTo(limit: number): void {
    let rows = this.rowCount;
    const queue: [FieldNode, Address][] = [[this.root, []]];
    for (const [parent, address] of queue) {
      for (let index = 0; index < Math.min(parent.children?.length ?? 0, limit); index++) {
        const child = childAt(parent, index) as FieldNode;
        const added = child.children?.length && !shownOf(child) ? childCount(child) : 0;
        if (added === 0 || child.role === "view" || child.role === "hidden" || rows + added > limit) continue;
        rows += added;
        this.open([...address, index]);
        queue.push([child, [...address, index]]);
      }
    }
  }

  addressAt(row: number): Address {
    return childCount(this.root) === 0 ? [] : descend(this.root, this.top, row);
  }

  /** The row of a node whose ancestors are open. */
  rowOf(address: Address): number {
    let row = address.length === 0 ? 0 : -1;
    let node: FieldNode | undefined = this.root;
    let branch: Branch | undefined = this.top;
    for (const index of address) {
      if (!node || !branch) break;
      row += index + 1;
      for (const [earlier, below] of branch) if (earlier < index) row += rowsBelow(childAt(node, earlier), below);
      node = childAt(node, index);
      branch = branch.get(index);
    }
    return row;
  }

  private branchAt(address: Address): Branch | undefined {
    return address.reduce<Branch | undefined>((branch, index) => branch?.get(index), this.top);
  }
}

function rowsBelow(node: FieldNode | undefined, branch: Branch): number {
  if (!node) return 0;
  let rows = childCount(node);
  for (const [index, below] of branch) rows += rowsBelow(childAt(node, index), below);
  return rows;
}

function descend(node: FieldNode, branch: Branch, row: number): Address {
  let rest = row;
  for (const [index, below] of inOrder(branch)) {
    const child = childAt(node, index);
    if (rest <= index || !child) break;
    const rows = rowsBelow(child, below);
    if (rest <= index + rows) return [index, ...descend(child, below, rest - index - 1)];
    rest -= rows;
  }
  return [rest];
}
