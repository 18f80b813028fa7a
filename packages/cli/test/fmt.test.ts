import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./run.ts";

const UNTIDY = 'import "absent"\nstruct A{\na:u8 // é😀\n}';
const TIDY = 'import "absent"\nstruct A {\n  a: u8 // é😀\n}\n';
const KSY = "meta:\n  id: a\nseq:\n  - id: b\n    type: u1\n";

test("--check names the files and changes none; without it they are rewritten", async () => {
  const { run, path } = workspace({ "a.binfmt": UNTIDY, "b.binfmt": TIDY });
  expect(await run("fmt --check .")).toMatchObject({ code: 1, stdout: "a.binfmt: not formatted\n", stderr: "" });
  expect(readFileSync(path("a.binfmt"), "utf8")).toBe(UNTIDY);

  const untouched = statSync(path("b.binfmt")).ino;
  expect(await run("fmt a.binfmt b.binfmt")).toMatchObject({ code: 0, stdout: "a.binfmt: formatted\n" });
  expect(readFileSync(path("a.binfmt"), "utf8")).toBe(TIDY);
  expect(statSync(path("b.binfmt")).ino).toBe(untouched);
  expect(readdirSync(path("."))).toEqual(["a.binfmt", "b.binfmt"]);
  expect(await run("fmt --check .")).toMatchObject({ code: 0, stdout: "" });
});

test("standard input", async () => {
  const { run } = workspace();
  expect(await run("fmt -", { input: UNTIDY })).toMatchObject({ code: 0, stdout: TIDY });
  expect(await run("fmt -", { input: TIDY })).toMatchObject({ code: 0, stdout: TIDY });
  expect(await run("fmt --check -", { input: UNTIDY })).toMatchObject({
    code: 1,
    stdout: "standard input: not formatted\n",
  });
  expect(await run("fmt -", { input: KSY })).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringContaining("Kaitai"),
  });
});

test("a file keeps its encoding, byte-order mark and line ends", async () => {
  const savers = {
    marked: (text) => Buffer.from(`\ufeff${text}`),
    windows: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
    little: (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    big: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    unmarked: (text) => Buffer.from(text, "utf16le"),
  };
  const files = (text) => Object.entries(savers).map(([name, save]) => [`${name}.binfmt`, save(text)]);
  const { run, path } = workspace(Object.fromEntries(files(UNTIDY)));
  expect((await run("fmt .")).code).toBe(0);
  for (const [name, bytes] of files(TIDY)) expect(readFileSync(path(name)), name).toEqual(bytes);
});

test("what cannot be formatted is left alone, and the other files are still done", async () => {
  const refused = {
    "latin1.binfmt": Buffer.from("struct A{}\n// caf\xe9", "latin1"),
    "broken.binfmt": "struct A{\n  a u8\n}",
    "rules.binfmt": "reader a where\n    b:1",
    "misnamed.binfmt": KSY,
    "a.ksy": KSY,
    "a.h": "struct a{};",
  };
  const { run, path } = workspace({ ...refused, "z.binfmt": UNTIDY });
  const { code, stdout, stderr } = await run(["fmt", "none.binfmt", ...Object.keys(refused), "z.binfmt"]);
  expect({ code, stdout }).toEqual({ code: 2, stdout: "z.binfmt: formatted\n" });
  for (const message of [
    "cannot read none.binfmt: no such file",
    "latin1.binfmt:2:7: error: This is not valid UTF-8",
    "broken.binfmt:2:3: error: Expected a field",
    "rules.binfmt:1:1: error: These are reader rules",
    "misnamed.binfmt is Kaitai Struct's notation",
    "a.ksy is not a .binfmt file",
    "a.h is not a .binfmt file",
  ])
    expect(stderr).toContain(message);
  for (const [name, content] of Object.entries(refused)) expect(readFileSync(path(name))).toEqual(Buffer.from(content));
});

test("a folder's search passes over what others made", async () => {
  const pin = { registry: "http://localhost", range: "^1.0.0", version: "1.0.0", sha256: "00" };
  const others = ["formats/a/a.binfmt", "node_modules/a.binfmt", "dist/a.binfmt", ".git/a.binfmt", "a.ksy"];
  const { run } = workspace({
    ...Object.fromEntries([...others, "formats/own/own.binfmt"].map((name) => [name, UNTIDY])),
    "binfmt.lock": JSON.stringify({ lockVersion: 2, formats: { a: pin } }),
    "empty/README.md": "",
  });
  expect((await run("fmt .")).stdout.replaceAll("\\", "/")).toBe("formats/own/own.binfmt: formatted\n");
  expect((await run("fmt formats/a/a.binfmt")).stderr).toContain("binfmt.lock pins every byte");
  expect(await run("fmt --check empty")).toMatchObject({ code: 2, stderr: "error: empty holds no .binfmt file\n" });
});

test.skipIf(process.platform === "win32")("a link stays a link, and a file keeps its mode", async () => {
  const { run, path } = workspace({ "a.binfmt": UNTIDY });
  chmodSync(path("a.binfmt"), 0o640);
  symlinkSync("a.binfmt", path("link.binfmt"));
  await run("fmt link.binfmt");
  expect(lstatSync(path("link.binfmt")).isSymbolicLink()).toBe(true);
  expect(statSync(path("a.binfmt")).mode & 0o777).toBe(0o640);
  expect(readFileSync(path("a.binfmt"), "utf8")).toBe(TIDY);
});

test("what init and convert write is formatted", async () => {
  const { run } = workspace({ "a.ksy": KSY });
  for (const command of ["init save-game", "convert a.ksy -o a.binfmt", "convert cbor -o b.binfmt"])
    expect((await run(command)).code).toBe(0);
  expect(await run("fmt --check save-game a.binfmt b.binfmt")).toMatchObject({ code: 0, stdout: "" });
});
