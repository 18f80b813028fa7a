/** Exact integer arithmetic. An `Integer` is a number while it is safe and a bigint beyond, so `===` compares them. */
import { fail, show } from "../errors.ts";

export type Integer = number | bigint;

/** Results stop here, so that a few shifts cannot fill the memory. */
const MAX_BITS = 4096n;

export function narrow<T>(value: T): T | number {
  return typeof value === "bigint" && value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

export function widen(value: Integer | undefined): bigint | undefined {
  return value === undefined ? value : BigInt(value);
}

export function applyExactly(operator: string, a: bigint, b: bigint): bigint {
  const result = apply(operator, a, b);
  return BigInt.asIntN(Number(MAX_BITS), result) === result ? result : tooLarge();
}

function apply(operator: string, a: bigint, b: bigint): bigint {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "/":
      return (a - apply("%", a, b)) / b;
    case "%":
      return b === 0n ? fail("expression", "division by zero") : ((a % b) + b) % b;
  }
  if (b < 0n) fail("expression", `\`${operator}\` by the negative number ${b}`);
  if (operator === ">>>" && a < 0n) fail("expression", `\`>>>\` of the negative number ${a}`);
  if (operator === "<<") return b > MAX_BITS ? tooLarge() : a << b;
  if (operator === "**") return BigInt(a.toString(2).length - 1) * b > MAX_BITS ? tooLarge() : a ** b;
  return a >> (b > MAX_BITS ? MAX_BITS : b);
}

function tooLarge(): never {
  fail("expression", `a result has more than ${MAX_BITS} bits`);
}

export function exactly(operator: string, a: Integer, b: Integer): Integer {
  return narrow(applyExactly(operator, BigInt(a), BigInt(b)));
}

export function add(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b)) return a + b;
  return exactly("+", a, b);
}

export function subtract(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a - b)) return a - b;
  return exactly("-", a, b);
}

export function multiply(a: Integer, b: Integer): Integer {
  // Adding 0 turns -0 into 0.
  if (typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a * b)) return a * b + 0;
  return exactly("*", a, b);
}

export function divide(a: Integer, b: Integer): Integer {
  return typeof a === "number" && typeof b === "number" && b !== 0 ? Math.floor(a / b) + 0 : exactly("/", a, b);
}

export function modulo(a: Integer, b: Integer): Integer {
  return typeof a === "number" && typeof b === "number" && a >= 0 && b > 0 ? a % b : exactly("%", a, b);
}

/** A bit operation, quick when both operands are small. */
export function bitwise(operator: string, a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number" && a >>> 0 === a && b >>> 0 === b) {
    if (operator === "&") return (a & b) >>> 0;
    if (operator === "|") return (a | b) >>> 0;
    if (operator === "^") return (a ^ b) >>> 0;
    if (operator === "<<" ? b <= 21 : b < 32) return operator === "<<" ? a * (1 << b) : a >>> b;
    if (operator !== "<<") return 0;
    if (b < 53 && Number.isSafeInteger(a * 2 ** b)) return a * 2 ** b;
  }
  return exactly(operator, a, b);
}

/** A size, count or offset. */
export function toCount(value: Integer): number {
  if (value < 0) fail("invalid", `a size, count or offset is negative (${value})`);
  return typeof value === "number" ? value : fail("truncated", `a size, count or offset is too large (${value})`);
}

/** What a writer was given, as an integer from `min` to `max`. */
export function toInteger(value: unknown, min: Integer, max: Integer): Integer {
  const whole = typeof value === "bigint" || Number.isInteger(value);
  if (!whole) expected("an integer", value);
  const integer = value as Integer;
  if (integer < min || integer > max) fail("range", `${integer} is out of range (${min} to ${max})`);
  if (typeof integer === "bigint") return narrow(integer);
  return Number.isSafeInteger(integer)
    ? integer + 0
    : fail("range", `${integer} is not exact as a number; use a bigint`);
}

export function expected(what: string, found: unknown): never {
  if (found === undefined) fail("missing", `missing; expected ${what}`);
  fail("wrong-type", `expected ${what}, found ${show(found)}`);
}
