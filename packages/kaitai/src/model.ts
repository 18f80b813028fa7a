/** Short ways to write expressions of the model. */
import type { BinaryOperator, ContextName, Expression, Integer } from "@binfmt/core/language";

export function jsonInteger(value: bigint): Integer {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

export const integer = (value: bigint | number): Expression => ({ kind: "integer", value: jsonInteger(BigInt(value)) });
export const text = (value: string): Expression => ({ kind: "string", value });
export const name = (value: string): Expression => ({ kind: "name", name: value });
export const context = (value: ContextName): Expression => ({ kind: "context", name: value });
export const member = (object: Expression, field: string): Expression => ({ kind: "member", object, name: field });
export const call = (callee: string, ...given: Expression[]): Expression => ({
  kind: "call",
  name: callee,
  arguments: given,
});

export function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { kind: "binary", operator, left, right };
}

export function bytes(values: Iterable<number>): Expression {
  return { kind: "bytes", hex: Array.from(values, (byte) => byte.toString(16).padStart(2, "0")).join("") };
}

/** Joins in a balanced tree, so that a long list does not nest deeply. */
export function joined(operator: BinaryOperator, parts: Expression[]): Expression {
  if (parts.length <= 8) return parts.reduce((left, right) => binary(left, operator, right));
  return binary(
    joined(operator, parts.slice(0, parts.length >> 1)),
    operator,
    joined(operator, parts.slice(parts.length >> 1)),
  );
}

/** Drops what is unset, false or empty. */
export function sparse<const T extends object>(object: T): T {
  const isSet = (value: unknown) => value !== undefined && value !== false && !(Array.isArray(value) && !value.length);
  return Object.fromEntries(Object.entries(object).filter(([, value]) => isSet(value))) as T;
}
