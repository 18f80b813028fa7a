/** Implicit conversions between the types of expressions. */

import type { Expression } from "../../model/expression.ts";
import { printExpression } from "../../model/notation.ts";
import type { Numbering } from "../../program/program.ts";
import { constant, constantInteger, type Typed } from "../../program/typed.ts";
import {
  ANY,
  BOOL,
  describeType,
  INT,
  integer,
  mappedType,
  merge,
  optionsOf,
  type ValueType,
  withoutNothing,
} from "../../program/value-type.ts";
import { didYouMean } from "../../runtime/suggest.ts";
import { utf8Bytes } from "../../runtime/text/utf8.ts";
import type { Checker } from "../checker.ts";

/** Stands in for an expression that has an error. */
export const BROKEN: Typed = { kind: "list", items: [], type: ANY };

export function present(typed: Typed, source: Expression): Typed {
  if (!typed.optional) return typed;
  return { kind: "present", operand: typed, text: excerpt(source), type: withoutNothing(typed.type) };
}

export function excerpt(source: Expression): string {
  const text = printExpression(source);
  return text.length > 100 ? `${text.slice(0, 100)}…` : text;
}

export function convert(operand: Typed, type: ValueType): Typed {
  // A value does not say which struct it is; its scope does.
  let inner = type;
  while (inner.kind === "array") inner = inner.item;
  if (inner.kind === "struct") inner.struct.registered = inner.struct.observed = true;
  return { kind: "convert", operand, type };
}

export function enumConstant(numbering: Numbering, value: bigint): Typed {
  const name = numbering.members.find((member) => member.value === value)?.name;
  const type: ValueType = { kind: "enum", numbering };
  return name === undefined ? convert(constant(value), type) : { kind: "constant", value: name, type };
}

export function enumMember(checker: Checker, numbering: Numbering, name: string, at: Expression): Typed {
  const member = numbering.members.find((candidate) => candidate.name === name);
  if (member) return numbering.kind === "enum" ? enumConstant(numbering, member.value) : constant(member.value);
  const names = numbering.members.map((candidate) => candidate.name);
  checker.report("unknown-name", `\`${numbering.name}\` has no member \`${name}\`.${didYouMean(name, names)}`, at);
  return BROKEN;
}

/** `typed` as the kind of value that `wanted` is. An integer keeps its own range. */
export function coerce(checker: Checker, given: Typed, wanted: ValueType, source: Expression): Typed {
  const typed = present(given, source);
  if (wanted.kind === "enum" && typed.kind === "constant" && typed.type.kind === "string") {
    return enumMember(checker, wanted.numbering, typed.value as string, source);
  }
  const result = tryCoerce(typed, wanted);
  if (result) return result;
  const message = `Expected ${describeType(wanted)}, but \`${excerpt(source)}\` is ${describeType(typed.type)}.`;
  checker.report("wrong-type", message, source);
  return convert(BROKEN, wanted);
}

export function tryCoerce(typed: Typed, wanted: ValueType): Typed | undefined {
  const { type } = typed;
  if (wanted.kind === "any") return typed;
  if (type.kind === "nothing") return { ...typed, type: wanted };
  if (wanted.kind === "map") return tryCoerce(typed, mappedType(wanted.mapping));
  if (wanted.kind === "union") {
    const same = wanted.options.find((option) => option.kind === type.kind);
    return (same ? [same] : wanted.options).map((option) => tryCoerce(typed, option)).find(Boolean);
  }
  if (type.kind === "any") return convert(typed, wanted.kind === "int" ? INT : wanted);
  if (type.kind === "union") return narrowUnion(typed, wanted);
  if (type.kind === "map") return tryCoerce(convert(typed, mappedType(type.mapping)), wanted);
  switch (wanted.kind) {
    case "int":
      return toInteger(typed);
    case "float": {
      const number = type.kind === "float" ? undefined : toInteger(typed);
      return type.kind === "float" ? typed : number && convert(number, wanted);
    }
    case "bool": {
      const left = type.kind === "bool" ? undefined : toInteger(typed);
      if (!left) return type.kind === "bool" ? typed : undefined;
      const known = constantInteger(left);
      if (known !== undefined) return constant(known !== 0n);
      return { kind: "comparison", operator: "!=", left, right: constant(0n), type: BOOL };
    }
    case "bytes":
      return toBytes(typed);
    case "enum":
    case "flags": {
      if (type.kind === wanted.kind) return type.numbering === wanted.numbering ? typed : undefined;
      const known = constantInteger(typed);
      if (wanted.kind === "enum" && known !== undefined) return enumConstant(wanted.numbering, known);
      return type.kind === "int" ? convert(typed, wanted) : undefined;
    }
    case "struct":
      return type.kind === "struct" && type.struct === wanted.struct ? typed : undefined;
    case "array":
      return toArray(typed, wanted.item);
    default:
      return type.kind === wanted.kind ? typed : undefined;
  }
}

function toInteger(typed: Typed): Typed | undefined {
  const { type } = typed;
  if (type.kind === "int") return typed;
  if (type.kind === "bool") return convert(typed, integer(0n, 1n));
  if (type.kind !== "enum" && type.kind !== "flags") return undefined;
  if (typed.kind === "convert" && typed.operand.type.kind === "int") return typed.operand;
  const member = typed.kind === "constant" && type.numbering.members.find(({ name }) => name === typed.value);
  return member ? constant(member.value) : convert(typed, type.numbering.base);
}

function toBytes(typed: Typed): Typed | undefined {
  const { type } = typed;
  if (type.kind === "bytes") return typed;
  if (typed.kind === "constant" && type.kind === "string" && !/\p{Surrogate}/u.test(typed.value as string)) {
    return constant(utf8Bytes(typed.value as string));
  }
  if (typed.kind === "list") {
    const items = typed.items.map((item) => Number(constantInteger(item) ?? -1));
    if (items.every((item) => item >= 0 && item <= 255)) return constant(Uint8Array.from(items));
  }
  const numbers = type.kind === "array" && ["int", "nothing", "any"].includes(type.item.kind);
  if (!numbers && type.kind !== "string") return undefined;
  return { kind: "call", name: "bytes", arguments: [typed], type: { kind: "bytes" } };
}

function toArray(typed: Typed, item: ValueType): Typed | undefined {
  const { type } = typed;
  if (type.kind === "bytes") return item.kind === "int" ? convert(typed, { kind: "array", item }) : undefined;
  if (type.kind !== "array") return undefined;
  if (typed.kind === "list") {
    const items = typed.items.map((each) => tryCoerce(each, item));
    if (!items.every((each) => each !== undefined)) return undefined;
    return { kind: "list", items, type: { kind: "array", item: merge(items.map((each) => each.type)) } };
  }
  const sample: Typed = { ...BROKEN, type: type.item };
  const coerced = type.item.kind === "nothing" ? sample : tryCoerce(sample, item);
  return coerced === sample ? typed : coerced && convert(typed, { kind: "array", item });
}

/** Picks the options that can be `wanted`; the others become an error at run time. */
function narrowUnion(typed: Typed, wanted: ValueType): Typed | undefined {
  const options = optionsOf(typed.type);
  const possible = options.filter((type) => type.kind !== "nothing" && tryCoerce({ ...BROKEN, type }, wanted));
  if (!possible.length) return undefined;
  if (wanted.kind === "float") return convert(typed, wanted);
  // A number may be an enum's name too, and then lie outside the range of the plain ones.
  const isNamed = ({ kind }: ValueType) => kind === "enum" || kind === "map";
  if (wanted.kind === "int" && possible.length > 1 && possible.some(isNamed)) return convert(typed, INT);
  const picked = possible.find((option) => option.kind === wanted.kind) ?? possible[0];
  return tryCoerce(convert(typed, picked), wanted);
}
