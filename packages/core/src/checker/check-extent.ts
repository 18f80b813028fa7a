import type { Extent, Type } from "../model/definition.ts";
import type { CheckedExtent, Node } from "../program/program.ts";
import { constant, constantInteger, type Typed } from "../program/typed.ts";
import { BOOL, BYTE, BYTES, INT, MAX_SAFE, type ValueType } from "../program/value-type.ts";
import type { TypeContext } from "./check-type.ts";
import { coerce, present } from "./expressions/coerce.ts";

/** `of` is what the extent measures: bytes, the bytes of a string, or array items of that type. */
export function checkExtent(
  source: Extent,
  context: TypeContext,
  of: "bytes" | "text" | ValueType,
  checkType: (type: Type, context: TypeContext) => Node,
): CheckedExtent {
  const { expressions, place } = context;
  const { checker } = expressions;
  if (source.kind === "rest") return source;
  if (source.kind === "count") {
    const value = expressions.as(INT, source.count, place);
    const known = constantInteger(value) ?? 0n;
    if (known < 0n || known > MAX_SAFE) checker.report("invalid", `${known} cannot be a size or count.`, source.count);
    return { kind: "count", count: { value } };
  }
  if (source.kind === "prefix") {
    const { kind } = expressions.declarations.valueType(source.type);
    if (kind !== "int" && kind !== "any") checker.report("wrong-type", "A prefix must be an integer.", source.type);
    return { kind: "prefix", type: checkType(source.type, { ...context, sized: false }) };
  }

  const { kind: mode, stop } = source;
  const orEnd = source.orEnd === true;
  const array = typeof of !== "string";
  const it = array ? (mode === "until" ? of : undefined) : mode === "before" ? BYTE : undefined;
  const typed = present(expressions.value(stop, { ...place, it, inArray: array || place.inArray }), stop);
  const isCondition = array ? !["bytes", "string", "array"].includes(typed.type.kind) : typed.type.kind === "bool";
  if (mode === "before" || orEnd) checker.uses.add("lookahead");
  if (array && mode === "through") checker.report("invalid", "An array ends with `until` or `before`.", stop);
  if (!isCondition && !(mode === "before" && typed.type.kind === "any")) {
    const marker = of === "text" && typed.type.kind === "string" ? typed : markerBytes(typed, source, context);
    if (marker.kind === "constant" && (marker.value as string | Uint8Array).length === 0) {
      checker.report("invalid", "A marker cannot be empty.", stop);
    }
    return { kind: "marker", mode, marker, orEnd };
  }
  if (!array && mode !== "before") {
    checker.report("wrong-type", `\`${mode}\` takes a terminator here; a condition goes with \`before\`.`, stop);
  }
  const condition = coerce(checker, typed, BOOL, stop);
  return { kind: "condition", mode: mode === "before" ? mode : "until", condition, orEnd };
}

function markerBytes(typed: Typed, { stop }: Extract<Extent, { stop: unknown }>, context: TypeContext): Typed {
  const { checker } = context.expressions;
  const known = constantInteger(typed);
  if (known !== undefined) {
    if (known < 0n || known > 255n) checker.report("invalid", `${known} is not a byte.`, stop);
    return constant(Uint8Array.of(Number(known & 255n)));
  }
  const list: Typed = { kind: "list", items: [typed], type: { kind: "array", item: typed.type } };
  return coerce(checker, typed.type.kind === "int" ? list : typed, BYTES, stop);
}
