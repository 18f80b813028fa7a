import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { binfmt, hex, workspace } from "./run.ts";
import { DEFINITION, saveWorkspace } from "./save-file.ts";

const formats = fileURLToPath(new URL("../../formats/", import.meta.url));
const gif = readFileSync(`${formats}gif/samples/still.gif`);

describe.each(readdirSync(formats))("%s", (name) => {
  const samples = readdirSync(`${formats}${name}/samples`).map((file) => `${formats}${name}/samples/${file}`);

  test("its samples are detected", async () => {
    expect((await binfmt(["detect", ...samples])).stdout).toBe(samples.map((file) => `${file}: ${name}\n`).join(""));
  });

  test("a sample shows as a tree and beside its bytes, and survives its JSON form", async () => {
    for (const view of ["--all", "--hex"]) {
      const shown = await binfmt(["read", samples[0], view]);
      expect(shown).toMatchObject({ code: 0, stderr: "", stdout: expect.stringContaining(`(${name}, `) });
      expect(shown.stdout).not.toContain("[object ");
    }
    const { bytes: input } = await binfmt(["read", samples[0], "--json"]);
    expect((await binfmt(["write", "-", "-f", name], { input })).bytes.equals(readFileSync(samples[0]))).toBe(true);
  });
});

test("detect says unknown rather than guess", async () => {
  const files = {
    "Hello.class": Buffer.concat([hex("cafebabe 0000 0034 001d 0a0006000f 0900100011 080012"), Buffer.alloc(2000, 1)]),
    "cars.txt": "BMW, Mercedes and other makers of cars, in no particular order, with some remarks.\n",
    "notes.txt": "MZ are the initials of Mark Zbikowski, who designed the executable format of MS-DOS.\n",
    empty: "",
    zeros: Buffer.alloc(40_000),
    ...Object.fromEntries(readdirSync(formats).map((name) => [`text.${name}`, "Not found.\n"])),
    // Any ASCII is MessagePack, a row of small integers.
    "text.msgpack": hex("c1 4e6f7420666f756e64"),
  };
  const names = Object.keys(files);
  const result = await workspace(files).run(["detect", ...names]);
  expect(result.stderr).not.toContain("macho");
  expect(result).toMatchObject({ code: 1, stdout: names.map((name) => `${name}: unknown\n`).join("") });
});

test("detect goes by content, and goes on after a file that it cannot read", async () => {
  const result = await workspace({ "a.png": gif }).run("detect nowhere a.png --json");
  expect(result).toMatchObject({ code: 2, stdout: '{"file":"a.png","format":"gif"}\n' });
});

test("a damaged file with a clear signature gets its decode error", async () => {
  const { code, stderr } = await workspace({ f: gif.subarray(0, 9) }).run("read f");
  expect(code).toBe(1);
  expect(stderr).toMatch(/^error: f does not read as gif\n {2}height at offset 8/);
});

describe("formats by name", () => {
  const lock = (name) =>
    JSON.stringify({
      lockVersion: 1,
      formats: { [name]: { registry: "http://127.0.0.1:4780", version: "1.0.0", sha256: "0".repeat(64) } },
    });

  test("a fetched format is listed and detected, from a folder below too", async () => {
    const { run, path } = saveWorkspace({ "binfmt.lock": lock("save"), "formats/save/save.binfmt": DEFINITION });
    expect((await run("detect ../a.sav", { cwd: path("formats") })).stdout).toBe("../a.sav: save\n");
    expect((await run("list")).stdout).toMatch(/^save +1\.0\.0 +fetched +A game's save file\.$/m);
  });

  test("fetched comes before installed, and that before built in; no module of theirs is run", async () => {
    const installed = {
      "node_modules/@formats/gif/gif.binfmt": 'struct A { let from = "installed" }',
      "node_modules/@formats/gif/index.js": "process.exit(9)",
      f: gif,
    };
    const fetched = { "binfmt.lock": lock("gif"), "formats/gif/gif.binfmt": 'struct A { let from = "fetched" }' };
    expect((await workspace(installed).run("read f -f gif -s from")).stdout).toBe("installed\n");
    expect((await workspace({ ...installed, ...fetched }).run("read f -f gif -s from")).stdout).toBe("fetched\n");
  });

  test("a missing fetched format does not stop detection", async () => {
    const result = await workspace({ "binfmt.lock": lock("save"), f: gif }).run("detect f");
    expect(result).toMatchObject({ code: 0, stdout: "f: gif\n", stderr: expect.stringContaining("save is left out") });
  });
});
