import { scriptTokens } from "./script.ts";
import { sessionTokens, shellTokens } from "./shell.ts";
import { type Token, tokenize } from "./tokens.ts";

const definitionTokens = (code: string) =>
  tokenize(code).flatMap((line, index) => (index ? [{ text: "\n" }, ...line] : line));

const LANGUAGES: [names: string, tokens: (code: string) => Token[]][] = [
  ["binfmt", definitionTokens],
  ["js javascript mjs cjs ts typescript", scriptTokens],
  // Without the brackets, an object would be read as a block.
  ["json jsonc", (code) => scriptTokens(`[${code}\n]`, 1, code.length + 1)],
  ["sh bash shell zsh", shellTokens],
  ["console shell-session", sessionTokens],
];

/** `fence` is what follows the backticks in Markdown, as in `js example.js`. An unknown language stays plain. */
export function tokensOfBlock(code: string, fence: string): Token[] {
  const [name] = fence.toLowerCase().split(/\s/);
  const [, tokens] = LANGUAGES.find(([names]) => names.split(" ").includes(name)) ?? [];
  return tokens?.(code) ?? [{ text: code }];
}
