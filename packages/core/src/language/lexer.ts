import type { Location } from "../model/definition.ts";
import { type Diagnostic, diagnostic } from "../model/definition-error.ts";

export interface Token {
  /** A "quoted" name stood in backticks, so it is never a keyword. */
  kind: "name" | "quoted" | "context" | "integer" | "float" | "string" | "bytes" | "symbol" | "end";
  /** A string's or quoted name's content, the hex of bytes, or else the text as written. */
  text: string;
  location: Location;
  startsLine: boolean;
  /** The `///` comment before it. */
  doc?: string;
}

const TOKEN = new RegExp(
  [
    /(?<doc>\/\/\/(?!\/)[^\n]*)/,
    /(?<skip>[^\S\n]+|\n|\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$))/,
    /(?<bytes>x"[^"\n]*"?)/,
    /(?<float>\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?\d+)?|[eE][+-]?\d+)(?!\w))/,
    /(?<integer>\d\w*)/,
    /(?<name>[\p{ID_Start}_]\p{ID_Continue}*)/u,
    /(?<context>\$\w*)/,
    /(?<string>["'`])/,
    /(?<symbol>>>>|===|!==|=>|\.\.|\*\*|<<|>>|<=|>=|==|!=|&&|\|\||\?\?|[-+*/%&|^~!<>=?:;,.(){}[\]])/,
    /(?<stray>[\s\S])/,
  ]
    .map((part) => part.source)
    .join("|"),
  "uy",
);

const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0" };

/** `text` has only `\n` for line ends. */
export function tokenize(text: string, file: string | undefined, diagnostics: Diagnostic[]): Token[] {
  const tokens: Token[] = [];
  let [at, line, lineStart, startsLine] = [0, 1, 0, true];
  let doc: string[] = [];
  const here = (): Location => ({ line, column: at - lineStart + 1, ...(file === undefined ? {} : { file }) });
  const report = (message: string) =>
    diagnostics.length < 200 && diagnostics.push(diagnostic("syntax", message, here()));
  const push = (kind: Token["kind"], content: string) => {
    tokens.push({ kind, text: content, location: here(), startsLine, doc: doc.length ? doc.join("\n") : undefined });
    [doc, startsLine] = [[], false];
  };
  while (at < text.length) {
    TOKEN.lastIndex = at;
    const match = TOKEN.exec(text) as RegExpExecArray;
    const groups = match.groups as Record<string, string | undefined>;
    let [written] = match;
    if (groups.doc) doc.push(written.slice(3).replace(/^ /, "").trimEnd());
    else if (groups.skip) {
      if (written.startsWith("/*") && !written.slice(2).endsWith("*/"))
        report("This comment is never closed with `*/`.");
    } else if (groups.stray) report(`Unexpected character ${JSON.stringify(written)}.`);
    else if (groups.bytes) {
      const hex = written.slice(2, -1).replace(/\s/g, "").toLowerCase();
      if (written.length < 3 || !written.endsWith('"') || hex.length % 2 || /[^0-9a-f]/.test(hex)) {
        report('Bytes are pairs of hex digits in quotes, as in x"0d 0a".');
      }
      push("bytes", hex);
    } else if (groups.string) {
      const { content, end } = readQuoted(text, at, report);
      push(written === "`" ? "quoted" : "string", content);
      written = text.slice(at, end);
    } else
      push(
        (["float", "integer", "name", "context", "symbol"] as const).find((kind) => groups[kind]) ?? "symbol",
        written,
      );
    for (let next = written.indexOf("\n"); next >= 0; next = written.indexOf("\n", next + 1)) {
      [line, lineStart, startsLine] = [line + 1, at + next + 1, true];
    }
    at += written.length;
  }
  startsLine = true;
  push("end", "");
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
