import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../src/syntax/tokens.ts";

const coloured = (source) =>
  tokenize(source)
    .flat()
    .flatMap(({ kind, text }) => (kind ? [`${kind} ${text}`] : []));

test("a keyword before a colon or after a dot is a name", () => {
  expect(coloured('size: u32le size $parent.size const x"ff" // why')).toEqual([
    "field size",
    "type u32le",
    "keyword size",
    "special $parent",
    "keyword const",
    'number x"ff"',
    "comment // why",
  ]);
});

test("the words of a reference and of `show` are names anywhere else", () => {
  expect(coloured("follows offset from offset + index + time show time")).toEqual([
    "keyword follows",
    "keyword offset",
    "keyword from",
    "keyword show",
    "special time",
  ]);
});

test("`to` is a keyword only after `repair`", () => {
  expect(coloured("repair to to when to")).toEqual(["keyword repair", "keyword to", "keyword when"]);
});

test("a block comment spans lines, and a string may hold what looks like one", () => {
  expect(coloured('/* a\nb */ "//" /// doc')).toEqual(["comment /* a", "comment b */", 'string "//"', "doc /// doc"]);
});

test("no character is lost or added", () => {
  const unit = fc.constantFrom(...'ab /*"\\x`$.:1\né𝒳{');
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (source) => {
      const lines = tokenize(source).map((tokens) => tokens.map(({ text }) => text).join(""));
      expect(lines.join("\n")).toBe(source);
    }),
    { seed: 9 },
  );
});
