import { expect, test } from "vitest";
import { parse } from "../src/language/index.ts";
import { readSyntax } from "../src/tooling/index.ts";

// A line with `// !` has an error, and no other has. Each text ends with one, to show that the parser gets there.
test.each([
  "struct A {\n  a: bytes(4\n  b: u8 // !\n  c u8 // !\n}",
  "struct A {\n  a: u8[\n  b: u8 // !\n  let c = // \n}  // !",
  "struct A {\n  a: u8\n\nstruct B { // !\n  b: u8\n}",
  "struct A\n  a: u8 // !\n  b: u8\n}",
  "struct A {\n  a: u8 }\n  b: u8 // !\n  c: u8\n}",
  "struct A {\n  a: switch t {\n    1 => u8\n  b: u8 // !\n  c: u8\n}",
  "struct A {\n  a: switch t\n    1 => u8 // !\n    2 => u16\n  } size 2\n  b: u8\n}",
  "struct A {\n  a: switch {\n    1 => u8 // !\n    2 => u16\n  }\n  b u8 // !\n}",
  "struct A {\n  a: u8 sise 2 // !\n    check $it > 0\n    else \"why\"\n  b u8 // !\n}",
  'struct A {\n  a: string(4, encoding: "latin1) // !\n  b: u8\n}',
  'enum E: u8 { a = 1 "label } // !',
  "struct A {\n  a: u8 const “x” // !\n  # a comment // !\n  b: u8\n}",
  "struct A {\n  on a {\n    if a > {\n      b = 1 // !\n      c = 2\n    }\n  }\n}",
  "struct A { a: List<List<u8>> sise 2 } // !",
  "struct A(n int) { // !\n  a: u8\n}\nrules A { on a {} }",
  "strcut A { a: u8 } // !\nstrcut B { b: u8 } // !",
  "struct A {}\n} // !",
])("one error for each mistake in %j", (start) => {
  const text = `${start}\nstruct Last { x u8 } // !`;
  const wanted = text.split("\n").flatMap((line, index) => (line.includes("// !") ? index + 1 : []));
  expect(readSyntax(text, "a").diagnostics.map(({ line }) => line)).toEqual(wanted);
  expect(() => parse(text)).toThrow(expect.objectContaining({ diagnostics: wanted.map((line) => expect.objectContaining({ line })) }));
});

test("a faulty statement is kept as far as it was read, and its neighbours whole", () => {
  const text = "struct A {\n  a: List<List<u8>>[\n  b: u8 show\n  c: u8\n  let d = a.\nenum E: u8 { x = , y = 2 }\nstruct B {\n  e: A";
  const { declarations } = readSyntax(text, "a").definition;
  expect(declarations.map(({ name, members }) => [name, ...members.map((each) => each.name)].join(" "))).toEqual([
    "A a b c d",
    "E x y",
    "B e",
  ]);
});

test("a text of nothing but errors ends with a bounded list", () => {
  for (const piece of ["a (\n", "struct A { x: switch {\n", "} ", "struct A { on a { if ; "]) {
    const { length } = readSyntax(piece.repeat(20_000), "a").diagnostics;
    expect(length > 0 && length <= 200).toBe(true);
  }
});
