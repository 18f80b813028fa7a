/** The parts of a path that can choose items and enter files, as in `files[name == "a.png"].content/chunks[-1]`. */
import type { Step } from "../runtime/path.ts";

export type PathPart =
  /** A name, or an index from the start. */
  | { kind: "step"; step: Step }
  | { kind: "fromEnd"; count: number }
  /** Every item, or those for which the filter holds. */
  | { kind: "choose"; filter?: string }
  | { kind: "enter"; format?: string };

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const NAME = /\.?([^.[\]\s]+)/y;
const ENTER = new RegExp(String.raw`/(?:([\w@][\w@.-]*|${QUOTED}):)?`, "y");
const LITERAL = new RegExp(String.raw`^(?:-?\d+|${QUOTED})$`);
const IN_BRACKETS = new RegExp(String.raw`${QUOTED}|'(?:[^'\\]|\\.)*'|\x60[^\x60]*\x60|[^]`, "y");

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The position after the `]` that closes the `[` at `start`; -1 if none does. */
export function afterBrackets(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; ) {
    const [piece] = matchAt(IN_BRACKETS, text, at) as RegExpExecArray;
    at += piece.length;
    if (piece === "[") depth++;
    else if (piece === "]" && --depth === 0) return at;
  }
  return -1;
}

/** The part that starts at `at`, and where it ends. A name with a `/` in it stays whole if `isField` knows it. */
export function partAt(
  path: string,
  at: number,
  isFirst: boolean,
  isField: (name: string) => boolean,
): { part: PathPart; end: number } {
  if (path[at] === "[") {
    const end = afterBrackets(path, at);
    const inside = end < 0 ? "" : path.slice(at + 1, end - 1).trim();
    return inside ? { part: bracketed(inside, path), end } : malformed(path);
  }
  const named = isFirst || path[at] === "." ? matchAt(NAME, path, at) : null;
  const name = named && longestName(named[1], isField);
  if (named && name) {
    const end = at + named[0].length - named[1].length + name.length;
    return { part: { kind: "step", step: /^\d+$/.test(name) ? Number(name) : name }, end };
  }
  const [text, format] = matchAt(ENTER, path, at) ?? malformed(path);
  return {
    part: { kind: "enter", format: format?.[0] === '"' ? unquoted(format, path) : format },
    end: at + text.length,
  };
}

function longestName(text: string, isField: (name: string) => boolean): string {
  const pieces = text.split("/");
  while (pieces.length > 1 && !isField(pieces.join("/"))) pieces.pop();
  return pieces.join("/");
}

function bracketed(inside: string, path: string): PathPart {
  if (inside === "*") return { kind: "choose" };
  if (!LITERAL.test(inside)) return { kind: "choose", filter: inside };
  if (inside[0] === '"') return { kind: "step", step: unquoted(inside, path) };
  const index = Number(inside);
  return index < 0 ? { kind: "fromEnd", count: -index } : { kind: "step", step: Math.abs(index) };
}

function unquoted(text: string, path: string): string {
  try {
    return JSON.parse(text);
  } catch {
    return malformed(path);
  }
}

function malformed(path: string): never {
  throw new SyntaxError(`${JSON.stringify(path)} is not a path such as chunks[2].data.width`);
}

/** All the parts, where no field has a `/` in its name. Throws a `SyntaxError`. */
export function partsOfPath(path: string): PathPart[] {
  const parts: PathPart[] = [];
  for (let at = 0; at < path.length; ) {
    const { part, end } = partAt(path, at, (parts.at(-1)?.kind ?? "enter") === "enter", () => false);
    parts.push(part);
    at = end;
  }
  return parts;
}

/** The `/` that enters a file, as it is typed. */
export function printEntering(format: string | undefined): string {
  if (format === undefined) return "/";
  return `/${/^[\w@][\w@.-]*$/.test(format) ? format : JSON.stringify(format)}:`;
}

/** `PATH=VALUE` as its two halves. An `=` within brackets or quotes belongs to the path. */
export function splitAssignment(text: string): [path: string, value: string] | undefined {
  for (let at = 0; at >= 0 && at < text.length; ) {
    if (text[at] === "=") return [text.slice(0, at), text.slice(at + 1)];
    if (text[at] === "[") at = afterBrackets(text, at);
    else at += text[at] === '"' ? (matchAt(IN_BRACKETS, text, at) as RegExpExecArray)[0].length : 1;
  }
  return undefined;
}
