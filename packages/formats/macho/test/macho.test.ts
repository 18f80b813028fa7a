import { hex, readmeTests, standardTests } from "@binfmt/format-kit";
import macho from "@formats/macho";
import { expect, test } from "vitest";

const sample = standardTests(macho, import.meta.url);
readmeTests(import.meta.url);

test("reads a library as `llvm-objdump --private-headers` and `llvm-nm` do", () => {
  const { cpu, fileType, commands } = macho.decode(sample("libadd.dylib"));
  const content = (wanted) => commands.find(({ type }) => type === wanted).content;
  expect([cpu, fileType, commands.length]).toEqual(["x86_64", "library", 11]);
  expect(commands.flatMap((command) => command.content.sections ?? []).map(({ name }) => name)).toEqual([
    "__text",
    "__data",
  ]);
  expect(content("libraryId")).toMatchObject({ name: "@rpath/libadd.dylib", currentVersion: { text: "1.2.3" } });
  expect(content("buildVersion")).toMatchObject({ platform: "macOs", sdk: { text: "12.3.0" } });
  expect(
    content("symbolTable")
      .symbols.map(({ name, value }) => [name, value])
      .sort(),
  ).toEqual([
    ["_add", 0x2e0n],
    ["_counter", 0x1000n],
  ]);
});

test("reads a fat file of a 32-bit and a 64-bit image", () => {
  const images = macho.decode(sample("fat.o")).slices.map(({ image }) => [image.magic, image.cpu, image.fileType]);
  expect(images.sort()).toEqual([
    ["little32", "i386", "object"],
    ["little64", "x86_64", "object"],
  ]);
});

test("reads a big-endian image", () => {
  expect(macho.decode(sample("powerpc.macho"))).toMatchObject({
    magic: "big32",
    cpu: "powerPc",
    commands: [{ content: { name: "/usr/lib/dyld" } }],
  });
});

test("a Java class is not a fat file", () => {
  expect(() => macho.decode(Buffer.concat([hex("cafebabe 0000 0034"), new Uint8Array(2000)]))).toThrow(
    expect.objectContaining({ path: "sliceCount" }),
  );
});
