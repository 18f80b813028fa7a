import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { expect, onTestFinished, test } from "vitest";
import { createCursor, readValue } from "../src/node/index.ts";
import { format, hex, refusal } from "./helpers.ts";

const Count = format("n: u16");
const Name = format("name: stringz");
const Far = format("to: u8; far: u8 at to");
const BYTES = hex("0001 616200 01 09 0002");

function scratch(content) {
  const folder = mkdtempSync(join(tmpdir(), "binfmt-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "file"), content);
  return join(folder, "file");
}

async function handleOf(path) {
  const handle = await open(path, "r+");
  onTestFinished(() => handle.close());
  return handle;
}

function descriptorOf(path) {
  const descriptor = openSync(path, "r+");
  onTestFinished(() => closeSync(descriptor));
  return descriptor;
}

test.each([
  ["a handle", () => handleOf(scratch(BYTES))],
  ["a descriptor", () => descriptorOf(scratch(BYTES))],
  ["a stream of single bytes", () => Readable.from([...BYTES].map((byte) => Buffer.of(byte)))],
])("reads values one after another from %s", async (_, target) => {
  const cursor = createCursor(await target());
  const values = await Promise.all([Count, Name, Far, Count].map((each) => cursor.read(each)));
  expect(values).toEqual([{ n: 1 }, { name: "ab" }, { to: 1, far: 9 }, { n: 2 }]);
  expect([cursor.position, await cursor.atEnd()]).toEqual([9, true]);
  await expect(cursor.read(Count)).rejects.toThrow(refusal("DecodeError", { code: "truncated" }));
});

test.each([handleOf, descriptorOf])("writes values one after another, and reads on after them (%#)", async (target) => {
  const path = scratch(hex("ee 0000 000000 0007"));
  const cursor = createCursor(await target(path), { offset: 1 });
  expect(await cursor.atEnd()).toBe(false);
  await expect(cursor.write(Count, { n: -1 })).rejects.toThrow(refusal("EncodeError"));
  expect(await Promise.all([cursor.write(Count, { n: 1 }), cursor.write(Name, { name: "ab" })])).toEqual([3, 6]);
  expect(await cursor.read(Count)).toEqual({ n: 7 });
  expect(new Uint8Array(readFileSync(path))).toEqual(hex("ee 0001 616200 0007"));
});

test("on a stream that stays open, a read waits for just its value, and does not hold up a write", async () => {
  const cursor = createCursor(new PassThrough());
  const answer = cursor.read(Name);
  await cursor.write(Name, { name: "ping" });
  expect(await answer).toEqual({ name: "ping" });
});

test("a value that fails can be read again as another format", async () => {
  const cursor = createCursor(Readable.from([Buffer.of(0, 1)]));
  await expect(cursor.read(format("magic: u8 const 9"))).rejects.toThrow(refusal("DecodeError", { code: "const" }));
  expect(await cursor.read(Count)).toEqual({ n: 1 });
});

test("`readValue` starts at 0 each time", async () => {
  const handle = await handleOf(scratch(BYTES));
  expect([await readValue(Count, handle), await readValue(Count, handle)]).toEqual([{ n: 1 }, { n: 1 }]);
});
