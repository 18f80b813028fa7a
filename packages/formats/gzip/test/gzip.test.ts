import { gunzipSync, gzipSync } from "node:zlib";
import { decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import gzip from "@formats/gzip";
import { expect, test } from "vitest";

const sample = standardTests(gzip, import.meta.url);
readmeTests(import.meta.url);

const text = (bytes) => Buffer.from(bytes).toString();

test("reads what `gzip -lvN` reports", () => {
  expect(gzip.decode(sample("hello.txt.gz")).members).toMatchObject([
    { name: "hello.txt", modified: 1704164646, system: "unix", crc: 0x7b55a718, size: 14 },
  ]);
});

test("reads several members, and keeps what follows them", () => {
  const { members, trailing } = decodeExactly(gzip, Buffer.concat([sample("members.gz"), hex("0000")]));
  expect(members.map(({ content }) => text(content)).join("")).toBe(text(gunzipSync(sample("members.gz"))));
  expect([members.length, members[1].level, trailing]).toEqual([2, "best", hex("0000")]);
});

test("zlib accepts every header field, with nothing but the content's bytes given", () => {
  const member = {
    name: "é",
    comment: "c",
    extra: [{ id: "Ap", data: hex("01") }],
    headerCrc: 0,
    content: hex("616263"),
  };
  const bytes = gzip.encode({ members: [member] });
  expect(text(gunzipSync(bytes))).toBe("abc");
  expect(gzip.decode(bytes).members[0]).toMatchObject({ ...member, headerCrc: expect.any(Number) });
});

test("a wrong checksum is an error", () => {
  const bytes = gzipSync("abc");
  bytes[bytes.length - 5] ^= 1;
  expect(() => gzip.decode(bytes)).toThrow(expect.objectContaining({ code: "mismatch", path: "members[0].crc" }));
});

test("another file says what was expected", () => {
  expect(() => gzip.decode(hex("504b0304"))).toThrow(/with which a gzip file starts/);
});

test("a name reads as UTF-8 where it is that, and an edit stores it so", () => {
  const named = (name) => gzip.encode({ members: [{ name, content: hex("") }] });
  const edited = gzip.edit(named("a"), ({ members }) => Object.assign(members[0], { name: "é" }));
  expect([named("é").subarray(10, 12), edited.subarray(10, 13)]).toEqual([hex("e900"), hex("c3a900")]);
  for (const bytes of [named("é"), edited]) expect(decodeExactly(gzip, bytes).members[0].name).toBe("é");
});

const editBlock = (index, change) =>
  gzip.edit(sample("blocks.gz"), ({ members }) => Object.assign(members[index], change));

test("the size of a BGZF block follows its content", () => {
  const bytes = Buffer.from(editBlock(0, { content: hex("6869") }));
  // The empty block at the end has 28 bytes.
  expect(bytes.readUInt16LE(16)).toBe(bytes.length - 28 - 1);
});

test.each([
  [/at most 64 KiB/, 0, { content: new Uint8Array(65_537) }],
  [/has no name/, 0, { name: "a" }],
  [/ends with an empty block/, 1, { content: hex("00") }],
])("an edit of a BGZF file is refused with %s", (message, index, change) => {
  expect(() => editBlock(index, change)).toThrow(message);
});
