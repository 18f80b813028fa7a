import { decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import pe from "@formats/pe";
import { expect, test } from "vitest";

const sample = standardTests(pe, import.meta.url);
readmeTests(import.meta.url);

test("reads a DLL as llvm-readobj does", () => {
  const { coffHeader, optionalHeader, sections, exports } = pe.decode(sample("add.dll"));
  expect(coffHeader).toMatchObject({ machine: "amd64", timestamp: 1700000000, characteristics: { dll: true } });
  expect(optionalHeader).toMatchObject({ magic: "pe32Plus", imageBase: 0x180000000n });
  expect(sections.map(({ name }) => name)).toEqual([".text", ".rdata", ".data"]);
  expect(exports).toMatchObject({
    name: "add.dll",
    names: [{ name: "add", index: 1 }],
    functions: [{ address: 0 }, { ordinal: 1, address: 0x1000 }],
  });
});

test.each([
  ["app32.exe", "i386", "pe32", "windowsConsole"],
  ["arm64.exe", "arm64", "pe32Plus", "windowsGui"],
])("reads the imports of %s", (name, machine, magic, subsystem) => {
  expect(pe.decode(sample(name))).toMatchObject({
    coffHeader: { machine },
    optionalHeader: { magic, subsystem },
    imports: [{ name: "add.dll", lookupAddress: 0x2028, functions: [{ name: "add", hint: 0 }] }],
  });
});

test("keeps an overlay", () => {
  const bytes = sample("add.dll");
  expect(decodeExactly(pe, Buffer.concat([bytes, hex("010203")])).gaps.at(-1)).toEqual({
    offset: bytes.length,
    data: hex("010203"),
  });
});

test("a name of the same length can be edited, and a longer one is refused", () => {
  const renamed = (name) =>
    pe.edit(sample("app32.exe"), ({ imports }) => Object.assign(imports[0].functions[0], { name }));
  expect(pe.decode(renamed("sub")).imports[0].functions[0].name).toBe("sub");
  expect(() => renamed("a name that needs more room")).toThrow(expect.objectContaining({ code: "overlap" }));
});
