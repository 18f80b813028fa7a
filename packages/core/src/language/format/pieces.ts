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
  const add = (kind: Piece["kind"], written: string, start: number, location?: Location, role?: Role): Piece => {
    let breaks = 0;
    for (let at = end; at < start; at++) if (text[at] === "\n") breaks++;
    const piece = Object.assign({ kind, text: written, location, breaks, wasSpaced: start > end }, role);
    pieces.push(piece);
    end = start + written.length;
    return piece;
  };
  for (const token of tokens) {
    const { kind, location } = token;
    const start = lineStarts[location.line - 1] + location.column - 1;
    const gapStart = end;
    for (const comment of start - gapStart < 2 ? [] : text.slice(gapStart, start).matchAll(COMMENT))
      add("comment", comment[0].trimEnd(), gapStart + comment.index);
    if (kind === "end") break;

    const role = roles.get(location);
    const written = writtenForm(token, text, start);
    const angles = role?.closesAngles ?? 0;
    for (let each = 0; each < angles; each++) add(kind, ">", start + each, location, role);
    if (written.length > angles) add(kind, written.slice(angles), start + angles, location, role).closesAngles = 0;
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
