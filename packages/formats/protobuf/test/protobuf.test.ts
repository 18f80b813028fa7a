import { readdirSync } from "node:fs";
import { ascii, decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import protobuf from "@formats/protobuf";
import { describe, expect, test } from "vitest";

const sample = standardTests(protobuf, import.meta.url, {
  undetectable: readdirSync(new URL("../samples", import.meta.url)),
});
readmeTests(import.meta.url);

const read = (digits) => decodeExactly(protobuf, hex(digits)).fields[0];
const set = (digits, values) => protobuf.edit(hex(digits), ({ fields }) => void Object.assign(fields[0], values));

describe("reading", () => {
  test("each field has the value that protoc was given", () => {
    expect(protobuf.decode(sample("person.binpb")).fields).toMatchObject([
      { number: 1, wireType: "len", text: "Zoë" },
      { number: 2, wireType: "varint", value: 150n },
      { number: 3, fields: [{ text: "zoe@example.com" }, { fields: [{ text: "Bern" }, { value: 3001n }] }] },
      { number: 3, fields: [{ text: "hi" }] },
      { number: 4, wireType: "i32", float: 1.75 },
      { number: 5, wireType: "i64", float: -0.1 },
      { number: 6, value: 5n },
      { number: 7, value: 2n ** 64n - 2n, signed: -2n },
      { number: 8, signed: -5n },
      { number: 9, data: hex("02 03 8e02") },
      { number: 10, data: hex("ffd8ff") },
      { number: 11, wireType: "group", fields: [{ text: "old" }] },
      { number: 2 ** 29 - 1, value: 1n },
    ]);
  });

  test.each([
    ["nothing", "", { text: "" }],
    ["text that happens to parse", ascii("hi"), { text: "hi" }],
    ["text that starts with a newline", ascii("\nline"), { text: "\nline" }],
    ["a message that happens to be printable", `22 20 ${"61".repeat(32)}`, { fields: [{ number: 4 }] }],
    ["what is neither UTF-8 nor a message", "e9", { data: hex("e9") }],
  ])("takes %s for what it is", (_, content, field) => {
    expect(read(`0a ${hex(content).length.toString(16).padStart(2, "0")} ${content}`)).toMatchObject(field);
  });

  test.each([
    ["a padded key", "8800 01", { number: 1 }],
    ["a padded value", "08 8100", { value: 1n }],
    ["a padded length", "0a 81808000 41", { text: "A" }],
    ["the bits of a NaN", "0d 0100807f", { value: 0x7f800001, float: Number.NaN }],
  ])("keeps %s", (_, digits, field) => {
    expect(read(digits)).toMatchObject(field);
  });

  test.each([
    [/wire type/, "0e"],
    [/wire type/, "0c"],
    [/out of range/, "00 00"],
    [/end of this group/, "0b 14"],
    [/expected 5 bytes/, "0a 05 00"],
  ])("does not read: %s", (reason, digits) => {
    expect(() => protobuf.decode(hex(digits))).toThrow(reason);
  });
});

describe("writing", () => {
  test("the examples of the encoding guide", () => {
    const fields = [
      { number: 2, text: "testing" },
      { number: 3, fields: [{ number: 1, value: 150 }] },
    ];
    expect(protobuf.encode({ fields })).toEqual(hex(`12 07 ${ascii("testing")} 1a 03 089601`));
  });

  test.each([
    ["0a 02 0801", { text: "abc" }, "0a 03 616263"],
    ["0a 02 0801", { fields: [] }, "0a 00"],
    ["0a 01 41", { data: hex("0801") }, "0a 02 0801"],
    ["0a 01 41", { fields: [{ number: 4, value: 40 }] }, "0a 02 2028"],
    ["0a 01 e9", { text: "\t" }, "0a 01 09"],
    ["0b 0c", { number: 16 }, "8301 8401"],
  ])("an edit of %s sets %j, whatever that then reads as", (before, values, after) => {
    expect(set(before, values)).toEqual(hex(after));
  });
});
