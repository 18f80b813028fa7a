import { expect, test } from "vitest";
import { Place, parsePath, valueFromText } from "../src/language/index.ts";
import { format, hex, refusal, sourceOf } from "./helpers.ts";

const message = format(
  "kind: u8 default 0; body: switch kind { 0 => Short; 1 => Long; 2 => bytes(..); _ => nothing }",
  `struct Short { id: u8 show hex }
   struct Long { id: string(2); tags: u8[1] show bin; ratio: f32; big: u64; mood: Mood; lazy_: u8 at 0 lazy hidden }
   enum Mood: u8 { calm = 0, cross = 1 }`,
);
const LONG = hex("01 6162 05 3fc00000 0000000000000007 01");
const placeIn = (value, path) =>
  parsePath(path).reduce((at, step) => at.child(step), Place.root(message.schema, value));

test("a place has the arm that its value is of, and an item is shown as its field is", () => {
  const value = message.decode(LONG);
  expect(placeIn(value, "body").shape).toMatchObject({ kind: "struct", name: "Long" });
  expect(placeIn(value, "body.tags[0]")).toMatchObject({ value: 5, show: "bin", steps: ["body", "tags", 0] });
  expect(placeIn(value, "body.nope").shape).toEqual({ kind: "unknown" });
});

test("without the values on the way, the part itself tells the arm; a selector's default does not", async () => {
  const { schema } = message;
  expect(Place.ofPart(schema, "body.id", "ab")).toMatchObject({ shape: { kind: "string" }, show: undefined });
  expect(Place.ofPart(schema, "body.id", 7)).toMatchObject({ shape: { kind: "integer" }, show: "hex" });
  const handle = await (await message.open(sourceOf(hex("02 aabbcc")), { maxBytes: 1 })).read("body");
  expect(Place.ofPart(schema, "body", handle).shape).toEqual({ kind: "bytes" });
});

test("a path may be read if any arm has it", async () => {
  const file = await message.open(sourceOf(LONG));
  expect([await file.read("body.tags.length"), await file.read("body.lazy_")]).toEqual([1, 1]);
  expect(message.select(hex("03"), "body.id[0]")).toBeUndefined();
  expect(() => message.select(LONG, "body.tags.lenght")).toThrow("Did you mean `length`?");
  expect(() => message.select(LONG, "body.mod")).toThrow("Did you mean `mood`?");
  expect(() => message.select(LONG, "kind[0]")).toThrow(refusal("DecodeError", { code: "no-such-path" }));
});

test.each([
  ["body.id", "12", "12"],
  ["body.id", "null", "null"],
  ["body.id", '"\\t"', "\t"],
  ["body.tags", "[9]", [9]],
  ["body.tags[0]", "0b11", 3],
  ["body.ratio", "-.5", -0.5],
  ["body.ratio", "-0", -0],
  ["body.big", "9007199254740993", 9007199254740993n],
  ["body.mood", "calm", "calm"],
  ["body.mood", "0x10", 16],
  ["body.tags[0]", "null", undefined],
])("%s takes the text %s", (path, text, value) => {
  expect(valueFromText(placeIn(message.decode(LONG), path), text)).toEqual(value);
});

test("text is read for the arm that a changed selector chooses", () => {
  const value = { ...message.decode(LONG), kind: 2 };
  expect(valueFromText(placeIn(value, "body"), "0012")).toEqual(hex("0012"));
});

test("an absent field whose arms all hold bytes takes hex", () => {
  const { schema } = format("n: u8; data: switch n % 3 { 0 => bytes(1); 1 => bytes(..); _ => nothing }");
  expect(valueFromText(Place.root(schema, { n: 2 }).child("data"), "0012")).toEqual(hex("0012"));
});

test("`assign` stores and removes, and never wraps", () => {
  const value = message.decode(LONG);
  placeIn(value, "body.id").assign("xy");
  placeIn(value, "body.tags[0]").assign(undefined);
  expect(value.body).toMatchObject({ id: "xy", tags: [] });
  const bytes = message.decode(hex("02 aa"));
  expect(() => placeIn(bytes, "body[0]").assign(256)).toThrow(refusal("EncodeError", { path: "body[0]" }));
});
