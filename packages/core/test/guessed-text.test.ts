import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../src/index.ts";

const Named = compile(`struct Named { name: string(prefix u8, encoding: "utf-8 or cp437") verbatim; n: u8 }`);
const file = (digits) => Uint8Array.of(digits.length / 2, ...Buffer.from(digits, "hex"), 0);

test("valid UTF-8 reads as that, and anything else in the other encoding", () => {
  expect(Named.decode(file("c3a9"))).toMatchObject({ name: "é" });
  expect(Named.decode(file("82"))).toEqual({ name: "é", n: 0 });
});

test("new text is UTF-8 only where the other encoding cannot hold it", () => {
  expect(Named.encode({ name: "é", n: 0 })).toEqual(file("82"));
  expect(Named.encode({ name: "ж", n: 0 })).toEqual(file("d0b6"));
  expect(() => Named.encode({ name: "ж\udc80", n: 0 })).toThrow(/cannot hold/);
});

test("UTF-8 that was read in the other encoding is another spelling of its text", () => {
  expect(Named.encode({ name: "├⌐", n: 0 }, { check: true })).toEqual(file("c3a9"));
});

test("any bytes write back, and survive an edit", () => {
  const bytes = fc.array(fc.constantFrom("41", "82", "c3", "a9", "c3a9", "d0b6", "f09f9880"), { maxLength: 4 });
  const survives = (parts) => {
    const input = file(parts.join(""));
    expect(Named.encode(Named.decode(input))).toEqual(input);
    expect(Named.edit(input, (draft) => draft.n++)).toEqual(input.with(-1, 1));
  };
  fc.assert(fc.property(bytes, survives), { seed: 1 });
});
