import fc from "fast-check";
import { expect, test } from "vitest";
import { findBytes } from "../src/worker/find-bytes.ts";

const startOf = (bytes, kind, text, from = 0, direction = 1) =>
  findBytes(bytes, { kind, text }, from, direction)?.match.start;

test("bytes are found where Buffer finds them, in both directions", () => {
  const few = (options) => fc.array(fc.constantFrom(0, 0, 0, 1, 0x80, 0xff), options).map(Buffer.from);
  const property = fc.property(
    few({ maxLength: 90, size: "max" }),
    few({ minLength: 1, maxLength: 4 }),
    fc.nat(90),
    (bytes, needle, from) => {
      const either = (...offsets) => offsets.find((offset) => offset >= 0);
      const hex = needle.toString("hex");
      expect(startOf(bytes, "bytes", hex, from)).toBe(either(bytes.indexOf(needle, from), bytes.indexOf(needle)));
      expect(startOf(bytes, "bytes", hex, from, -1)).toBe(
        either(bytes.lastIndexOf(needle, from), bytes.lastIndexOf(needle)),
      );
    },
  );
  fc.assert(property, { seed: 17, numRuns: 2000 });
});

test("a match is found wherever it lies in megabytes", () => {
  for (const at of [2 ** 20 - 3, 2 ** 20, 2 ** 21 - 1, 3 * 2 ** 20 - 6]) {
    const bytes = Buffer.alloc(3 * 2 ** 20);
    bytes.write("needle", at);
    expect([startOf(bytes, "text", "NEEDLE"), startOf(bytes, "text", "needle", bytes.length, -1)]).toEqual([at, at]);
  }
});

test.each([
  ["Привет", "пРИВЕТ"],
  ["Straße 😀", "STRAßE 😀"],
  ["ǅ İ", "ǅ İ"],
  ["ΟΔΟΣ", "οδοσ"],
])("%s is found as %s in each encoding", (text, typed) => {
  const utf16 = Buffer.from(text, "utf16le");
  for (const encoded of [Buffer.from(text), utf16, Buffer.from(utf16).swap16()])
    expect(startOf(Buffer.concat([Buffer.alloc(6), encoded, Buffer.alloc(6)]), "text", typed)).toBe(6);
});

test("half of each case is no match", () => {
  // The capital is d0 a0, and the small letter d1 80.
  expect(startOf(Buffer.from("d080d1a0", "hex"), "text", "р")).toBeUndefined();
});

test("hex is taken as people paste it, and half a byte is refused", () => {
  for (const text of ["8950", " 89 50 ", "0x89, 0x50", String.raw`\x89\x50`, "89:50"])
    expect(startOf(Uint8Array.of(0, 0x89, 0x50), "bytes", text)).toBe(1);
  for (const text of ["895", "8 9", "zz", " "])
    expect(() => startOf(Uint8Array.of(0), "bytes", text)).toThrow("two hex");
});
