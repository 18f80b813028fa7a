import { decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import wasm from "@formats/wasm";
import { describe, expect, test } from "vitest";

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

describe("an edit", () => {
  const edit = (bytes, change, options?) =>
    wasm.edit(bytes, (draft) => change((id) => draft.sections.find((each) => each.id === id).content, draft), options);
  const [demo, bulk, object] = ["demo.wasm", "bulk.wasm", "object.wasm"].map(sample);

  test("counts a new data segment in both places", () => {
    const bytes = edit(bulk, (section) => section("data").segments.push({ mode: 1, data: hex("01") }));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    exports.load();
    expect(Buffer.from(exports.memory.buffer, 0, 5).toString()).toBe("hello");
  });

  test("removes a data segment that no instruction can use, with its name", () => {
    const bytes = edit(bulk, (section) => {
      section("code").bodies[0].code.instructions = hex("0b");
      section("data").segments.shift();
    });
    expect(WebAssembly.validate(bytes)).toBe(true);
    expect(wasm.decode(bytes).sections.at(-1).content.data[1].content.names).toMatchObject([
      { index: 0, name: "spare" },
    ]);
  });

  test("adds and exports a function", () => {
    const bytes = edit(demo, (section) => {
      section("type").types.push({ parameters: [], results: ["i32"] });
      section("function").functions.push({ index: 3 });
      section("code").bodies.push({ code: { locals: [], instructions: hex("41 07 0b") } });
      section("export").exports.push({ name: "seven", kind: "function", index: 3 });
    });
    expect(new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { log() {} } }).exports.seven()).toBe(7);
  });

  test("warns that it voids a signature", () => {
    const signed = edit(demo, (_, draft) =>
      draft.sections.unshift({ id: "custom", content: { name: "signature", data: hex("01") } }),
    );
    const warnings = [];
    edit(signed, (section) => section("export").exports.pop(), { onWarning: ({ reason }) => warnings.push(reason) });
    expect(warnings).toEqual(["this edit voids the module's signature"]);
  });

  test.each([
    ["data segments are referred to by their place", bulk, (section) => section("data").segments.shift()],
    ["need the dataCount section", bulk, (_, draft) => draft.sections.splice(4, 1)],
    ["counts the data segments", bulk, (section) => section("dataCount").segmentCount++],
    ["imports are referred to by their place", demo, (section) => section("import").imports.pop()],
    [
      "would renumber each function",
      demo,
      (section) => section("import").imports.push({ ...section("import").imports[0] }),
    ],
    ["one item each for every function", demo, (section) => section("function").functions.push({ index: 0 })],
    ["a type cannot change", demo, (section) => section("type").types[1].results.pop()],
    ["no such item of this kind", demo, (section) => (section("export").exports[1].index = 3)],
    ["the same name", demo, (section) => (section("export").exports[1].name = "memory")],
    ["neither parameters nor results", demo, (section) => (section("start").index = 1)],
    ["raise its `minimum`", demo, (section) => (section("data").segments[0].data = new Uint8Array(65536))],
    ["in the order", demo, (_, draft) => draft.sections.push(draft.sections.shift())],
    ["an object file", object, (section) => (section("code").bodies[0].code.instructions = hex("41 00 0b"))],
  ])("is refused: %s", (reason, bytes, change) => {
    expect(() => edit(bytes, change)).toThrow(reason);
  });
});

test("says what it expected of another kind of file", () => {
  expect(() => wasm.decode(new Uint8Array(8))).toThrow("the letters asm");
});
