/** Where to go on after a syntax error, so that one mistake gives one diagnostic. Indentation tells what was meant. */

import type { Location } from "../model/definition.ts";
import type { Diagnostic } from "../model/definition-error.ts";
import type { Token } from "./lexer.ts";

export interface Resumption {
  index: number;
  /** The blocks whose `}` is missing there: the innermost, or all. */
  closes?: "block" | "all";
}

const NAMED_DECLARATIONS = ["struct", "union", "type", "enum", "flags", "map", "const", "rules", "format"];

/** Up to `end`, where the next declaration starts. */
interface Braces {
  /** How many more `{` than `}` there are, less those that are accounted for. */
  balance: number;
  end: number;
}

/** In tokens, so that one endless line of errors takes linear time. */
const MAX_LINE = 500;

export function compareLocations(a: Location, b: Location): number {
  return a.line - b.line || a.column - b.column;
}

export class Recovery {
  private readonly lexerErrors: readonly Diagnostic[];
  private lastFailure: Location | undefined;
  private astrayUntil: Location | undefined;
  /** By the start of a declaration. */
  private readonly braces = new Map<number, Braces>();

  constructor(
    private readonly tokens: readonly Token[],
    diagnostics: readonly Diagnostic[],
  ) {
    this.lexerErrors = diagnostics.filter(({ file }) => file === tokens[0].location.file);
  }

  /** Whether a failure is more than the echo of an earlier error. `open` is as for `resumeAt`. */
  isNew(location: Location, open: readonly number[]): boolean {
    const { lastFailure, astrayUntil } = this;
    if (lastFailure && compareLocations(location, lastFailure) <= 0) return false;
    if (astrayUntil && compareLocations(location, astrayUntil) < 0) return false;
    const [first = 0] = open;
    const [declaration, statement] = [first, open.at(-1) ?? 0].map((index) => this.tokens[index].location);
    const { balance, end } = this.bracesOf(first);
    this.lastFailure = location;
    // While a brace is astray, perhaps within an open quote, nobody can tell which block a statement is in.
    if (balance < 0) this.astrayUntil = this.tokens[end].location;
    const lexerError = this.lexerErrors.findLast((error) => error.line <= location.line);
    if (lexerError && lexerError.line >= statement.line) {
      const isSecondInLine = lastFailure?.line === location.line;
      if (isSecondInLine || compareLocations(lexerError, location) <= 0) return false;
    }
    if (balance === 0) return true;
    const isInDeclaration = (error?: Location) =>
      error && compareLocations(error, declaration) >= 0 && compareLocations(error, location) <= 0;
    const showsMissingBrace = open.length > 1 && (this.isOutdented(open) || this.tokens[end].location === location);
    return !isInDeclaration(lexerError) && (!isInDeclaration(lastFailure) || showsMissingBrace);
  }

  /** `open` holds the starts of the faulty statement and of those around it, outermost first. */
  resumeAt(open: readonly number[], failedAt: number): Resumption {
    const [declaration, start] = [open[0], open[open.length - 1]];
    if (open.length === 1) return { index: this.nextDeclaration(start, failedAt) };
    if (this.startsDeclaration(start, declaration)) return { index: start, closes: "all" };
    if (open.length > 2 && this.isOutdented(open) && this.accountFor(1, declaration))
      return { index: start, closes: "block" };

    let braces = 0;
    for (let index = start; ; index++) {
      if (this.tokens[index].kind === "end" || this.startsDeclaration(index, declaration))
        return { index, closes: "all" };
      if (index > start && braces === 0 && this.endsStatement(index, open, failedAt)) return { index };
      braces = Math.max(0, braces + this.braceAt(index));
    }
  }

  /** Whether the innermost statement starts a line no further in than the one around it. */
  private isOutdented(open: readonly number[]): boolean {
    const [outer, start] = open.slice(-2);
    return this.tokens[start].startsLine && this.indentOf(start) <= this.indentOf(outer);
  }

  private endsStatement(index: number, open: readonly number[], failedAt: number): boolean {
    const [declaration, start] = [open[0], open[open.length - 1]];
    const { startsLine, location, kind, text } = this.tokens[index];
    const isDeeper = this.tokens[start].startsLine && location.column > this.tokens[start].location.column;
    // What is left open, as in `a: bytes(`, takes the start of the next line for its own.
    if (index < failedAt) return startsLine && !isDeeper && (text === "let" || this.is(index + 1, ":", "=", "=>"));
    if (this.is(index, ";")) return true;
    if (this.is(index, ",")) return this.is(index + 2, "=");
    if (this.is(index, "}")) {
      const isOwn = !startsLine || location.column >= this.indentOf(start);
      return !(isOwn && this.accountFor(-1, declaration));
    }
    if (!startsLine || (kind === "symbol" && text !== "|" && text !== "-")) return false;
    return (
      !isDeeper || (this.is(index + 1, ":") && this.bracesOf(declaration).balance >= 0 && !this.is(index - 1, ","))
    );
  }

  private nextDeclaration(start: number, failedAt: number): number {
    let braces = 0;
    for (let index = start; ; index++) {
      const { kind, startsLine } = this.tokens[index];
      if (kind === "end" || (index > start && this.startsDeclaration(index, start))) return index;
      if (index > start && index >= failedAt && braces === 0) {
        // Further in stand the statements of a block whose `{` is missing.
        const isLevel = startsLine && this.indentOf(index) <= this.indentOf(start) && this.bracesOf(start).balance >= 0;
        if (isLevel && kind === "name" && !this.is(index + 1, ":", "=")) return index;
        if (this.is(index - 1, ";", "}") && NAMED_DECLARATIONS.includes(this.tokens[index].text) && !startsLine)
          if (this.tokens[index + 1].kind === "name") return index;
      }
      braces = Math.max(0, braces + this.braceAt(index));
    }
  }

  /** Whether it surely starts one, and is indented no more than the one at `previous`. */
  private startsDeclaration(index: number, previous: number): boolean {
    const { kind, text, startsLine, location } = this.tokens[index];
    if (!startsLine || kind !== "name" || index === previous || location.column > this.indentOf(previous)) return false;
    const next = this.tokens[index + 1];
    if (next.startsLine) return false;
    if (text === "import") return next.kind === "string";
    return NAMED_DECLARATIONS.includes(text) && next.kind !== "symbol" && this.is(index + 2, "{", "(", "<", ":", "=");
  }

  /** Whether the declaration has a `{` (1) or a `}` (-1) too many, which then counts as found. */
  private accountFor(brace: 1 | -1, declaration: number): boolean {
    const braces = this.bracesOf(declaration);
    if (Math.sign(braces.balance) !== brace) return false;
    braces.balance -= brace;
    return true;
  }

  private bracesOf(declaration: number): Braces {
    let braces = this.braces.get(declaration);
    if (braces) return braces;
    braces = { balance: 0, end: declaration };
    for (; braces.end < this.tokens.length - 1 && !this.startsDeclaration(braces.end, declaration); braces.end++)
      braces.balance += this.braceAt(braces.end);
    this.braces.set(declaration, braces);
    return braces;
  }

  private indentOf(index: number): number {
    let first = index;
    while (first > Math.max(0, index - MAX_LINE) && !this.tokens[first].startsLine) first--;
    return this.tokens[first].location.column;
  }

  private braceAt(index: number): number {
    const { kind, text } = this.tokens[index];
    return kind !== "symbol" ? 0 : text === "{" ? 1 : text === "}" ? -1 : 0;
  }

  private is(index: number, ...symbols: string[]): boolean {
    return this.tokens[index]?.kind === "symbol" && symbols.includes(this.tokens[index].text);
  }
}
