import type { Location } from "@binfmt/core/language";
import { type Problem, problem } from "../problem.ts";

export interface Expansion {
  macro: string;
  outer?: Expansion;
}

export interface Token {
  kind: "name" | "number" | "string" | "character" | "symbol" | "pragma" | "end";
  text: string;
  /** For what a macro made, where the macro was used. */
  location: Location;
  spaced?: boolean;
  startsLine?: boolean;
  /** The comments just above it, and those after it on its line. */
  above?: string;
  beside?: string;
  /** The macros that made it, which it cannot call again. */
  madeBy?: Expansion;
  /** It was met within its own expansion, and stays as it is for good. */
  blocked?: boolean;
  /** The name in the source that it was expanded from. */
  origin?: Token;
  /** Of an origin: whether it is a macro with parameters. */
  takesArguments?: boolean;
  /** The `#pragma pack` in force. */
  packing?: number | Problem;
}

const TOKEN = new RegExp(
  [
    /(\s)/,
    /(\/\/.*|\/\*[\s\S]*?(?:\*\/|$))/,
    /((?:u8|[uUL])?"(?:[^"\\\n]|\\.)*")/,
    /((?:u8|[uUL])?'(?:[^'\\\n]|\\.)+')/,
    /([\p{L}_$][\p{L}\p{N}\p{M}_$]*)/u,
    /(\.?\d(?:[eEpP][+-]|'\w|[\w.])*)/,
    /(\.\.\.|<<=|>>=|##|->|\+\+|--|<<|>>|&&|\|\||::|[-+*/%&|^<>=!]=|[\s\S])/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);
const KINDS = ["string", "character", "name", "number", "symbol"] as const;

/** Joins lines that end in a backslash, and notes where in the result each line of the source starts. */
function joinLines(source: string): { text: string; lineStarts: number[] } {
  const lineStarts: number[] = [];
  let text = "";
  for (const line of source.split(/\r\n?|\n/)) {
    lineStarts.push(text.length);
    const trimmed = line.trimEnd();
    text += trimmed.endsWith("\\") ? trimmed.slice(0, -1) : `${line}\n`;
  }
  return { text, lineStarts };
}

export function tokenize(source: string, file?: string): Token[] {
  const { text, lineStarts } = joinLines(source);
  const tokens: Token[] = [];
  let [line, spaced, startsLine, isBlankLine] = [0, false, true, true];
  let above: string | undefined;
  for (const match of text.matchAll(TOKEN)) {
    const [whole, space, comment] = match;
    if (space === "\n") {
      if (isBlankLine) above = undefined;
      startsLine = isBlankLine = true;
    }
    if (space) {
      spaced = true;
      continue;
    }
    while (lineStarts[line] <= match.index) line++;
    const location = { line, column: match.index - lineStarts[line - 1] + 1, ...(file !== undefined && { file }) };
    isBlankLine = false;
    if (comment) {
      if (comment.startsWith("/*") && !comment.endsWith("*/"))
        throw problem("This comment has no end.", { location }, "syntax");
      const previous = tokens.at(-1);
      // Doxygen marks with `<` a comment on what comes before it.
      if (previous && (!startsLine || /^\/[*/][*/!]</.test(comment))) previous.beside = join(previous.beside, comment);
      else above = join(above, comment);
      spaced = true;
      continue;
    }
    const kind = KINDS[match.indexOf(whole, 3) - 3];
    tokens.push({ kind, text: whole, location, spaced, startsLine, above });
    [spaced, startsLine, above] = [false, false, undefined];
  }
  return tokens;
}

function join(earlier: string | undefined, comment: string): string {
  return earlier === undefined ? comment : `${earlier}\n${comment}`;
}

/** The words of comments, without their marks and rulers. */
export function docOf(...comments: (string | undefined)[]): string | undefined {
  const lines = comments
    .flatMap((comment) => comment?.split("\n") ?? [])
    .map((line) => line.trim().replace(/^(\/[*/][*/!]*<?|\*+(?=\s))/, ""))
    .map((line) => (line.endsWith("*/") ? line.slice(0, -2) : line).replace(/\s+/g, " ").trim())
    .map((line) => line.replace(/^[@\\]brief /, "").replace(/ \*+$/, ""))
    .filter((line) => /[\p{L}\p{N}]/u.test(line));
  return lines.join("\n") || undefined;
}

export function spell(tokens: Token[]): string {
  return tokens.map(({ text, spaced }, index) => (index && spaced ? ` ${text}` : text)).join("");
}
