import type { FieldShape, IntegerShape, NamedShape, Schema, Shape } from "../schema.ts";
import { toHex } from "./hex.ts";
import { getField } from "./objects.ts";

export type AnyShape = Shape | NamedShape;
export type Resolved = Exclude<AnyShape, { kind: "named" }>;
export type ShapeOf<Kind extends AnyShape["kind"]> = Extract<AnyShape, { kind: Kind }>;

/** A key that an object may have: a field, a flag, an alternative, `$raw`. */
export interface Member extends Omit<FieldShape, "shape"> {
  shape: AnyShape;
}

/** The struct whose fields a `switch` sees. */
export interface Scope {
  shape: Resolved;
  value: unknown;
}

export const UNKNOWN: Shape = { kind: "unknown" };
const BYTES: Shape = { kind: "bytes" };
const BYTE: Shape = { kind: "integer", min: 0, max: 255, as: "number" };
const GAP: NamedShape = {
  kind: "struct",
  name: "unclaimed",
  fields: [
    { name: "offset", shape: { kind: "integer", min: 0, as: "number" } },
    { name: "data", shape: BYTES },
  ],
};

export function resolve(schema: Schema, shape: AnyShape): Resolved {
  return shape.kind === "named" ? schema.types[shape.index] : shape;
}

function cached<Key extends object, Value>(cache: WeakMap<Key, Value>, key: Key, make: (key: Key) => Value): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = make(key);
    cache.set(key, value);
  }
  return value;
}

const memberMaps = /* @__PURE__ */ new WeakMap<Resolved, Map<string, Member>>();

/** In the order of the definition. Empty for shapes whose values are not objects. */
export function membersOf(shape: Resolved): ReadonlyMap<string, Member> {
  return cached(memberMaps, shape, () => new Map(listMembers(shape).map((member) => [member.name, member])));
}

function listMembers(shape: Resolved): Member[] {
  const optional = true;
  switch (shape.kind) {
    case "struct": {
      const fields = shape.fields
        .filter((field) => field.verbatim)
        .map(({ name }) => ({ name, shape: BYTES, optional }));
      if (!fields.length) return shape.fields;
      return [...shape.fields, { name: "$raw", shape: { kind: "struct", name: "$raw", fields }, optional }];
    }
    case "flags":
      return [
        ...shape.members.map(({ name }): Member => ({ name, shape: { kind: "boolean" }, optional })),
        { name: "unknownBits", shape: shape.base, optional },
      ];
    case "oneof":
      return shape.alternatives.map((alternative) => ({ ...alternative, optional }));
    case "map":
      return [{ name: "unmapped", shape: shape.base }];
    default:
      return [];
  }
}

export function itemOf(shape: Resolved): AnyShape | undefined {
  if (shape.kind === "array") return shape.item;
  return shape.kind === "unclaimed" ? GAP : shape.kind === "bytes" ? BYTE : undefined;
}

/** The scope of the members of `value`: only a struct starts a new one. */
export function scopeWithin(shape: Resolved, value: unknown, outer: Scope | undefined): Scope | undefined {
  return shape.kind === "struct" ? { shape, value } : outer;
}

export function mayBeNothing(shape: AnyShape): boolean {
  if (shape.kind === "switch") return shape.arms.some((arm) => mayBeNothing(arm.shape));
  return shape.kind === "nothing";
}

export function isRequired(member: Member): boolean {
  return !member.optional && !member.supplied && !mayBeNothing(member.shape);
}

const enumMaps = /* @__PURE__ */ new WeakMap<ShapeOf<"enum">, Map<string, number | string>>();

export function enumValues(shape: ShapeOf<"enum">): ReadonlyMap<string, number | string> {
  return cached(enumMaps, shape, () => new Map(shape.members.map(({ name, value }) => [name, value])));
}

/** An integer of the JSON form, as the type that reading gives. */
export function asRead(as: IntegerShape["as"], integer: number | string | bigint): number | bigint {
  const number = Number(integer);
  return as === "bigint" || !Number.isSafeInteger(number) ? BigInt(integer) : number;
}

/** The same text for a selector's value, its JSON form, and an enum member's number. */
export function caseKey(selector: Resolved, value: unknown): string | undefined {
  if (value instanceof Uint8Array) return selector.kind === "bytes" ? toHex(value) : undefined;
  if (value === undefined || typeof value === "object" || selector.kind === "converted") return undefined;
  return String(selector.kind === "enum" ? (enumValues(selector).get(value as string) ?? value) : value);
}

const armMaps = /* @__PURE__ */ new WeakMap<ShapeOf<"switch">, Map<string | undefined, number>>();

function selectorOf({ selector }: ShapeOf<"switch">, scope: Scope | undefined): Member | undefined {
  return selector === undefined || !scope ? undefined : membersOf(scope.shape).get(selector);
}

/** The index of the arm that the selector's present value names, or -1. */
export function selectedArm(schema: Schema, shape: ShapeOf<"switch">, scope: Scope | undefined): number {
  const member = selectorOf(shape, scope);
  if (!member) return -1;
  const selector = resolve(schema, member.shape);
  const key = caseKey(selector, getField(scope?.value, member.name) ?? member.fill);
  if (key === undefined) return -1;
  const arms = cached(armMaps, shape, () => {
    const entries = shape.arms.flatMap((arm, i) =>
      (arm.cases ?? []).map((json) => [caseKey(selector, json), i] as const),
    );
    // Reversed, so that the first arm with a case keeps it.
    return new Map(entries.reverse());
  });
  return arms.get(key) ?? (shape.arms.at(-1)?.cases ? -1 : shape.arms.length - 1);
}

/** As `selectedArm`, unless the writer works the selector out for itself: the given one may then be stale. */
export function settledArm(schema: Schema, shape: ShapeOf<"switch">, scope: Scope | undefined): number {
  const supplied = selectorOf(shape, scope)?.supplied;
  return supplied === "computed" || supplied === "derived" ? -1 : selectedArm(schema, shape, scope);
}
