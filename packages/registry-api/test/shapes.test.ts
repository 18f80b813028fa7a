import { compile } from "@binfmt/core";
import { expect, test } from "vitest";
import { changesBetween, differenceText, previousVersion } from "../src/shapes.ts";

const at = (version, text) => {
  const source = text.includes("struct ") ? text : `struct Root { ${text} }`;
  return { version, schema: compile(`endian big\n${source}`).schema };
};
const lines = (before, after) =>
  changesBetween(at("1.0.0", before), at("1.1.0", after)).differences.map(differenceText);
const cases = (arms) => `struct Root { k: u8; d: switch k { ${arms} } }\nstruct A { x: u8 }\nstruct B { y: u8 }`;

test.each([
  ["a: u8; b: u8", "b: u8; a: u8", []],
  ["struct A { x: B }\nstruct B { y: u8 }", "struct C { x: D }\nstruct D { y: u8 }", []],
  ["a: u8; b: u8", "a: u8", ["b is removed"]],
  ["a: u8; b: u16; c: u8", "a: u8; n: u8; size: u16; c: u8", ["b is renamed to size", "n is added"]],
  ["a: u8; b: u16; c: u8", "a: u8; c: u8; size: u16", ["b is removed", "size is added"]],
  ["a: u8", "a: u16", ["a is widened from u8 to u16"]],
  ["a: u16", "a: i16", ["a is retyped from u16 to i16"]],
  ["a: u32", "a: u64", ["a is retyped from u32 to u64 (bigint)"]],
  ["a: bytes(4)", "a: string(4)", ["a is retyped from bytes(4) to string(4)"]],
  ["a: bytes(4)", "a: bytes(5)", ["a is retyped from bytes(4) to bytes(5)"]],
  ["a: u8; b: u8", "a: u8; b: u8 if a > 0", ["b is retyped from u8 to optional u8"]],
  ["a: u8; let b = a * 4", "a: u8; let b = a * 2", []],
  [
    "struct R { n: u8; kids: R[n]; p: P[2] }\nstruct P { x: u8 }",
    "struct R { n: u8; kids: R[n]; p: P[2] }\nstruct P { x: f32 }",
    ["p[].x is retyped from u8 to f32"],
  ],
  [
    "struct R { c: C }\nenum C: u8 { red = 1; blue = 2 }",
    "struct R { c: C }\nenum C: u8 { crimson = 1; green = 3 }",
    ["c(red) is renamed to crimson", "c(blue) is removed", "c(green) is added"],
  ],
  [cases("1 => A; 2 => B"), cases("2 => B; 1 => A; 3 => u8"), ["d(3) is added"]],
  [cases("1 => A; 2 => B; 3 => u8"), cases("1 => A; 2 => B"), ["d(3) is removed"]],
  [
    cases("1 => A; _ => bytes(1)"),
    cases("1 => A; 2..9 => B; _ => bytes(1)"),
    ["d(2) is retyped from bytes(1) to struct B"],
  ],
])("%j, then %j", (before, after, expected) => expect(lines(before, after)).toEqual(expected));

test.each([
  ["1.2.0", "1.3.0", "2.0.0"],
  ["1.2.0", "1.3.0-beta.1", "2.0.0"],
  ["0.2.0", "0.2.1", "0.3.0"],
  ["1.2.0", "2.0.0", undefined],
  ["1.2.0", "2.0.0-beta.1", undefined],
  ["0.2.0", "0.3.0", undefined],
  ["1.0.0-beta.1", "1.0.0", undefined],
])("a field removed between %s and %s calls for %s", (before, after, wanted) => {
  const { warning } = changesBetween(at(before, "a: u8; b: u8"), at(after, "a: u8"));
  expect(warning?.split(" ").at(-1)).toBe(wanted);
});

test("a long list keeps what breaks, and says how much is left out", () => {
  const many = Array.from({ length: 300 }, (_, index) => `f${index}: u8`).join("; ");
  const { differences, omitted } = changesBetween(at("1.0.0", "z: u8"), at("1.1.0", `${many}; z: f32`));
  expect([differences[0].path, differences.length, omitted]).toEqual(["z", 200, 101]);
});

test("the previous version is the highest below, and a pre-release only for want of another", () => {
  const published = ["1.9.0", "1.10.0", "2.0.0-beta.1", "3.0.0"];
  expect(["1.9.1", "2.0.0", "1.0.0"].map((each) => previousVersion(published, each))).toEqual([
    "1.9.0",
    "1.10.0",
    undefined,
  ]);
  expect(previousVersion(["1.0.0-a", "1.0.0-b"], "1.0.0")).toBe("1.0.0-b");
});
