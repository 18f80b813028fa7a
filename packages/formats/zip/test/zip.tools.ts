import { execFileSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { editedBothWays, hex, python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import zip from "@formats/zip";
import { deflatedFile } from "@formats/zip/content";
import { describe, expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const utf8 = (text) => new TextEncoder().encode(text);
const UNZIP = ["env", "LC_ALL=C.UTF-8", "TZ=UTC", "unzip"];

/** The a.zip that a shell script makes of two files. */
function made(script) {
  const cwd = mkdtempSync(join(tmpdir(), "binfmt-zip-"));
  try {
    execFileSync("sh", ["-c", `seq 300 > one.txt; echo two > é.txt; ${script}`], { cwd });
    return new Uint8Array(readFileSync(join(cwd, "a.zip")));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const byPython = (method, more = "") =>
  made(`/usr/bin/python3 -c 'import zipfile
with zipfile.ZipFile("a.zip", "w", ${method}) as z: z.write("one.txt"); z.write("é.txt"); ${more}'`);

/** Each path with its content, as zipfile reads them once unzip has found no fault. */
function contents(bytes) {
  expect(runTool([...UNZIP, "-tq"], bytes)).toMatch(/^No errors/);
  const script = "z = zipfile.ZipFile(file); print(json.dumps([z.read(i).decode() for i in z.infolist()]))";
  const texts = JSON.parse(python(`import json, zipfile; ${script}`, bytes));
  const paths = runTool([...UNZIP, "-Z1"], bytes).split("\n");
  return Object.fromEntries(paths.map((path, index) => [path, texts[index]]));
}

const names = (bytes) =>
  python("import zipfile; z = zipfile.ZipFile(file); assert not z.testzip(); print(*z.namelist())", bytes);

test("unzip and Python accept an archive made from plain objects", () => {
  const bytes = zip.encode({
    files: [{ name: "a", data: hex("6869") }, deflatedFile("b", hex("2121"))],
    directory: [{}, {}],
  });
  expect(contents(bytes)).toEqual({ a: "hi", b: "!!" });
});

test.each(["infozip.zip", "zip64.zip", "streamed.zip"])("unzip and Python accept %s with a file renamed", (name) => {
  const rename = ({ files: [file] }) => Object.assign(file, { name: "a much longer name" });
  for (const bytes of editedBothWays(zip, sample(name), rename)) {
    expect(names(bytes)).toMatch(/^a much longer name docs/);
    expect(runTool(["unzip", "-tq"], bytes)).toMatch(/^No errors/);
  }
});

test.each(["infozip.zip", "zip64.zip"])("unzip accepts %s with other stored data", (name) => {
  const replace = ({ files: [file] }) => Object.assign(file, { data: hex("6869") });
  for (const bytes of editedBothWays(zip, sample(name), replace))
    expect(runTool(["unzip", "-p"], bytes)).toMatch(/^hiAll work/);
});

const archives = {
  "infozip.zip": sample("infozip.zip"),
  "streamed.zip": sample("streamed.zip"),
  "zip64.zip": sample("zip64.zip"),
  "piped.zip": made("zip -q - one.txt é.txt | cat > a.zip"),
  "prefixed.zip": made("zip -q b.zip one.txt é.txt; cat one.txt b.zip > a.zip; zip -qA a.zip"),
  "reordered.zip": byPython(8, "z.filelist.reverse()"),
  "bzip2.zip": byPython(12),
  "dos.zip": byPython(0, "z.filelist[0].create_system = 0"),
};

describe.each(Object.entries(archives))("%s", (_, bytes) => {
  const before = contents(bytes);
  const first = zip.decode(bytes).files[0].path;
  const { [first]: content, ...others } = before;
  const after = (change) => contents(zip.edit(bytes, change));

  test("has the paths that unzip shows", () => {
    expect(new Set(zip.decode(bytes).files.map(({ path }) => path))).toEqual(new Set(Object.keys(before)));
  });

  test("takes other content", () => {
    const text = "new ".repeat(99);
    expect(after(({ files }) => Object.assign(files[0], { content: utf8(text) }))).toEqual({
      ...before,
      [first]: text,
    });
  });

  test("takes a path beyond ASCII", () => {
    const edited = zip.edit(bytes, ({ files }) => Object.assign(files[0], { path: "жü/é.txt" }));
    expect(contents(edited)).toEqual({ ...others, "жü/é.txt": content });
    expect(names(edited)).toContain("жü/é.txt");
  });

  test("loses, gains and reorders files", () => {
    expect(after(({ files }) => files.shift())).toEqual(others);
    expect(after(({ files }) => files.unshift({ path: "ж", content: utf8("hi") }))).toEqual({ ...before, ж: "hi" });
    expect(after(({ files }) => files.reverse())).toEqual(before);
  });

  test("shows a new time", () => {
    const time = { modifiedDate: (21 << 9) | (2 << 5) | 3, modifiedTime: (4 << 11) | (5 << 5) };
    const edited = zip.edit(bytes, ({ files }) => Object.assign(files[0], time));
    expect(runTool([...UNZIP, "-ZT"], edited)).toContain(`20010203.040500 ${first}`);
  });
});

test("an encrypted file can be renamed", () => {
  const bytes = zip.edit(made("zip -qP secret a.zip é.txt"), ({ files }) => Object.assign(files[0], { path: "b" }));
  expect(runTool(["unzip", "-pP", "secret"], bytes)).toBe("two");
});

test("the 65,536th file brings the zip64 records", { timeout: 120_000 }, () => {
  const full = made(`/usr/bin/python3 -c 'import zipfile
with zipfile.ZipFile("a.zip", "w") as z: [z.writestr(str(i), "") for i in range(65535)]'`);
  const bytes = zip.edit(full, ({ files }) => files.push({ path: "last", content: utf8("hi") }));
  expect(runTool(["unzip", "-Zh"], bytes)).toMatch(/number of entries: 65536$/);
  expect(runTool(["unzip", "-tq"], bytes)).toMatch(/^No errors/);
});

test("a file that is pushed past 4 GiB gets a zip64 offset", { timeout: 300_000 }, async () => {
  // The large file is a hole in both archives, so it takes no room.
  const script = `import io, sys, zipfile
zipfile.ZIP64_LIMIT = 2 ** 32 - 1
class Sparse(io.FileIO):
    def write(self, data): return super().write(data) if len(data) < 9999 else self.seek(len(data), 1) and len(data)
with zipfile.ZipFile(Sparse(sys.argv[1], "w"), "w") as z:
    z.writestr("first", "")
    with z.open("large", "w") as large:
        for _ in range(256): large.write(bytes(2 ** 24 - 8))
    z.writestr("last", "hi")`;
  const folder = mkdtempSync(join(tmpdir(), "binfmt-zip-"));
  try {
    const [input, output] = ["a.zip", "b.zip"].map((name) => join(folder, name));
    execFileSync("/usr/bin/python3", ["-c", script, input]);
    const file = await zip.open(input);
    const plan = await file.edit(({ files }) => Object.assign(files[0], { data: new Uint8Array(4096) }));
    const [from, to] = [openSync(input, "r"), openSync(output, "w")];
    let at = 0;
    for (const part of plan.parts) {
      const isNew = part instanceof Uint8Array;
      // Of a kept range only the ends are not zeros.
      for (const start of isNew ? [] : [0, Math.max(0, part.length - 999)]) {
        const end = new Uint8Array(Math.min(999, part.length));
        readSync(from, end, 0, end.length, part.offset + start);
        writeSync(to, end, 0, end.length, at + start);
      }
      if (isNew) writeSync(to, part, 0, part.length, at);
      at += part.length;
    }
    for (const descriptor of [from, to]) closeSync(descriptor);
    await file.close();
    expect(execFileSync("unzip", ["-p", output, "last"], { encoding: "utf8" })).toBe("hi");
  } finally {
    rmSync(folder, { recursive: true });
  }
});

sweepTest(zip, import.meta.url, {
  hidden: ["content"],
  files: () => ({ "piped.zip": archives["piped.zip"], "reordered.zip": archives["reordered.zip"] }),
  judge: pythonJudge(`
import subprocess, zipfile
def complaints(file):
    unzip = subprocess.run(["unzip", "-tqq", file], capture_output=True, errors="replace", env={"LC_ALL": "C.UTF-8"})
    yield from (unzip.stdout + unzip.stderr).splitlines() + [unzip.returncode] * bool(unzip.returncode)
    with zipfile.ZipFile(file) as z:
        for entry in z.infolist(): z.read(entry)`),
  excuses: [{ path: "*.versionNeeded", complaint: /zip file version/, reason: "there is no such version" }],
});
