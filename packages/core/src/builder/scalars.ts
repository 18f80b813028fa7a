/** Numbers, text and bytes. */
import type { Type as Model, ScalarType, VarintEncoding } from "../model/definition.ts";
import { hexOfBytes } from "../model/hex.ts";
import { defined, lowerExpression, lowerExtent, StopExtent, type Use } from "./lowering.ts";
import { BuilderPart, lowerType, type Recipe } from "./part.ts";
import type { Expr, Extent, Part, Plain, SizesOf, Stop, Traits, Type, UsesOf } from "./types.ts";

/** The types are the builder's own promise; the parts underneath are all alike. */
export function part<Typed>(type: (use: Use) => Model, more?: Partial<Recipe>): Typed {
  return new BuilderPart({ type, ...more }) as Typed;
}

type Small = Plain<number>;
type Big = Plain<bigint, bigint | number>;
type Order = { endian?: "little" | "big" };
type Suffixed<Name extends string, T> = Record<`${Name}${"" | "le" | "be"}`, T>;
type Below<Limit extends number, Found extends number[] = []> = Found["length"] extends Limit
  ? Found[number]
  : Below<Limit, [...Found, Found["length"]]>;
type IntegerOf<Size extends number, FirstBig extends number> = number extends Size
  ? Plain<number | bigint>
  : Size extends Below<FirstBig>
    ? Small
    : Big;
export type Measured<Value, In, E, Uses extends string = never> = Type<
  Traits<Value, In, UsesOf<E> | Uses, SizesOf<E>, never, never>
>;

/** A width that is an expression is not derived, and its value may be of either type. */
type OfWidth<Width, FirstBig extends number> = Width extends number
  ? IntegerOf<Width, FirstBig>
  : Type<Traits<number | bigint, number | bigint, UsesOf<Width>, never, never, never>>;

type SizedNumbers = Record<"u8" | "i8", Small> &
  Suffixed<`${"u" | "i"}${16 | 24 | 32 | 40 | 48}` | `f${16 | 32 | 64}`, Small> &
  Suffixed<`${"u" | "i"}${56 | 64 | 128}`, Big>;

function sizedNumbers(): SizedNumbers {
  const numbers: Record<string, unknown> = {};
  for (const [suffix, endian] of [
    ["", undefined],
    ["le", "little"],
    ["be", "big"],
  ] as const) {
    for (const bytes of [1, 2, 3, 4, 5, 6, 7, 8, 16]) {
      if (bytes === 1 && endian) continue;
      for (const signed of [false, true])
        numbers[`${signed ? "i" : "u"}${bytes * 8}${suffix}`] = part(() => ({
          kind: "int",
          bytes,
          signed,
          ...defined({ endian }),
        }));
      if (bytes === 2 || bytes === 4 || bytes === 8)
        numbers[`f${bytes * 8}${suffix}`] = part(() => ({ kind: "float", bytes, ...defined({ endian }) }));
    }
  }
  return numbers as SizedNumbers;
}

function wholeBytes(signed: boolean) {
  return <const Bytes extends number | string>(bytes: Bytes, options?: Order) =>
    part<OfWidth<Bytes, 7>>((use) =>
      typeof bytes === "number"
        ? { kind: "int", bytes, signed, ...defined(options) }
        : { kind: "variable", width: lowerExpression(bytes, use), unit: "byte", signed, ...defined(options) },
    );
}

function bitField(signed: boolean) {
  return <const Width extends number | string>(width: Width) =>
    part<OfWidth<Width, 54>>((use) =>
      typeof width === "number"
        ? { kind: "bits", width, signed }
        : { kind: "variable", width: lowerExpression(width, use), unit: "bit", signed },
    );
}

function varint<Typed>(encoding: VarintEncoding, wide?: true): Typed {
  return part(() => ({ kind: "varint", encoding, ...defined({ wide }) }));
}

function stop(kind: "until" | "before" | "through") {
  return <const E extends Expr>(at: E, options?: { orEnd?: boolean }) =>
    new StopExtent((use) => ({ kind, stop: lowerExpression(at, use), ...defined(options) })) as unknown as Stop<
      UsesOf<E>
    >;
}

export const scalars = {
  ...sizedNumbers(),
  uint: wholeBytes(false),
  int: wholeBytes(true),
  /** One byte, true unless 0. */
  bool: part<Plain<boolean>>(() => ({ kind: "named", name: "bool" })),
  bit: part<Plain<boolean>>(() => ({ kind: "bit" })),
  bits: bitField(false),
  sbits: bitField(true),
  uleb128: varint<Small>("uleb128"),
  sleb128: varint<Small>("sleb128"),
  vlq: varint<Small>("vlq"),
  zigzag: varint<Small>("zigzag"),
  /** The language's `uleb128(64)` and its kin, which are bigints. */
  varint64: (encoding: VarintEncoding) => varint<Big>(encoding, true),
  bcd: (bytes: number) => part<Small>(() => ({ kind: "bcd", bytes })),
  digits: <const E extends Extent>(
    extent: E,
    options: { base?: number; suffix?: Uint8Array; base256?: boolean; signed?: boolean; lenient?: boolean } = {},
  ) =>
    part<Measured<number, number, E>>((use) => ({
      kind: "digits",
      extent: lowerExtent(extent, use),
      ...defined({ ...options, suffix: options.suffix && hexOfBytes(options.suffix) }),
    })),
  bytes: <const E extends Extent>(extent: E) =>
    part<Measured<Uint8Array, Uint8Array, E>>((use) => ({ kind: "bytes", extent: lowerExtent(extent, use) }), {
      holds: "bytes",
    }),
  string: <const E extends Extent>(extent: E, options?: { encoding?: string; pad?: number }) =>
    part<Measured<string, string, E>>(
      (use) => ({ kind: "string", extent: lowerExtent(extent, use), ...defined(options) }),
      { holds: "text" },
    ),
  stringz: (options?: { encoding?: string }) =>
    part<Plain<string>>(() => ({ kind: "stringz", ...defined(options) }), { holds: "text" }),

  /** An extent: the count is stored just before. */
  prefix: (type: Part) =>
    new StopExtent((use) => ({ kind: "prefix", type: lowerType(type, use) })) as unknown as Stop<never>,
  /** An extent: a condition such as `"$it == 0"`, or a terminator such as `0` or `{ text: "\r\n" }`. */
  until: stop("until"),
  before: stop("before"),
  through: stop("through"),
};

/** So that `tsc` asks for the builder form of each new kind. */
({
  bcd: "bcd",
  bit: "bit",
  bits: "bits",
  bytes: "bytes",
  digits: "digits",
  float: "f32",
  int: "u8",
  string: "string",
  stringz: "stringz",
  variable: "uint",
  varint: "vlq",
}) satisfies Record<ScalarType["kind"], keyof typeof scalars>;
