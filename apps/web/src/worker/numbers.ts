/** The same bytes as each number type of the language, read by the engine itself. */
import { compile, type Format } from "@binfmt/core";
import type { NumberRow } from "../protocol.ts";

/** A varint of 64 bits. */
const LONGEST = 10;
const ORDERED = "u16 i16 u24 i24 u32 i32 u64 i64 f16 f32 f64".split(" ");

/** Each row's types, little-endian first. */
const ROWS: [string, string[]][] = [
  ...["u8", "i8"].map((type): [string, string[]] => [type, [type]]),
  ...ORDERED.map((type): [string, string[]] => [type, [`${type}le`, `${type}be`]]),
  ...["uleb128", "sleb128", "vlq", "zigzag"].map((type): [string, string[]] => [type, [`${type}(64)`]]),
];

let format: Format | undefined;

export function numbersOf(bytes: Uint8Array): NumberRow[] {
  const fields = () => ROWS.flatMap(([name, types]) => types.map((type, i) => `${name}_${i}: ${type} at 0 view lazy`));
  format ??= compile(`struct Numbers { ${fields().join("; ")} }`);
  const read = format.decode(bytes.subarray(0, LONGEST), { onLazyError: () => {} }) as Record<string, number | bigint>;
  return ROWS.map(([type, types]) => ({ type, values: types.map((_, i) => textOf(type, read[`${type}_${i}`])) }));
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
