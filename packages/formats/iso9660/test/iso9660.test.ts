import { readmeTests, standardTests } from "@binfmt/format-kit";
import iso9660 from "@formats/iso9660";
import { describe, expect, test } from "vitest";

const sample = standardTests(iso9660, import.meta.url);
readmeTests(import.meta.url);

const [primary, joliet, terminator] = iso9660.decode(sample("joliet-rockridge.iso")).descriptors;
const named = (folder) => folder.entries.slice(2).map(({ name, block, size }) => [name, block, size]);

test("reads what `isoinfo -d -l` reports", () => {
  expect(primary.content).toMatchObject({ label: "SAMPLE", blockSize: 2048, blockSizeBig: 2048, blockCount: 35 });
  expect(named(primary.content.root)).toEqual([
    ["DOCS", 29, 2048],
    ["HELLO.TXT;1", 33, 14],
    ["LINK.;1", 34, 0],
  ]);
  expect(named(primary.content.root.entries[2])).toEqual([["NOTES.TXT;1", 34, 441]]);
  expect(Buffer.from(primary.content.root.entries[3].data).toString()).toBe("Hello, world!\n");
  expect(primary.content.pathTable.map(({ name }) => name)).toEqual(["\0", "DOCS"]);
  expect(terminator.type).toBe("terminator");
});

test("reads Joliet's and Rock Ridge's names", () => {
  expect(joliet.content).toMatchObject({
    joliet: true,
    volumeId: "SAMPLE",
    root: { entries: { 3: { name: "hello.txt" } } },
  });
  expect(primary.content.root.entries[3].systemUse.find(({ signature }) => signature === "NM").data.name).toBe(
    "hello.txt",
  );
});

test("an edit changes both byte orders of a number", () => {
  const edited = iso9660.edit(sample("joliet-rockridge.iso"), ({ descriptors }) =>
    Object.assign(descriptors[0].content, { setSize: 2 }),
  );
  expect([...edited.subarray(32768 + 120, 32768 + 124)]).toEqual([2, 0, 0, 2]);
});

describe("an edit", () => {
  const image = sample("joliet-rockridge.iso");
  const volumesOf = ({ descriptors }) => descriptors.slice(0, 2).map(({ content }) => content);
  const edit = (change, bytes = image) => iso9660.edit(bytes, (draft) => change(...volumesOf(draft)));
  const edited = (change) => volumesOf(iso9660.decode(edit(change)));

  test("of the label changes Joliet's too", () => {
    expect(edited((volume) => (volume.volumeId = "BACKUP"))[1].volumeId).toBe("BACKUP");
  });

  test("of a folder's name changes both path tables", () => {
    const bytes = Buffer.from(edit(({ root }) => (root.entries[2].name = "DOCUMENTS")));
    const record = (block) => bytes.toString("hex", block * 2048 + 10, block * 2048 + 28);
    const name = Buffer.from("DOCUMENTS\0").toString("hex");
    expect([record(20), record(22)]).toEqual([`09001d0000000100${name}`, `09000000001d0001${name}`]);
    expect(bytes.toString("hex", 32768 + 132, 32768 + 140)).toBe("1c0000000000001c");
  });

  test("of a name keeps the folder sorted", () => {
    const [volume] = edited(({ root }) => (root.entries[3].name = "A.TXT;1"));
    expect(named(volume.root).map(([name]) => name)).toEqual(["A.TXT;1", "DOCS", "LINK.;1"]);
  });

  test.each(["h", "he"])("keeps a record's length even under the Rock Ridge name %s", (name) => {
    const [{ root }] = edited(({ root }) => Object.assign(root.entries[3].systemUse[1].data, { name }));
    expect([root.entries[3].systemUse[1].data.name, root.entries[3].length % 2]).toEqual([name, 0]);
  });

  test("of a folder's mode changes the record within it", () => {
    const [{ root }] = edited(({ root }) => (root.entries[2].systemUse[2].data.mode = 0o40700));
    expect(root.entries[2].entries[0].systemUse[1].data).toMatchObject({ mode: 0o40700, modeBig: 0o40700 });
  });

  test.each([
    [3, 33, 35],
    [2048, 33, 35],
    [2049, 35, 37],
  ])("gives a file %i bytes in both volumes", (size, block, blockCount) => {
    const data = new Uint8Array(size).fill(7);
    const bytes = edit(({ root }) => (root.entries[3].data = data));
    const volumes = volumesOf(iso9660.decode(bytes));
    for (const volume of volumes)
      expect(volume).toMatchObject({ blockCount, root: { entries: { 3: { block, size } } } });
    expect(volumes[0].root.entries[3].data).toEqual(data);
    expect([bytes.length, Buffer.from(bytes).includes("world")]).toEqual([blockCount * 2048, false]);
  });

  test("moves no file of a partitioned image", () => {
    const grow = ({ root }) => (root.entries[3].data = new Uint8Array(2049));
    expect(() => edit(grow, image.with(510, 0x55))).toThrow("can have up to 2048 bytes");
  });

  test.each([
    ["follows `setSize`", (volume) => volume.setSizeBig++],
    ["follows the file's `data`", (_, { root }) => root.entries[3].size--],
    ["make a new image", ({ root }) => root.entries.pop()],
    ["already has that name", ({ root }) => (root.entries[3].name = "DOCS")],
    ["the path tables cannot be moved", (volume) => volume.bigPathTableBlock++],
  ])("is refused: %s", (reason, change) => {
    expect(() => edit(change)).toThrow(reason);
  });

  test("in place takes a label, and data of the same size", async () => {
    const file = await iso9660.open({ size: image.length, read: (at, length) => image.subarray(at, at + length) });
    const data = new Uint8Array(14).fill(7);
    const patched = image.slice();
    const changes = { "descriptors[0].content.volumeId": "NEW", "descriptors[0].content.root.entries[3].data": data };
    for (const patch of await file.patches(changes)) patched.set(patch.data, patch.offset);
    expect(volumesOf(iso9660.decode(patched))).toMatchObject([
      { root: { entries: { 3: { data } } } },
      { label: "NEW" },
    ]);
  });
});

test("says what it expected of another kind of file", () => {
  expect(() => iso9660.decode(new Uint8Array(40000))).toThrow("expected the letters CD001");
});
