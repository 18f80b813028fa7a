import { execFileSync, spawnSync } from "node:child_process";
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import elf from "@formats/elf";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { edited, entry, remove, section, segment, setRunPath } from "./edits.ts";

const sample = sampleReader(import.meta.url);
const folder = mkdtempSync(join(tmpdir(), "binfmt-elf-"));
const far = join(folder, "a-folder-with-a-long-name-".repeat(4));
const loader = join(far, "loader.so");
const run = (command, ...args) => execFileSync(command, args, { cwd: folder, encoding: "utf8" }).trim();
const load = (name) => readFileSync(join(folder, name));
const readelf = (options, bytes) => runTool(["readelf", `-W${options}`], bytes);

function save(name, bytes) {
  writeFileSync(join(folder, name), bytes, { mode: 0o755 });
  return join(folder, name);
}

beforeAll(() => {
  mkdirSync(far);
  symlinkSync(run("patchelf", "--print-interpreter", process.execPath), loader);
  save("add.c", "static int bias[999]; int add(int a, int b) { return a + b + bias[a]++; }");
  save("add.map", "ADD_1 { global: add; local: *; };");
  save("main.c", '#include <stdio.h>\nint add(int, int); int main() { printf("%d", add(40, 2)); }');
  run("gcc", "-c", "-g", "-fPIC", "add.c", "main.c");
  run("gcc", "-shared", "add.o", "-o", "libadd.so", "-Wl,-soname,libadd.so,--version-script,add.map");
  for (const name of ["libadd.so", "libadd-renamed.so.1"]) copyFileSync(join(folder, "libadd.so"), join(far, name));
});
afterAll(() => rmSync(folder, { recursive: true }));

describe.each(["bfd -pie", "bfd -no-pie", "gold -pie", "lld -pie", "lld -no-pie"])("a program linked by %s", (how) => {
  let program: Uint8Array;
  beforeAll(() => {
    run("gcc", ...`-fuse-ld=${how}`.split(" "), "main.o", "libadd.so", "-o", "program");
    program = load("program");
  });

  const relink = [
    (file) => setRunPath(file, far),
    (file) => Object.assign(segment(file, "interpreter"), { interpreter: loader }),
    (file) => Object.assign(entry(file, "needed"), { name: "libadd-renamed.so.1" }),
  ];

  test("runs with a new run path, a longer interpreter and a renamed library, also once stripped", () => {
    const bytes = edited(program, ...relink);
    const path = save("edited", bytes);
    expect(run(path)).toBe("42");
    expect(run("patchelf", "--print-interpreter", "--print-rpath", path)).toBe(`${loader}\n${far}`);
    expect(run("patchelf", "--print-needed", path)).toBe("libadd-renamed.so.1\nlibc.so.6");
    expect(readelf("a", bytes)).toContain("File: libadd-renamed.so.1");
    expect(segment(elf.decode(bytes), "programHeaders").offset).toBe(64n);
    expect(elf.decode(bytes).segments.length).toBe(elf.decode(program).segments.length + 1);
    for (const strip of ["strip", "llvm-strip"]) {
      runTool([strip, "-o", join(folder, "stripped")], bytes);
      chmodSync(join(folder, "stripped"), 0o755);
      expect(run("./stripped")).toBe("42");
    }
  });

  test("runs with more libraries than the dynamic section had room for", () => {
    const names = ["libm.so.6", "libdl.so.2", "librt.so.1", "libutil.so.1", "libpthread.so.0", "libresolv.so.2"];
    const addAll = (file) => section(file, ".dynamic").content.push(...names.map((name) => ({ tag: "needed", name })));
    const path = save("edited", edited(program, addAll, ...relink));
    expect(run(path)).toBe("42");
    expect(run("patchelf", "--print-needed", path).split("\n").slice(2)).toEqual(names);
  });

  test("can be edited before and after patchelf", () => {
    run("patchelf", "--set-rpath", "/nowhere", save("edited", program));
    const path = save("edited", edited(load("edited"), ...relink));
    expect(run(path)).toBe("42");
    run("patchelf", "--set-rpath", `/nowhere:${far}`, path);
    expect(run(path)).toBe("42");
  });

  test("runs with sections renamed, added and removed", () => {
    const bytes = edited(program, (file) => {
      setRunPath(file, far);
      section(file, ".text").name = ".text.with.a.longer.name";
      file.sections.splice(1, 0, { name: ".greeting", type: "programBits", content: Buffer.from("hello\0") });
      remove(file, ".comment", ".debug_info", ".note.gnu.build-id");
    });
    expect(run(save("edited", bytes))).toBe("42");
    expect(readelf("p.greeting", bytes)).toContain("hello");
    expect(readelf("Sls", bytes)).not.toMatch(/\.comment|\.debug_info/);
    expect(runTool(["objdump", "-t"], bytes)).toMatch(/\.text\.with\.a\.longer\.name\s.* main$/m);
  });
});

test("a library with a longer soname and a run path can be linked against, and loads", () => {
  const name = "libadd-with-a-much-longer-name.so.2";
  const bytes = edited(
    load("libadd.so"),
    (file) => Object.assign(entry(file, "soname"), { name }),
    (file) => setRunPath(file, far),
  );
  expect(run("patchelf", "--print-soname", "--print-rpath", save(name, bytes))).toBe(`${name}\n${far}`);
  run("gcc", "main.o", name, "-o", "user", `-Wl,-rpath,${folder}`);
  expect(run("./user")).toBe("42");
  // The linker gives the base version the same name and hash.
  run("gcc", "-shared", "add.o", "-o", "linked.so", `-Wl,-soname,${name},--version-script,add.map`);
  const [ours, theirs] = [bytes, load("linked.so")].map((each) => section(elf.decode(each), ".gnu.version_d"));
  expect(ours.versionDefinitions[0]).toMatchObject({ hash: theirs.versionDefinitions[0].hash, names: [{ name }] });
});

test("a static program runs with a section added, and is refused a run path", () => {
  run("gcc", "-static-pie", "main.o", "add.o", "-o", "static");
  const add = ({ sections }) => sections.push({ name: ".data.extra", type: "programBits", content: Uint8Array.of(1) });
  expect(run(save("edited", edited(load("static"), add)))).toBe("42");
  expect(() => edited(load("static"), (file) => setRunPath(file, far))).toThrow("a static program");
});

test("ld.so finds a needed version under its new name", () => {
  save("other.map", "ANOTHER_VERSION_2 { global: add; local: *; };");
  run("gcc", "-shared", "add.o", "-o", "libother.so", "-Wl,--version-script,other.map");
  run("gcc", "main.o", "libadd.so", "-o", "user", `-Wl,-rpath,${folder}`);
  const bytes = edited(load("user"), (file) => {
    entry(file, "needed").name = "libother.so";
    const { versions } = section(file, ".gnu.version_r").versionsNeeded.find(({ name }) => name === "libadd.so");
    versions[0].name = "ANOTHER_VERSION_2";
  });
  expect(run(save("edited", bytes))).toBe("42");
});

test("Node itself runs with a longer interpreter and a run path", { timeout: 300_000 }, () => {
  const bytes = edited(readFileSync(process.execPath), (file) => {
    segment(file, "interpreter").interpreter = loader;
    setRunPath(file, far);
  });
  const path = save("node", bytes);
  expect(run(path, "-p", "6 * 7")).toBe("42");
  expect(run("patchelf", "--print-interpreter", "--print-rpath", path)).toBe(`${loader}\n${far}`);
});

test("objects still link after their sections and symbols have changed", () => {
  const rename = (file) => {
    const symbols = section(file, ".symtab").content;
    symbols.find(({ name }) => name === "add").name = "add_two_numbers";
    symbols.splice(1, 1);
    remove(file, ".comment");
    file.sections.splice(1, 0, { name: ".first", type: "programBits", content: Uint8Array.of(1) });
  };
  for (const name of ["main", "add"]) save(`${name}-edited.o`, edited(load(`${name}.o`), rename));
  run("gcc", "main-edited.o", "add-edited.o", "-o", "user");
  expect(run("./user")).toBe("42");
  expect(run("nm", "user")).toContain("T add_two_numbers");
});

test("readelf sees a group and MIPS64 relocations follow their sections and symbols", () => {
  const bytes = edited(
    sample("mips64.o"),
    (file) => {
      remove(file, ".text");
      section(file, ".symtab").content.splice(1, 1);
    },
    (file) => {
      section(file, ".rela.text.scale").content[0].type3 = 6;
    },
  );
  expect(readelf("g", bytes)).toMatch(/\[scale\].*\n.*\n.* 3\] +\.text\.scale\n.* 4\] +\.rela\.text\.scale$/);
  expect(readelf("r", bytes)).toMatch(/R_MIPS_GPREL16 .* scale \+ 0\n.*R_MIPS_SUB *\n.*R_MIPS_LO16/);
});

test("readelf sees a new entry point", () => {
  const bytes = elf.edit(sample("app.elf"), (draft) => Object.assign(draft, { entry: 0x1300n }));
  expect(readelf("a", bytes)).toMatch(/Entry point address: +0x1300\n/);
});

test("readelf finds a section that grew and was moved", () => {
  const bytes = elf.edit(sample("powerpc.o"), (draft) => {
    section(draft, ".text").content = Buffer.from(`${"a".repeat(99)}\0`);
  });
  expect(readelf("p.text", bytes)).toContain("a".repeat(99));
});

/** One readelf for all the files. It flushes its output before each warning, so they come in order. */
function readelfJudge(files: string[]): string[][] {
  const { stdout } = spawnSync("sh", ["-c", 'readelf -Wa "$@" 2>&1', "sh", ...files], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const complaint = /readelf: .*|<corrupt.*|<no-strings>|bad (symbol|section).*|\*(invalid|both).*/g;
  return stdout
    .split(/^File: .*/m)
    .slice(1)
    .map((text) => text.match(complaint) ?? []);
}

sweepTest(elf, import.meta.url, {
  judge: readelfJudge,
  cap: 2,
  excuses: [
    {
      path: ["type", "machine", "segments[].type", "sections[].type"],
      reason: "it calls the same bytes something else",
    },
    {
      path: "sections[].content",
      kinds: ["other", "longer"],
      where: ([, , { type }]) =>
        ["hash", "versionsNeeded", "versionDefinitions", "gnuHash", "symbolVersions", 0x7000002a].includes(type),
      reason: "arbitrary bytes are put in a table",
    },
  ],
});
