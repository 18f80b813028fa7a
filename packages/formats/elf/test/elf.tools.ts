import { runTool, sampleReader } from "@binfmt/format-kit";
import elf from "@formats/elf";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("readelf sees a new entry point", () => {
  const bytes = elf.edit(sample("app.elf"), (draft) => Object.assign(draft, { entry: 0x1300n }));
  expect(runTool(["readelf", "-a"], bytes)).toMatch(/Entry point address: +0x1300\n/);
});

test("readelf finds a section that grew and was moved", () => {
  const bytes = elf.edit(sample("powerpc.o"), ({ sections }) => {
    sections.find(({ name }) => name === ".text").content = Buffer.from(`${"a".repeat(99)}\0`);
  });
  expect(runTool(["readelf", "-p", ".text"], bytes)).toContain("a".repeat(99));
});
