import type { Location } from "../model/definition.ts";
import { type Diagnostic, diagnostic } from "../model/definition-error.ts";

export interface Token {
  /** A "quoted" name stood in backticks, so it is never a keyword. */
  kind: "name" | "quoted" | "context" | "integer" | "float" | "string" | "bytes" | "symbol" | "end";
  /** A string's or quoted name's content, the hex of bytes, or else the text as written. */
  text: string;
  location: Location;
  /** As it was written. No token spans lines. */
  length: number;
  startsLine: boolean;
  /** The `///` comment before it. */
  doc?: string;
}

/** Tried in this order; the first character spares most of the attempts. */
const PATTERNS = [
  ["doc", /\//, /\/\/\/(?!\/)[^\n]*/y],
  ["skip", /[\s/]/, /\s+|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y],
  ["bytes", /x/, /x"[^"\n]*"?/y],
  ["float", /\d/, /\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?\d+)?|[eE][+-]?\d+)(?!\w)/y],
  ["integer", /\d/, /\d\w*/y],
  ["name", /\w/, /[\p{ID_Start}_]\p{ID_Continue}*/uy],
  ["context", /\$/, /\$\w*/y],
  ["string", /["'`]/, /["'`]/y],
  ["symbol", /\W/, />>>|===|!==|=>|\.\.|\*\*|<<|>>|<=|>=|==|!=|&&|\|\||\?\?|[-+*/%&|^~!<>=?:;,.(){}[\]]/y],
  ["stray", /\W/, /[\s\S]/uy],
] as const;

type Pattern = (typeof PATTERNS)[number];

const byFirstCharacter: Pattern[][] = [];

/** The first that matches there. Its `lastIndex` is then the end of the match. */
function patternAt(text: string, at: number): Pattern {
  const code = text.charCodeAt(at);
  if (code < 128) byFirstCharacter[code] ??= PATTERNS.filter(([, first]) => first.test(text[at]));
  return (byFirstCharacter[code] ?? PATTERNS).find((pattern) => {
    pattern[2].lastIndex = at;
    return pattern[2].test(text);
  }) as Pattern;
}

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0" };

/** `text` has only `\n` for line ends. */
export function tokenize(text: string, file: string | undefined, diagnostics: Diagnostic[]): Token[] {
  const tokens: Token[] = [];
  let [at, line, lineStart, startsLine] = [0, 1, 0, true];
  let doc: string[] | undefined;
  const here = (): Location => {
    const column = at - lineStart + 1;
    return file === undefined ? { line, column } : { line, column, file };
  };
  // What follows a mistake in the same line, such as the second of two curly quotes, is rarely a new one.
  let faultyLine = 0;
  const report = (message: string) => {
    if (diagnostics.length < 200 && faultyLine !== line) diagnostics.push(diagnostic("syntax", message, here()));
    faultyLine = line;
  };
  const push = (kind: Token["kind"], content: string, length: number) => {
    tokens.push({ kind, text: content, location: here(), length, startsLine, doc: doc?.join("\n") });
    doc = undefined;
    startsLine = false;
  };
  while (at < text.length) {
    const pattern = patternAt(text, at);
    const kind = pattern[0];
    let written = text.slice(at, pattern[2].lastIndex);
    if (kind === "doc") {
      doc ??= [];
      doc.push(written.slice(3).replace(/^ /, "").trimEnd());
    } else if (kind === "skip") {
      if (written.startsWith("/*") && !written.slice(2).endsWith("*/"))
        report("This comment is never closed with `*/`.");
      for (let next = written.indexOf("\n"); next >= 0; next = written.indexOf("\n", next + 1)) {
        line++;
        lineStart = at + next + 1;
        startsLine = true;
      }
    } else if (kind === "stray") report(`Unexpected character ${JSON.stringify(written)}.`);
    else if (kind === "bytes") {
      const hex = written.slice(2, -1).replace(/\s/g, "").toLowerCase();
      if (written.length < 3 || !written.endsWith('"') || hex.length % 2 || /[^0-9a-f]/.test(hex)) {
        report('Bytes are pairs of hex digits in quotes, as in x"0d 0a".');
      }
      push(kind, hex, written.length);
    } else if (kind === "string") {
      const { content, end } = readQuoted(text, at, report);
      push(written === "`" ? "quoted" : "string", content, end - at);
      written = text.slice(at, end);
    } else push(kind, written, written.length);
    at += written.length;
  }
  startsLine = true;
  push("end", "", 0);
  return tokens;
}

function readQuoted(text: string, start: number, report: (message: string) => void): { content: string; end: number } {
  let content = "";
  let at = start + 1;
  for (; at < text.length && text[at] !== text[start] && text[at] !== "\n"; at++) {
    if (text[at] !== "\\") {
      content += text[at];
      continue;
    }
    const [written, ...digits] = /^(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]{1,6})\}|[^\n]?)/i.exec(
      text.slice(at + 1, at + 10),
    ) as string[];
    const code = Number.parseInt(digits.find(Boolean) ?? "", 16);
    if (code <= 0x10ffff) content += String.fromCodePoint(code);
    else if (Object.hasOwn(ESCAPES, written) || /^["'`\\/]$/.test(written)) content += ESCAPES[written] ?? written;
    else report(`Unknown escape \\${written}.`);
    at += written.length;
  }
  if (text[at] === text[start]) return { content, end: at + 1 };
  report(`This text is never closed with ${text[start]}.`);
  return { content, end: at };
}
