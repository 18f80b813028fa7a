import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hex, workspace } from "./run.ts";
import { DEFINITION, JSON_FORM, saveWorkspace } from "./save-file.ts";

test("check shows every error with its line and a caret", async () => {
  const { run } = workspace({ "a.binfmt": "struct A {\r\n\tsize: u8\r\n\tdata: bytes(szie)\r\n\tb: Bee\r\n}" });
  const { code, stderr } = await run("check a.binfmt");
  expect(code).toBe(2);
  expect(stderr).toMatch(
    /^a\.binfmt:3:14: error: .*Did you mean `size`\?\n 3 \| {3}data: bytes\(szie\)\n {3}\| {15}\^\n/,
  );
  expect(stderr).toContain("a.binfmt:4:5: error:");
});

test("check takes UTF-16, standard input and a format's name", async () => {
  const { run } = workspace({ "a.binfmt": Buffer.from(`\ufeff${DEFINITION}`, "utf16le") });
  const result = await run("check a.binfmt - gif", { input: DEFINITION });
  expect(result).toMatchObject({ code: 0, stdout: "a.binfmt: ok\n-: ok\ngif: ok\n" });
});

test("imports are relative to the importing file", async () => {
  const { run } = workspace({
    "in/a.binfmt": 'import "./parts/b.binfmt"\nstruct A { b: B }',
    "in/parts/b.binfmt": "struct B { n: u8 }",
    "in/c.binfmt": 'import "./nowhere.binfmt"\nstruct C { n: u8 }',
  });
  expect((await run("read - -f in/a.binfmt -s b.n", { input: hex("07") })).stdout).toBe("7\n");
  expect(await run("check in/c.binfmt")).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/c\.binfmt:1:.*nowhere/),
  });
});

test("an import that is a bare name is a file beside the definition, else a format here", async () => {
  const { run } = workspace({
    "a.binfmt": 'import "gif"\nimport "pair"\nimport "png"\nstruct A { color: Color; pair: Pair; own: Own }',
    png: "struct Own { n: u8 }",
    "node_modules/@formats/pair/pair.binfmt": "struct Pair { x: u8 }",
    "node_modules/@formats/nosy/nosy.binfmt": 'import "../../../png"\nstruct Nosy { own: Own }',
    "b.binfmt": 'import "nosy"\nstruct B { n: Nosy }',
    "c.binfmt": 'import "giff"\nstruct C { n: u8 }',
  });
  const { stdout } = await run("read - -f a.binfmt --json", { input: hex("010203 04 05") });
  expect(JSON.parse(stdout)).toEqual({ color: { red: 1, green: 2, blue: 3 }, pair: { x: 4 }, own: { n: 5 } });
  expect((await run("check b.binfmt")).stderr).toContain("cannot import files");
  expect((await run("check c.binfmt")).stderr).toContain("Did you mean `gif`?");
});

test("a .ksy reads, writes, edits and converts, with --import-path", async () => {
  const { run } = workspace({
    "a.ksy": "meta: {id: a, imports: [/common/part]}\nseq: [{id: first, type: part}]",
    "lib/common/part.ksy": "meta: {id: part}\nseq: [{id: n, type: u2be}]",
    f: hex("0102"),
  });
  expect((await run("check a.ksy")).stderr).toContain("--import-path");
  expect((await run("read f -f a.ksy -I lib -s first.n")).stdout).toBe("258\n");
  expect((await run("write - -f a.ksy -I lib", { input: '{"first":{"n":3}}' })).bytes).toEqual(hex("0003"));
  expect((await run("set f -f a.ksy -I lib first.n=4 -o -")).bytes).toEqual(hex("0004"));
  await run("convert a.ksy -I lib -o a.binfmt");
  expect((await run("read f -f a.binfmt -s first.n")).stdout).toBe("258\n");
});

test("what convert prints reads the same", async () => {
  const { run } = saveWorkspace();
  const { stdout: input } = await run("convert save.binfmt");
  expect(input).toContain("/// A game's save file.");
  expect(JSON.parse((await run("read a.sav -f - --json", { input })).stdout)).toEqual(JSON_FORM);
});

test("compile writes a module and its types, and warns where Node would not load it", async () => {
  const { run, path } = saveWorkspace({ "package.json": '{ "type": "commonjs" }' });
  expect(await run("compile save.binfmt -o a/b")).toMatchObject({ code: 0, stderr: expect.stringContaining("--mjs") });
  expect((await run("compile save.binfmt -o a/b --mjs")).stderr).not.toContain("warning");
  expect(readdirSync(path("a/b"))).toEqual(["save.d.mts", "save.d.ts", "save.js", "save.mjs"]);
});

test("every command's help has examples", async () => {
  const { run } = workspace();
  const { stdout } = await run("--help");
  const commands = [...stdout.matchAll(/^ {2}(?!binfmt|help)([a-z]+) /gm)].map(([, name]) => name);
  expect(commands).toEqual(expect.arrayContaining(["read", "set", "compile"]));
  for (const command of commands) {
    const help = await run(`${command} --help`);
    expect(help).toMatchObject({ code: 0, stdout: expect.stringMatching(`Examples:[^]*binfmt ${command}`) });
  }
});

test.each(["check empty", "read empty -f empty"])("%s names the definition that has nothing in it", async (args) => {
  expect((await workspace({ empty: "" }).run(args)).stderr).toMatch(/^empty:1:1: error: /);
});

describe("an import with a range", () => {
  const pair = (version, type) => `format pair { version "${version}" }\nstruct Pair { x: ${type} }`;
  const importing = (range) => `import "pair@${range}" as pair\nstruct A { pair: pair }`;

  test("takes the format here only if its version fits", async () => {
    const { run } = workspace({
      "node_modules/@formats/pair/pair.binfmt": pair("1.3.0", "u8"),
      fits: importing("^1.2.0"),
      newer: importing("^2"),
      odd: importing("new"),
    });
    expect((await run("read - -f fits -s pair.x", { input: hex("07") })).stdout).toBe("7\n");
    expect((await run("check newer")).stderr).toContain("newer imports pair@^2, but the installed pair is 1.3.0");
    expect((await run("check odd")).stderr).toContain('odd: "new" is not a version or a range');
  });

  test("in an installed format, gets the version that npm installed for it", async () => {
    const { run } = workspace({
      "node_modules/@formats/pair/pair.binfmt": pair("1.3.0", "u8"),
      "node_modules/@formats/outer/outer.binfmt": importing("^2"),
      "node_modules/@formats/outer/node_modules/@formats/pair/pair.binfmt": pair("2.0.0", "u16be"),
    });
    expect((await run("read - -f outer -s pair.x", { input: hex("0102") })).stdout).toBe("258\n");
    expect(await run("check outer")).toMatchObject({ code: 0, stderr: "" });
  });
});
