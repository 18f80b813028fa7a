/** Types made of other types. */
import { parseCases } from "../language/parse.ts";
import { borrow } from "../model/borrow.ts";
import type { Arm, Case, Definition, MapEntry, NamedNumber } from "../model/definition.ts";
import type { Format } from "../runtime/format.ts";
import { defined, jsonInteger, lowerExpression, lowerExtent, type Use } from "./lowering.ts";
import { lowerType, recipeOf } from "./part.ts";
import { type Measured, part } from "./scalars.ts";
import { StructPart } from "./struct.ts";
import type {
  Choice,
  Expr,
  Extent,
  Fields,
  Flat,
  Part,
  Plain,
  Spelled,
  Struct,
  StructInput,
  StructOptions,
  StructValue,
  Traits,
  Type,
  UsesOf,
} from "./types.ts";

type Of<P extends Part, Key extends keyof P["~traits"]> = P["~traits"][Key];
type Parts = Record<string | number, Part>;
type Packed =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;
type Numbered = number | bigint | { value: number | bigint; label?: string; doc?: string };
/** Names with their numbers, or a TypeScript enum, which has the names under their numbers too. */
type Members = Record<string, Numbered | string>;
type NameIn<M> = keyof { [Key in keyof M as M[Key] extends string ? never : Key]: true };
type Integers = Part & { readonly "~traits": { value: number | bigint } };
type Named = { name?: string; doc?: string };
type OneOf<A extends Parts, Side extends "value" | "input"> = {
  [Key in keyof A]: Flat<Record<Key, Of<A[Key], Side>> & Partial<Record<Exclude<keyof A, Key>, undefined>>>;
}[keyof A];
type Either<P extends Part, Uses extends string = never, C = never> = Type<
  Traits<Of<P, "value">, Of<P, "input">, Of<P, "uses"> | Uses, Of<P, "sizes">, never, C>
>;

export interface Gap {
  offset: number;
  data: Uint8Array;
}

function docOf(given: unknown, use: Use): { doc?: string } {
  return defined({ doc: recipeOf(given, use).clauses?.doc });
}

function numbering<Typed>(
  kind: "enum" | "flags",
  base: Part,
  members: Record<string, Numbered | string>,
  options: Named = {},
): Typed {
  const member = ([name, given]: [string, Numbered], use: Use): NamedNumber => {
    const { value, ...about } = typeof given === "object" ? given : { value: given };
    return { name, value: jsonInteger(value, use), ...defined(about) };
  };
  return declared(options, kind === "enum" ? "name" : undefined, (name, use) => ({
    kind,
    name,
    type: lowerType(base, use),
    members: Object.entries(members)
      // A TypeScript enum also leads from each number back to its name.
      .filter(
        (entry): entry is [string, Numbered] => typeof entry[1] !== "string" || String(members[entry[1]]) !== entry[0],
      )
      .map((entry) => member(entry, use)),
  }));
}

/** A type that the model declares by name. */
function declared<Typed>(
  options: Named,
  holds: "name" | undefined,
  make: (name: string, use: Use) => Definition["declarations"][0],
): Typed {
  const identity = {};
  const type = (use: Use) => {
    const name = use.lowering.declare(identity, options.name ?? use.hint, use, (given) => ({
      ...make(given, use),
      ...defined({ doc: options.doc }),
    }));
    return { kind: "named", name } as const;
  };
  return part(type, { holds });
}

function casesOf(key: string, selector: unknown, use: Use): Case[] | undefined {
  if (key === "_") return undefined;
  const isText = typeof selector === "string" && use.isText?.(selector);
  return [{ value: lowerExpression(!isText && /^(-?\d+|true|false)$/.test(key) ? key : { text: key }, use) }];
}

/** The first matching arm. Keys are the selector's values, or an enum's names; `_` is the default. */
function switchOn<const E extends Expr, const A extends Parts>(
  selector: E,
  arms: A,
): Either<A[keyof A], UsesOf<E>, Choice<E, A>>;
/** Each case is written as in the language: `"1, 2"`, `"0x80..0x8f"`, `"_"`. */
function switchOn<const E extends Expr, P extends Part>(
  selector: E,
  arms: readonly (readonly [cases: string, type: P])[],
): Either<P, UsesOf<E>>;
function switchOn(selector: Expr, arms: Parts | readonly (readonly [string, Part])[]): unknown {
  return part((use) => {
    const listed: [Case[] | undefined, Part][] = Array.isArray(arms)
      ? arms.map(([cases, type]) => [parseCases(cases, use.place), type])
      : Object.entries(arms).map(([key, type]) => [casesOf(key, selector, use), type]);
    const lowered = listed.map(
      ([cases, type]): Arm => ({ ...defined({ cases }), type: lowerType(type, use), ...docOf(type, use) }),
    );
    return {
      kind: "switch",
      selector: lowerExpression(selector, use),
      arms: lowered.sort((a, b) => Number(!a.cases) - Number(!b.cases)),
    };
  });
}

/** The first alternative that reads, as `{ name: value }`. */
function oneof<const A extends Record<string, Part>>(
  alternatives: A,
): Type<Traits<OneOf<A, "value">, OneOf<A, "input">, Of<A[keyof A], "uses">, Of<A[keyof A], "sizes">, never, never>>;
/** The first alternative that reads, as its bare value. */
function oneof<const A extends readonly Part[]>(alternatives: A): Either<A[number]>;
function oneof(alternatives: Record<string, Part> | readonly Part[]): unknown {
  return part((use) => ({
    kind: "oneof",
    alternatives: Object.entries(alternatives).map(([key, type]) => {
      const name = Array.isArray(alternatives) ? "_" : key;
      return { name, type: lowerType(type, { ...use, hint: name === "_" ? use.hint : name }), ...docOf(type, use) };
    }),
  }));
}

export const composites = {
  /** A key of `_`, `_1`, `_2` and so on is left out of the value. */
  struct: <const F extends Fields, const Parameters extends string = never>(
    fields: F & Spelled<F, NoInfer<Parameters>>,
    options?: StructOptions<Parameters>,
  ) => new StructPart(fields, options) as unknown as Struct<F, Parameters>,
  /** Members that all start at its first byte. All are read; those that are given are written, and must agree. */
  union: <const F extends Fields>(members: F, options?: Omit<StructOptions, "parameters">) =>
    new StructPart(members, { ...options, union: true }) as unknown as Plain<StructValue<F>, Partial<StructInput<F>>>,
  array: <P extends Part, const E extends Extent>(item: P, extent: E) =>
    part<Measured<Of<P, "value">[], readonly Of<P, "input">[], E, Of<P, "uses">>>((use) => ({
      kind: "array",
      item: lowerType(item, use),
      extent: lowerExtent(extent, use),
    })),
  /** A typed array, of the smallest kind that holds the items. */
  packed: <P extends Integers, const E extends Extent>(item: P, extent: E) =>
    part<
      Measured<Of<P, "value"> extends bigint ? BigUint64Array | BigInt64Array : Packed, ArrayLike<Of<P, "input">>, E>
    >((use) => ({ kind: "array", item: lowerType(item, use), extent: lowerExtent(extent, use), packed: true })),
  switch: switchOn,
  oneof,
  enum: <P extends Integers, const M extends Members>(base: P, members: M, options?: Named) =>
    numbering<Plain<(NameIn<M> & string) | Of<P, "value">, (NameIn<M> & string) | Of<P, "input">>>(
      "enum",
      base,
      members,
      options,
    ),
  flags: <P extends Integers, const M extends Members>(base: P, members: M, options?: Named) =>
    numbering<
      Plain<
        Flat<Record<NameIn<M>, boolean> & { unknownBits?: Of<P, "value"> }>,
        Flat<Partial<Record<NameIn<M>, boolean>> & { unknownBits?: Of<P, "input"> }>
      >
    >("flags", base, members, options),
  map: <P extends Integers, const M extends Record<number, number | bigint | string>>(
    base: P,
    entries: M,
    options: Named = {},
  ) =>
    declared<Plain<M[keyof M] | { unmapped: Of<P, "value"> }>>(options, "name", (name, use) => {
      const entry = ([from, to]: [string, number | bigint | string]): MapEntry => ({
        from: jsonInteger(BigInt(from), use),
        to: typeof to === "string" ? { text: to } : { integer: jsonInteger(to, use) },
      });
      return { kind: "map", name, type: lowerType(base, use), entries: Object.entries(entries).map(entry) };
    }),
  /** The language's `u16 as Color`. */
  storedAs: <P extends Part>(type: P, base: Integers) =>
    part<Either<P>>(
      (use) => ({ ...(lowerType(type, use) as { kind: "named"; name: string }), base: lowerType(base, use) }),
      { holds: "name" },
    ),
  /** The language's `type Name = T`: the same type, with a name in what is printed. */
  alias: <P extends Part>(name: string, type: P) =>
    declared<Either<P>>({ name }, undefined, (given, use) => ({
      kind: "alias",
      name: given,
      type: lowerType(type, use),
    })),
  unclaimed: part<Type<Traits<Gap[], readonly Gap[], never, never, "supplied", never>>>(() => ({ kind: "unclaimed" })),
  nothing: part<Plain<undefined>>(() => ({ kind: "nothing" })),
  implied: <Value = number>(value: Expr) =>
    part<Plain<Value, Value | undefined>>((use) => ({ kind: "implied", value: lowerExpression(value, use) })),

  /** A struct that contains itself. TypeScript cannot infer such a type, so name it: `b.recursive<Tree>((self) => …)`. */
  recursive<Value, In = Value>(
    make: (self: Plain<Value, In>) => Part & { readonly "~traits": { value: NoInfer<Value> }; readonly fields: Fields },
  ): Plain<Value, In> {
    const struct: Part = make(part((use) => lowerType(struct, use)));
    return struct as Plain<Value, In>;
  },

  /** The root of a compiled or installed format or, with `name`, one of its types. */
  use: <Value, In = Value>(
    format: Pick<Format<Value, In>, "definition" | "decode" | "encode"> | Pick<Format, "definition">,
    name?: string,
  ) =>
    part<Plain<Value, In>>(({ lowering }) => {
      const names = lowering.once(format, () => new Map<string, string>());
      const isFirst = !names.size;
      const rename = (declared: string) =>
        names.get(declared) ?? (names.set(declared, lowering.freshName(declared)).get(declared) as string);
      const { type, declarations } = borrow(format.definition as Definition, rename, name);
      if (isFirst) lowering.add(declarations);
      return type;
    }),
};
