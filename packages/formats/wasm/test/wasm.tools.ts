import { commandJudge, editedBothWays, hex, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import wasm from "@formats/wasm";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const content = ({ sections }, id) => sections.find((section) => section.id === id).content;

test.each(["demo.wasm", "object.wasm"])("wabt accepts %s with a longer import", (name) => {
  const rename = ({ sections }) => Object.assign(sections[1].content.imports[0], { module: "another module" });
  for (const bytes of editedBothWays(wasm, sample(name), rename))
    expect(runTool(["wasm2wat"], bytes)).toContain('(import "another module"');
});

test.each(["demo.wasm", "bulk.wasm"])("wabt sees a new data segment in %s", (name) => {
  const bytes = wasm.edit(sample(name), (draft) =>
    content(draft, "data").segments.push({ mode: 1, data: hex("6e6577") }),
  );
  expect(runTool(["wasm2wat"], bytes)).toMatch(/\(data \S+ "new"\)/);
});

test("wabt accepts the removal of a named segment, and of the whole data section", () => {
  for (const remove of [(draft) => content(draft, "data").segments.shift(), ({ sections }) => sections.splice(6, 1)]) {
    const bytes = wasm.edit(sample("bulk.wasm"), (draft) => {
      content(draft, "code").bodies[0].code.instructions = hex("0b");
      remove(draft);
    });
    expect(runTool(["wasm2wat"], bytes)).not.toContain("greeting");
  }
});

sweepTest(wasm, import.meta.url, {
  judge: commandJudge(["wasm-validate", "--enable-threads", "--enable-multi-memory", "--enable-memory64"]),
  excuses: [
    { path: "*.instructions", reason: "the bytes given are no valid code" },
    { path: ["*.offset[]", "*.offset[].opcode", "*.initial[]"], reason: "the expression given has the wrong type" },
    {
      path: "sections[].content.data",
      where: ([, , , { name }]) => name === "linking" || name === "reloc.CODE",
      reason: "the bytes given are no valid linking data",
    },
  ],
});
