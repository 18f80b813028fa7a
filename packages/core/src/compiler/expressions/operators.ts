/** Uses JavaScript's own operator wherever the operands' ranges make it exact. */
import type { ArithmeticOperator } from "../../model/expression.ts";
import { constantInteger, type Typed, type TypedOf } from "../../program/typed.ts";
import { isSafe, type ValueType, within } from "../../program/value-type.ts";
import { $, type Code, js } from "../code.ts";
import type { Cursor } from "../cursor.ts";
import { emit, emitRemaining } from "./expression.ts";

const OPERATORS = {
  "+": js`+`,
  "-": js`-`,
  "*": js`*`,
  "/": js`/`,
  "%": js`%`,
  "**": js`**`,
  "&": js`&`,
  "|": js`|`,
  "^": js`^`,
  "<<": js`<<`,
  ">>": js`>>`,
  ">>>": js`>>>`,
  "==": js`===`,
  "!=": js`!==`,
  "<": js`<`,
  "<=": js`<=`,
  ">": js`>`,
  ">=": js`>=`,
};

const isInt32 = (type: ValueType) => within(type, -(2n ** 31n), 2n ** 31n - 1n);
const isUint32 = (type: ValueType) => within(type, 0n, 2n ** 32n - 1n);
const isNatural = (type: ValueType) => within(type, 0n, 2n ** 53n - 1n);
const isPositive = (type: ValueType) => within(type, 1n, 2n ** 53n - 1n);

export function emitArithmetic({ operator, left, right, type }: TypedOf<"arithmetic">, at: Cursor): Code {
  const [a, b] = [emit(left, at), emit(right, at)];
  const native = js`(${a} ${OPERATORS[operator]} ${b})`;
  if (type.kind === "float") return operator === "%" ? js`${$.floatModulo}(${a}, ${b})` : native;
  const plain =
    isSafe(left.type) && isSafe(right.type) && isSafe(type) && inline(operator, left, right, type, a, b, native);
  if (plain) return plain;
  const helper = { "+": $.add, "-": $.subtract, "*": $.multiply, "/": $.divide, "%": $.modulo }[operator as string];
  return helper ? js`${helper}(${a}, ${b})` : js`${operator === "**" ? $.exactly : $.bitwise}(${operator}, ${a}, ${b})`;
}

function inline(
  operator: ArithmeticOperator,
  left: Typed,
  right: Typed,
  type: ValueType,
  a: Code,
  b: Code,
  native: Code,
): Code | false {
  const natural = isNatural(left.type) && isNatural(right.type);
  const shift = within(right.type, 0n, 31n);
  const factor = constantInteger(right);
  switch (operator) {
    case "+":
    case "-":
      return native;
    case "*":
      return natural ? native : js`(${native} + 0)`;
    case "/":
      return isPositive(right.type) && js`Math.floor${native}`;
    case "%":
      return natural && isPositive(right.type) && native;
    case "<<":
      if (shift && isInt32(left.type) && isInt32(type)) return native;
      return factor !== undefined && factor >= 0n && js`(${a} * ${2 ** Number(factor)})`;
    case ">>":
    case ">>>":
      if (shift && isUint32(left.type)) return js`(${a} >>> ${b})`;
      if (operator === ">>>" && !natural) return false;
      if (shift && isInt32(left.type)) return js`(${a} >> ${b})`;
      return factor !== undefined && factor >= 0n && factor < 64n && js`Math.floor(${a} / ${2 ** Number(factor)})`;
    case "**":
      return false;
    default:
      // JavaScript works on the low 32 bits, which is exact whenever the result has no others.
      return isInt32(type) ? native : isUint32(type) && js`(${native} >>> 0)`;
  }
}

export function emitComparison({ operator, left, right }: TypedOf<"comparison">, at: Cursor): Code {
  const marker = (operator === "==" || operator === "!=") && at.mode !== "pull" && markerAhead(left, right);
  if (marker) {
    const { bytes, here, end } = at.outlook;
    return js`(${operator === "!=" ? js`!` : js``}${$.matchesAt}(${[bytes, here, end, emit(marker, at)]}))`;
  }
  const [a, b] = [emitBounded(left, right, at), emitBounded(right, left, at)];
  if (operator === "==" || operator === "!=") {
    const kind = left.type.kind === "any" ? right.type.kind : left.type.kind;
    if (["int", "float", "string", "bool", "enum"].includes(kind)) return js`(${a} ${OPERATORS[operator]} ${b})`;
    return operator === "==" ? sameValue(left.type, a, b) : js`(!${sameValue(left.type, a, b)})`;
  }
  return left.type.kind === "bytes"
    ? js`(${$.compareBytes}(${a}, ${b}) ${OPERATORS[operator]} 0)`
    : js`(${a} ${OPERATORS[operator]} ${b})`;
}

/** The constant of `ahead(n) == constant`, if it has n bytes. That needs no view of the input. */
function markerAhead(left: Typed, right: Typed): Typed | undefined {
  const size = left.kind === "call" && left.name === "ahead" ? constantInteger(left.arguments[0]) : undefined;
  const length = right.kind === "constant" && right.value instanceof Uint8Array ? right.value.length : 0;
  return length && size === BigInt(length) ? right : undefined;
}

/** `$remaining` beside `other` does not make a stream wait for its end. */
export function emitBounded(typed: Typed, other: Typed, at: Cursor): Code {
  const isRemaining = (each: Typed) => each.kind === "context" && each.name === "remaining";
  if (at.mode !== "pull" || !isRemaining(typed) || isRemaining(other)) return emit(typed, at);
  return emitRemaining(at, js`Math.max(0, Number(${emit(other, at)}))`);
}

/** Whether two loaded values of a type are the same. */
export function sameValue(type: ValueType, a: Code, b: Code): Code {
  if (["int", "string", "bool", "enum"].includes(type.kind)) return js`(${a} === ${b})`;
  return js`${type.kind === "bytes" ? $.sameBytes : $.equals}(${a}, ${b})`;
}
