import { spawnSync } from "node:child_process";
import { runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import macho from "@formats/macho";
import { describe, expect, test } from "vitest";
import { command, edited, remove } from "./edits.ts";

const sample = sampleReader(import.meta.url);
const objdump = (option, bytes) => runTool(["llvm-objdump", "--macho", "--arch=all", option], bytes);
/** Without its first line, which names the file. */
const listing = (option, bytes) => objdump(option, bytes).replace(/.*\n/, "");

describe.each([
  ["libadd.dylib", "libraryId"],
  ["app.macho", "loadLibrary"],
])("%s", (file, type) => {
  test.each(["@rpath/a", "@rpath/liba.dylib", "@executable_path/../Frameworks/libadd.dylib"])("is given %s", (name) => {
    const bytes = edited(sample(file), (image) => Object.assign(command(image, type), { name }));
    expect(objdump("--dylibs-used", bytes)).toContain(`\t${name} (compat`);
    expect(listing("--full-contents", bytes)).toBe(listing("--full-contents", sample(file)));
    expect(bytes.length).toBe(sample(file).length);
  });

  test("is given a run path", () => {
    const bytes = edited(sample(file), ({ commands }) =>
      commands.push({ type: "runPath", content: { name: "/opt/lib" } }),
    );
    expect(objdump("--rpaths", bytes)).toMatch(/^\/opt\/lib$/m);
  });
});

test("a library that is added leaves the imports with theirs", () => {
  const content = {
    name: "/usr/lib/libz.1.dylib",
    currentVersion: { text: "1.2.11" },
    compatibilityVersion: { text: "1.0.0" },
  };
  const bytes = edited(sample("app.macho"), ({ commands }) => commands.push({ type: "loadWeakLibrary", content }));
  expect(objdump("--dylibs-used", bytes)).toContain(
    "libz.1.dylib (compatibility version 1.0.0, current version 1.2.11, weak)",
  );
  expect(objdump("--lazy-bind", bytes)).toMatch(/libadd +_add$/);
});

test("a program without its signature can have a symbol renamed", () => {
  const bytes = edited(
    sample("app.macho"),
    (image) => remove(image, "codeSignature"),
    (image) => {
      command(image, "symbolTable").symbols.find(({ name }) => name === "helper").name = "a_longer_helper";
    },
  );
  expect(runTool(["llvm-nm"], bytes)).toMatch(/ t a_longer_helper$/m);
  const [, offset, size] = objdump("--private-headers", bytes).match(/__LINKEDIT.*?fileoff (\d+)\s+filesize (\d+)/s);
  expect(Number(offset) + Number(size)).toBe(bytes.length);
});

test("the slices of a fat file grow and stay aligned", () => {
  const name = `_${"long".repeat(50)}`;
  const bytes = edited(sample("fat.o"), ({ slices }) => {
    for (const { image } of slices) command(image, "symbolTable").symbols[0].name = name;
  });
  expect(runTool(["llvm-nm", "--arch=all"], bytes).split(name)).toHaveLength(3);
});

test("slices that are removed and added are packed", () => {
  const [x86_64] = macho.decode(sample("fat.o")).slices;
  const thin = edited(sample("fat.o"), ({ slices }) => slices.shift());
  expect(objdump("--universal-headers", thin)).toMatch(/nfat_arch 1\narchitecture i386/);
  expect(thin.length).toBeLessThanOrEqual(sample("fat.o").length - x86_64.size);
  const image = macho.decode(sample("libadd.dylib"));
  const fat = edited(thin, ({ slices }) => slices.push({ image }));
  expect(objdump("--universal-headers", fat)).toMatch(/architecture x86_64.*offset 16384.*align 2\^14/s);
  expect(fat.subarray(16384)).toEqual(sample("libadd.dylib"));
});

test("llvm-objdump sees a changed flag in a slice of a fat file", () => {
  const bytes = macho.edit(sample("fat.o"), ({ slices }) => {
    for (const { image } of slices) image.flags.noUndefined = true;
  });
  expect(objdump("--private-header", bytes).match(/NOUNDEFS/g)).toHaveLength(2);
});

/** llvm-objdump takes many files, but stops at the first that is malformed. */
function objdumpJudge(files: string[]): string[][] {
  if (files.length === 0) return [];
  const options = [
    "universal-headers",
    "private-headers",
    "syms",
    "bind",
    "lazy-bind",
    "exports-trie",
    "indirect-symbols",
  ];
  const all = ["--macho", "--arch=all", ...options.map((option) => `--${option}`), ...files];
  const { status, stdout, stderr } = spawnSync("llvm-objdump", all, { encoding: "utf8", maxBuffer: 2 ** 28 });
  const failed = files.findLastIndex((file) => stderr.includes(file));
  if (status !== 0 && failed < 0) throw new Error(stderr);
  const judged = status === 0 ? files : files.slice(0, failed + 1);
  const complaints = judged.map((file) => stderr.split("\n").filter((line) => line.includes(file)));
  let current = 0;
  for (const line of stdout.split("\n")) {
    if (line.startsWith("/"))
      current = Math.max(
        current,
        judged.findIndex((file) => line.startsWith(file)),
      );
    else if (/past end|Incorrect size|Inconsistent|not aligned|bad |illegal/i.test(line))
      complaints[current].push(line);
  }
  return [...complaints, ...objdumpJudge(files.slice(judged.length))];
}

sweepTest(macho, import.meta.url, {
  judge: objdumpJudge,
  excuses: [],
});
