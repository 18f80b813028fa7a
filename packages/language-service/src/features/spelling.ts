import { isDeclaration, type Named } from "../names/module.ts";
import type { SourceFile } from "../source-file.ts";

const MAX_SIGNATURE = 200;

/** In backticks where it is no identifier. */
export function spellName(name: string): string {
  return /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) ? name : `\`${escaped(name, "`")}\``;
}

export function escaped(text: string, quote = '"'): string {
  const escapeOne = (character: string) =>
    character === quote || character === "\\"
      ? `\\${character}`
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(new RegExp(`[${quote}\\\\\\p{Cc}]`, "gu"), escapeOne);
}

/** Its declaration in one line, as it is written, without comments and with `{ … }` for each block. */
export function signatureOf(named: Named, source: SourceFile): string {
  const { tokens, syntax } = source;
  const first = source.countBefore(named.start);
  const last = named.kind === "parameter" ? endOfParameter(first, source) : syntax.statements.get(first);
  if (last === undefined) return spellName(named.name);
  let [text, depth] = ["", 0];
  for (let index = first; index <= last && text.length <= MAX_SIGNATURE; index++) {
    const { kind, text: word, location } = tokens[index];
    const previous = tokens[index - 1];
    if (depth === 0) {
      const touches =
        previous?.location.line === location.line && previous.location.column + previous.length === location.column;
      text += (index === first || touches ? "" : " ") + source.textOf(source.rangeAt(location));
    }
    if (kind === "symbol" && word === "{") depth++;
    if (kind === "symbol" && word === "}" && --depth === 0) text += " … }";
  }
  if (isDeclaration(named) && named.kind !== "alias" && named.kind !== "const") return text.replace(/ ?\{ … \}$/, "");
  return text.length > MAX_SIGNATURE ? `${text} …` : text;
}

function endOfParameter(first: number, { tokens }: SourceFile): number | undefined {
  let last = first;
  while (last + 1 < tokens.length - 1 && !/^[,)]$/.test(tokens[last + 1].text)) last++;
  return tokens.length ? last : undefined;
}
