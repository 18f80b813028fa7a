import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { readPath } from "@binfmt/core";
import { ascii, decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import zip from "@formats/zip";
import { contentOf, deflatedFile } from "@formats/zip/content";
import { describe, expect, test } from "vitest";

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
  expect(() => contentOf({ ...file, method: "bzip2" })).toThrow(/cannot be unpacked/);
  expect(() => contentOf({ ...file, method: "ppmd" })).toThrow(/uses the method ppmd/);
});

test("unpacks bzip2, LZMA and Zstandard", () => {
  // `printf hi | zstd`
  const data = hex("28b52ffd045811000068 69fa3826ea");
  const files = [{ name: "a", method: "zstandard", crc: 0xd8932aac, size: 2, data }];
  const expected = [
    [sample("methods.zip"), 0, NOTES],
    [sample("methods.zip"), 1, NOTES],
    [zip.encode({ files, directory: [{}] }), 0, "hi"],
  ];
  for (const [bytes, index, content] of expected) {
    expect(text(zip.select(bytes, `files[${index}].content`))).toBe(content);
    expect(text(contentOf(zip.decode(bytes).files[index]))).toBe(content);
  }
});

const archiveOf = (...files) =>
  zip.encode({ files: files.map((file) => ({ data: hex("31"), ...file })), directory: files.map(() => ({})) });

/** The bytes with each run of `from` replaced by as many others. */
const patched = (bytes, from, to) => hex(Buffer.from(bytes).toString("hex").replaceAll(from, to));

describe("names", () => {
  const unflagged = patched(archiveOf({ name: "XX", flags: {} }), ascii("XX"), ascii("é"));

  test("UTF-8 without the flag reads as that", () => {
    expect(decodeExactly(zip, unflagged).files[0]).toMatchObject({ name: "é", path: "é" });
  });

  test("it is written as it was from a value that has it in code page 437, or no directory entry", () => {
    expect(archiveOf({ name: "├⌐", flags: {} })).toEqual(unflagged);
    expect(archiveOf(zip.decode(unflagged).files[0])).toEqual(unflagged);
  });

  test("a Unicode path field applies only while its checksum is the name's", () => {
    const pathWith = (originalCrc) => {
      const extra = [{ id: "unicodePath", data: { originalCrc, text: "ж" } }];
      return zip.decode(zip.encode({ files: [{ name: "a", data: hex("") }], directory: [{ extra }] })).files[0].path;
    };
    expect([pathWith(crc32("a")), pathWith(1)]).toEqual(["ж", "a"]);
  });

  test.each([`PK\x06\x07${"x".repeat(16)}`, `PK\x06\x06${"y".repeat(52)}PK\x06\x07${"x".repeat(16)}`, "PK\x05\x06"])(
    "may hold a signature (%#)",
    (name) => {
      const value = decodeExactly(zip, archiveOf({ name: "PK\x01\x02PK\x03\x04" }, { name }));
      expect([value.files[1].path, value.zip64End]).toEqual([name, undefined]);
    },
  );
});

test.each([-94, -5, 7, 99_999])("reads and edits a directory whose size is wrong by %i", (error) => {
  const bytes = archiveOf({ name: "a" }, { name: "b" });
  new DataView(bytes.buffer, bytes.byteOffset).setUint32(bytes.length - 10, 94 + error, true);
  expect(decodeExactly(zip, bytes).end.sizeError).toBe(error);
  const edited = zip.edit(bytes, ({ files }) => Object.assign(files[1], { path: "longer" }));
  expect(zip.decode(edited).directory).toMatchObject([{ name: "a" }, { name: "longer" }]);
});

describe("an edit", () => {
  const after = (change, bytes = sample("infozip.zip")) => zip.decode(zip.edit(bytes, change));
  const setting = (index, fields) => (draft) => Object.assign(draft.files[index], fields);
  const paths = ({ files }) => files.map(({ path }) => path);

  test.each(["infozip.zip", "zip64.zip", "streamed.zip", "methods.zip"])("sets content in %s", (name) => {
    const { files, directory } = after(
      (draft) => setting(draft.files.length - 1, { content: hex("6869") })(draft),
      sample(name),
    );
    expect(text(inflateRawSync(files.at(-1).data))).toBe("hi");
    expect(files.at(-1)).toMatchObject({ method: "deflate", crc: crc32("hi"), size: 2 });
    expect(directory.at(-1).crc).toBe(crc32("hi"));
  });

  test("of the method packs the content anew", () => {
    expect(text(after(setting(2, { method: "stored" })).files[2].data)).toBe(NOTES);
  });

  test("of deflated data updates the checksum", () => {
    expect(after(setting(2, { data: deflateRawSync("hi") })).files[2]).toMatchObject({ crc: crc32("hi"), size: 2 });
  });

  test("takes each file's entry along", () => {
    const { directory } = zip.decode(sample("infozip.zip"));
    const edited = after((draft) => {
      draft.files = [draft.files[2], { path: "new", content: hex("") }, draft.files[1]];
    });
    const attributes = [directory[2].externalAttributes, 0, directory[1].externalAttributes];
    expect(edited.directory.map(({ externalAttributes }) => externalAttributes)).toEqual(attributes);
  });

  test("may change both lists", () => {
    const edited = after(({ files, directory }) => {
      files.splice(0, 1);
      directory.splice(0, 1);
      files.push(deflatedFile("new", hex("00")));
      directory.push({ comment: "given" });
    });
    expect(edited.directory).toMatchObject([{ name: "docs/" }, { name: "docs/notes.txt" }, { comment: "given" }]);
  });

  test("adds a copy under another name or path", () => {
    const edited = after(({ files }) => files.push({ ...files[0], name: "a" }, { ...files[0], path: "b" }));
    expect(paths(edited).slice(3)).toEqual(["a", "b"]);
  });

  test("reaches an entry that disagreed with its file", () => {
    const odd = zip.encode({
      files: [{ name: "a\\b", data: hex("31") }],
      directory: [{ differs: true, name: "a/b", method: "stored", crc: crc32("1"), compressedSize: 1, size: 1 }],
    });
    expect(after(setting(0, { path: "c" }), odd).directory).toMatchObject([{ name: "c" }]);
    expect(after(setting(0, { content: hex("6869") }), odd).directory).toMatchObject([{ name: "a/b", size: 2 }]);
  });

  test("removes a prefix that the offsets did not count", () => {
    const bytes = Buffer.concat([hex("010203"), sample("infozip.zip")]);
    expect(zip.edit(bytes, (draft) => Object.assign(draft, { prefix: hex("") }))).toEqual(sample("infozip.zip"));
  });

  test.each([
    [/a folder has no content/, setting(1, { content: hex("00") })],
    [/ends in a slash/, setting(0, { path: "hello/" })],
    [/only stored and deflated/, setting(0, { method: "ppmd" })],
    [/set `content`/, setting(2, { crc: 1 })],
    [/deflate|compressed/, setting(2, { data: hex("6e6577") })],
    [/cannot change by itself/, ({ files }) => Object.assign(files[0].flags, { encrypted: true })],
    [/follows `files`/, ({ directory }) => directory.pop()],
    [/follows `files`/, ({ directory }) => directory.reverse()],
    [/needs a name/, setting(0, { path: "" })],
    [/take for the end record/, ({ end }) => Object.assign(end, { comment: "PK\x05\x06" })],
    [/split archives/, ({ end }) => end.disk++],
  ])("is refused with %s", (message, change) => expect(() => after(change)).toThrow(message));

  test.each([
    [/APK/, { name: "a", gap: hex(ascii("APK Sig Block 42")) }],
    [/JAR/, { name: "META-INF/CERT.SF" }],
  ])("warns of a signature: %s", (message, file) => {
    const warnings = [];
    zip.edit(archiveOf({ name: "b" }, file), setting(0, { path: "c" }), { onWarning: (each) => warnings.push(each) });
    expect(warnings).toMatchObject([{ message: expect.stringMatching(message) }]);
  });

  test.each([
    ["versionNeeded", 11],
    ["modifiedDate", 99],
  ])("of %s needs no byte moved", async (field, value) => {
    const bytes = archiveOf({ name: "a" });
    const patches = await (await zip.open(new Blob([bytes]))).patches({ [`files[0].${field}`]: value });
    const expected = archiveOf({ name: "a", [field]: value });
    for (const { offset, data } of patches) bytes.set(data, offset);
    expect(bytes).toEqual(expected);
  });
});

test.each([
  ["other", { externalAttributes: 0, comment: "" }],
  ["link", { externalAttributes: 0o120777 * 65536, comment: "note" }],
])("a new file named %s in the place of a link", (name, entry) => {
  const archive = zip.encode({
    files: [{ name: "link", data: Buffer.from("target") }],
    directory: [{ system: "unix", externalAttributes: 0o120777 * 65536, comment: "note" }],
    end: {},
  });
  const edited = zip.edit(archive, ({ files }) => files.splice(0, 1, { name, content: Buffer.from("text") }));
  expect(zip.decode(edited).directory).toMatchObject([{ name, ...entry }]);
});

test("an archive that was cut short gives the files before the cut", () => {
  const bytes = Buffer.from(sample("infozip.zip"));
  const cut = bytes.subarray(0, bytes.indexOf("PK\x01\x02") + 9);
  expect(() => zip.decode(cut)).toThrow("expected a ZIP end record");
  expect(zip.decodePartial(cut).value.files.map(({ path }) => path)).toEqual(["hello.txt", "docs/", "docs/notes.txt"]);
  expect(readPath(zip, cut, "files[2].content")).toHaveLength(441);
  expect(zip.decodePartial(cut.subarray(0, -20)).stop.path).toBe("files[2].data");
});
