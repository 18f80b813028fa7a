/** Bounds on the results of integer operators, so that the compiler can use plain numbers where they are exact. */

import type { ArithmeticOperator } from "../../model/expression.ts";
import { extremes, type IntegerType, integer } from "../../program/value-type.ts";
import { applyExactly } from "../../runtime/numbers/integers.ts";

const LARGEST_TRACKED = 2n ** 512n;

export function resultRange(operator: ArithmeticOperator, left: IntegerType, right: IntegerType): IntegerType {
  const [min, max] = bounds(operator, left, right) ?? [];
  const tracked = (bound?: bigint) => (bound !== undefined && magnitude(bound) < LARGEST_TRACKED ? bound : undefined);
  return integer(tracked(min), tracked(max), left.big || right.big);
}

function bounds(operator: ArithmeticOperator, left: IntegerType, right: IntegerType): bigint[] | undefined {
  const a = closed(left);
  const b = closed(right);
  if (operator === "%" && b && b[0] >= 0n) return [0n, b[1] > 0n ? b[1] - 1n : 0n];
  if (operator === "&") {
    const masks = [a, b].flatMap((range) => (range && range[0] >= 0n ? [range[1]] : []));
    if (masks.length) return [0n, extremes(masks)[0]];
  }
  if (a && (operator === "/" || operator === ">>" || operator === ">>>")) {
    if (b && b[0] > 0n && (operator === "/" || b[1] <= 512n)) return corners(operator === "/" ? "/" : ">>", a, b);
    const largest = extremes(a.map(magnitude))[1];
    return a[0] >= 0n && (operator !== "/" || (b && b[0] >= 0n)) ? [0n, largest] : [-largest, largest];
  }
  if (!a || !b) return undefined;
  switch (operator) {
    case "+":
    case "-":
    case "*":
      return corners(operator, a, b);
    case "<<":
      return b[0] >= 0n && b[1] <= 256n ? corners(operator, a, b) : undefined;
    case "**":
      return a[0] >= 1n && a[1] <= 2n ** 16n && b[0] >= 0n && b[1] <= 64n ? corners(operator, a, b) : undefined;
    default: {
      const span = 1n << BigInt(extremes([...a, ...b].map(magnitude))[1].toString(2).length);
      return [a[0] >= 0n && b[0] >= 0n ? 0n : -span, span - 1n];
    }
  }
}

function closed({ min, max }: IntegerType): bigint[] | undefined {
  const tracked = min !== undefined && max !== undefined && max - min < LARGEST_TRACKED;
  return tracked && magnitude(max) < LARGEST_TRACKED ? [min, max] : undefined;
}

function corners(operator: ArithmeticOperator, a: bigint[], b: bigint[]): bigint[] {
  return extremes(a.flatMap((x) => b.map((y) => applyExactly(operator, x, y))));
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}
