import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DECLARATIONS } from "../../../packages/core/src/language/parse-file.ts";
import { RULE_STEPS } from "../../../packages/core/src/language/parse-rule.ts";
import { FIELD_CLAUSES, STATEMENTS } from "../../../packages/core/src/language/parse-struct.ts";
import { STOPS, TYPE_WORDS } from "../../../packages/core/src/language/parse-type.ts";
import { EVERY_FEATURE } from "../../../packages/core/test/every-feature.ts";
import { randomCase } from "../../../packages/core/test/random/definitions.ts";
import { scopesOf } from "./colours.ts";
import { tokensWithUses } from "./parser-view.ts";

const SCOPES = {
  keyword: /^(keyword\.(other|control)|storage|constant\.language)/,
  type: /^(support\.type|entity\.name\.type)/,
  value: /^(variable\.other|entity\.name\.function)/,
  name: /^(variable\.other|entity\.name)/,
  context: /^variable\.language/,
  integer: /^constant\.numeric/,
  float: /^constant\.numeric/,
  bytes: /^constant\.numeric\.bytes/,
  string: /^string/,
  symbol: /^(keyword\.operator|source)/,
};

/** Where a token's colour is not that of its use. */
function disagreements(text) {
  const { lines, open } = scopesOf(text);
  const wrong = open ? [`${open} regions stay open`] : [];
  const tokens = tokensWithUses(text);
  for (const [index, { kind, text, location, use }] of tokens.entries()) {
    const isVerbatim = !["string", "bytes", "quoted"].includes(kind);
    const scopes = lines[location.line - 1].slice(
      location.column - 1,
      location.column - 1 + (isVerbatim ? text.length : 1),
    );
    // An option such as `pad:` looks like a field, and the dot of `png.Chunk` like the rest of that name.
    const isOption = use === "keyword" && tokens[index + 1]?.text === ":" && /^[(,]$/.test(tokens[index - 1].text);
    // The parser reads the orders in `endian a ? little : big` as names.
    const isFree =
      (text === "." && SCOPES.type.test(scopes[0])) || (use === "value" && /^(little|big|host)$/.test(text));
    if (!isFree && !scopes.every((scope) => SCOPES[isOption ? "name" : use].test(scope)))
      wrong.push(`${location.line}:${location.column} ${text} is ${use}, not ${scopes[0]}`);
  }
  return wrong;
}

const formats = new URL("../../../packages/formats/", import.meta.url);
const definitionOf = (name) => new URL(`${name}/${name}.binfmt`, formats);

test.each(readdirSync(formats).filter((name) => existsSync(definitionOf(name))))(
  "every token of %s has the colour of what the parser takes it for",
  { timeout: 60_000 },
  (name) => {
    const text = readFileSync(definitionOf(name), "utf8");
    expect(disagreements(text)).toEqual([]);

    const { lines } = scopesOf(text);
    const isComment = (scope) => scope.startsWith("comment");
    const coloured = text
      .split("\n")
      .map((line, at) => line.split("").filter((_, column) => isComment(lines[at][column])));
    const written = text.match(/"(?:\\.|[^"])*"|\/\/.*|\/\*[\s\S]*?\*\//g).filter((part) => part[0] === "/");
    expect(coloured.flat().join("")).toBe(written.join("").replaceAll("\n", ""));
  },
);

test("so has every token of each feature, and of random definitions", { timeout: 60_000 }, () => {
  const random = Array.from({ length: Number(process.env.BINFMT_RUNS ?? 40) }, (_, seed) => randomCase(seed));
  for (const { source } of [...EVERY_FEATURE, ...random]) expect(disagreements(source), source).toEqual([]);
});

const WORDS = [...DECLARATIONS, ...FIELD_CLAUSES, ...STATEMENTS, ...RULE_STEPS, ...STOPS, ...TYPE_WORDS, "on", "größe"];

test.each([...new Set(WORDS)].filter((word) => word !== "="))("`%s` may be a name", (word) => {
  const text = `struct A {
    W: u8 default W check a ? W : W
    b: switch a + W { E.W => u8 at W
      W => u8[(W)] } if f(W, { W: W }).W
    let W = /* a */ W
    on a, W { W = W }
  }
  enum E: u8 { W = 1 }`;
  expect(disagreements(text.replaceAll("W", word))).toEqual([]);
});

// The lists are the parser's own, so a new word fails here until the grammar has it.
test("every word of the language is coloured", () => {
  const scopeAfter = (before, word) => scopesOf(`${before}${word} x`).lines[0][before.length];
  for (const word of FIELD_CLAUSES) expect(scopeAfter("struct A { a: u8 ", word), word).toMatch(/^keyword/);
  for (const word of STATEMENTS) expect(scopeAfter("struct A { ", word), word).toMatch(SCOPES.keyword);
  for (const word of RULE_STEPS) expect(scopeAfter("rules A { on a { ", word), word).toMatch(SCOPES.keyword);
  for (const word of DECLARATIONS) expect(scopeAfter("", word), word).toMatch(SCOPES.keyword);
  for (const word of TYPE_WORDS) expect(scopeAfter("type A = ", word), word).toMatch(/^(support\.type|keyword)/);
});

test("rarer forms", () => {
  expect(
    disagreements(`format 7z-x { detect "7z" at 1 } import './a' as a
      type \`a b\`<T, U>(n: int[]) = a.List<List<packed u8[2]>, (T size prefix u8)>(n)
      const N = /* { */ n as int < 2.5e-3 ? "\\"//" : x"00" // "
      struct B { a: u8 holds "b" when when repair to (to) when when }
      struct A { a: // b
        u8[
          until $it == $root(a.B).c or end] size .. hidden }`),
  ).toEqual([]);
});

test.each(["a: bytes(", "a: u8[n +", "a:", "a: List<", 'a: u8 const "open', "a: u8 if", "a: (u8"])(
  "the half-typed `%s` does not colour what follows its struct",
  (field) => {
    const { lines, open } = scopesOf(`struct A {\n  ${field}\n}\nstruct B { b: u8 }`);
    expect({ open, line: lines[3] }).toEqual({ open: 0, line: scopesOf("struct B { b: u8 }").lines[0] });
  },
);
