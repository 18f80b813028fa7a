import { ascii, decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import pe from "@formats/pe";
import { describe, expect, test } from "vitest";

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

test("reads resources, relocations and the debug directory as llvm-readobj does", () => {
  const { resources, version, relocations, debug, delayedImports } = pe.decode(sample("signed.dll"));
  expect(resources).toMatchObject([
    { type: "data", entries: [{ name: "GREETING", entries: [{ id: 1033, data: hex(ascii("hello")) }] }, { id: 7 }] },
    { type: "version" },
    { type: "manifest" },
  ]);
  expect(version.fileVersion).toEqual({ major: 1, minor: 2, build: 3, revision: 4 });
  expect(version.blocks[0].tables[0].strings[2]).toEqual({ key: "ProductName", value: "Sample" });
  expect(relocations).toMatchObject([{ pageAddress: 0x3000, entries: { 1: { type: "address64", offset: 8 } } }]);
  expect(debug).toMatchObject([{ type: "codeView", codeView: { age: 1, path: "signed.pdb" } }]);
  expect(delayedImports).toMatchObject([{ name: "late.dll", functions: [{ name: "late" }] }]);
});

test("reads delay imports with absolute addresses", () => {
  // The import table of the sample, declared again in the form of Visual C++ 6.
  const bytes = Buffer.from(sample("app32.exe"));
  const [directories, rdata, base] = [0x78 + 120, 0x600, 0x402000];
  bytes.writeUInt32LE(0x2100, directories + 13 * 8);
  bytes.writeUInt32LE(base + 0x3e, rdata + 0x104);
  bytes.writeUInt32LE(base + 0x180, rdata + 0x110);
  bytes.writeUInt32LE(base + 0x38, rdata + 0x180);
  expect(decodeExactly(pe, bytes).delayedImports).toMatchObject([{ name: "add.dll", functions: [{ name: "add" }] }]);
});

test("says what it expected of another kind of file", () => {
  expect(() => pe.decode(new Uint8Array(200))).toThrow("expected the letters MZ");
});

describe("an edit", () => {
  const signed = sample("signed.dll");
  const edited = (change, bytes = signed) => pe.decode(pe.edit(bytes, change));
  const checksumAt = 0x78 + 88;

  /** The 16-bit words with their carries, plus the length. */
  function checksumOf(file) {
    const bytes = Buffer.concat([file, Buffer.alloc(1)]).fill(0, checksumAt, checksumAt + 4);
    let sum = 0;
    for (let at = 0; at < file.length; at += 2) sum = ((sum + bytes.readUInt16LE(at) - 1) % 0xffff) + 1;
    return sum + file.length;
  }

  test("keeps a checksum right, leaves a 0, and works out one that is left out", () => {
    const change = (draft) => Object.assign(draft.coffHeader, { timestamp: 5 });
    const bytes = pe.edit(signed, change);
    expect(pe.decode(bytes).optionalHeader.checksum).toBe(checksumOf(bytes));
    const plain = sample("app32.exe");
    expect(edited(change, plain).optionalHeader.checksum).toBe(0);
    expect(edited((draft) => delete draft.optionalHeader.checksum, plain).optionalHeader.checksum).toBe(
      checksumOf(plain),
    );
  });

  test("in place does not read the overlay of a huge file", async () => {
    const head = sample("app32.exe");
    const read = (at, length) => {
      expect(length).toBeLessThan(2 ** 24);
      return Buffer.concat([head.subarray(at, at + length)], length);
    };
    const file = await pe.open({ size: 3 * 2 ** 30, read });
    expect(await file.patches({ "coffHeader.timestamp": 5 })).toEqual([{ offset: 0x80, data: hex("05000000") }]);
  });

  test("warns that it voids a signature", () => {
    const warnings = [];
    pe.edit(signed, (draft) => draft.coffHeader.timestamp++, { onWarning: ({ reason }) => warnings.push(reason) });
    expect(warnings).toEqual([expect.stringContaining("voids the Authenticode signature")]);
  });

  test("removes certificates from the end of the file, and puts them back", () => {
    const bytes = pe.edit(signed, (draft) => delete draft.certificates);
    expect(bytes.length).toBe(4096);
    expect(pe.decode(bytes).optionalHeader.dataDirectories[4]).toMatchObject({ address: 0, size: 0 });
    const [{ type, data }] = pe.decode(signed).certificates;
    expect(pe.edit(bytes, (draft) => (draft.certificates = [{ type, data }]))).toEqual(signed);
  });

  test("moves the relocations and the certificates for a long version string", () => {
    const value = "x".repeat(3000);
    const after = edited(({ version }) => Object.assign(version.blocks[0].tables[0].strings[2], { value }));
    const before = pe.decode(signed);
    expect(after.version.blocks[0].tables[0].strings[2].value).toBe(value);
    expect(after.sections[4].virtualAddress).toBe(0x6000);
    expect(after.optionalHeader.imageSize).toBe(0x7000);
    expect([after.relocations, after.certificates]).toEqual([before.relocations, before.certificates]);
    expect(after.resources[2]).toEqual(before.resources[2]);
  });

  test("pads a section, and moves on what follows it", () => {
    const bytes = Buffer.concat([pe.edit(signed, (draft) => delete draft.certificates), hex("010203")]);
    const { sections, debug, gaps } = edited(({ sections }) => (sections[0].data = new Uint8Array(513).fill(1)), bytes);
    expect(sections[0]).toMatchObject({ virtualSize: 513, rawSize: 1024 });
    expect(sections.map(({ rawOffset }) => rawOffset)).toEqual([1024, 2048, 2560, 3072, 4096]);
    expect(debug[0].codeView.path).toBe("signed.pdb");
    expect(gaps.at(-1)).toEqual({ offset: 4096 + 512, data: hex("010203") });
  });

  test("adds a section, and removes it again", () => {
    const section = { name: ".extra", characteristics: { read: true, initializedData: true }, data: hex("0102") };
    const bytes = pe.edit(signed, ({ sections }) => sections.push(section));
    expect(pe.decode(bytes).sections[5]).toMatchObject({ virtualAddress: 0x6000, virtualSize: 2, rawOffset: 4096 });
    expect(pe.edit(bytes, ({ sections }) => sections.pop())).toEqual(signed);
  });

  test("makes room for longer headers", () => {
    const { optionalHeader, sections, debug } = edited((draft) => (draft.stub = new Uint8Array(856)));
    expect([optionalHeader.headersSize, sections[0].rawOffset]).toEqual([1536, 1536]);
    expect(debug[0].codeView.path).toBe("signed.pdb");
  });

  test.each(["a.dll", "a-much-longer-name.dll", `${"x".repeat(240)}.dll`])("renames an imported DLL to %s", (name) => {
    const { imports } = edited((draft) => Object.assign(draft.imports[0], { name }));
    expect(imports).toMatchObject([{ name, functions: [{ name: "add" }] }]);
  });

  test("leaves nothing of a PDB's longer path", () => {
    const bytes = pe.edit(signed, ({ debug }) => Object.assign(debug[0].codeView, { path: "a" }));
    expect(pe.decode(bytes).debug[0].codeView.path).toBe("a");
    expect(Buffer.from(bytes).includes(".pdb")).toBe(false);
  });

  test("through JSON does the same", () => {
    const json = pe.toJson(pe.decode(signed));
    json.version.blocks[0].tables[0].strings.push({ key: "Comments", value: "new" });
    json.resources[2].entries[0].entries[0].data = "78".repeat(600);
    const { version, resources } = pe.decode(pe.editJson(signed, json));
    expect(version.blocks[0].tables[0].strings[3]).toEqual({ key: "Comments", value: "new" });
    expect(resources[2].entries[0].entries[0].size).toBe(600);
  });

  test.each([
    ["has room for 4096 bytes before .rdata", (d) => (d.sections[0].data = new Uint8Array(4097).fill(1))],
    ["only the last can be removed", (d) => d.sections.splice(2, 1)],
    ["to drop the table", (d) => d.sections.pop()],
    ["multiples of `fileAlignment`", (d) => (d.optionalHeader.fileAlignment = 1024)],
    ["editbin /rebase", (d) => (d.optionalHeader.imageBase = 0x10000n)],
    ["would reach this far", (d) => (d.stub = new Uint8Array(4096))],
    ["cannot be longer", (d) => (d.imports[0].functions[0].name = "adder")],
    ["not added, removed or moved", (d) => d.imports.pop()],
    ["must sort after", (d) => (d.exports.names[0].name = "zero")],
    ["none can be added or removed", (d) => d.resources.pop()],
  ])("is refused: %s", (reason, change) => {
    expect(() => pe.edit(signed, change)).toThrow(reason);
  });
});
