/** What a writer can be sure of without reading its result back. */

import { bytesOfHex } from "../model/hex.ts";
import { traitsOfCodec } from "../program/codecs.ts";
import type { CheckedExtent, FieldBinding, Node, NodeOf } from "../program/program.ts";
import { constantInteger, contains, type Typed } from "../program/typed.ts";
import { extentOf, fieldsOf, someNode, structsWithin } from "../program/walk.ts";
import { leadingConstants } from "./describe.ts";
import type { Measures } from "./measure.ts";

/** Whether a reader may stop only because its region ends. `before` and conditions are verified apart. */
export function isOpenEnded(extent: CheckedExtent | undefined): boolean {
  return extent?.kind === "rest" || (extent?.kind === "marker" && extent.orEnd && extent.mode !== "before");
}

function hasOwnRegion(node: Node): boolean {
  return node.kind === "pointer" || node.kind === "framed";
}

/** Whether something in the node may be read to the end of the region that the node stands in. */
export function mayRunToEnd(node: Node): boolean {
  const nodes = [
    node,
    ...[...structsWithin(node, hasOwnRegion)].flatMap((struct) => fieldsOf(struct).map(({ node }) => node)),
  ];
  const runs = (part: Node) => isOpenEnded(extentOf(part)) || takesAllItsInput(part);
  return nodes.some((each) => someNode(each, runs, hasOwnRegion));
}

/** A `via` with no size, whose codec does not find its own end. */
export function takesAllItsInput(node: Node): boolean {
  const traits = node.kind === "framed" && !node.size && node.via.length ? traitsOfCodec(node.via[0]) : undefined;
  return traits !== undefined && !traits.endsItself;
}

/** Whether what these codecs encode is known to decode to the same. Padding aside. */
export function isReversible({ via }: NodeOf<"framed">): boolean {
  const isSteady = (typed: Typed) => !contains(typed, (part) => part.kind === "context" && part.name !== "index");
  return via.every((codec) => traitsOfCodec(codec)?.reversible && codec.arguments.every(isSteady));
}

/** Whether constants keep every earlier alternative from reading what this one writes. */
export function standsApart({ alternatives }: NodeOf<"oneof">, index: number, measures: Measures): boolean {
  const constantsOf = ({ type }: (typeof alternatives)[0]) =>
    (type.kind === "struct" ? leadingConstants(type.struct, measures, true) : []).flatMap(({ hex, offset }) =>
      [...bytesOfHex(hex)].map((byte, at) => [offset + at, byte] as const),
    );
  const own = new Map(constantsOf(alternatives[index]));
  return alternatives
    .slice(0, index)
    .every((earlier) => constantsOf(earlier).some(([at, byte]) => (own.get(at) ?? byte) !== byte));
}

/** Whether a reader would find just the items that were written, given that nothing follows an open end. */
export function countsItemsSurely({ extent, item }: NodeOf<"array">, measures: Measures, aligned: boolean): boolean {
  if (extent.kind === "count" || extent.kind === "prefix") return true;
  const endsWithRegion = extent.kind === "rest" || extent.orEnd;
  const mustAdvance = endsWithRegion || extent.kind === "marker";
  return (!mustAdvance || measures.leastBits(item) > 0) && (aligned || !endsWithRegion);
}

/** A view at the cursor that is absent where it does not read, and that nothing uses, cannot spoil a result. */
function isHarmless({ node, referenced, condition, check }: FieldBinding): boolean {
  const choice = node.kind === "pointer" && node.here ? node.type : undefined;
  const mayBeAbsent = choice?.kind === "oneof" && choice.alternatives.some(({ type }) => type.kind === "nothing");
  return mayBeAbsent && !referenced && !check && !(condition && mayFail(condition));
}

/** Whether a reader would evaluate the field although a writer does not. */
export function isReadOnly(field: FieldBinding): boolean {
  return field.view && !(field.lazy && field.hidden && !field.referenced) && !isHarmless(field);
}

const HARMLESS_CALLS: ReadonlySet<string> = new Set(["has", "fixed", "abs", "concat", "slice", "text", "indexOf"]);

/** Whether evaluating it can be an error. When in doubt, it can. */
export function mayFail(typed: Typed): boolean {
  return contains(typed, (part) => {
    if (part.kind === "call") return !HARMLESS_CALLS.has(part.name);
    if (part.kind === "convert") return !["int", "enum", "flags", "bool"].includes(part.operand.type.kind);
    if (part.kind !== "arithmetic") return ["index", "present", "function"].includes(part.kind);
    return ["/", "%", "<<", ">>", "**"].includes(part.operator) && !((constantInteger(part.right) ?? 0n) > 0n);
  });
}
