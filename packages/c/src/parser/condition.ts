import type { Abi } from "../abi.ts";
import type { Token } from "../preprocessor/lexer.ts";
import { Cursor } from "./cursor.ts";
import { readConstant } from "./expression.ts";
import { Scope } from "./scope.ts";

/** Evaluates the condition of an `#if`, in which no name is left. */
export function holds(tokens: Token[], directive: Token, abi: Abi): boolean {
  const cursor = new Cursor(tokens, directive);
  const value = readConstant({ cursor, scope: new Scope(abi), typeName: () => undefined, inCondition: true });
  if (!cursor.atEnd) throw cursor.unexpected("an operator");
  return value !== 0n;
}
