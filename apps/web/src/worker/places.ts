/** What the schema says of a tree's nodes. It is noted on the way down, so only the nodes that are shown cost anything. */
import type { FieldNode, FieldShape, Schema } from "@binfmt/core";
import { Place, shownText } from "@binfmt/core/language";

const places = new WeakMap<FieldNode, Place>();
const unread = new WeakMap<FieldNode, FieldNode[]>();

export const placeOf = (node: FieldNode): Place | undefined => places.get(node);

/** A time, an address or the like, as the field's `show` has it. */
export function shownOf(node: FieldNode): string | undefined {
  const place = places.get(node);
  return place && shownText(place, node.show ?? place.show);
}

export function noteRoot(tree: FieldNode, schema: Schema): void {
  places.set(tree, Place.root(schema, tree.value));
}

export function noteChild(parent: FieldNode, child: FieldNode): FieldNode {
  const place = places.has(child) ? undefined : places.get(parent)?.child(child.name, child.value);
  if (place) places.set(child, place);
  return child;
}

/** The fields of all the format's structs. */
export const fieldsOf = ({ types }: Schema): FieldShape[] =>
  types.flatMap((type) => (type.kind === "struct" ? type.fields : []));

export const isOnDemand = (field: FieldShape | undefined): boolean => !!(field?.settable && field.lazy);

/** A node for each field of a struct that can be set, but is read only on demand, such as a ZIP entry's `content`. */
export function unreadFields(node: FieldNode): FieldNode[] {
  const shape = places.get(node)?.shape;
  if (shape?.kind !== "struct") return [];
  const isUnread = (name: string) => !node.children?.some((child) => child.name === name);
  const span = { ...node.span, offset: node.data ? 0 : node.span.offset, length: 0, bitLength: 0 };
  const nodes =
    unread.get(node) ??
    shape.fields
      .filter((field) => isOnDemand(field) && isUnread(field.name))
      .map(({ name, doc }): FieldNode => ({ name, doc, type: "lazy", role: "computed", value: undefined, span }));
  unread.set(node, nodes);
  return nodes;
}
