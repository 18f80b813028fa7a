import { execFileSync } from "node:child_process";
import { editedBothWays, hex, python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import tar from "@formats/tar";
import { describe, expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const utf8 = (text) => new TextEncoder().encode(text);
const TAR = ["env", "LC_ALL=C.UTF-8", "tar"];
const LONG = `${"folder/".repeat(40)}é.txt`;

/** What GNU tar makes of a file, a hard link to it, a symbolic link and a sparse file. */
function byGnuTar(...options) {
  const script = `d=$(mktemp -d); cd $d; echo one > one; ln one hard; ln -s one soft; truncate -s 9000 holes; echo x >> holes
    tar -cb1 "$@"; rm -r $d`;
  return new Uint8Array(execFileSync("sh", ["-c", script, "sh", ...options]));
}

/** What tarfile makes of two files, with these global records and these records for the first. */
function byPython(globals, records = {}) {
  const script = `import io, sys, tarfile
with tarfile.open(fileobj=sys.stdout.buffer, mode="w|", pax_headers=${JSON.stringify(globals)}) as t:
    for name, records in ("one", ${JSON.stringify(records)}), ("two", {}):
        i = tarfile.TarInfo(name); i.size = 4; i.pax_headers = records; t.addfile(i, io.BytesIO(name.encode() + b"\\n"))`;
  return new Uint8Array(execFileSync("/usr/bin/python3", ["-c", script]));
}

/** The entries as tarfile reads them. GNU tar must list the same paths. */
function listing(bytes) {
  const entry = `dict(path=i.name, link=i.linkname, modified=i.mtime, user=i.uname,
    data=t.extractfile(i).read().decode() if i.isreg() else None)`;
  const script = `import json, tarfile; t = tarfile.open(file); print(json.dumps([${entry} for i in t.getmembers()]))`;
  const entries = JSON.parse(python(script, bytes));
  const paths = runTool([...TAR, "-tf"], bytes).replace(/\/$/gm, "");
  expect(paths).toBe(entries.map(({ path }) => path).join("\n"));
  return entries;
}

test("GNU tar accepts an archive made from a plain object", () => {
  expect(runTool(["tar", "-xOf"], tar.encode({ entries: [{ header: { name: "a.txt" }, data: hex("6869") }] }))).toBe(
    "hi",
  );
});

test.each(["gnu.tar", "pax.tar", "v7.tar"])("GNU tar accepts %s with a longer first file", (name) => {
  const change = ({ entries: [entry] }) => Object.assign(entry, { data: new Uint8Array(600).fill(0x61) });
  for (const bytes of editedBothWays(tar, sample(name), change))
    expect(runTool(["tar", "-xOf"], bytes)).toMatch(/^a{600}(?!a)/);
});

test("GNU tar sees a pax record that grew", () => {
  const bytes = tar.edit(sample("pax.tar"), ({ entries: [entry] }) => {
    entry.extensions[0].content.records.find(({ key }) => key === "path").value = "x".repeat(995);
  });
  expect(runTool(["tar", "-tf"], bytes)).toBe("x".repeat(995));
});

const linked = Object.fromEntries(
  ["gnu", "pax", "ustar", "v7"].map((form) => [`linked-${form}.tar`, byGnuTar("-H", form, "one", "hard", "soft")]),
);
const archives = {
  ...Object.fromEntries(["gnu.tar", "pax.tar", "ustar.tar", "v7.tar"].map((name) => [name, sample(name)])),
  "pax-size.tar": byPython({}, { size: "4", mtime: "1.5" }),
  "globals.tar": byPython({ uname: "everyone", mtime: "77" }),
};

describe.each(Object.entries(archives))("%s", (_, bytes) => {
  const [first, ...others] = listing(bytes);
  const after = (change) => listing(tar.edit(bytes, ({ entries }) => change(entries[0], entries)));

  test.each([LONG, "é", `${"x".repeat(99)}/y`, "x".repeat(100), `${"x".repeat(99)}é`])(
    "takes a path of any length (%#)",
    (path) => {
      expect(after((entry) => Object.assign(entry, { path }))).toEqual([{ ...first, path }, ...others]);
    },
  );

  test("takes other data and another time", () => {
    const data = "new ".repeat(200);
    const change = (entry) => Object.assign(entry, { data: utf8(data) }).header;
    const edited = after((entry) => Object.assign(change(entry), { modified: 12345 }));
    expect(edited).toEqual([{ ...first, data, modified: 12345 }, ...others]);
  });

  test("gains a file and a link", () => {
    const added = [
      { path: LONG, data: utf8("hi") },
      { path: "to", linkPath: LONG },
    ];
    expect(after((_, entries) => entries.unshift(...added))).toMatchObject([
      { path: LONG, data: "hi" },
      { path: "to", link: LONG },
      first,
      ...others,
    ]);
  });
});

test.each(Object.entries(linked))("in %s a hard link follows its file, and a link takes a long target", (_, bytes) => {
  const edited = tar.edit(bytes, ({ entries }) => {
    entries[0].path = LONG;
    entries[2].linkPath = `${LONG}.2`;
  });
  expect(listing(edited)).toMatchObject([{ path: LONG }, { link: LONG }, { link: `${LONG}.2` }]);
  runTool(["sh", "-c", 'tar -xf "$0" -C "$(dirname "$0")"'], edited);
});

test("global records survive the first entry", () => {
  const bytes = archives["globals.tar"];
  const shared = { user: "everyone", modified: 77 };
  const after = (change) => listing(tar.edit(bytes, ({ entries }) => change(entries)));
  expect(after((entries) => entries.shift())).toMatchObject([{ path: "two", ...shared }]);
  expect(after((entries) => entries.reverse())).toMatchObject([{ path: "two", ...shared }, shared]);
  expect(after((entries) => entries.splice(0, 1, { path: "new" }))).toMatchObject([{ path: "new" }, shared]);
  expect(after(([, two]) => Object.assign(two.header, { userName: "me" }))).toMatchObject([shared, { user: "me" }]);
});

test("a global path applies to each entry that has none of its own", () => {
  const bytes = byPython({ path: "all" });
  expect(tar.decode(bytes).entries).toMatchObject(listing(bytes).map(({ path }) => ({ path })));
  const edited = tar.edit(bytes, ({ entries }) => Object.assign(entries[1], { path: "own" }));
  expect(listing(edited)).toMatchObject([{ path: "all" }, { path: "own" }]);
});

const sparse = {
  "sparse-gnu.tar": byGnuTar("-S", "holes"),
  "sparse-0.1.tar": byGnuTar("-SHpax", "--sparse-version=0.1", "holes"),
  "sparse-1.0.tar": byGnuTar("-SHpax", "--sparse-version=1.0", "holes"),
};

test.each(Object.entries(sparse))("%s can be renamed, but not resized", (_, bytes) => {
  const edited = tar.edit(bytes, ({ entries }) => Object.assign(entries[0], { path: LONG }));
  expect(listing(edited)).toEqual([{ ...listing(bytes)[0], path: LONG }]);
  expect(() => tar.edit(bytes, ({ entries }) => Object.assign(entries[0], { data: utf8("hi") }))).toThrow(/sparse map/);
});

sweepTest(tar, import.meta.url, {
  cap: 2,
  files: () => ({
    "linked.tar": linked["linked-ustar.tar"],
    "pax-size.tar": archives["pax-size.tar"],
    "globals.tar": archives["globals.tar"],
    ...sparse,
  }),
  judge: pythonJudge(`
import subprocess, tarfile
def complaints(file):
    yield from subprocess.run(["tar", "-xOf", file], capture_output=True, errors="replace").stderr.splitlines()
    with tarfile.open(file) as t:
        for entry in t.getmembers():
            if entry.isreg() or entry.islnk(): t.extractfile(entry).read()`),
  excuses: [
    { path: "*.records[].key", complaint: /unknown extended header keyword/, reason: "there is no such pax key" },
    { path: "entries[].header.unused", complaint: /invalid header/, reason: "junk where ustar has its numbers" },
    { path: ["*.linkPath", "*.linkName"], complaint: /not found/, reason: "the archive has no file of that name" },
    {
      path: "entries[].extensions[].header.type",
      where: ([, , entry]) => entry.path === "holes",
      reason: "a sparse map is not for all entries",
    },
  ],
});
