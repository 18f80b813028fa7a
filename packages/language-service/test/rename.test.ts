import { expect, test } from "vitest";
import { RenameError } from "../src/index.ts";
import { editing } from "./editor.ts";

// `§` stands wherever the name must change, and `old` wherever it must not.
test.each([
  "struct A { ‸§: u8; b: bytes(§); c: B } // old\nstruct B { old: u8; d: bytes(old + $parent.§ + $root.§) }",
  "struct A { a: ‸§; b: §[2]; let c = sizeof(§) + (a as §).x }\nrules § { on x {} }\nstruct § { x: u8; let y = $root(§).x }",
  'enum E: u8 { ‸§ = 1, b = 2 }\nenum F: u8 { old = 1 }\nstruct A { e: E default "§"; s: string(3) const "old"; x: switch e { §, E.§ => u8; "§" => u8 } if e == "§" }',
  "flags F: u8 { ‸§ = 1 }\nstruct A { f: F; a: u8 if f.§ && F.§; on a { f = { §: true } } }",
  "format f { scan § }\nstruct A { a: § }\nstruct ‸§ { x: u8 }",
  "const ‸§ = 2\nstruct A { a: bytes(§); b: B }\nstruct B { old: u8; c: bytes(old) }",
  "struct A { l: L<u8> }\nstruct L<‸§> { a: §; b: §[sizeof(§)] }\nstruct old {}",
  "struct A { b: B(1) }\nstruct B(‸§: int) { a: bytes(§) }",
  "struct A { old: u8; b: Many(old) }\ntype Many(‸§: int) = u8[§]",
  "struct A { ‸§: u8; w: Wide; b: B; c: C }\nstruct B { §: u8; w: Wide }\nstruct C { old: u8 }\ntype Wide = uintle(§)",
  "struct A { t: u8; v: switch t { 0 => B; _ => C }; w: bytes(v.§) }\nstruct B { ‸§: u8 }\nstruct C { §: u8 }",
  "struct A { b: L<B>; c: L<C>; let x = b.items[0].§ + c.items[0].old }\nstruct L<T> { items: T[1] }\nstruct B { ‸§: u8 }\nstruct C { old: u8 }",
  "struct A { b: L<B> }\nstruct L<T> { ‸§: u8; items: T[1] }\nstruct B { x: bytes($parent.§) }",
  "struct A { o: oneof { ‸§: u8; b: u8 }; c: u8 if has(o.§) }",
  "const WIDE = $it.§ > 1\nstruct A { all: B[2]; let n = count(all, WIDE) }\nstruct B { ‸§: u8 }",
  "struct A { n: B reads $it.§ writes { §: $it } }\nstruct B { ‸§: u8 }",
  "struct A { a: u8; all: B[2]; on a { let one = { §: 1 }; let other = { old: 2 }; all = map(all, { §: other.old }) + [one] } }\nstruct B { ‸§: u8 }",
  "struct A { b: B; c: C; on b { c = b } }\nstruct B { ‸§: u8 }\nstruct C { §: u8 }",
  'enum E: u8 { ‸§ = 1 }\nstruct A { a: u8; b: B; on a { let r = { e: "§" }; b = r } }\nstruct B { e: E }',
  "struct A { old: u8; b: u8; on b { b = old; let ‸§ = old + 1; b = § }; on old { b = old } }",
  "\ufeffstruct A { /* 😀 */ ‸§: u8; b: bytes(§)\r\n  c: bytes(§) }\r\n",
])("%s", (marked) => {
  const before = editing(marked.replaceAll("§", "old"));
  expect(before.problems()).toEqual([]);
  expect(before.renamed("fresh")).toBe(marked.replace("‸", "").replaceAll("§", "fresh"));
});

test("keywords of the same spelling stay, and a name that is no identifier gets backticks", () => {
  expect(editing("struct A { ‸size: u8; b: u8 size size }").renamed("a-b")).toBe(
    "struct A { `a-b`: u8; b: u8 size `a-b` }",
  );
});

test("every file that imports the name is changed", () => {
  const files = (name, as) => ({
    lib: `struct ${name} { x: u8 }`,
    one: `import "./lib"\nstruct One { a: ${name.replace("‸", "")} }`,
    two: `import "./one" as ${as}\nstruct Two { a: ${as}.${name.replace("‸", "")}; b: Item }\nstruct Item {}`,
  });
  expect(editing(files("‸Item", "one")).renamed("Entry")).toEqual(files("Entry", "one"));
  const { two, ...rest } = files("Item", "one");
  expect(editing({ ...rest, two: two.replace("as ", "as ‸") }).renamed("first")).toEqual(files("Item", "first"));
});

test.each([
  ["struct A { ‸a: u8; b: u8 }", "b", "there is a `b` already, at main:1"],
  ["struct ‸A { a: u8 }\nconst B = 1", "B", "there is a `B` already, at main:2"],
  ["struct A {}\nstruct L<T> { ‸a: T; b: T }", "b", "there is a `b` already"],
  ["const N = 1\nstruct A { ‸a: u8\n b: bytes(N) }", "N", "the `N` at main:3 would then mean something else"],
  ["const ‸N = 1\nstruct A { a: u8; b: bytes(N) }", "a", "would then mean something else"],
  ["enum E: u8 { x = 1 }\nstruct A { ‸a: u8; e: E; b: switch e { x => u8 } }", "x", "would then mean something else"],
  ["struct A { a: u8; b: u8; on a { let ‸v = 1; a = b + v } }", "b", "would then mean something else"],
  [
    "struct A { t: u8; v: switch t { 0 => B; _ => C }; w: bytes(v.n) }\nstruct B { n: u8 }\nstruct C { ‸m: u8 }",
    "n",
    "the `n` at main:1 would then mean something else",
  ],
  ["struct A { v: oneof { _: B; _: C } }\nstruct B { ‸m: u8 }\nstruct C { n: u8 }", "n", "tells the two apart by name"],
  ["struct A { b: B; c: C; on b { c = b } }\nstruct B { ‸m: u8 }\nstruct C { n: u8 }", "n", "something else"],
  ["struct A { ‸a: u8; b: bytes(a) }", "prefix", "would be read as a keyword"],
  ["struct A { ‸a: u8; b: u8 if a }", "true", "would be read as a keyword"],
  ["struct A { b: B; c: C(b) }\nstruct ‸B {}\nstruct C(b: B) {}", "any", "would then mean something else"],
  ["struct ‸A {}", "u8", "`u8` is a built-in type"],
  ["struct A { ‸a: u8 }", "_", "cannot be a name"],
  ["struct A { ‸a: u8 }", " ", "cannot be a name"],
  ["flags F: u8 { ‸a = 1 }\nstruct A { f: F }", "unknownBits", "would cause an error"],
  ["struct A { ‸a: u8\n b: bytes(1 2 a) }", "c", "the error at main:2 may hide a use of it"],
  [
    "struct A { b: B; c: Missing; d: bytes(c.n) }\nstruct B { ‸n: u8 }",
    "m",
    "it is not known what the `n` at main:1 means",
  ],
  ["enum E: u8 { ‸a = 1 }\nstruct A { e: E; let s = str(e) }", "b", "may use the names of `E` as text"],
  ['const N = "a"\nenum E: u8 { ‸a = 1 }\nstruct A { e: E check $it == N }', "b", "may use the names of `E` as text"],
  [
    "struct A { t: u8; v: switch t { 0 => B; _ => bytes(1) }; on t { t = v.length } }\nstruct B { ‸length: u8 }",
    "n",
    "also means something that cannot be renamed",
  ],
  ["enum E: u8 { ‸a = 1 }\nstruct A { e: E; b: B(e) }\nstruct B(p: any) { let s = str(p) }", "b", "as text"],
  ["struct A { a: ‸u8 }", "b", "nothing here"],
])("%j to %j is refused: %s", (text, newName, reason) => {
  const rename = () => editing(text).renamed(newName);
  expect(rename).toThrow(RenameError);
  expect(rename).toThrow(reason);
});

test("a published format is left alone, and so is a name whose users cannot all be read", () => {
  const files = { main: 'import "lib" as lib\nstruct A { a: lib.‸Item }', lib: "struct Item {}" };
  expect(() => editing(files, { isReadOnly: (file) => file === "lib" }).renamed("B")).toThrow("a published format");
  expect(() => editing({ ...files, other: 'import "lib"\nstruct {' }).renamed("B")).toThrow("the error at other:2");
  const unlisted = () => {
    throw new Error("too many folders");
  };
  expect(() => editing(files, { files: unlisted }).renamed("B")).toThrow("too many folders");
  expect(editing({ ...files, unrelated: "struct {" }).renamed("B").lib).toBe("struct B {}");
});
