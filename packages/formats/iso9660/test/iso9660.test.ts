import { readmeTests, standardTests } from "@binfmt/format-kit";
import iso9660 from "@formats/iso9660";
import { expect, test } from "vitest";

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
