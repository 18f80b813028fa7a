import { decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import wasm from "@formats/wasm";
import { expect, test } from "vitest";

const sample = standardTests(wasm, import.meta.url);
readmeTests(import.meta.url);

const sections = (name) =>
  Object.fromEntries(wasm.decode(sample(name)).sections.map(({ id, content }) => [content.name ?? id, content]));

test("reads the module that wat2wasm was given", () => {
  expect(sections("demo.wasm")).toMatchObject({
    type: {
      types: [
        { parameters: ["i32"], results: [] },
        { parameters: ["i32", "i32"], results: ["i32"] },
        { parameters: [] },
      ],
    },
    import: { imports: [{ module: "env", name: "log", kind: "function", type: { index: 0 } }] },
    table: { tables: [{ element: "funcref", limits: { minimum: 1 } }] },
    memory: { memories: [{ minimum: 1, maximum: 2 }] },
    global: { globals: [{ type: "i64", mutability: "variable", initial: [{ opcode: "i64.const", operand: -5n }] }] },
    export: {
      exports: [
        { name: "memory", kind: "memory" },
        { name: "add", index: 1 },
      ],
    },
    start: { index: 2 },
    element: { segments: [{ functions: [{ index: 1 }] }] },
    code: { bodies: [{ code: { locals: [{ count: 1, type: "f64" }] } }, { size: 2 }] },
    data: { segments: [{ offset: [{ operand: 16 }], data: hex("6869") }] },
    name: {
      data: {
        0: { content: { name: "demo" } },
        1: { content: { names: [{ name: "log" }, { name: "add" }, { name: "init" }] } },
      },
    },
  });
});

test("reads the padded sizes of an object file, as `wasm-objdump -h` does", () => {
  expect(wasm.decode(sample("object.wasm")).sections.map(({ size }) => size)).toEqual([
    0x0b, 0x22, 0x02, 0x0e, 0x1c, 0x10,
  ]);
});

test("a section that does not parse stays bytes", () => {
  expect(decodeExactly(wasm, hex("0061736d 01000000 01 02 01 99")).sections).toMatchObject([
    { id: "type", content: hex("0199") },
  ]);
});

test("V8 runs a module with a renamed export", () => {
  const bytes = wasm.edit(sample("demo.wasm"), (draft) => {
    draft.sections.find(({ id }) => id === "export").content.exports[1].name = "x".repeat(200);
  });
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { log() {} } });
  expect(exports["x".repeat(200)](2, 3)).toBe(5);
});
