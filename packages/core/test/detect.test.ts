import { expect, test } from "vitest";
import { compile, detect, rankFormats } from "../src/index.ts";
import { hex } from "./helpers.ts";

const named = (name, about, fields) => compile(`format ${name} { ${about} }\nstruct Root { ${fields} }`);
const short = named("short", 'detect x"01"', "a: u8; b: u8 check $it < 9");
const long = named("long", 'detect x"01 02 03 04"', "a: bytes(4); sum: u8 = sum(a)");
const unsigned = named("unsigned", 'extensions "raw.dat"', "a: u8; b: u8 = a");
const formats = [short, long, unsigned];

test.each([
  ["the longer signature", "01020304 0a", undefined, long],
  ["a signature, though a checksum is wrong", "01020304 ff", undefined, long],
  ["the next format, if the first does not read", "01020304", undefined, short],
  ["an extension, in any letter case", "0707", "A.RAW.DAT", unsigned],
  ["a signature before an extension", "0101", "a.raw.dat", short],
  ["no extension whose checksum is wrong", "0708", "a.raw.dat", undefined],
  ["no signature whose format does not read", "01ff", undefined, undefined],
  ["nothing for an empty file", "", undefined, undefined],
])("`detect` takes %s", (_, bytes, fileName, format) => {
  expect(detect(hex(bytes), formats, fileName)).toBe(format);
});

test("`rankFormats` needs only the formats' descriptions, and puts a preferred one first", () => {
  const known = formats.map(({ info }) => ({ info, preferred: info.name === "short" }));
  const ranked = rankFormats((offset, length) => hex("01020304").subarray(offset, offset + length), known, "a.raw.dat");
  expect(ranked.map(({ format, evidence }) => [format.info.name, evidence])).toEqual([
    ["short", "weak"],
    ["long", "clear"],
    ["unsigned", "extension"],
  ]);
});
