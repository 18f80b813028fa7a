import type { ArithmeticOperator, Expression } from "../../model/expression.ts";
import { Fault } from "../../runtime/errors.ts";
import { applyExactly } from "../../runtime/numbers/integers.ts";

const ARITHMETIC: readonly string[] = ["+", "-", "*", "/", "%", "**", "<<", ">>", ">>>", "&", "|", "^"];

/** The value of an expression that is only integers and arithmetic. One that fails is left for the checker to report. */
export function foldInteger(expression: Expression): bigint | undefined {
  if (expression.kind === "integer") return BigInt(expression.value);
  if (expression.kind === "cast")
    return expression.type.name === "int" && !expression.type.dimensions ? foldInteger(expression.operand) : undefined;
  if (expression.kind !== "binary" || !ARITHMETIC.includes(expression.operator)) return undefined;
  const [left, right] = [foldInteger(expression.left), foldInteger(expression.right)];
  try {
    return left === undefined || right === undefined
      ? undefined
      : applyExactly(expression.operator as ArithmeticOperator, left, right);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
