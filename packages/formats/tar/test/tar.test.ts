import { decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import tar from "@formats/tar";
import { describe, expect, test } from "vitest";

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

test("junk in the unused device fields reads as 0, and stays", () => {
  const bytes = sample("ustar.tar");
  bytes.set(Buffer.from("none\0\0\0\0"), 329);
  const sum = bytes
    .fill(32, 148, 156)
    .subarray(0, 512)
    .reduce((total, byte) => total + byte, 0);
  bytes.set(Buffer.from(`${sum.toString(8).padStart(6, "0")}\0 `), 148);
  expect(decodeExactly(tar, bytes).entries[0].header.deviceMajor).toBe(0);
});

const withRecords = (type, records) => ({
  header: { name: "pax", type },
  content: { records: Object.entries(records).map(([key, value]) => ({ key, value })) },
});

test("a global path applies unless the entry has its own", () => {
  const entries = [
    { extensions: [withRecords("globalPax", { path: "all" })], header: { name: "a" } },
    { extensions: [withRecords("pax", { path: "own" })], header: { name: "b" } },
    { header: { name: "c" } },
  ];
  const value = decodeExactly(tar, tar.encode({ entries }));
  expect(value.entries.map(({ path }) => path)).toEqual(["all", "own", "all"]);
});

describe("an edit", () => {
  const after = (name, change) => tar.decode(tar.edit(sample(name), ({ entries }) => change(entries))).entries;
  const types = ({ extensions }) => extensions.map(({ header }) => header.type);

  test.each([
    ["gnu.tar", "longName"],
    ["ustar.tar", "pax"],
    ["pax.tar", "pax"],
  ])("holds a long path in %s as %s", (name, type) => {
    const [entry] = after(name, ([entry]) => Object.assign(entry, { path: `x/${LONG}` }));
    expect([entry.path, types(entry)]).toEqual([`x/${LONG}`, [type]]);
  });

  test("leaves an archive without entries its end blocks", () => {
    expect(tar.edit(sample("v7.tar").subarray(0, 1024), ({ entries }) => entries.pop())).toEqual(new Uint8Array(1024));
  });

  test("sets a long link target", () => {
    const [, link] = after("gnu.tar", ([, link]) => Object.assign(link, { linkPath: LONG }));
    expect([link.linkPath, types(link)]).toEqual([LONG, ["longLinkName"]]);
  });

  test("of the header's name reaches the record that overruled it", () => {
    expect(after("pax.tar", ([{ header }]) => Object.assign(header, { name: "new" }))[0].path).toBe("new");
  });

  test("resizes under a pax size", () => {
    const entry = { extensions: [withRecords("pax", { size: "1" })], header: { name: "a", size: 1 }, data: hex("01") };
    const bytes = tar.edit(tar.encode({ entries: [entry] }), ({ entries }) =>
      Object.assign(entries[0], { data: hex("0102") }),
    );
    expect(Buffer.from(bytes).toString("latin1")).toContain("9 size=2\n");
  });

  test("turns a file into a link", () => {
    const [entry] = after("v7.tar", ([entry]) => {
      Object.assign(entry, { data: hex(""), linkPath: "b" }).header.type = "symbolicLink";
    });
    expect(entry).toMatchObject({ linkPath: "b", header: { size: 0 } });
  });

  test("adds a copy under another name or path", () => {
    const entries = after("gnu.tar", (all) =>
      all.push(
        { ...all[0], header: { ...all[0].header, name: "a" } },
        { ...structuredClone(all[0]), path: "b" },
        { ...all[0], path: "c" },
      ),
    );
    expect(entries.map(({ path }) => path)).toEqual([...paths("gnu.tar"), "a", "b", "c"]);
  });

  test("renames a hard link's target with its file", () => {
    expect(after("globals.tar", ([file]) => Object.assign(file, { path: "new" }))[1].linkPath).toBe("new");
  });

  test("keeps global records first", () => {
    const entries = after("globals.tar", (all) => all.unshift({ path: "new" }));
    expect(entries.map((entry) => types(entry).includes("globalPax"))).toEqual([true, false, false]);
  });

  test.each([
    [/hard link to hello.txt/, (entries) => entries.shift()],
    [/hard link to hello.txt/, (entries) => entries.reverse()],
    [/only a link has one/, ([file]) => Object.assign(file, { linkPath: "a" })],
    [/needs a name/, ([file]) => Object.assign(file, { path: "" })],
    [/ends in a slash/, ([file]) => Object.assign(file, { path: "a/" })],
    [/has no data/, ([{ header }]) => Object.assign(header, { type: "directory" })],
  ])("is refused with %s", (message, change) => expect(() => after("globals.tar", change)).toThrow(message));

  test("of a name or data of the same length needs no byte moved", async () => {
    const file = await tar.open(new Blob([sample("gnu.tar")]));
    expect(await file.patches({ "entries[0].header.name": "other.txt" })).toHaveLength(2);
    expect(await file.patches({ "entries[0].data": new Uint8Array(14) })).toHaveLength(1);
  });

  test("of a plain field needs no byte moved, however many entries there are", async () => {
    const entries = Array.from({ length: 9 }, (_, index) => ({ header: { name: `f${index}` } }));
    const file = await tar.open(new Blob([tar.encode({ entries })]), { maxItems: 4 });
    for (const field of ["mode", "modified", "uid"])
      expect(await file.patches({ [`entries[5].header.${field}`]: 7 })).toHaveLength(2);
  });
});
