import type { Schema } from "../schema.ts";
import { closest, type Misfit, misfit, wrongType } from "./fits.ts";
import { fromHex } from "./hex.ts";
import { type AnyShape, asRead, enumValues, type Resolved, resolve } from "./shapes.ts";

const DECIMAL = /^-?\d+$/;
const FLOAT_NAMES: readonly unknown[] = ["NaN", "Infinity", "-Infinity", "-0"];

function integerFromJson(as: "number" | "bigint" | "either", json: unknown): unknown {
  const exact =
    Number.isSafeInteger(json) || typeof json === "bigint" || (typeof json === "string" && DECIMAL.test(json));
  return exact ? asRead(as, json as number | bigint | string) : json;
}

/** Undoes the JSON form's spelling of one scalar. What does not suit the shape is left for `misfit` to describe. */
export function scalarFromJson(shape: Resolved, json: unknown): unknown {
  if (json === null) return shape.kind === "nothing" ? undefined : json;
  switch (shape.kind) {
    case "integer":
      return integerFromJson(shape.as, json);
    case "enum":
      return enumValues(shape).has(json as string) ? json : integerFromJson(shape.base.as, json);
    case "map":
      return shape.text ? json : integerFromJson("either", json);
    case "float":
      return typeof json === "bigint" || FLOAT_NAMES.includes(json) ? Number(json) : json;
    case "bytes":
      return typeof json === "string" ? (fromHex(json) ?? json) : json;
    default:
      return json;
  }
}

/** What is wrong with `value`, which came from `scalarFromJson`. Lengths are left to the writer, which knows more. */
export function scalarMisfit(schema: Schema, shape: Resolved, value: unknown): Misfit | undefined {
  if (shape.kind === "bytes" && !(value instanceof Uint8Array)) {
    return wrongType('bytes as pairs of hex digits, such as "0d0a"', value);
  }
  const found = misfit(schema, shape, value);
  return found?.code === "length" ? undefined : found;
}

/** As `misfit`, for the JSON form. */
export function jsonMisfit(schema: Schema, anyShape: AnyShape, json: unknown): Misfit | undefined {
  const shape = resolve(schema, anyShape);
  if (shape.kind === "converted") return jsonMisfit(schema, shape.stored, json);
  if (shape.kind === "switch")
    return closest(
      shape.arms.map((arm) => jsonMisfit(schema, arm.shape, json)),
      json,
    );
  return scalarMisfit(schema, shape, scalarFromJson(shape, json));
}
