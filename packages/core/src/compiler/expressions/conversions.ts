import { isScope, type TypedOf } from "../../program/typed.ts";
import { isSafe, optionsOf, type ValueType, within } from "../../program/value-type.ts";
import { $, type Code, integerLiteral, js } from "../code.ts";
import type { Cursor } from "../cursor.ts";
import { enumName, enumNumbers, flagsNumber, flagsObject } from "../tables.ts";
import { emit, emitObject } from "./expression.ts";

export function emitConversion({ operand, type, optional }: TypedOf<"convert">, at: Cursor): Code {
  if (type.kind === "struct")
    return structOrAbsent(
      isScope(operand) ? emitObject(operand, at) : emit(operand, at),
      type,
      isScope(operand),
      !!optional,
      at,
    );
  const number = type.kind === "int" && operand.kind === "binding" && at.local(operand.binding).number;
  return number || converted(emit(operand, at), operand.type, type, at);
}

function structOrAbsent(
  value: Code,
  type: Extract<ValueType, { kind: "struct" }>,
  isScope: boolean,
  optional: boolean,
  at: Cursor,
): Code {
  const scope = isScope || at.writes ? js`it` : js`${$.scopeOf}(${at.unit.context}, it)`;
  const otherwise = optional ? js`undefined` : js`${$.fail}("expression", ${`expected a \`${type.struct.name}\``})`;
  return js`((it) => (${scope}?.$struct === ${type.struct.name} ? it : ${otherwise}))(${value})`;
}

function converted(value: Code, from: ValueType, to: ValueType, at: Cursor): Code {
  const { unit } = at;
  if (to.kind === "any") return value;
  if (to.kind === "struct") return structOrAbsent(value, to, false, false, at);
  if (to.kind === "array") {
    const list = from.kind === "array" || from.kind === "bytes" ? value : js`${$.asKind}("array", ${value})`;
    if (to.item.kind === "any" || from.kind === "bytes") return list;
    const item = converted(js`item`, from.kind === "array" ? from.item : { kind: "any" }, to.item, at);
    return js`Array.from(${$.metered}(${unit.context}, ${list}), (item) => ${item})`;
  }
  if (from.kind === "map") return js`${$.narrow}(${$.mapped}(${value}))`;
  const enums = optionsOf(from).flatMap((option) => (option.kind === "enum" ? option.numbering : []));
  if (from.kind === "union" && to.kind === "int" && enums.length) {
    const tables = enums.map((numbering) => enumNumbers(numbering, unit));
    return checkedAtRunTime(js`${$.numberAmong}([${tables}], ${value})`, to, at);
  }
  if (from.kind === "any" || from.kind === "union") return checkedAtRunTime(value, to, at);
  if (from.kind === to.kind) return value;
  if (to.kind === "enum") {
    const { base } = to.numbering;
    return js`${enumName(to.numbering, unit)}(${within(from, base.min ?? 0n, base.max ?? 0n) ? value : checkedAtRunTime(value, base, at)})`;
  }
  if (to.kind === "flags")
    return js`${flagsObject(to.numbering, unit)}(${checkedAtRunTime(value, to.numbering.base, at)})`;
  if (from.kind === "enum")
    return js`${$.narrow}(${$.numberOfName}(${enumNumbers(from.numbering, unit)}, ${value}, ${from.numbering.name}))`;
  if (from.kind === "flags") return js`${flagsNumber(from.numbering, unit)}(${value})`;
  return to.kind === "float" && isSafe(from) ? value : js`Number(${value})`;
}

function checkedAtRunTime(value: Code, to: ValueType, at: Cursor): Code {
  const as = (kind: string) => js`${$.asKind}(${kind}, ${value})`;
  if (to.kind === "int" && to.min !== undefined && to.max !== undefined) {
    return js`${$.inRange}(${as("int")}, ${integerLiteral(to.min)}, ${integerLiteral(to.max)})`;
  }
  if (to.kind === "enum") {
    const number = js`${$.numberOfName}(${enumNumbers(to.numbering, at.unit)}, ${as("enum")}, ${to.numbering.name})`;
    return js`${enumName(to.numbering, at.unit)}(${checkedAtRunTime(number, to.numbering.base, at)})`;
  }
  if (to.kind === "space") return js`${$.asInstance}(${at.writes ? $.WriteSpace : $.Space}, ${value})`;
  if (to.kind === "map") return value;
  return as(["int", "float", "bool", "string", "bytes"].includes(to.kind) ? to.kind : "object");
}
