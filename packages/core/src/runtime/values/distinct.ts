import { type Budget, metered } from "../limits.ts";
import { toHex } from "./hex.ts";
import { isList, isObject } from "./objects.ts";

/** How many of the values differ, as `equals` sees it. */
export function countDistinct(budget: Budget, values: unknown[]): number {
  const keyOf = (value: unknown): string => {
    if (typeof value === "string") return JSON.stringify(metered(budget, value));
    if (!isObject(value)) return Object.is(value, -0) ? "-0" : String(value);
    if (value instanceof Uint8Array) return `x${toHex(metered(budget, value))}`;
    if (isList(value)) return `[${metered(budget, Array.from(value)).map(keyOf)}]`;
    const names = Object.keys(value).filter((name) => name !== "$raw" && value[name] !== undefined);
    return `{${metered(budget, names.sort()).map((name) => `${keyOf(name)}:${keyOf(value[name])}`)}}`;
  };
  return new Set(values.map(keyOf)).size;
}
