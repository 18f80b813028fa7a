import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import ar from "@formats/ar";
import { describe, expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const utf8 = (text) => new TextEncoder().encode(text);
const LONG = "a-name-that-is-far-too-long-for-the-header-é.o";
const shell = (script, bytes) =>
  runTool(["env", "LC_ALL=C.UTF-8", "sh", "-ec", `cd "$(dirname "$0")"; cp input lib.a; ${script}`], bytes);

/** An object with a global symbol, and one that is local, undefined, common and weak. */
function object(triple, name, value) {
  const weak = triple.includes("apple") ? ".globl weak\n.weak_definition" : ".weak";
  const input = `.data\n.globl ${name}\n${name}: .long ${value}\nlocal: .long 0\n.globl missing\n.comm common,4\n${weak} weak\nweak: .long 0\n`;
  const stack = triple.includes("apple") ? "" : '.section .note.GNU-stack,"",%progbits\n';
  return new Uint8Array(execFileSync("llvm-mc", ["-triple", triple, "-filetype=obj"], { input: input + stack }));
}

/** What a program prints that adds up these symbols of the library. */
function linkedSum(bytes, ...symbols) {
  const program = `#include <stdio.h>\nextern int ${symbols}; int main() { printf("%d", ${symbols.join("+")}); }`;
  return Number(shell(`echo '${program}' | cc -xc - -xnone lib.a && ./a.out`, bytes));
}

const symbolIndex = (script, bytes) =>
  shell(`${script}; llvm-nm --print-armap lib.a 2>/dev/null | grep ' in ' || true`, bytes).split("\n");

const remade = (form) => `llvm-ar x lib.a; llvm-ar qcs --format=${form} new.a $(llvm-ar t lib.a); mv new.a lib.a`;

const CHANGES = {
  "a long name": (members) => Object.assign(members[0], { name: LONG }),
  "a short name": (members) => Object.assign(members[1], { name: "b.o" }),
  "names of 15 and 16 bytes": (members) => ["x".repeat(15), "y".repeat(16)].map((name, i) => (members[i].name = name)),
  "a removal": (members) => members.shift(),
  "another order": (members) => members.reverse(),
  "a copy": (members) => members.push({ ...Object.assign(members[0], { name: LONG }), name: "copy.o" }),
  "a copy in another's place": (members) => members.splice(1, 1, { ...members[0], name: "copy.o" }),
  "a new object": (members, data) => members.unshift({ name: LONG, data }),
  "a replaced object": (members, data) => Object.assign(members[0], { data }),
};

describe.each(Object.entries(CHANGES))("after %s", (_, change) => {
  const edited = (name, data) => ar.edit(sample(name), ({ members }) => void change(members, data));

  test("GNU ranlib finds nothing to change", () => {
    const bytes = edited("gnu.a", object("x86_64-linux", "three", 3));
    expect(symbolIndex("true", bytes)).toEqual(symbolIndex("ranlib -D lib.a", bytes));
    expect(shell("ar t lib.a", bytes).split("\n")).toEqual(ar.decode(bytes).members.map(({ name }) => name));
  });

  test("llvm-ar makes the same BSD index, and objects stay aligned", () => {
    const bytes = edited("darwin.a", object("x86_64-apple-macos11", "_three", 3));
    expect(symbolIndex("true", bytes).sort()).toEqual(symbolIndex(remade("darwin"), bytes).sort());
    const listed = shell("llvm-ar tO lib.a", bytes).split("\n");
    expect(listed.map((line) => line.replace(/ 0x[\da-f]*[08]$/, ""))).toEqual(
      ar.decode(bytes).members.map(({ name }) => name),
    );
  });
});

test.runIf(process.arch === "x64")(
  "a program links against a library that was renamed in, added to and removed from",
  () => {
    const bytes = ar.edit(sample("gnu.a"), ({ members }) => {
      members[1].name = "two.o";
      members.splice(
        0,
        1,
        { name: "odd.txt", data: utf8("x") },
        { name: LONG, data: object("x86_64-linux", "forty", 40) },
      );
    });
    expect(linkedSum(bytes, "forty", "two")).toBe(42);
    expect(symbolIndex("true", bytes).join()).not.toMatch(/one/);
  },
);

test.each(["i386-linux", "powerpc-linux", "s390x-linux"])("the symbols of an object for %s are found", (triple) => {
  const bytes = ar.edit(sample("gnu.a"), (draft) => {
    draft.members = [{ name: "new.o", data: object(triple, "three", 3) }];
  });
  expect(symbolIndex("true", bytes).sort()).toEqual(["common in new.o", "three in new.o", "weak in new.o"]);
});

test.each(["gnu", "darwin"])("a 64-bit index in the form %s follows", (form) => {
  const wide = shell(`export SYM64_THRESHOLD=0; ${remade(form)}; base64 lib.a`, sample(`${form}.a`));
  const bytes = ar.edit(Buffer.from(wide, "base64"), ({ members }) => Object.assign(members[0], { name: LONG }));
  expect(Buffer.from(bytes).toString("latin1", 0, 90)).toMatch(/SYM64|SYMDEF_64/);
  expect(symbolIndex("true", bytes).map((line) => line.replace("_", ""))).toEqual([
    `one in ${LONG}`,
    "two in a-rather-long-name.o",
  ]);
});

test("bsdtar reads BSD names across the limit", () => {
  const bytes = ar.edit(sample("bsd.ar"), ({ members }) => {
    [members[0].name, members[1].name] = [LONG, "b"];
  });
  expect(shell("bsdtar -tf lib.a; bsdtar -xOf lib.a b", bytes)).toBe(`${LONG}\nb\nHello, world`);
});

test("dpkg-deb reads a package with other contents and a further member", () => {
  const data = new Uint8Array(execFileSync("tar", ["-cJC", "/etc", "./passwd"]));
  const bytes = ar.edit(sample("hello.deb"), ({ members }) => {
    Object.assign(members[2], { name: "data.tar.xz", data });
    members.splice(1, 0, { name: "_note", data: utf8("odd") });
  });
  expect(shell("dpkg-deb -f lib.a Package; dpkg-deb -c lib.a", bytes)).toMatch(/^hello\n.* \.\/passwd$/);
});

/** One run of llvm-nm lists each index, and the symbols that the members really define. */
function indexJudge(files) {
  const mark = `${files[0]}.mark.o`;
  writeFileSync(mark, object("x86_64-linux", "MARK", 0));
  const options = ["--print-armap", "--extern-only", "--defined-only", "--print-file-name", "--format=posix"];
  const { stdout, stderr } = spawnSync("llvm-nm", [...options, ...files.flatMap((file) => [file, mark])], {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  const listings = stdout.split(/^.*: MARK D .*$/m);
  expect(listings).toHaveLength(files.length + 1);
  return files.map((file, index) => {
    const listed = listings[index].match(/^.* in .*$/gm) ?? [];
    const defined = Array.from(
      listings[index].matchAll(/\[(.*)\]: (\S+)/g),
      ([, member, name]) => `${name} in ${member}`,
    );
    const errors = stderr.split("\n").filter((line) => line.includes(file) && !line.endsWith("no symbols"));
    const isRight = !listings[index].includes("Archive map") || String(listed.sort()) === String(defined.sort());
    return [...errors.map((line) => line.replace(file, "")), ...(isRight ? [] : ["the index is out of date"])];
  });
}

sweepTest(ar, import.meta.url, {
  cap: 2,
  judge: [
    indexJudge,
    pythonJudge(`
import subprocess
def complaints(file):
    for command in [["ar", "t"]] + [["dpkg-deb", "--ctrl-tarfile"], ["dpkg-deb", "--fsys-tarfile"]] * file.endswith(".deb"):
        result = subprocess.run(command + [file], capture_output=True, errors="replace")
        yield from result.stderr.replace(file, "").splitlines()
        if result.returncode: yield command[0] + " failed"`),
  ],
  excuses: [
    {
      path: "members[].data",
      kinds: ["shorter", "other"],
      complaint: /malformed object|out of date|dpkg-deb/,
      reason: "the member's own content was damaged",
    },
  ],
});
