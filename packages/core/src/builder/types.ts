/** The builder's public types. */
import type { BitOrder, Display, Endian, Metadata } from "../model/definition.ts";
import type { Format } from "../runtime/format.ts";
import type { Derived, Mentioned } from "./names.ts";

/** What a format reads. */
export type Infer<T extends { decode(input: never): unknown }> = ReturnType<T["decode"]>;
/** What a format writes: derived, constant, default and computed fields are optional. */
export type Input<T extends { encode(value: never): unknown }> = Parameters<T["encode"]>[0];

/** A string of the expression language, a literal, or a function of the struct's earlier fields. */
export type Expr = string | number | bigint | boolean | Uint8Array | { text: string } | ((fields: never) => unknown);

/** An `Expr`, `".."`, or one of `b.prefix`, `b.until`, `b.before` and `b.through`. */
export type Extent = Expr | Stop;

export interface Stop<Uses extends string = string> {
  readonly "~uses": Uses;
}

/** The expression strings in an argument. A function counts as using the fields that its parameter's type has. */
export type UsesOf<E> = E extends string
  ? E
  : E extends Stop<infer Uses>
    ? Uses
    : E extends (fields: infer Fields) => unknown
      ? keyof Fields & string
      : never;
export type SizesOf<E> = E extends string ? E : never;

export type Flag = "optional" | "supplied" | "hidden" | "statement";

/** What a struct needs to know of a member. It exists only in the types. */
export interface Traits<Value, In, Uses extends string, Sizes extends string, Flags extends Flag, Choice> {
  value: Value;
  input: In;
  uses: Uses;
  sizes: Sizes;
  flags: Flags;
  /** For a switch: its selector and its arms. */
  choice: Choice;
}

export type AnyTraits = Traits<unknown, unknown, string, string, Flag, unknown>;

/** A field, a `let` or a statement. */
export interface Member<T extends AnyTraits = AnyTraits> {
  readonly "~traits": T;
}

/** A type without the clauses that only a field can have. */
export interface Part<T extends AnyTraits = AnyTraits> extends Member<T> {
  readonly definition: object;
}

type With<T extends AnyTraits, Flags extends Flag, Uses extends string = never, Sizes extends string = never> = Traits<
  T["value"],
  T["input"],
  T["uses"] | Uses,
  T["sizes"] | Sizes,
  T["flags"] | Flags,
  T["choice"]
>;

/** For a field whose value is text or a name, a string is that value, and `{ expression }` is an expression. */
type Supplied<T extends AnyTraits> = T["input"] | Expr | { expression: string };
type SuppliedUses<T extends AnyTraits, E> = E extends { expression: infer Text extends string }
  ? Text
  : [Extract<T["value"], string | Uint8Array>] extends [never]
    ? UsesOf<E>
    : never;

export interface Computed<T extends AnyTraits> extends Member<T> {
  if<const E extends Expr>(condition: E): Computed<With<T, "optional", UsesOf<E>>>;
  hidden(): Computed<With<T, "hidden">>;
  lazy(): Computed<T>;
  doc(text: string): Computed<T>;
}

export interface Field<T extends AnyTraits> extends Member<T> {
  if<const E extends Expr>(condition: E): Field<With<T, "optional", UsesOf<E>>>;
  const<const E extends Supplied<T>>(value: E, message?: string): Field<With<T, "supplied", SuppliedUses<T, E>>>;
  default<const E extends Supplied<T>>(value: E): Field<With<T, "supplied", SuppliedUses<T, E>>>;
  /** The language's `= e`: verified on read, recomputed on write. */
  derived<const E extends Expr>(value: E): Field<With<T, "supplied", UsesOf<E>>>;
  check<const E extends Expr>(condition: E, message?: string): Field<With<T, never, UsesOf<E>>>;
  /** What an edit must not break. It may repeat. */
  require<const E extends Expr>(condition: E, message?: string): Field<With<T, never, UsesOf<E>>>;
  /** The number is the offset of bytes that another field holds. `else` is stored once they are gone. */
  followsOffset<const From extends Expr = never, const Else extends Expr = never>(options?: {
    from?: From;
    else?: Else;
  }): Field<With<T, never, UsesOf<NoInfer<From | Else>>>>;
  /** The number is the index of an item of that array. */
  followsIndex<const List extends string, const Else extends Expr = never>(
    array: List,
    options?: { else?: Else },
  ): Field<With<T, never, List | UsesOf<NoInfer<Else>>>>;
  verbatim(): Field<T>;
  hidden(): Field<With<T, "hidden">>;
  view(): Field<With<T, "supplied">>;
  lazy(): Field<T>;
  show(display: Display): Field<T>;
  holds(format: string, options?: { when?: string }): Field<T>;
  /** The clause `repair`. A part's `repair` is that of every format. */
  repairs(options?: { to?: string; when?: string }): Field<T>;
  doc(text: string): Field<T>;
}

/** A type is a format of its own, and a part of others. */
export interface Type<T extends AnyTraits> extends Format<T["value"], T["input"]>, Omit<Field<T>, "check" | "doc"> {
  /** The language's `size`. */
  sized<const E extends Extent>(
    extent: E,
    options?: { isolated?: boolean },
  ): Type<With<T, never, UsesOf<E>, SizesOf<E>>>;
  /** The language's `size e bits`. */
  sizedInBits<const E extends Expr>(size: E): Type<With<T, never, UsesOf<E>, SizesOf<E>>>;
  /** The language's `reads`, `writes` and `within`. The value is an integer unless `reads` ends in `as` and a type. */
  recode<const Reads extends string, Most extends Bound = number>(recoding: {
    reads: Reads;
    writes: string;
    within?: readonly [least: NoInfer<Bounded<Most>>, most: Most];
  }): Holding<T, Recoded<Reads, Most>, UsesOf<Reads>>;
  within<Most extends Bound>(least: NoInfer<Bounded<Most>>, most: Most): Holding<T, Bounded<Most>>;
  via<const E extends Expr[]>(codec: string, ...args: E): Type<With<T, never, UsesOf<E[number]>>>;
  at<const E extends Expr>(
    offset: E,
    options?: { in?: Expr; aligned?: Expr; reclaim?: boolean },
  ): Type<With<T, never, UsesOf<E>, SizesOf<E>>>;
  check<const E extends Expr>(condition: E, message?: string): Type<With<T, never, UsesOf<E>>>;
  doc(text: string): Type<T>;
  /** A custom type: this one, mapped both ways. */
  convert<Value>(conversion: {
    decode(stored: T["value"]): Value;
    encode(value: Value): T["input"];
  }): Type<Traits<Value, Value, T["uses"], T["sizes"], T["flags"], never>>;
}

type Holding<T extends AnyTraits, Value, Uses extends string = never> = Type<
  Traits<Value, Value, T["uses"] | Uses, T["sizes"], T["flags"], never>
>;

/** The types that an expression can name. */
export interface Annotated {
  int: number;
  float: number;
  bool: boolean;
  string: string;
  bytes: Uint8Array;
}

export type Bound = number | bigint;
/** Only a bound that is a bigint can be past what a number holds. */
type Bounded<Most> = Most extends number ? number : Bound;
type LastCast<Text> = Text extends `${string} as ${infer Rest}` ? LastCast<Rest> : Text;
type Recoded<Reads, Most> =
  LastCast<Reads> extends infer Name extends Exclude<keyof Annotated, "int"> ? Annotated[Name] : Bounded<Most>;

/** A type that mentions no field of the struct that holds it. */
export type Plain<Value, In = Value> = Type<Traits<Value, In, never, never, never, never>>;

export type Fields = Record<string, Member>;

export interface StructOptions<Parameters extends string = never> {
  /** For types, messages and `print`. By default it comes from the field that first uses the struct. */
  name?: string;
  doc?: string;
  /** The default for this struct, and for those inside it that have none. */
  endian?: Endian;
  bitOrder?: BitOrder;
  /** Of the strings that name none, here and in the structs inside that have none. */
  encoding?: string;
  /** Their types as the language writes them: `{ wide: "bool" }`. Pass the arguments with `.with(…)`. */
  parameters?: Record<Parameters, string>;
  /** Names for the expressions of the whole definition: `{ KEY_SIZE: 16 }`. Start them with a capital. */
  constants?: Record<string, number | bigint | boolean | string | Uint8Array>;
  format?: Omit<Metadata, "location">;
}

export interface Struct<F extends Fields, Parameters extends string = never>
  extends Plain<StructValue<F>, StructInput<F>> {
  readonly fields: F;
  /** A struct with more fields after these. One with the same name replaces the old one, in its place. */
  extend<const More extends Fields>(
    fields: More & Spelled<More, keyof F | Parameters>,
    options?: StructOptions,
  ): Struct<Flat<Omit<F, keyof More> & More>, Parameters>;
  with<const E extends Expr[]>(
    ...args: E
  ): Type<Traits<StructValue<F>, StructInput<F>, UsesOf<E[number]>, never, never, never>>;
  /** Makes another struct its `$parent`. */
  parent(struct: string): Struct<F, Parameters>;
}

/** Turns a member that mentions an unknown field into a message, which the compiler's error then shows. */
export type Spelled<F extends Fields, Known> = {
  [Key in keyof F]: Complaint<Exclude<Mentioned<F[Key]["~traits"]["uses"]>, keyof F | Known>>;
};
type Complaint<Unknown> = [Unknown] extends [never] ? unknown : `there is no field named ${Unknown & string}`;

/** The intersection with `{}` makes editors show the members rather than this name. */
export type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } & {} : never;

type Unnamed = "_" | `_${number}`;
type Has<M extends Member, Flags extends Flag> = [M["~traits"]["flags"] & Flags] extends [never] ? false : true;
type Shown<F extends Fields, Key extends keyof F> = Key extends Unnamed
  ? never
  : Has<F[Key], "hidden" | "statement"> extends true
    ? never
    : Key;
type MayBeAbsent<M extends Member> =
  Has<M, "optional"> extends true
    ? true
    : unknown extends M["~traits"]["value"]
      ? false
      : undefined extends M["~traits"]["value"]
        ? true
        : false;
type DerivedPaths<F extends Fields> = Derived<F[keyof F]["~traits"]["sizes"]>;

export type StructValue<F extends Fields> = Flat<
  {
    -readonly [Key in keyof F as MayBeAbsent<F[Key]> extends true ? never : Shown<F, Key>]: F[Key]["~traits"]["value"];
  } & {
    -readonly [Key in keyof F as MayBeAbsent<F[Key]> extends true ? Shown<F, Key> : never]?: F[Key]["~traits"]["value"];
  } & Choices<F, "value">
>;

export type StructInput<F extends Fields> = InputWith<F, DerivedPaths<F>>;

type Omittable<F extends Fields, Key extends keyof F, Paths> = Key extends Paths
  ? true
  : true extends Has<F[Key], "supplied"> | MayBeAbsent<F[Key]>
    ? true
    : false;

type InputWith<F extends Fields, Paths> = Flat<
  {
    -readonly [Key in keyof F as Omittable<F, Key, Paths> extends true ? never : Shown<F, Key>]: Relaxed<
      F[Key]["~traits"]["input"],
      Under<Paths, Key>
    >;
  } & {
    -readonly [Key in keyof F as Omittable<F, Key, Paths> extends true ? Shown<F, Key> : never]?: Relaxed<
      F[Key]["~traits"]["input"],
      Under<Paths, Key>
    >;
  } & Choices<F, "input">
>;

/** The rest of the paths that start with `Key`. */
type Under<Paths, Key> = Paths extends `${Key & string}.${infer Rest}` ? Rest : never;

/** Makes the fields at `Paths` optional, as `header.length` does. */
type Relaxed<T, Paths> = [Paths] extends [never]
  ? T
  : T extends readonly unknown[] | Uint8Array | string
    ? T
    : Flat<
        { [Key in keyof T as Key extends Paths ? never : Key]: Relaxed<T[Key], Under<Paths, Key>> } & {
          [Key in keyof T as Key extends Paths ? Key : never]?: T[Key];
        }
      >;

export interface Choice<Selector, Arms> {
  selector: Selector;
  arms: Arms;
}

/** Ties each switch to the sibling that selects its arm, so that checking the one narrows the other. */
type Choices<F extends Fields, Side extends "value" | "input"> = {
  [Key in keyof F]: (
    each: [F[Key]["~traits"]["choice"]] extends [never] ? unknown : Variants<F, Key, F[Key]["~traits"]["choice"], Side>,
  ) => void;
}[keyof F] extends (all: infer All) => void
  ? All
  : unknown;

type Variants<F extends Fields, Key extends keyof F, C, Side extends "value" | "input"> =
  C extends Choice<infer Selector extends keyof F, infer Arms extends Fields>
    ? true extends Has<F[Selector], Flag> | Has<F[Key], Flag>
      ? unknown
      : {
          [Case in keyof Arms]: {
            [Name in Selector]: Case extends "_"
              ? Exclude<F[Selector]["~traits"][Side], Tag<keyof Arms, F[Selector]["~traits"][Side]>>
              : Tag<Case, F[Selector]["~traits"][Side]>;
          } & { [Name in Key]?: Arms[Case]["~traits"][Side] };
        }[keyof Arms]
    : unknown;

/** The selector's value for a key of the arms. */
type Tag<Case, Selected> = Case extends "_"
  ? never
  : [Selected] extends [boolean]
    ? Case extends "true"
      ? true
      : false
    : Case extends Selected
      ? Case
      : `${Case & (string | number)}` extends `${infer Big extends bigint & Selected}`
        ? Big
        : `${Case & number}` & Selected;
