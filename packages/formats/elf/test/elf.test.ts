import { decodeExactly, readmeTests, standardTests } from "@binfmt/format-kit";
import elf from "@formats/elf";
import { expect, test } from "vitest";

const sample = standardTests(elf, import.meta.url);
readmeTests(import.meta.url);

const section = (file, wanted) => file.sections.find(({ name }) => name === wanted);

test("reads a program as `readelf -a` does", () => {
  const file = elf.decode(sample("app.elf"));
  expect(file).toMatchObject({
    class: "elf64",
    byteOrder: "little",
    type: "shared",
    machine: "x86_64",
    entry: 0x12e0n,
  });
  expect(file.sections.map(({ name }) => name).join(" ")).toBe(
    " .interp .dynsym .gnu.hash .hash .dynstr .rela.plt .text .plt .dynamic .got.plt .comment .symtab .shstrtab .strtab",
  );
  expect(file.segments.flatMap(({ interpreter }) => interpreter ?? [])).toEqual(["/lib/ld.so"]);
  expect(section(file, ".dynamic").content[0]).toMatchObject({ tag: "needed", name: "libadd.so" });
  expect(section(file, ".dynsym").content[1]).toMatchObject({
    name: "add",
    type: "function",
    binding: "global",
    section: "undefined",
  });
});

test("reads a big-endian 32-bit object", () => {
  const file = elf.decode(sample("powerpc.o"));
  expect(file).toMatchObject({ class: "elf32", byteOrder: "big", machine: "powerPc", type: "relocatable" });
  expect(section(file, ".symtab").content.slice(1, 3)).toMatchObject([
    { name: "app.c", section: "absolute" },
    { name: "start", size32: 40 },
  ]);
  expect(section(file, ".rela.text").content).toMatchObject([{ offset: 0x14, symbol: 3, type: 0x12, addend: 0 }]);
});

test("finds the libraries of a file whose section table is cut off", () => {
  const bytes = sample("app.elf");
  const file = decodeExactly(elf, bytes.subarray(0, Number(elf.decode(bytes).sectionsOffset)));
  expect(file.sections).toBeUndefined();
  expect(file.segments.flatMap(({ dynamic }) => dynamic?.[0].name ?? [])).toEqual(["libadd.so"]);
});
