import fc from "fast-check";
import { expect, test } from "vitest";
import { tokensOfBlock } from "../src/syntax/code-block.ts";
import { renderMarkdown } from "../src/worker/markdown.ts";

const coloured = (code, fence) =>
  tokensOfBlock(code, fence).flatMap(({ kind, text }) => (kind ? [`${kind} ${text}`] : []));

test.each([
  ["JS a.js", 'const a = f("b", 1n); // c', ["keyword const", "type f", 'string "b"', "number 1n", "comment // c"]],
  ["ts", "let a: Png = null", ["keyword let", "type Png", "special null"]],
  ["json", '{ "a": 1, "b": true }', ['string "a"', "number 1", 'string "b"', "special true"]],
  [
    "sh",
    "A=1 binfmt set a-b#c 'x # y' --raw | cat $F # why\nls",
    ["type binfmt", "string 'x # y'", "keyword --raw", "type cat", "special $F", "comment # why", "type ls"],
  ],
  ["console", "$ ls\nit's 'output'", ["comment $ ", "type ls"]],
  ["binfmt", 'a: bytes(..)\n  holds "png"', ["field a", "type bytes", "keyword holds", 'string "png"']],
  ["constructor", "const a", []],
  ["", "const a", []],
])("colours %s", (fence, code, expected) => {
  expect(coloured(code, fence)).toEqual(expected);
});

test.each(["js", "json", "sh", "console", "binfmt"])(
  "no character of %s is lost, added or left as markup",
  async (fence) => {
    const unit = fc.constantFrom(..."ab /*\"'\\$#-<>&{}[(:1\né𝒳", "${", "$ ", "`");
    const property = fc.asyncProperty(fc.string({ unit, maxLength: 40 }), async (middle) => {
      const code = `a${middle}a`;
      const html = await renderMarkdown(`~~~${fence}\n${code}\n~~~`);
      const text = html.replace(/^<pre><code>|<\/code><\/pre>$|<span class="token-[a-z]+">|<\/span>/g, "");
      expect(text).not.toMatch(/[<>"']/);
      expect(text.replace(/&#(\d+);/g, (_, number) => String.fromCharCode(number))).toBe(code);
    });
    await fc.assert(property, { seed: 9 });
  },
);

test("code that nests without end is still shown", () => {
  const code = `${"[".repeat(2500)}1${"]".repeat(2500)};${"a.".repeat(10_000)}a`;
  expect(tokensOfBlock(code, "js").reduce((all, { text }) => all + text, "")).toBe(code);
});

test("only so much of one README is coloured", async () => {
  const html = await renderMarkdown(`~~~sh\n#${"a".repeat(60_000)}\n~~~\n\n`.repeat(2));
  expect(html.match(/<span/g)).toHaveLength(1);
  expect(html.match(/a{60000}/g)).toHaveLength(2);
});
