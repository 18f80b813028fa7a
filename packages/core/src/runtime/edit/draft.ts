/** The value that an edit changes, and which part of the input each of its parts came from. */
import type { Sites } from "../read/inspect.ts";
import type { TraceNode } from "../read/tracer.ts";
import { clone } from "../values/clone.ts";
import { equalsExcept } from "../values/equals.ts";
import { isList, isObject, isRecord } from "../values/objects.ts";
import { type Pairing, pairItems } from "../values/pairing.ts";
import type { WriteNode } from "../write/node.ts";

export class Draft {
  readonly value: unknown;
  /** From each object of the draft that a stored field holds to the node that it was copied from. */
  private readonly origins = new Map<unknown, TraceNode>();
  private readonly pairings = new Map<TraceNode, Map<unknown, Pairing>>();

  constructor(
    /** Stands above the root of the tree that was read. */
    readonly top: TraceNode,
    read: unknown,
    sites: Sites,
  ) {
    const nodes = storedObjects(top, sites);
    this.value = clone(read, (copy, original) => {
      const node = nodes.get(original);
      if (node) this.origins.set(copy, node);
    });
  }

  /** Tells a node what it was. One without a site is looked up by its name. */
  recognise(node: WriteNode): WriteNode {
    const { key, site, value } = node;
    const parent = node.parent as WriteNode;
    const isItem = typeof key === "number";
    const origin = isObject(value) && (isItem || !ArrayBuffer.isView(value)) ? this.origins.get(value) : undefined;
    node.twin = parent.twin;
    node.original = origin !== undefined;
    if (isItem) node.old = origin ?? this.earlierItem(node, parent, key);
    else if (origin?.site === site) node.old = origin;
    else node.old = parent.origin?.children?.find((child) => (site < 0 ? child.key === key : child.site === site));
    node.origin = origin ?? node.old;
    return node;
  }

  private earlierItem(
    node: WriteNode,
    { origin: array, value: items }: WriteNode,
    index: number,
  ): TraceNode | undefined {
    const children = array?.children;
    if (array && children && isList(items)) {
      if (items === array.value) return children[index];
      const { partners, twins } = this.pairingOf(array, children, items);
      node.twin ||= twins.has(index);
      if (partners[index] >= 0) return children[partners[index]];
    }
    const copied = this.copiedFrom(node.value);
    node.twin ||= copied !== undefined;
    return copied;
  }

  private pairingOf(array: TraceNode, children: TraceNode[], items: ArrayLike<unknown>): Pairing {
    const known = this.pairings.get(array) ?? new Map<unknown, Pairing>();
    if (!known.has(items)) {
      const indexOf = (item: unknown) => {
        const origin = this.origins.get(item);
        return origin?.parent === array ? (origin.key as number) : undefined;
      };
      const earlier = children.map(({ value }) => value);
      this.pairings.set(array, known.set(items, pairItems(earlier, items, indexOf)));
    }
    return known.get(items) as Pairing;
  }

  /** The struct that `{ ...struct }` was made of, as the objects that it still holds show. */
  copiedFrom(value: unknown): TraceNode | undefined {
    if (!isRecord(value)) return undefined;
    for (const key of Object.keys(value)) {
      const origin = this.origins.get(value[key]);
      const owner = origin?.key === key ? origin.parent : undefined;
      if (owner && Object.keys(Object(owner.value)).every((name) => name === "$raw" || name in value)) return owner;
    }
    return undefined;
  }

  /** Whether a computed value is as it was read. Changes to stored structs that it merely names do not count. */
  isUntouched(given: unknown, old: unknown): boolean {
    return equalsExcept(given, old, (copy, original) => this.origins.get(copy)?.value === original);
  }
}

function storedObjects(top: TraceNode, sites: Sites): Map<unknown, TraceNode> {
  const nodes = new Map<unknown, TraceNode>();
  const stack = [top];
  for (let node = stack.pop(); node; node = stack.pop()) {
    const role = sites[node.site]?.role;
    if (role === "computed" || role === "view" || role === "hidden") continue;
    if (isObject(node.value)) nodes.set(node.value, node);
    for (const child of node.children ?? []) stack.push(child);
  }
  return nodes;
}
