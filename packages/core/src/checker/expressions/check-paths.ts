/** `a.b` and `a[i]`. Every member is resolved here, so that a definition can reach nothing but its own values. */

import type { Expression } from "../../model/expression.ts";
import { isOptional } from "../../program/bindings.ts";
import type { Binding } from "../../program/program.ts";
import { isScope, type Typed, type TypedOf } from "../../program/typed.ts";
import {
  ANY,
  BOOL,
  BYTE,
  describeType,
  INT,
  mayBeNothing,
  merge,
  optionsOf,
  SIZE,
  structsOf,
  type ValueType,
} from "../../program/value-type.ts";
import { didYouMean } from "../../runtime/suggest.ts";
import type { ExpressionChecker, Surroundings } from "./check-expression.ts";
import { BROKEN, convert, enumMember, excerpt, present } from "./coerce.ts";

type Of<Kind> = Extract<Expression, { kind: Kind }>;

export function checkMember(expressions: ExpressionChecker, source: Of<"member">, place: Surroundings): Typed {
  const { checker, declarations } = expressions;
  const { name } = source;
  if (source.object.kind === "name" && !place.struct.bindings.has(source.object.name)) {
    const declaration = declarations.find(source.object.name);
    const type = declaration && declarations.declaredType(declaration);
    if (type?.kind === "enum" || type?.kind === "flags") return enumMember(checker, type.numbering, name, source);
  }
  const object = expressions.object(source.object, place);
  if (name === "$parent") return expressions.parentOf(object, source);
  if (object.kind === "context" && object.name === "space" && name === "position") {
    return { kind: "context", name, type: SIZE };
  }
  const bindings = structsOf(object.type).flatMap((struct) => struct.bindings.get(name) ?? []);
  if (bindings.length) return memberOf(expressions, object, name, bindings);

  const types = optionsOf(object.type).flatMap((option) => propertiesOf(option).get(name) ?? []);
  if (types.length) {
    if (object.type.kind === "space") checker.uses.add("lookahead");
    const certain = !object.optional && object.type.kind !== "union" && object.type.kind !== "record";
    return { kind: "property", object, name, type: merge(types), optional: !certain || name === "unknownBits" };
  }
  if (object.type.kind === "any" && name === "length") {
    return { kind: "property", object: convert(present(object, source.object), LIST), name, type: SIZE };
  }
  if (object.kind === "list" && object.type.kind === "any") return object;
  const names = optionsOf(object.type).flatMap((option) => [
    ...(option.kind === "struct" ? option.struct.bindings : propertiesOf(option)).keys(),
  ]);
  const problem =
    object.type.kind === "any"
      ? `The type of \`${excerpt(source.object)}\` is not known here; say what it is with \`as\`.`
      : `\`${excerpt(source.object)}\` is ${describeType(object.type)}, which has no \`${name}\`.`;
  checker.report("unknown-name", problem + didYouMean(name, names), source);
  return BROKEN;
}

const LIST: ValueType = { kind: "array", item: ANY };

export function memberOf(expressions: ExpressionChecker, object: Typed, name: string, bindings: Binding[]): Typed {
  const type = merge(bindings.map((binding) => expressions.typeOf(binding)));
  const unfinished = isScope(object);
  for (const binding of bindings) {
    binding.referenced = binding.remote = binding.owner.observed = true;
    if (unfinished && binding.kind === "field") binding.live = true;
  }
  const certain = !object.optional && object.type.kind === "struct" && !bindings.some(isOptional);
  const member: TypedOf<"member"> = { kind: "member", object, name, bindings, type, optional: unfinished || !certain };
  expressions.checker.memberAccesses.push(member);
  return member;
}

function propertiesOf(type: ValueType): Map<string, ValueType> {
  switch (type.kind) {
    case "array":
    case "bytes":
    case "string":
      return new Map([["length", SIZE]]);
    case "space":
      return new Map(Object.entries({ size: SIZE, position: SIZE }));
    case "record":
      return type.members;
    case "flags":
      return new Map<string, ValueType>(type.numbering.members.map(({ name }) => [name, BOOL])).set(
        "unknownBits",
        type.numbering.base,
      );
    default:
      return new Map();
  }
}

/** An array or bytes, with the type of its items. */
export function checkList(expressions: ExpressionChecker, source: Expression, place: Surroundings): [Typed, ValueType] {
  const list = present(expressions.value(source, place), source);
  const items = optionsOf(list.type).flatMap((option) =>
    option.kind === "array" ? [option.item] : option.kind === "bytes" ? [BYTE] : option.kind === "any" ? [ANY] : [],
  );
  if (!items.length) {
    const message = `Expected an array or bytes, but \`${excerpt(source)}\` is ${describeType(list.type)}.`;
    expressions.checker.report("wrong-type", message, source);
    return [BROKEN, ANY];
  }
  const item = merge(items);
  const certain = list.type.kind === "array" || list.type.kind === "bytes";
  return [certain ? list : convert(list, LIST), item];
}

export function checkIndex(expressions: ExpressionChecker, source: Of<"index">, place: Surroundings): Typed {
  const [object, type] = checkList(expressions, source.object, place);
  return { kind: "index", object, index: expressions.as(INT, source.index, place), type, optional: mayBeNothing(type) };
}
