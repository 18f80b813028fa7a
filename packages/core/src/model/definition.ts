/** A definition as plain data. Every front end produces this, and docs/language.md gives its meaning. */
import type { Display } from "../runtime/schema.ts";
import type { Expression } from "./expression.ts";

/** Where a node stands in its source. Lines and columns count from 1. */
export interface Location {
  line: number;
  column: number;
  file?: string;
}

export interface Located {
  location?: Location;
}

export interface Documented extends Located {
  doc?: string;
}

/** A number while it is safe, a decimal string beyond, so that a model survives JSON. */
export type Integer = number | string;
export type Endian = "little" | "big" | "host";
export type BitOrder = "msb" | "lsb";

export interface Definition {
  format?: Metadata;
  endian?: Endian;
  bitOrder?: BitOrder;
  /** What the format reads. The first struct when absent. */
  root?: Type;
  /** Imports that are not bundled yet. The checker refuses these. */
  imports?: Import[];
  declarations: Declaration[];
}

export interface Metadata extends Documented {
  name: string;
  version?: string;
  extensions?: string[];
  mime?: string[];
  license?: string;
  /** Alternatives; all patterns of one must match. */
  detect?: Pattern[][];
  /** The struct by which `scan` measures a file that lies among other bytes. */
  scan?: string;
}

export interface Pattern {
  hex: string;
  offset: number;
}

export interface Import extends Located {
  path: string;
  /** Its declarations are then `name.X`, and its root is `name`. */
  name?: string;
}

export type Declaration =
  StructDeclaration | AliasDeclaration | EnumDeclaration | MapDeclaration | FlagsDeclaration | ConstDeclaration;

interface Declared extends Documented {
  name: string;
  /** The defaults of the file that this came from, where they differ from the definition's. */
  endian?: Endian;
  bitOrder?: BitOrder;
}

export interface StructDeclaration extends Declared {
  kind: "struct";
  /** Its fields all start at its first byte. */
  union?: boolean;
  typeParameters?: string[];
  parameters?: Parameter[];
  members: Member[];
  rules?: Rule[];
}

export interface AliasDeclaration extends Declared {
  kind: "alias";
  typeParameters?: string[];
  parameters?: Parameter[];
  type: Type;
}

export interface ConstDeclaration extends Declared {
  kind: "const";
  value: Expression;
}

export interface EnumDeclaration extends Declared {
  kind: "enum";
  type: Type;
  members: NamedNumber[];
}

export interface FlagsDeclaration extends Declared {
  kind: "flags";
  type: Type;
  members: NamedNumber[];
}

export interface NamedNumber extends Documented {
  name: string;
  value: Integer;
  label?: string;
}

export interface MapDeclaration extends Declared {
  kind: "map";
  type: Type;
  entries: MapEntry[];
}

export interface MapEntry extends Documented {
  from: Integer;
  to: { integer: Integer } | { text: string };
}

export interface Parameter extends Documented {
  name: string;
  type: ValueAnnotation;
}

/** `int`, `float`, `bool`, `string`, `bytes`, `space`, `any` or a declared name, in `dimensions` pairs of `[]`. */
export interface ValueAnnotation {
  name: string;
  dimensions?: number;
}

export type Member = Field | Let | Statement;

/** The clauses `size`, `via` and `at` live in the type, as `pointer` around `framed` around the written type. */
export interface Field extends Documented {
  kind: "field";
  /** `_` leaves the field out of the value, and may repeat. */
  name: string;
  type: Type;
  if?: Expression;
  const?: Expression;
  check?: Expression;
  default?: Expression;
  /** The `= e` clause. */
  equals?: Expression;
  /** What a reader or writer says when that clause fails. */
  checkMessage?: string;
  constMessage?: string;
  requirements?: Requirement[];
  follows?: Reference;
  holds?: Holding[];
  repair?: Repair;
  verbatim?: boolean;
  hidden?: boolean;
  view?: boolean;
  lazy?: boolean;
  show?: Display;
}

export type { Display };

/** The format of the file that some bytes are. */
export interface Holding {
  format: string;
  when?: Expression;
}

/** What `repair` stores in a field: `to`, or else its `default`. */
export interface Repair {
  to?: Expression;
  when?: Expression;
}

/** What an edit must not break. */
export interface Requirement {
  condition: Expression;
  message?: string;
}

/** `otherwise` is stored once what was referred to is gone. */
export type Reference = { otherwise?: Expression } & (
  | { kind: "offset"; from?: Expression }
  | { kind: "index"; list: Expression }
);

/** `on a, b { … }`: what an edit does when one of the triggers has changed. */
export interface Rule extends Documented {
  triggers: Expression[];
  steps: RuleStep[];
}

export type RuleStep = Located &
  (
    | { kind: "assign"; target: Expression; value: Expression }
    | { kind: "let"; name: string; value: Expression }
    | { kind: "if"; condition: Expression; steps: RuleStep[]; otherwise?: RuleStep[] }
    | { kind: "for"; name: string; list: Expression; steps: RuleStep[] }
    | { kind: "refuse" | "warn"; message: Expression }
  );

export interface Let extends Documented {
  kind: "let";
  name: string;
  type?: ValueAnnotation;
  value: Expression;
  if?: Expression;
  hidden?: boolean;
  lazy?: boolean;
  show?: Display;
  holds?: Holding[];
}

export type Statement = Documented &
  (
    | { kind: "pad"; size: Expression }
    | { kind: "align"; size: Expression }
    | { kind: "seek"; offset: Expression }
    | { kind: "origin" }
    /** The struct is padded as C would pad it. */
    | { kind: "natural" }
    /** In an expression, the names `little`, `big` and `host` stand for themselves. */
    | { kind: "endian"; order: Endian | Expression }
    | { kind: "bitorder"; order: BitOrder }
    /** Of the struct's later strings that name none. */
    | { kind: "encoding"; encoding: string }
  );

/** The types that hold no other. */
export type ScalarType = Located &
  (
    | { kind: "int"; bytes: number; signed: boolean; endian?: "little" | "big" }
    | { kind: "float"; bytes: 2 | 4 | 8; endian?: "little" | "big" }
    | { kind: "bits"; width: number; signed: boolean }
    | { kind: "bit" }
    /** An integer whose width is an expression. */
    | { kind: "variable"; width: Expression; unit: "bit" | "byte"; signed: boolean; endian?: "little" | "big" }
    /** `wide` is `uleb128(64)`: a bigint. */
    | { kind: "varint"; encoding: VarintEncoding; wide?: boolean }
    | { kind: "bcd"; bytes: number }
    /** `suffix` is hex. */
    | {
        kind: "digits";
        extent: Extent;
        base?: number;
        suffix?: string;
        base256?: boolean;
        signed?: boolean;
        lenient?: boolean;
      }
    | { kind: "bytes"; extent: Extent }
    | { kind: "string"; extent: Extent; encoding?: string; pad?: number }
    | { kind: "stringz"; encoding?: string }
  );

export type Type = ScalarType | CompositeType;

type CompositeType = Located &
  (
    | { kind: "array"; item: Type; extent: Extent; packed?: boolean }
    | { kind: "switch"; selector: Expression; arms: Arm[] }
    | { kind: "oneof"; alternatives: Alternative[] }
    | { kind: "unclaimed" }
    | { kind: "nothing" }
    | { kind: "implied"; value: Expression }
    /** `base` is the `u16` of `u16 as Color`: an enum, flags or map stored in a narrower type than it is declared with. */
    | {
        kind: "named";
        name: string;
        typeArguments?: Type[];
        arguments?: Expression[];
        parent?: Expression;
        base?: Type;
      }
    | { kind: "framed"; type: Type; size?: Extent; isolated?: boolean; via?: CodecCall[] }
    /** `size e bits` */
    | { kind: "bitRegion"; type: Type; size: Expression }
    | { kind: "pointer"; type: Type; at: Expression; in?: Expression; aligned?: Expression; reclaim?: boolean }
    | { kind: "checked"; type: Type; check: Expression; message?: string }
    /** A value that is worked out from what is stored, and back. */
    | { kind: "recoded"; type: Type; reads?: Expression; writes?: Expression; within?: [Integer, Integer] }
    /** From the builder only: it holds functions, so it cannot be printed. */
    | { kind: "converted"; type: Type; conversion: Conversion }
  );

export type VarintEncoding = "uleb128" | "sleb128" | "vlq" | "zigzag";

export interface Conversion {
  decode(stored: never): unknown;
  encode(value: never): unknown;
}

export interface Arm extends Documented {
  /** Absent for `_`. */
  cases?: Case[];
  type: Type;
}

/** One value, or the integers from `value` through `to`. */
export interface Case {
  value: Expression;
  to?: Expression;
}

export interface Alternative extends Documented {
  name: string;
  type: Type;
}

/** `via a via b` reads through `a` first. */
export interface CodecCall extends Located {
  name: string;
  arguments?: Expression[];
}

export type Extent =
  | { kind: "count"; count: Expression }
  | { kind: "rest" }
  | { kind: "prefix"; type: Type }
  | { kind: "until" | "before" | "through"; stop: Expression; orEnd?: boolean };
