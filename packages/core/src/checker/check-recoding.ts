/** `T reads e writes e within a..b`. */

import type { Type } from "../model/definition.ts";
import type { Expression } from "../model/expression.ts";
import type { Node, NodeBody } from "../program/program.ts";
import { ANY, type ValueType, within } from "../program/value-type.ts";
import type { ExpressionChecker, Surroundings } from "./expressions/check-expression.ts";
import { convert } from "./expressions/coerce.ts";
import { storable } from "./expressions/storable.ts";

const VALUE_KINDS: readonly ValueType["kind"][] = ["int", "float", "bool", "string", "bytes", "enum", "any"];

export function checkRecoding(
  source: Extract<Type, { kind: "recoded" }>,
  type: Node,
  expressions: ExpressionChecker,
  place: Surroundings,
): NodeBody {
  const { checker, declarations } = expressions;
  const [valueType, stored] = [source, source.type].map((each) => declarations.valueType(each));
  if (!source.reads !== !source.writes) checker.report("invalid", "`reads` and `writes` go together.", source);
  if (valueType.kind === "int" && (valueType.min ?? 0n) > (valueType.max ?? 0n))
    checker.report("invalid", "`within` takes the least number first.", source);
  if (!VALUE_KINDS.includes(valueType.kind))
    checker.report("wrong-type", "`reads` must give a number, a boolean, an enum, text or bytes.", source);
  const it: Expression = { kind: "context", name: "it", location: source.location };
  const reads = expressions.as(valueType, source.reads ?? it, { ...place, it: stored });
  const writes = storable(expressions, source.writes ?? it, stored, { ...place, it: valueType, makesValues: true });
  const isBounded = valueType.kind !== "int" || within(reads.type, valueType.min ?? 0n, valueType.max ?? 0n);
  return {
    kind: "recoded",
    type,
    valueType,
    reads: isBounded ? reads : convert(convert(reads, ANY), valueType),
    writes,
  };
}
