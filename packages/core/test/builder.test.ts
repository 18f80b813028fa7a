import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { b, compile } from "../src/index.ts";
import { emitModule, parse, print } from "../src/language/index.ts";
import { EVERY_FEATURE, withoutLocations } from "./every-feature.ts";
import { hex, refusal } from "./helpers.ts";

test.each(EVERY_FEATURE)("the builder and the parser make the same model: $name", ({ source, built }) => {
  expect(withoutLocations(built.definition)).toEqual(withoutLocations(parse(source)));
});

test("the programs in types/ are accepted, and the wrong ones refused", { timeout: 120_000 }, () => {
  const tsc = join(createRequire(import.meta.url).resolve("typescript/package.json"), "../bin/tsc");
  const project = fileURLToPath(new URL("types", import.meta.url));
  expect(execFileSync(process.execPath, [tsc, "-p", project], { encoding: "utf8" })).toBe("");
});

const Message = b.struct({ comment: b.stringz(), len: b.u8, data: b.array(b.i32, "len") }, { endian: "big" });

test("any type is a format, and a part of others", () => {
  const { encode } = Message;
  expect(encode({ comment: "hi", data: [2] })).toEqual(hex("686900 01 00000002"));
  expect([b.u16le.decode(hex("0100")), b.u16le.size]).toEqual([1, 2]);
  const Outer = b.struct({ n: b.u16, all: b.array(Message.extend({ end: b.u16 }), "n") }, { endian: "little" });
  expect(Outer.encode({ all: [{ comment: "", data: [], end: 1 }] })).toEqual(hex("0100 00 00 0001"));
});

test("a function sees the earlier fields, filled in, and cannot be printed", () => {
  const Image = b.struct({
    n: b.u8,
    name: b.string("n"),
    pixels: b.bytes(({ n }) => n * 2),
    shout: b.let(({ name }) => name.toUpperCase()),
  });
  expect(Image.decode(Image.encode({ name: "a", pixels: hex("0102") }))).toEqual({
    n: 1,
    name: "a",
    pixels: hex("0102"),
    shout: "A",
  });
  expect(() => print(Image.definition)).toThrow(refusal("DefinitionError", { code: "not-printable" }));
  expect(() => emitModule(Image.definition)).toThrow(refusal("DefinitionError", { code: "not-printable" }));
});

test("a custom type maps another both ways, in JSON and in edits too", () => {
  const Time = b.u32be.convert({
    decode: (seconds) => new Date(seconds * 1000),
    encode: (date) => date.getTime() / 1000,
  });
  const Stamp = b.struct({ at: Time });
  const value = Stamp.decode(hex("0000003c"));
  expect([value.at.toISOString(), Stamp.toJson(value), Stamp.fromJson({ at: 60 })]).toEqual([
    "1970-01-01T00:01:00.000Z",
    { at: 60 },
    value,
  ]);
  expect(Stamp.edit(hex("0000003c"), ({ at }) => at.setTime(1000))).toEqual(hex("00000001"));
  expect(() => Stamp.encode({ at: "now" })).toThrow(refusal("EncodeError", { path: "at" }));
});

test("a type of a compiled format keeps its byte order and its own root", () => {
  const other = compile(
    "endian big\nstruct Root { n: u16; rows: Row[1] }\nstruct Row { a: bytes($root.n) }\nstruct Pair { x: u16 }",
  );
  const Mine = b.struct({ n: b.u16, whole: b.use(other), pair: b.use(other, "Pair") }, { endian: "little" });
  expect(Mine.decode(hex("0900 0001 ff 0002"))).toEqual({
    n: 9,
    whole: { n: 1, rows: [{ a: hex("ff") }] },
    pair: { x: 2 },
  });
});

test("a class has its getters, methods and private fields", () => {
  class Bitmap extends b.class(b.struct({ magic: b.string(2).const("BM"), width: b.u8, height: b.u8.default(1) })) {
    #unit = "px";
    get area() {
      return `${this.width * this.height}${this.#unit}`;
    }
  }
  expect(new Bitmap({ width: 32 }).encode()).toEqual(hex("424d 20 01"));
  expect(Bitmap.decode(hex("424d 02 03")).area).toBe("6px");
  const Icons = b.array(b.instance(Bitmap), "..");
  expect(Icons.decode(Icons.encode([new Bitmap({ width: 4 })]))[0].area).toBe("4px");
});

test("rules run, and a mistake in one names its key", () => {
  const counted = (steps) => b.struct({ n: b.u8, all: b.array(b.u8, ".."), count: b.on("items(all)", steps) });
  expect(counted("n = all.length").edit(hex("01 07"), (draft) => draft.all.push(8))).toEqual(hex("02 0708"));
  expect(() => counted("n = al.length").size).toThrow(/^Root.count:1:\d+: .*Did you mean `all`/);
  expect(() => counted("n = 1 } {").size).toThrow(refusal("DefinitionError"));
});

test("a mistake names the field", () => {
  expect(() => b.struct({ count: b.u8, items: b.array(b.u8, "cuont") }).size).toThrow(
    /^Root.items:1:1: .*Did you mean `count`/,
  );
  expect(() => b.struct({ a: b.stringz }).size).toThrow(/Root.a:1:1: Expected a type such as `b.u8`, found a function/);
});

test("where eval is blocked, the error points to `binfmt compile`", () => {
  const entry = JSON.stringify(new URL("../dist/index.js", import.meta.url).href);
  const script = `const { b, compile } = await import(${entry});
    for (const run of [() => compile("struct A {}"), () => b.u8.decode]) try { run(); } catch (error) { console.log(error.code, error.message); }`;
  const printed = execFileSync(
    process.execPath,
    ["--disallow-code-generation-from-strings", "--input-type=module", "-e", script],
    { encoding: "utf8" },
  );
  expect(printed.match(/^eval-blocked .*binfmt compile/gm)).toHaveLength(2);
});

test("a struct's `encoding` reaches the structs inside it", () => {
  const Inner = b.struct({ s: b.stringz() });
  const Outer = b.struct({ a: Inner, b: b.struct({ c: Inner }, { encoding: "utf-8" }) }, { encoding: "latin1" });
  expect(Outer.encode({ a: { s: "é" }, b: { c: { s: "é" } } })).toEqual(hex("e900 c3a900"));
});

test("an enum may be a TypeScript one", () => {
  enum Color {
    red = 0,
    green = 5,
  }
  expect(b.array(b.enum(b.u8, Color), 2).decode(hex("0500"))).toEqual(["green", "red"]);
});

describe("an instance of a class", () => {
  const Shape = b.struct({ width: b.u8, points: b.array(b.u8, b.prefix(b.u8)), area: b.let("width * width", "int") });
  class Guarded extends b.class(Shape, { guard: true }) {
    #secret = 7;
    label = "none";
    get secret() {
      return this.#secret;
    }
    set side(side) {
      this.#secret = this.width = side;
    }
  }

  test("refuses a bad assignment when asked to", () => {
    const shape = Guarded.decode(hex("02 01 05"));
    expect(() => Object.assign(shape, { width: 256 })).toThrow(refusal("EncodeError", { code: "range" }));
    expect(() => Object.assign(shape, { widht: 1 })).toThrow(refusal("EncodeError", { code: "unknown-field" }));
    expect(() => shape.points.push(-1)).toThrow(refusal("EncodeError", { path: "points[1]" }));
    Object.assign(shape, { side: 3, label: "mine" });
    expect([shape.encode(), shape.secret, shape instanceof Guarded]).toEqual([hex("03 01 05"), 3, true]);
  });

  test.each([Guarded, class extends b.class(Shape) {}])("has `equals` and `clone` (%#)", (Type) => {
    const shape = Type.decode(hex("02 01 05"));
    const copy = shape.clone();
    expect([copy instanceof Type, copy.equals(shape)]).toEqual([true, true]);
    copy.points.push(6);
    expect([copy.equals(shape), shape.points.length]).toEqual([false, 1]);
  });
});
