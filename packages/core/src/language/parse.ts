import type { Case, Definition, RuleStep } from "../model/definition.ts";
import {
  DEFAULT_DEFINITION_LIMITS,
  DefinitionError,
  type DefinitionLimits,
  type Diagnostic,
  diagnostic,
} from "../model/definition-error.ts";
import type { Expression } from "../model/expression.ts";
import { lowerRules } from "../rules/lower-rules.ts";
import { looksLikeRules, readRules, withoutHashComments } from "../rules/parse-rules.ts";
import { Bundler, type ReadImport } from "./imports.ts";
import { tokenize } from "./lexer.ts";
import { readExpression } from "./parse-expression.ts";
import { readFile } from "./parse-file.ts";
import { readSteps } from "./parse-rule.ts";
import { readCases } from "./parse-type.ts";
import { decodeText } from "./text.ts";
import { Tokens } from "./tokens.ts";

export type { ReadImport };

export interface ParseOptions {
  /** The name that diagnostics give, and that imports are relative to. */
  file?: string;
  readImport?: ReadImport;
  limits?: Partial<DefinitionLimits>;
}

/** A definition in .binfmt or reader rules, with its imports bundled. */
export function parse(source: string | Uint8Array, options: ParseOptions = {}): Definition {
  const limits = { ...DEFAULT_DEFINITION_LIMITS, ...options.limits };
  const diagnostics: Diagnostic[] = [];
  let size = 0;
  const parseFile = (content: string | Uint8Array, file: string | undefined): Definition => {
    const text = normalise(
      typeof content === "string" ? content : decodeText(content.subarray(0, limits.definitionSize * 4 + 4), file),
    );
    size += text.length;
    if (size > limits.definitionSize) {
      const message = `The definition is too large (limits.definitionSize is ${limits.definitionSize}).`;
      throw new DefinitionError([diagnostic("limit", message, { line: 1, column: 1, file })]);
    }
    const tokensOf = (code: string) => new Tokens(tokenize(code, file, diagnostics), diagnostics, limits);
    if (!looksLikeRules(text)) return readFile(tokensOf(text));
    const rules = readRules(tokensOf(withoutHashComments(text)));
    return diagnostics.length ? { declarations: [] } : lowerRules(rules, file, diagnostics);
  };

  const bundler = new Bundler(parseFile, options.readImport, diagnostics);
  const definition = bundler.bundleUsed(source, options.file);
  if (diagnostics.length)
    throw new DefinitionError(
      diagnostics.sort((a, b) => (a.file === b.file ? a.line - b.line || a.column - b.column : 0)),
    );
  return definition;
}

/** `file` is what diagnostics give as its place. */
export function parseExpression(text: string, file?: string): Expression {
  return parseFragment(text, file, readExpression)[0];
}

/** The cases of one arm, as in `1, 5..9`; nothing for `_`. */
export function parseCases(text: string, file?: string): Case[] | undefined {
  return parseFragment(text, file, readCases)[0];
}

/** The steps of a rule, without their braces. */
export function parseSteps(text: string, file?: string): RuleStep[] {
  return parseFragment(`{${text}\n}`, file, readSteps)[0];
}

function parseFragment<T>(text: string, file: string | undefined, read: (tokens: Tokens) => T): T[] {
  const diagnostics: Diagnostic[] = [];
  const tokens = new Tokens(tokenize(normalise(text), file, diagnostics), diagnostics, DEFAULT_DEFINITION_LIMITS);
  const results = tokens.attempt(() => {
    const result = read(tokens);
    return tokens.peek().kind === "end" ? [result] : tokens.expected("the end of the expression");
  });
  if (!results || diagnostics.length) throw new DefinitionError(diagnostics);
  return results;
}

export function normalise(text: string): string {
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}
