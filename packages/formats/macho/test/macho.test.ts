import { hex, readmeTests, standardTests } from "@binfmt/format-kit";
import macho from "@formats/macho";
import { expect, test } from "vitest";
import { command, edited, remove } from "./edits.ts";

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

test("says what it expected of another kind of file", () => {
  expect(() => macho.decode(hex("7f454c46"))).toThrow("not a Mach-O file");
});

const rename = (name) => (image) => Object.assign(command(image, "libraryId"), { name });

test("a name grows into the header's padding, and gives it back", () => {
  const original = sample("libadd.dylib");
  const longer = edited(original, rename("x".repeat(63)));
  expect(macho.decode(longer).commands[6].size).toBe(88);
  expect(longer.subarray(736)).toEqual(original.subarray(736));
  expect(edited(longer, rename("a"), rename("@rpath/libadd.dylib"))).toEqual(original);
  expect(() => edited(original, rename("x".repeat(64)))).toThrow("need 8 more bytes than the header has");
});

test("a run path needs only its name", () => {
  const add = ({ commands }) => commands.push({ type: "runPath", content: { name: "/opt" } });
  const command = hex("1c000080 18000000 0c000000 2f6f7074 00000000 00000000");
  expect(edited(sample("libadd.dylib"), add).subarray(696, 720)).toEqual(command);
  expect(() => edited(sample("app.macho"), add, add)).toThrow("such a run path already");
});

test("a version can be set as text", () => {
  const set = (text) => (image) => Object.assign(command(image, "libraryId").currentVersion, { text });
  const image = macho.decode(edited(sample("libadd.dylib"), set("258.3.4")));
  expect(command(image, "libraryId").currentVersion.number).toBe(0x01020304);
  expect(() => edited(sample("libadd.dylib"), set("1.256.0"))).toThrow("up to 65535.255.255");
});

test("an edit of a signed image warns, unless it removes the signature", () => {
  const warnings: string[] = [];
  const options = { onWarning: ({ message }) => warnings.push(message) };
  const unsigned = macho.edit(sample("app.macho"), (image) => remove(image, "codeSignature"), options);
  const { stringsOffset, stringsSize } = command(macho.decode(unsigned), "symbolTable");
  expect([unsigned.length, warnings]).toEqual([stringsOffset + stringsSize, []]);
  macho.edit(sample("app.macho"), (image) => remove(image, "runPath"), options);
  expect(warnings).toEqual([expect.stringContaining("signature is no longer valid")]);
});

test("renaming a symbol ten times takes no more room than once", () => {
  const renames = [..."0123456789"].map((digit) => ({ slices }) => {
    for (const { image } of slices) command(image, "symbolTable").symbols[0].name = digit.repeat(99);
  });
  expect(edited(sample("fat.o"), ...renames)).toEqual(edited(sample("fat.o"), renames[9]));
});

test("a slice and its image agree on the processor", () => {
  for (const owner of [(slice) => slice, (slice) => slice.image]) {
    const bytes = edited(sample("fat.o"), ({ slices }) => Object.assign(owner(slices[0]), { cpuSubtype: 8 }));
    expect(macho.decode(bytes).slices[0]).toMatchObject({ cpuSubtype: 8, image: { cpuSubtype: 8 } });
  }
});

test.each([
  ["each library by its number", (image) => remove(image, "loadLibrary")],
  ["each segment by its number", ({ commands }) => commands.shift()],
  ["each symbol by its number", (image) => command(image, "symbolTable").symbols.pop()],
  ["imported and exported", (image) => Object.assign(command(image, "symbolTable").symbols.at(-1), { value: 1 })],
  ["remove the `codeSignature`", (image) => Object.assign(command(image, "symbolTable").symbols[0], { name: "x" })],
  ["nor change its size", ({ commands }) => Object.assign(commands[1].content.sections[0], { data: hex("c3") })],
  ["would not follow", (image) => Object.assign(command(image, "functionStarts"), { offset: 0 })],
])("refuses with: %s", (message, change) => {
  expect(() => edited(sample("app.macho"), change)).toThrow(message);
});
