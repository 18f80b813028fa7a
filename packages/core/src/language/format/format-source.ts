import {
  DEFAULT_DEFINITION_LIMITS,
  DefinitionError,
  type Diagnostic,
  diagnostic,
} from "../../model/definition-error.ts";
import { looksLikeRules } from "../../rules/parse-rules.ts";
import { tokenize } from "../lexer.ts";
import { readFile } from "../parse-file.ts";
import { settleLineBreaks } from "./line-breaks.ts";
import { linesOf } from "./lines.ts";
import { type Piece, piecesOf } from "./pieces.ts";
import { RoleRecorder } from "./roles.ts";

const START = { line: 1, column: 1 };

/**
 * A .binfmt text in the standard layout. Only white space changes; a byte-order mark and CRLF line ends stay.
 * Imports are not read. Throws a `DefinitionError` on a syntax error.
 */
export function formatSource(text: string): string {
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] === "\r\n" ? "\r\n" : "\n";
  const source = text.slice(mark.length).replace(/\r\n?/g, "\n");
  const { pieces, content } = read(source);
  settleLineBreaks(pieces);
  const formatted = linesOf(pieces)
    .map((line) => `${line}\n`)
    .join("");
  if (formatted !== source) confirmSame(formatted, content);
  return mark + formatted.replaceAll("\n", lineEnd);
}

/** `content` is all that must not change: the model, the tokens and the comments. */
function read(source: string): { pieces: Piece[]; content: unknown } {
  const limits = DEFAULT_DEFINITION_LIMITS;
  if (source.length > limits.definitionSize) {
    const message = `The definition is too large (limits.definitionSize is ${limits.definitionSize}).`;
    throw new DefinitionError([diagnostic("limit", message, START)]);
  }
  if (looksLikeRules(source))
    throw new DefinitionError([diagnostic("syntax", "These are reader rules. Only .binfmt can be formatted.", START)]);
  const diagnostics: Diagnostic[] = [];
  const tokens = tokenize(source, undefined, diagnostics);
  const recorder = new RoleRecorder([...tokens], diagnostics, limits);
  const model = readFile(recorder);
  if (diagnostics.length) throw new DefinitionError(diagnostics.sort((a, b) => a.line - b.line || a.column - b.column));
  const pieces = piecesOf(source, tokens, recorder.roles);
  const texts = pieces.map(({ kind, text }) => (kind === "comment" ? text.replace(/[^\S\n]*\n[^\S\n]*/g, "\n") : text));
  return { pieces, content: [model, texts] };
}

function isSameButForPlaces(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return Object.is(a, b);
  const keys = Object.keys(a) as never[];
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key === "location" || (key in b && isSameButForPlaces(a[key], b[key])))
  );
}

function confirmSame(formatted: string, content: unknown): void {
  try {
    if (isSameButForPlaces(read(formatted).content, content)) return;
  } catch (error) {
    if (!(error instanceof DefinitionError) || error.diagnostics[0].code === "limit") throw error;
  }
  const message = "Formatting would change what this definition means. This is a fault in the formatter.";
  throw new DefinitionError([diagnostic("not-printable", message, START)]);
}
