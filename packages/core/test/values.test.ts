import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import {
  clone,
  create,
  equals,
  fits,
  fromJson,
  fromJsonAt,
  guard,
  is,
  shapeAt,
  toJson,
  Undecided,
} from "../src/runtime/values/index.ts";
import { format } from "./helpers.ts";
import { arrayOf, bytes, either, field, image, named, schemaOf, struct, text, u8, u64 } from "./sample-schema.ts";

const hex = (digits) => new Uint8Array(Buffer.from(digits, "hex"));
const rooted = (root) => ({ root, types: [] });
const refusal = (code, path, words = "") =>
  expect.objectContaining({ name: "EncodeError", code, path, message: expect.stringContaining(words) });
const tooMuch = expect.objectContaining({ name: "EncodeError", code: "limit" });

const sample = () => ({
  magic: hex("8950"),
  count: 4,
  id: 2n ** 60n,
  gamma: -0,
  levels: Uint8Array.of(1, 2),
  mode: { read: true, unknownBits: 4 },
  speed: { unmapped: 9 },
  chunks: [
    { type: "IHDR", data: { width: 1, color: "gray", key: 3 } },
    { type: "tEXt", data: "cafe" },
    { type: "IDAT", data: hex("cafe") },
    { type: "IEND" },
  ],
  gaps: [{ offset: 3, data: hex("00") }],
  area: 1,
  $raw: { id: hex("8000") },
});
const sampleJson = () => ({
  ...sample(),
  magic: "8950",
  id: "1152921504606846976",
  gamma: "-0",
  levels: [1, 2],
  chunks: sample().chunks.with(2, { type: "IDAT", data: "cafe" }),
  gaps: [{ offset: 3, data: "00" }],
  $raw: { id: "8000" },
});

const date = {
  kind: "converted",
  stored: u8,
  conversion: { decode: (seconds) => new Date(seconds * 1000), encode: (value) => value.getTime() / 1000 },
};
const chain = schemaOf(struct("Link", field("next", named(0), { optional: true })));
const nest = (depth, wrap, start = {}) => Array.from({ length: depth }).reduce(wrap, start);
const exploding = () => nest(60, (inner) => [inner, inner]);
function cyclic() {
  const link = {};
  return Object.assign(link, { next: link });
}

describe("the JSON form", { timeout: 60_000 }, () => {
  test("goes both ways", () => {
    const resolve = vi.fn();
    expect(toJson(image, sample())).toStrictEqual(sampleJson());
    expect(fromJson(image, sampleJson(), resolve)).toStrictEqual(sample());
    expect(resolve).not.toHaveBeenCalled();
  });

  test.each([
    [u64, fc.bigInt(0n, 2n ** 64n - 1n)],
    [{ kind: "float", bytes: 8 }, fc.double()],
    [bytes, fc.uint8Array({ maxLength: 40, size: "max" })],
    [arrayOf({ kind: "float", bytes: 4 }, { packed: "Float32Array" }), fc.float32Array()],
    [arrayOf(u64, { packed: "BigUint64Array" }), fc.bigUint64Array()],
    [arrayOf(either(u8, { kind: "nothing" })), fc.array(fc.constantFrom(1, undefined))],
    [date, fc.nat(255).map((seconds) => new Date(seconds * 1000))],
  ])("survives JSON text: %j", (shape, values) => {
    const schema = rooted(shape);
    const viaText = (value) => fromJson(schema, JSON.parse(JSON.stringify(toJson(schema, value))));
    fc.assert(
      fc.property(values, (value) => void expect(viaText(value)).toEqual(value)),
      { seed: 1 },
    );
  });

  test("writes hex without Node", () => {
    const spy = vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    const json = toJson(rooted(bytes), hex("00112233445566778899aaff"));
    spy.mockRestore();
    expect(json).toBe("00112233445566778899aaff");
  });

  test("writes parts and handles", () => {
    const handle = { kind: "bytes", offset: 5, length: 9, async *[Symbol.asyncIterator]() {} };
    expect(toJson(image, hex("0102"), "levels")).toEqual([1, 2]);
    expect(toJson(image, hex("0102"), "chunks[0].data.key")).toBe("0102");
    expect(toJson(image, undefined, "note")).toBe(null);
    expect(toJson(image, handle, "chunks[2].data")).toEqual({ $handle: "bytes", length: 9, offset: 5 });
  });

  test("reads what people write", () => {
    const json = { magic: "89 5A\n", id: 5, count: "7", gamma: 10n ** 20n, note: null, area: "stale" };
    expect(fromJson(image, json)).toStrictEqual({ magic: hex("895a"), id: 5n, count: 7, gamma: 1e20, area: "stale" });
    const header = { type: "IHDR", data: { color: 0, key: "12" } };
    expect(fromJson(image, { chunks: [header] }).chunks[0].data.key).toBe(12);
  });

  test.each([
    [{ gama: 1 }, "unknown-field", "gama", "Did you mean `gamma`?"],
    [JSON.parse('{"__proto__":{"x":1}}'), "unknown-field", "__proto__", ""],
    [{ id: 2 ** 60 }, "range", "id", "decimal string"],
    [{ id: "" }, "wrong-type", "id", "an integer"],
    [{ count: 1.5 }, "wrong-type", "count", "1.5"],
    [{ magic: "8 9" }, "wrong-type", "magic", "hex"],
    [{ magic: "895" }, "wrong-type", "magic", "hex"],
    [{ gamma: 1e39 }, "range", "gamma", "f32"],
    [{ levels: [1, 256] }, "range", "levels[1]", "0 to 255"],
    [{ levels: [null] }, "wrong-type", "levels[0]", "null"],
    [{ mode: { read: 1 } }, "wrong-type", "mode.read", ""],
    [{ speed: 3 }, "invalid", "speed", ""],
    [{ $raw: { count: "00" } }, "unknown-field", "$raw.count", ""],
    [{ chunks: [{ type: "IHDR", data: { color: "grey" } }] }, "invalid", "chunks[0].data.color", "`gray`"],
    [{ chunks: [{ data: { widht: 1 } }] }, "unknown-field", "chunks[0].data.widht", "`width`"],
    [[], "wrong-type", "", "an object"],
  ])("refuses %j", (json, code, path, words) =>
    expect(() => fromJson(image, json)).toThrow(refusal(code, path, words)),
  );

  test("treats inherited names as ordinary fields", () => {
    const schema = schemaOf(
      struct("Odd", field("__proto__", arrayOf(u8)), field("constructor", u8, { optional: true })),
    );
    const value = fromJson(schema, JSON.parse('{"__proto__":[1]}'));
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
    expect(JSON.stringify(toJson(schema, clone(value)))).toBe('{"__proto__":[1]}');
  });

  test("stops at cycles, explosions and great depth, but not at the decoder's own limit", () => {
    expect(() => toJson(chain, cyclic())).toThrow(tooMuch);
    expect(() => toJson(rooted({ kind: "unknown" }), exploding())).toThrow(tooMuch);
    expect(() =>
      fromJson(
        chain,
        nest(100_000, (next) => ({ next })),
      ),
    ).toThrow(tooMuch);
    const tree = schemaOf(struct("Tree", field("kids", arrayOf(either(named(0), u8)))));
    const deep = nest(512, (kid) => ({ kids: [kid] }), 1);
    expect(equals(fromJson(tree, toJson(tree, deep)), deep)).toBe(true);
  });

  describe("where arms are in doubt", () => {
    const payload = field("payload", either(bytes, text));
    const schema = schemaOf(
      struct("Outer", field("body", either(named(1), named(2), u8))),
      struct("A", payload),
      struct("B", payload),
    );
    const json = { body: { payload: "cafe" } };

    test("the writer chooses, at any depth", () => {
      const value = fromJson(schema, json, ({ body }) => {
        expect(body).toBeInstanceOf(Undecided);
        expect(() => body.choose(2)).toThrow(refusal("wrong-type", "body"));
        expect(body.choose(1).payload.choose(0)).toEqual(hex("cafe"));
        expect(body.choose(1).payload.choose(1)).toBe("cafe");
      });
      expect(value).toStrictEqual(json);
    });

    test("else the first arm that accepts serves", () => {
      expect(fromJson(schema, json, () => {})).toStrictEqual({ body: { payload: hex("cafe") } });
    });

    test("a computed selector may be stale", () => {
      const arms = [{ cases: [1], shape: bytes }, { shape: text }];
      const stale = schemaOf(
        struct(
          "S",
          field("kind", u8, { supplied: "computed" }),
          field("data", { kind: "switch", selector: "kind", arms }),
        ),
      );
      expect(fromJson(stale, { kind: 1, data: "ab" }, ({ data }) => data.choose(1)).data).toBe("ab");
    });

    test("nested doubt takes no exponential time", () => {
      const next = field("next", either(named(0), named(1)));
      const twins = schemaOf(struct("A", next), struct("B", next));
      expect(() =>
        fromJson(
          twins,
          nest(60, (inner) => ({ next: inner }), true),
        ),
      ).toThrow(/no arm of the switch takes true/);
    });
  });

  test("converts for a place in a value", () => {
    expect(fromJsonAt(image, sample(), "chunks[1].data", "beef")).toBe("beef");
    expect(fromJsonAt(image, sample(), "chunks[2].data", "beef")).toEqual(hex("beef"));
    expect(fromJsonAt(image, sample(), "note", null)).toBeUndefined();
    expect(fromJsonAt(rooted(arrayOf(either(bytes, text))), ["x"], [0], "beef")).toBe("beef");
    expect(() => fromJsonAt(image, sample(), "magic[0]", 256)).toThrow(refusal("range", "magic[0]"));
    expect(() => fromJsonAt(image, sample(), "mode.raed", true)).toThrow(
      refusal("no-such-path", "mode.raed", "`read`"),
    );
    expect(shapeAt(image, sample(), "chunks[0].data.key")).toMatchObject({ shape: u8, field: { name: "key" } });
    expect(shapeAt(image, sample(), "chunks[1].data.key")).toBeUndefined();
  });
});

describe("equals and clone", { timeout: 60_000 }, () => {
  test.each([
    [Number.NaN, Number.NaN, true],
    [0, -0, false],
    [1, 1n, true],
    [2 ** 53, 2n ** 53n + 1n, false],
    [{ a: 1, b: undefined, $raw: {} }, { a: 1 }, true],
    [{ a: 1 }, { a: 1, b: 2 }, false],
    [hex("0102"), Buffer.of(1, 2), true],
    [Uint16Array.of(1), [1], true],
    [[], {}, false],
    [new Date(1), new Date(2), false],
    [new Date(1), {}, false],
    [new Set([1]), new Set([1]), true],
    [new URL("file:///a"), new URL("file:///b"), false],
  ])("%o and %o: %s", (a, b, same) => expect([equals(a, b), equals(b, a)]).toEqual([same, same]));

  test("a clone shares nothing and keeps classes", () => {
    class Point {
      data = Buffer.of(1);
      when = new Date(5);
    }
    const point = new Point();
    const originals = new Map();
    const [copy] = clone([point], (made, original) => originals.set(made, original));
    point.data[0] = 9;
    point.when.setTime(0);
    expect(copy).toBeInstanceOf(Point);
    expect({ ...copy }).toEqual({ data: hex("01"), when: new Date(5) });
    expect(originals.get(copy)).toBe(point);
    expect(clone(sample())).toStrictEqual(sample());
  });

  test("both cope with cycles, explosions and depth", () => {
    for (const value of [cyclic(), exploding(), nest(200_000, (next) => ({ next }))]) {
      expect(equals(clone(value), value)).toBe(true);
    }
  });

  test("is compares a selector", () => {
    expect([is({ tag: 1n }, "tag", 1n), is({ tag: "a" }, "tag", "b")]).toEqual([true, false]);
  });
});

test.each([
  [u8, 255, true],
  [u8, 256, false],
  [u64, 2n ** 64n, false],
  [{ kind: "bytes", length: 2 }, hex("00"), false],
  [arrayOf(u8), ["a"], false],
  [named(2), { width: 1, color: 0, key: 1 }, true],
  [named(2), { width: 1 }, false],
  [named(1), { type: "IEND" }, true],
  [named(1), { type: "IEND", extra: 1 }, false],
  [named(3), "blue", false],
  [{ kind: "oneof", alternatives: [field("a", u8), field("b", u8)] }, { a: 1, b: 2 }, false],
  [date, "today", false],
])("fits %j %o: %s", (shape, value, expected) => expect(fits(image, shape, value)).toBe(expected));

describe("create", () => {
  test("fills constants and zeros", () => {
    expect(create(image, { chunks: [{ type: "IHDR" }, { type: "IEND" }, {}] })).toStrictEqual({
      magic: hex("8950"),
      id: 0n,
      gamma: 0,
      levels: hex("0000"),
      mode: { read: false },
      speed: 128,
      chunks: [
        { type: "IHDR", data: { width: 0, color: "gray", key: 0 } },
        { type: "IEND" },
        { type: "\0\0\0\0", data: hex("") },
      ],
      gaps: [],
    });
  });

  test("picks a selector that has an arm, and an alternative that ends", () => {
    const alternatives = [field("more", named(0)), field("leaf", date)];
    const body = { kind: "switch", selector: "tag", arms: [{ cases: [5], shape: { kind: "oneof", alternatives } }] };
    expect(create(schemaOf(struct("Node", field("tag", u8), field("body", body))))).toEqual({
      tag: 5,
      body: { leaf: new Date(0) },
    });
  });

  test("refuses what is wrong, endless or huge", () => {
    expect(() => create(image, { chunks: [{ tpye: "" }] })).toThrow(refusal("unknown-field", "chunks[0].tpye"));
    expect(() => create(image, { levels: [1, 300] })).toThrow(refusal("range", "levels[1]"));
    expect(() => create(schemaOf(struct("Loop", field("next", named(0)))))).toThrow(refusal("missing", "next"));
    expect(() => create(rooted(arrayOf(u8, { length: 2 ** 40 })))).toThrow(tooMuch);
  });
});

describe("guard", () => {
  test.each([
    [(it) => Object.assign(it, { gama: 1 }), "unknown-field", "gama"],
    [(it) => Object.assign(it, { gamma: undefined }), "wrong-type", "gamma"],
    [(it) => Object.assign(it, { area: 2 }), "read-only", "area"],
    [(it) => Object.assign(it, { levels: Uint16Array.of(1, 300) }), "range", "levels[1]"],
    [(it) => Object.assign(it.mode, { write: true }), "unknown-field", "mode.write"],
    [(it) => Object.assign(it.chunks[0].data, { width: 256 }), "range", "chunks[0].data.width"],
    [(it) => Object.assign(it.chunks[1], { data: hex("00") }), "wrong-type", "chunks[1].data"],
    [(it) => it.chunks.push({ type: "IEND" }, { type: 5 }), "wrong-type", "chunks[5].type"],
    [(it) => it.chunks.unshift(1), "wrong-type", "chunks[0]"],
    [(it) => it.chunks.splice(-1, 1, { size: 1 }), "unknown-field", "chunks[3].size"],
  ])("refuses %s and changes nothing", (change, code, path) => {
    const value = sample();
    expect(() => change(guard(image, value))).toThrow(refusal(code, path));
    expect(value).toStrictEqual(sample());
  });

  test("passes good changes through, and stores no proxies", () => {
    const value = sample();
    const guarded = guard(image, value);
    guarded.chunks[0].data.width = 9;
    guarded.chunks.reverse();
    guarded.chunks.push({ type: "tEXt", data: "new" });
    expect(guarded.chunks.indexOf(guarded.chunks[1])).toBe(1);
    expect(structuredClone(value).chunks[3].data.width).toBe(9);
    expect(toJson(image, guarded)).toEqual(toJson(image, value));
    expect(() => Object.assign(guarded.chunks[3].data, { width: -1 })).toThrow(
      refusal("range", "chunks[3].data.width"),
    );
  });

  test("checks what a class's setter assigns", () => {
    class Box {
      width = 1;
      set half(half) {
        this.width = 2 * half;
      }
    }
    const box = guard(schemaOf(struct("Box", field("width", u8))), new Box());
    box.half = 4;
    expect(box.width).toBe(8);
    expect(() => Object.assign(box, { half: 200 })).toThrow(refusal("range", "width"));
  });
});

test.each([
  ["01 36 35", "65"],
  ["02 36 35", Uint8Array.of(0x36, 0x35)],
])("JSON that is in doubt within a switch that is not: %s", (digits, expected) => {
  const Nested = format(`kind: u8
    let isText = kind == 1 hidden
    value: switch kind { 0 => u8; _ => switch isText { true => string(..); false => bytes(..) } }`);
  const input = Buffer.from(digits.replaceAll(" ", ""), "hex");
  expect(Nested.fromJson(Nested.toJson(Nested.decode(input))).value).toEqual(expected);
});
