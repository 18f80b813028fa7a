/** Highlighting for .binfmt and reader rules. It colours text that does not parse too, so it is no part of the parser. */

export type TokenKind = "comment" | "doc" | "string" | "number" | "keyword" | "type" | "field" | "special";

export interface Token {
  text: string;
  kind?: TokenKind;
}

export interface LexerState {
  inComment: boolean;
}

const words = (list: string) => new RegExp(`(?:${list.replaceAll(" ", "|")})(?![\\w$])`, "y");

const KEYWORDS = words(
  "format struct type enum map flags import root endian bitorder encoding version extensions mime license detect scan switch oneof " +
    "packed prefix until before through or end if size isolated at in via const check default verbatim hidden view " +
    "lazy show let pad align seek origin parent as reader bitflag where main read goto READ GOTO " +
    "on for else refuse warn require follows aligned reclaim reads writes within union natural rules holds when repair",
);
const TYPES = words(
  "[uif]\\d+(?:le|be)? u?int(?:le|be)? s?bits bit [us]leb128 vlq zigzag bcd digits bytes stringz? unclaimed nothing " +
    "bool float str",
);

/** The first rule that matches wins. Keywords are contextual, so a name before a colon is a field whatever it is. */
const RULES: [RegExp, TokenKind | undefined][] = [
  [/\s+/y, undefined],
  [/\/\/\/.*/y, "doc"],
  [/\/\/.*/y, "comment"],
  [/x"[^"]*"?/y, "number"],
  [/"(?:[^"\\]|\\.)*"?/y, "string"],
  [/\d\w*(?:\.\d+)?/y, "number"],
  [/(?:[\p{ID_Start}_]\p{ID_Continue}*|`[^`]*`)(?=:)/uy, "field"],
  [/\$\w+/y, "special"],
  [/(?<!\.)\.[\p{ID_Start}_]\p{ID_Continue}*/uy, undefined],
  [words("true false little big host msb lsb"), "special"],
  [KEYWORDS, "keyword"],
  // These are common names of fields, so they count only in their place.
  [/(?<=\bfollows )(?:offset|index)\b|(?<=\bfollows offset )from\b|(?<=\brepair )to\b/y, "keyword"],
  [/(?<=\bshow )[a-z]+\b/y, "special"],
  [TYPES, "type"],
  [/\p{Lu}\p{ID_Continue}*/uy, "type"],
  [/\p{ID_Continue}+|`[^`]*`/uy, undefined],
];

/** The token that starts at `at` in `line`. */
export function nextToken(line: string, at: number, state: LexerState): Token {
  if (state.inComment || line.startsWith("/*", at)) {
    const close = line.indexOf("*/", state.inComment ? at : at + 2);
    state.inComment = close < 0;
    return { text: line.slice(at, close < 0 ? undefined : close + 2), kind: "comment" };
  }
  for (const [pattern, kind] of RULES) {
    pattern.lastIndex = at;
    const text = pattern.exec(line)?.[0];
    if (text) return { text, kind };
  }
  return { text: line[at] };
}

/** The tokens of each line, with plain neighbours joined. */
export function tokenize(source: string): Token[][] {
  const state = { inComment: false };
  return source.split(/\r?\n/).map((line) => {
    const tokens: Token[] = [];
    for (let at = 0; at < line.length; ) {
      const token = nextToken(line, at, state);
      const last = tokens.at(-1);
      if (last && last.kind === token.kind) last.text += token.text;
      else tokens.push(token);
      at += token.text.length;
    }
    return tokens;
  });
}
