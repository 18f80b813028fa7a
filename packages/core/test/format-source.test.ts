// The expected layouts follow docs/formatting.md.
import { expect, test } from "vitest";
import { formatSource } from "../src/language/index.ts";

const lines = (...parts) => `${parts.join("\n")}\n`;
const inStruct = (field) => `struct A { ${field} }\n`;

test.each([
  ["a :u8 [ n*2 ]  if!( b&&c )", "a: u8[n * 2] if !(b && c)"],
  ["a:u8 ;b:u8 ,c:u8", "a: u8; b: u8, c: u8"],
  ["a:u8 at(n)=size (n)", "a: u8 at (n) = size(n)"],
  ["a:i8 default- 1 check size- 1>- - b", "a: i8 default -1 check size - 1 > --b"],
  ["a:u8[2] default[ 1,2 ] check default [0]", "a: u8[2] default [1, 2] check default[0]"],
  ["a:L < L < u8 > > if a<b>>c", "a: L<L<u8>> if a < b >> c"],
  ["a:L<L<u8>>=b", "a: L<L<u8>> = b"],
  ["a:L<switch a>b{_=>u8}>(1)", "a: L<switch a > b { _ => u8 }>(1)"],
  ["let a:int[ ]=b?{c:d?1:2}:{ }", "let a: int[] = b ? { c: d ? 1 : 2 } : {}"],
  ["a:bytes( .. )size..hidden", "a: bytes(..) size .. hidden"],
  ["a:i8 within - 2 .. - 1", "a: i8 within -2..-1"],
  ["a:switch(b){1 .. 2,E . c=>(u8 size 2)[1]}", "a: switch (b) { 1..2, E.c => (u8 size 2)[1] }"],
  ['a:bytes(1)holds"b"when(c)repair to-1', 'a: bytes(1) holds "b" when (c) repair to -1'],
  ["a:packed(u8)[2]", "a: packed (u8)[2]"],
  ['`a  b`:string( 2,pad:0X20 )const"{  //\\" "', '`a  b`: string(2, pad: 0X20) const "{  //\\" "'],
  ['a:bytes(2)const x"0D  0a"', 'a: bytes(2) const x"0D  0a"'],
  ["a:u8[/*n*/2/*m*/]/*o*/;", "a: u8[/*n*/ 2 /*m*/] /*o*/;"],
])("spaces %s", (given, expected) => {
  expect(formatSource(inStruct(given))).toBe(inStruct(expected));
});

test.each([
  ["nothing", " \n\n", ""],
  ["a comment alone", "\n  // a  ", "// a\n"],
  ["a name of several tokens", "format   save-game.v2{}", "format save-game.v2 {}\n"],
  ["imports, unread", 'import"./none"as n', 'import "./none" as n\n'],
  [
    "the braces of a tall block",
    "struct A\n{ a: u8\n\tb: u8 }\nstruct B {\n\n}",
    lines("struct A {", "  a: u8", "  b: u8", "}", "struct B {}"),
  ],
  [
    "empty lines",
    "\n\nstruct A {\n\na: u8\n\n\n\nb: u8\n\n} // end\n/// B.\nstruct B {\nc: u8\n}\nendian big\n\n\n",
    lines("struct A {", "  a: u8", "", "  b: u8", "} // end", "", "/// B.", "struct B {", "  c: u8", "}", "endian big"),
  ],
  [
    "continued lines",
    'struct A {\na: u8 if b\n|| c\n&& d\n|| f(e,\ng)\ncheck h\nelse "no"\nb: u8[\n1\n]\n}',
    lines(
      "struct A {",
      "  a: u8 if b",
      "    || c",
      "      && d",
      "    || f(e,",
      "      g)",
      "    check h",
      '      else "no"',
      "  b: u8[",
      "    1",
      "  ]",
      "}",
    ),
  ],
  [
    "a negative case, which continues nothing",
    "type A = switch a {\n1 => u8 size ..\n- 1 => u8\n}",
    lines("type A = switch a {", "  1 => u8 size ..", "  -1 => u8", "}"),
  ],
  [
    "rules",
    "rules A {\non a {\nif a\n&& b {\nc = {\nd: 1\n}\n}\nelse if c { d = 1 }\nelse { d = 2 }\n}\n}\nstruct A {}",
    lines(
      "rules A {",
      "  on a {",
      "    if a",
      "      && b {",
      "      c = {",
      "        d: 1",
      "      }",
      "    } else if c { d = 1 }",
      "    else { d = 2 }",
      "  }",
      "}",
      "struct A {}",
    ),
  ],
  [
    "comments",
    "struct A {// a\nb: u8// b\nlong: u16      // c\n/*\n* d\n*/\n/* e\n     f */\n// g\n}",
    lines(
      "struct A { // a",
      "  b: u8     // b",
      "  long: u16 // c",
      "  /*",
      "   * d",
      "   */",
      "  /* e",
      "     f */",
      "  // g",
      "}",
    ),
  ],
  ["a brace after a comment", "struct A // a\n{\nb: u8 }", lines("struct A // a", "{", "  b: u8", "}")],
  ["a byte-order mark and CRLF", "\ufeffstruct A {\r\na:u8\n}", "\ufeffstruct A {\r\n  a: u8\r\n}\r\n"],
])("lays out %s", (_, given, expected) => {
  expect(formatSource(given)).toBe(expected);
  expect(formatSource(expected)).toBe(expected);
});

test.each([
  ["struct A {\n  a: u8 u8\n}", { code: "syntax", line: 2, column: 9 }],
  ["struct A {} /* open", { code: "syntax", line: 1, column: 13 }],
  ["reader a where\n  b: 1", { message: expect.stringContaining("reader rules") }],
  [`const A = ${"(".repeat(5000)}`, { code: "limit" }],
  [" ".repeat(2 ** 21 + 1), { code: "limit" }],
])("refuses text %#", (text, about) => {
  expect(() => formatSource(text)).toThrow(
    expect.objectContaining({
      name: "DefinitionError",
      diagnostics: expect.arrayContaining([expect.objectContaining(about)]),
    }),
  );
});
