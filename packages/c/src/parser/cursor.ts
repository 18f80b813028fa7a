import type { Located } from "@binfmt/core/language";
import type { Token } from "../preprocessor/lexer.ts";
import { type Problem, problem } from "../problem.ts";

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}" }));

export const DEFINE_HINT = "Include the header that defines it, or define it (-D).";

/** A place in a list of tokens. */
export class Cursor {
  index = 0;
  private readonly end: Token;

  constructor(
    readonly tokens: Token[],
    { location = { line: 1, column: 1 } }: Located,
  ) {
    this.end = { kind: "end", text: "", location: tokens.at(-1)?.location ?? location };
  }

  get atEnd(): boolean {
    return this.index >= this.tokens.length;
  }

  peek(ahead = 0): Token {
    return this.tokens[this.index + ahead] ?? this.end;
  }

  next(): Token {
    return this.tokens[this.index++] ?? this.end;
  }

  is(text: string): boolean {
    return this.peek().text === text;
  }

  accept(text: string): boolean {
    const found = this.is(text);
    if (found) this.index++;
    return found;
  }

  expect(text: string): Token {
    if (!this.is(text)) throw this.unexpected(`\`${text}\``);
    return this.next();
  }

  name(): Token {
    if (this.peek().kind !== "name") throw this.unexpected("a name");
    return this.next();
  }

  unexpected(wanted: string): Problem {
    const token = this.peek();
    const found = token.kind === "end" ? "nothing more" : `\`${token.text}\``;
    const hint = /^(__\w+|[A-Z_][A-Z\d_]+)$/.test(token.text) ? ` Is it a macro? ${DEFINE_HINT}` : "";
    return problem(`Expected ${wanted}, but found ${found}.${hint}`, token, "syntax");
  }

  /** Moves past one token, or past a bracket and all up to its partner. */
  skip(): void {
    const closers: string[] = [];
    do {
      const { text } = this.next();
      const closer = CLOSERS.get(text);
      if (closer) closers.push(closer);
      // A parenthesis that is left open ends with the braces around it.
      else if (closers.includes(text)) closers.length = closers.lastIndexOf(text);
    } while (closers.length && !this.atEnd);
  }

  skipTo(...stops: string[]): void {
    while (!this.atEnd && !stops.includes(this.peek().text)) this.skip();
  }
}
