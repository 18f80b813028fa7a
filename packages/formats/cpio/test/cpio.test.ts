import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import cpio from "@formats/cpio";
import { expect, test } from "vitest";

const sample = standardTests(cpio, import.meta.url);
readmeTests(import.meta.url);

test.each([
  ["newc.cpio", "newc"],
  ["crc.cpio", "crc"],
  ["odc.cpio", "odc"],
  ["bin.cpio", "binaryLittle"],
])("%s lists what `cpio -tv` does", (name, format) => {
  expect(cpio.decode(sample(name)).entries).toMatchObject([
    { format, path: "hello.txt", type: "file", mode: 0o100644, uid: 1000, size: 14, modified: 1704164646 },
    { path: "link", type: "symbolicLink", linkPath: "hello.txt" },
    { path: "docs", type: "directory" },
    { links: 2 },
    { links: 2 },
  ]);
});

const bigEndianTrailer = `71c7 0000 0000 0000 0000 0000 0001 0000 00000000 000b 00000000 ${ascii("TRAILER!!!")} 0000`;

test("reads the big-endian form, with padding that is not zero and bytes after the trailer", () => {
  const bytes = hex(
    `71c7 0001 0002 81a4 0003 0004 0001 0000 00010002 0003 00000001 616200ee 78dd ${bigEndianTrailer} ff`,
  );
  expect(decodeExactly(cpio, bytes)).toMatchObject({
    entries: [{ format: "binaryBig", uid: 3, modified: 0x10002, path: "ab", data: hex("78") }],
    trailing: hex("ff"),
  });
  const edited = cpio.edit(bytes, ({ entries }) => Object.assign(entries[0], { path: "a", data: hex("7879") }));
  expect(edited).toEqual(
    hex(`71c7 0001 0002 81a4 0003 0004 0001 0000 00010002 0002 00000002 6100 7879 ${bigEndianTrailer} ff`),
  );
});

test("the size of an HP-UX device is its number", () => {
  const bytes = hex(`71c7 0001 0002 21b6 0000 0000 0001 0001 00000000 0002 00000103 6100 ${bigEndianTrailer}`);
  expect(decodeExactly(cpio, bytes).entries).toMatchObject([{ type: "characterDevice", size: 0x103, data: hex("") }]);
});

test("a wrong checksum is kept", () => {
  expect(decodeExactly(cpio, sample("crc.cpio").fill(0x46, 102, 110)).entries[0].checksum).toBe(0xffffffff);
});

test.each([
  [2, { data: hex("00") }, /only a file or a symbolic link/],
  [0, { linkPath: "a" }, /only a symbolic link/],
  [0, { mode: 0o644 }, /must name a type/],
  [0, { path: "" }, /needs a name/],
  [0, { path: "TRAILER!!!" }, /TRAILER/],
  [0, { format: "odc" }, /form of the archive/],
  [0, { uid: 2 ** 32 }, /range|fit/],
  [3, { data: hex("00") }, /is stored with/],
])("entry %i refuses %o", (index, change, reason) => {
  const edit = () => cpio.edit(sample("newc.cpio"), ({ entries }) => Object.assign(entries[index], change));
  expect(edit).toThrow(refused(reason));
});
