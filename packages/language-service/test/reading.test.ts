import { describe, expect, test } from "vitest";
import { applied, editing } from "./editor.ts";

describe("problems", () => {
  test("each is marked at its token, in UTF-16 units, whatever the line ends and mark", () => {
    for (const [mark, end] of [
      ["", "\n"],
      ["\ufeff", "\r\n"],
      ["", "\r"],
    ]) {
      const text = `${mark}struct A { /* 😀 */ a: Thing${end}  count: u8; b: bytes(cuont)${end}}`;
      expect(editing(text).problems()).toEqual([
        ["main:1 Thing", expect.stringContaining("There is no type `Thing`")],
        ["main:2 cuont", expect.stringContaining("Did you mean `count`?")],
      ]);
    }
  });

  test("one in an import is shown at the import, and goes when that file is mended", () => {
    const { problems, files, service } = editing({
      main: 'import "./a"\nstruct M { b: B }',
      a: 'import "./b"',
      b: "\nstruct B { x u8 }",
    });
    expect(problems()).toEqual([['main:1 import "./a"', expect.stringMatching(/^In b:2: Expected a field/)]]);
    expect(service.problems("main")[0].cause).toMatchObject({
      file: "b",
      range: { start: { line: 1, character: 11 } },
    });
    files.b = "struct B { x: u8 }";
    expect(problems()).toEqual([]);
    delete files.b;
    expect(problems()[0][1]).toBe('In a:1: Cannot import "./b": there is no such file');
  });

  test("imports in a circle, reader rules and texts beyond the limits get an answer", () => {
    const circle = editing({
      main: 'import "./a" as a\nstruct M { x: ‸a }',
      a: 'import "./main" as m\nstruct A { x: m }',
    });
    expect(circle.problems()[0][1]).toContain("cannot import this file in turn");
    expect(circle.definitions()).toEqual(["a:2 A"]);
    expect(editing("reader Pair where\n  | first: 2\nend\nmain {\n  read Pair\n}\n").problems()).toEqual([]);
    const deep = editing(`struct A { a: bytes(${"(".repeat(500)}‸`);
    expect(deep.problems()[0][1]).toContain("nests too deeply");
    expect(deep.labels()).toEqual([]);
  });
});

describe("hover", () => {
  const text = `endian little
/// A C structure.
struct Event { natural; kind: u8; value: u32; done: bool }
struct Packet {
  /// Which layout follows.
  version: bits(3)
  small: bits(5)
  event: Event
  id: Id
  extra: u16 if version > 1   // seldom
  data: bytes(small)
  target: u32 at 4
  let double = version * 2
}
type Id = u8[6]
enum Kind: u16 { a = 1 "First" }`;
  const at = (word, source = text) => editing(source.replace(word, `‸${word}`)).hover();

  // The C structure's figures are gcc's for x86-64.
  test.each([
    ["value:", "value: u32", "4 bytes, at offset 4 in Event"],
    ["Event {", "struct Event", "12 bytes"],
    ["small:", "small: bits(5)", "5 bits, at offset 0, bit 3 in Packet"],
    ["id:", "id: Id", "6 bytes, at offset 13 (0xd) in Packet"],
    ["extra", "extra: u16 if version > 1", "2 bytes if present, at offset 19 (0x13) in Packet"],
    ["data", "data: bytes(small)", "Variable size, at an offset that varies in Packet"],
    ["target", "target: u32 at 4", "Takes no room in Packet"],
    ["Packet", "struct Packet", "Variable size"],
    ["double", "let double = version * 2", undefined],
    ["Id =", "type Id = u8[6]", "6 bytes"],
    ["Kind", "enum Kind: u16", "2 bytes"],
    ["a = 1", 'a = 1 "First"', undefined],
    ["u16", "u16", "2 bytes"],
  ])("%s", (word, code, layout) => {
    const hover = at(word);
    expect([hover.code, hover.layout]).toEqual([code, layout]);
  });

  test("docs come from the declaration, the field's type, or the manual", () => {
    expect(at("version >").doc).toBe("Which layout follows.");
    expect(at("event:").doc).toBe("A C structure.");
    expect(at("natural").doc).toContain("as a C compiler");
    expect(editing("struct A { a: u8 = ‸crc32(raw(a)) }").hover().code).toBe("crc32(bytes)");
    expect(at("seldom")).toBeUndefined();
  });

  test("a syntax error leaves the offsets before it, and makes no claim about those after", () => {
    const broken = text.replace("event: Event", "event: Event[");
    expect(at("small:", broken).layout).toBe("5 bits, at offset 0, bit 3 in Packet");
    expect(at("Event {", broken).layout).toBe("12 bytes");
    expect(at("extra", broken)).toMatchObject({ code: "extra: u16 if version > 1", layout: undefined });
    expect(at("id:", text.replace("kind: u8;", "kind u8;")).layout).toBeUndefined();
  });

  test("a struct that needs its parent is measured within the whole", () => {
    const source = "struct A { n: u8; b: B }\nstruct B { x: u8; ‸y: u8 check $it < $root.n }\ntype C = u8\ntype D = u8";
    expect(editing(source).hover().layout).toBe("1 byte, at offset 1 in B");
  });
});

describe("definitions and references", () => {
  const files = {
    main: 'import "./plain"\nimport "lib@^1" as lib\nstruct Main { a: Plain; b: lib.Item; c: lib; d: bytes(b.size + lib.MAX) }',
    plain: "struct Plain { x: u8 }",
    lib: "struct Root { items: Item[2]; let first = items[0].size }\nstruct Item { size: u8 }\nconst MAX = 1",
    other: 'import "./lib"\nstruct Other { size: u8; item: Item; rest: bytes(item.size + size) }',
  };
  const at = (word) => editing({ ...files, main: files.main.replace(word, `‸${word}`) });

  test.each([
    ["Plain;", "plain:1 Plain"],
    ["Item;", "lib:2 Item"],
    ["lib;", "lib:1 Root"],
    ["size +", "lib:2 size"],
    ["MAX", "lib:3 MAX"],
    ["/plain", "plain:1 struct"],
  ])("%s leads to %s", (word, place) => expect(at(word).definitions()).toEqual([place]));

  test("references are found in every file that imports the declaration", () => {
    expect(at("size +").references()).toEqual(["lib:1 size", "lib:2 size", "main:3 size", "other:2 size"]);
    expect(at("Item;").references({ includeDeclaration: false })).toEqual([
      "lib:1 Item",
      "main:3 Item",
      "other:2 Item",
    ]);
  });

  test("a member of a switch's value leads to each struct that has it", () => {
    const text =
      "struct A { t: u8; v: switch t { 0 => B; _ => C }; w: bytes(v.‸n) }\nstruct B { n: u8 }\nstruct C { n: u8 }";
    expect(editing(text).definitions()).toEqual(["main:2 n", "main:3 n"]);
  });

  test("they reach past a missing brace and an open bracket", () => {
    const text = "struct A {\n  a: bytes(\n  count: u8\n  b: B\n\nstruct B {\n  c: u8[$parent.‸count]\n}";
    expect(editing(text).definitions()).toEqual(["main:3 count"]);
  });
});

test("the outline has declarations and their members, half-typed ones too", () => {
  const { service, shown } = editing(
    "struct A(n: int) {\n  a: u8[n]\n  b: bytes(\n  let c = 1\n}\nenum E: u8 { x = 1 }\nstruct",
  );
  const brief = ({ name, kind, children }) => [`${kind} ${name}`, ...children.map(brief)].join(", ");
  const outline = service.outline("main");
  expect(outline.map(brief)).toEqual(["struct A, parameter n, field a, field b, let c", "enum E, member x"]);
  const [, a] = outline[0].children;
  expect([a.detail, ...[a.range, a.nameRange].map((range) => shown({ file: "main", range }))]).toEqual([
    "u8[n]",
    "main:2 a: u8[n]",
    "main:2 a",
  ]);
});

test.each([
  ["struct A {\na:u8\n}\n", "struct A {\n  a: u8\n}\n"],
  ["\ufeffstruct A {\r\n  a: u8\r\n}", "\ufeffstruct A {\r\n  a: u8\r\n}\r\n"],
  ["struct A {}\n\n\n", "struct A {}\n"],
  ["struct A {\na u8\n}", "struct A {\na u8\n}"],
])("%j is formatted as %j", (text, formatted) => {
  expect(applied(text, editing(text).service.format("main"))).toBe(formatted);
});
