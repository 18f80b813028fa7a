import { decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import tar from "@formats/tar";
import { expect, test } from "vitest";

const sample = standardTests(tar, import.meta.url);
readmeTests(import.meta.url);

const LONG = `docs/${"long-".repeat(24)}.txt`;
const paths = (name) => tar.decode(sample(name)).entries.map(({ path }) => path);

test("lists what `tar -tv` does", () => {
  expect(paths("gnu.tar")).toEqual(["hello.txt", "link", "docs/", LONG, "docs/notes.txt"]);
  expect([paths("v7.tar"), paths("pax.tar")]).toEqual([["hello.txt"], [LONG]]);
  expect(tar.decode(sample("gnu.tar")).entries.slice(0, 3)).toMatchObject([
    { header: { mode: 0o644, size: 14, userName: "alice", uid: 1000, modified: 1704164646, type: "file" } },
    { header: { type: "symbolicLink" }, linkPath: "hello.txt" },
    { header: { type: "directory" } },
  ]);
});

test("reads a number in base 256", () => {
  expect(tar.decode(sample("base256.tar")).entries[0].header.uid).toBe(3000000);
});

test("accepts an archive without its end blocks, and a checksum of signed bytes", () => {
  expect(decodeExactly(tar, sample("v7.tar").subarray(0, 1024)).endBlocks).toEqual([]);
  const bytes = tar.encode({ entries: [{ header: { name: "é" } }] });
  const sum = new Int8Array(bytes.buffer, 0, 512).reduce(
    (total, byte, at) => total + (at >= 148 && at < 156 ? 32 : byte),
    0,
  );
  bytes.set(Buffer.from(`${sum.toString(8).padStart(6, "0")}\0 `), 148);
  expect(decodeExactly(tar, bytes).entries[0].header.checksum).toBe(sum);
});

test("a wrong checksum is an error", () => {
  const bytes = sample("ustar.tar").fill(0x61, 0, 1);
  expect(() => tar.decode(bytes)).toThrow(
    expect.objectContaining({ code: "mismatch", path: "entries[0].header.checksum" }),
  );
});

test("a plain object fills whole blocks", () => {
  expect(tar.encode({ entries: [{ header: { name: "a" }, data: hex("01") }] }).length).toBe(4 * 512);
});
