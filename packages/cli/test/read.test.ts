import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { executable, hex, workspace } from "./run.ts";
import { JSON_FORM, saveFile, saveWorkspace } from "./save-file.ts";

const READ = "read a.sav -f save.binfmt";

describe("the tree", () => {
  test("shows enums, flags, hex numbers and small items", async () => {
    expect((await saveWorkspace().run(READ)).stdout).toBe(`a.sav (save, 37 bytes)
├─ magic: 53 41 56 45 76 31 (6 bytes)
├─ name: "Ada"
├─ class: knight (Sword and shield)
├─ state: alive | hungry
├─ gold: 18446744073709551615
├─ key: c0 de (2 bytes)
├─ address: 0x1234
├─ count: 2
├─ items: 2 items
│  ├─ [0]: { id: 7, weight: 1.5 }
│  └─ [1]: { id: 9, weight: 2 }
├─ richest: true
└─ sum: ${JSON_FORM.sum}
`);
  });

  test("shortens long arrays unless --all is given", async () => {
    const { run } = workspace({ d: "struct A { items: B[..] }\nstruct B { n: u8 }", f: Buffer.alloc(500) });
    const short = (await run("read f -f d")).stdout;
    expect(short).toContain("… 484 more items");
    expect(short).not.toContain("[16]");
    expect((await run("read f -f d --all")).stdout).toContain("[499]: { n: 0 }");
  });

  test("is coloured only when that is wanted", async () => {
    const { run } = saveWorkspace();
    expect((await run(READ, { env: { FORCE_COLOR: "1" } })).stdout).toContain("\x1b[");
    expect((await run(READ, { env: { FORCE_COLOR: "1", NO_COLOR: "1" } })).stdout).not.toContain("\x1b");
  });

  test("--hex puts each field's bytes on its line, in its colour", async () => {
    const { run } = saveWorkspace();
    expect((await run(`${READ} --hex`)).stdout).toMatch(/^00000016 {2}34 12 +4\. +├─ address: 0x1234$/m);
    const line = (await run(`${READ} --hex -s key`, { env: { FORCE_COLOR: "1" } })).stdout;
    const colourBefore = (text) =>
      line
        .split("\x1b")
        .find((part) => part.includes(text))
        ?.slice(0, 4);
    expect(colourBefore("c0 de")).toBe("[36m");
    expect(colourBefore("key")).toBe("[36m");
  });
});

describe("JSON", () => {
  test("is the JSON form, from a file or standard input", async () => {
    const { run } = saveWorkspace();
    expect(JSON.parse((await run(`${READ} --json`)).stdout)).toEqual(JSON_FORM);
    expect(JSON.parse((await run("read - -f save.binfmt --json", { input: saveFile() })).stdout)).toEqual(JSON_FORM);
  });

  test("printed in parts equals JSON printed at once", async () => {
    const text = 'é😀"'.repeat(20_000);
    const { run } = workspace({
      d: "struct A { t: string(140000); b: bytes(70000); p: packed u8[70000]; r: R[..] }\nstruct R { n: u8 }",
      f: Buffer.concat([Buffer.from(text), Buffer.alloc(150_000, 7)]),
    });
    const wanted = { t: text, b: "07".repeat(70_000), p: Array(70_000).fill(7), r: Array(10_000).fill({ n: 7 }) };
    expect((await run("read f -f d --json")).stdout).toBe(`${JSON.stringify(wanted, null, 2)}\n`);
  });
});

test.each([
  ["-s name", "Ada\n"],
  ["-s address", "4660\n"],
  ["-s key", "c0de\n"],
  ["-s items[1].id --json", "9\n"],
  ["-s gold --json", '"18446744073709551615"\n'],
  ["-s bonus", "null\n"],
  ["-s bonus --json", "null\n"],
  ["-s magic --raw", "SAVEv1"],
  ["-s items --ndjson", '{"id":7,"weight":1.5}\n{"id":9,"weight":2}\n'],
])("read %s", async (options, stdout) => {
  expect(await saveWorkspace().run(`${READ} ${options}`)).toMatchObject({ code: 0, stdout, stderr: "" });
});

test("--offset skips a prefix", async () => {
  const { run } = saveWorkspace({ "b.sav": Buffer.concat([Buffer.alloc(16), saveFile()]) });
  expect((await run("read b.sav -f save.binfmt --offset 0x10 -s name")).stdout).toBe("Ada\n");
});

test("--ndjson streams whole values, and keeps those before an error", async () => {
  const { run } = workspace({ d: "struct R { n: u16be }" });
  const result = await run("read - -f d --ndjson", { input: hex("0001 0002 00") });
  expect(result).toMatchObject({ code: 1, stdout: '{"n":1}\n{"n":2}\n' });
  expect(result.stderr).toContain("n at offset 4");
});

test("--ndjson spells every kind of value as the JSON form does", async () => {
  const { run } = workspace({
    d: "endian big; struct R { f: f32; n: u64; s: stringz; d: bytes(prefix u32); a: u8[2]; o: u8 if n == 1 }",
  });
  const records = [
    ["3fc00000 0000000000000001 c3a92200 00000001ff 010203", { f: 1.5, n: 1, s: 'é"', d: "ff", a: [1, 2], o: 3 }],
    ["80000000 ffffffffffffffff 00 00000000 0102", { f: "-0", n: "18446744073709551615", s: "", d: "", a: [1, 2] }],
    ...[32_740, 32_750, 32_760, 40_000].map((size) => [
      `00000000 0000000000000000 00 ${size.toString(16).padStart(8, "0")} ${"ab".repeat(size)} 0102`,
      { f: 0, n: 0, s: "", d: "ab".repeat(size), a: [1, 2] },
    ]),
  ];
  const { stdout } = await run("read - -f d --ndjson", { input: hex(records.map(([bytes]) => bytes).join("")) });
  expect(stdout).toBe(records.map(([, json]) => `${JSON.stringify(json)}\n`).join(""));
});

test("--ndjson prints a record before the stream goes on", async () => {
  const { path } = workspace({ d: "struct R { n: u16be }" });
  const child = spawn(process.execPath, [executable, "read", "-", "-f", path("d"), "--ndjson"]);
  child.stdin.write(hex("0001"));
  expect(String(await once(child.stdout, "data"))).toBe('{"n":1}\n');
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});

test.each(["", " --hex", " --json", " -s name", " --ndjson"])("read%s escapes control characters", async (options) => {
  const name = Buffer.from("\x1b[2J\u009b\u202e\x07\x7f\r");
  const { run } = saveWorkspace({ "a.sav": saveFile({ name: Buffer.from([name.length, ...name]).toString("hex") }) });
  const { stdout } = await run(READ + options);
  expect(stdout).toContain("\\u001b[2J\\u009b\\u202e\\u0007\\u007f\\r");
  expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

describe("errors", () => {
  test("a bad file gets the path, the offset and marked hex", async () => {
    const { code, stdout, stderr } = await saveWorkspace({ "a.sav": saveFile().subarray(0, 33) }).run(READ);
    expect(code).toBe(1);
    expect(stdout).toMatch(/name: "Ada"[\s\S]*id: 9\n *└─ ✗ weight: expected 4 bytes, found only 2\n$/);
    expect(stderr).toMatch(/items.* at offset \d+ \(0x/);
    expect(stderr).toContain("00000010  ff ff ff ff c0 de 34 12");
    expect(stderr).toContain("^^");
  });

  test("a wrong checksum is an error unless --no-verify is given", async () => {
    const { run } = saveWorkspace({ "a.sav": saveFile().fill(0, 35) });
    expect(await run(READ)).toMatchObject({ code: 1, stderr: expect.stringMatching(/sum at offset 35.*--no-verify/s) });
    expect((await run(`${READ} --no-verify -s sum`)).stdout).toBe("0\n");
  });

  test("a failing lazy field leaves the rest readable", async () => {
    const { run } = workspace({ d: "struct A { n: u8; far: u8 at 99 lazy }", f: hex("05") });
    const { code, stdout, stderr } = await run("read f -f d --json");
    expect([code, JSON.parse(stdout)]).toEqual([1, { n: 5 }]);
    expect(stderr).toContain("far at offset");
    expect(await run("read f -f d -s n")).toMatchObject({ code: 0, stdout: "5\n" });
  });

  test.each([
    ["read nowhere", 2, "cannot read nowhere: no such file"],
    ["read .", 2, "it is a folder"],
    ["read empty", 1, "empty is empty"],
    ["read empty -f save.binfmt", 1, "empty is empty"],
    ["read save.binfmt", 1, "the format of save.binfmt is unknown"],
    ["read a.sav -f giff", 2, "Did you mean `gif`?"],
    ["read a.sav -f nowhere.binfmt", 2, "cannot read nowhere.binfmt"],
    [`${READ} -s nmae`, 2, "Did you mean `name`?"],
    [`${READ} -s items[`, 2, "is not a path"],
    [`${READ} -s count --raw`, 2, "bytes or text"],
    [`${READ} --offset x`, 2, "whole number"],
    [`${READ} --offset 99`, 1, "past the end"],
    [`${READ} --json --hex`, 2, "cannot be used with"],
    [`${READ} --jsno`, 2, "Did you mean --json?"],
    ["raed", 2, "Did you mean read?"],
  ])("%s exits %i", async (args, code, message) => {
    const result = await saveWorkspace({ empty: "" }).run(args);
    expect(result).toMatchObject({ code, stdout: "", stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });

  test("a closed pipe ends the run quietly", async () => {
    const { path } = workspace({ d: "struct A { n: u8[..] }", f: Buffer.alloc(2 ** 20) });
    const child = spawn(process.execPath, [executable, "read", path("f"), "-f", path("d"), "--json"]);
    const stderr = child.stderr.toArray();
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await once(child, "close")).toEqual([0, null]);
    expect(await stderr).toEqual([]);
  });
});

test("bytes are not mistaken for an array that another arm holds", async () => {
  const { run } = workspace({ d: "struct A { n: u8; body: switch n + 1 { 1 => u16be[..]; _ => bytes(..) } }" });
  expect((await run("read - -f d", { input: hex("01 abcd") })).stdout).toContain("body: ab cd (2 bytes)");
});

test("a format that cannot stream says why, in the CLI's terms", async () => {
  const result = await saveWorkspace().run("read - -f save.binfmt -s items --ndjson", { input: saveFile() });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("--no-verify") });
});
