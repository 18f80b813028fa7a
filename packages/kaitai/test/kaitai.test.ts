// The expected values are worked out by hand from Kaitai Struct's user guide.
import { deflateSync } from "node:zlib";
import { compile } from "@binfmt/core";
import { print } from "@binfmt/core/language";
import { describe, expect, test } from "vitest";
import { importKsy, looksLikeKsy } from "../src/index.ts";

const hex = (text) => new Uint8Array(Buffer.from(text.replaceAll(" ", ""), "hex"));
const ksy = (body, meta = "") => `meta: { id: sample, endian: be, encoding: UTF-8${meta} }\n${body}`;
const refusal = (name, about) => expect.objectContaining({ name, ...about });

describe("reads, converts and writes back", () => {
  test.each([
    [
      "unnamed fields and contents",
      "seq: [{ contents: [A, 0x42] }, { type: u1 }, { id: n, type: s2le }]",
      "4142 07 feff",
      { _unnamed1: 7, n: -2 },
    ],
    [
      "one enum at two widths",
      "seq: [{ id: a, type: b4, enum: e }, { id: b, type: b4 }, { id: c, type: u2, enum: e }]\nenums: { e: { 1: one, 0x100: { id: big, doc: Large. } } }",
      "15 0100",
      { a: "one", b: 5, c: "big" },
    ],
    [
      "a name that an enum gives twice",
      "seq: [{ id: a, type: u1, enum: e, repeat: eos }]\nenums: { e: { 0: reserved, 7: reserved } }",
      "0007",
      { a: ["reserved", "reserved_7"] },
    ],
    [
      "repeated text whose padding is its terminator",
      "seq: [{ id: a, type: str, size: 2, terminator: 0, pad-right: 0, repeat: eos }]",
      "6100 6263",
      { a: ["a", "bc"] },
    ],
    [
      "both bit orders",
      "seq: [{ id: a, type: b4le }, { id: b, type: b4le }, { id: c, type: t }]\ntypes: { t: { seq: [{ id: d, type: b1 }, { id: e, type: b7 }] } }",
      "21 81",
      { a: 1, b: 2, c: { d: true, e: 1 } },
    ],
    [
      "the end of the stream, in bits",
      "seq: [{ id: a, type: b4 }, { id: b, type: b4, if: not _io.eof }, { id: c, type: u1, if: not _io.eof }]",
      "12",
      { a: 1, b: 2 },
    ],
    [
      "a switch on bytes, sized and without a default",
      "seq: [{ id: k, size: 1 }, { id: v, size: 1, repeat: expr, repeat-expr: 2, type: { switch-on: 'k[0] + _index', cases: { 1: t } } }, { id: w, type: { switch-on: k, cases: { '[2]': u1 } } }]\ntypes: { t: { seq: [{ id: n, type: u1 }] } }",
      "01 0708",
      { v: [{ n: 7 }, hex("08")] },
    ],
    [
      "terminators",
      "seq: [{ id: a, terminator: 0x7c, consume: false }, { id: b, terminator: 0x7c, include: true }, { id: c, type: str, terminator: 0x40, eos-error: false }]",
      "61 7c 62",
      { a: hex("61"), b: hex("7c"), c: "b" },
    ],
    [
      "a terminator that is included and not consumed",
      "seq: [{ id: a, terminator: 0x7c, include: true, consume: false }, { id: b, type: u1 }]",
      "61 7c",
      { a: hex("617c"), b: 0x7c },
    ],
    [
      "padding, a terminator and a process",
      "seq: [{ id: a, size: 5, terminator: 0x40, pad-right: 0x2b, process: xor(0x20), type: t }]\ntypes: { t: { seq: [{ id: s, type: str, size-eos: true }] } }",
      "4142 40 2b2b",
      { a: { s: "ab" } },
    ],
    [
      "UTF-16 that ends within its size",
      "seq: [{ id: a, size: 6, type: strz, encoding: UTF-16LE }]",
      "4100 0000 ffff",
      { a: "A" },
    ],
    [
      "zlib",
      "seq: [{ id: a, size-eos: true, process: zlib }]",
      deflateSync("a", { level: 0 }).toString("hex"),
      { a: hex("61") },
    ],
    [
      "a calculated byte order",
      "seq: [{ id: k, type: u1 }, { id: m, type: m }]\ntypes: { m: { meta: { endian: { switch-on: _parent.k, cases: { 1: le, _: be } } }, seq: [{ id: s, type: s }], types: { s: { seq: [{ id: n, type: u2 }] } } } }",
      "01 0200",
      { m: { s: { n: 2 } } },
    ],
    [
      "another parent",
      "seq: [{ id: n, type: u1 }, { id: a, type: c }, { id: m, type: m }]\ntypes: { m: { seq: [{ id: b, type: c, parent: _parent }] }, c: { seq: [{ id: d, size: _parent.n }] } }",
      "01 aa bb",
      { a: { d: hex("aa") }, m: { b: { d: hex("bb") } } },
    ],
    [
      "streams as parameters",
      "seq: [{ id: a, size: 2, type: t }, { id: b, type: 'u(a._io, _root)' }]\ntypes: { t: { seq: [{ id: d, size-eos: true }] }, u: { params: [{ id: s, type: io }, { id: r, type: sample }], instances: { n: { io: s, pos: s.size - 1, type: u1 }, m: { value: r.a.d.length } } } }",
      "0102",
      { b: { n: 2, m: 2 } },
    ],
    [
      "repeats that look at their items",
      "seq: [{ id: a, type: t, repeat: until, repeat-until: _.size == 0 or _index == 5 }]\ninstances: { n: { value: a.first.size + a.size } }\ntypes: { t: { seq: [{ id: size, type: u1 }] } }",
      "07 00",
      { n: 9 },
    ],
    [
      "recursion",
      "seq: [{ id: k, type: u1 }, { id: next, type: { switch-on: k, cases: { 1: sample, 2: u1 } } }]\ninstances: { total: { value: 'k == 1 ? next.as<sample>.total + 1 : 0' } }",
      "01 01 02 09",
      { total: 2, next: { next: { next: 9 } } },
    ],
    [
      "validation",
      "seq: [{ id: a, type: u1, valid: { min: 1, max: 3 } }, { id: b, type: u1, enum: e, valid: { in-enum: true } }, { id: c, type: { switch-on: a, cases: { 2: u1, _: u2 } }, valid: 5 }]\nenums: { e: { 1: one } }",
      "02 01 05",
      { a: 2, b: "one", c: 5 },
    ],
  ])("%s", (_, body, bytes, value) => {
    const definition = importKsy(ksy(body));
    const format = compile(definition);
    const read = format.decode(hex(bytes));
    expect(read).toMatchObject(value);
    expect(compile(print(definition)).decode(hex(bytes))).toEqual(read);
    expect(format.encode(format.fromJson(JSON.parse(JSON.stringify(format.toJson(read)))))).toEqual(hex(bytes));
  });
});

describe("expressions", () => {
  const FIELDS =
    "seq: [{ id: n, type: u1 }, { id: f, type: f4 }, { id: s, type: str, size: 3 }, { id: e, type: u1, enum: e }, { id: big, type: u8 }]\nenums: { e: { 1: one } }";
  test.each([
    ["n & 1 == 1", true],
    ["not n == 3 or n > 2 and false", false],
    ["-7 / 2 * 10 + -7 % 2", -39],
    ["0b1_0 + 0o17 + 0x1_0", 33],
    ["big - 1", "18446744073709551614"],
    ["(0x8000_0000 >> 24) + (n << 40 >> 40)", 131],
    ["f.to_i + (-f).to_i + 1.5e1.to_i + (n > 2).to_i", 16],
    ["n / 2.0", 1.5],
    ["s.reverse.substring(0, 2) + n.to_s", "cb3"],
    ["s.to_i(16) + '-12'.to_i + s.length", 2739],
    ['f"{n}: {s + \'!\'}\\n" + "\\101\\u0042" "c"', "3: abc!\nABc"],
    ["[0x61, 0x62].to_s('ASCII') < s", true],
    ["[n, 9].max + [1000, 1].min + [n, 5].as<bytes>.last + [].as<u1[]>.size", 15],
    ["[1.5, 2].last + [10, 300].first", 12],
    ["['b', 'a'].min", "a"],
    ["n == 3 ? [1, 2] : [3]", "0102"],
    ["e == e::one ? e.to_i : sample::e::one.to_i + 1", 1],
    ["sizeof<u4> + bitsizeof<b3> + _sizeof + s._sizeof", 27],
    ["_io.size - _io.pos + _root.n", 3],
  ])("%s", (expression, expected) => {
    const format = compile(importKsy(ksy(`${FIELDS}\ninstances:\n  it:\n    value: ${JSON.stringify(expression)}`)));
    expect(format.toJson(format.decode(hex("03 40200000 616263 01 ffffffffffffffff"))).it).toEqual(expected);
  });
});

test("`_io` stays an instance's own stream while it reads another", () => {
  const instance = "instances: { c: { io: a._io, pos: 0, size: '_io.pos == 2 ? 1 : 2' } }";
  const body = `seq: [{ id: a, size: 2, type: t }, { id: b, type: u1, if: c.length == 1 }]\n${instance}\ntypes: { t: {} }`;
  const format = compile(importKsy(ksy(body)));
  expect(format.decode(hex("0102 03"))).toEqual({ a: {}, b: 3, c: hex("01"), $raw: { a: hex("0102") } });
  expect(format.encode({ ...format.decode(hex("0102 03")), b: 9 })).toEqual(hex("0102 09"));
  // At position 2 of its own stream, `c` has one byte, so `b` must follow.
  expect(() => format.encode({ a: {}, c: hex("0102") })).toThrow(refusal("EncodeError", { path: "b" }));
});

test("a length fills itself in", () => {
  const format = compile(importKsy(ksy("seq: [{ id: len_a, type: u2 }, { id: a, type: str, size: len_a }]")));
  expect(format.encode({ a: "abc" })).toEqual(hex("0003 616263"));
});

test("a definition that cannot be written names the field, and still reads", () => {
  const format = compile(importKsy(ksy("seq: [{ id: a, size: 1, process: my.codec }]")), {
    codecs: {
      "my.codec": {
        decode: (data) => data,
        encode: () => {
          throw new Error("this only decodes");
        },
      },
    },
  });
  expect(() => format.encode(format.decode(hex("01")) && { a: hex("02") })).toThrow(/^a: this only decodes/);
});

test("an instance that recurses without end leaves the rest readable", () => {
  const format = compile(importKsy(ksy("seq: [{ id: n, type: u1 }]\ninstances: { again: { pos: 0, type: sample } }")));
  expect(format.select(hex("07"), "again.again.n")).toBe(7);
  expect(() => format.decode(hex("07"))).toThrow(
    refusal("DecodeError", { code: "limit", partial: expect.objectContaining({ n: 7 }) }),
  );
});

test("imports are relative, absolute and circular, and keep their own root", () => {
  const files = {
    "/common/other":
      "meta: { id: other, imports: [../sample] }\nseq: [{ id: n, type: u1 }, { id: t, type: t }]\ntypes: { t: { seq: [{ id: d, size: _root.n }] } }",
    "../sample": ksy(""),
  };
  const readImport = (path) => ({ file: path, source: files[path] });
  const format = compile(
    importKsy(ksy("seq: [{ id: n, type: u1 }, { id: o, type: other }]", ", imports: [/common/other]"), { readImport }),
  );
  expect(format.decode(hex("09 01 ff"))).toEqual({ n: 9, o: { n: 1, t: { d: hex("ff") } } });
});

test("opaque types and custom processors come from the caller", () => {
  const source = ksy("seq: [{ id: a, type: outside }]", ", ks-opaque-types: true");
  const outside = compile("endian little\nstruct Sample { n: u16 }");
  expect(compile(importKsy(source, { types: { outside } })).decode(hex("0100"))).toEqual({ a: { n: 1 } });
  expect(() => importKsy(source)).toThrow(/`outside` is an opaque type/);
  expect(() => compile(importKsy(ksy("seq: [{ id: a, size: 1, process: mine }]")))).toThrow(
    /no codec `mine`.*registerCodec/,
  );
});

test("a top-level type with parameters checks, and says why it does not read", () => {
  expect(() => compile(importKsy(ksy("params: [{ id: n, type: u1 }]"))).decode(hex(""))).toThrow(/takes parameters/);
});

test("conversion keeps the docs and the licence", () => {
  const text = print(
    importKsy(ksy("doc: A sample.\nseq: [{ id: a, type: u1, doc: One., doc-ref: Page 3 }]", ", license: CC0-1.0")),
  );
  expect(text).toMatch(
    /license "CC0-1.0".*\/\/\/ A sample.\nstruct Sample \{\n {2}\/\/\/ One.\n {2}\/\/\/ See Page 3\n {2}a: u8/s,
  );
});

test.each([
  ["seq:\n  - id: a\n    tpye: u1", 4, /Did you mean `type`/],
  ["seq:\n  - id: a\n    type: u3", 4, /no type `u3`/],
  ["seq:\n  - id: a\n    size: 1 +", 4, /Expected an expression/],
  ["seq:\n  - id: count\n    type: u1\n  - id: a\n    size: cuont", 6, /Did you mean `count`/],
  ["seq: [", 2, /Not valid YAML/],
])("a diagnostic points at the line in %j", (body, line, message) => {
  expect(() => compile(importKsy(ksy(body), { file: "a.ksy" }))).toThrow(
    refusal("DefinitionError", { file: "a.ksy", line, message: expect.stringMatching(message) }),
  );
});

test("aliases that multiply, and nesting without end, are refused", () => {
  const bomb = Array.from({ length: 40 }, (_, i) => `-a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join("\n");
  expect(() => importKsy(ksy(`-a0: &a0 x\n${bomb}`))).toThrow(refusal("DefinitionError", { code: "limit" }));
  expect(() => importKsy(ksy(`doc: ${"[".repeat(20_000)}`))).toThrow(refusal("DefinitionError"));
  expect([looksLikeKsy(ksy("")), looksLikeKsy("struct A { meta: u8 }")]).toEqual([true, false]);
});

describe("writing with instances", () => {
  const formatOf = (body) => compile(importKsy(ksy(body)));

  test("an edit is not upset by an instance that a condition asks for", () => {
    const format = formatOf(
      "seq: [{ id: a, type: u1 }, { id: b, type: u1, if: big }]\ninstances: { big: { value: a > 9 } }",
    );
    expect(format.edit(hex("0a 01"), (draft) => Object.assign(draft, { b: 2 }))).toEqual(hex("0a 02"));
    expect(format.inspect(hex("0a 01")).tree.children.map(({ name }) => name)).toEqual(["a", "big", "b"]);
  });

  test("a substream keeps the bytes that its type leaves unread, or leaves to an instance", () => {
    const format = formatOf(`
seq: [{ id: len, type: u1 }, { id: slot, size: len, type: empty }]
instances: { second: { io: slot._io, pos: 1, type: u1 } }
types: { empty: {} }`);
    const value = format.decode(hex("03 aabbcc"));
    expect(format.encode(value)).toEqual(hex("03 aabbcc"));
    expect(format.encode({ ...value, second: 7 })).toEqual(hex("03 aa07cc"));
  });

  test("the items of an instance may refer to each other", () => {
    const format = formatOf(`
instances: { rows: { pos: 0, size: 2, type: row, repeat: expr, repeat-expr: 2 } }
types:
  row:
    seq: [{ id: link, type: u1 }, { id: ofs, type: u1 }]
    instances:
      linked: { value: "_root.rows[link]" }
      data: { io: _root._io, pos: linked.ofs, type: u1 }`);
    const bytes = hex("0104 0005 aabb");
    const value = format.decode(bytes);
    expect(value.rows.map(({ data }) => data)).toEqual([0xbb, 0xaa]);
    expect(format.encode(value)).toEqual(bytes);
  });
});
