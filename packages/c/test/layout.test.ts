import { expect, test } from "vitest";
import { abiName, parseHeader } from "../src/index.ts";
import { expectAgreement } from "./agreement.ts";
import { CONSTANTS } from "./constants.ts";
import recorded from "./fixtures/clang.json";
import { randomHeader } from "./random-header.ts";

test.each(recorded)("random structs are as clang stores them for $abi", { timeout: 60_000 }, ({ abi, seed, bytes }) => {
  const { header, cases } = randomHeader(seed, abi, bytes.length / 2);
  const compiled = bytes.map((text) => Uint8Array.from(Buffer.from(text, "base64")));
  expectAgreement(parseHeader(header, { abi }), cases, compiled);
});

test("constants have the values that gcc gives them", () => {
  const lines = CONSTANTS.map(
    ([before, expression], index) => `${before}\nenum c${index} { v${index} = ${expression} };`,
  );
  const header = parseHeader(
    ["#include <stddef.h>", "#include <limits.h>", "#include <stdint.h>", ...lines].join("\n"),
  );
  const values = CONSTANTS.map(([, text], index) => [
    text,
    header.definition(`c${index}`).declarations[0].members[0].value,
  ]);
  expect(values).toEqual(CONSTANTS.map(([, ...rest]) => rest));
});

test.each([
  ["x86-64", "x86_64 AMD64 x64 sysv x86_64-linux-gnu x86_64-unknown-linux-gnu"],
  ["i386", "x86 i686 ia32 i686-linux-gnu"],
  ["arm", "ARM arm32 armv7 armhf arm-linux-gnueabihf"],
  ["arm-none-eabi", "cortex-m cortex-m4 thumbv7em-none-eabihf"],
  ["aarch64", "arm64 AArch64 aarch64-linux-gnu"],
  ["apple-arm64", "arm64-apple-darwin macos-arm64"],
  ["windows", "Windows win64 msvc windows-x64 x86_64-pc-windows-msvc"],
  ["windows-x86", "win32 i686-pc-windows-msvc"],
])("the spellings of %s", (name, spellings) => {
  for (const spelling of spellings.split(" ")) expect([spelling, abiName(spelling)]).toEqual([spelling, name]);
});

test.each(["mips", "x32", "x86_64-w64-mingw32", ""])("`%s` is not taken for a similar ABI", (spelling) => {
  expect(() => abiName(spelling)).toThrow(/The choices are x86-64, i386, arm,/);
});
