import type { Node } from "../program/program.ts";
import { expressionsOf, extentOf, someNode } from "../program/walk.ts";
import { constantCount } from "./measure.ts";

/** The same type with a count that depends on other fields replaced by `..`, if it then stands on its own. */
export function selfContained(node: Node): Node | undefined {
  const varies = extentOf(node)?.kind === "count" && constantCount(extentOf(node)) === undefined;
  const alone = varies && "extent" in node ? ({ ...node, extent: { kind: "rest" } } as Node) : node;
  const dependent = (part: Node) => expressionsOf(part).some((typed) => typed.kind !== "constant");
  return someNode(alone, dependent) ? undefined : alone;
}
