import type { ArithmeticOperator, ComparisonOperator, Expression } from "../../model/expression.ts";
import { constant, constantInteger, type Typed } from "../../program/typed.ts";
import {
  BOOL,
  BYTES,
  describeType,
  FLOAT,
  INT,
  type IntegerType,
  mappedType,
  merge,
  optionsOf,
  STRING,
  type ValueType,
  withoutNothing,
} from "../../program/value-type.ts";
import { Fault } from "../../runtime/errors.ts";
import { applyExactly } from "../../runtime/numbers/integers.ts";
import type { ExpressionChecker, Surroundings } from "./check-expression.ts";
import { BROKEN, coerce, present, tryCoerce } from "./coerce.ts";
import { resultRange } from "./integer-range.ts";

type Of<Kind> = Extract<Expression, { kind: Kind }>;

const FLOAT_OPERATORS: ReadonlySet<string> = new Set(["+", "-", "*", "/", "%", "**"]);
const COMPARISONS: ReadonlySet<string> = new Set(["==", "!=", "<", "<=", ">", ">="]);
const INTEGER_OPERATORS: ReadonlySet<string> = new Set([...FLOAT_OPERATORS, "<<", ">>", ">>>", "&", "|", "^"]);

export function checkUnary(expressions: ExpressionChecker, source: Of<"unary">, place: Surroundings): Typed {
  if (source.operator === "!") {
    return { kind: "not", operand: expressions.as(BOOL, source.operand, place), type: BOOL };
  }
  const given = expressions.value(source.operand, place);
  const type = source.operator !== "~" && mayBe(given, "float") ? FLOAT : INT;
  const operand = coerce(expressions.checker, given, type, source.operand);
  if (source.operator === "+") return operand;
  if (type === INT) return integerOperation(expressions, "-", constant(source.operator === "-" ? 0n : -1n), operand);
  if (operand.kind === "constant") return constant(-(operand.value as number));
  return { kind: "arithmetic", operator: "*", left: constant(-1), right: operand, type };
}

export function checkBinary(expressions: ExpressionChecker, source: Of<"binary">, place: Surroundings): Typed {
  const { operator } = source;
  const { checker } = expressions;
  if (operator === "&&" || operator === "||") {
    const [left, right] = [source.left, source.right].map((side) => expressions.as(BOOL, side, place));
    return { kind: "logical", operator, left, right, type: BOOL };
  }
  const given = [source.left, source.right].map((side) => expressions.value(side, place));
  if (operator === "??") {
    const [left, right] = unify(given);
    const type = merge([withoutNothing(left.type), right.type]);
    return { kind: "logical", operator, left, right, type, optional: right.optional };
  }
  const [a, b] = [present(given[0], source.left), present(given[1], source.right)];
  const both = (type: ValueType) => [coerce(checker, a, type, source.left), coerce(checker, b, type, source.right)];
  if (COMPARISONS.has(operator)) {
    const type = comparedType(a, b, operator === "==" || operator === "!=");
    if (!type) {
      checker.report("wrong-type", `Cannot compare ${describeType(a.type)} with ${describeType(b.type)}.`, source);
      return { ...BROKEN, type: BOOL };
    }
    const [left, right] = both(type);
    return { kind: "comparison", operator: operator as ComparisonOperator, left, right, type: BOOL };
  }
  if (!INTEGER_OPERATORS.has(operator)) {
    checker.report("syntax", `There is no operator \`${operator}\`.`, source);
    return BROKEN;
  }
  if (operator === "+" && a.type.kind === "array" && b.type.kind === "array")
    return { kind: "call", name: "append", arguments: [a, b], type: merge([a.type, b.type]) };
  const joined = operator === "+" && [BYTES, STRING].find(({ kind }) => is(a, kind) || is(b, kind));
  if (joined) return { kind: "call", name: "concat", arguments: both(joined), type: joined };
  const float = FLOAT_OPERATORS.has(operator) && (mayBe(a, "float") || mayBe(b, "float"));
  const [left, right] = both(float ? FLOAT : INT);
  if (float) return { kind: "arithmetic", operator: operator as ArithmeticOperator, left, right, type: FLOAT };
  return integerOperation(expressions, operator as ArithmeticOperator, left, right);
}

export function checkConditional(
  expressions: ExpressionChecker,
  source: Of<"conditional">,
  place: Surroundings,
): Typed {
  const condition = expressions.as(BOOL, source.condition, place);
  const branches = unify([source.whenTrue, source.whenFalse].map((branch) => expressions.value(branch, place)));
  const [whenTrue, whenFalse] = branches;
  const type = merge(branches.map((branch) => branch.type).filter(({ kind }) => kind !== "nothing"));
  return { kind: "conditional", condition, whenTrue, whenFalse, type, optional: branches.some((b) => b.optional) };
}

/** Makes floats of integers that stand beside floats. */
export function unify(values: Typed[]): Typed[] {
  if (!values.some((value) => value.type.kind === "float")) return values;
  return values.map((value) => (value.type.kind === "int" && !value.optional && tryCoerce(value, FLOAT)) || value);
}

function integerOperation(
  { checker }: ExpressionChecker,
  operator: ArithmeticOperator,
  left: Typed,
  right: Typed,
): Typed {
  const [a, b] = [constantInteger(left), constantInteger(right)];
  if (a !== undefined && b !== undefined) {
    try {
      return constant(applyExactly(operator, a, b));
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      checker.report("invalid", `This cannot be computed: ${error.reason}.`);
    }
  }
  const type = resultRange(operator, left.type as IntegerType, right.type as IntegerType);
  return { kind: "arithmetic", operator, left, right, type };
}

function comparedType(a: Typed, b: Typed, equality: boolean): ValueType | undefined {
  for (const [one, other] of [
    [a, b],
    [b, a],
  ]) {
    const { type } = one;
    if (!equality || other.type.kind === "int") break;
    if (type.kind === "enum" || (type.kind === "bool" && other.type.kind !== "enum")) return type;
    if (type.kind === "array" && !is(other, "bytes")) return type;
  }
  if (equality && a.type.kind === "any" && b.type.kind === "any") return a.type;
  if (is(a, "bytes") || is(b, "bytes")) return BYTES;
  if (is(a, "string") || is(b, "string")) return STRING;
  if (mayBe(a, "float") || mayBe(b, "float")) return FLOAT;
  return tryCoerce(a, INT) && tryCoerce(b, INT) ? INT : undefined;
}

function is({ type }: Typed, kind: ValueType["kind"]): boolean {
  return (type.kind === "map" ? mappedType(type.mapping) : withoutNothing(type)).kind === kind;
}

export function mayBe(typed: Typed, kind: ValueType["kind"]): boolean {
  return optionsOf(typed.type).some((option) => option.kind === kind);
}
