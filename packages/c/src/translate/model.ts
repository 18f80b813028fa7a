/** Short forms for parts of the model. */
import type { Expression, Extent, Integer, Type } from "@binfmt/core/language";

/** Without the properties that are undefined, as a parsed model is. */
export function sparse<T extends object>(value: T): T {
  return Object.fromEntries(Object.entries(value).filter(([, each]) => each !== undefined)) as T;
}

export function modelInteger(value: bigint): Integer {
  return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
}

export function number(value: number): Expression {
  return { kind: "integer", value };
}

export function counted(count: Expression): Extent {
  return { kind: "count", count };
}

export function named(name: string): Type {
  return { kind: "named", name };
}
