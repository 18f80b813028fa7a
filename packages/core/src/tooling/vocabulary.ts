import { FUNCTIONS } from "../checker/expressions/check-calls.ts";
import { RULE_FUNCTIONS } from "../checker/rules/check-rule-expression.ts";
import { CONTEXT_NAMES } from "../language/parse-expression.ts";
import { FIELD_CLAUSES, STATEMENTS } from "../language/parse-struct.ts";
import { isBuiltInType, TYPE_WORDS } from "../language/parse-type.ts";
import { CODECS } from "../program/codecs.ts";

/** The words of the language. */
export const vocabulary = {
  functions: [...FUNCTIONS.keys()],
  ruleFunctions: [...RULE_FUNCTIONS.keys()],
  codecs: [...CODECS.keys()],
  contexts: CONTEXT_NAMES,
  clauses: FIELD_CLAUSES as readonly string[],
  statements: STATEMENTS as readonly string[],
  /** Beside the numbers, such as `u16le`. */
  types: TYPE_WORDS,
  isBuiltInType,
};
