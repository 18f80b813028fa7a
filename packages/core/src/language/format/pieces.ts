import type { Location } from "../../model/definition.ts";
import type { Token } from "../lexer.ts";
import type { Role } from "./roles.ts";

/** A token or a comment, as it was written. */
export interface Piece extends Role {
  kind: Token["kind"] | "comment";
  text: string;
  /** Comments have none. */
  location?: Location;
  /** How many line ends stand before it. */
  breaks: number;
  /** Whether it stood apart from the piece before. */
  wasSpaced: boolean;
}

const LITERAL = /x?(["'`])(?:\\.|(?!\1).)*\1/sy;
const COMMENT = /\/\/[^\n]*|\/\*.*?\*\//gs;

/** All of `text` but its white space. `tokens` must be free of errors. */
export function piecesOf(text: string, tokens: Token[], roles: Map<Location, Role>): Piece[] {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  const pieces: Piece[] = [];
  let end = 0;
  const add = (piece: Omit<Piece, "breaks" | "wasSpaced">, start: number) => {
    pieces.push({ ...piece, breaks: text.slice(end, start).split("\n").length - 1, wasSpaced: start > end });
    end = start + piece.text.length;
  };
  for (const token of tokens) {
    const { kind, location } = token;
    const start = lineStarts[location.line - 1] + location.column - 1;
    const gapStart = end;
    for (const comment of text.slice(gapStart, start).matchAll(COMMENT))
      add({ kind: "comment", text: comment[0].trimEnd() }, gapStart + comment.index);
    if (kind === "end") break;

    const role = roles.get(location) ?? {};
    const written = writtenForm(token, text, start);
    const angles = role.closesAngles ?? 0;
    for (let each = 0; each < angles; each++) add({ ...role, kind, location, text: ">" }, start + each);
    if (written.length > angles)
      add({ ...role, closesAngles: 0, kind, location, text: written.slice(angles) }, start + angles);
  }
  return pieces;
}

function writtenForm(token: Token, text: string, start: number): string {
  if (token.kind !== "string" && token.kind !== "quoted" && token.kind !== "bytes") return token.text;
  LITERAL.lastIndex = start;
  return (LITERAL.exec(text) as RegExpExecArray)[0];
}

export function isCloser({ text }: Piece): boolean {
  return text === ")" || text === "]" || text === "}";
}

export function isOpener({ text }: Piece): boolean {
  return text === "(" || text === "[" || text === "{";
}
