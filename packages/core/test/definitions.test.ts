import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { check, layout, parse, print } from "../src/language/index.ts";
import { EVERY_FEATURE, withoutLocations } from "./every-feature.ts";
import { hex, refusal } from "./helpers.ts";
import { definitionsWithValues } from "./random/definitions.ts";

const modelOf = (source) => withoutLocations(parse(source));

function diagnosticsOf(source) {
  try {
    return check(parse(source));
  } catch (error) {
    return error.diagnostics;
  }
}

describe("parsing what was printed gives the same model", () => {
  const formats = new URL("../../formats/", import.meta.url);
  const sourceOf = (name) => readFileSync(new URL(`${name}/${name}.binfmt`, formats));
  const readImport = (wanted) => ({ file: wanted, source: sourceOf(wanted.split("@")[0]) });
  const holdsFor = (source) => {
    const model = parse(source, { readImport });
    expect(modelOf(print(model))).toEqual(withoutLocations(model));
  };

  test.each(EVERY_FEATURE)("$name", ({ source }) => holdsFor(source));

  test.each(readdirSync(formats))("%s", (name) => holdsFor(sourceOf(name)));

  test("random definitions", { timeout: 120_000 }, () => {
    fc.assert(
      fc.property(definitionsWithValues, ({ source }) => void holdsFor(source)),
      { seed: 1 },
    );
  });

  test("random expressions", () => {
    const operators = "+ - * / % ** << >> >>> & | ^ == != < <= > >= && || ??".split(" ");
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 5 },
        fc.constantFrom("a", "prefix", "before", "`a b`", "1", "0x1f", "1.5", "1e30", '"\\n\\udc80"', 'x"00"', "$it"),
        fc
          .tuple(tie("expression"), fc.constantFrom(...operators), tie("expression"))
          .map((parts) => `(${parts.join(" ")})`),
        fc
          .tuple(fc.constantFrom("-@", "!@", "@.b", "@[@]", "f(@)", "[@]", "@ as T[]", "@ ? @ : @"), tie("expression"))
          .map(([form, inner]) => `(${form.replaceAll("@", () => inner)})`),
      ),
    }));
    fc.assert(
      fc.property(
        expression,
        (text) => void holdsFor(`struct A { a: bytes((${text})); b: bytes(before (${text}) or end) = ${text} }`),
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});

test("text as people save it gives the same model", () => {
  const source = "/// É.\nendian big\n/// A.\nstruct A {\n  /// B.\n  b: u16\n}\n";
  const windows = `\ufeff${source.replaceAll("\n", "\r\n").replaceAll("  ", "\t").trimEnd()}`;
  const utf16 = Buffer.from(windows, "utf16le");
  for (const saved of [windows, Buffer.from(windows), utf16, utf16.subarray(2), Buffer.from(utf16).swap16()]) {
    expect(modelOf(saved)).toEqual(modelOf(source));
  }
  expect(() => parse(Buffer.from("struct A {}\n// \xe9", "latin1"))).toThrow(
    refusal("DefinitionError", { line: 2, column: 4 }),
  );
});

test("all of a file's errors are reported at once", () => {
  const places = (source) => diagnosticsOf(source).map(({ line, code }) => `${line} ${code}`);
  expect(places("struct A {\n a u8\n b: u8 sise 2\n c: u8\n}\nstrcut B {}")).toEqual([
    "2 syntax",
    "3 syntax",
    "6 syntax",
  ]);
  expect(places("struct A {\n a: u16\n a: Thing\n c: bytes(d)\n e: bytes(1.5)\n}")).toEqual([
    "2 no-byte-order",
    "3 duplicate-name",
    "3 unknown-name",
    "4 unknown-name",
    "5 wrong-type",
  ]);
});

test.each([
  ["struct A { a: u8 cnost 1 }", "Did you mean `const`?"],
  ["struct A { a: strnigz }", "Did you mean `stringz`?"],
  ["struct A { n: u8; b: B }\nstruct B { a: bytes(n) }", "Did you mean `$parent.n`?"],
  ['struct A { a: stringz(encoding: "utf-61le") }', "Did you mean `utf-16le`?"],
  ["struct A { e: E check $it == E.rde }\nenum E: u8 { red = 1 }", "Did you mean `red`?"],
  ["struct A { a: bytes(n); n: u8 }", "`n` is read later"],
  ["struct A { a: u8 const 256 }", "256 does not fit `a`"],
  ["struct A { a: T }\ntype T = T[2]", "contains itself"],
  ["struct A { a: B(1) }\nstruct B {}", "takes no arguments"],
  ["struct A { a: bits(1); bitorder lsb; b: bits(1) }", "bit order changes within a byte"],
  ['import "other"', "Cannot import"],
  ["", "has no struct"],
])("%j says %s", (source, message) => {
  expect(() => compile(source)).toThrow(message);
});

test("`layout` places the fields that have a fixed place", () => {
  const [{ fields }] = layout(parse("struct A { a: bits(3); b: u8; let c = 1; d: stringz; e: u8 }"));
  expect(fields.map(({ name, bitOffset, bitLength }) => [name, bitOffset, bitLength])).toEqual([
    ["a", 0, 3],
    ["b", 8, 8],
    ["d", 16, undefined],
    ["e", undefined, 8],
  ]);
});

describe("reader rules", () => {
  const RULES = `MAIN {  \n  READ head\n  GOTO head.next\n  read tail\n  read tail\n}\n
reader head where \n | magic: 2 as str  # two letters\n | unused: 58\n | unused: 1 as bin\n | next: 1 as int\nend\n
reader tail where\n | kind: 1 as Kind\n | wide: 2 as Kind\n | mode: 1 as Mode\nend\n
map Kind where\n | 1 > "one"\n | 2 > 20\n | 0x100 > "wide"\nend\nbitflag Mode where\n | 0x1 > 32BIT\n | 0x2 > B\nend`;
  const bytes = hex(`4d00 ${"00".repeat(57)}01 05 3f 00 01 0001 01 02 0300 02`);
  const value = {
    head: { magic: "M", unused: 2n ** 456n, unused_2: 5, next: 63 },
    tail: { kind: "one", wide: "wide", mode: { "32BIT": true, B: false } },
    tail_2: { kind: 20, wide: { unmapped: 3 }, mode: { "32BIT": false, B: true } },
  };

  test("read and write as they are, and after conversion", () => {
    for (const compiled of [compile(RULES), compile(print(parse(RULES)))]) {
      expect(compiled.decode(bytes)).toEqual(value);
      expect(compiled.encode(compiled.fromJson(compiled.toJson(value)))).toEqual(bytes);
    }
  });

  test("have errors that point into the rules", () => {
    expect(() => compile(RULES.replace("as Mode", "as Mdoe"))).toThrow(
      /^18:15: There is no map or bitflag `Mdoe`. Did you mean `Mode`/,
    );
    expect(() => compile(RULES.replace("head.next", "head.nxet"))).toThrow(/^3:13: .*Did you mean `next`/);
  });
});
