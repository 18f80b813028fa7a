/** Which arrays an edit can take in outline: it notes only where each item lies, and traces those that change. */

import { expressionsIn, expressionsWithin, fieldsAround, fieldsBehind, partsBehind } from "../program/dependencies.ts";
import type { Binding, FieldBinding, Member, Node, NodeOf, Program, Struct } from "../program/program.ts";
import { bindingsOf, isScope, operandsOf, type Typed } from "../program/typed.ts";
import { optionsOf, structsOf } from "../program/value-type.ts";
import { childrenOf, eachNode, fieldsOf, someNode, structsWithin, unwrap } from "../program/walk.ts";
import { dependsOnItsTurn, isPatchableReference, mayCoverReference, membersBoundToTurn } from "./item-notes.ts";
import type { Measures } from "./measure.ts";
import type { Timing } from "./timing.ts";

export interface Outlined {
  /** Whether expressions outside an item look into it. With "values", any equal value serves them as well. */
  isSeen: boolean | "values";
  /**
   * An unchanged item is copied where only reading it back can show that wrong. Otherwise the fast writer rewrites it:
   * if more than its value is seen, or if it holds an `=` or `default` that depends on its place or on something outside it.
   */
  unchanged: "copy" | "rewrite";
  /** Those of its fields whose `default` depends on such things. */
  outwardDefaults: FieldBinding[];
  /** Such an `=` can take a new value without a `default` of the item's having to follow that. */
  mayFollow: boolean;
}

export class Outlining {
  private readonly arrays = new Map<Node, Outlined>();
  private readonly watched = new Set<FieldBinding>();
  /** An item is traced at once if one of these is read in it. */
  readonly boundToTurn = new Set<Member>();
  /** The references that can be overwritten in an unchanged item, and the fields that rule that out. */
  readonly patchable = new Set<FieldBinding>();
  readonly covering = new Set<FieldBinding>();

  constructor(program: Program, measures: Measures, timing: Timing) {
    const held = heldFields(program);
    const found: [NodeOf<"array">, FieldBinding][] = [];
    for (const field of program.structs.flatMap(fieldsOf)) {
      eachNode(field.node, (node) => {
        const isCandidate = node.kind === "array" && !held.has(field) && isSelfContained(node, field, measures);
        const outlined = isCandidate && !dependsOnItsTurn(node, field, timing) && outline(node, field, timing);
        if (!outlined) return;
        this.arrays.set(node, outlined);
        for (const each of outlined.outwardDefaults) this.watched.add(each);
        found.push([node, field]);
        this.findPatchable(node, timing);
      });
    }
    const canRewind = ({ node }: FieldBinding) => this.isAlwaysOutlined(node);
    for (const [node, field] of found)
      for (const each of membersBoundToTurn(node, field, timing, canRewind)) this.boundToTurn.add(each);
  }

  private isAlwaysOutlined(node: Node): boolean {
    const inner = unwrap(node);
    return inner.kind === "switch"
      ? childrenOf(inner).every((arm) => this.isAlwaysOutlined(arm))
      : this.arrays.has(inner);
  }

  private findPatchable({ item }: NodeOf<"array">, timing: Timing): void {
    const fields = [...structsWithin(item)].flatMap(fieldsOf);
    const patchable = fields.filter((field) => isPatchableReference(field, timing));
    for (const field of patchable) this.patchable.add(field);
    for (const field of patchable.length ? fields.filter(mayCoverReference) : []) this.covering.add(field);
  }

  of(array: Node): Outlined | undefined {
    return this.arrays.get(array);
  }

  /** Whether its items hold arrays that can be outlined in turn, and whether that is to any depth. */
  nests({ item }: NodeOf<"array">): boolean | "deeply" {
    const structs = [...structsWithin(item)];
    const nests = structs.flatMap(fieldsOf).some(({ node }) => someNode(node, (each) => this.arrays.has(each)));
    return nests && (structs.some(({ recursive }) => recursive) ? "deeply" : true);
  }

  /** Whether the fast writer must be able to tell an edit that the field differs from its `default`. */
  isWatched(field: FieldBinding): boolean {
    return this.watched.has(field);
  }
}

/** Whether the item has bytes outside itself, or is filled in only after it. */
export function reachesOut(item: Node): boolean {
  const isOutside = (member: Member) => {
    if (member.kind === "seek" || ("lazy" in member && member.lazy && !member.hidden)) return true;
    const holdsBytes = ({ kind }: Node) =>
      kind === "unclaimed" || (kind === "pointer" && !(member as FieldBinding).view);
    return member.kind === "field" && someNode(member.node, holdsBytes);
  };
  return (
    someNode(item, ({ kind }) => kind === "pointer") ||
    [...structsWithin(item)].some(({ members }) => members.some(isOutside))
  );
}

function isAlwaysStruct(node: Node): boolean {
  const inner = unwrap(node);
  const isChoice = inner.kind === "switch" || (inner.kind === "oneof" && !inner.tagged);
  return isChoice ? childrenOf(inner).every(isAlwaysStruct) : inner.kind === "struct";
}

/** Whether each item is a tree of objects that lies in one range of bytes. */
function isSelfContained({ item }: NodeOf<"array">, field: FieldBinding, measures: Measures): boolean {
  if (!isAlwaysStruct(item) || measures.phaseInLoop(item, 0) !== 0 || reachesOut(item)) return false;
  const structs = [...structsWithin(item)];
  const isConverted = ({ node }: FieldBinding) => someNode(node, ({ kind }) => kind === "converted");
  const isAlias = (member: Member) => member.kind === "let" && !member.hidden && isObject(member, ["flags", "map"]);
  if (field.hidden || field.view || field.lazy || [field, ...structs.flatMap(fieldsOf)].some(isConverted)) return false;
  return !structs.some(({ escapes, members }) => escapes || members.some(isAlias));
}

function isObject({ type }: Binding, except: string[] = []): boolean {
  const kinds = ["struct", "array", "record", "any", "flags", "map"].filter((kind) => !except.includes(kind));
  return optionsOf(type).some(({ kind }) => kinds.includes(kind));
}

/**
 * An outlined item is the draft's own object, and its array gets a fresh one once that changes. Whatever else held on
 * to it would show the change: a `let` in the value, or one that an item still uses when it is read again.
 */
function heldFields({ structs }: Program): Set<FieldBinding> {
  const members = structs.flatMap((struct) => struct.members);
  const arrays: NodeOf<"array">[] = [];
  for (const { node } of structs.flatMap(fieldsOf))
    eachNode(node, (each) => each.kind === "array" && arrays.push(each));
  const usedAround = arrays.flatMap(({ item }) => {
    if (!isAlwaysStruct(item)) return [];
    const inside = structsWithin(item);
    return partsBehind(expressionsWithin(item)).flatMap((part) =>
      bindingsOf(part).filter(({ owner }) => !inside.has(owner)),
    );
  });
  const usedThroughValues = partsBehind(members.flatMap((member) => expressionsIn(member))).flatMap((part) =>
    part.kind === "member" && !isScope(part.object) ? part.bindings : [],
  );
  const shown = members.filter((member) => member.kind === "let").filter(({ hidden }) => !hidden);
  const holders = [...new Set([...shown, ...usedAround, ...usedThroughValues])].filter(
    (binding) => binding.kind !== "field" && isObject(binding),
  );
  return new Set(fieldsBehind(holders.map((binding) => ({ kind: "binding", binding, type: binding.type }))));
}

function outline(array: NodeOf<"array">, field: FieldBinding, timing: Timing): Outlined | undefined {
  const structs = structsWithin(array.item);
  const supplied = [...structs].flatMap(fieldsOf).filter((each) => each.equals ?? each.default);
  const clauseOf = (each: FieldBinding) => (each.equals ?? each.default) as Typed;
  const reachesUp = (part: Typed) =>
    (part.kind === "parent" || part.kind === "root") &&
    (structs.has(field.owner) || !structsOf(part.type).every((struct) => structs.has(struct)));
  const outward = supplied.filter(
    (each) =>
      partsBehind([clauseOf(each)]).some((part) => dependsOnPlace(part) || reachesUp(part)) ||
      fieldsBehind([clauseOf(each)]).some(({ owner }) => !structs.has(owner)),
  );
  const derivesOutside = fieldsAround(array.item).some(({ derived, derivedItems }) => derived ?? derivedItems);
  const isLookedInto = isUsed(array, field) && structsOf(array.itemType).some(({ observed }) => observed);
  const isSeen = isLookedInto && ([...structs].some(showsMoreThanItsValue) || "values");
  if (isSeen !== true && !outward.length && !derivesOutside)
    return { isSeen, unchanged: "copy", outwardDefaults: [], mayFollow: false };
  // Only the careful writer asks the reader about those.
  if (supplied.some((each) => timing.isUnknown(clauseOf(each)))) return undefined;
  const inwardDefaults = supplied.flatMap((each) => (outward.includes(each) ? [] : (each.default ?? [])));
  const mayFollow =
    !partsBehind(inwardDefaults).some(({ kind }) => kind === "span") && !fieldsBehind(inwardDefaults).length;
  return { isSeen, unchanged: "rewrite", outwardDefaults: outward.filter((each) => !each.equals), mayFollow };
}

/** Whether expressions use its place or hidden members, or work a size back to one of its fields. */
function showsMoreThanItsValue({ registered, bindings }: Struct): boolean {
  const isLinked = (each: Binding) => each.remote && (each.derived ?? (each.kind === "field" && each.derivedItems));
  return registered || [...bindings.values()].some(isLinked);
}

/** Whether an expression may give something else for the same item in another place. */
function dependsOnPlace(part: Typed): boolean {
  if (part.kind === "context") return part.name !== "it" && part.name !== "host";
  if (part.kind === "call")
    return ["offsetof", "spaceof", "peek", "ahead", "atEnd", "bytesAt", "lastOffsetOf"].includes(part.name);
  return part.kind === "function";
}

/** Whether an expression has the array's value. */
function isUsed(array: Node, field: FieldBinding): boolean {
  if (field.referenced || field.check) return true;
  if (field.requirements.some(({ condition }) => looksIntoItems(condition))) return true;
  const wraps = (part: Node) => part !== array && someNode(part, (each) => each === array);
  return someNode(field.node, (part) => wraps(part) && usesValue(part));
}

function usesValue(node: Node): boolean {
  if (node.kind === "array") return node.extent.kind === "condition";
  if (node.kind !== "checked") return node.kind === "recoded";
  return partsBehind([node.check]).some((part) => part.kind === "context" && part.name === "it");
}

function looksIntoItems(typed: Typed): boolean {
  if (typed.kind === "context") return typed.name === "it";
  if (typed.kind === "property" && typed.name === "length" && typed.object.kind === "context") return false;
  // The `$it` of a search is an item of what it searches.
  return (typed.kind === "scan" ? [typed.list] : operandsOf(typed)).some(looksIntoItems);
}
