import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import pe from "@formats/pe";
import { afterAll, describe, expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const judge = pythonJudge(readFileSync(new URL("judge.py", import.meta.url), "utf8"));

const folder = mkdtempSync(join(tmpdir(), "binfmt-pe-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (line) => execFileSync("sh", ["-c", line], { cwd: folder, encoding: "utf8", stdio: "pipe" });
const load = (name) => new Uint8Array(readFileSync(join(folder, name)));

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** A signed 32-bit program with an overlay, whose `VarFileInfo` comes first. */
function link(options) {
  save("a.s", ".globl _start\n_start: calll *__imp__add\n.data\n.long _start\n");
  save("add.def", "LIBRARY add.dll\nEXPORTS\nadd\n");
  save(
    "a.rc",
    `1 VERSIONINFO FILEVERSION 1,0,0,0 {
      BLOCK "VarFileInfo" { VALUE "Translation", 0x409, 1200 }
      BLOCK "StringFileInfo" { BLOCK "040904b0" { VALUE "Comments", "" VALUE "ProductName", "Sample" } }
    }
    1 24 { "<assembly/>" }`,
  );
  run(`llvm-mc -triple i686-windows-msvc -filetype=obj a.s -o a.obj && llvm-dlltool -m i386 -d add.def -l add.lib &&
    llvm-rc -no-preprocess a.rc && lld-link /entry:start /subsystem:console /safeseh:no /out:a.exe ${options} a.obj a.res add.lib &&
    printf overlay! >> a.exe && rm -f b.exe &&
    openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=Test &&
    osslsigncode sign -certs cert -key key -in a.exe -out b.exe`);
  return load("b.exe");
}

const productName = ({ version }) => version.blocks.find(({ tables }) => tables).tables[0].strings.at(-1);

describe.each([
  ["a DLL", () => sample("signed.dll")],
  ["a program with symbols", () => link("/debug:symtab")],
  ["a program aligned to pages", () => link("/filealign:4096 /debug /fixed")],
])("%s", (_, make) => {
  const original = make();

  function edited(change) {
    const bytes = pe.edit(original, change);
    expect(judge([save("edited", bytes)])).toEqual([[]]);
    return bytes;
  }

  test("loses its certificates as it does to osslsigncode", () => {
    run(`rm -f bare && osslsigncode remove-signature -in ${save("signed", original)} -out bare`);
    expect(edited((draft) => delete draft.certificates)).toEqual(load("bare"));
  });

  test.each([1, 3000])("takes a version string of %i letters, a manifest, a DLL's name and a section", (length) => {
    const value = "é".repeat(length);
    const bytes = edited((draft) => {
      productName(draft).value = value;
      draft.version.fileVersion.major = 7;
      draft.resources.at(-1).entries[0].entries[0].data = Buffer.from(`<assembly>${value}</assembly>`);
      draft.imports[0].name = "addition.dll";
      draft.sections.push({ name: ".extra", characteristics: { read: true }, data: Buffer.from("payload") });
    });
    const script = `import pefile; p = pefile.PE(file)
strings = next(each for each in p.FileInfo[0] if each.Key == b"StringFileInfo").StringTable[0].entries
manifest = p.DIRECTORY_ENTRY_RESOURCE.entries[-1].directory.entries[0].directory.entries[0].data.struct
print(strings[b"ProductName"].decode(), p.VS_FIXEDFILEINFO[0].FileVersionMS >> 16,
  p.get_data(manifest.OffsetToData, manifest.Size).decode(), p.sections[-1].get_data()[:7].decode())`;
    expect(python(script, bytes)).toBe(`${value} 7 <assembly>${value}</assembly> payload`);
    expect(runTool(["llvm-readobj", "--coff-imports", "--coff-resources"], bytes)).toContain("Name: addition.dll");
  });

  test("keeps its symbols, relocations and PDB when its code grows", () => {
    const bytes = edited(({ sections: [text] }) => {
      text.data = Uint8Array.from({ length: 4096 }, (_, at) => text.data[at] ?? 0x90);
      text.data[4095] = 0xc3;
    });
    const report = (file) =>
      runTool(["llvm-readobj", "--symbols", "--coff-basereloc", "--coff-debug-directory"], file).replace(
        /^File: .*|PointerToRawData.*/gm,
        "",
      );
    expect(report(bytes)).toBe(report(original));
  });
});

sweepTest(pe, import.meta.url, {
  judge,
  excuses: [
    { path: "optionalHeader.checksum", complaint: /wrong checksum/, reason: "a wrong checksum was asked for" },
    { path: "sections[].characteristics.*", complaint: /Suspicious flags/, reason: "writable code is odd, but valid" },
  ],
});
