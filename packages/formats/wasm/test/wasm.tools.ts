import { editedBothWays, runTool, sampleReader } from "@binfmt/format-kit";
import wasm from "@formats/wasm";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test.each(["demo.wasm", "object.wasm"])("wabt accepts %s with a longer import", (name) => {
  const rename = ({ sections }) => Object.assign(sections[1].content.imports[0], { module: "another module" });
  for (const bytes of editedBothWays(wasm, sample(name), rename))
    expect(runTool(["wasm2wat"], bytes)).toContain('(import "another module"');
});
