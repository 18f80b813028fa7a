import { describe, expect, test } from "vitest";
import { compile } from "../src/index.ts";
import { check, layout, parse, print } from "../src/language/index.ts";
import { collect, format, hex, refusal, sourceOf } from "./helpers.ts";

const firstError = (source) => check(parse(`endian big\n${source}`))[0]?.message;

describe("constants", () => {
  test("stand in sizes, widths, cases and other constants", () => {
    const keyed = format(
      "key: bytes(KEY * 2); n: uint(WIDE); tag: string(2) const TAG; v: switch n { KEY => u8; _ => u16 }",
      'const KEY = 1\nconst WIDE = KEY + 1\nconst TAG = "ab"',
    );
    expect(keyed.decode(hex("0102 0001 6162 07"))).toEqual({ key: hex("0102"), n: 1, tag: "ab", v: 7 });
  });

  test("give way to a field of the same name", () => {
    expect(format("N: u8; a: bytes(N)", "const N = 3").decode(hex("01 aa")).a).toEqual(hex("aa"));
  });

  test.each([
    ["const A = B\nconst B = A\nstruct R { a: u8 }", "depends on itself"],
    ["const A = n\nstruct R { n: u8; a: bytes(A) }", "A constant cannot use `n`"],
    ["const A = 1\nstruct R { a: A }", "is a constant, not a type"],
    ["struct R { a: u8 }\nconst R = 1", "declared twice"],
  ])("%s is an error", (source, message) => expect(firstError(source)).toContain(message));

  test("cannot multiply a definition without bound", { timeout: 60_000 }, () => {
    const doubling = Array.from({ length: 40 }, (_, i) => `const C${i + 1} = C${i} + C${i}`).join("\n");
    expect(firstError(`const C0 = "x"\n${doubling}\nstruct R { a: u8 }`)).toContain("too large");
  });
});

describe("generics", () => {
  const list = "struct List<T> { n: u8; items: T[n] }";

  test("nest, and derive their counts", () => {
    const value = { a: { items: [{ items: [1, 2] }] } };
    expect(format("a: List<List<u16>>", list).encode(value)).toEqual(hex("01 02 0001 0002"));
  });

  test("are never the root, may hold themselves, and take ordinary arguments too", () => {
    const tree = compile(
      "struct Tree<T>(n: int) { v: T[n]; more: Tree<T>(n)[prefix u8] }\nstruct Root { t: Tree<u8>(1) }",
    );
    expect(tree.decode(hex("07 01 08 00"))).toEqual({ t: { v: [7], more: [{ v: [8], more: [] }] } });
  });

  test("a type keeps the byte order of the place where it is written", () => {
    const mixed = compile(
      "endian big\nstruct Root { b: Box<u16> }\nendian little\nstruct Box<T> { own: u16; given: T }",
    );
    expect(mixed.decode(hex("0100 0002"))).toEqual({ b: { own: 1, given: 2 } });
  });

  test("`sizeof` takes a type parameter", () => {
    expect(format("b: Box<u24>", "struct Box<T> { v: T; let size = sizeof(T) }").decode(hex("000001")).b.size).toBe(3);
  });

  test("a `type` takes types and values, which can be derived", () => {
    const blobs = format("n: u8; a: Many<u16>(n); b: Many<u8>(2)", "type Many<T>(count: int) = T[count]");
    expect(blobs.encode({ a: [1], b: [2, 3] })).toEqual(hex("01 0001 0203"));
  });

  test.each([
    [`struct R { a: List }\n${list}`, "takes the types <T>, but is given 0"],
    ["struct R { a: R<u8>[0] }", "takes no types"],
    [`struct R { n: u8; a: List<bytes(n)> }\n${list}`, "cannot use `n`"],
    ["type B(n: int) = bytes(n)\nstruct R { a: B }", "takes the arguments (n)"],
    ["type G(k: int) = bytes(k)[2]\nstruct R { a: G($position) }", "cannot use `$position`"],
    ["struct R { a: G<u8> }\nstruct G<T> { a: G<T[2]> }", "nests too deeply"],
  ])("%s is an error", (source, message) => expect(firstError(source)).toContain(message));
});

test("`bool` is a byte, unless the definition declares that name", () => {
  const flags = format("a: bool; b: bool");
  expect(flags.decode(hex("00 02"))).toEqual({ a: false, b: true });
  expect(flags.encode({ a: true, b: false })).toEqual(hex("01 00"));
  expect(flags.edit(hex("00 02"), (d) => (d.a = true))).toEqual(hex("01 02"));
  expect(() => flags.encode({ a: 1, b: false })).toThrow(refusal("EncodeError", { code: "wrong-type", path: "a" }));
  expect(format("a: bool", "type bool = u16").decode(hex("0002")).a).toBe(2);
});

describe("union", () => {
  const number = format("u: U; z: u8", "union U { i: u32; f: f32; halves: Halves }\nstruct Halves { high: u8; pad 1 }");
  // 1.5 and 2.5 as IEEE 754 singles.
  const bytes = hex("3fc00000 09");

  test("reads every member, in every mode", async () => {
    const value = { u: { i: 0x3fc00000, f: 1.5, halves: { high: 0x3f } }, z: 9 };
    expect(number.size).toBe(5);
    expect(number.decode(bytes)).toEqual(value);
    expect(number.inspect(bytes).tree.value).toEqual(value);
    expect(await (await number.open(sourceOf(bytes))).read()).toEqual(value);
    expect(await collect(number.stream([...bytes].map((byte) => Uint8Array.of(byte))))).toEqual([value]);
  });

  test("writes those that are given, which must agree", () => {
    expect(number.encode({ u: { f: 1.5 }, z: 9 })).toEqual(bytes);
    expect(number.encode({ u: { halves: { high: 1 } }, z: 9 })).toEqual(hex("01000000 09"));
    expect(() => number.encode({ u: { i: 1, f: 1.5 }, z: 9 })).toThrow(refusal("EncodeError"));
    for (const each of [bytes, hex("7f800001 09")]) expect(number.encode(number.decode(each))).toEqual(each);
  });

  test("an edit takes the one that changed, and keeps the bytes beyond it", () => {
    expect(number.edit(bytes, (d) => (d.u.f = 2.5))).toEqual(hex("40200000 09"));
    expect(number.edit(hex("01020304 09"), (d) => (d.u.halves.high = 0))).toEqual(hex("00020304 09"));
    expect(() => number.edit(bytes, (d) => Object.assign(d.u, { i: 1, f: 2.5 }))).toThrow(refusal("EncodeError"));
  });

  test("takes its bytes along to another field", () => {
    const two = format("a: U; b: U", "union U { i: u16; high: u8 }");
    expect(two.edit(hex("0102 0304"), (d) => Object.assign(d, { a: d.b, b: d.a }))).toEqual(hex("0304 0102"));
  });

  test.each([
    ["union U { a: stringz }", "fixed size"],
    ["union U { a: u8 const 1 }", "a name and a type"],
    ["union U { a: u8; pad 1 }", "cannot hold `pad`"],
  ])("%s is an error", (source, message) => expect(firstError(source)).toContain(message));
});

describe("natural", () => {
  // Offsets and sizes are those that gcc gives on x86-64.
  const source = `endian little
    struct Outer { natural; c: u8; inner: Inner; u: U; d: f64; name: string(3) }
    struct Inner { natural; a: u8; b: u32[2]; c: u16 }
    union U { natural; text: bytes(5); n: u16 }`;

  test("pads as C does", () => {
    const fields = layout(parse(source))[0].fields.filter(({ name }) => name !== "_");
    expect(fields.map(({ bitOffset }) => bitOffset / 8)).toEqual([0, 4, 20, 32, 40]);
    expect(compile(source).size).toBe(48);
  });

  test("an edit keeps what the padding held", () => {
    const record = format("natural; a: u8; b: u16; rest: u16[..]");
    expect(record.edit(hex("01ee0002 0003"), (d) => (d.b = 5))).toEqual(hex("01ee0005 0003"));
    expect(firstError("struct R { natural; s: stringz; n: u32 }")).toContain("cannot follow one of varying size");
  });
});

describe("widths from expressions", () => {
  // A rectangle of SWF: five bits say how wide the others are.
  const rect = format("n: bits(5); a: sbits(n); b: sbits(n)");

  test("in bits", () => {
    expect(rect.decode(hex("26b8"))).toEqual({ n: 4, a: -3, b: 7 });
    expect(rect.encode({ n: 4, a: -3, b: 7 })).toEqual(hex("26b8"));
    expect(rect.encode({ n: 0, a: 0, b: 0 })).toEqual(hex("00"));
    expect(rect.edit(hex("26bf"), (d) => (d.a = 0))).toEqual(hex("203f"));
    expect(() => rect.encode({ n: 4, a: 8, b: 0 })).toThrow("a: 8 is out of range (-8 to 7)");
  });

  test("in bytes", () => {
    const sized = format("n: u8; a: uint(n); b: intle(n)");
    expect(sized.decode(hex("02 0102 feff"))).toEqual({ n: 2, a: 258, b: -2 });
    expect(sized.encode({ n: 8, a: 2n ** 63n, b: 1 })).toEqual(hex("08 8000000000000000 0100000000000000"));
    expect(() => sized.decode(hex("09"))).toThrow("a width of 9 bytes is not from 0 to 8");
  });
});

describe("regions in bits", () => {
  const codes = format("n: bits(4); codes: bits(3)[..] size n bits; z: bits(2)");

  test("end within a byte, and derive their size", async () => {
    // 0110 001 111 10 and then 0000.
    const value = { n: 6, codes: [1, 7], z: 2 };
    expect(codes.decode(hex("63e0"))).toEqual(value);
    expect(await (await codes.open(sourceOf(hex("63e0")))).read()).toEqual(value);
    expect(codes.encode({ codes: [1, 7], z: 2 })).toEqual(hex("63e0"));
    expect(codes.edit(hex("63e0"), (d) => d.codes.push(2))).toEqual(hex("93d4"));
  });

  test("hold bytes that start within a byte", () => {
    const shifted = format("a: bits(4); b: bytes(..) size 16 bits; c: bits(4)");
    expect(shifted.decode(hex("1abcd2"))).toEqual({ a: 1, b: hex("abcd"), c: 2 });
    expect(shifted.encode({ a: 1, b: hex("abcd"), c: 2 })).toEqual(hex("1abcd2"));
  });

  test("are padded, keep their unread end in an edit, and cannot overflow", () => {
    const fixed = format("a: bits(2) size 5 bits; b: bits(3)");
    expect(fixed.encode({ a: 3, b: 1 })).toEqual(hex("c1"));
    expect(fixed.edit(hex("f9"), (d) => (d.a = 0))).toEqual(hex("39"));
    expect(() => format("a: u8 size 5 bits").decode(hex("ff"))).toThrow("expected 8 bits, found only 5");
    expect(() => format("a: u8 size 5 bits").encode({ a: 1 })).toThrow("has 8 bits, but the format calls for 5");
  });
});

describe("imports under a name", () => {
  const files = {
    png: "endian big\nconst SIZE = 2\nstruct Png { first: Chunk }\nstruct Chunk { n: u16; c: Color; d: bytes(SIZE) }\nenum Color: u8 { rgb = 2 }",
    wav: "endian little\nstruct Chunk { n: u16 }",
    loop: 'import "loop" as again\nstruct Loop { a: u8 }',
  };
  const readImport = (path) => ({ file: path, source: files[path] });
  const source = `import "png" as png
    import "wav" as wav
    struct Both { a: png.Chunk; b: wav.Chunk; whole: png; e: bytes(png.SIZE) if a.c == png.Color.rgb }`;

  test("let declarations of one name meet, each in its own byte order", () => {
    const bytes = hex("0001 02 aabb  0200  0003 00 ccdd  eeff");
    const value = compile(source, { readImport }).decode(bytes);
    expect([value.a.n, value.b.n, value.whole.first.n, value.e]).toEqual([1, 2, 3, hex("eeff")]);
    expect(compile(print(parse(source, { readImport }))).decode(bytes)).toEqual(value);
  });

  test("cannot form a cycle", () => {
    expect(() => parse(files.loop, { file: "loop", readImport })).toThrow("cannot import this file in turn");
  });
});

test("an import under a name brings only what is used", () => {
  const source =
    "struct Root { c: Color }\nenum Color: u8 { red = 1 }\nenum Shade: u8 { dark = 1 }\nstruct Dot { c: Color }";
  const own = 'import "art" as art\nstruct Page { dot: art.Dot; n: u8 check $it == art.Shade.dark }';
  const { definition } = compile(own, { readImport: () => ({ file: "art", source }) });
  expect(definition.declarations.map(({ name }) => name)).toEqual(["Page", "art.Color", "art.Shade", "art.Dot"]);
});
