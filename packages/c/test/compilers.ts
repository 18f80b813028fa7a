// Asks a C compiler for the bytes of initialised data.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const clang = (target, ...flags) => ["clang", `--target=${target}`, ...flags];

/** For each ABI, clang and then any gcc. */
export const COMPILERS = {
  "x86-64": [clang("x86_64-linux-gnu"), ["x86_64-linux-gnu-gcc"]],
  i386: [clang("i386-linux-gnu"), ["x86_64-linux-gnu-gcc", "-m32"]],
  arm: [clang("armv7-linux-gnueabihf"), ["arm-linux-gnueabihf-gcc"]],
  "arm-none-eabi": [clang("armv7m-none-eabi", "-fshort-enums"), ["arm-none-eabi-gcc"]],
  armeb: [clang("armebv7-linux-gnueabihf"), ["arm-linux-gnueabihf-gcc", "-mbig-endian"]],
  aarch64: [clang("aarch64-linux-gnu"), ["aarch64-linux-gnu-gcc"]],
  "aarch64-be": [clang("aarch64_be-linux-gnu"), ["aarch64-linux-gnu-gcc", "-mbig-endian"]],
  "apple-arm64": [clang("arm64-apple-macos11")],
  windows: [clang("x86_64-pc-windows-msvc")],
  "windows-x86": [clang("i686-pc-windows-msvc")],
};

/** The bytes of each `{ type, initializer }`. They are found by a mark, so the kind of object file does not matter. */
export function compiledBytes([program, ...flags], header, samples) {
  const objects = samples.map(
    ({ type, initializer }, index) =>
      `struct { char mark[124]; unsigned char size[4]; __typeof__(${type}) value __attribute__((packed)); }
       sample${index} = { "<sample ${index}>",
       { ${[0, 8, 16, 24].map((shift) => `sizeof(${type}) >> ${shift} & 255`)} }, ${initializer} };`,
  );
  const folder = mkdtempSync(join(tmpdir(), "binfmt-c-"));
  try {
    const input = [header, ...objects].join("\n");
    execFileSync(program, [...flags, "-w", "-c", "-xc", "-", "-o", join(folder, "a.o")], { input, stdio: "pipe" });
    const object = readFileSync(join(folder, "a.o"));
    return samples.map((_, index) => {
      const start = object.indexOf(`<sample ${index}>`) + 128;
      return Uint8Array.from(object.subarray(start, start + object.readUInt32LE(start - 4)));
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
