import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import tiff from "@formats/tiff";
import { describe, expect, test } from "vitest";

const sample = standardTests(tiff, import.meta.url);
readmeTests(import.meta.url);

const entry = (directory, tag) => directory.entries.find((each) => each.tag === tag);
const valuesOf = ({ entries }) => Object.fromEntries(entries.map(({ tag, value }) => [tag, value]));
const pagesOf = (name) => tiff.decode(sample(name)).directories.map(valuesOf);
const holds = (bytes, part) => Buffer.from(bytes).includes(part);
const without = (directory, tag) => directory.entries.splice(directory.entries.indexOf(entry(directory, tag)), 1);

describe("reads what tiffdump and ExifTool report", () => {
  test("strips, Exif and GPS", () => {
    const [page] = pagesOf("photo.tif");
    expect(page).toMatchObject({ imageWidth: 12, bitsPerSample: [8, 8, 8], compression: "lzw" });
    expect(page.stripOffsets.map(({ data }) => data.length)).toEqual(page.stripByteCounts);
    expect(valuesOf(page.exif)).toMatchObject({
      exposureTime: { numerator: 1, denominator: 250 },
      exposureBiasValue: { numerator: -1, denominator: 2 },
      photographicSensitivity: 200,
      userComment: { charset: "ASCII", text: "Hello" },
    });
    expect(valuesOf(page.gps)).toMatchObject({ gpsVersionId: [2, 3, 0, 0], gpsLatitudeRef: "N" });
    expect(tiff.decode(sample("photo.tif"))).toMatchObject({
      make: "Acme",
      software: "",
      dateTimeOriginal: "2024:03:01 12:30:00",
      hasGps: true,
    });
  });

  test("big-endian pages", () => {
    expect(pagesOf("pages.tif").map(({ imageWidth }) => imageWidth)).toEqual([16, 8, 6]);
  });

  test("the tiles of a BigTIFF", () => {
    const tiles = pagesOf("tiled.btf")[0].tileOffsets.map(({ offset, data }) => [offset, data.length]);
    expect(tiles.flat()).toEqual([16, 645, 661, 670, 1331, 669, 2000, 668]);
  });

  test("sub-images, floats and a private tag", () => {
    const [page] = pagesOf("pyramid.tif");
    expect(page).toMatchObject({ modelPixelScale: [0.5, 0.5, 0], 65000: [-1, 2], xmp: expect.stringMatching(/^<x:/) });
    expect(page.subIfds.map(({ directory }) => valuesOf(directory).imageWidth)).toEqual([4, 2]);
  });

  test("the thumbnail of Exif data", () => {
    const [photo, thumbnail] = pagesOf("camera.exif");
    expect(photo).toMatchObject({ orientation: "rightTop", xpTitle: "Tower" });
    expect(valuesOf(valuesOf(photo.exif).interoperability).interoperabilityIndex).toBe("R98");
    expect(thumbnail.jpegInterchangeFormat).toMatchObject([{ offset: 604, data: { 0: 0xff, 1: 0xd8, length: 169 } }]);
  });
});

const digits = (size) => (number) => number.toString(16).padStart(2 * size, "0");
const [u16, u32] = [digits(2), digits(4)];
const field = (tag, type, count, value) => u16(tag) + u16(type) + u32(count) + (value.length ? value : u32(value));
const directory = (fields, next = 0) => u16(fields.length) + fields.join("") + u32(next);
const file = (...parts) => hex(`4d4d002a 00000008 ${parts.join("")}`);
const WIDTH = field(256, 4, 1, 7);
const single = (...spelled) => file(directory([field(...spelled)]));

describe("keeps", () => {
  test.each([
    ["junk after a short value", single(256, 3, 1, "0007eeee"), { value: 7, padding: hex("eeee") }],
    ["text with no zero byte", single(315, 2, 4, ascii("Adam")), { value: "Adam" }],
    ["text after the zero byte", single(315, 2, 4, ascii("A\0B\0")), { value: "A" }],
    ["text of no bytes", single(315, 2, 0, 0), { value: "" }],
    ["text that is not UTF-8", single(315, 2, 2, "e9000000"), { value: "\udce9" }],
    ["no numbers", single(256, 3, 0, 0), { value: [] }],
    ["a NaN's payload", single(65000, 11, 1, "7fc12345"), { value: Number.NaN }],
    ["an unknown type", single(256, 99, 5, 1234), { type: 99, count: 5, offset: 1234 }],
    ["a number where text belongs", single(305, 3, 1, "00030000"), { tag: "software", value: 3 }],
    ["a value beyond the end", single(315, 2, 0xffffffff, 26), { count: 0xffffffff, offset: 26 }],
    ["a directory beyond the end", single(34665, 4, 1, 999), { tag: "exif", offset: 999 }],
    ["a strip with no size", single(273, 4, 1, 8), { value: [{ offset: 8 }] }],
    ["a page that is its own sub-image", single(330, 4, 1, 8), { value: [{ directory: { count: 1 } }] }],
    ["a page that is its own Exif directory", single(34665, 4, 1, 8), { value: { entries: [{ value: 8 }] } }],
  ])("%s", (_, bytes, expected) => {
    expect(decodeExactly(tiff, bytes).directories[0].entries[0]).toMatchObject(expected);
  });

  test.each([
    ["a page that follows itself", file(directory([WIDTH], 8)), [{ strayOffset: 8 }]],
    ["pages in a circle", file(directory([WIDTH], 26), directory([WIDTH], 8)), [{}, { strayOffset: 8 }]],
    ["a next page beyond the end", file(directory([WIDTH], 999)), [{ strayOffset: 999 }]],
    ["junk for a next page", file(directory([WIDTH], 26), "ee".repeat(20)), [{ strayOffset: 26 }]],
    ["a file cut before the next offset", file(u16(1), WIDTH, "00"), [{ count: 1 }]],
    ["a file cut within the entries", file(u16(3), WIDTH, "0101"), [{ declaredCount: 3, entries: [{ value: 7 }] }]],
    ["an empty directory", file(directory([])), [{ entries: [] }]],
    [
      "a version in the wrong byte order",
      file(directory([WIDTH]))
        .with(2, 42)
        .with(3, 0),
      [{ count: 1 }],
    ],
  ])("%s", (_, bytes, expected) => {
    expect(decodeExactly(tiff, bytes).directories).toMatchObject(expected);
  });

  test("thousands of strips, within the limit on work", () => {
    const count = 3000;
    const offsets = Array.from({ length: count }, (_, index) => u16(38 + 4 * count + index));
    const tags = directory([field(273, 3, count, 38), field(279, 3, count, 38 + 2 * count)]);
    const bytes = file(tags, offsets.join(""), u16(1).repeat(count), "ee".repeat(count));
    expect(decodeExactly(tiff, bytes).gaps).toEqual([]);
  });

  test("more pages than structs may nest", () => {
    const pages = Array.from({ length: 600 }, (_, index) => directory([WIDTH], index < 599 ? 26 + 18 * index : 0));
    expect(decodeExactly(tiff, file(...pages)).directories).toHaveLength(600);
  });
});

test("says what it expected of another file", () => {
  expect(() => tiff.decode(hex(ascii("GIF89a....")))).toThrow(/expected a TIFF file/);
  expect(() => tiff.decode(hex(ascii("MMXXIV....")))).toThrow(/expected 42/);
});

describe("an edit", () => {
  test.each([
    ["photo.tif", (draft) => Object.assign(draft, { hasGps: false })],
    ["camera.exif", ({ directories }) => without(directories[0], "gps")],
  ])("leaves no byte of the GPS tags of %s", (name, change) => {
    const { offset, value } = entry(tiff.decode(sample(name)).directories[0], "gps");
    const datum = entry(value, "gpsMapDatum");
    const bytes = tiff.edit(sample(name), change);
    // ExifTool wrote the directory and its values in one piece, with the datum last.
    expect(new Set(bytes.subarray(offset, datum.offset + datum.count))).toEqual(new Set([0]));
    expect(tiff.decode(bytes).hasGps).toBe(false);
  });

  test("warns of a position that stays in the XMP", () => {
    const tagged = tiff.edit(sample("photo.tif"), ({ directories }) => {
      directories[0].entries.push({ tag: "xmp", value: "<exif:GPSLatitude>48,51N</exif:GPSLatitude>" });
    });
    const warnings = [];
    tiff.edit(tagged, (draft) => Object.assign(draft, { hasGps: false }), { onWarning: (it) => warnings.push(it) });
    expect(warnings).toMatchObject([{ reason: expect.stringMatching(/still holds a position/) }]);
  });

  test("warns that a GPS directory which cannot be read may stay", () => {
    const warnings = [];
    const damaged = file(directory([WIDTH, field(34853, 7, 4, 38)]), directory([field(1, 2, 2, "4e000000")]));
    tiff.edit(damaged, (draft) => Object.assign(draft, { hasGps: false }), { onWarning: (it) => warnings.push(it) });
    expect(warnings).toMatchObject([{ reason: expect.stringMatching(/may remain/) }]);
  });

  test.each(["", "A", "A much longer name"])("leaves nothing of the old text when it becomes %j", (model) => {
    const bytes = tiff.edit(sample("photo.tif"), (draft) => Object.assign(draft, { model }));
    expect(holds(bytes, "e One")).toBe(false);
    expect(entry(tiff.decode(bytes).directories[0], "model")?.value).toBe(model || undefined);
  });

  test("leaves nothing of a removed page or thumbnail", () => {
    const strip = pagesOf("pages.tif")[1].stripOffsets[0].data;
    const fewer = tiff.edit(sample("pages.tif"), ({ directories }) => directories.splice(1, 1));
    const bare = tiff.edit(sample("camera.exif"), ({ directories }) => directories.pop());
    expect([holds(fewer, strip), holds(bare, "JFIF")]).toEqual([false, false]);
  });

  test("puts a new entry in its place, with its usual type", () => {
    const bytes = tiff.edit(file(directory([WIDTH, field(315, 2, 2, "41000000")])), ({ directories }) => {
      directories[0].entries.push({ tag: "orientation", value: "rightTop" });
    });
    expect(bytes).toEqual(file(directory([WIDTH, field(274, 3, 1, "00060000"), field(315, 2, 2, "41000000")])));
  });

  test("takes plain numbers, also for a tag that has names", () => {
    const bytes = tiff.edit(sample("camera.exif"), ({ directories: [photo] }) => {
      entry(photo, "orientation").value = 3;
      photo.entries.push({ tag: "rating", value: 5 });
    });
    expect(valuesOf(tiff.decode(bytes).directories[0])).toMatchObject({ orientation: "bottomRight", rating: 5 });
  });

  test("finds a place for a value that lay beyond the end", () => {
    const bytes = tiff.edit(single(315, 2, 9, 0xf0000000), ({ directories }) => {
      directories[0].entries[0].value = "Adams";
    });
    expect(bytes).toEqual(file(directory([field(315, 2, 6, 26)]), ascii("Adams\0")));
  });

  test("does not copy a page whose pixels are cut off", () => {
    const cut = file(directory([WIDTH, field(257, 4, 1, 1), field(273, 4, 1, 62), field(279, 4, 1, 9)]), "eeee");
    const copy = ({ directories }) => directories.push(structuredClone(directories[0]));
    expect(() => tiff.edit(cut, copy)).toThrow(refused(/`data`/));
  });

  test("changes one of two texts that share their bytes", () => {
    const shared = file(directory([field(271, 2, 6, 38), field(272, 2, 6, 38)]), ascii("Canon\0"));
    const bytes = tiff.edit(shared, ({ directories }) => Object.assign(directories[0].entries[1], { value: "Nikon" }));
    expect(tiff.decode(bytes)).toMatchObject({ make: "Canon", model: "Nikon" });
  });

  test("keeps the link between two sub-images when the second moves", () => {
    const bytes = tiff.edit(sample("pyramid.tif"), ({ directories }) => {
      entry(directories[0], "subIfds").value[1].directory.entries.push({ tag: "artist", value: "Ada" });
    });
    const [first, second] = valuesOf(tiff.decode(bytes).directories[0]).subIfds;
    expect(second.offset).not.toBe(pagesOf("pyramid.tif")[0].subIfds[1].offset);
    expect(first.directory.strayOffset).toBe(second.offset);
  });

  test("keeps the size of a new thumbnail right", () => {
    const bytes = tiff.edit(sample("camera.exif"), ({ directories }) => {
      entry(directories[1], "jpegInterchangeFormat").value[0].data = new Uint8Array(300).fill(1);
    });
    expect(valuesOf(tiff.decode(bytes).directories[1]).jpegInterchangeFormatLength).toBe(300);
  });

  test("does not take black pixels of unknown size for free room", () => {
    const black = file(directory([field(273, 4, 1, 26)]), "00".repeat(64));
    const sign = (draft) => Object.assign(draft, { artist: "Ada Lovelace" });
    expect(() => tiff.edit(black, sign)).toThrow(refused(/could be overwritten/));
    expect(tiff.edit(black.with(50, 1), sign).subarray(26, 90)).toEqual(black.with(50, 1).subarray(26));
  });

  const set = (tag, value) => (draft) => Object.assign(entry(draft.directories[0], tag), { value });
  const add = (added) => (draft) => draft.directories[0].entries.push(added);
  const note = ({ directories }) => entry(entry(directories[0], "exif").value, "makerNote");
  test.each([
    ["photo.tif", set("imageWidth", 13), /stored for the old `imageWidth`/],
    ["photo.tif", set("stripByteCounts", [1, 2, 3]), /follows the `data`/],
    ["photo.tif", add({ tag: "make", value: "Other" }), /already has a `make`/],
    ["photo.tif", add({ tag: 65000, value: 1 }), /give the `type`/],
    ["photo.tif", add({ tag: "software", type: "short", value: 1 }), /not the type/],
    ["photo.tif", add({ tag: "lensModel", value: "50 mm" }), /belongs in .* `exif`/],
    ["photo.tif", add({ tag: "gpsStatus", value: "A" }), /belongs in/],
    ["photo.tif", add({ tag: "dateTime", value: "2024-03-01" }), /2024:03:01 12:30:00/],
    ["photo.tif", add({ tag: "dateTime", value: "2024-03-01T12:30:00" }), /2024:03:01 12:30:00/],
    ["photo.tif", ({ directories }) => directories[0].entries.reverse(), /order of their tags/],
    ["photo.tif", ({ directories }) => without(directories[0], "stripOffsets"), /needs its strips/],
    ["photo.tif", ({ directories }) => entry(directories[0], "stripOffsets").value.pop(), /has 3 strips/],
    ["photo.tif", ({ directories }) => directories.pop(), /at least one directory/],
    ["photo.tif", (draft) => Object.assign(draft, { byteOrder: "big" }), /tiffcp/],
    ["camera.exif", (draft) => Object.assign(note(draft), { value: new Uint8Array(99) }), /must not move/],
    ["camera.exif", (draft) => Object.assign(note(draft), { offset: 800 }), /must not move/],
  ])("of %s is refused: %$", (name, change, reason) => {
    expect(() => tiff.edit(sample(name), change)).toThrow(refused(reason));
  });
});
