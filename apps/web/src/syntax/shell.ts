import type { Token, TokenKind } from "./tokens.ts";

const PART =
  /(?<comment>(?<!\S)#[^\n]*)|(?<string>'[^']*'?|"(?:\\.?|[^"\\])*"?)|(?<special>\$\{?\w+\}?)|(?<keyword>(?<!\S)--?[a-z][\w-]*)|(?<separator>[\n;|&(])|(?<word>(?:\\.?|[^\s;|&('"$\\])+)|./gis;
const KINDS = ["comment", "string", "special", "keyword"] satisfies TokenKind[];

/** Commands for a POSIX shell. */
export function shellTokens(code: string): Token[] {
  let awaitsCommand = true;
  return Array.from(code.matchAll(PART), ({ 0: text, groups = {} }) => {
    const isCommand = awaitsCommand && groups.word !== undefined && !text.includes("=");
    if (groups.separator) awaitsCommand = true;
    else if (isCommand) awaitsCommand = false;
    return { text, kind: isCommand ? "type" : KINDS.find((kind) => groups[kind]) };
  });
}

/** Commands after a `$` prompt, and what they print. */
export function sessionTokens(code: string): Token[] {
  return code
    .split(/^/m)
    .flatMap((line): Token[] =>
      line.startsWith("$ ") ? [{ text: "$ ", kind: "comment" }, ...shellTokens(line.slice(2))] : [{ text: line }],
    );
}
