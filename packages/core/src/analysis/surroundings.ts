/** What an item of an array depends on besides its own bytes, where that is so little that it can be written down. */
import { isLazy } from "../program/bindings.ts";
import { expressionsIn } from "../program/dependencies.ts";
import type { Member, Node, NodeOf, Struct } from "../program/program.ts";
import { bindingsOf, operandsOf, type Typed } from "../program/typed.ts";
import { optionsOf, structsOf } from "../program/value-type.ts";
import { eachNode, expressionsOf, extentOf, someNode, structsWithin } from "../program/walk.ts";
import { marginOf } from "./buffering.ts";
import type { Measures } from "./measure.ts";

export interface Surroundings {
  /** Numbers, text and the like, which the array's own struct can evaluate. */
  values: Typed[];
  /** How many of the bytes after the item it may look at. With `Infinity`, all of its region's. */
  margin: number;
}

/** No reader evaluates it unless it is asked for. */
function isDormant(member: Member): boolean {
  return "lazy" in member && member.lazy && member.hidden && !member.referenced;
}

function readsElsewhere(node: Node): boolean {
  return someNode(node, (part) => (part.kind === "pointer" && !part.here) || part.kind === "unclaimed");
}

function needsItsPlace(member: Member): boolean {
  if (member.kind === "field") return readsElsewhere(member.node);
  return member.kind === "align" || member.kind === "seek" || member.kind === "origin";
}

function isPlain(typed: Typed): boolean {
  const kinds = ["int", "float", "bool", "string", "enum"];
  return !bindingsOf(typed).some(isLazy) && optionsOf(typed.type).every(({ kind }) => kinds.includes(kind));
}

function seesPlace(part: Typed): boolean {
  if (part.kind === "context") return part.name === "index" || part.name === "position" || part.name === "space";
  if (part.kind === "call") return ["offsetof", "spaceof", "bytesAt", "lastOffsetOf"].includes(part.name);
  return part.kind === "function";
}

/** The views that have the size of the field after them, and so lie within it. */
function viewsOfNextField({ members }: Struct): Node[] {
  const sizeOf = (node: Node) => {
    const size = node.kind === "framed" && node.size?.kind === "count" ? node.size.count.value : undefined;
    return size?.kind === "binding" ? size.binding : undefined;
  };
  return members.flatMap((member, index) => {
    const next = members.slice(index).find((each) => each.kind === "field" && !each.view && !each.lazy);
    if (member.kind !== "field" || member.node.kind !== "pointer" || next?.kind !== "field" || next.condition)
      return [];
    const size = sizeOf(member.node.type);
    return size && size === sizeOf(next.node) ? [member.node] : [];
  });
}

/** A view, or a `before` marker. */
function seenButNotTaken(node: Node, measures: Measures): number {
  if (node.kind === "pointer") return measures.bytes(node.type) ?? Infinity;
  const extent = extentOf(node);
  if (extent?.kind !== "marker" || extent.mode !== "before") return 0;
  const { marker } = extent;
  return marker.kind === "constant" ? 4 * (marker.value as Uint8Array | string).length : Infinity;
}

export function surroundingsOf({ item }: NodeOf<"array">, owner: Struct, measures: Measures): Surroundings | undefined {
  const structs = structsWithin(item);
  const members = [...structs].flatMap((struct) => struct.members).filter((member) => !isDormant(member));
  if (structs.has(owner) || readsElsewhere(item) || members.some(needsItsPlace)) return undefined;

  const parts = new Set(members.flatMap((member) => expressionsIn(member)));
  const covered = new Set([...structs].flatMap(viewsOfNextField));
  // A condition on bytes looks at the first one that it does not take.
  const margin = marginOf(item, measures, (node) => (covered.has(node) ? 0 : seenButNotTaken(node, measures))) + 1;
  eachNode(item, (node) => {
    for (const typed of expressionsOf(node)) parts.add(typed);
  });

  const isOutside = (struct: Struct) => !structs.has(struct);
  const values = new Map<unknown, Typed>();
  for (const part of parts) {
    const bindings = part.kind === "span" ? part.fields : bindingsOf(part);
    const isOwners = part.kind === "binding" && part.binding.owner === owner;
    const isRoots = part.kind === "member" && part.object.kind === "root" && isOutside(part.object.struct);
    const isScope = part.kind === "self" || part.kind === "root" || part.kind === "parent";
    if ((isOwners || isRoots) && isPlain(part)) values.set(bindings[0], part);
    else if (seesPlace(part) || bindings.some((binding) => isOutside(binding.owner))) return undefined;
    else if (isScope && (!structsOf(part.type).length || structsOf(part.type).some(isOutside))) return undefined;
    else for (const operand of operandsOf(part)) parts.add(operand);
  }
  return { values: [...values.values()], margin: margin < 2 ** 16 ? margin : Infinity };
}
