import { deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { format, hex, refusal } from "./helpers.ts";

const BLOBS = "aAt: u8; aLen: u8; bAt: u8; a: bytes(aLen) at aAt; b: stringz at bAt";
const assign = (changes) => (draft) => Object.assign(draft, changes);

describe("an edit keeps", () => {
  test.each([
    ["the unread end of a size", "a: stringz size 5", "6162 00 eeee", { a: "c" }, "6300 00 eeee"],
    ["the unread end of a size that it changes", "n: u8; a: stringz size n", "03 6100 ee", { a: "" }, "02 00 ee"],
    ["unused bits", "a: bits(3); b: u8", "3f 00", { a: 0 }, "1f 00"],
    ["unnamed fields, alignment and what follows", "_: u8; a: u8; align 4", "ee 01 eeee ff", { a: 2 }, "ee 02 eeee ff"],
    ["gaps between targets", BLOBS, "04 01 06 ee aa ee 6100 ee", { b: "b" }, "04 01 06 ee aa ee 6200 ee"],
    [
      "everything where it is when a target grows and moves",
      BLOBS,
      "03 01 04 aa 6100",
      { a: hex("bbbb") },
      "06 02 04 aa 6100 bbbb",
    ],
    ["a target in place when it grows at the end", BLOBS, "03 01 04 aa 6100", { b: "ab" }, "03 01 04 aa 616200"],
    [
      "a name whose suffix another shares",
      "x: u8; y: u8; a: stringz at x; b: stringz at y",
      "02 03 616200",
      { b: "c" },
      "02 05 616200 6300",
    ],
    ["overlapping bytes in step", "all: bytes(..); a: u8 at 1", "010203", { a: 9 }, "010903"],
    ["a default that was overridden", "a: u8; b: u8 default a", "01 07", { a: 2 }, "02 07"],
  ])("%s", (_, fields, before, changes, after) => {
    expect(format(fields).edit(hex(before), assign(changes))).toEqual(hex(after));
  });

  test("compressed data that it does not touch", () => {
    const stored = deflateSync("abc", { level: 0 });
    const edited = format("a: u8; z: string(..) via zlib").edit(Uint8Array.of(1, ...stored), assign({ a: 2 }));
    expect(edited).toEqual(Uint8Array.of(2, ...stored));
  });

  test("each item's spelling when the items are reordered", () => {
    const compiled = format("a: Item[..]", "struct Item { n: uleb128; pad 1 }");
    const edited = compiled.edit(hex("8100 aa 02 bb"), ({ a }) => a.reverse().unshift({ n: 3 }));
    expect(edited).toEqual(hex("03 00 02 bb 8100 aa"));
  });

  test("a wrong checksum, unless it changes what that covers", () => {
    const compiled = format("a: u8; b: u8; sum: u8 = b + 1");
    expect(compiled.edit(hex("00 01 ff"), assign({ a: 1 }), { verify: false })).toEqual(hex("01 01 ff"));
    expect(compiled.edit(hex("00 01 ff"), assign({ b: 2 }), { verify: false })).toEqual(hex("00 02 03"));
  });

  test("its input, and what stands before an offset", () => {
    const input = hex("ee 0102");
    expect(format("a: bytes(2)").edit(input, ({ a }) => a.fill(0), { offset: 1 })).toEqual(hex("ee 0000"));
    expect(input).toEqual(hex("ee 0102"));
  });
});

test.each([
  [{ twice: 3 }, "read-only", "twice"],
  [{ n: 3 }, "read-only", "n"],
  [{ dtaa: [] }, "unknown-field", "dtaa"],
  [{ data: [256] }, "range", "data[0]"],
])("an edit refuses %o", (changes, code, path) => {
  const compiled = format("n: u8; data: u8[n]; let twice = n * 2");
  expect(() => compiled.edit(hex("01 07"), assign(changes))).toThrow(refusal("EncodeError", { code, path }));
});

describe("inspect", () => {
  const spans = (node) => node.children.map(({ name, span }) => [name, span.offset, span.bitOffset, span.bitLength]);

  test("gives bit-exact spans, types, docs and labels", () => {
    const fields = "/// Three bits.\na: bits(3); b: bits(7); pad 1; c: switch a { _ => Color }; far: u8 at 4";
    const { tree, error } = format(fields, 'enum Color: u8 { red = 1 "Red" }').inspect(hex("0000 00 01 09"));
    expect(error).toBeUndefined();
    expect(spans(tree)).toEqual([
      ["a", 0, 0, 3],
      ["b", 0, 3, 7],
      ["_", 2, 0, 8],
      ["c", 3, 0, 8],
      ["far", 4, 0, 8],
    ]);
    expect(tree.children).toMatchObject([
      { type: "bits(3)", doc: "Three bits." },
      { span: { length: 2 } },
      { role: "hidden" },
      { type: "Color", label: "Red" },
      { value: 9 },
    ]);
  });

  test("gives decompressed data its own coordinates", () => {
    const bytes = Uint8Array.of(0, ...deflateSync(hex("0102")));
    const [, node] = format("a: u8; z: u8[2] via zlib").inspect(bytes).tree.children;
    expect(node).toMatchObject({ data: hex("0102"), span: { offset: 1, length: bytes.length - 1 } });
    expect(spans(node)).toEqual([
      [0, 0, 0, 8],
      [1, 1, 0, 8],
    ]);
  });

  test("gives the tree so far", () => {
    const { tree, error } = format("a: u8; b: u16[2]").inspect(hex("01 0002 00"));
    expect(error).toMatchObject({ path: "b[1]", offset: 3, partial: { a: 1, b: [2] } });
    expect(tree.children[1].children.map(({ value }) => value)).toEqual([2, undefined]);
  });
});

test("`create`, `size`, `decodeAt` and `encodeInto`", () => {
  const compiled = format('magic: string(2) const "BM"; width: u8; stride: u8 default width * 3');
  expect(compiled.create({ width: 2 })).toEqual({ magic: "BM", width: 2, stride: 6 });
  expect([compiled.size, format("a: stringz").size]).toEqual([4, undefined]);
  const target = new Uint8Array(6);
  expect(compiled.encodeInto({ width: 1 }, new DataView(target.buffer), 1)).toBe(5);
  expect(compiled.decodeAt(target.buffer, 1)).toEqual({ value: { magic: "BM", width: 1, stride: 3 }, end: 5 });
  expect(() => compiled.encodeInto({ width: 1 }, target, 3)).toThrow(refusal("EncodeError", { code: "length" }));
  expect(() => compiled.decode(target, { offset: 1, exact: true })).toThrow(
    refusal("DecodeError", { code: "left-over", offset: 5 }),
  );
});

test("a region that ran to the end without its marker does not gain one", () => {
  const compiled = format('a: Part size until x"ff" or end', "struct Part { x: u8 }");
  const increment = (draft) => void draft.a.x++;
  expect(compiled.edit(hex("01 02"), increment)).toEqual(hex("02 02"));
  expect(compiled.edit(hex("01 ff"), increment)).toEqual(hex("02 ff"));
});

describe("a table of plain numbers", () => {
  test("of sizes follows its items", () => {
    const compiled = format("n: u8; sizes: u8[n]; items: bytes(sizes[$index] - 1)[n]");
    expect(compiled.encode({ sizes: [0, 0], items: [hex("aa"), hex("bbcc")] })).toEqual(hex("02 0203 aa bbcc"));
    const grow = (draft) => void draft.items.splice(0, 1, hex("010203"));
    expect(compiled.edit(hex("02 0203 aa bbcc"), grow)).toEqual(hex("02 0403 010203 bbcc"));
    expect(() => compiled.encode({ sizes: [0], items: [new Uint8Array(255)] })).toThrow(
      refusal("EncodeError", { code: "range", path: "sizes[0]" }),
    );
  });

  test("of offsets keeps them, until a target has to move", () => {
    const compiled = format("offsets: u8[2]; items: Item[2]", "struct Item { s: stringz at $parent.offsets[$index] }");
    const items = [{ s: "a" }, { s: "b" }];
    expect(compiled.encode({ offsets: [4, 2], items })).toEqual(hex("0402 6200 6100"));
    expect(compiled.encode({ offsets: [undefined, undefined], items })).toEqual(hex("0204 6100 6200"));
    const grow = (draft) => void Object.assign(draft.items[0], { s: "cc" });
    expect(compiled.edit(hex("0204 6100 6200"), grow)).toEqual(hex("0604 6100 6200 636300"));
  });
});

test("arms whose fields have the same names are told apart by what those hold", () => {
  const compiled = format(
    "body: oneof { _: Numbers; _: Names }",
    `struct Numbers { _: u8 const 1; items: Number[1] }; struct Number { n: u8 }
     struct Names { _: u8 const 2; items: Name[1] }; struct Name { text: stringz }`,
  );
  const value = compiled.guard(compiled.decode(hex("02 6100")));
  value.body.items[0].text = "b";
  expect(compiled.encode(value)).toEqual(hex("02 6200"));
});

test("a lazy field in a space of its own may use a value that the first guess cannot give", () => {
  const compiled = format(
    "n: u8; names: string(1)[2]; let name = names[n - 1]; one: One size n; part: Part(name) size 2 isolated",
    "struct One { v: u8 }; struct Part(name: string) { a: u8; x: u8 at name.length lazy }",
  );
  expect(compiled.encode({ names: ["a", "b"], one: { v: 9 }, part: { a: 5, x: 6 } })).toEqual(hex("01 6162 09 0506"));
});

test("fields in sequence that shrink before a target leave zeros, and can grow back", () => {
  const format = compile("struct A { name: stringz; last: u8 at 5; gaps: unclaimed }");
  const rename = (bytes: Uint8Array, name: string) => format.edit(bytes, (draft) => Object.assign(draft, { name }));
  const shorter = rename(Uint8Array.of(97, 98, 99, 100, 0, 7), "x");
  expect([...shorter]).toEqual([120, 0, 0, 0, 0, 7]);
  expect([...rename(shorter, "xyz")]).toEqual([120, 121, 122, 0, 0, 7]);
});

test("a space ends sooner when its last target is given an earlier offset", () => {
  const format = compile("struct A { offset: u8; last: u8 at offset; gaps: unclaimed }");
  const edited = format.edit(Uint8Array.of(3, 0, 0, 7), (draft) => Object.assign(draft, { offset: 1, gaps: [] }));
  expect([...edited]).toEqual([1, 7]);
});

test("a target with `reclaim` that shrinks lets the last gap move up", () => {
  const format = compile("struct A { count: u8; items: u8[count] at 1 reclaim; gaps: unclaimed }");
  const edited = format.edit(Uint8Array.of(3, 4, 5, 6, 9), (draft) =>
    Object.assign(draft, { items: [4], gaps: [{ offset: 2, data: Uint8Array.of(9) }] }),
  );
  expect([...edited]).toEqual([1, 4, 9]);
});

test("lazy fields are all read, however deep the last one lies", () => {
  const format = compile(`
    struct A { near: u8 at 0 lazy; items: B[1]; via: B at 1 lazy }
    struct B { _: u8; inner: C }
    struct C { far: u8 at 2 lazy }`);
  const b = { inner: { far: 7 } };
  expect(format.decode(Uint8Array.of(5, 6, 7))).toEqual({ near: 5, items: [b], via: b });
});

test("an item that lacks a computed field is not taken for a copy of its neighbour", () => {
  const format = compile("struct A { items: B[2] }; struct B { a: u8; b: u8; id: u8; pad 1; let odd = 1 if id == 1 }");
  const bytes = Uint8Array.of(5, 5, 1, 0xaa, 5, 5, 2, 0xbb);
  const items = [1, 2].map((id) => ({ a: 5, b: 5, id }));
  expect(format.editJson(bytes, { items })).toEqual(bytes);
});
