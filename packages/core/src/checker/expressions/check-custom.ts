/** Calls of the functions that a caller supplies. */

import type { Expression } from "../../model/expression.ts";
import { constant, type Typed } from "../../program/typed.ts";
import { ANY, BYTES, INT } from "../../program/value-type.ts";
import type { ExpressionChecker, Surroundings } from "./check-expression.ts";
import { coerce, present } from "./coerce.ts";

export function checkCustomCall(
  expressions: ExpressionChecker,
  { name, arguments: sources }: Extract<Expression, { kind: "call" }>,
  place: Surroundings,
): Typed {
  const given = sources.map((source) => plainArgument(source, expressions, place));
  return { kind: "call", name: "custom", arguments: [constant(name), ...given], type: ANY };
}

/** An argument of a function or a codec: a number, a boolean, a string or bytes. */
export function plainArgument(source: Expression, expressions: ExpressionChecker, place: Surroundings): Typed {
  const typed = present(expressions.value(source, place), source);
  if (["float", "bool", "string", "bytes", "any"].includes(typed.type.kind)) return typed;
  return coerce(expressions.checker, typed, typed.type.kind === "array" ? BYTES : INT, source);
}
