import { expect, test } from "vitest";
import { parseOffset, quote } from "../src/text.ts";

test("quoted text shows what cannot be seen, and reads back the same", () => {
  const text = "a\u202egpj.exe\0\udc80é\u{e0041}";
  expect(quote(text)).toBe(String.raw`"a\u202egpj.exe\u0000\udc80é\udb40\udc41"`);
  expect(JSON.parse(quote(text))).toBe(text);
});

test("an offset is decimal unless it says otherwise", () => {
  expect(["1,234", " 0x4D2 ", "4d2h", "4d2", "-1", ""].map(parseOffset)).toEqual([
    1234,
    1234,
    1234,
    undefined,
    undefined,
    undefined,
  ]);
});
