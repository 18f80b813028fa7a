import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CONTENTS } from "../../codecs/test/content.js";
import { compile, registerCodec } from "../src/index.ts";
import { emitModule, parse } from "../src/language/index.ts";
import { collect, format, hex, refusal, sourceOf } from "./helpers.ts";

const fixture = (name) => new Uint8Array(readFileSync(new URL(`../../codecs/test/fixtures/${name}`, import.meta.url)));
const join = (...parts) => new Uint8Array(Buffer.concat(parts));
const ascii = (text) => new TextEncoder().encode(text);
const counting = (first, last) => Uint8Array.from({ length: last - first + 1 }, (_, i) => first + i);
const CONTENT = new Uint8Array(CONTENTS.short);

describe("stuffing and base64", { timeout: 60_000 }, () => {
  const PPP = 'stuffing(0x7d, x"7e7d", 0x20)';
  const through = (codec) => format(`b: bytes(..) via ${codec}`);

  test.each([
    // The examples in Wikipedia's article on COBS.
    ["cobs", hex("00"), hex("0101")],
    ["cobs", hex("001100"), hex("01021101")],
    ["cobs", hex("11000000"), hex("0211010101")],
    ["cobs", counting(1, 254), join(hex("ff"), counting(1, 254))],
    ["cobs", counting(0, 254), join(hex("01ff"), counting(1, 254))],
    ["cobs", counting(1, 255), join(hex("ff"), counting(1, 254), hex("02ff"))],
    ["cobs", join(counting(2, 255), hex("00")), join(hex("ff"), counting(2, 255), hex("0101"))],
    ["cobs", join(counting(3, 255), hex("0001")), join(hex("fe"), counting(3, 255), hex("0201"))],
    ["slip", hex("c0dcdbdd"), hex("dbdc dc dbdd dd")],
    // RFC 1662, section 4.2; DLE doubling; JPEG's entropy-coded data.
    [PPP, hex("7e017d"), hex("7d5e 01 7d5d")],
    ['stuffing(0x10, x"10", x"10")', hex("101002"), hex("1010 1010 02")],
    ['stuffing(0xff, x"ff", x"00")', hex("ff00"), hex("ff00 00")],
    // ID3v2.4, section 6.1.
    ["unsync", hex("ffe0 ff00 ffdf ffff"), hex("ff00e0 ff0000 ffdf ff00ff00")],
    // RFC 4648, section 10.
    ["base64", ascii(""), ascii("")],
    ["base64", ascii("foob"), ascii("Zm9vYg==")],
    ["base64", ascii("fooba"), ascii("Zm9vYmE=")],
    ["base64", CONTENT, ascii(CONTENTS.short.toString("base64"))],
  ])("%s, example %#", (codec, b, stored) => {
    expect(through(codec).decode(stored)).toEqual({ b });
    expect(through(codec).encode({ b })).toEqual(stored);
  });

  test.each([
    ["cobs", "00"],
    ["slip", "c0"],
    [PPP, "7e"],
    ["base64", "0a"],
  ])("%s keeps any content apart from its delimiter", (codec, delimiter) => {
    const frames = compile(`root (bytes(..) size until x"${delimiter}" via ${codec})[..]`);
    const contents = fc.array(fc.uint8Array({ maxLength: 600, size: "max" }), { maxLength: 3 });
    const readsBack = (items) => void expect(frames.decode(frames.encode(items))).toEqual(items);
    fc.assert(fc.property(contents, readsBack), { seed: 1 });
  });

  test.each([
    ["cobs", "020100", "byte 2 is one"],
    ["cobs", "010511", "block at byte 1 runs past"],
    ["slip", "01db", "ends with the escape byte"],
    ["slip", "db01", "at byte 0 is no escape"],
    ["slip", "01c0", "at byte 1 should have been escaped"],
    ['stuffing(1, x"02", 3)', "", "must also escape"],
    ['stuffing(1, x"0102", x"0303")', "", "a different code for each"],
    ["base64", "41412d", 'cannot have x"2d" at byte 2'],
    ["base64", "41413d3d41", "at byte 4"],
    ["base64", "41", "1 digits"],
    ["base64", "41413d", "1 of padding"],
  ])("%s refuses %s", (codec, stored, reason) => {
    const wanted = refusal("DecodeError", { code: "codec", path: "b", reason: expect.stringContaining(reason) });
    expect(() => through(codec).decode(hex(stored))).toThrow(wanted);
  });

  test.each([
    ["base64", ascii("Zm9v\r\nYg"), ascii("foob")],
    [PPP, hex("7d23"), hex("03")],
    ["cobs", join(hex("ff"), counting(1, 254), hex("01")), counting(1, 254)],
  ])("%s keeps an unusual spelling", (codec, stored, b) => {
    const spelled = format(`n: u8; b: bytes(..) via ${codec} verbatim`);
    const value = spelled.decode(join(hex("00"), stored));
    expect(value.b).toEqual(b);
    expect(spelled.encode({ ...value, n: 1 })).toEqual(join(hex("01"), stored));
  });

  test.each(["cobs", "slip", PPP, "base64", "lz4block", "unsync"])(
    "%s takes all its input, so nothing may follow",
    (codec) => {
      const followed = format(`b: bytes(..) via ${codec}; after: u8`);
      expect(() => followed.encode({ b: hex("01"), after: 1 })).toThrow(refusal("EncodeError", {}));
    },
  );
});

describe.each([
  "brotli.default",
  "bzip2.level1",
  "lz4.linked",
  "lzma.default",
  "snappy.default",
  "xz.x86",
  "zstd.level19",
])("%s", { timeout: 60_000 }, (variant) => {
  const [codec] = variant.split(".");
  const stored = fixture(`short.${variant}`);
  const items = compile(`root Item[..]\nstruct Item { b: bytes(..) via ${codec}; n: u8 }`);
  const file = join(stored, hex("01"), stored, hex("02"));
  const wanted = [1, 2].map((n) => ({ b: CONTENT, n }));

  test("finds its end in memory, in a stream and in a large file", async () => {
    expect(items.decode(file)).toEqual(wanted);
    const chunks = Array.from({ length: Math.ceil(file.length / 99) }, (_, i) => file.subarray(99 * i, 99 * i + 99));
    expect(await collect(items.stream(chunks, "", { limits: { decompressedSize: 2 * CONTENT.length } }))).toEqual(
      wanted,
    );
    const source = sourceOf(join(file, new Uint8Array(4_000_000)));
    expect(await (await items.open(source)).read("[1].n")).toBe(2);
    expect(source.fetched).toBeLessThan(1_000_000);
  });

  test("is compressed again only if it changed", () => {
    const edited = items.edit(file, (draft) => {
      draft[0].n = 7;
      draft[1].b = ascii("new");
    });
    expect(edited.subarray(0, stored.length + 1)).toEqual(join(stored, hex("07")));
    expect(items.decode(edited)[1]).toEqual({ b: ascii("new"), n: 2 });
    const verbatim = format(`b: bytes(..) via ${codec} verbatim`);
    expect(verbatim.encode(verbatim.decode(stored))).toEqual(stored);
  });

  test("obeys decompressedSize, over all its fields", () => {
    const limited = (bytes, decompressedSize) => () => items.decode(bytes, { limits: { decompressedSize } });
    const tooLarge = (path) => refusal("DecodeError", { code: "limit", path });
    expect(limited(gunzipSync(fixture(`bomb.${codec}.gz`)), 1_000_000)).toThrow(tooLarge("[0].b"));
    expect(limited(file, 2 * CONTENT.length)()).toEqual(wanted);
    expect(limited(file, 2 * CONTENT.length - 1)).toThrow(tooLarge("[1].b"));
  });
});

test.each(["brotli", "bzip2"])("what %s produced before it failed counts towards the limit", (codec) => {
  const cutShort = format(`b: bytes(..) via ${codec}`)
    .encode({ b: join(new Uint8Array(600_000), counting(1, 9)) })
    .subarray(0, -1);
  const tried = compile(
    `root Item[..]\nstruct Item { x: oneof { b: bytes(..) via ${codec}; other: bytes(..) } size prefix u8 }`,
  );
  const decode = (count) =>
    tried.decode(join(...Array(count).fill(join(Uint8Array.of(cutShort.length), cutShort))), {
      limits: { decompressedSize: 2e6 },
    });
  expect(decode(2)).toHaveLength(2);
  expect(() => decode(9)).toThrow(refusal("DecodeError", { code: "limit" }));
});

test("a sized field holds all its frames, and one without a size the first", () => {
  const two = join(fixture("short.zstd.sized"), fixture("short.zstd.level19"));
  expect(format("b: bytes(..) size .. via zstd").decode(two).b).toEqual(join(CONTENT, CONTENT));
  expect(format("b: (bytes(..) via zstd)[..]").decode(two).b).toEqual([CONTENT, CONTENT]);
});

test("LZMA with a size from outside follows an edit, or refuses it", () => {
  const entry = format('n: u16 = b.length; b: bytes(..) via lzma("zip", n)');
  const file = join(Uint8Array.of(CONTENT.length >> 8, CONTENT.length), fixture("short.other.ziplzma"));
  const shorten = (draft) => {
    draft.b = ascii("new");
  };
  expect(entry.decode(entry.edit(file, shorten))).toEqual({ n: 3, b: ascii("new") });
  expect(() => format('b: bytes(..) via lzma("zip", 9)').encode({ b: ascii("new") })).toThrow(
    refusal("EncodeError", {}),
  );
});

test("a wrong count of arguments is an error of the definition", () => {
  expect(() => format("b: u8 via stuffing(1)")).toThrow("`stuffing` takes 3 arguments.");
  expect(() => format("b: u8 via zstd(1)")).toThrow("`zstd` takes no arguments.");
  expect(() => format("b: u8 via ztsd")).toThrow("Did you mean `zstd`?");
});

test("a caller's codec wins over a built-in one of its name, in all respects", () => {
  const plus = (amount) => (data, args) => data.map((byte) => byte + amount * args[0]);
  const own = { decode: plus(1), encode: plus(-1) };
  expect(format("n: u8 via cobs(2)", "", { codecs: { cobs: own } }).decode(hex("01"))).toEqual({ n: 3 });
  registerCodec("snappy", own);
  expect(format("n: u8 via snappy(2)").encode({ n: 3 })).toEqual(hex("01"));
  const { js, dependencies } = emitModule(parse("struct R { n: u8 via snappy(2) }"));
  expect(js).toContain('$requireCodec("snappy")');
  expect(dependencies).toEqual(["@binfmt/core"]);
});

test.each([
  ['string(.., pad: 0x20) size 4 via cut(x"00")', "41 202020"],
  ["digits(..) size 6 via trim(0x20)", "303037 202020"],
])("`verbatim` keeps the spelling within %s", (type, bytes) => {
  const Spelled = format(`a: ${type} verbatim`);
  expect(Spelled.encode(Spelled.decode(hex(bytes)))).toEqual(hex(bytes));
});
