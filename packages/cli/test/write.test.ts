import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hex, workspace } from "./run.ts";
import { JSON_FORM, saveFile, saveWorkspace } from "./save-file.ts";

const WRITE = "write - -f save.binfmt";
const { magic, count, sum, richest, ...given } = JSON_FORM;
const text = JSON.stringify(given, null, "\t");

test("fills in constants, counts and checksums", async () => {
  const { run, path } = saveWorkspace({ "a.json": text });
  expect(await run("write a.json -f save.binfmt -o b.sav")).toMatchObject({ code: 0, stdout: "", stderr: "" });
  expect(readFileSync(path("b.sav"))).toEqual(saveFile());
});

test.each([
  ["a byte-order mark", `\ufeff${text}`],
  ["UTF-16 and CRLF", Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}\r\n`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["spaced upper-case hex", text.replace("c0de", "C0 DE")],
  ["an integer that a number would round", text.replace('"18446744073709551615"', "18446744073709551615")],
])("takes JSON with %s", async (_, input) => {
  expect((await saveWorkspace().run(WRITE, { input })).bytes).toEqual(saveFile());
});

test("long digits stay what they are in floats and in text", async () => {
  const { run } = workspace({ d: "struct A { f: f64be; t: string(..) }" });
  const { bytes } = await run("write - -f d", { input: '{"f": 100000000000000000000, "t": " 9007199254740993"}' });
  expect(bytes).toEqual(Buffer.concat([hex("4415af1d78b58c40"), Buffer.from(" 9007199254740993")]));
});

test.each([
  ["", "is empty"],
  ['{\n  "name": "Ada",\n}', "line 3, column 1"],
  [text.replace('"18446744073709551615"', "18446744073709551616"), "gold"],
  [text.replace('"18446744073709551615"', "1.8e19"), "gold"],
  [text.replace("1.5", "1e999"), "1e999"],
  [text.replace('"id": 9', '"id": 256'), "items[1].id"],
  [text.replace('"name"', '"nmae"'), "nmae"],
  [Buffer.from(text.replace("Ada", "Adé"), "latin1"), "UTF-8"],
])("refuses bad input and writes nothing (%#)", async (input, message) => {
  const { run, path } = saveWorkspace();
  expect(await run(`${WRITE} -o b.sav`, { input })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(path("b.sav"))).toBe(false);
});

test("says why the output cannot be written", async () => {
  const result = await saveWorkspace().run(`${WRITE} -o nowhere/b.sav`, { input: text });
  expect(result).toMatchObject({ code: 2, stderr: "error: cannot write nowhere/b.sav: no such file or folder\n" });
});

describe("JSON that was read and then changed", () => {
  const files = {
    d: "struct Sound { channels: u8; rate: u8 default channels * 4; let stereo = channels == 2; pad 1 }",
    old: hex("01 04 ee"),
  };
  const input = '{"channels": 2, "rate": 4, "stereo": false}';

  test("is applied as an edit with --base", async () => {
    const result = await workspace(files).run("write - -f d --base old", { input });
    expect(result).toMatchObject({ code: 0, stderr: "", bytes: hex("02 08 ee") });
  });

  test("cannot change a computed field", async () => {
    const result = await workspace(files).run("write - -f d --base old", { input: '{"channels": 1, "stereo": true}' });
    expect(result).toMatchObject({ code: 1, stderr: "error: stereo: is computed, so it cannot be changed\n" });
  });

  test("is written as it stands without it, with warnings", async () => {
    const { code, bytes, stderr } = await workspace(files).run("write - -f d", { input });
    expect([code, bytes]).toEqual([0, hex("02 04 00")]);
    expect(stderr).toMatch(/^warning: stereo: .* true\nwarning: rate: .* make it 8\n.*--base/);
  });

  test("needs a format or a base", async () => {
    expect(await workspace(files).run("write -", { input })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--base"),
    });
  });
});
