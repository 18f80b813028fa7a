/** One file as an editor needs it: the model of all that can be read, and where its parts stand. */

import { type Token, tokenize } from "../language/lexer.ts";
import { normalise, parse } from "../language/parse.ts";
import { readFile } from "../language/parse-file.ts";
import { compareLocations } from "../language/recovery.ts";
import { Tokens, type TypeRole } from "../language/tokens.ts";
import type { Definition } from "../model/definition.ts";
import { DEFAULT_DEFINITION_LIMITS, DefinitionError, type Diagnostic } from "../model/definition-error.ts";
import { looksLikeRules } from "../rules/parse-rules.ts";

/** The tokens from `first` through `last` name a declaration, as `Chunk` and `png.Chunk` do. */
export interface TypeName {
  first: number;
  last: number;
  role: TypeRole;
}

/** Its numbers are indexes of `tokens`. */
export interface Syntax {
  /** With its imports not bundled. A faulty statement is there as far as it could be read. */
  definition: Definition;
  diagnostics: Diagnostic[];
  /** None for reader rules, and for a text that exceeds a limit. */
  tokens: Token[];
  /** By their first tokens. */
  typeNames: Map<number, TypeName>;
  /** From the first token of each statement to its last. */
  statements: Map<number, number>;
  /** From each `{` to the first tokens of its statements. The file's own are at -1. */
  blocks: Map<number, number[]>;
  /** The first tokens of the statements that have an error. */
  faulty: Set<number>;
}

export class SyntaxRecorder extends Tokens {
  readonly notes: Pick<Syntax, "typeNames" | "statements" | "blocks" | "faulty"> = {
    typeNames: new Map(),
    statements: new Map(),
    blocks: new Map([[-1, []]]),
    faulty: new Set(),
  };

  override qualifiedName(what: string, role: TypeRole): string {
    const first = this.index;
    const name = super.qualifiedName(what, role);
    if (this.index > first) this.notes.typeNames.set(first, { first, last: this.index - 1, role });
    return name;
  }

  override statements<T>(parseOne: () => T, follows?: readonly string[]): T[] {
    const { blocks, statements } = this.notes;
    const starts = this.open.length ? [] : (blocks.get(-1) as number[]);
    if (this.open.length && !this.atCut) blocks.set(this.index - 1, starts);
    return super.statements(() => {
      const start = this.index;
      const result = parseOne();
      starts.push(start);
      statements.set(start, this.index - 1);
      return result;
    }, follows);
  }

  protected override recover(failedAt: number, keepStart: (() => void) | undefined): void {
    this.notes.faulty.add(this.open[this.open.length - 1]);
    super.recover(failedAt, keepStart);
  }
}

/** It throws on no text. */
export function readSyntax(source: string, file: string): Syntax {
  const text = normalise(source);
  const limits = DEFAULT_DEFINITION_LIMITS;
  const bare = {
    tokens: [],
    typeNames: new Map(),
    statements: new Map(),
    blocks: new Map(),
    faulty: new Set<number>(),
  };
  try {
    if (text.length > limits.definitionSize || looksLikeRules(text))
      return { ...bare, definition: parse(text, { file }), diagnostics: [] };
    const diagnostics: Diagnostic[] = [];
    const tokens = tokenize(text, file, diagnostics);
    const recorder = new SyntaxRecorder([...tokens], diagnostics, limits);
    const definition = readFile(recorder);
    return { ...recorder.notes, definition, diagnostics: diagnostics.sort(compareLocations), tokens };
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return { ...bare, definition: { declarations: [] }, diagnostics: [...error.diagnostics] };
  }
}
