import { closeSync, openSync, readFileSync, statSync, writeSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { hex, workspace } from "./run.ts";
import { DEFINITION, saveFile, saveWorkspace } from "./save-file.ts";

const sample = (path) => readFileSync(new URL(`../../formats/${path.replace("/", "/samples/")}`, import.meta.url));
const [GIF, PNG, PHOTO] = ["gif/still.gif", "png/text.png", "jpeg/photo.jpg"].map(sample);
const WIDER = Buffer.concat([GIF.subarray(0, 6), hex("4000"), GIF.subarray(8)]);
const TWICE = gzipSync(gzipSync(GIF));
const WIDTH = "members[0].content/members[0].content/width";
const innermost = (path) => gunzipSync(gunzipSync(readFileSync(path)));

describe("nested files", () => {
  test("are marked, entered and expanded", async () => {
    const { run } = workspace({ a: TWICE });
    expect((await run("read a")).stdout).toMatch(/content: 1f 8b 08 .* → gzip\n/);
    expect((await run(["read", "a", "-s", WIDTH])).stdout).toBe("48\n");
    expect((await run("read a --expand")).stdout).toMatch(/content: \d+ bytes → gif\n[\s\S]*─ width: 48\n/);
    expect((await run(["read", "a", "-s", WIDTH, "--hex"])).stdout).toMatch(/^00000006 {2}30 00 .*: 48\n$/);
    const { stdout } = await run("read a -s members[0].content/members[0].content/ --json");
    expect(JSON.parse(stdout)).toMatchObject({ width: 48 });
  });

  test("that are absent read as null", async () => {
    const { run } = workspace({ "a.jpg": PHOTO });
    for (const form of ["--all", "--json"])
      expect(await run(`read a.jpg -s segments[0].data.exif.tiff/model ${form}`)).toMatchObject({
        code: 0,
        stdout: "null\n",
      });
  });

  test("are changed, and compared", async () => {
    const { run, path } = workspace({ a: TWICE });
    await run(["set", "a", `${WIDTH}=64`, "-o", "b"]);
    expect(innermost(path("b"))).toEqual(WIDER);
    expect((await run("diff a b --expand")).stdout).toContain(`~ ${WIDTH}: 48 → 64\n`);
    expect((await run("diff a b")).stdout).not.toContain("width");
  });

  test("in the REPL", async () => {
    const { run, path } = workspace({ a: TWICE });
    const lines = [
      `$get("${WIDTH}")`,
      '$get("members[0]").reserved = 1',
      `$set("${WIDTH}", 64)`,
      "members[0].modified = 5",
      ".save",
    ];
    const { stdout } = await run("repl a", { input: `${lines.join("\n")}\n` });
    expect(stdout).toMatch(/^48\n.*is a copy/);
    expect([innermost(path("a")), readFileSync(path("a"))[4]]).toEqual([WIDER, 5]);
  });

  test("may be of a definition that the path names", async () => {
    const { run, path } = workspace({ "a.gz": gzipSync(saveFile()), "my/save.binfmt": DEFINITION });
    await run(["set", "a.gz", 'members[0].content/"my/save.binfmt":name=B']);
    expect(gunzipSync(readFileSync(path("a.gz")))).toEqual(saveFile({ name: "01 42" }));
    const unnamed = await run("read a.gz -s members[0].content/name");
    expect(unnamed).toMatchObject({ code: 2, stderr: expect.stringContaining("format of these bytes is unknown") });
  });

  test("share the limit on what is unpacked", async () => {
    const { run } = workspace({ a: gzipSync(Buffer.concat([gzipSync(Buffer.alloc(6000)), Buffer.alloc(6000)])) });
    const within = (limit) => run(`read a -s members[0].content/members[0].size --limit decompressedSize=${limit}`);
    expect(await within(10_000)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining("raise the limit"),
    });
    expect((await within(13_000)).stdout).toBe("6000\n");
  });

  test("are read and changed behind 300 MiB", async () => {
    const disk =
      "endian big\nstruct Disk { parts: Part[..] }\nstruct Part { name: string(1); data: bytes(prefix u32) }";
    const { run, path } = workspace({ d: disk });
    const fd = openSync(path("f"), "w");
    const last = Buffer.concat([hex(`62 ${GIF.length.toString(16).padStart(8, "0")}`), GIF]);
    writeSync(fd, hex("61 12c00000"));
    writeSync(fd, last, 0, last.length, 5 + 300 * 2 ** 20);
    closeSync(fd);
    await run(["set", "f", "-f", "d", 'parts[name == "b"].data/width=64']);
    expect((await run("read f -f d -s parts[-1].data --raw")).bytes).toEqual(WIDER);
    expect((await run("read f -f d -s parts[*].data/width --json")).stdout).toBe("[\n  64\n]\n");
  });
});

describe("paths that choose", () => {
  test("give an array, lines, or a tree with each path", async () => {
    const { run } = saveWorkspace();
    const read = async (...args) => (await run(["read", "a.sav", "-f", "save.binfmt", "-s", ...args])).stdout;
    expect(JSON.parse(await read("items[*].id", "--json"))).toEqual([7, 9]);
    expect(await read("items[id > 9]", "--json")).toBe("[]\n");
    expect(await read("items[*].id", "--ndjson")).toBe("7\n9\n");
    expect(await read("items[weight >= 2]")).toBe("items[1]: { id: 9, weight: 2 }\n");
    expect(await read("items[-1].id")).toBe("9\n");
  });

  test.each([
    ["items[*].id=1", { items: "02 01 0000c03f 01 00000040" }],
    ["items[id == 7 || id == 9]=null", { items: "00" }],
    ["items[-1]=null", { items: "01 07 0000c03f" }],
  ])("set %s", async (assignment, parts) => {
    const { run, path } = saveWorkspace();
    await run(["set", "a.sav", "-f", "save.binfmt", assignment]);
    expect(readFileSync(path("a.sav"))).toEqual(saveFile(parts));
  });

  test.each([
    ["items[id == 8].weight=1", 1, "matches nothing"],
    ["items[idd == 7].weight=1", 2, "Did you mean `id`?"],
    ["items[*].wieght=1", 2, "Did you mean `weight`?"],
    ["items[id == 8]=null", 0, "warning: items[id == 8]: matches nothing"],
  ])("set %s changes nothing", async (assignment, code, message) => {
    const { run, path } = saveWorkspace();
    const result = await run(["set", "a.sav", "-f", "save.binfmt", assignment]);
    expect(result).toMatchObject({ code, stderr: expect.stringContaining(message) });
    expect(readFileSync(path("a.sav"))).toEqual(saveFile());
  });

  test("several files are changed each by itself", async () => {
    const files = {
      "a.jpg": PHOTO,
      "cut.jpg": PHOTO.subarray(0, 100),
      "none.jpg": sample("jpeg/progressive.jpg"),
      "z.jpg": PHOTO,
    };
    const { run, path } = workspace(files);
    const untouched = statSync(path("none.jpg")).ino;
    const { code, stderr } = await run(["set", ...Object.keys(files), "segments[*].data.exif.tiff/hasGps=false"]);
    expect([code, stderr]).toEqual([1, expect.stringMatching(/error: cut.jpg [\s\S]*warning: none.jpg: /)]);
    // 48° 6' as rational numbers.
    const latitude = hex("00000030 00000001 00000006 00000001");
    const holds = (name) => readFileSync(path(name)).includes(latitude);
    expect([PHOTO.includes(latitude), holds("a.jpg"), holds("z.jpg")]).toEqual([true, false, false]);
    expect(statSync(path("none.jpg")).ino).toBe(untouched);
    expect((await run(["set", "a.jpg", "z.jpg", "trailing=00", "-o", "b.jpg"])).code).toBe(2);
  });
});

describe("damaged files", () => {
  const flipped = (...offsets) => PNG.map((byte, index) => (offsets.includes(index) ? byte ^ 1 : byte));
  const WRONG = flipped(29, PNG.length - 1);

  test("JSON is all or nothing, unless it is --partial", async () => {
    const { run } = workspace({ "a.png": PNG.subarray(0, 60) });
    expect(await run("read a.png --json")).toMatchObject({ code: 1, stdout: "" });
    expect(await run("read a.png --json -s chunks[*].type")).toMatchObject({ code: 1, stdout: "" });
    const { code, stdout } = await run("read a.png --json --partial");
    expect([code, JSON.parse(stdout).chunks.map(({ type }) => type)]).toEqual([1, ["IHDR", "iCCP"]]);
    expect(await run("read a.png -s chunks[0].type")).toMatchObject({ code: 0, stdout: "IHDR\n" });
    expect(await run("read a.png -s chunks[2].type")).toMatchObject({ code: 1, stdout: "" });
  });

  test("the damaged item of a long array is shown", async () => {
    const { run } = workspace({
      d: "struct A { items: (u8 check $it == 0)[..] }",
      f: Buffer.concat([Buffer.alloc(99), hex("01")]),
    });
    expect((await run("read f -f d")).stdout).toMatch(/… 83 more items.*\n.*✗ \[99\]: expected/);
  });

  test("a file of any size shows what came before", async () => {
    const { run, path } = workspace({ d: "struct A { name: string(2); data: bytes(0x20000000); last: u8 const 1 }" });
    const fd = openSync(path("f"), "w");
    writeSync(fd, "Hi");
    writeSync(fd, hex("02"), 0, 1, 2 + 2 ** 29);
    closeSync(fd);
    expect(await run("read f -f d")).toMatchObject({ code: 1, stdout: expect.stringMatching(/"Hi"[\s\S]*✗ last/) });
    expect(await run("read f -f d -s name")).toMatchObject({ code: 0, stdout: "Hi\n" });
  });

  test("--partial lists every problem", async () => {
    const { code, stdout, stderr } = await workspace({ "a.png": WRONG }).run("read a.png --partial");
    expect([code, stdout.match(/✗/g).length]).toEqual([1, 2]);
    expect(stderr).toMatch(/2 problems\n {2}chunks\[0\].crc at offset 29.*\n {2}chunks\[8\].crc/);
  });

  test("repair lists what it changed", async () => {
    const { run, path } = workspace({ "a.png": WRONG, "cut.png": WRONG.subarray(0, 60) });
    const listed = /^~ chunks\[0\].crc: .*\n~ chunks\[8\].crc: 0xae426083 → 0xae426082\n$/;
    expect(await run("repair a.png --dry-run")).toMatchObject({ code: 1, stdout: expect.stringMatching(listed) });
    expect((await run("repair -", { input: readFileSync(path("a.png")) })).bytes).toEqual(PNG);
    expect(await run("repair a.png")).toMatchObject({ code: 0, stdout: expect.stringMatching(listed) });
    expect(readFileSync(path("a.png"))).toEqual(PNG);
    expect(await run("repair a.png")).toMatchObject({ code: 0, stdout: "" });
    expect((await run("repair cut.png")).code).toBe(1);
    expect(readFileSync(path("cut.png"))).toEqual(WRONG.subarray(0, 60));
  });
});
