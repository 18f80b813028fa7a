import type { Location } from "./definition.ts";

export type DefinitionErrorCode =
  | "syntax"
  | "unknown-name"
  | "duplicate-name"
  | "wrong-type"
  | "no-byte-order"
  | "invalid"
  | "import"
  | "limit"
  | "not-printable"
  | "eval-blocked";

export interface Diagnostic {
  code: DefinitionErrorCode;
  /** Without the place. Ends with "Did you mean …?" where a close name exists. */
  message: string;
  line: number;
  column: number;
  file?: string;
}

/** A definition is wrong. The error's own fields are those of the first of its `diagnostics`. */
export class DefinitionError extends Error {
  override readonly name = "DefinitionError";
  readonly code: DefinitionErrorCode;
  readonly line: number;
  readonly column: number;
  readonly file: string | undefined;
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(describe).join("\n"));
    const [first] = diagnostics;
    this.code = first.code;
    this.line = first.line;
    this.column = first.column;
    this.file = first.file;
    this.diagnostics = diagnostics;
  }
}

function describe({ file, line, column, message }: Diagnostic): string {
  return `${file ? `${file}:` : ""}${line}:${column}: ${message}`;
}

export function diagnostic(code: DefinitionErrorCode, message: string, location?: Location): Diagnostic {
  return { code, message, line: 1, column: 1, ...location };
}

export interface DefinitionLimits {
  /** Characters of source text, imports included. */
  definitionSize: number;
  /** How deep types, expressions and imports may nest. */
  definitionDepth: number;
}

export const DEFAULT_DEFINITION_LIMITS: DefinitionLimits = { definitionSize: 2 ** 21, definitionDepth: 200 };
