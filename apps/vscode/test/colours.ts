import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
const grammar = await new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async () => JSON.parse(readFileSync(new URL("../dist/binfmt.tmLanguage.json", import.meta.url), "utf8")),
}).loadGrammar("source.binfmt");

/** The innermost scope of each character, by line, and how many regions are open at the end. */
export function scopesOf(text) {
  let state = textmate.INITIAL;
  const lines = text.split("\n").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopes = Array(line.length);
    for (const token of tokens) scopes.fill(token.scopes.at(-1), token.startIndex, token.endIndex);
    return scopes;
  });
  return { lines, open: state.depth - 1 };
}
