import { expressionsIn, fieldsAround, partsBehind } from "../program/dependencies.ts";
import type { Node } from "../program/program.ts";
import { isScope, looksAhead, type Typed } from "../program/typed.ts";
import { eachNode, expressionsOf, extentOf, isScalar, someNode, structsWithin } from "../program/walk.ts";
import { constantCount } from "./measure.ts";

/** The same type with a count that depends on other fields replaced by `..`, if it then stands on its own. */
export function selfContained(node: Node): Node | undefined {
  const varies = extentOf(node)?.kind === "count" && constantCount(extentOf(node)) === undefined;
  const alone = varies && "extent" in node ? ({ ...node, extent: { kind: "rest" } } as Node) : node;
  const dependent = (part: Node) => expressionsOf(part).some((typed) => typed.kind !== "constant");
  return someNode(alone, dependent) ? undefined : alone;
}

/** Whether it is one value that can be stored in several forms, and needs nothing around it to be read. */
export function hasForms(node: Node): boolean {
  const isForm = (each: Node): boolean =>
    each.kind === "oneof"
      ? !each.tagged && each.alternatives.every(({ type }) => isForm(type))
      : each.kind === "recoded" || isScalar(each) || (each.kind === "checked" && isForm(each.type));
  if ((node.kind !== "oneof" && node.kind !== "recoded") || !isForm(node)) return false;
  const expressions = [...structsWithin(node)].flatMap(({ members }) =>
    members.flatMap((member) => expressionsIn(member)),
  );
  eachNode(node, (each) => expressions.push(...expressionsOf(each)));
  const isPlaced = (part: Typed) =>
    looksAhead(part) || isScope(part) || (part.kind === "context" && part.name !== "it");
  return !fieldsAround(node).length && !partsBehind(expressions).some(isPlaced);
}
