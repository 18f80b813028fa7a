import type { FieldShape, NamedShape, Schema, Shape } from "@binfmt/core";
import { type Fields, isBytes, isFields, isList } from "./kinds.ts";

/** A shape with names looked up and `switch` arms chosen. */
export type Settled = Exclude<Shape, { kind: "named" | "switch" | "converted" }> | NamedShape;

const UNKNOWN: Settled = { kind: "unknown" };

/** A place in a value, with what the schema says of it. Where the schema is silent, its shape is "unknown". */
export class Place {
  readonly shape: Settled;

  private constructor(
    private readonly schema: Schema,
    declared: Shape | undefined,
    value: unknown,
    /** The field that this is, or is an item of. */
    readonly field?: FieldShape,
    private readonly siblings?: Fields,
  ) {
    const shapes = declared ? this.alternatives(declared) : [];
    this.shape = (shapes.length > 1 ? shapes.find((shape) => holds(shape, value)) : shapes[0]) ?? UNKNOWN;
  }

  static root(schema: Schema, value: unknown): Place {
    return new Place(schema, schema.root, value);
  }

  /** The place of `value` at the end of `steps`, when the values on the way are not at hand. */
  static at(schema: Schema, steps: readonly (string | number)[], value: unknown): Place {
    const root = Place.root(schema, undefined);
    let found: { shape: Shape; field?: FieldShape }[] = [{ shape: schema.root }];
    for (const step of steps) {
      const settled = found.flatMap(({ shape, field }) => root.alternatives(shape).map((one) => ({ one, field })));
      found = [...new Set(settled.flatMap(({ one, field }) => member(one, step, field) ?? []))];
    }
    const places = found.map(({ shape, field }) => new Place(schema, shape, value, field));
    return places.find(({ shape }) => holds(shape, value)) ?? (places.length === 1 ? places[0] : root.lost());
  }

  /** The place of `value`, which is the member `step` of `parent`, the value here. */
  child(step: string | number, value: unknown, parent: unknown): Place {
    const { shape, field } = member(this.shape, step, this.field) ?? {};
    return new Place(this.schema, shape, value, field, isFields(parent) ? parent : this.siblings);
  }

  private lost(): Place {
    return new Place(this.schema, undefined, undefined);
  }

  private alternatives(shape: Shape): Settled[] {
    if (shape.kind === "named") return [this.schema.types[shape.index]];
    if (shape.kind === "converted") return [UNKNOWN];
    if (shape.kind !== "switch") return [shape];
    const selector = shape.selector === undefined ? undefined : this.siblings?.[shape.selector];
    const chosen =
      selector === undefined
        ? undefined
        : shape.arms.find(({ cases }) => !cases || cases.some((label) => String(label) === String(selector)));
    return (chosen ? [chosen] : shape.arms).flatMap((arm) => this.alternatives(arm.shape));
  }
}

function member(
  shape: Settled,
  step: string | number,
  owner: FieldShape | undefined,
): { shape: Shape; field?: FieldShape } | undefined {
  if (shape.kind === "array") return { shape: shape.item, field: owner };
  if (shape.kind === "unclaimed") return { shape: { kind: "unknown" }, field: owner };
  // A gap is a struct that the schema does not list.
  if (owner?.shape.kind === "unclaimed" && step === "data") return { shape: { kind: "bytes" } };
  if (shape.kind === "oneof") return shape.alternatives.find(({ name }) => name === step);
  if (shape.kind === "flags") return step === "unknownBits" ? { shape: shape.base } : { shape: { kind: "boolean" } };
  const field = shape.kind === "struct" ? shape.fields.find(({ name }) => name === step) : undefined;
  return field && { shape: field.shape, field };
}

/** Whether `value` looks like one of this shape. It tells the arms of a `switch` apart; it checks nothing. */
function holds(shape: Settled, value: unknown): boolean {
  const isNumber = typeof value === "number" || typeof value === "bigint";
  const hasOnly = (known: { name: string }[], extra: string) =>
    isFields(value) && Object.keys(value).every((key) => key === extra || known.some(({ name }) => name === key));
  switch (shape.kind) {
    case "integer":
    case "float":
      return isNumber;
    case "boolean":
    case "string":
      return typeof value === shape.kind;
    case "bytes":
      return isBytes(value);
    case "array":
      return isList(value) && (!(value instanceof Uint8Array) || shape.packed === "Uint8Array");
    case "unclaimed":
      return Array.isArray(value);
    case "struct":
      return hasOnly(shape.fields, "$raw");
    case "oneof":
      return hasOnly(shape.alternatives, "");
    case "flags":
      return hasOnly(shape.members, "unknownBits");
    case "enum":
      return isNumber || shape.members.some(({ name }) => name === value);
    case "map":
      return hasOnly([], "unmapped") || shape.values.some((mapped) => String(mapped) === String(value));
    default:
      return false;
  }
}
