import { decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import zip from "@formats/zip";
import { contentOf, deflatedFile } from "@formats/zip/content";
import { expect, test } from "vitest";

const sample = standardTests(zip, import.meta.url);
readmeTests(import.meta.url);

const text = (bytes) => Buffer.from(bytes).toString();
const NOTES = `${"All work and no play. ".repeat(20)}\n`;

test("lists what `unzip -v` does", () => {
  const { directory, end } = zip.decode(sample("infozip.zip"));
  expect(directory).toMatchObject([
    { name: "hello.txt", method: "stored", size: 14, crc: 0x7b55a718, system: "unix" },
    { name: "docs/", size: 0 },
    { name: "docs/notes.txt", method: "deflate", size: 441, compressedSize: 30, crc: 0xa503a941 },
  ]);
  expect(directory[0].extra[0]).toMatchObject({ id: "timestamps", data: { modified: 1704164646 } });
  expect(end.comment).toBe("An archive");
});

test.each(["infozip.zip", "zip64.zip", "streamed.zip"])("gives the content of the last file of %s", (name) => {
  const { files } = zip.decode(sample(name));
  expect(text(contentOf(files.at(-1)))).toBe(NOTES);
  expect(text(zip.select(sample(name), `files[${files.length - 1}].content`))).toBe(NOTES);
});

test("reads zip64 records, descriptors and UTF-8 names", () => {
  expect(zip.decode(sample("zip64.zip")).zip64End?.entryCount).toBe(2n);
  expect(zip.decode(sample("streamed.zip")).files[0]).toMatchObject({ name: "grüße.txt", descriptor: { size: 14 } });
});

test("a name without the UTF-8 flag is in code page 437", () => {
  const bytes = zip.encode({ files: [{ name: "ü", flags: {}, data: hex("") }], directory: [{}] });
  expect(bytes[30]).toBe(0x81);
  expect(decodeExactly(zip, bytes).directory[0].name).toBe("ü");
});

test.each(["infozip.zip", "zip64.zip"])("keeps what stands before and after %s", (name) => {
  const value = decodeExactly(zip, Buffer.concat([Buffer.from("#!/bin/sh PK\x03\x04\n"), sample(name), hex("0000")]));
  expect(value).toMatchObject({ offsetBase: 15, files: { 0: { name: "hello.txt" } }, trailing: hex("0000") });
});

test("reads a directory that is in another order than the files", () => {
  const files = ["a", "bb"].map((name) => ({ name, data: hex("00") }));
  const { directory } = decodeExactly(zip, zip.encode({ files, directory: [{ fileIndex: 1 }, { fileIndex: 0 }] }));
  expect(directory).toMatchObject([
    { name: "bb", offset: 32 },
    { name: "a", offset: 0 },
  ]);
});

test("refuses to write what no reader could use", () => {
  const file = { name: "a", method: "deflate", data: new Uint8Array(99) };
  expect(() => zip.encode({ files: [file], directory: [{}] })).toThrow(
    expect.objectContaining({ path: "files[0].size" }),
  );
  expect(() => zip.encode({ files: [deflatedFile("a", hex("00"))], directory: [] })).toThrow(
    expect.objectContaining({ path: "directory" }),
  );
});

test("damaged content is an error", () => {
  const [, , file] = zip.decode(sample("infozip.zip")).files;
  expect(() => contentOf({ ...file, crc: 1 })).toThrow(
    expect.objectContaining({ name: "DecodeError", code: "mismatch" }),
  );
  expect(() => contentOf({ ...file, size: 10 })).toThrow(expect.objectContaining({ name: "DecodeError" }));
  expect(() => contentOf({ ...file, method: "bzip2" })).toThrow(/bzip2/);
});
