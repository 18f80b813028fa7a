// Needs clang, and gcc for x86-64, ARM and AArch64. BINFMT_SEED and BINFMT_RUNS make it longer.
import { describe, expect, test } from "vitest";
import { parseHeader } from "../src/index.ts";
import { expectAgreement } from "./agreement.ts";
import { COMPILERS, compiledBytes } from "./compilers.ts";
import { CONSTANTS } from "./constants.ts";
import { randomHeader } from "./random-header.ts";
import { expectRealAgreement, parseWith, spelledTypes } from "./real-headers.ts";

const [seed, runs] = [Number(process.env.BINFMT_SEED ?? 2), Number(process.env.BINFMT_RUNS ?? 30)];

describe.each(Object.entries(COMPILERS))("%s", (abi, compilers) => {
  const [clang, ...others] = compilers.map((compiler) => [...compiler, "-ffreestanding"]);

  test("random structs read, write and edit as compilers store them", { timeout: 60_000 + runs * 1000 }, () => {
    const { header, cases, samples } = randomHeader(seed, abi, runs);
    const bytes = compiledBytes(clang, header, samples);
    for (const gcc of others) expect(compiledBytes(gcc, header, samples)).toEqual(bytes);
    expectAgreement(parseHeader(header, { abi }), cases, bytes);
  });

  test("the types that need no file are those of the compiler", () => {
    const names = ["int_least16_t", "intptr_t", "uintmax_t", "size_t", "ptrdiff_t", "wchar_t", "bool"];
    const source = `#include <stdint.h>\n#include <stddef.h>\n#include <stdbool.h>
      struct all { ${names.map((name, index) => `char gap${index}; ${name} n${index};`).join(" ")} };`;
    expectRealAgreement(source, parseHeader(source, { abi }), ["struct all"], clang);
  });
});

test("the constants that the other tests expect are gcc's", () => {
  const samples = CONSTANTS.map(([, expression]) => ({ type: "long long", initializer: expression }));
  const header = [
    "#include <stddef.h>",
    "#include <limits.h>",
    "#include <stdint.h>",
    ...CONSTANTS.map(([before]) => before),
  ];
  const values = compiledBytes(COMPILERS["x86-64"][1], header.join("\n"), samples);
  expect(values.map((bytes) => Number(Buffer.from(bytes).readBigInt64LE()))).toEqual(CONSTANTS.map(([, , n]) => n));
});

const SYSTEM_HEADERS =
  "elf.h ar.h utmp.h dirent.h signal.h termios.h sys/stat.h sys/inotify.h netinet/ip.h netinet/tcp.h linux/input.h linux/usb/ch9.h";

test.each([
  ["x86-64", ["/usr/include/x86_64-linux-gnu", "/usr/include"]],
  ["i386", ["/usr/include/x86_64-linux-gnu", "/usr/include", "/usr/i686-linux-gnu/include"]],
  ["arm", ["/usr/arm-linux-gnueabihf/include"]],
  ["aarch64", ["/usr/aarch64-linux-gnu/include"]],
])("the system's headers for %s", { timeout: 180_000 }, (abi, folders) => {
  const source = SYSTEM_HEADERS.replace(/(\S+) ?/g, "#include <$1>\n");
  const header = parseWith(source, abi, folders);
  expect(header.types).toEqual(expect.arrayContaining(["Elf64_Ehdr", "stat", "tcphdr", "input_event"]));
  const gcc = [...COMPILERS[abi][1], ...folders.map((folder) => `-idirafter${folder}`)];
  expectRealAgreement(source, header, spelledTypes(header), gcc);

  const fast = "#include <stdint.h>\nstruct fast { char a; int_fast8_t b; int_fast16_t c; uint_fast32_t d; };";
  expectRealAgreement(fast, parseHeader(fast, { abi }), ["struct fast"], gcc);
});

test.each(Object.keys(COMPILERS))("elf.h for %s", (abi) => {
  const source = '#include "/usr/include/elf.h"';
  const header = parseWith(source, abi, []);
  expect(header.types.length).toBeGreaterThan(30);
  const clang = [...COMPILERS[abi][0], "-ffreestanding", "-idirafter/usr/include/x86_64-linux-gnu"];
  expectRealAgreement(source, header, spelledTypes(header), clang);
});
