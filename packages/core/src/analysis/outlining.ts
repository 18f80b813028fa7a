/** Which arrays an edit can take in outline: it notes only where each item lies, and copies those that do not change. */

import { fieldsAround, fieldsBehind, partsBehind } from "../program/dependencies.ts";
import type { Member, Node, NodeOf, Struct } from "../program/program.ts";
import type { Typed } from "../program/typed.ts";
import { operandsOf } from "../program/typed.ts";
import { optionsOf, structsOf } from "../program/value-type.ts";
import { fieldsOf, someNode, structsWithin, unwrap } from "../program/walk.ts";
import type { Measures } from "./measure.ts";

/** Whether its value may be an object that another field holds too. */
function isAlias(member: Member): boolean {
  const isScalar = ({ kind }: { kind: string }) => !["struct", "array", "record", "any"].includes(kind);
  return member.kind === "let" && !member.hidden && !optionsOf(member.type).every(isScalar);
}

/** Whether it has bytes outside its item, or is filled in only after that. */
function reachesOut(member: Member): boolean {
  if (member.kind === "seek" || ("lazy" in member && member.lazy && !member.hidden)) return true;
  if (member.kind !== "field") return false;
  const holdsBytes = ({ kind }: Node) => kind === "unclaimed" || (kind === "pointer" && !member.view);
  return someNode(member.node, (node) => holdsBytes(node) || node.kind === "converted");
}

/** Whether an expression may give something else for the same item in another place. */
function dependsOnPlace(part: Typed): boolean {
  if (part.kind === "context") return part.name !== "it" && part.name !== "host";
  if (part.kind === "call")
    return ["offsetof", "spaceof", "peek", "ahead", "atEnd", "bytesAt", "lastOffsetOf"].includes(part.name);
  return part.kind === "function";
}

/** Whether an expression sees the field, or any struct that it lies in as a whole. */
function isSeen(array: Node, owner: Struct): boolean {
  const field = fieldsOf(owner).find(({ node }) => someNode(node, (part) => part === array));
  if (!field || field.referenced || field.check || field.hidden || field.view || field.lazy) return true;
  if (someNode(field.node, ({ kind }) => kind === "converted")) return true;
  if (field.requirements.some(({ condition }) => looksIntoItems(condition))) return true;
  return someNode(
    field.node,
    (part) => part.kind === "checked" && someNode(part, (each) => each === array) && !isBlind(part),
  );
}

function looksIntoItems(typed: Typed): boolean {
  if (typed.kind === "context") return typed.name === "it";
  if (typed.kind === "property" && typed.name === "length" && typed.object.kind === "context") return false;
  // The `$it` of a search is an item of what it searches.
  return (typed.kind === "scan" ? [typed.list] : operandsOf(typed)).some(looksIntoItems);
}

function isBlind({ check }: NodeOf<"checked">): boolean {
  return !partsBehind([check]).some((part) => part.kind === "context" && part.name === "it");
}

/**
 * A copied item is right if it still reads as it did, which is checked. What that cannot show must not arise: an `=`
 * or `default` that would have followed something outside the item, or an outer field that the item would have derived.
 */
export function canOutline(array: NodeOf<"array">, owner: Struct, measures: Measures): boolean {
  const { item } = array;
  if (unwrap(item).kind !== "struct" || measures.phaseInLoop(item, 0) !== 0 || isSeen(array, owner)) return false;
  if (someNode(item, ({ kind }) => kind === "pointer")) return false;
  const structs = structsWithin(item);
  const members = [...structs].flatMap((struct) => struct.members);
  if ([...structs].some(({ escapes }) => escapes) || members.some((member) => isAlias(member) || reachesOut(member)))
    return false;
  if (fieldsAround(item).some(({ derived, derivedItems }) => derived ?? derivedItems)) return false;
  const supplied = members.flatMap((member) =>
    member.kind === "field" ? (member.equals ?? member.default ?? []) : [],
  );
  const reachesUp = (part: Typed) =>
    (part.kind === "parent" || part.kind === "root") &&
    (structs.has(owner) || !structsOf(part.type).every((struct) => structs.has(struct)));
  return (
    !partsBehind(supplied).some((part) => dependsOnPlace(part) || reachesUp(part)) &&
    fieldsBehind(supplied).every((field) => structs.has(field.owner))
  );
}
