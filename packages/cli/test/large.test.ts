import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync, writeSync } from "node:fs";
import { expect, test } from "vitest";
import { executable, hex, workspace } from "./run.ts";

const DEFINITION = `endian big
struct Disk {
  label: string(4)
  length: u64
  data: bytes(length)
  note: string(prefix u8)
  check: u16 = sum(raw(note))
}`;

/** A sparse file with `length` bytes between its header and its note. */
function largeWorkspace(length: number) {
  const space = workspace({ d: DEFINITION });
  const fd = openSync(space.path("f"), "w");
  writeSync(fd, hex(`4449534b ${length.toString(16).padStart(16, "0")}`));
  writeSync(fd, hex("02 4142 0085"), 0, 5, 12 + length);
  closeSync(fd);
  const bytesAt = (name: string, offset: number, count: number) => {
    const [file, bytes] = [openSync(space.path(name), "r"), Buffer.alloc(count)];
    readSync(file, bytes, 0, count, offset);
    closeSync(file);
    return bytes;
  };
  return { ...space, bytesAt };
}

const HUGE = 5 * 2 ** 30;
const LARGE = 40 * 2 ** 20;
const NOT_LOADED = 260 * 2 ** 20;

test("reads behind 5 GiB of data", async () => {
  const { run } = largeWorkspace(HUGE);
  expect((await run("read f -f d -s note")).stdout).toBe("AB\n");
  expect((await run("read f -f d")).stdout).toContain('(5,368,709,120 bytes)\n├─ note: "AB"');
});

test("a same-size change within one sector is written where it is, with its checksum", async () => {
  const { run, path, bytesAt } = largeWorkspace(HUGE);
  const { ino } = statSync(path("f"));
  expect(await run("set f -f d note=CD")).toMatchObject({ code: 0, stderr: "" });
  expect(bytesAt("f", 12 + HUGE, 5)).toEqual(hex("02 4344 0089"));
  expect(statSync(path("f")).ino).toBe(ino);
});

test("a huge file refuses a change of a derived field", async () => {
  const { run, bytesAt } = largeWorkspace(HUGE);
  expect((await run("set f -f d label=NEW! check=1")).code).toBe(1);
  expect(bytesAt("f", 0, 4).toString()).toBe("DISK");
});

test.each([
  ["", "f", false],
  [" --no-copy", "f", true],
  [" -o g", "g", false],
])("changes far apart%s", async (option, result, sameFile) => {
  const { run, path, bytesAt } = largeWorkspace(LARGE);
  const { ino, size } = statSync(path("f"));
  expect(await run(`set f -f d label=NEW! note=CD${option}`)).toMatchObject({ code: 0, stderr: "" });
  expect(bytesAt(result, 0, 4).toString()).toBe("NEW!");
  expect(bytesAt(result, 12 + LARGE, 5)).toEqual(hex("02 4344 0089"));
  expect(statSync(path(result)).size).toBe(size);
  expect(statSync(path(result)).ino === ino).toBe(sameFile);
});

test.each([LARGE, NOT_LOADED])("a file of %i bytes can change size", async (length) => {
  const { run, path, bytesAt } = largeWorkspace(length);
  expect(await run("set f -f d label=NEW! data[7]=9 note=C")).toMatchObject({ code: 0, stderr: "" });
  expect(statSync(path("f")).size).toBe(12 + length + 4);
  expect(bytesAt("f", 0, 20)).toEqual(hex(`4e455721 ${length.toString(16).padStart(16, "0")} 0000000000000009`));
  expect(bytesAt("f", 12 + length, 4)).toEqual(hex("01 43 0044"));
});

test("a huge field can be replaced", async () => {
  const { run, path } = largeWorkspace(HUGE);
  await run("set f -f d data=abcd");
  expect(readFileSync(path("f"))).toEqual(hex("4449534b 0000000000000002 abcd 02 4142 0085"));
});

test.skipIf(process.platform === "win32")("a copy that is interrupted leaves the old file, and no other", async () => {
  const { path, bytesAt } = largeWorkspace(64 * HUGE);
  const child = spawn(process.execPath, [executable, "set", "f", "-f", "d", "note=C"], { cwd: path(".") });
  const ended = once(child, "close");
  await expect.poll(() => readdirSync(path(".")).length, { timeout: 120_000 }).toBe(3);
  child.kill("SIGINT");
  expect(await ended).toEqual([null, "SIGINT"]);
  expect(readdirSync(path(".")).sort()).toEqual(["d", "f"]);
  expect(bytesAt("f", 12 + 64 * HUGE, 5)).toEqual(hex("02 4142 0085"));
});

test("diff, --raw and --json load big fields on demand", async () => {
  const { run } = largeWorkspace(LARGE);
  await run("set f -f d label=NEW! -o g");
  expect((await run("diff f g -f d")).stdout).toBe('~ label: "DISK" → "NEW!"\n');
  expect((await run("read f -f d -s data --raw")).bytes.equals(Buffer.alloc(LARGE))).toBe(true);
  expect(JSON.parse((await run("read f -f d --json")).stdout).data === "00".repeat(LARGE)).toBe(true);
});
