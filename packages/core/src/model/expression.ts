import type { Integer, Located, ValueAnnotation } from "./definition.ts";

export type Expression = Located &
  (
    | { kind: "integer"; value: Integer; radix?: 2 | 8 | 16 }
    | { kind: "float"; value: number }
    | { kind: "boolean"; value: boolean }
    | { kind: "string"; value: string }
    | { kind: "bytes"; hex: string }
    | { kind: "list"; items: Expression[] }
    | { kind: "record"; members: { name: string; value: Expression }[] }
    | { kind: "name"; name: string }
    /** `struct` is the name in `$root(Name)`. */
    | { kind: "context"; name: ContextName; struct?: string }
    /** Also `Color.rgb`, and `x.$parent`. Its location is that of the name after the dot. */
    | { kind: "member"; object: Expression; name: string }
    | { kind: "index"; object: Expression; index: Expression }
    | { kind: "call"; name: string; arguments: Expression[] }
    | { kind: "unary"; operator: UnaryOperator; operand: Expression }
    | { kind: "binary"; operator: BinaryOperator; left: Expression; right: Expression }
    | { kind: "conditional"; condition: Expression; whenTrue: Expression; whenFalse: Expression }
    | { kind: "cast"; operand: Expression; type: ValueAnnotation }
    /** From the builder only: it cannot be printed. */
    | { kind: "function"; call: HostFunction }
  );

/** Receives the earlier fields and parameters of its struct by name, with `$it` and `$index` where they exist. */
export type HostFunction = (fields: never) => unknown;

export type ContextName = "it" | "index" | "self" | "parent" | "root" | "position" | "remaining" | "space";

export type UnaryOperator = "-" | "+" | "!" | "~";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "**" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
/** `===` and `!==` parse as `==` and `!=`. */
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||" | "??";
