/** What a format's values look like, as data. The JSON form, `create`, `guard` and the .d.ts are made from it. */

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export interface Schema {
  root: Shape;
  types: NamedShape[];
}

export type Shape =
  /** Bounds are decimal strings when unsafe. `as` is the JavaScript type read; "either" is a number while safe. */
  | { kind: "integer"; min?: number | string; max?: number | string; as: "number" | "bigint" | "either" }
  | { kind: "float"; bytes: 2 | 4 | 8 }
  | { kind: "boolean" }
  /** `length` is set when it is constant: bytes for strings and bytes, items for arrays. */
  | { kind: "string"; length?: number; padded?: boolean; guessed?: boolean }
  | { kind: "bytes"; length?: number }
  | { kind: "array"; item: Shape; length?: number; packed?: PackedArrayName }
  /** An index into `Schema.types`. */
  | { kind: "named"; index: number }
  /** `selector` names the sibling field when that alone chooses the arm; only then do arms have `cases`. */
  | { kind: "switch"; selector?: string; arms: ArmShape[] }
  | { kind: "oneof"; alternatives: { name: string; doc?: string; shape: Shape }[] }
  /** `{ offset: number, data: Uint8Array }[]` */
  | { kind: "unclaimed" }
  /** `undefined`: an absent field, or `null` in a JSON array. */
  | { kind: "nothing" }
  /** The result of an expression whose type is not known. */
  | { kind: "unknown" }
  | { kind: "converted"; stored: Shape; conversion: { decode(stored: never): unknown; encode(value: never): unknown } };

export interface ArmShape {
  /** The selector's values in the JSON form (enum members by name). Absent for `_`, which is the last arm. */
  cases?: Json[];
  shape: Shape;
}

export type PackedArrayName =
  `${"Uint" | "Int"}${8 | 16 | 32}Array` | `Big${"Uint" | "Int"}64Array` | `Float${32 | 64}Array`;

export type IntegerShape = Extract<Shape, { kind: "integer" }>;

export type NamedShape = {
  name: string;
  doc?: string;
} /** `selectable` names the `lazy hidden` fields, which only `select` reads. */ & (
  | { kind: "struct"; fields: FieldShape[]; selectable?: string[] }
  /** A member's name, or a `base` number. Writing accepts the number of a named member too. */
  | { kind: "enum"; base: IntegerShape; members: MemberShape[] }
  /** Booleans, plus `unknownBits` (a `base`). Writing takes an omitted flag as false. */
  | { kind: "flags"; base: IntegerShape; members: MemberShape[] }
  /** One of `values`, or `{ unmapped: base }`. Without `text`, a string among the values is a bigint. */
  | { kind: "map"; base: IntegerShape; text: boolean; values: (number | string)[] }
);

export interface MemberShape {
  name: string;
  value: number | string;
  label?: string;
  doc?: string;
}

/** Fields that are left out of the value have no shape. */
export interface FieldShape {
  name: string;
  doc?: string;
  shape: Shape;
  /** May be absent from a value that was read. */
  optional?: boolean;
  /** Why a writer may leave it out. "computed" (`let`, `view`) is ignored on write and cannot be edited. */
  supplied?: "const" | "default" | "derived" | "computed";
  /** The `const` or `default` in the JSON form, when it is a constant. */
  fill?: Json;
  /** It is an `implied` field, which has no bytes. */
  implied?: boolean;
  /** It is written only if it is given. */
  lazy?: boolean;
  /** The struct may hold this field's bytes in `$raw`. */
  verbatim?: boolean;
  /** It is computed, but an edit may set it. */
  settable?: boolean;
  show?: Display;
  /** The format that its bytes are of: the first that applies. */
  holds?: HeldFormat[];
}

export interface HeldFormat {
  format: string;
  /** It applies if all the sibling fields of one of these have the given values, in the JSON form. */
  when?: Record<string, Json>[];
}

/** How tools display a value, and accept it when it is typed. */
export type Display =
  | "int"
  | "hex"
  | "bin"
  | "octal"
  | "time"
  | "dostime"
  | "dosdate"
  | "filetime"
  | "mactime"
  | "uuid"
  | "guid"
  | "ip"
  | "mac";
