import type { Location } from "@binfmt/core/language";
import { compareLocations, readSyntax, type Syntax, type Token } from "@binfmt/core/tooling";
import type { Position, Range } from "./types.ts";

export const LINE_END = /\r\n?|\n/g;

/** One version of a file. The parser's locations count from 1 and skip a byte-order mark; positions do neither. */
export class SourceFile {
  readonly syntax: Syntax;
  readonly tokens: Token[];
  private lineStarts: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.syntax = readSyntax(text, file);
    this.tokens = this.syntax.tokens;
  }

  positionOf({ line, column }: Location): Position {
    return { line: line - 1, character: column - 1 + this.markIn(line - 1) };
  }

  locationOf({ line, character }: Position): Location {
    return { line: line + 1, column: Math.max(0, character - this.markIn(line)) + 1, file: this.file };
  }

  offsetOf({ line, character }: Position): number {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(LINE_END), (end) => end.index + end[0].length)];
    return Math.min((this.lineStarts[line] ?? this.text.length) + character, this.text.length);
  }

  /** How many tokens start before it, which is also the index of one that starts there. */
  countBefore(location: Location): number {
    let [low, high] = [0, Math.max(0, this.tokens.length - 1)];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compareLocations(this.tokens[middle].location, location) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The location of a later token. Reader rules have no tokens, so it is then the same. */
  after(location: Location, count = 1): Location {
    return this.tokens[this.countBefore(location) + count]?.location ?? location;
  }

  /** The word or literal that the position is in or touches. */
  wordAt(position: Position): Token | undefined {
    const location = this.locationOf(position);
    const next = this.countBefore(location);
    return [this.tokens[next], this.tokens[next - 1]].find((token) => {
      if (!token || token.kind === "symbol" || token.kind === "end") return false;
      const into = location.column - token.location.column;
      return token.location.line === location.line && into >= 0 && into <= token.length;
    });
  }

  /** Of the token that starts there, or else of one character. */
  rangeAt(location: Location): Range {
    const token = this.tokens[this.countBefore(location)];
    const start = this.positionOf(location);
    const length = token && compareLocations(token.location, location) === 0 ? token.length : 1;
    return { start, end: { line: start.line, character: start.character + length } };
  }

  /** Of the statement that starts there, or else of the token. */
  statementAt(location: Location): Range {
    const last = this.tokens[this.syntax.statements.get(this.countBefore(location)) ?? -1];
    return { start: this.positionOf(location), end: this.rangeAt(last?.location ?? location).end };
  }

  textOf({ start, end }: Range): string {
    return this.text.slice(this.offsetOf(start), this.offsetOf(end));
  }

  private markIn(line: number): number {
    return line === 0 && this.text.startsWith("\ufeff") ? 1 : 0;
  }
}
