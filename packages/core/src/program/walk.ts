import type { CheckedExtent, FieldBinding, Node, NodeOf, ScalarNode, ScalarTraits, Struct } from "./program.ts";
import type { Typed } from "./typed.ts";

export function isScalar(node: Node): node is ScalarNode {
  return "traits" in node;
}

export function traitsOf(node: Node): ScalarTraits | undefined {
  return isScalar(node) ? node.traits : undefined;
}

export function isNamedNumber(node: Node): node is NodeOf<"enum" | "flags" | "map"> {
  return node.kind === "enum" || node.kind === "flags" || node.kind === "map";
}

/** Whether it skips the rest of a byte that bit fields began. */
export function startsAtByte(node: Node): boolean {
  if (isScalar(node)) return !node.traits.packsBits && !(node.traits.size && "bits" in node.traits.size);
  if (node.kind === "array") return node.extent.kind === "prefix" && startsAtByte(node.extent.type);
  if (isNamedNumber(node) || node.kind === "checked" || node.kind === "converted" || node.kind === "recoded")
    return startsAtByte(node.type);
  return node.kind === "framed";
}

export function extentOf(node: Node): CheckedExtent | undefined {
  return node.kind === "framed" ? node.size : "extent" in node ? node.extent : undefined;
}

/** The nodes directly inside this one. A struct's fields are not among them. */
export function childrenOf(node: Node): Node[] {
  const extent = extentOf(node);
  const prefix = extent?.kind === "prefix" ? [extent.type] : [];
  if (node.kind === "array") return [...prefix, node.item];
  if (node.kind === "switch") return node.arms.map((arm) => arm.type);
  if (node.kind === "oneof") return node.alternatives.map((alternative) => alternative.type);
  return "type" in node ? [...prefix, node.type] : prefix;
}

/** The expressions that belong to this node itself. */
export function expressionsOf(node: Node): Typed[] {
  const extent = extentOf(node);
  const found: (Typed | undefined)[] = [
    extent?.kind === "count" ? extent.count.value : undefined,
    extent?.kind === "marker" ? extent.marker : undefined,
    extent?.kind === "condition" ? extent.condition : undefined,
  ];
  if (node.kind === "variable") found.push(node.width);
  if (node.kind === "bitRegion") found.push(node.size.value);
  if (node.kind === "switch") found.push(node.selector);
  if (node.kind === "implied") found.push(node.value);
  if (node.kind === "checked") found.push(node.check);
  if (node.kind === "pointer") found.push(node.at.value, node.in, node.aligned);
  if (node.kind === "recoded") found.push(node.reads, node.writes);
  if (node.kind === "framed") found.push(...node.via.flatMap((codec) => codec.arguments));
  if (node.kind === "struct") found.push(...node.arguments.map((argument) => argument.value));
  return found.filter((typed) => typed !== undefined);
}

/** Whether `test` holds for the node or one inside it, not looking into structs or past `stop`. */
export function someNode(node: Node, test: (node: Node) => boolean, stop?: (node: Node) => boolean): boolean {
  return test(node) || (!stop?.(node) && childrenOf(node).some((child) => someNode(child, test, stop)));
}

export function eachNode(node: Node, visit: (node: Node) => void, stop?: (node: Node) => boolean): void {
  visit(node);
  if (!stop?.(node)) for (const child of childrenOf(node)) eachNode(child, visit, stop);
}

export function fieldsOf(struct: Struct): FieldBinding[] {
  return struct.members.filter((member) => member.kind === "field");
}

/** The structs that the node may contain, at any depth. */
export function structsWithin(node: Node, stop?: (node: Node) => boolean): Set<Struct> {
  const found = new Set<Struct>();
  const collect = (part: Node) => part.kind === "struct" && found.add(part.struct);
  eachNode(node, collect, stop);
  for (const struct of found) for (const field of fieldsOf(struct)) eachNode(field.node, collect, stop);
  return found;
}

/** The node under any `at`, `size`, `via` and `check`. */
export function unwrap(node: Node): Node {
  return node.kind === "pointer" || node.kind === "framed" || node.kind === "checked" ? unwrap(node.type) : node;
}

/** Whether `verbatim` keeps the unread end of this region, since what it holds has no spelling of its own. */
export function keepsUnreadEnd(node: Node): boolean {
  const sized = node.kind === "framed" && node.size !== undefined && !node.via.length;
  return sized && someNode(node.type, ({ kind }) => kind === "struct" || kind === "array" || kind === "oneof");
}

/** Whether it is a region with an end of its own. */
export function isSized(node: Node): boolean {
  return node.kind === "framed" && node.size !== undefined && node.size.kind !== "rest";
}

export function startsSpace(node: Node): boolean {
  return node.kind === "bitRegion" || (node.kind === "framed" && (node.isolated || node.via.length > 0));
}
