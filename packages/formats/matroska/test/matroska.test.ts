import { crc32 } from "node:zlib";
import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import matroska from "@formats/matroska";
import { describe, expect, test } from "vitest";
import { elementsOf, padding, valuesOf } from "./elements.ts";

const sample = standardTests(matroska, import.meta.url);
readmeTests(import.meta.url);

const digitsOf = (number, bytes) => number.toString(16).padStart(bytes * 2, "0");
const sizeOf = (length) => (length < 127 ? digitsOf(0x80 + length, 1) : digitsOf(0x4000 + length, 2));
const element = (id, digits = "") => id + sizeOf(hex(digits).length) + digits;
const HEADER = element("1a45dfa3", element("4282", ascii("webm")));
const file = (digits) => hex(HEADER + element("18538067", digits));
const info = (title) => element("1549a966", element("7ba9", ascii(title)));
const cluster = (digits) => element("1f43b675", digits);
const retitled = (bytes, title) => matroska.edit(bytes, (draft) => Object.assign(draft, { title }));
const segmentOf = (value) => value.elements[1].value;

describe("reads what mkvinfo reports", () => {
  const firstOf = (name, ids) => ids.map((id) => valuesOf(matroska.decode(sample(name)), id)[0]);

  test("video", () => {
    const ids = ["title", "trackType", "codecId", "pixelWidth", "pixelHeight", "duration", "timestampScale"];
    expect(firstOf("checked.mkv", ids)).toEqual(["Bars", "video", "V_MPEG4/ISO/AVC", 32, 24, 1200, 1e6]);
  });

  test("audio, chapters, attachments and tags", () => {
    const ids = ["codecId", "chapString", "fileName", "tagName", "tagString"];
    expect(firstOf("laced.mka", ids)).toEqual(["A_AAC", "Start", "note.txt", "ARTIST", "Oscillator"]);
  });

  test("clusters of unknown size", () => {
    const value = matroska.decode(sample("live.webm"));
    expect(elementsOf(value, "cluster").every(({ unknownSize }) => unknownSize)).toBe(true);
    const video = valuesOf(value, "simpleBlock").filter(({ trackNumber }) => trackNumber === 1);
    expect(video.map(({ keyframe }) => keyframe)).toEqual([true, false, false, true, false, false]);
  });
});

test.each([
  ["a long size", "e7 0100000000000001 05", { size: 1, value: 5 }],
  ["leading zeros", element("e7", "000005"), { value: 5 }],
  ["a number of no bytes", element("e7"), { value: 0 }],
  ["a number of 64 bits", element("73c5", "ffffffffffffffff"), { value: 2n ** 64n - 1n }],
  ["a number that is too long", element("e7", "000000000000000005"), { value: { data: hex("000000000000000005") } }],
  ["a float of 32 bits", element("4489", "3fc00000"), { value: 1.5 }],
  ["a NaN", element("4489", "7fc00001"), { value: Number.NaN }],
  ["a float of no bytes", element("4489"), { value: { data: hex("") } }],
  ["padded text", element("7ba9", "41 0000"), { value: "A" }],
  ["text that looks like hex", element("7ba9", ascii("cafe")), { value: "cafe" }],
  ["text that is not UTF-8", element("7ba9", "e9"), { value: "\udce9" }],
  ["an unknown ID", element("4eee", "01"), { id: 0x4eee, value: hex("01") }],
  ["a wrong CRC", element("1549a966", "bf84 01000000"), { value: { crc32: 1 } }],
  ["junk in a master", element("1549a966", "0000"), { value: { trailing: hex("0000") } }],
  ["a cut", "4489 88 3f", { declaredSize: 8, value: { data: hex("3f") } }],
  ["a cut within a header", element("1549a966", "7ba9 40"), { value: { elements: [], trailing: hex("7ba940") } }],
])("keeps %s", (_, digits, expected) => {
  expect(segmentOf(decodeExactly(matroska, file(digits))).elements[0]).toMatchObject(expected);
});

// The laces are those of RFC 9559, 10.3: frames of 800, 500 and 1000 bytes.
test.each([
  ["a3", "81 fffe 81 aa", { trackNumber: 1, timestamp: -2, keyframe: true, discardable: true, data: hex("aa") }],
  ["a3", "4080 0000 00", { trackNumber: 128 }],
  ["a3", "81 0000 02 02 ffffff23 fff5", { lacing: "xiph", laces: { frameCount: 3, sizes: [800, 500] } }],
  ["a3", "81 0000 06 02 4320 5ed3", { laces: { firstSize: 800, differences: [{ bytes: -300 }] } }],
  ["a3", "81 0000 06 02 4001 5fff", { laces: { firstSize: 1, differences: [{ bytes: 0 }] } }],
  ["a3", "81 0000 04 02 aabbcc", { lacing: "fixedSize", laces: { frameCount: 3 } }],
  ["a3", "81 0000 02 02 ff", { laces: hex(""), data: hex("02ff") }],
  ["a3", "81 00", { data: hex("8100") }],
  ["a0", element("fb", "d8") + element("75a2", "0080"), { elements: [{ value: -40 }, { value: 128 }] }],
])("reads the block %s %s", (id, digits, expected) => {
  const [{ blocks }] = valuesOf(decodeExactly(matroska, file(cluster(element(id, digits)))), "cluster");
  expect(blocks[0].value).toMatchObject(expected);
});

test("a segment of unknown size ends at the next file", () => {
  const stream = `${HEADER} 18538067 ff 1f43b675 ff e78100`;
  const { elements } = decodeExactly(matroska, hex(stream + stream));
  expect(elements.map(({ id }) => id)).toEqual(["ebml", "segment", "ebml", "segment"]);
});

test("says what it expected of another file", () => {
  expect(() => matroska.decode(hex(ascii("RIFF....WEBP")))).toThrow(/expected a Matroska or WebM file/);
});

test("writes a file without being given sizes", () => {
  const master = (id, ...elements) => ({ id, value: { elements } });
  const elements = [
    master("ebml", { id: "docType", value: "webm" }),
    master("segment", master("info", { id: "title", value: "A" })),
  ];
  expect(matroska.encode({ elements })).toEqual(file(info("A")));
});

describe("a new title", () => {
  test.each([126, 127, 128])("of %d bytes never has the size that means unknown", (length) => {
    expect(retitled(file(info("A")), "x".repeat(length))).toEqual(file(info("x".repeat(length))));
  });

  test("keeps a CRC right", () => {
    const checked = (title) => {
      const content = element("7ba9", ascii(title));
      const crc = Buffer.from(digitsOf(crc32(hex(content)), 4), "hex").reverse();
      return file(element("1549a966", `bf84 ${crc.toString("hex")} ${content}`));
    };
    expect(retitled(checked("A"), "Longer")).toEqual(checked("Longer"));
  });

  test("is followed by a tag that repeated the old one", () => {
    const simple = (text) => element("67c8", element("45a3", ascii("TITLE")) + element("4487", ascii(text)));
    const tagged = (title) => file(info(title) + element("1254c367", element("7373", simple(title) + simple("Album"))));
    expect(retitled(tagged("A"), "Longer")).toEqual(tagged("Longer"));
  });

  test("that is empty leaves no trace", () => {
    expect(Buffer.from(retitled(sample("checked.mkv"), "")).includes("Bars")).toBe(false);
  });

  test("fits a recording that was cut off", () => {
    const recording = (title) => hex(`${HEADER} 18538067 ff ${info(title)} 1f43b675 ff e78100 a3 90 81000080aa`);
    expect(retitled(recording("A"), "Longer")).toEqual(recording("Longer"));
  });
});

test("a cluster's position and prevSize follow, and widen", () => {
  const clusters = (title, filler) => {
    const number = (id, value) => element(id, digitsOf(value, value > 255 ? 2 : 1));
    const start = hex(info(title)).length;
    const first = cluster(`e78100 ${number("a7", start)} ${filler}`);
    const size = hex(first).length;
    return file(info(title) + first + cluster(`e78101 ${number("a7", start + size)} ${number("ab", size)}`));
  };
  const edited = matroska.edit(clusters("A", ""), (draft) => {
    draft.title = "Longer";
    valuesOf(draft, "cluster")[0].elements.push(padding(300));
  });
  expect(edited).toEqual(clusters("Longer", element("ec", "00".repeat(300))));
});

describe("an edit is refused", () => {
  const set = (id, value) => (draft) => Object.assign(elementsOf(draft, id)[0], { value });

  test.each([
    [set("codecId", "V_VP9"), /describes the blocks/],
    [set("timestamp", 5), /'cues' must change too/],
    [set("trackUid", 7), /rely on 'trackUid'/],
    [set("pixelWidth", 2n ** 64n), /out of range/],
    [(draft) => valuesOf(draft, "seekPosition")[0].offset++, /by itself/],
    [(draft) => valuesOf(draft, "cluster")[0].blocks.shift(), /which this edit removes/],
    [(draft) => valuesOf(draft, "info")[0].elements.push({ id: "title", value: "B" }), /only one 'title'/],
    [(draft) => segmentOf(draft).elements.push({ id: "chapters", value: { elements: [] } }), /before the first/],
  ])("where something would not follow: %#", (change, reason) => {
    expect(() => matroska.edit(sample("checked.mkv"), change)).toThrow(refused(reason));
  });

  test("where the file is damaged", () => {
    expect(() => retitled(sample("checked.mkv").subarray(0, 900), "B")).toThrow(refused(/cut off/));
    expect(() => retitled(file(`${info("A")} 00 1c53bb6b 80`), "B")).toThrow(refused(/cannot be read/));
    expect(() => retitled(file(`${info("A")} ec 90 1c53bb6b 80`), "B")).toThrow(refused(/cannot be read/));
  });
});
