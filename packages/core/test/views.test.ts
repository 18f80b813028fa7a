import { describe, expect, test } from "vitest";
import { check, parse } from "../src/language/index.ts";
import { format, hex, refusal, sourceOf } from "./helpers.ts";

describe("a view without `at`", () => {
  const list = format(
    "items: Item[..]",
    "struct Item { pair: u8[2] view; high: bits(4); rest: bits(6) view; low: bits(4); last: u8 }",
  );
  const items = [
    { pair: [0x12, 0x40], high: 1, rest: 0b001001, low: 2, last: 0x40 },
    { pair: [0x34, 0xc0], high: 3, rest: 0b010011, low: 4, last: 0xc0 },
  ];
  const bytes = hex("1240 34c0");

  test("reads at the cursor, which stays", () => {
    expect(list.decode(bytes)).toEqual({ items });
    expect(list.encode({ items })).toEqual(bytes);
    expect(list.inspect(bytes).tree.children[0].children[1].children[0].span).toMatchObject({ offset: 2, length: 2 });
  });

  test.each([1, 3, 4])("streams in chunks of %i", async (size) => {
    const chunks = [0, 1, 2, 3].map((index) => bytes.slice(index * size, (index + 1) * size));
    const read = [];
    for await (const item of list.stream(chunks, "items")) read.push(item);
    expect(read).toEqual(items);
  });

  test("leaves later fields in their place when `open` passes over it", async () => {
    const file = await format("a: u8; seen: u8 view; b: u8; c: u8").open(sourceOf(hex("01 02 03")));
    expect(await file.read("c")).toBe(3);
    expect(await file.patches({ c: 9 })).toEqual([{ offset: 2, data: hex("09") }]);
  });

  test("is checked on writing where it is present", () => {
    const flagged = format("flag: u8; wide: u16be view if flag == 1; byte: u8");
    expect(flagged.encode({ flag: 0, byte: 2 })).toEqual(hex("00 02"));
    expect(() => flagged.encode({ flag: 1, byte: 2 })).toThrow(refusal("EncodeError", { path: "wide" }));
  });

  test("ends with its region", () => {
    const boxed = format("box: Box size 1; after: u8", "struct Box { wide: u16be view; byte: u8 }");
    expect(() => boxed.decode(hex("0102"))).toThrow(refusal("DecodeError", { code: "truncated", path: "box.wide" }));
    expect(() => boxed.encode({ box: { byte: 1 }, after: 2 })).toThrow(refusal("EncodeError", { path: "box.wide" }));
  });
});

describe("`edited`", () => {
  const members = `note: oneof { _: Note size length; _: nothing } view; data: bytes(length)
    on note { data = edited(data, note) }`;
  const note = `struct Note {
    total: u8 default sum(text); text: bytes(prefix u8)
    on text { refuse "is empty" if text.length == 0; warn "is long" if text.length > 2 }
  }`;
  const record = format(`length: u8; ${members}`, note);
  const setText = (input, text, options?) => record.edit(hex(input), (d) => (d.note.text = hex(text)), options);

  test("stores a change to a view, with what follows from it", () => {
    expect(setText("03 05 01 05", "0102")).toEqual(hex("04 03 02 0102"));
  });

  test("keeps a wrong checksum, and bytes that the view does not reach", () => {
    expect(setText("04 09 01 05 ee", "0102")).toEqual(hex("05 09 02 0102 ee"));
  });

  test("gives refusals and warnings their whole path", () => {
    expect(() => setText("03 05 01 05", "")).toThrow(refusal("EncodeError", { code: "refused", path: "note.text" }));
    const messages = [];
    setText("03 05 01 05", "010203", { onWarning: ({ message }) => messages.push(message) });
    expect(messages).toEqual(["note.text: is long"]);
  });

  test("the bytes can still be set", () => {
    expect(record.edit(hex("03 05 01 05"), (d) => (d.data = hex("07")))).toEqual(hex("01 07"));
  });

  test("takes only a view of a struct", () => {
    expect(check(parse("struct S { a: bytes(1); on a { a = edited(a, a) } }"))).toMatchObject([
      { message: expect.stringContaining("name of a `view`") },
    ]);
  });
});

test("a view under `if` is checked by `encode` only where it is read", () => {
  const Tagged = format("second: u8[2] view hidden if peek() == 1; data: bytes(..)");
  expect(Tagged.encode({ data: Uint8Array.of(0) })).toEqual(Uint8Array.of(0));
  expect(() => Tagged.encode({ data: Uint8Array.of(1) })).toThrow(/second/);
});
