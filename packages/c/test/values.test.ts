import { compile } from "@binfmt/core";
import { parse, print } from "@binfmt/core/language";
import { expect, test } from "vitest";
import { importHeader, parseHeader } from "../src/index.ts";

const bytes = (digits) => Uint8Array.from(Buffer.from(digits.replaceAll(" ", ""), "hex"));
/** Through the printed form, as `convert` gives it. */
const formatOf = (source, options) => compile(parse(print(importHeader(source, options))));
const throughJson = (format, input) =>
  format.encode(format.fromJson(JSON.parse(JSON.stringify(format.toJson(format.decode(input))))), { check: true });
const set = (format, input, changes) => format.edit(input, (draft) => void Object.assign(draft, changes));

test("text may fill its array, and what follows its zero is kept", () => {
  const format = formatOf("struct s { char full[3], stale[6]; };");
  const input = bytes("616263 6100eeeeeeee");
  expect(format.decode(input)).toMatchObject({ full: "abc", stale: "a" });
  expect(throughJson(format, input)).toEqual(input);
  expect(set(format, input, { full: "x" })).toEqual(bytes("780000 6100eeeeeeee"));
  expect(set(format, input, { stale: "xyz" })).toEqual(bytes("616263 78797a00eeee"));
  expect(set(format, input, { stale: "uvwxyz" })).toEqual(bytes("616263 75767778797a"));
  expect(() => set(format, input, { full: "abcd" })).toThrow(/^full: /);
  expect(() => set(format, input, { full: "éé" })).toThrow(/^full: /);
});

test("wide text follows the ABI", () => {
  const source = "struct s { wchar_t name[2]; };";
  expect(formatOf(source, { abi: "windows" }).encode({ name: "é" })).toEqual(bytes("e900 0000"));
  expect(formatOf(source, { abi: "armeb" }).encode({ name: "é" })).toEqual(bytes("000000e9 00000000"));
});

test("a value that does not fit is refused", () => {
  const format = formatOf("enum e { A, B = 9 }; struct s { int a : 3; enum e b : 2; char c; };");
  for (const changes of [{ a: 4 }, { a: -5 }, { b: "B" }, { c: 128 }])
    expect(() => set(format, bytes("00000000"), changes)).toThrow(/out of range/);
});

test.each([
  ["union u { unsigned raw; struct { unsigned a : 3, : 3, b : 9; } bits; };", "ffffffff"],
  ["union u { int n; _Bool b; char s[4]; float f; };", "0600c0ff"],
  ["union u { short n; int low : 3; };", "ffff0000"],
])("all members of %s write back", (source, digits) => {
  expect(throughJson(formatOf(source), bytes(digits))).toEqual(bytes(digits));
});

test("a union is written from any member, and an edit keeps its padding", () => {
  const format = formatOf("union u { char s[5]; short n; };");
  expect(format.encode({ n: 1 })).toEqual(bytes("010000000000"));
  expect(set(format, bytes("6162636465ee"), { s: "vwxyz" })).toEqual(bytes("767778797aee"));
  expect(() => format.encode({ s: "ab", n: 1 })).toThrow(/would read back/);
});

test.each([
  ["struct s { int a; char b; short d[]; };", "01000000 0200 0300 0400", { d: [3, 4] }],
  ["struct s { char a; char d[]; };", "01 6869", { d: "hi" }],
  ["struct s { char a; unsigned char d[0]; };", "01 0203", { d: bytes("0203") }],
  ["struct s { char n; short d[] __attribute__((counted_by(n))); };", "0100 0200 0300", { d: [2] }],
  ["struct s { int a; short b; short d[][2]; };", "00000000 0000 01000200 0000", { d: [[1, 2]] }],
  ["struct t { short n; char d[]; }; struct s { struct t a, b; };", "0100 0200 68", { a: { n: 1 }, b: { d: "h" } }],
  ["struct s { char a; int mark[0]; char b; };", "01000000 02000000", { a: 1, b: 2 }],
])("the flexible array of %s", (source, digits, value) => {
  expect(formatOf(source).decode(bytes(digits))).toMatchObject(value);
});

test("long double shows infinity and NaN, and its nearest value cannot be set", () => {
  const format = formatOf("struct s { long double a, b; };", { abi: "i386" });
  const input = bytes("0000000000000080 ffff 0000 00000000000000c0 ff7f 0000");
  expect(format.decode(input)).toMatchObject({ a: { value: -Infinity }, b: { value: Number.NaN } });
  expect(() => format.edit(input, (draft) => void Object.assign(draft.a, { value: 1 }))).toThrow(/value/);
});

test("Linux's types of a fixed byte order have it", () => {
  const format = formatOf("#include <linux/types.h>\nstruct s { __be16 a; __le16 b; __u16 c; };");
  expect(format.encode({ a: 1, b: 1, c: 1 })).toEqual(bytes("0001 0100 0100"));
});

test("names that the language has other uses for", () => {
  const source = `typedef short u8; typedef int bool; struct string { char type, _, a$b, a_b, __proto__; };
    typedef struct { char pad; } a; struct a { u8 size; }; struct s { struct string if_; a x; struct a y; bool z; };`;
  expect(formatOf(source).decode(bytes("0102030405 06 0700 08000000"))).toEqual({
    if_: { type: 1, __: 2, a_b_: 3, a_b: 4, __proto___: 5 },
    x: { pad: 6 },
    y: { size: 7 },
    z: 8,
  });
});

test("a type is named as C names it, or as an array of that", () => {
  const header = parseHeader(
    "struct a { char n; }; typedef struct { short n; } a; typedef char pair[2]; enum e { X };",
  );
  const read = (type) => compile(header.definition(type)).decode(bytes("41000000"));
  expect(header.types).toEqual(["struct a", "a"]);
  expect(["struct a[3]", "a[]", "pair", "e"].map(read)).toEqual([
    [{ n: 65 }, { n: 0 }, { n: 0 }],
    [{ n: 65 }, { n: 0 }],
    "A",
    65,
  ]);
});

test("includes are looked for beside their file, then in the include path", () => {
  const files = {
    "src/sub/a.h": '#pragma once\n#include "b.h"\nstruct a { b n; };',
    "src/sub/b.h": "#include <c.h>\ntypedef c b;",
    "one/c.h": "#include_next <c.h>",
    "two/c.h": "typedef WIDTH c;",
  };
  const source =
    '#include "sub/a.h"\n#include "./sub/a.h"\n#include <stdio.h>\n#include <pshpack1.h>\nstruct s { char x; struct a y; };\n#include <poppack.h>';
  const options = {
    file: "src/main.h",
    includePath: ["one", "two"],
    readFile: (path) => files[path],
    defines: { WIDTH: "short" },
  };
  expect(formatOf(source, options).encode({ x: 1, y: { n: 2 } })).toEqual(bytes("01 0200"));
});

test("Microsoft's extensions", () => {
  const source = `#include <windows.h>
    #define N 2
    __pragma(pack(push, N)) struct a { BYTE x; DWORD y; }; __pragma(pack(pop))
    __declspec(align(16)) struct s { struct a; unsigned __int64 z; };`;
  expect(formatOf(source, { abi: "windows" }).encode({ x: 1, y: 2, z: 3n })).toEqual(
    bytes("0100 02000000 0000 0300000000000000"),
  );
});

test("a header may be saved in any common way", () => {
  const source = "/* caf\u00e9 */\r\n#define N \\\r\n 2\r\nstruct s { char a[N]; };\r\n";
  for (const saved of [Buffer.from(source, "latin1"), Buffer.from(`\ufeff${source}`, "utf16le"), `\ufeff${source}`])
    expect(formatOf(saved).decode(bytes("6162"))).toEqual({ a: "ab" });
});
