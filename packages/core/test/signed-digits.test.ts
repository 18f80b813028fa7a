import { expect, test } from "vitest";
import { isCanonicalDigits, readDigits, spellDigits } from "../src/runtime/numbers/digits.ts";

const SIGNED = { base: 10, suffix: new Uint8Array(), base256: false, signed: true };
const ascii = (text) => new TextEncoder().encode(text);
const read = (text, style = SIGNED) => readDigits(ascii(text), 0, text.length, style);

// As printf's %d and %04d give them.
test.each([
  [-5, undefined, "-5"],
  [-5, 4, "-005"],
  [-999, 4, "-999"],
  [9999, 4, "9999"],
  [0, 4, "0000"],
])("%i in %s bytes is %s", (value, size, text) => {
  expect(spellDigits(value, size, SIGNED)).toEqual(ascii(text));
  expect(read(text)).toBe(value);
});

test.each([
  ["  -5", -5],
  ["+005", 5],
  ["-000", 0],
])("%j reads as %i, and is a spelling to keep", (text, value) => {
  expect(read(text)).toBe(value);
  expect(isCanonicalDigits(ascii(text), value, true, SIGNED)).toBe(false);
});

test("the sign takes a place, and needs digits and the option", () => {
  expect(() => spellDigits(-1000, 4, SIGNED)).toThrow(expect.objectContaining({ code: "range" }));
  const invalid = expect.objectContaining({ code: "invalid" });
  for (const text of ["-", " + ", "--5", "5-", "- 5"]) expect(() => read(text)).toThrow(invalid);
  expect(() => read("-5", { ...SIGNED, signed: false })).toThrow(invalid);
});
