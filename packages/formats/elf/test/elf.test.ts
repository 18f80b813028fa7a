import { decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import elf from "@formats/elf";
import { describe, expect, test } from "vitest";
import { edited, entry, remove, section, segment, setRunPath } from "./edits.ts";

const sample = standardTests(elf, import.meta.url);
readmeTests(import.meta.url);

const after = (name, ...changes) => elf.decode(edited(sample(name), ...changes));
const symbols = (file) => section(file, ".symtab").content;
const withoutSections = () => sample("app.elf").subarray(0, 0x548);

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
  const file = decodeExactly(elf, withoutSections());
  expect(file.sections).toBeUndefined();
  expect(file.segments.flatMap(({ dynamic }) => dynamic?.[0].name ?? [])).toEqual(["libadd.so"]);
});

test("reads version tables as `readelf -V` does", () => {
  const file = elf.decode(sample("libtwice.so"));
  expect([...section(file, ".gnu.version").symbolVersions]).toEqual([0, 4, 2, 2, 3]);
  expect(section(file, ".gnu.version_r").versionsNeeded).toMatchObject([
    { name: "libadd.so", versions: [{ name: "ADD_1", index: 4 }] },
  ]);
  expect(section(file, ".gnu.version_d").versionDefinitions).toMatchObject([
    { flags: { base: true }, names: [{ name: "libtwice.so" }] },
    { index: 2, names: [{ name: "TWICE_1" }] },
    { flags: { weak: true }, names: [{ name: "TWICE_2" }, { name: "TWICE_1" }] },
  ]);
});

test("reads and writes the three types of a MIPS64 relocation", () => {
  // R_MIPS_GPREL16, R_MIPS_SUB, R_MIPS_HI16
  const first = (file) => section(file, ".rela.text.scale").content[0];
  expect(first(after("mips64.o"))).toMatchObject({ symbol: 2, type: 7, type2: 24, type3: 5 });
  const bytes = edited(sample("mips64.o"), (file) => Object.assign(first(file), { symbol: 3, type3: 6 }));
  expect(bytes.subarray(0x128, 0x130)).toEqual(hex("03000000 00 06 18 07"));
});

test("says what it expected of another kind of file", () => {
  expect(() => elf.decode(hex("4d5a9000"))).toThrow("not an ELF file");
});

describe("the loader's tables", () => {
  test("a longer interpreter goes to a new segment, and code stays where it is", () => {
    const interpreter = "/opt/toolchain/lib/ld-linux-x86-64.so.2";
    const file = after("app.elf", (draft) => Object.assign(segment(draft, "interpreter"), { interpreter }));
    const { offset, virtualAddress } = file.segments.at(-1);
    expect(file.segments.at(-1)).toMatchObject({ type: "load", flags: { read: true, write: false } });
    expect(segment(file, "interpreter")).toMatchObject({ interpreter, offset, virtualAddress, fileSize: 40n });
    expect(entry(file, "symbols").value).toBe(section(file, ".dynsym").address);
    expect(section(file, ".text")).toEqual(section(after("app.elf"), ".text"));
  });

  test("a shorter interpreter stays in place, even without sections", () => {
    for (const original of [sample("app.elf"), withoutSections()]) {
      const bytes = edited(original, (file) => Object.assign(segment(file, "interpreter"), { interpreter: "/ld" }));
      expect(segment(elf.decode(bytes), "interpreter")).toMatchObject({ interpreter: "/ld", offset: 0x238n });
    }
  });

  test("a new entry goes before the terminator, and the table's segment and symbol go with it", () => {
    const file = after("app.elf", (draft) => setRunPath(draft, "$ORIGIN"));
    const { content, address, size } = section(file, ".dynamic");
    expect(content.slice(-2)).toMatchObject([{ tag: "runpath", name: "$ORIGIN" }, { tag: "end" }]);
    expect(segment(file, "dynamic")).toMatchObject({ virtualAddress: address, memorySize: size });
    expect(symbols(file).find(({ name }) => name === "_DYNAMIC").value).toBe(address);
    expect(file.segments.at(-1).flags.write).toBe(true);
    expect(entry(file, "stringsSize").value).toBe(section(file, ".dynstr").size);
  });

  test("the version tables follow the names of libraries", () => {
    const file = after("libtwice.so", (draft) => {
      entry(draft, "needed").name = "libsum.so.1";
      entry(draft, "soname").name = "libc.so.6";
    });
    expect(section(file, ".gnu.version_r").versionsNeeded[0].name).toBe("libsum.so.1");
    // The hash is that in glibc's own table.
    const [base] = section(file, ".gnu.version_d").versionDefinitions;
    expect(base).toMatchObject({ hash: 0x0865f4e6, names: [{ name: "libc.so.6" }] });
  });

  test("a symbol can lose its version", () => {
    const file = after("libtwice.so", (draft) => section(draft, ".gnu.version").symbolVersions.fill(1, 1, 2));
    expect(section(file, ".gnu.version").content).toEqual(hex("0000 0100 0200 0200 0300"));
  });

  test("a longer build id takes its segment along", () => {
    const data = new Uint8Array(33).fill(7);
    const file = after("libtwice.so", (draft) => Object.assign(draft.sections[1].content[0], { data }));
    expect(segment(file, "note")).toMatchObject({ offset: file.sections[1].offset, fileSize: 52n });
  });
});

describe("sections", () => {
  test("indexes follow one that is added", () => {
    const added = { name: ".new", type: "programBits", alignment: 16, content: hex("0102") };
    const file = after("mips64.o", ({ sections }) => sections.splice(1, 0, added));
    expect(file.sections[1].offset % 16n).toBe(0n);
    expect(file.namesIndex).toBe(2);
    expect(section(file, ".group")).toMatchObject({ link: 13, group: [1, 5, 6] });
    expect(section(file, ".rela.data")).toMatchObject({ link: 13, info: 7 });
    expect(symbols(file)[2]).toMatchObject({ name: "scale", section: 5 });
  });

  test("a note and a relocation need only what they say", () => {
    const file = after("powerpc.o", (draft) => {
      draft.sections.push({
        name: ".note.x",
        type: "note",
        alignment: 4,
        content: [{ owner: "Me", type: 1, data: hex("aa") }],
      });
      section(draft, ".rela.text").content.push({ offset: 4, symbol: 2, type: 10, addend: 0 });
    });
    expect(section(file, ".note.x")).toMatchObject({ size: 20, content: [{ nameSize: 3, dataSize: 1 }] });
    expect(section(file, ".rela.text").content[1].info).toBe(0x20a);
  });

  test("one that is removed leaves no bytes behind", () => {
    const bytes = edited(sample("libtwice.so"), (file) => remove(file, ".comment"));
    expect(Buffer.from(bytes).includes("GCC")).toBe(false);
    expect(bytes.length).toBeLessThan(sample("libtwice.so").length - 64);
  });

  test("the members of a group that is removed are no longer marked", () => {
    expect(
      section(
        after("mips64.o", (file) => remove(file, ".group")),
        ".text.scale",
      ).flags.group,
    ).toBe(false);
  });

  test("a renamed copy leaves the original its name", () => {
    const file = after(
      "app.elf",
      (draft) => Object.assign(section(draft, ".comment"), { name: ".one" }),
      (draft) => draft.sections.push({ ...section(draft, ".one"), name: ".two" }),
    );
    expect([file.sections[11].name, file.sections[15].name]).toEqual([".one", ".two"]);
  });

  test("appended data stays after the section table, with a warning", () => {
    const payload = Buffer.from("payload\0\0\0~Module signature appended~\n");
    const warnings: string[] = [];
    const bytes = elf.edit(Buffer.concat([sample("powerpc.o"), payload]), (file) => remove(file, ".llvm_addrsig"), {
      onWarning: ({ message }) => warnings.push(message),
    });
    const { sectionsOffset, sections } = elf.decode(bytes);
    expect(Buffer.from(bytes.subarray(sectionsOffset + 40 * sections.length))).toEqual(payload);
    expect(warnings).toEqual([expect.stringContaining("has moved"), expect.stringContaining("signature")]);
  });
});

test("relocations and the count of local symbols follow a symbol that is added", () => {
  const added = { name: "local", binding: "local", type: "none", section: "absolute" };
  const file = after("powerpc.o", (draft) => symbols(draft).splice(1, 0, added));
  expect(section(file, ".symtab").info).toBe(3);
  expect(symbols(file)[section(file, ".rela.text").content[0].symbol].name).toBe("add");
});

test.each([
  ["a section", (file) => file.sections[11], "name"],
  ["a symbol", (file) => symbols(file)[3], "name"],
  ["a library", (file) => entry(file, "needed"), "name"],
  ["the interpreter", (file) => segment(file, "interpreter"), "interpreter"],
])("renaming %s ten times takes no more room than once", (_, owner, field) => {
  const renames = [..."0123456789"].map((digit) => (file) => Object.assign(owner(file), { [field]: digit.repeat(99) }));
  const [once, tenTimes] = [renames.slice(-1), renames].map((changes) => edited(sample("app.elf"), ...changes));
  expect(tenTimes).toEqual(once);
});

test.each([
  ["depends on its address", (file) => Object.assign(section(file, ".text"), { content: new Uint8Array(99) })],
  ["cannot change its size", (file) => section(file, ".rela.plt").content.pop()],
  ["cannot be renamed", (file) => Object.assign(section(file, ".dynsym").content[1], { name: "sum" })],
  ["must keep its `needed` entry", (file) => section(file, ".dynamic").content.shift()],
  ["needs exactly one `gnuHash`", (file) => section(file, ".dynamic").content.splice(3, 1)],
  ["which this edit removes", (file) => remove(file, ".strtab")],
  ["remove it too", (file) => remove(file, ".got.plt")],
  ["local symbols must come before", (file) => Object.assign(symbols(file).at(-1), { binding: "local" })],
  [
    "cannot be loaded",
    (file) => file.sections.push({ type: "programBits", flags: { allocate: true }, content: hex("") }),
  ],
  ["equal modulo its alignment", (file) => Object.assign(file.segments[1], { virtualAddress: 0x1339 })],
])("refuses with: %s", (message, change) => {
  expect(() => edited(sample("libtwice.so"), change)).toThrow(message);
});
