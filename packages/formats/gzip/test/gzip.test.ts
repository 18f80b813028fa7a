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
