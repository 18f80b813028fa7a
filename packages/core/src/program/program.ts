/** A checked definition: names are resolved, aliases expanded and expressions typed. The compiler's input. */

import type { ScalarBody } from "../kinds/scalars.ts";
import type {
  BitOrder,
  Conversion,
  Definition,
  Display,
  Endian,
  Field,
  Let,
  Location,
  StructDeclaration,
  Type,
} from "../model/definition.ts";
import type { PackedArrayName, Shape } from "../runtime/schema.ts";
import type { CheckedCodec } from "./codecs.ts";
import type { CheckedRule, IndexReference } from "./rules.ts";
import type { Typed } from "./typed.ts";
import type { IntegerType, ValueType } from "./value-type.ts";

export interface Program {
  definition: Definition;
  /** A struct with no name whose only field is the root. */
  entry: Struct;
  root: Node;
  structs: Struct[];
  /** The structs that `$root` refers to. */
  roots: Struct[];
  uses: Set<Feature>;
  /** What it needs of @binfmt/codecs, and a place that does. */
  packaged: Map<string, Location | undefined>;
  /** Every member and node, by id. */
  sites: (Member | Node)[];
}

export type Feature =
  | "bits"
  | "index"
  | "parent"
  | "space"
  /** `$remaining`, `peek` and the like, which a writer knows only after layout. */
  | "lookahead"
  /** `at`, `seek` or `unclaimed`. */
  | "pointers"
  | "unclaimed"
  | "lazy"
  /** The same bytes can be read more than once, so work is not bounded by the input's size. */
  | "revisits"
  | "recursion"
  | "text"
  | "functions"
  | "requirements"
  /** `follows offset`. */
  | "references";

export interface Struct {
  name: string;
  declaration: StructDeclaration;
  parameters: ParameterBinding[];
  members: Member[];
  bindings: Map<string, Binding>;
  rules: CheckedRule[];
  indexReferences: IndexReference[];
  /** Where it is used: the struct, and which of its members. */
  uses: StructUse[];
  recursive: boolean;
  /** An expression reaches it while it is being read, through `$self`, `$parent` or `$root`. */
  reached: boolean;
  /** An expression looks into it. */
  observed: boolean;
  /** Expressions need more than its value holds, so readers keep a map from value to scope. */
  registered: boolean;
  /** Its value is used before it is complete. */
  escapes: boolean;
  spanned: boolean;
}

export interface StructUse {
  owner: Struct;
  index: number;
  source: Extract<Type, { kind: "named" }>;
}

interface BindingBase {
  name: string;
  owner: Struct;
  /** Among the struct's members; -1 for a parameter. */
  index: number;
  /** An expression uses its value. */
  referenced: boolean;
  /** An expression reaches it through its struct. */
  remote: boolean;
  /** Some count, size or offset is worked back to it. */
  derived?: "count" | "offset";
  /** It is computed, and a rule says how a change to it is stored. */
  settable?: boolean;
  holds?: { format: string; when?: FieldTest[][] }[];
}

/** A sibling field equals a constant. */
export interface FieldTest {
  field: Binding;
  value: Typed;
}

export interface ParameterBinding extends BindingBase {
  kind: "parameter";
  type: ValueType;
  /** What each use of the struct passes. */
  arguments: Quantity[];
}

export interface FieldBinding extends BindingBase {
  kind: "field";
  id: number;
  source: Field;
  type: ValueType;
  node: Node;
  hidden: boolean;
  lazy: boolean;
  view: boolean;
  verbatim: boolean;
  show?: Display;
  condition?: Typed;
  const?: Typed;
  check?: Typed;
  default?: Typed;
  equals?: Typed;
  /** What `repair` stores; absent where that cannot be told. */
  repair?: Typed;
  requirements: { condition: Typed; message: string }[];
  /** `follows offset`. */
  reference?: { from: Typed; otherwise?: Typed };
  /** `sizeof`, `offsetof` or `raw` is applied to it. */
  spanned: boolean;
  /** An array that expressions see while it is being read. */
  live: boolean;
  /** An array of integers, to whose items counts, sizes or offsets are worked back. */
  derivedItems?: "count" | "offset";
  /** Set when it can be derived before it is written, from the lengths of these siblings. */
  measured?: { field: FieldBinding; count: Quantity; text: boolean }[];
}

export interface LetBinding extends BindingBase {
  kind: "let";
  id: number;
  source: Let;
  type: ValueType;
  value: Quantity;
  condition?: Typed;
  hidden: boolean;
  lazy: boolean;
}

export type Binding = ParameterBinding | FieldBinding | LetBinding;

export type Statement = { id: number; index: number; location?: Location } & (
  | { kind: "pad" | "align"; size: Typed }
  | { kind: "seek"; offset: Quantity }
  | { kind: "origin" }
  /** The checker has applied these two. */
  | { kind: "encoding" }
  | { kind: "natural" }
  /** An expression is true for little-endian. */
  | { kind: "endian"; order: Endian | Typed }
  | { kind: "bitorder"; order: BitOrder }
);

export type Member = FieldBinding | LetBinding | Statement;

/** An expression that a writer may be able to work backwards. */
export interface Quantity {
  value: Typed;
  inverse?: Inverse;
}

export type Inverse =
  | { kind: "target"; reference: Typed; bindings: Binding[] }
  | { kind: "item"; reference: Typed; index: Typed; fields: FieldBinding[] }
  | { kind: "step"; step: InverseStep; operand: Typed; inner: Inverse; current: Typed }
  | { kind: "choice"; condition: Typed; whenTrue?: Inverse; whenFalse?: Inverse }
  /** `low` gives what is left after dividing by `unit`, and `high` the rest. */
  | { kind: "split"; high: Inverse; low: Inverse; unit: bigint };

/** What was done to the inner value: x + k, x - k, k - x, x * k, x / k, k << x. */
export type InverseStep = "plus" | "minus" | "from" | "times" | "over" | "doubled";

/** A suffix such as `le` comes first, then an enclosing `endian` statement, then the file's default. */
export interface ByteOrder {
  fixed?: Endian;
  fallback?: Endian;
}

export interface Numbering {
  kind: "enum" | "flags";
  name: string;
  doc?: string;
  base: Extract<ValueType, { kind: "int" }>;
  members: { name: string; value: bigint; label?: string; doc?: string }[];
}

export interface Mapping {
  kind: "map";
  name: string;
  doc?: string;
  base: Extract<ValueType, { kind: "int" }>;
  entries: { from: bigint; to: bigint | string }[];
}

export interface Encoding {
  name: string;
  unit: 1 | 2 | 4;
  light?: string;
  codePage?: boolean;
  fallback?: Encoding;
}

export type Node = { id: number; source: Type } & NodeBody;

/** What the rest of the engine needs to know of a type that holds no other. Its kind works this out. */
export interface ScalarTraits {
  shape: Shape;
  /** Its fixed size. An extent speaks for itself. */
  size?: { bytes: number } | { bits: number } | { leastBytes: number };
  /** It starts within a byte, although its size varies. */
  packsBits?: boolean;
  /** Its range, if it is an integer. */
  integer?: IntegerType;
  /** Its integer is written straight from the number, so a table of them can be derived. */
  isPlainInteger?: boolean;
  /** One value can be spelled in several ways, which an edit and `verbatim` must keep. */
  hasSpellings?: boolean;
  /** It may read back as a nearby value, so expressions cannot take the one that was given. */
  rounds?: boolean;
  /** Writing it never makes the buffer grow, once there is room for its size. */
  staysInRoom?: boolean;
}

export type NodeBody =
  | (ScalarBody & { traits: ScalarTraits })
  | { kind: "array"; item: Node; itemType: ValueType; extent: CheckedExtent; packed?: PackedArrayName }
  | { kind: "switch"; selector: Typed; arms: Arm[] }
  | { kind: "implied"; value: Typed; valueType: ValueType }
  | { kind: "oneof"; tagged: boolean; alternatives: { name: string; doc?: string; type: Node }[] }
  | { kind: "unclaimed" }
  | { kind: "nothing" }
  | { kind: "struct"; struct: Struct; arguments: Quantity[]; parent?: Typed }
  | { kind: "enum"; numbering: Numbering; type: Node }
  | { kind: "flags"; numbering: Numbering; type: Node }
  | { kind: "map"; mapping: Mapping; type: Node }
  | { kind: "framed"; type: Node; size?: CheckedExtent; isolated: boolean; via: CheckedCodec[] }
  | { kind: "bitRegion"; type: Node; size: Quantity; fallback: BitOrder }
  /** With `here`, it is a `view` without `at`: it reads on from the cursor, within the region, and `at` means nothing. */
  | { kind: "pointer"; type: Node; at: Quantity; in?: Typed; aligned?: Typed; reclaim: boolean; here?: true }
  | { kind: "checked"; type: Node; check: Typed; text: string; message?: string }
  | { kind: "recoded"; type: Node; valueType: ValueType; reads: Typed; writes: Typed }
  | { kind: "converted"; type: Node; conversion: Conversion };

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

export type ScalarNode = NodeOf<ScalarBody["kind"]>;

export interface Arm {
  cases?: { value: Typed; to?: Typed }[];
  type: Node;
}

export type CheckedExtent =
  | { kind: "count"; count: Quantity }
  | { kind: "rest" }
  | { kind: "prefix"; type: Node }
  /** The marker is bytes, or text in the string's own encoding. */
  | { kind: "marker"; mode: "until" | "before" | "through"; marker: Typed; orEnd: boolean }
  | { kind: "condition"; mode: "until" | "before"; condition: Typed; orEnd: boolean };
