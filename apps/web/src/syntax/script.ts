import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { parser } from "@lezer/javascript";
import type { Token, TokenKind } from "./tokens.ts";

const typescript = parser.configure({ dialect: "ts" });

const kinds = tagHighlighter([
  { tag: tags.comment, class: "comment" },
  { tag: [tags.string, tags.regexp, tags.escape], class: "string" },
  { tag: tags.number, class: "number" },
  { tag: tags.keyword, class: "keyword" },
  { tag: [tags.bool, tags.null], class: "special" },
  {
    tag: [tags.typeName, tags.className, tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: "type",
  },
]);

/** JavaScript or TypeScript, which need not parse. */
export function scriptTokens(code: string, from = 0, to = code.length): Token[] {
  const tokens: Token[] = [];
  const put = (text: string, kind = "") => tokens.push({ text, kind: (kind || undefined) as TokenKind | undefined });
  try {
    highlightCode(code, typescript.parse(code), kinds, put, () => put("\n"), from, to);
    return tokens;
  } catch (error) {
    // Thousands of open brackets overflow the stack, which each browser reports in its own way.
    if (error instanceof RangeError || (error as Error).name === "InternalError")
      return [{ text: code.slice(from, to) }];
    throw error;
  }
}
