import { appendFileSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, gunzipSync } from "node:zlib";
import { extract } from "tar-stream";
import { describe, expect, test } from "vitest";
import { mockRegistry, projectOf } from "./mock-registry.ts";
import { workspace } from "./run.ts";

const POINT = '// Kept.\nformat pt { version "1.0.0" }\nstruct Point { x: u8; pad 1 }\n';
const failure = (code, message) => ({ code, stderr: expect.stringMatching(message) });

async function unpack(file) {
  const files = {};
  const archive = extract();
  archive.end(gunzipSync(readFileSync(file)));
  for await (const entry of archive) files[entry.header.name.replace("package/", "")] = await buffer(entry);
  return files;
}

describe("init", () => {
  test.each(["savegame", "save-game", "7z", "struct"])("%s passes its test", async (name) => {
    const { run } = workspace();
    expect((await run(["init", name])).code).toBe(0);
    expect(await run(["test", name])).toMatchObject({ code: 0, stdout: expect.stringContaining("1 of 1") });
  });

  test("overwrites nothing, and takes no path as a name", async () => {
    const project = projectOf({ url: "" }, { "pt/README.md": "mine" });
    expect(await project.run("init pt")).toMatchObject(failure(2, /README.md exists already/));
    expect(await project.run("init ../pt")).toMatchObject(failure(2, /not a format's name/));
    expect(project.snapshot()).toEqual({ pt: null, "pt/README.md": "mine" });
  });
});

describe("test", () => {
  test("runs every sample, and says where each fails", async () => {
    const samples = { "samples/a": "", "samples/b": "\x01\x02", "samples/c": "\x01\x00", "samples/.DS_Store": "" };
    const { code, stdout, stderr } = await workspace({ "pt.binfmt": POINT, ...samples }).run("test");
    expect(code).toBe(1);
    expect(stdout).toMatch(/^FAIL +a does not read\nFAIL +b .* offset 1\nok +c .*\n1 of 3 samples passed\n$/);
    expect(stderr).toContain("x at offset 0");
  });

  test("can allow a definition that skips bytes", async () => {
    const { run } = workspace({ "pt.binfmt": POINT, "samples/b": "\x01\x02" });
    expect((await run("test --no-round-trip")).code).toBe(0);
  });

  test.each([
    [{}, /has no definition/],
    [{ "pt.binfmt": POINT }, /no samples/],
    [{ "a.binfmt": POINT, "b.binfmt": POINT }, /several definitions: a.binfmt, b.binfmt/],
    [{ "pt.binfmt": "struct A { a: Missing }" }, /pt.binfmt:1:15/],
  ])("does not pass in %j", async (files, message) => {
    expect(await workspace(files).run("test")).toMatchObject(failure(2, message));
  });
});

describe("pack", () => {
  test("makes of an official format's folder what its own package is", async () => {
    const official = (file) => fileURLToPath(new URL(`../../formats/gif/${file}`, import.meta.url));
    const { run, path } = workspace();
    const files = await unpack(path((await run(["pack", official("")])).stdout.trim()));
    for (const file of ["gif.binfmt", "README.md", "dist/index.js", "dist/index.d.ts", "samples/still.gif"]) {
      expect(files[file].equals(readFileSync(official(file))), file).toBe(true);
    }
    const { name, version, license, type, engines, sideEffects, exports } = JSON.parse(
      readFileSync(official("package.json")),
    );
    const manifest = JSON.parse(files["package.json"]);
    expect(manifest).toMatchObject({ name, version, license, type, engines, sideEffects, exports });
    expect(manifest.dependencies).toEqual({ "@binfmt/core": expect.stringMatching(/^\^\d/) });
  });

  test("and compile name @binfmt/codecs where a format needs it, which the CLI itself does not", async () => {
    const { run, path } = workspace({
      "pt.binfmt": 'format pt { version "1.0.0" }\nstruct Point { x: u8 via brotli; let first = md5("abc")[0] }',
      "samples/c": brotliCompressSync("A"),
    });
    const read = await run("read samples/c --format pt.binfmt --json");
    expect(JSON.parse(read.stdout)).toMatchObject({ x: 65, first: 0x90 });
    const files = await unpack(path((await run("pack")).stdout.trim()));
    expect(JSON.parse(files["package.json"]).dependencies["@binfmt/codecs"]).toMatch(/^\^\d/);
    expect((await run("compile pt.binfmt -o out")).stderr).toContain("npm install @binfmt/core @binfmt/codecs");
  });

  test("takes another name, reads UTF-16, and leaves links out", async () => {
    const { run, path } = workspace({ "pt.binfmt": Buffer.from(`\ufeff${POINT}`, "utf16le"), "samples/c": "\x01\x00" });
    symlinkSync(path("pt.binfmt"), path("samples/link"));
    const { stdout, stderr } = await run("pack --name @ada/pt -o out");
    expect([stdout, stderr]).toEqual(["out/ada-pt-1.0.0.tgz\n", expect.stringContaining("link is left out")]);
    const files = await unpack(path("out/ada-pt-1.0.0.tgz"));
    expect(files["pt.binfmt"].toString()).toBe(POINT);
    expect(Object.keys(files).filter((file) => file.startsWith("samples/"))).toEqual(["samples/c"]);
  });
});

test("publish sends nothing in a dry run, or when a sample or the README is wrong", async () => {
  const registry = await mockRegistry();
  const project = projectOf(registry, { "pt.binfmt": POINT, "samples/c": "\x01\x00", "README.md": "# pt\n" });
  expect(await project.run("publish --dry-run")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("samples/c"),
  });

  const env = { BINFMT_TOKEN: "token" };
  appendFileSync(project.path("README.md"), Buffer.from("café", "latin1"));
  expect(await project.run("publish", { env })).toMatchObject(failure(2, /README.md:2.*UTF-8/));
  writeFileSync(project.path("samples/c"), "");
  expect(await project.run("publish", { env })).toMatchObject(failure(1, /the sample c does not read/));
  expect(registry.requests.filter(({ method }) => method !== "GET")).toEqual([]);
});
