import { describe, expect, test } from "vitest";
import { collect, format, hex, refusal, sourceOf } from "./helpers.ts";

const BOM = 'encoding: "utf-16-bom"';

// "é" is U+00E9. Each row has the type, its text as written anew, and the other ways in which a file may have it.
describe.each([
  [`string(prefix u8, ${BOM})`, "é", "04 fffe e900", ["04 feff 00e9", "02 e900"]],
  [`string(prefix u8, ${BOM})`, "", "02 fffe", ["02 feff", "00"]],
  [`string(prefix u8, ${BOM})`, "\ufeff😀", "08 fffe fffe 3dd800de", ["08 feff feff d83dde00"]],
  [`stringz(${BOM})`, "é", "fffe e900 0000", ["feff 00e9 0000", "e900 0000"]],
  [`stringz(${BOM})`, "", "fffe 0000", ["feff 0000", "0000"]],
  [`stringz(${BOM}) size 6`, "é", "fffe e900 0000", ["feff 00e9 0000", "e900 0000 0000"]],
  [`string(until "\\n", ${BOM})`, "\u0a00", "fffe 000a 0a00", ["feff 0a00 000a", "000a 0a00"]],
  [`string(until "\\n" or end, ${BOM}) size 6`, "é", "fffe e900 0a00", ["feff 00e9 000a"]],
  [`string(through "\\n", ${BOM})`, "é\n", "fffe e900 0a00", ["feff 00e9 000a"]],
  [`string(8, pad: 0x20, ${BOM})`, "\u2000", "fffe 0020 2000 2000", ["feff 2000 0020 0020", "0020 2000 2000 2000"]],
  [`string(4, pad: 0, ${BOM})`, "", "fffe 0000", ["feff 0000", "0000 0000"]],
  [`string(0, ${BOM})`, "", "", []],
])("%s with %j", (type, s, fresh, others) => {
  const [plain, verbatim] = ["", "verbatim"].map((clause) => format(`a: u8; s: ${type} ${clause}; z: u8`));
  const file = (spelling, a = "01") => hex(`${a} ${spelling} 09`);

  test("is written with a little-endian mark", () => {
    expect(plain.encode({ a: 1, s, z: 9 })).toEqual(file(fresh));
  });

  test.each([fresh, ...others])("reads from %s, and is kept so", async (spelling) => {
    const [bytes, value] = [file(spelling), { a: 1, s, z: 9 }];
    expect(plain.decode(bytes, { exact: true })).toEqual(value);
    expect(await (await plain.open(sourceOf(bytes))).read()).toEqual(value);
    expect(await collect(plain.stream([...bytes].map((byte) => Uint8Array.of(byte))))).toEqual([value]);
    expect(plain.edit(bytes, (draft) => Object.assign(draft, { a: 2 }))).toEqual(file(spelling, "02"));
    expect(verbatim.encode(verbatim.fromJson(verbatim.toJson(verbatim.decode(bytes))))).toEqual(bytes);
  });
});

test("changed text gets a mark, and its neighbours keep theirs", () => {
  const names = format(`names: stringz(${BOM})[..]`);
  const edited = names.edit(hex("feff 0041 0000  4200 0000  feff 0043 0000"), (draft) => {
    draft.names[1] = "x";
  });
  expect(edited).toEqual(hex("feff 0041 0000  fffe 7800 0000  feff 0043 0000"));
});

test("a size counts the mark", () => {
  const sized = format(`size: u8; s: string(size, ${BOM}); z: u8`);
  expect(sized.encode({ s: "A", z: 0 })).toEqual(hex("04 fffe 4100 00"));
  expect(sized.edit(hex("02 4100 00"), (draft) => Object.assign(draft, { z: 1 }))).toEqual(hex("02 4100 01"));
  const fixed = format(`s: string(4, ${BOM})`);
  expect(() => fixed.encode({ s: "AB" })).toThrow(refusal("EncodeError", { code: "length", path: "s" }));
});

test("a blank field is zeros, `text` takes the name, and `utf-16` still keeps a mark as a character", () => {
  expect(format(`_: string(4, ${BOM})`).encode({})).toEqual(hex("0000 0000"));
  expect(format('b: bytes(..); let s = text(b, "utf-16-bom")').decode(hex("feff 0041")).s).toBe("A");
  expect(format('s: string(.., encoding: "utf-16")').decode(hex("fffe 4100")).s).toBe("\ufeffA");
});
