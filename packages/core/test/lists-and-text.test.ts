import { describe, expect, test } from "vitest";
import { format, hex, refusal, sourceOf } from "./helpers.ts";

describe("functions of arrays and text", () => {
  test("numbers read as dotted text, and write back", () => {
    const Id = format('id: vlq[..] reads join($it, ".") as string writes map(split($it, "."), int($it))');
    expect(Id.decode(hex("01 86 48 03"))).toEqual({ id: "1.840.3" });
    expect(Id.encode({ id: "5.128" })).toEqual(hex("05 81 00"));
    expect(() => Id.encode({ id: "5.x" })).toThrow(/"x" is not an integer/);
    expect(() => Id.encode({ id: "5.01" })).toThrow(/would read back as "5.1"/);
  });

  test("filter, map, slice and join", () => {
    const List = format(`items: bytes(prefix u8)[..]
      let long = join(filter(items, $it.length > 1), x"00")
      let sizes = map(slice(items, 1), $it.length)`);
    expect(List.decode(hex("02 0a0b 01 0c 02 0d0e"))).toMatchObject({ long: hex("0a0b 00 0d0e"), sizes: [1, 2] });
    expect(List.decode(hex(""))).toMatchObject({ long: hex(""), sizes: [] });
    expect(() => format("a: f32[2]; let b = join(a)")).toThrow(/must be text, integers or bytes/);
  });

  test("distinct compares whole values, and arrays can be added", () => {
    const Pairs = format(
      "a: Pair[..]; let keys = distinct(a, $it.key); let all = distinct(a + a, $it) show hex",
      "struct Pair { key: bytes(1); n: u8 }",
    );
    expect(Pairs.decode(hex("0101 0102 0201 0101"))).toMatchObject({ keys: 2, all: 3 });
    expect(Pairs.inspect(hex("")).tree.children.at(-1).show).toBe("hex");
  });

  test("the number of a value that may be of several enums, or of a map", () => {
    const Either = format(
      "k: u8; c: switch k { 0 => A; _ => B }; bits: Bits if k == 0; let n = int(c) + (bits ?? 64)",
      "enum A: u8 { a = 1, both = 3 }\nenum B: u8 { b = 2, both = 4 }\nmap Bits: u8 { 0 => 32 }",
    );
    expect([hex("01 02"), hex("00 01 00")].map((bytes) => Either.decode(bytes).n)).toEqual([66, 33]);
    expect(() => Either.decode(hex("01 04"))).toThrow(/"both" stands for different numbers/);
  });

  test("only A to Z change case", () => {
    const Name = format("name: string(..); let up = upper(name); let down = lower(name)");
    expect(Name.decode(Buffer.from("Straße-Ü"))).toMatchObject({ up: "STRAßE-Ü", down: "straße-Ü" });
  });

  test("joining counts against the limit on work", () => {
    const Square = format("data: bytes(..); let all = join(map(data, data))");
    expect(() => Square.decode(new Uint8Array(50_000))).toThrow(refusal("DecodeError", { code: "limit" }));
  });
});

describe("a view in bytes", () => {
  const Message = format(
    `pieces: bytes(prefix u8)[2]
    greeting: Greeting at 0 in join(pieces) view
    on greeting {
      let whole = edited(join(pieces), greeting)
      pieces = [slice(whole, 0, 2), slice(whole, 2)]
    }`,
    "struct Greeting { text: string(prefix u8) }",
  );
  const bytes = hex("02 0361 02 6263");

  test("reads in every mode", async () => {
    expect(Message.decode(bytes).greeting).toEqual({ text: "abc" });
    expect(await (await Message.open(sourceOf(bytes))).read("greeting.text")).toBe("abc");
    const { data, children } = Message.inspect(bytes).tree.children[1];
    expect([data, children[0].span.length]).toEqual([hex("03 616263"), 4]);
  });

  test("is stored by its rule", () => {
    const edited = Message.edit(bytes, (draft) => {
      draft.greeting.text = "hello";
    });
    expect(edited).toEqual(hex("02 0568 04 656c6c6f"));
  });

  test("names the field that is cut short", () => {
    expect(() => Message.decode(hex("02 0961 02 6263"))).toThrow(refusal("DecodeError", { path: "greeting.text" }));
  });

  test("must be a view", () => expect(() => format("a: bytes(2); b: u8 at 0 in a")).toThrow(/must be a `view`/));
});

describe("mutf-8", () => {
  const Text = format('text: string(.., encoding: "mutf-8")');

  // As java.io.DataOutputStream.writeUTF writes them.
  test.each([
    ["a\0é€", "61 c080 c3a9 e282ac"],
    ["😀", "eda0bd edb880"],
    ["\udc80", "edb280"],
  ])("%j", (text, bytes) => {
    expect(Text.encode({ text })).toEqual(hex(bytes));
    expect(Text.decode(hex(bytes))).toEqual({ text });
  });

  test.each(["00", "80", "c181", "e08080", "e282", "c341", "f09f9880"])("refuses %s", (bytes) => {
    expect(() => Text.decode(hex(bytes))).toThrow(/not valid mutf-8/);
  });
});

test("a verbatim number that was not in its first form can be edited", () => {
  const Sized = format(
    "n: oneof { _: Form<u8>(1) reads $it.n writes { n: $it } within 0..255; _: Form<u16>(2) reads $it.n writes { n: $it } within 0..65535 } verbatim; m: u8",
    "struct Form<T>(head: int) { _: u8 = head; n: T }",
  );
  expect(Sized.edit(hex("02 0005 00"), (draft) => draft.n++)).toEqual(hex("02 0006 00"));
  expect(Sized.edit(hex("02 0005 00"), (draft) => draft.m++)).toEqual(hex("02 0005 01"));
});
