/** Enums, flags and maps: numbers that stand for something else. */
import { fail, show } from "../errors.ts";
import { didYouMean } from "../suggest.ts";
import { expected, type Integer } from "./integers.ts";

/** Returns what is no name unchanged, for the integer's own check. */
export function numberOfName(numbers: ReadonlyMap<string, Integer>, value: unknown, type: string): unknown {
  if (typeof value !== "string") return value ?? expected(`a member of ${type}`, value);
  return (
    numbers.get(value) ?? fail("invalid", `${type} has no member ${show(value)}.${didYouMean(value, numbers.keys())}`)
  );
}

/** For a value that may be of several enums. Returns what none of them names unchanged. */
export function numberAmong(enums: ReadonlyMap<string, Integer>[], value: unknown): unknown {
  const [number, ...others] = typeof value === "string" ? enums.flatMap((numbers) => numbers.get(value) ?? []) : [];
  if (others.some((other) => other !== number))
    fail("expression", `${show(value)} stands for different numbers in the enums that it may be of`);
  return number ?? value;
}

export function checkFlagNames(names: readonly string[], value: unknown, type: string): void {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    expected(`an object of ${type} flags`, value);
  // The keys are mostly the names, in their order.
  let next = 0;
  for (const name in value) {
    const flag = (value as Record<string, unknown>)[name];
    if (typeof flag === "boolean" && name === names[next++]) continue;
    if (name === "unknownBits" || !Object.hasOwn(value, name)) continue;
    if (!names.includes(name)) fail("unknown-field", `${type} has no flag ${show(name)}.${didYouMean(name, names)}`);
    if (typeof flag !== "boolean" && flag !== undefined) expected(`a boolean for ${show(name)}`, flag);
  }
}

/** Whether it has just these flags, in their order, as a reader would give them. */
export function hasEveryFlag(names: readonly string[], value: unknown): boolean {
  let next = 0;
  for (const name in value as object)
    if (name !== names[next++] || typeof (value as never)[name] !== "boolean") return false;
  return next === names.length && next > 0 && Object.getPrototypeOf(value) === Object.prototype;
}

export function mapped(value: unknown): unknown {
  if (typeof value !== "object") return value;
  fail("expression", `the number ${(value as { unmapped: Integer }).unmapped} is not mapped`);
}

export function numberOfMapped(numbers: ReadonlyMap<unknown, Integer>, value: unknown, type: string): unknown {
  if (typeof value === "object" && value !== null && "unmapped" in value) return value.unmapped;
  const number = numbers.get(value) ?? (typeof value === "bigint" ? numbers.get(Number(value)) : undefined);
  if (number !== undefined) return number;
  return value === undefined
    ? expected(`a value of ${type}`, value)
    : fail("invalid", `${type} has no value ${show(value)}`);
}
