import type { Abi } from "../abi.ts";
import type { Problem } from "../problem.ts";
import type { CType, EnumType, RecordType, Typedef } from "../types.ts";
import type { Cursor } from "./cursor.ts";

/** An expression's type, and its value or the reason that it has none. */
export interface Operand {
  type: CType;
  value: bigint | Problem;
}

/** All that has been declared so far. */
export class Scope {
  readonly typedefs = new Map<string, Typedef>();
  readonly tags = new Map<string, RecordType | EnumType>();
  /** Enum members and variables. */
  readonly values = new Map<string, Operand>();
  /** The names in declarations that could not be read. */
  readonly unread = new Map<string, Problem>();
  /** Why some of those failed, which had braces and may have defined a struct. */
  readonly unreadStructs: Problem[] = [];
  /** In the order in which their definitions began. */
  readonly defined: (RecordType | EnumType)[] = [];
  /** Spoils every struct from here on. */
  doubt?: Problem;

  constructor(readonly abi: Abi) {}
}

/** Types hold expressions and expressions hold types, so each reaches the other through this. */
export interface Parser {
  readonly cursor: Cursor;
  readonly scope: Scope;
  /** Reads a type as a cast has it, if one starts here. */
  typeName(): CType | undefined;
  /** In `#if`, every integer has 64 bits. */
  readonly inCondition?: boolean;
}
