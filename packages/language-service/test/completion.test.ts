import { vocabulary } from "@binfmt/core/tooling";
import { expect, test } from "vitest";
import { explainCodec, explainFunction, explainWord } from "../src/words/explain.ts";
import { applied, editing } from "./editor.ts";

const KNOWN = `
endian big
const LIMIT = 4
enum Color: u8 { gray = 0, rgb = 2 }
flags Mode: u8 { read = 1, write = 2 }
struct Header { width: u16; color: Color; mode: Mode }
struct List<T> { n: u8; items: T[n] }
`;

// The line is left unfinished, and the file goes on after it.
const inStruct = (line) =>
  editing(`struct File {\n  count: u8\n  header: Header\n  all: Header[2]\n  ${line}\n  last: u8\n}${KNOWN}`).labels();

test.each([
  [
    "next: ‸",
    ["u8", "u32le", "bool", "string", "switch", "packed", "Header", "Color", "List"],
    ["LIMIT", "count", "if"],
  ],
  ["next: Hea‸", ["Header"], ["count"]],
  ["next: List<‸", ["u8", "Header"], ["count"]],
  ["next: u8 ‸", [...vocabulary.clauses.filter((each) => each !== "="), "as"], ["u8", "count", "let"]],
  ["next: bytes(4) ho‸", ["holds"], []],
  ['next: bytes(4) holds "png" ‸', ["when", "holds"], []],
  ['next: bytes(4) holds "png" when ‸', ["count", "last"], []],
  ["next: u8 hidden si‸", ["size"], ["u8"]],
  ["next: u8\n    ‸", ["check", "if"], ["u8"]],
  ["‸", ["let", "pad", "align", "on"], ["check", "u8", "struct"]],
  [
    "next: bytes(‸",
    ["count", "header", "LIMIT", "prefix", "until", "min", "$remaining"],
    ["last", "next", "$it", "old"],
  ],
  ["next: bytes(co‸)", ["count"], ["last"]],
  ["next: u8[count ? ‸", ["count"], ["last"]],
  ["next: u8 = ‸", ["count", "last", "crc32"], ["$it"]],
  ["next: u8 check $‸", ["$it", "last"], []],
  ["next: u8 at ‸ lazy", ["count"], []],
  ["next: u8 if header.color == ‸", ["Color.gray", "Color.rgb", "count"], []],
  ["next: bytes(sizeof(‸", ["Header", "count"], []],
  ["let later: ‸", ["int", "space", "Header"], ["u8"]],
  ["endian ‸", ["little", "big", "count"], []],
  ["on count { for each in all { let one = each\n    count = ‸", ["one", "each", "last", "old", "nothing"], []],
  ["on count { ‸", ["let", "for", "refuse", "count"], []],
  ["next: switch count { 1 => ‸", ["u8", "Header"], ["count"]],
  ["next: Header size 4 via ‸", ["zlib", "xor"], ["count"]],
  ['next: string(4, encoding: "‸', ["utf-16le", "cp437"], ["count"]],
])("%j offers %j", (line, wanted, unwanted) => {
  const labels = inStruct(line);
  expect(labels).toEqual(expect.arrayContaining(wanted));
  expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
  expect(new Set(labels).size).toBe(labels.length);
});

const HEADER = ["width", "color", "mode", "$parent"];

test.each([
  ["next: bytes(header.‸", HEADER],
  ["next: bytes(all[0].w‸)", HEADER],
  ["next: bytes(all.‸", ["length"]],
  ["next: u8 if header.mode.‸", ["read", "write", "unknownBits"]],
  ["next: u8 if header.color == Color.‸", ["gray", "rgb"]],
  ['next: u8 if header.color == "‸"', ["gray", "rgb"]],
  ["next: switch header.color { ‸", ["gray", "rgb", "_"]],
  ["next: switch header.color {\n    gray => u8\n    r‸\n  }", ["gray", "rgb", "_"]],
  ["next: Header[until $it.‸", HEADER],
  ["let wide = find(filter(all, true), $it.‸", HEADER],
  ["list: List<Header>; let first = list.items[0].‸", HEADER],
  ["next: u8 as ‸", ["Color", "Mode"]],
  ["next: string(4, ‸", ["encoding", "pad"]],
  ["next: u8 follows ‸", ["offset", "index"]],
  ["bitorder ‸", ["msb", "lsb"]],
  ["on count { header = { ‸", ["width", "color", "mode"]],
  ["on count { all = all + [{ width: 1, ‸ }] }", ["width", "color", "mode"]],
  ["// a comment ‸", []],
  ["/* a comment\n ‸ */", []],
  ['next: u8 check true else "why ‸', []],
  ["next: bytes(1‸", []],
])("%j offers exactly %j", (line, wanted) => expect(inStruct(line)).toEqual(wanted));

test("a struct sees its parents and the root; an alias, the structs that use it", () => {
  const outer = "struct File { version: u8; entry: Entry }\n";
  expect(editing(`${outer}struct Entry { data: bytes($parent.‸`).labels()).toEqual(["version", "entry", "$parent"]);
  expect(editing(`${outer}struct Entry { data: bytes($root.‸`).labels()).toContain("version");
  expect(editing(`${outer}type Entry = uint(‸`).labels()).toContain("version");
  expect(editing(`${outer}rules File { on ‸`).labels()).toContain("version");
});

test("between declarations, and in `format`", () => {
  expect(editing("‸").labels()).toEqual(expect.arrayContaining(["struct", "enum", "import", "endian"]));
  expect(editing("struct A { a: u8 }\nst‸\nstruct B {}").labels()).toContain("struct");
  expect(editing("struct ‸").labels()).toEqual([]);
  expect(editing("format a {\n  ‸\n}").labels()).toEqual([
    "version",
    "license",
    "extensions",
    "mime",
    "detect",
    "scan",
  ]);
  expect(editing("format a { scan ‸ }\nstruct A {}\nenum E: u8 {}").labels()).toEqual(["A"]);
});

test("what an import brings", () => {
  const labels = (line) => editing({ main: `import "./lib" as lib\nstruct A { ${line}`, lib: KNOWN }).labels();
  expect(labels("a: lib.‸")).toEqual(["Color", "Mode", "Header", "List"]);
  expect(labels("a: lib; b: bytes(a.‸")).toEqual(HEADER);
  expect(labels("a: lib.Color; b: u8 if a == ‸")).toContain("lib.Color.rgb");
  expect(labels("a: bytes(lib.‸")).toContain("LIMIT");
  expect(editing('import "‸', { importable: () => ["png"] }).labels()).toEqual(["png"]);
});

test("a completion replaces the whole word, and quotes a name that needs it", () => {
  const { service, files, position } = editing("struct A { /* 😀 */ `a-b`: u8; c: bytes(a‸x) }");
  const { range, items } = service.completions("main", position);
  const newText = items.find(({ label }) => label === "a-b").text;
  expect(applied(files.main, [{ range, newText }])).toBe("struct A { /* 😀 */ `a-b`: u8; c: bytes(`a-b`) }");
});

test("every word of the language is explained", () => {
  const { functions, ruleFunctions, codecs, contexts, clauses, statements, types } = vocabulary;
  expect([...functions, ...ruleFunctions].filter((name) => !explainFunction(name))).toEqual([]);
  expect(codecs.filter((name) => !explainCodec(name))).toEqual([]);
  expect([...contexts, ...clauses, ...statements, ...types].filter((name) => !explainWord(name))).toEqual(["="]);
});
