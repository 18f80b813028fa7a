// Each case is worked out by hand from docs/language.md. Checksums are the catalogued check values for "123456789".
import { deflateRawSync, deflateSync, inflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compile, registerCodec } from "../src/index.ts";
import { collect, format, hex, refusal, sourceOf } from "./helpers.ts";

const COLOR = "enum Color: u8 { red = 1, green = 2 }";
const NINE = "313233343536373839";

describe("reads and writes", () => {
  test.each([
    [
      "a size that is 64 bits wide or absent",
      "k: u8; n: switch k { 1 => u64; _ => nothing }; a: bytes(n)",
      "",
      "01 0000000000000001 07",
      { k: 1, n: 1n, a: hex("07") },
    ],
    [
      "wide integers",
      "a: i40; b: u128le",
      "",
      "fffffffffe 01000000000000000000000000000080",
      { a: -2, b: 2n ** 127n + 1n },
    ],
    ["64-bit varints", "a: uleb128(64); b: zigzag(64)", "", "ffffffffffffffffff01 03", { a: 2n ** 64n - 1n, b: -2n }],
    ["BCD and digits", 'a: bcd(2); b: digits(4, base: 8, suffix: x"00")', "", "1234 30313700", { a: 1234, b: 15 }],
    [
      "base 256",
      "a: digits(2, base: 8, base256: true); b: digits(2, base256: true)",
      "",
      "8100 ffff",
      { a: 256, b: -1 },
    ],
    ["the smallest and largest f16", "a: f16[2]", "", "0001 7bff", { a: [2 ** -24, 65504] }],
    [
      "bits across structs",
      "a: Pair[2]; b: u8",
      "struct Pair { x: bit; y: bits(2) }",
      "b8 07",
      {
        a: [
          { x: true, y: 1 },
          { x: true, y: 2 },
        ],
        b: 7,
      },
    ],
    [
      "packed arrays",
      "a: packed u16[2]; b: packed f32le[..]",
      "",
      "0102 0304 0000803f",
      { a: Uint16Array.of(258, 772), b: Float32Array.of(1) },
    ],
    ["nested extents", "a: u8[2][1]", "", "0102", { a: [[1, 2]] }],
    ["maps", "a: Size[2]", "map Size: u8 { 0 => 128 }", "0007", { a: [128, { unmapped: 7 }] }],
    ["an enum in a narrower type", "a: bits(4) as Color; b: bits(4)", COLOR, "25", { a: "green", b: 5 }],
    [
      "ranges and names as cases",
      "c: Color; a: switch c { red => u8; 2..9 => u16 }",
      COLOR,
      "07 0102",
      { c: 7, a: 258 },
    ],
    ["an arm with nothing", "n: u8; a: switch n { 0 => nothing; _ => u8 }", "", "00", { n: 0 }],
    ["a oneof without a wrapper", "a: oneof { _: u32; _: bytes(..) }", "", "0102", { a: hex("0102") }],
    ["a terminator between items", 'a: bytes(prefix u8)[until x"00"]', "", "0100 00", { a: [hex("00")] }],
    [
      "stopping before a marker",
      "a: bytes(before $it == 0xff && peek(1) != 0); b: u16",
      "",
      "01ff00 ffd9",
      { a: hex("01ff00"), b: 0xffd9 },
    ],
    ["a terminator in the value", 'a: string(through "\\n")[..]', "", "610a 0a", { a: ["a\n", "\n"] }],
    ["text that fills its field", "a: stringz size 2; b: stringz size 2", "", "6162 6300", { a: "ab", b: "c" }],
    [
      "a backward search",
      'a: bytes(lastOffsetOf(x"ee", 9)); end: u16',
      "",
      "ee01 ee02",
      { a: hex("ee01"), end: 0xee02 },
    ],
    ["a field that is there if there is room", "a: u8; b: u8 if $remaining > 0", "", "01", { a: 1 }],
    [
      "an implied choice",
      "long: implied(true) if $remaining > 1; a: switch has(long) { true => u16; _ => u8 }",
      "",
      "0001",
      { long: true, a: 1 },
    ],
    ["seek", "to: u8; seek to; a: u8", "", "03 0000 07", { to: 3, a: 7 }],
    [
      "an isolated region",
      "pad 1; a: Inner size 3 isolated",
      "struct Inner { to: u8; n: u8 at to }",
      "00 020009",
      { a: { to: 2, n: 9 } },
    ],
    ["a view", "a: u16; low: u8 at 1 view", "", "0102", { a: 258, low: 2 }],
    ["lazy fields", "a: bytes(n); n: u8 at 2 lazy", "", "0102 02", { a: hex("0102"), n: 2 }],
    ["xor, then rotate", "a: u8[..] via xor(0xff) via rotate(4)", "", "ed", { a: [0x21] }],
    [
      "checksums",
      "d: bytes(9); a: u32 = crc32(d); b: u16 = crc16(d); c: u32 = adler32(d)",
      "",
      `${NINE} cbf43926 bb3d 091e01de`,
      { d: hex(NINE), a: 0xcbf43926, b: 0xbb3d, c: 0x091e01de },
    ],
  ])("%s", async (_, fields, more, bytes, value) => {
    const compiled = format(fields, more);
    expect(compiled.decode(hex(bytes), { exact: !/ at /.test(fields) })).toStrictEqual(value);
    expect(compiled.inspect(hex(bytes)).tree.value).toStrictEqual(value);
    expect(await (await compiled.open(sourceOf(hex(bytes)))).read()).toStrictEqual(value);
    expect(compiled.encode(compiled.fromJson(compiled.toJson(value)))).toEqual(hex(bytes));
    expect(compiled.edit(hex(bytes), () => {})).toEqual(hex(bytes));
  });
});

describe("fills in", () => {
  test.each([
    ["a count in a bit field", "f: bit; n: bits(7); a: u8[n]", "", { f: true, a: [9] }, "81 09"],
    [
      "a varint size that grows, and counts itself",
      "n: uleb128 = sizeof($self); a: bytes(..)",
      "",
      { a: new Uint8Array(127) },
      `8101 ${"00".repeat(127)}`,
    ],
    [
      "a checksum before its data",
      "sum: u32 = crc32(raw(d)); d: string(..)",
      "",
      { d: "123456789" },
      `cbf43926 ${NINE}`,
    ],
    [
      "a size of the whole, from within",
      "h: Head; d: bytes(..)",
      "struct Head { size: u8 = sizeof($root); at: u8 = offsetof($parent.d) }",
      { d: hex("07") },
      "03 02 07",
    ],
    [
      "pointers in arrays",
      "a: Name[2]",
      "struct Name { to: u8; text: stringz at to }",
      { a: [{ text: "a" }, { text: "" }] },
      "02 04 6100 00",
    ],
    ["an offset in sectors", "to: u8; a: u8 at to * 4", "", { a: 9 }, "01 000000 09"],
    ["a null pointer", "to: u8; a: u8 at to if to != 0", "", {}, "00"],
    ["a power of two", "n: u8; a: u8[2 << n]", "", { a: [1, 2, 3, 4] }, "01 01020304"],
    [
      "a count through a parent and a parameter",
      "w: u8; h: u8; a: Row(w)",
      "struct Row(n: int) { a: u8[n]; b: u8[$parent.h] }",
      { a: { a: [1], b: [2, 3] } },
      "01 02 01 0203",
    ],
    [
      "one length of two",
      "total: u8; n: u8; name: string(n); rest: bytes(total - n)",
      "",
      { name: "a", rest: hex("0000") },
      "03 01 61 0000",
    ],
    [
      "a size that selects its own arm",
      "n: u8; a: switch n { 1 => A; 2 => B } size n",
      "struct A { a: u8 }\nstruct B { b: u16 }",
      { a: { b: 7 } },
      "02 0007",
    ],
    ["a block that keeps its size", "n: u8; a: u8 size fixed(n)", "", { n: 3, a: 1 }, "03 010000"],
  ])("%s", (_, fields, more, value, bytes) => {
    expect(format(fields, more).encode(value)).toEqual(hex(bytes));
  });

  test("a switch inside a compressed region", () => {
    const compiled = format(
      "n: u8; z: Inner size n via zlib",
      "struct Inner { tag: u8; body: switch tag { 1 => stringz; _ => bytes(..) } }",
    );
    const bytes = compiled.encode(compiled.fromJson({ z: { tag: 1, body: "6162" } }));
    expect([bytes[0], inflateSync(bytes.subarray(1)).toString()]).toEqual([bytes.length - 1, "\x016162\0"]);
  });
});

describe("refuses to write", () => {
  test.each([
    ["a count too large for its field", "n: u8; a: u8[n]", { a: new Array(256).fill(0) }, "range", "n"],
    ["a size too large for its field", "n: u8; a: string(..) size n", { a: "a".repeat(256) }, "range", "n"],
    ["content too large for its size", "a: stringz size 1", { a: "ab" }, "length", "a"],
    ["a field that its condition rules out", "f: bit; a: u8 if f", { f: false, a: 1 }, "presence", "a"],
    ["another constant", "a: u8 const 1", { a: 2 }, "const", "a"],
    ["an end item too early", "a: u8[until $it == 0]", { a: [0, 1, 0] }, "check", "a[0]"],
    ["text that ends with its padding", "a: string(4, pad: 0x20)", { a: "a " }, "invalid", "a"],
    ["a number that rounds", "a: u64", { a: 2 ** 60 }, "range", "a"],
    ["a float that overflows", "a: f32", { a: 1e39 }, "range", "a"],
    ["targets that disagree", "a: u16 at 0; b: u8 at 1", { a: 1, b: 2 }, "overlap", "b"],
    ["a choice that the layout contradicts", "a: u8 if $remaining > 1; b: u16", { b: 1 }, "missing", "a"],
  ])("%s", (_, fields, value, code, path) => {
    expect(() => format(fields).encode(value)).toThrow(refusal("EncodeError", { code, path }));
  });
});

describe("expressions", () => {
  test.each([
    ["-7 % 3", 2],
    ["(a - 8) / 2", -3],
    ["a * -0", 0],
    ["big + 1", 2n ** 64n],
    ["big >> 60", 15],
    ["(a << 62) / a", 2n ** 62n],
    ["~a & 0xffffffff", 0xfffffffc],
    ["a ** 40", 3n ** 40n],
    ["a / 2.0", 1.5],
    ['str(a) + "!"', "3!"],
    ['int("-ff", 16)', -255],
    ["max(list) - min(list)", 4],
    ["sum(list, $it * $it)", 26],
    ["findIndex(list, $it > a)", 1],
    ["find(list, $it > 9) ?? -1", -1],
    ['text(reverse(slice(bytes("abc"), 1)))', "cb"],
    ["uintle(raw(list))", 0x0501],
    ["(a - 1) as Color", "green"],
    ["sizeof(Color) + offsetof(list)", 10],
  ])("%s", (expression, expected) => {
    const compiled = format(`a: u8; big: u64; list: u8[2]; let it = ${expression}`, COLOR);
    expect(compiled.decode(hex("03 ffffffffffffffff 0105")).it).toBe(expected);
  });

  test.each(["1 / (a - 3)", "list[a]", "gone + 1", "1 << (a * 9999)", 'fail("no")'])(
    "%s is an error at its field",
    (expression) => {
      const compiled = format(`a: u8; list: u8[0]; gone: u8 if a == 0; let it = ${expression}`);
      expect(() => compiled.decode(hex("03"))).toThrow(refusal("DecodeError", { path: "it" }));
    },
  );
});

describe("verbatim", () => {
  test.each([
    ["a derived size", "n: u8; a: Part size n verbatim", "04 6100 eeff", "05 626200 eeff"],
    ["a space of its own", "n: u8; a: Part size n isolated verbatim", "04 6100 eeff", "05 626200 eeff"],
    ["a fixed size", "a: Part size 4 verbatim", "6100 eeff", "626200 00"],
  ])("keeps the unread end of a struct in %s", (_, fields, before, after) => {
    const compiled = format(fields, "struct Part { text: stringz }");
    const value = compiled.fromJson(compiled.toJson(compiled.decode(hex(before))));
    expect(value.$raw).toEqual({ a: hex("eeff") });
    expect(compiled.encode(value)).toEqual(hex(before));
    expect(compiled.encode({ ...value, a: { text: "bb" } })).toEqual(hex(after));
  });

  test.each([
    ["octal with spaces", "a: digits(4, base: 8) verbatim", "20313720", 15, 1, "30303031"],
    ["bytes after a terminator", "a: stringz size 4 verbatim", "61006263", "a", "b", "62000000"],
    ["a NaN's payload", "a: f32 verbatim", "7fc00123", Number.NaN, 1, "3f800000"],
    ["a long prefix", "a: string(prefix uleb128) verbatim", "810061", "a", "b", "0162"],
  ])("keeps %s until the value changes", (_, fields, bytes, value, other, otherBytes) => {
    const compiled = format(fields);
    const read = compiled.decode(hex(bytes));
    expect(read).toEqual({ a: value, $raw: { a: hex(bytes) } });
    expect(compiled.encode(read)).toEqual(hex(bytes));
    expect(compiled.encode({ ...read, a: other })).toEqual(hex(otherBytes));
  });

  test("keeps a deflate stream, which ends by itself", () => {
    const bytes = Uint8Array.from([...deflateRawSync("aaaaaaaa", { level: 0 }), 7]);
    const compiled = format("a: string(..) via deflate verbatim; b: u8");
    expect(compiled.decode(bytes)).toMatchObject({ a: "aaaaaaaa", b: 7 });
    expect(compiled.encode(compiled.decode(bytes))).toEqual(bytes);
  });
});

describe("lazy fields", () => {
  const compiled = format("a: u8; bad: u8 at 9 lazy; next: Root at 0 lazy hidden; let twice = a * 2 lazy");

  test("one that fails leaves the others readable", () => {
    const errors = [];
    expect(compiled.decode(hex("02"), { onLazyError: (error) => errors.push(error.path) })).toEqual({ a: 2, twice: 4 });
    expect(errors).toEqual(["bad"]);
    expect(() => compiled.decode(hex("02"))).toThrow(
      refusal("DecodeError", { path: "bad", partial: { a: 2, twice: 4 } }),
    );
  });

  test("`select` reads only what it needs, hidden ones too", () => {
    expect(compiled.select(hex("02"), "next.next.twice")).toBe(4);
    expect(() => compiled.select(hex("02"), "twcie")).toThrow(/Did you mean `twice`/);
  });
});

test("callers supply codecs", async () => {
  const reversed = { decode: (data) => data.toReversed(), encode: (data) => data.toReversed() };
  expect(() => format("a: u16 via backwards")).toThrow(refusal("DefinitionError", { code: "unknown-name" }));
  expect(format("a: u16 via backwards", "", { codecs: { backwards: reversed } }).decode(hex("0100"))).toEqual({ a: 1 });
  registerCodec("mirror", reversed);
  expect(format("a: u16 via mirror").encode({ a: 1 })).toEqual(hex("0100"));
  expect(await collect(format("a: u16 size 2 via mirror").stream([hex("01"), hex("00")]))).toEqual([{ a: 1 }]);
});

test("an imported file keeps its own byte order", () => {
  const readImport = (file) => ({ file, source: 'import "main"\nendian little\nstruct Other { n: u16 }' });
  const compiled = compile('import "other"\nendian big\nstruct Root { n: u16; other: Other }', {
    file: "main",
    readImport,
  });
  expect(compiled.decode(hex("0001 0100"))).toEqual({ n: 1, other: { n: 1 } });
});

test("an error in decompressed data has both places", () => {
  const bytes = Uint8Array.from([0, ...deflateSync(hex("0102"))]);
  const read = () => format("_: u8; z: Inner via zlib", "struct Inner { a: u8; b: u16 }").decode(bytes);
  expect(read).toThrow(
    refusal("DecodeError", {
      path: "z.b",
      offset: 1,
      inner: { data: hex("0102"), offset: 1 },
      partial: { z: { a: 1 } },
    }),
  );
});

test("`encoding` sets that of a struct's later strings", () => {
  const compiled = format(
    'a: stringz; encoding "latin1"; b: Name; c: stringz(encoding: "utf-8")',
    "type Name = stringz",
  );
  expect(compiled.encode({ a: "é", b: "é", c: "é" })).toEqual(hex("c3a900 e900 c3a900"));
  expect(() => format('encoding "latin-one"')).toThrow(refusal("DefinitionError", { code: "unknown-name" }));
});

test.each([
  ["k: u8; align 4; v: u32", 8],
  ["a: u8; b: In[2]", 8],
  ["a: u8; origin; b: u8; align 4", 5],
  ["a: stringz; align 4", undefined],
])("the size of `%s` is %s", (fields, size) => {
  expect(format(fields, "struct In { x: u8; align 4 }").size).toBe(size);
});

test("`$index` in a search is that of the array around the struct, and needs one", () => {
  const item = "d: bytes(2); let s = sum(d, $index)";
  expect(format("a: I[2]", `struct I { ${item} }`).decode(hex("0000 0000")).a[1].s).toBe(2);
  expect(() => format(item)).toThrow(/`\$index` is not that of `\$it`/);
});

test("values outlive the buffer that a caller's codec uses again", () => {
  const scratch = new Uint8Array(2);
  const reuse = (data) => Object.assign(scratch, data);
  const compiled = format("a: (bytes(..) size 2 via reuse)[2]", "", {
    codecs: { reuse: { decode: reuse, encode: reuse } },
  });
  expect(compiled.decode(hex("0102 0304")).a).toEqual([hex("0102"), hex("0304")]);
});
