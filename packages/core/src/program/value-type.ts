import type { Mapping, Numbering, Struct } from "./program.ts";

/** The type of a value, as expressions see it. */
export type ValueType =
  | IntegerType
  | { kind: "float" | "bool" | "string" | "bytes" | "space" | "span" }
  /** Known only at run time. Also stands in after an error, so that one mistake gives one diagnostic. */
  | { kind: "any" }
  /** Has no value: `nothing`, `fail(…)`, the items of `[]`. */
  | { kind: "nothing" }
  | { kind: "array"; item: ValueType }
  | { kind: "struct"; struct: Struct }
  | { kind: "enum" | "flags"; numbering: Numbering }
  | { kind: "map"; mapping: Mapping }
  /** A `oneof`, or an item of `unclaimed`. */
  | { kind: "record"; members: Map<string, ValueType> }
  | { kind: "union"; options: ValueType[] };

/** A missing bound is unknown. `big` means that fields of this type, or that went into it, may be bigints. */
export interface IntegerType {
  kind: "int";
  min?: bigint;
  max?: bigint;
  big?: boolean;
}

export const ANY: ValueType = { kind: "any" };
export const NOTHING: ValueType = { kind: "nothing" };
export const BOOL: ValueType = { kind: "bool" };
export const FLOAT: ValueType = { kind: "float" };
export const STRING: ValueType = { kind: "string" };
export const BYTES: ValueType = { kind: "bytes" };
export const SPACE: ValueType = { kind: "space" };
export const INT: IntegerType = { kind: "int" };
export const BYTE = integer(0n, 255n);
/** A size or an offset. The bound leaves room for arithmetic in plain numbers. */
export const SIZE = integer(0n, 2n ** 48n);
export const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function integer(min: bigint | undefined, max: bigint | undefined, big = false): IntegerType {
  return { kind: "int", min, max, big };
}

export function integerOfBits(width: number, signed: boolean, big: boolean): IntegerType {
  const span = 1n << BigInt(signed ? width - 1 : width);
  return integer(signed ? -span : 0n, span - 1n, big);
}

export const MAX_INTEGER_BYTES = 256;

/** The least and the greatest. */
export function extremes(values: bigint[]): bigint[] {
  const sorted = values.toSorted((a, b) => Number(a - b));
  return [sorted[0], sorted[sorted.length - 1]];
}

export function within(type: ValueType, min: bigint, max: bigint): boolean {
  return type.kind === "int" && type.min !== undefined && type.max !== undefined && type.min >= min && type.max <= max;
}

/** Whether every value fits a plain number. */
export function isSafe(type: ValueType): boolean {
  return within(type, -MAX_SAFE, MAX_SAFE);
}

/** Whether a field or `let` of this type may hold a bigint, even a small one. */
export function holdsBigint(type: ValueType): boolean {
  return type.kind === "int" && type.big === true && !isSafe(type);
}

export function optionsOf(type: ValueType): ValueType[] {
  return type.kind === "union" ? type.options : [type];
}

export function structsOf(type: ValueType): Struct[] {
  return optionsOf(type).flatMap((option) => (option.kind === "struct" ? [option.struct] : []));
}

export function mayBeNothing(type: ValueType): boolean {
  return optionsOf(type).some((option) => option.kind === "nothing");
}

export function withoutNothing(type: ValueType): ValueType {
  return mayBeNothing(type) ? merge(optionsOf(type).filter((option) => option.kind !== "nothing")) : type;
}

/** The type of a value that is one of `types`. */
export function merge(types: readonly ValueType[]): ValueType {
  const options = new Map<unknown, ValueType>();
  for (const type of types.flatMap(optionsOf)) {
    if (type.kind === "any") return ANY;
    const key = identityOf(type);
    const other = options.get(key);
    options.set(key, other ? widen(other, type) : type);
  }
  const merged = [...options.values()];
  return merged.length > 1 ? { kind: "union", options: merged } : (merged[0] ?? NOTHING);
}

function identityOf(type: ValueType): unknown {
  if (type.kind === "struct") return type.struct;
  if (type.kind === "enum" || type.kind === "flags") return type.numbering;
  if (type.kind === "map") return type.mapping;
  return type.kind === "record" ? type : type.kind;
}

function widen(a: ValueType, b: ValueType): ValueType {
  if (a === b) return a;
  if (a.kind === "array" && b.kind === "array") return { kind: "array", item: merge([a.item, b.item]) };
  if (a.kind !== "int" || b.kind !== "int") return a;
  const min = a.min === undefined || b.min === undefined ? undefined : extremes([a.min, b.min])[0];
  const max = a.max === undefined || b.max === undefined ? undefined : extremes([a.max, b.max])[1];
  return integer(min, max, a.big || b.big);
}

/** What a map's values are. */
export function mappedType({ entries }: Mapping): ValueType {
  return merge(entries.map(({ to }) => (typeof to === "string" ? STRING : integer(to, to, true))));
}

export function describeType(type: ValueType): string {
  switch (type.kind) {
    case "struct":
      return `the struct \`${type.struct.name}\``;
    case "enum":
    case "flags":
      return `the ${type.kind} \`${type.numbering.name}\``;
    case "map":
      return `the map \`${type.mapping.name}\``;
    case "union":
      return type.options.slice(0, 4).map(describeType).join(" or ") + (type.options.length > 4 ? " or another" : "");
    default:
      return DESCRIPTIONS[type.kind];
  }
}

const DESCRIPTIONS = {
  int: "an integer",
  float: "a float",
  bool: "a boolean",
  string: "text",
  bytes: "bytes",
  space: "a space",
  span: "a field",
  any: "any value",
  nothing: "nothing",
  array: "an array",
  record: "an object",
};

/** A size from a source that has not been checked yet. */
export function clamped(size: number, max: number): number {
  return Number.isInteger(size) ? Math.max(1, Math.min(size, max)) : 1;
}
