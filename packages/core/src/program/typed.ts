import type { ArithmeticOperator, ComparisonOperator, HostFunction } from "../model/expression.ts";
import type { Checksum } from "./checksums.ts";
import type { Binding, FieldBinding, NodeOf, Struct } from "./program.ts";
import { BOOL, BYTES, integer, STRING, type ValueType } from "./value-type.ts";

export type Constant = bigint | number | boolean | string | Uint8Array;

/**
 * A checked expression. Conversions are explicit, so each operand has the type that its operator wants.
 * Integer constants are bigints; `optional` means that it may be absent.
 */
export type Typed = { type: ValueType; optional?: boolean } & (
  | { kind: "constant"; value: Constant }
  | { kind: "list"; items: Typed[] }
  | { kind: "record"; members: { name: string; value: Typed }[] }
  | { kind: "binding"; binding: Binding }
  | { kind: "variable"; variable: Variable }
  /** What only a rule can ask for. `through` is the codec or struct of `encoded`, `decoded` and `edited`. */
  | { kind: "revision"; name: RevisionCall; arguments: Typed[]; through?: NodeOf<"framed" | "struct"> }
  /** `bindings` has one entry for each struct that `object` may be and that has the member. */
  | { kind: "member"; object: Typed; name: string; bindings: Binding[] }
  /** A flag, a `oneof` alternative, a length or the size of a space. */
  | { kind: "property"; object: Typed; name: string }
  | { kind: "index"; object: Typed; index: Typed }
  | { kind: "context"; name: "it" | "index" | "position" | "remaining" | "space" | "host" }
  | { kind: "self" }
  | { kind: "root"; struct: Struct }
  | { kind: "parent"; object: Typed }
  /** Where a field lies; without `name`, where the struct does. Without `object`, one of the struct's own fields. */
  | { kind: "span"; object?: Typed; name?: string; fields: FieldBinding[] }
  | { kind: "call"; name: Builtin; arguments: Typed[] }
  /** `body` is evaluated with each item as `$it`. */
  | {
      kind: "scan";
      name: "find" | "findLast" | "findIndex" | "count" | "sum" | "filter" | "map" | "walk";
      list: Typed;
      body: Typed;
    }
  | { kind: "convert"; operand: Typed }
  | { kind: "present"; operand: Typed; text: string }
  | { kind: "not"; operand: Typed }
  | { kind: "arithmetic"; operator: ArithmeticOperator; left: Typed; right: Typed }
  | { kind: "comparison"; operator: ComparisonOperator; left: Typed; right: Typed }
  | { kind: "logical"; operator: "&&" | "||" | "??"; left: Typed; right: Typed }
  | { kind: "conditional"; condition: Typed; whenTrue: Typed; whenFalse: Typed }
  | { kind: "function"; call: HostFunction; fields: { name: string; value: Typed }[] }
);

export type TypedOf<Kind extends Typed["kind"]> = Extract<Typed, { kind: Kind }>;

/** A rule's `let`, or the item of its `for`. */
export interface Variable {
  name: string;
}

/** Methods of the runtime's `RuleScope`. */
export type RevisionCall =
  | "struct"
  | "outermost"
  | "index"
  | "earlier"
  | "differs"
  | "hasChanged"
  | "oldIndex"
  | "newIndex"
  | "encoded"
  | "decoded"
  | "edited"
  | "nothing";

export type Builtin =
  | "sizeof"
  | "offsetof"
  | "raw"
  | "zeroedPart"
  | "zeros"
  | "encodeText"
  | "spaceof"
  | Checksum
  /** Its first argument is the name of one of the caller's functions. */
  | "custom"
  | "sum"
  | "min"
  | "max"
  | "abs"
  | "has"
  | "fixed"
  | "fail"
  | "atEnd"
  | "peek"
  | "ahead"
  | "bytesAt"
  | "lastOffsetOf"
  | "uintle"
  | "uintbe"
  | "truncate"
  | "parseInt"
  | "str"
  | "text"
  | "bytes"
  | "concat"
  | "append"
  | "distinct"
  | "slice"
  | "reverse"
  | "join"
  | "split"
  | "upper"
  | "lower"
  | "indexOf";

export function constant(value: Constant): Typed {
  if (typeof value === "bigint") return { kind: "constant", value, type: integer(value, value) };
  if (typeof value === "number") return { kind: "constant", value, type: { kind: "float" } };
  const type = typeof value === "string" ? STRING : typeof value === "boolean" ? BOOL : BYTES;
  return { kind: "constant", value, type };
}

export function constantInteger(typed: Typed): bigint | undefined {
  return typed.kind === "constant" && typeof typed.value === "bigint" ? typed.value : undefined;
}

/** Whether it is a struct that may still be being read, which exists as a scope rather than as a value. */
export function isScope(typed: Typed): boolean {
  if (typed.kind === "convert" || typed.kind === "present") return isScope(typed.operand);
  return typed.kind === "self" || typed.kind === "root" || typed.kind === "parent";
}

export function operandsOf(typed: Typed): Typed[] {
  switch (typed.kind) {
    case "list":
      return typed.items;
    case "member":
    case "property":
    case "parent":
      return [typed.object];
    case "span":
      return typed.object ? [typed.object] : [];
    case "index":
      return [typed.object, typed.index];
    case "record":
      return typed.members.map(({ value }) => value);
    case "revision":
    case "call":
      return typed.arguments;
    case "scan":
      return [typed.list, typed.body];
    case "convert":
    case "present":
    case "not":
      return [typed.operand];
    case "arithmetic":
    case "comparison":
    case "logical":
      return [typed.left, typed.right];
    case "conditional":
      return [typed.condition, typed.whenTrue, typed.whenFalse];
    case "function":
      return typed.fields.map((field) => field.value);
    default:
      return [];
  }
}

export function contains(typed: Typed, test: (part: Typed) => boolean): boolean {
  return test(typed) || operandsOf(typed).some((operand) => contains(operand, test));
}

/** The bindings that this part itself names. */
export function bindingsOf(typed: Typed): Binding[] {
  return typed.kind === "binding" ? [typed.binding] : typed.kind === "member" ? typed.bindings : [];
}

const LOOKAHEAD_CALLS: ReadonlySet<Builtin> = new Set(["atEnd", "peek", "ahead", "bytesAt", "lastOffsetOf"]);

/** Whether it needs bytes or sizes that a writer has only after layout. */
export function looksAhead(typed: Typed): boolean {
  return contains(
    typed,
    (part) =>
      (part.kind === "context" && part.name === "remaining") ||
      (part.kind === "call" && LOOKAHEAD_CALLS.has(part.name)) ||
      (part.kind === "property" && part.object.type.kind === "space"),
  );
}

/** Whether all that it looks ahead at lies in the current region. */
export function staysInRegion(typed: Typed): boolean {
  return !contains(
    typed,
    (part) =>
      (part.kind === "call" && (part.name === "bytesAt" || part.name === "lastOffsetOf")) ||
      (part.kind === "property" && part.object.type.kind === "space"),
  );
}

export function usesPosition(typed: Typed | undefined): boolean {
  return (
    !!typed && (looksAhead(typed) || contains(typed, (part) => part.kind === "context" && part.name === "position"))
  );
}
