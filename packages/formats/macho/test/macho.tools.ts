import { runTool, sampleReader } from "@binfmt/format-kit";
import macho from "@formats/macho";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("llvm-objdump sees a changed flag in a slice of a fat file", () => {
  const bytes = macho.edit(sample("fat.o"), ({ slices }) => {
    for (const { image } of slices) image.flags.noUndefined = true;
  });
  expect(runTool(["llvm-objdump", "--macho", "--arch=all", "--private-header"], bytes).match(/NOUNDEFS/g)).toHaveLength(
    2,
  );
});
