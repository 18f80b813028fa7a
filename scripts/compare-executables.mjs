// node scripts/compare-executables.mjs FOLDER…
// Every PE, ELF, Mach-O, WebAssembly and ISO file under the folders must write back exactly from JSON, and show the
// same names as pefile, readelf, llvm-objdump, wasm-objdump and isoinfo do. Needs those tools. An edited copy of each ELF
// and Mach-O file must show the same names too, unless the edit is refused.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { roundTripsThroughJson, signatureMatches } from "../packages/format-kit/dist/laws.js";

const MAX_SIZE = 32 * 2 ** 20;
const run = (command, ...args) =>
  execFileSync(command, args, { encoding: "utf8", maxBuffer: 2 ** 30, stdio: ["ignore", "pipe", "ignore"] });
const all = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);

const PEFILE = `import sys, pefile
p = pefile.PE(sys.argv[1])
for s in p.sections: print(s.Name.split(b"\\0")[0].decode())
for d in getattr(p, "DIRECTORY_ENTRY_IMPORT", []):
    print(d.dll.decode())
    for f in d.imports: print(f.ordinal if f.import_by_ordinal else f.name.decode())`;

const filesIn = (folder, path = "") =>
  (folder.entries ?? [])
    .slice(2)
    .flatMap((entry) => [`${path}/${entry.name}`, ...filesIn(entry, `${path}/${entry.name}`)]);

/** For each format: the names by the tool, and by us. */
const NAMES = {
  pe: (file, { sections, imports = [] }) => [
    all(run("/usr/bin/python3", "-c", PEFILE, file), /^(.*)\n/gm),
    [
      ...sections.map(({ name }) => name),
      ...imports.flatMap(({ name, functions = [] }) => [
        name,
        ...functions.map((each) => each.name ?? String(each.ordinal)),
      ]),
    ],
  ],
  elf(file, { sections = [] }) {
    const text = run("readelf", "-WSsdV", file);
    const tables = (...types) =>
      sections
        .filter(({ type, content }) => types.includes(type) && Array.isArray(content))
        .flatMap(({ content }) => content);
    return [
      [
        ...all(text, /^ +\[ *\d+\] (\S+)/gm),
        ...all(text, /\((?:NEEDED|SONAME|RPATH|RUNPATH)\).*\[(.*)\]/g),
        ...all(text, /^ +0x[\da-f]+: +Name: (\S+)/gm),
        all(text, /^ +(\d+): [\da-f]{8}/gm).length,
      ],
      [
        ...sections.flatMap(({ name }) => name || []),
        ...tables("dynamic").flatMap(({ name }) => name ?? []),
        ...sections.flatMap(({ versionsNeeded = [] }) =>
          versionsNeeded.flatMap(({ versions }) => versions.map(({ name }) => name)),
        ),
        tables("symbols", "dynamicSymbols").length,
      ],
    ];
  },
  macho(file, value) {
    const text = run("llvm-objdump", "--macho", "--arch=all", "--private-headers", file);
    const commands = (value.slices?.map(({ image }) => image) ?? [value]).flatMap((image) => image.commands);
    return [
      [
        ...all(text, /^ +(?:sectname|name|path) (.*?)(?: \(offset \d+\))?$/gm),
        all(text, /^Load command (\d+)/gm).length,
      ],
      [
        ...commands.flatMap(({ content }) => content.sections?.map(({ name }) => name) ?? content.name ?? []),
        commands.length,
      ],
    ];
  },
  wasm(file, { sections }) {
    const content = (id) => sections.find((section) => section.id === id)?.content ?? {};
    const listed = (id) => (content(id).count ? run("wasm-objdump", "-x", "-j", id, file) : "");
    assert(!sections.some((section) => section.content instanceof Uint8Array), "a section stayed bytes");
    return [
      [
        ...all(listed("import"), / <- (.*)$/gm),
        ...all(listed("export"), / -> "(.*)"$/gm),
        all(run("wasm-objdump", "-h", file), /(start=)/g).length,
      ],
      [
        ...(content("import").imports ?? []).map(({ module, name }) => `${module}.${name}`),
        ...(content("export").exports ?? []).map(({ name }) => name),
        sections.length,
      ],
    ];
  },
  iso9660: (file, { descriptors }) => [
    all(run("isoinfo", "-f", "-i", file), /^(\/.*)$/gm).sort(),
    filesIn(descriptors[0].content.root).sort(),
  ],
};

const EDITS = {
  elf({ sections }) {
    sections?.find(({ type }) => type === "dynamic")?.content.push({ tag: "needed", name: "libadded.so.1" });
    sections?.splice(1, 0, { name: ".added", type: "programBits", content: Uint8Array.of(1) });
  },
  macho(draft) {
    for (const image of draft.slices?.map((slice) => slice.image) ?? [draft])
      image.commands.push({ type: "runPath", content: { name: "/added" } });
  },
};

function compareNames(format, file, bytes) {
  const [theirs, ours] = NAMES[format.info.name](file, format.decode(bytes));
  assert.deepEqual(ours, theirs);
}

function compareEdited(format, bytes) {
  const edited = format.edit(bytes, EDITS[format.info.name]);
  const folder = mkdtempSync(join(tmpdir(), "binfmt-compare-"));
  try {
    writeFileSync(join(folder, "edited"), edited);
    compareNames(format, join(folder, "edited"), edited);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function holds(law, ...args) {
  try {
    law(...args);
    return true;
  } catch {
    return false;
  }
}

const files = process.argv.slice(2).flatMap((folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name)),
);
const formats = await Promise.all(
  Object.keys(NAMES).map(async (name) => (await import(`../packages/formats/${name}/dist/index.js`)).default),
);
const counts = Object.fromEntries(formats.map(({ info }) => [info.name, 0]));
let failed = 0;
for (const file of files.filter((each) => statSync(each).size <= MAX_SIZE)) {
  const bytes = readFileSync(file);
  const format = formats.find((each) => holds(signatureMatches, each, bytes));
  // A Java class starts as a fat Mach-O file does.
  if (!format || file.endsWith(".class")) continue;
  try {
    compareNames(format, file, bytes);
    roundTripsThroughJson(format, bytes);
    if (EDITS[format.info.name]) compareEdited(format, bytes);
    counts[format.info.name]++;
  } catch (error) {
    if (error.code === "refused") {
      counts[format.info.name]++;
      console.log(`refused to edit ${file}: ${error.message}`);
      continue;
    }
    failed++;
    console.log(`FAIL ${file}: ${error.message.slice(0, 400)}`);
  }
}
const passed = Object.values(counts).reduce((sum, count) => sum + count);
console.log(
  Object.entries(counts)
    .map(([name, count]) => `${name} ${count}`)
    .join(", "),
);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
