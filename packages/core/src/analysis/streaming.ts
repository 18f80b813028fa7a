/** Which arrays can be written a few items at a time. */

import { expressionsIn } from "../program/dependencies.ts";
import type { FieldBinding, Member, Node, NodeOf, Struct } from "../program/program.ts";
import { contains, type Typed } from "../program/typed.ts";
import { fieldsOf, isSized, someNode, structsWithin } from "../program/walk.ts";
import type { Standing } from "../runtime/write/tracer.ts";
import { countsItemsSurely } from "./certainty.ts";
import type { Measures } from "./measure.ts";

/** The members, and those of the structs within them. */
function withInner(members: Member[], stop?: (node: Node) => boolean): Member[] {
  const structs = members.flatMap((member) => (member.kind === "field" ? [...structsWithin(member.node, stop)] : []));
  return [...members, ...[...new Set(structs)].flatMap((struct) => struct.members)];
}

function mentions(members: Member[], test: (part: Typed) => boolean, stop?: (node: Node) => boolean): boolean {
  return withInner(members, stop).some((member) => expressionsIn(member, stop).some((typed) => contains(typed, test)));
}

const isContext = (part: Typed, name: string) => part.kind === "context" && part.name === name;
const isCall = (part: Typed, ...names: string[]) => part.kind === "call" && names.includes(part.name);

const seesTheEnd = (part: Typed) => isContext(part, "remaining") || isCall(part, "atEnd", "lastOffsetOf");
const seesAllBytes = (part: Typed) => isContext(part, "space") || isCall(part, "bytesAt", "spaceof");

function dependsOnPlace(members: Member[]): boolean {
  const seesPlace = (part: Typed) => isContext(part, "position") || isCall(part, "offsetof");
  return withInner(members).some(({ kind }) => kind === "align") || mentions(members, seesPlace);
}

/** The fields that hold `field`, itself first, if each holds the one before directly. */
function holdersOf(field: FieldBinding): FieldBinding[] | undefined {
  const holders = new Set([field]);
  for (const { owner } of holders) {
    for (const use of owner.uses) {
      const holder = use.owner.members[use.index] as FieldBinding;
      if (someNode(holder.node, ({ kind }) => kind === "array" || kind === "framed" || kind === "oneof"))
        return undefined;
      holders.add(holder);
    }
  }
  return [...holders];
}

/**
 * Nothing, unless only the order of their bytes ties the items of a field's array to each other and to what is around
 * them. Their index and position may matter, since a writer can be told those.
 */
export function standingOf(array: NodeOf<"array">, owner: Struct, measures: Measures): Standing | undefined {
  const field = fieldsOf(owner).find(({ node }) => node === array);
  const holders = field && holdersOf(field);
  if (!holders || array.extent.kind === "count" || array.extent.kind === "prefix") return undefined;
  const before = holders.flatMap(({ owner, index }) => owner.members.slice(0, index));
  const after = holders.flatMap(({ owner, index }) => owner.members.slice(index + 1));
  if (withInner([field]).some(({ kind }) => kind === "seek")) return undefined;
  const isSeen = (member: Member) => member.kind === "field" && (member.referenced || member.spanned);
  const isChecked = ({ owner, check, equals }: FieldBinding) => owner.spanned || check || equals;
  if ([...holders, ...after].some(isSeen) || holders.some(isChecked) || dependsOnPlace(after)) return undefined;
  if (mentions([...before, field, ...after], seesAllBytes) || mentions([...before, field], seesTheEnd, isSized))
    return undefined;

  // A few items cannot be read back alone if their place matters, or if the last one ends the array.
  const isPlaced = dependsOnPlace([field]) || mentions([field], (part) => isContext(part, "index"));
  const endsItself = array.extent.kind === "condition" && array.extent.mode === "until";
  const mayNeedReader = (node: Node) =>
    node.kind === "oneof" ||
    (node.kind === "framed" && node.via.length > 0) ||
    (node.kind === "array" && !countsItemsSurely(node, measures, !measures.hasBits));
  const needsReader = withInner([...before, field, ...after]).some(
    (member) => member.kind === "field" && someNode(member.node, mayNeedReader),
  );
  return !isPlaced && !endsItself ? "readable" : needsReader ? undefined : "unreadable";
}
