import type { IntegerShape } from "../runtime/schema.ts";
import type { ScalarTraits } from "./program.ts";
import { holdsBigint, type IntegerType, isSafe } from "./value-type.ts";

export function jsonInteger(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

export function integerShape(type: IntegerType): IntegerShape {
  const [min, max] = [type.min, type.max].map((bound) => (bound === undefined ? bound : jsonInteger(bound)));
  return tidy({ kind: "integer", min, max, as: isSafe(type) ? "number" : holdsBigint(type) ? "bigint" : "either" });
}

export function integerTraits(integer: IntegerType): Pick<ScalarTraits, "integer" | "shape"> {
  return { integer, shape: integerShape(integer) };
}

/** Drops what is unset or false, which keeps compiled modules short. */
export function tidy<const T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined && value !== false)) as T;
}
