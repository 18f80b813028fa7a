import type { IntegerShape, Schema, Shape } from "@binfmt/core";

function integerText({ min, max, as }: IntegerShape): string {
  const type = { number: "integer", bigint: "bigint", either: "integer or bigint" }[as];
  if (min === undefined || max === undefined) return type;
  const bits = (BigInt(max) - BigInt(min)).toString(2);
  const sign = BigInt(min) === 0n ? "u" : BigInt(min) === -BigInt(max) - 1n ? "i" : undefined;
  if (!sign || bits.includes("0")) return `${type} from ${min} to ${max}`;
  return as === "number" ? `${sign}${bits.length}` : `${sign}${bits.length} (${type})`;
}

/** A type in a few words, without what is inside a struct. */
export function shapeText(shape: Shape, schema: Schema): string {
  switch (shape.kind) {
    case "integer":
      return integerText(shape);
    case "float":
      return `f${shape.bytes * 8}`;
    case "string":
    case "bytes":
      return shape.length === undefined ? shape.kind : `${shape.kind}(${shape.length})`;
    case "array":
      return `${shapeText(shape.item, schema)}[${shape.length ?? ""}]${shape.packed ? ` (${shape.packed})` : ""}`;
    case "named":
      return `${schema.types[shape.index].kind} ${schema.types[shape.index].name}`;
    default:
      return shape.kind;
  }
}
