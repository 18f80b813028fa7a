import { type EncodeErrorCode, show } from "../errors.ts";
import type { Step } from "../path.ts";
import type { IntegerShape, Json, Schema, Shape } from "../schema.ts";
import { didYouMean } from "../suggest.ts";
import { toHex } from "./hex.ts";
import { conversionFailure, getField, isList, isPlain, isRecord, refuse } from "./objects.ts";
import {
  type AnyShape,
  enumValues,
  isRequired,
  membersOf,
  type Resolved,
  resolve,
  type Scope,
  type ShapeOf,
  selectedArm,
} from "./shapes.ts";

/** The reason is put into words only when it is reported. */
export interface Misfit {
  code: EncodeErrorCode;
  reason(): string;
  /** The member at fault, if it is not the value itself. */
  key?: string;
}

export function report(steps: readonly Step[], { code, reason, key }: Misfit): never {
  return refuse(key === undefined ? steps : [...steps, key], code, reason());
}

export function wrongType(expected: string, value: unknown): Misfit {
  return { code: "wrong-type", reason: () => `expected ${expected}, found ${show(value)}` };
}

export function unknownField(shape: Resolved, key: string): Misfit {
  const owner = "name" in shape ? shape.name : "this value";
  return {
    code: "unknown-field",
    key,
    reason: () => `${owner} has no such field.${didYouMean(key, membersOf(shape).keys())}`,
  };
}

/** A quick, shallow test that `value` could be written as `shape`. */
export function fits(schema: Schema, shape: Shape, value: unknown): boolean {
  return fitsShape(schema, shape, value);
}

/** `depth` is how many levels of fields are looked into. Of an array, only the first item is. */
function fitsShape(schema: Schema, anyShape: AnyShape, value: unknown, depth = 0): boolean {
  const shape = resolve(schema, anyShape);
  if (shape.kind === "switch") return shape.arms.some((arm) => fitsShape(schema, arm.shape, value, depth));
  if (misfit(schema, shape, value)) return false;
  if (shape.kind === "array")
    return !(value as unknown[]).length || fitsShape(schema, shape.item, (value as unknown[])[0], depth);
  if (shape.kind !== "struct") return true;
  return shape.fields.every((field) => {
    const member = getField(value, field.name);
    if (member === undefined) return !isRequired(field);
    if (field.supplied === "const" && contradicts(field.fill, member)) return false;
    return depth === 0 || fitsShape(schema, field.shape, member, depth - 1);
  });
}

/** Whether a value is plainly not the constant, which is in the JSON form. */
function contradicts(constant: Json | undefined, value: unknown): boolean {
  if (value instanceof Uint8Array) return typeof constant === "string" && constant !== toHex(value);
  const isExact = typeof value !== "number" || Number.isInteger(constant);
  return typeof constant === typeof value && typeof value !== "object" && isExact && constant !== value;
}

const TIE_BREAKING_DEPTH = 3;

/** The index of the first shape that `value` fits, or -1. Structs with the same field names are told apart by what those hold. */
export function bestFit(schema: Schema, shapes: readonly Shape[], value: unknown): number {
  const first = shapes.findIndex((shape) => fitsShape(schema, shape, value));
  const hasFields = isRecord(value) || Array.isArray(value);
  if (first < 0 || !hasFields || !shapes.some((shape, index) => index > first && fitsShape(schema, shape, value)))
    return first;
  return Math.max(
    first,
    shapes.findIndex((shape) => fitsShape(schema, shape, value, TIE_BREAKING_DEPTH)),
  );
}

/** Follows `switch`es to the arm that `value` is of: the selected one if it can be, else the best fit. */
export function narrow(schema: Schema, anyShape: AnyShape, value: unknown, scope: Scope | undefined): AnyShape {
  if (anyShape.kind !== "switch") return anyShape;
  const selected = anyShape.arms[selectedArm(schema, anyShape, scope)];
  if (selected && (value === undefined || !misfit(schema, selected.shape, value)))
    return narrow(schema, selected.shape, value, scope);
  const shapes = anyShape.arms.map(({ shape }) => shape);
  const shape = shapes[bestFit(schema, shapes, value)] ?? shapes.find((each) => !misfit(schema, each, value));
  return shape ? narrow(schema, shape, value, scope) : anyShape;
}

/** What is wrong with `value` itself. Its members and items are not looked at, and may be missing. */
export function misfit(schema: Schema, anyShape: AnyShape, value: unknown): Misfit | undefined {
  const shape = resolve(schema, anyShape);
  switch (shape.kind) {
    case "integer":
      return integerMisfit(shape, value);
    case "float":
      return floatMisfit(shape.bytes, value);
    case "boolean":
      return typeof value === "boolean" ? undefined : wrongType("true or false", value);
    case "string": {
      if (typeof value !== "string") return wrongType("text", value);
      // No encoding has fewer bytes than UTF-16 has units. The writer makes the exact check.
      if (shape.length === undefined || value.length <= shape.length) return undefined;
      return { code: "length", reason: () => `${show(value)} does not fit in ${shape.length} bytes` };
    }
    case "bytes":
      return value instanceof Uint8Array
        ? lengthMisfit(shape.length, value.length, "bytes")
        : wrongType("a Uint8Array", value);
    case "array":
      return isList(value) && (shape.packed || Array.isArray(value))
        ? lengthMisfit(shape.length, value.length, "items")
        : wrongType("an array", value);
    case "unclaimed":
      return Array.isArray(value) ? undefined : wrongType("an array", value);
    case "enum":
      return enumMisfit(shape, value);
    case "map":
      return isRecord(value) ? keysMisfit(shape, value) : mapMisfit(shape, value);
    case "struct":
    case "flags":
    case "oneof":
      return keysMisfit(shape, value);
    case "switch":
      return closest(
        shape.arms.map((arm) => misfit(schema, arm.shape, value)),
        value,
      );
    case "converted":
      try {
        return misfit(schema, shape.stored, shape.conversion.encode(value as never));
      } catch (error) {
        return { code: "invalid", reason: () => conversionFailure(error) };
      }
    case "nothing":
      return value === undefined ? undefined : wrongType("nothing", value);
    case "unknown":
      return undefined;
  }
}

/** Of the misfits of a switch's arms: none if an arm has none, else the most telling. */
export function closest(misfits: readonly (Misfit | undefined)[], value: unknown): Misfit | undefined {
  if (misfits.includes(undefined)) return undefined;
  const near = misfits.filter((found) => found?.code !== "wrong-type");
  return (
    near.find((found) => found?.reason().endsWith("?")) ??
    near[0] ?? { code: "wrong-type", reason: () => `no arm of the switch takes ${show(value)}` }
  );
}

function integerMisfit({ min, max }: IntegerShape, value: unknown): Misfit | undefined {
  if (typeof value !== "bigint" && !Number.isInteger(value)) return wrongType("an integer", value);
  const integer = value as number | bigint;
  const exact = (bound: number | string) => (typeof bound === "string" ? BigInt(bound) : bound);
  if ((min !== undefined && integer < exact(min)) || (max !== undefined && integer > exact(max))) {
    const range = max === undefined ? `from ${min}` : min === undefined ? `up to ${max}` : `${min} to ${max}`;
    return { code: "range", reason: () => `${integer} is out of range (${range})` };
  }
  if (typeof integer === "bigint" || Number.isSafeInteger(integer)) return undefined;
  return {
    code: "range",
    reason: () => `${integer} is too large to be exact as a number: use a bigint, or a decimal string in JSON`,
  };
}

/** From here up, a number rounds to infinity as an f16. */
const F16_OVERFLOW = 65520;

function floatMisfit(bytes: number, value: unknown): Misfit | undefined {
  if (typeof value !== "number") return wrongType("a number", value);
  const overflows = bytes === 2 ? Math.abs(value) >= F16_OVERFLOW : bytes === 4 && !Number.isFinite(Math.fround(value));
  if (!overflows || !Number.isFinite(value)) return undefined;
  return { code: "range", reason: () => `${value} is out of range for f${8 * bytes}` };
}

export function lengthMisfit(expected: number | undefined, found: number, unit: string): Misfit | undefined {
  if (expected === undefined || expected === found) return undefined;
  return { code: "length", reason: () => `expected ${expected} ${unit}, found ${found}` };
}

function enumMisfit(shape: ShapeOf<"enum">, value: unknown): Misfit | undefined {
  if (typeof value === "number" || typeof value === "bigint") return integerMisfit(shape.base, value);
  if (typeof value !== "string") return wrongType(`a member of ${shape.name} or an integer`, value);
  const values = enumValues(shape);
  if (values.has(value)) return undefined;
  return {
    code: "invalid",
    reason: () => `${shape.name} has no member ${show(value)}.${didYouMean(value, values.keys())}`,
  };
}

function mapMisfit({ name, text, values }: ShapeOf<"map">, value: unknown): Misfit | undefined {
  const isNumber = typeof value === "number" || typeof value === "bigint";
  if (isNumber ? text && !values.includes(Number(value)) : !text || typeof value !== "string") {
    return wrongType(`a value of ${name} or { unmapped }`, value);
  }
  const key = String(value);
  if (values.some((known) => String(known) === key)) return undefined;
  const hint = () => (text ? didYouMean(key, values.map(String)) : "");
  return { code: "invalid", reason: () => `${name} has no value ${show(value)}.${hint()}` };
}

function keysMisfit(shape: Resolved, value: unknown): Misfit | undefined {
  if (!isRecord(value)) return wrongType("an object", value);
  const members = membersOf(shape);
  const keys = Object.keys(value);
  // An instance of the caller's class may have state of its own.
  if (shape.kind !== "struct" || isPlain(value)) {
    for (const key of keys) if (!members.has(key) && value[key] !== undefined) return unknownField(shape, key);
  }
  if (shape.kind !== "oneof" || keys.length === 1) return undefined;
  if (keys.filter((key) => value[key] !== undefined && value[key] !== null).length === 1) return undefined;
  return { code: "invalid", reason: () => `expected exactly one of ${[...members.keys()].join(", ")}` };
}
