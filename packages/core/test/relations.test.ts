import { describe, expect, test } from "vitest";
import { format, hex, refusal, sourceOf } from "./helpers.ts";

const refused = (path) => refusal("EncodeError", { code: "refused", path });

describe("follows offset", () => {
  const movie = format("title: stringz; at: u8[2] follows offset; media: bytes(..)");
  const bytes = hex("6100 0406 aabbccdd");

  test("follows bytes that move, to the middle of a field too", () => {
    expect(movie.edit(bytes, (d) => (d.title = "abc"))).toEqual(hex("61626300 0608 aabbccdd"));
  });

  test("leaves alone what the caller set, and what pointed to nothing", () => {
    expect(movie.edit(bytes, (d) => Object.assign(d, { title: "", at: [1, 6] }))).toEqual(hex("00 0105 aabbccdd"));
    expect(movie.edit(hex("6100 04f0 aa"), (d) => (d.title = ""))).toEqual(hex("00 03f0 aa"));
  });

  test("follows within bytes that grew at one end, and refuses to guess otherwise", () => {
    expect(movie.edit(bytes, (d) => (d.media = hex("aabbccddee")))).toEqual(hex("6100 0406 aabbccddee"));
    expect(movie.edit(bytes, (d) => (d.media = hex("11aabbccdd")))).toEqual(hex("6100 0407 11aabbccdd"));
    expect(() => movie.edit(bytes, (d) => (d.media = hex("112233")))).toThrow(refused("at[1]"));
  });

  test("refuses an offset that no longer fits", () => {
    expect(() => movie.edit(bytes, (d) => (d.title = "a".repeat(255)))).toThrow(
      refusal("EncodeError", { code: "range" }),
    );
  });

  const names = (clause) => format(`at: u8 follows offset ${clause}; names: Name[..]`, "struct Name { text: stringz }");

  test("goes with an item, and not with its place", () => {
    expect(names("").edit(hex("01 6100 626200"), (d) => d.names.reverse())).toEqual(hex("04 626200 6100"));
  });

  test("removing the item is refused, or handled as the definition says", () => {
    const remove = (d) => d.names.shift();
    expect(() => names("").edit(hex("01 6100 6200"), remove)).toThrow(
      "at: points into `names[0]`, which this edit removes",
    );
    expect(names("else 0").edit(hex("01 6100 6200"), remove)).toEqual(hex("00 6200"));
  });

  test("counts from a base that moves too", () => {
    const based = format("a: stringz; at: u8 follows offset from offsetof(at); b: stringz; c: u8");
    expect(based.edit(hex("00 02 00 ff"), (d) => Object.assign(d, { a: "x", b: "yy" }))).toEqual(
      hex("7800 04 797900 ff"),
    );
  });

  test("counts from the origin of an isolated space", () => {
    const nested = format(
      "a: stringz; inner: Inner size prefix u8 isolated",
      "struct Inner { at: u8 follows offset; b: stringz; c: u8 }",
    );
    const grow = (d) => Object.assign(d, { a: "xx", inner: { ...d.inner, b: "y" } });
    expect(nested.edit(hex("00 03 02 00 ff"), grow)).toEqual(hex("787800 04 03 7900 ff"));
  });

  const edited = (fields, input, change, more = "struct Name { text: stringz }") =>
    format(fields, more).edit(hex(input), change);

  test("counts within the bytes of a field, not within its prefix", () => {
    const to = (data) =>
      edited("at: u8 follows offset; data: bytes(prefix u8)", "03 02 aabb", (d) => (d.data = hex(data)));
    expect(to("aabbcc")).toEqual(hex("03 03 aabbcc"));
    expect(to("11aabb")).toEqual(hex("04 03 11aabb"));
    expect(() => to("aa")).toThrow(refused("at"));
  });

  test("follows the end of the file, and bytes after the last field", () => {
    const grow = (d) => (d.s = "a");
    expect(edited("at: u8 follows offset; s: stringz", "02 00", grow)).toEqual(hex("03 6100"));
    expect(edited("at: u8 follows offset; s: stringz", "03 00 eeff", grow)).toEqual(hex("04 6100 eeff"));
  });

  test("stays with a gap that stays", () => {
    const fields = "p: u8; at: u8 follows offset; s: stringz at p";
    expect(edited(fields, "02 03 00 ee", (d) => (d.s = "a"))).toEqual(hex("04 03 00 ee 6100"));
  });

  test("0 follows the first item of a table that it counts from", () => {
    const fields = "at: u8 follows offset from 1; names: Name[..]";
    expect(edited(fields, "00 6100 626200", (d) => d.names.reverse())).toEqual(hex("03 626200 6100"));
    expect(() => edited(fields, "00 6100 626200", (d) => d.names.shift())).toThrow(refused("at"));
  });

  test("is refused if its base does not move with the field that lay there", () => {
    const fields = "at: u8 follows offset from 2; s: stringz; y: u8; x: u8";
    expect(() => edited(fields, "01 00 bb aa", (d) => (d.s = "ab"))).toThrow(refused("at"));
  });

  test("does not follow again what the caller has moved by hand", () => {
    const byHand = (d) => Object.assign(d, { title: "ab", at: [5, 6] });
    expect(movie.edit(hex("6100 0405 aabb"), byHand)).toEqual(hex("616200 0506 aabb"));
  });

  test("settles when the offset's own size changes", () => {
    const result = format("at: uleb128 follows offset; a: stringz; b: u8").edit(
      hex("02 00 ff"),
      (d) => (d.a = "a".repeat(126)),
    );
    expect([result[0], result[1], result.indexOf(0xff)]).toEqual([0x81, 1, 129]);
  });
});

describe("follows index", () => {
  const linked = (clause) =>
    format("items: Item[..]", `struct Item { id: u8; link: u8 follows index in $root.items ${clause} }`);
  const bytes = hex("0a02 0b00 0cff");

  test("follows items that move; other numbers stay", () => {
    expect(linked("").edit(bytes, (d) => d.items.splice(1, 1))).toEqual(hex("0a01 0cff"));
    expect(linked("").edit(bytes, (d) => d.items.unshift({ id: 1, link: 1 }))).toEqual(hex("0101 0a03 0b01 0cff"));
  });

  test("removing the item is refused, or handled as the definition says", () => {
    expect(() => linked("").edit(bytes, (d) => d.items.pop())).toThrow(refused("items[0].link"));
    expect(linked("else 9").edit(bytes, (d) => d.items.pop())).toEqual(hex("0a09 0b00"));
  });

  test("works for an array of indexes, into text", () => {
    const table = format("picks: u8[2] follows index in names; names: stringz[..]");
    expect(table.edit(hex("0201 6100 6200 6300"), (d) => d.names.shift())).toEqual(hex("0100 6200 6300"));
  });

  test("goes on for the rest of an array of indexes that is changed", () => {
    const table = format("picks: u8[prefix u8] follows index in names; names: stringz[..]");
    const withPicks = (picks) =>
      table.edit(hex("02 0201 6100 6200 6300"), (d) => Object.assign(d, { picks, names: d.names.slice(1) }));
    expect(withPicks([2, 1, 0])).toEqual(hex("03 010000 6200 6300"));
    expect(withPicks([2])).toEqual(hex("01 01 6200 6300"));
    expect(withPicks([1, 0])).toEqual(hex("02 0100 6200 6300"));
    expect(() => withPicks([1, 2])).toThrow(refused("picks"));
  });

  test("goes on in a struct that is moved to another field", () => {
    const two = format("a: Link; b: Link; names: stringz[..]", "struct Link { to: u8 follows index in $parent.names }");
    const change = (d) => Object.assign(d, { a: d.b, b: d.a, names: d.names.slice(1) });
    expect(two.edit(hex("01 02 6100 6200 6300"), change)).toEqual(hex("01 00 6200 6300"));
  });

  test("notices that the whole array is gone", () => {
    const optional = format("at: u8 follows index in names; on: u8; names: stringz[..] if on");
    const drop = (d) => Object.assign(d, { on: 0, names: undefined });
    expect(() => optional.edit(hex("00 01 6100"), drop)).toThrow(refused("at"));
  });

  test.each(["all: bytes(..)", "names: u8[..]; let all = names"])("needs a stored array, not %s", (fields) => {
    expect(() => format(`at: u8 follows index in all; ${fields}`)).toThrow("a field that is an array");
  });
});

describe("require", () => {
  const images = format(
    "images: Image[..]",
    'struct Image { n: u8; data: u8[prefix u8] require $it.length == n else "give n bytes" }',
  );
  const bytes = hex("01 01aa 05 01bb");

  test("a file that breaks it reads, writes back and takes other edits", () => {
    expect(images.encode(images.decode(bytes))).toEqual(bytes);
    expect(images.edit(bytes, (d) => d.images.reverse())).toEqual(hex("05 01bb 01 01aa"));
  });

  test("an edit that breaks it is refused, even if it mends another", () => {
    const swap = (d) => {
      d.images[0].n = 2;
      d.images[1].n = 1;
    };
    expect(() => images.edit(bytes, swap)).toThrow("images[0].data: give n bytes");
    expect(() => images.edit(bytes, (d) => d.images.push({ n: 7, data: [] }))).toThrow(refused("images[2].data"));
  });

  test("`patches` does not get round it", async () => {
    const file = await images.open(sourceOf(bytes));
    await expect(file.patches({ "images[0].n": 2 })).rejects.toEqual(refusal("EncodeError"));
    expect(await file.patches({ "images[0].data[0]": 2 })).toEqual([{ offset: 2, data: hex("02") }]);
  });

  test("it does not count in an alternative that failed", () => {
    const either = format("a: oneof { _: A; _: u16 }", "struct A { n: u8 require $it == 0; m: u8 const 1 }");
    expect(either.edit(hex("0002"), (d) => (d.a = 0x0502))).toEqual(hex("0502"));
  });
});

test("`check` and `const` give the author's message", () => {
  const magic = format(
    'm: u8 const 1 else "not a Foo file"; n: (u8 check $it < 9 else "too large")[1]; k: u8 check $it > 0 else "is zero"',
  );
  expect(() => magic.decode(hex("020001"))).toThrow("m at offset 0: not a Foo file");
  expect(() => magic.decode(hex("010901"))).toThrow("too large");
  expect(() => magic.encode({ n: [0], k: 0 })).toThrow("k: is zero");
});

test("`zeroed` covers a checksum's own field as zeros", () => {
  const page = format("a: u8; crc: u32 = crc32(zeroed(crc, $self)); b: u8");
  // zlib.crc32(bytes([1, 0, 0, 0, 0, 2])) in Python.
  expect(page.encode({ a: 1, b: 2 })).toEqual(hex("01 9490132a 02"));
  expect(page.decode(hex("01 9490132a 02")).b).toBe(2);
});

describe("placement", () => {
  const tags = (clauses) => format("tags: Tag[2]", `struct Tag { at: u8; text: stringz at at ${clauses} }`);

  test("a place that the writer chooses is aligned", () => {
    expect(tags("aligned 4").encode({ tags: [{ text: "a" }, { text: "b" }] })).toEqual(hex("0408 0000 6100 0000 6200"));
  });

  test("ten renames do not grow the file ten times", () => {
    let bytes = hex("0204 6100 6200");
    for (let n = 2; n < 12; n++) bytes = tags("reclaim").edit(bytes, (d) => (d.tags[n % 2].text = "x".repeat(n)));
    expect(
      tags("")
        .decode(bytes)
        .tags.map(({ text }) => text.length),
    ).toEqual([10, 11]);
    expect(bytes.length).toBeLessThan(2 * (2 + 11 + 12));
  });

  test("what a target leaves is wiped, and the end is given back", () => {
    expect(tags("reclaim").edit(hex("0205 616100 626200"), (d) => (d.tags[0].text = ""))).toEqual(
      hex("0205 000000 626200"),
    );
    expect(tags("reclaim").edit(hex("0205 616100 626200"), (d) => (d.tags[1].text = ""))).toEqual(
      hex("0205 616100 00"),
    );
  });

  test("a gap is used only if it is zeros throughout", () => {
    const grow = (d) => (d.tags[0].text = "aa");
    expect(tags("reclaim").edit(hex("0204 6100 6200 00000000"), grow)).toEqual(hex("0604 0000 6200 61610000"));
    expect(tags("reclaim").edit(hex("0204 6100 6200 000000ff"), grow)).toEqual(hex("0a04 0000 6200 000000ff 616100"));
  });
});

describe("numbers with their own arithmetic", () => {
  const synchsafe = `struct Sevens { a: u8; b: u8 }
    type Synchsafe = Sevens reads $it.a << 7 | $it.b writes { a: $it >> 7, b: $it & 127 } within 0..16383`;

  test("read, write and derive", () => {
    const tag = format("n: Synchsafe; data: bytes(n)", synchsafe);
    // ID3v2.4 gives 255 as 01 7f.
    expect(tag.encode({ data: new Uint8Array(255) }).subarray(0, 2)).toEqual(hex("017f"));
    expect(tag.decode(hex("0002 aabb")).n).toBe(2);
    expect(() => tag.encode({ data: new Uint8Array(16384) })).toThrow(refusal("EncodeError", { code: "range" }));
    expect(format("data: bytes(prefix Synchsafe)", synchsafe).encode({ data: hex("aa") })).toEqual(hex("0001 aa"));
  });

  test("nothing is rounded in silence", () => {
    const fixed = format("x: i32 reads $it / 65536.0 as float writes int($it * 65536)");
    expect(fixed.decode(hex("fffe8000")).x).toBe(-1.5);
    expect(fixed.encode({ x: 2.25 })).toEqual(hex("00024000"));
    expect(() => fixed.encode({ x: 0.1 })).toThrow("x: 0.1 cannot be stored: it would read back as 0.0999908447265625");
  });

  test("the smallest form is chosen, and an untouched one keeps its form", () => {
    const form = (name, head, type) => `struct ${name} { _: u8 const ${head}; n: ${type} }`;
    const cbor = format(
      "a: Unsigned; b: Unsigned",
      `${form("One", 24, "u8")}\n${form("Two", 25, "u16")}
       type Unsigned = oneof {
         _: u8 within 0..23
         _: One reads $it.n writes { n: $it } within 0..255
         _: Two reads $it.n writes { n: $it } within 0..65535
       }`,
    );
    // RFC 8949, appendix A.
    expect(cbor.encode({ a: 23, b: 1000 })).toEqual(hex("17 1903e8"));
    expect(cbor.edit(hex("190001 01"), (d) => (d.b = 100))).toEqual(hex("190001 1864"));
  });

  test("`verbatim` keeps a form that a writer would not choose", () => {
    const kept = format(
      "a: Small verbatim; b: bool verbatim",
      `struct Long { _: u8 const 255; n: u8 }
       type Small = oneof { _: u8 within 0..9; _: Long reads $it.n writes { n: $it } within 0..255 }`,
    );
    expect(kept.decode(hex("ff0a 01"))).toEqual({ a: 10, b: true });
    const value = kept.fromJson(kept.toJson(kept.decode(hex("ff01 07"))));
    expect(kept.encode(value)).toEqual(hex("ff01 07"));
    expect(kept.encode({ ...value, a: 2, b: false })).toEqual(hex("02 00"));
    expect(kept.edit(hex("ff01 07"), (d) => (d.b = false))).toEqual(hex("ff01 00"));
  });

  test("an edit keeps the stored form of an untouched value", () => {
    const truth = format("a: u8 reads ($it != 0) as bool writes $it ? 1 : 0; b: u8");
    expect(truth.edit(hex("ff 00"), (d) => (d.b = 1))).toEqual(hex("ff 01"));
    expect(truth.edit(hex("ff 00"), (d) => (d.a = false))).toEqual(hex("00 00"));
  });

  test.each(["hi * 256 + lo", "lo | hi << 8"])("a length split over two fields: %s", (length) => {
    const split = format(`hi: u8; kind: u8; lo: u8; data: bytes(${length})`);
    expect(split.encode({ kind: 7, data: new Uint8Array(258) }).subarray(0, 3)).toEqual(hex("01 07 02"));
    expect(split.edit(hex("00 07 01 aa"), (d) => (d.data = new Uint8Array(256))).subarray(0, 3)).toEqual(
      hex("01 07 00"),
    );
  });
});

test("an edit keeps a field whose `default` is the field itself", () => {
  const named = format('kind: u8; id: string(2) default kind == 1 ? id : "--"; n: u8');
  expect(named.edit(hex("01 6162 00"), (d) => (d.n = 5))).toEqual(hex("01 6162 05"));
  expect(named.edit(hex("01 6162 00"), (d) => (d.kind = 2))).toEqual(hex("02 2d2d 00"));
});

test("a requirement sees the hidden members of an array's items", () => {
  const items = format(
    'm: M[..] require !$it[0].h || $it[1].c == 0 else "no"',
    "struct M { c: u8; let h = c == 5 hidden }",
  );
  expect(() => items.edit(hex("05 00"), (d) => (d.m[1].c = 1))).toThrow(refused("m"));
});

test("an enum that may be absent compares with a number", () => {
  const kinds = format("n: u8; kind: Kind if n; let same = (kind ?? -1) == 7", "enum Kind: u8 { seven = 7 }");
  expect([hex("01 07"), hex("00")].map((bytes) => kinds.decode(bytes).same)).toEqual([true, false]);
});
