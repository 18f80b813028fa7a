/** The same bytes as each number type of the language, read by the engine itself. */
import { compile, type Format } from "@binfmt/core";
import type { NumberRow } from "../protocol.ts";

/** A varint of 64 bits. */
const LONGEST = 10;
const ORDERED = "u16 i16 u24 i24 u32 i32 u64 i64 f16 f32 f64".split(" ");

/** A row's name, its little-endian type and its big-endian one. A varint has only one order. */
const ROWS: string[][] = [
  ...["u8", "i8"].map((type) => [type, type, type]),
  ...ORDERED.map((type) => [type, `${type}le`, `${type}be`]),
  ...["uleb128", "sleb128", "zigzag"].map((type) => [type, `${type}(64)`, ""]),
  ["vlq", "", "vlq(64)"],
];

const DEFINITION = `struct Numbers { ${ROWS.flatMap(([name, ...types]) =>
  types.flatMap((type, order) => (type ? `${name}_${order}: ${type} at 0 view lazy` : [])),
).join("; ")} }`;

let format: Format | undefined;

export function numbersOf(bytes: Uint8Array): NumberRow[] {
  format ??= compile(DEFINITION);
  const read = format.decode(bytes.subarray(0, LONGEST), { onLazyError: () => {} }) as Record<string, number | bigint>;
  return ROWS.map(([name, ...types]) => ({
    type: name,
    values: types.map((type, order) => type && textOf(name, read[`${name}_${order}`])),
  }));
}

function textOf(type: string, value: number | bigint | undefined): string | undefined {
  if (Object.is(value, -0)) return "-0";
  if (typeof value !== "number" || !type.startsWith("f") || !Number.isFinite(value)) return value?.toString();
  // The fewest digits that still give this float.
  for (let digits = 1; type === "f32" && digits <= 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return compact(short);
  }
  return compact(type === "f16" ? Number(value.toPrecision(5)) : value);
}

const compact = (value: number) => (Math.abs(value) >= 1e15 ? value.toExponential() : String(value));
