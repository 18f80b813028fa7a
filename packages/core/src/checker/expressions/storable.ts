/** Expressions whose result becomes part of a value: `{ … }`, and what a rule or `writes` stores. */

import type { Expression } from "../../model/expression.ts";
import type { Typed, TypedOf } from "../../program/typed.ts";
import { BOOL, describeType, merge, optionsOf, type ValueType, withoutNothing } from "../../program/value-type.ts";
import { fieldsOf } from "../../program/walk.ts";
import { didYouMean } from "../../runtime/suggest.ts";
import type { Checker } from "../checker.ts";
import type { ExpressionChecker, Surroundings } from "./check-expression.ts";
import { coerce } from "./coerce.ts";

const COERCED: readonly ValueType["kind"][] = ["int", "float", "bool", "string", "bytes", "enum"];

export function checkRecord(
  expressions: ExpressionChecker,
  source: Extract<Expression, { kind: "record" }>,
  place: Surroundings,
): Typed {
  const { checker } = expressions;
  if (!place.makesValues) checker.report("invalid", "`{ … }` stands only in a rule or in `writes`.", source);
  const types = new Map<string, ValueType>();
  const members = source.members.flatMap(({ name, value: given }) => {
    const value = expressions.value(given, place);
    if (!checker.claimName(name, types, given)) return [];
    types.set(name, value.type);
    return { name, value };
  });
  return { kind: "record", members, type: { kind: "record", members: types } };
}

/** The expression, in the form in which a field of that type is written. */
export function storable(
  expressions: ExpressionChecker,
  source: Expression,
  wanted: ValueType,
  place: Surroundings,
): Typed {
  return conform(expressions.checker, expressions.value(source, place), wanted, source);
}

function conform(checker: Checker, typed: Typed, given: ValueType, source: Expression): Typed {
  const wanted = withoutNothing(given);
  if (typed.kind === "conditional") {
    const [whenTrue, whenFalse] = [typed.whenTrue, typed.whenFalse].map((each) =>
      conform(checker, each, wanted, source),
    );
    return { ...typed, whenTrue, whenFalse };
  }
  if (typed.type.kind === "nothing") return typed;
  if (typed.kind === "record") return conformRecord(checker, typed, wanted, source);
  if (wanted.kind === "array" && typed.kind === "list")
    return { ...typed, items: typed.items.map((item) => conform(checker, item, wanted.item, source)) };
  if (typed.kind === "call" && typed.name === "append")
    return { ...typed, arguments: typed.arguments.map((part) => conform(checker, part, wanted, source)) };
  if (!COERCED.includes(wanted.kind) && !(wanted.kind === "flags" && typed.type.kind === "int")) return typed;
  const coerced = coerce(checker, typed, wanted, source);
  if (!typed.optional) return coerced;
  const condition: Typed = { kind: "call", name: "has", arguments: [typed], type: BOOL };
  return { kind: "conditional", condition, whenTrue: coerced, whenFalse: typed, type: coerced.type, optional: true };
}

function conformRecord(checker: Checker, typed: TypedOf<"record">, wanted: ValueType, source: Expression): Typed {
  if (wanted.kind === "any") return typed;
  const known = optionsOf(wanted).flatMap(membersOfType);
  const members = typed.members.map(({ name, value }) => {
    const types = known.flatMap(([each, type]) => (each === name ? [type] : []));
    if (types.length) return { name, value: conform(checker, value, merge(types), source) };
    const hint = didYouMean(
      name,
      known.map(([each]) => each),
    );
    checker.report("unknown-name", `There is no field \`${name}\` in ${describeType(wanted)}.${hint}`, source);
    return { name, value };
  });
  return { ...typed, members };
}

function membersOfType(type: ValueType): [string, ValueType][] {
  if (type.kind === "record") return [...type.members];
  if (type.kind === "flags") return type.numbering.members.map(({ name }) => [name, BOOL]);
  const fields = type.kind === "struct" ? fieldsOf(type.struct) : [];
  return fields.filter(({ hidden }) => !hidden).map(({ name, type }) => [name, type]);
}
