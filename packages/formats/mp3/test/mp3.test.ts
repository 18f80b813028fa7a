import { crc32 } from "node:zlib";
import { detect } from "@binfmt/core";
import { decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import mp3 from "@formats/mp3";
import { describe, expect, test } from "vitest";
import { frame3, frame4, join, synchsafe, TAGS, tag, u32 } from "./tags.ts";

const sample = standardTests(mp3, import.meta.url, { undetectable: ["layer2.mp2"] });
readmeTests(import.meta.url);

const AUDIO = sample("bare.mp3");
const PNG = hex("89504e47 0d0a1a0a");
const framesOf = (bytes) => Object.fromEntries(mp3.decode(bytes).id3v2.body.frames.map(({ id, data }) => [id, data]));
const set = (bytes, fields, options?) => mp3.edit(bytes, (draft) => Object.assign(draft, fields), options);
const outline = (bytes) => mp3.select(bytes, "parts").map((part) => part.frames?.length ?? Object.keys(part)[0]);

describe("reads what mutagen reports", () => {
  test("of LAME's file", () => {
    expect(mp3.decode(sample("lame.mp3"))).toMatchObject({
      title: "Tone",
      firstFrame: { version: "mpeg2", layer: "layer3", sampleRate: 22050, xing: { lame: { encoder: "LAME3.100" } } },
      id3v1: { title: "Tone", artist: "A sine", year: "2001", comment: "440 Hz", track: 7, genre: "ambient" },
    });
    expect(framesOf(sample("lame.mp3")).COMM).toMatchObject({ text: "440 Hz" });
  });

  test("of pictures and chapters", () => {
    expect(framesOf(sample("cover.mp3"))).toMatchObject({
      APIC: { mimeType: "image/png", pictureType: "frontCover" },
      CTOC: { children: ["ch0"] },
      CHAP: { elementId: "ch0", endTime: 100, frames: [{ id: "TIT2", data: { text: "Start" } }] },
    });
    expect(mp3.select(sample("cover.mp3"), "cover").subarray(0, 8)).toEqual(PNG);
  });

  test("of the rarer frames, and APE", () => {
    expect(framesOf(sample("tagged.mp3"))).toMatchObject({
      TIT2: { encoding: "utf16be", text: "Tōne" },
      TPE1: { text: "A sine", more: [{ text: "A cosine" }] },
      TXXX: { description: "Pitch", text: "440" },
      WOAR: { url: "https://example.com/" },
      WXXX: { description: "Home", url: "https://example.org/" },
      USLT: { text: "Aaah" },
      SYLT: { lines: [{ text: "Aa" }, { text: "ah", time: 100 }] },
      GEOB: { fileName: "a.txt", content: hex("6869") },
      PRIV: { owner: "example.com", content: hex("0102") },
      POPM: { rating: 196, playCount: 3 },
      PCNT: { playCount: 5 },
      RVA2: { channels: [{ channel: 1, adjustment: -1024 }] },
    });
    expect(mp3.decode(sample("tagged.mp3")).ape).toMatchObject({ title: "Tōne", footer: { itemCount: 2 } });
  });

  test("of layer II", () => {
    expect(mp3.decode(sample("layer2.mp2")).firstFrame).toMatchObject({ layer: "layer2", bitrate: 16, size: 144 });
  });
});

describe.each(Object.entries(TAGS))("ID3v%s", (_, bytes) => {
  const file = join(bytes, AUDIO);
  test("reads and writes back", () => {
    expect(decodeExactly(mp3, file)).toMatchObject({ title: "Tÿ", artist: "a".repeat(200), audio: AUDIO });
  });
});

describe("the audio", () => {
  const FREE = join(hex("fffb0000"), new Uint8Array(100));
  test.each([
    ["junk", join("junk", AUDIO, "junk", AUDIO, "junk"), ["junk", 6, "junk", 6, "junk"]],
    ["a cut-off frame", AUDIO.subarray(0, -10), [6]],
    ["a header by chance", join(hex("fffb9000"), new Uint8Array(500), AUDIO), ["junk", 6]],
    ["an appended tag", join(AUDIO, TAGS["2.4, with a footer"]), [6, "id3v2"]],
    ["the free format", join(FREE, FREE, FREE, FREE), [4]],
  ])("may have %s", (_, bytes, expected) => {
    expect(decodeExactly(mp3, bytes).audio).toEqual(bytes);
    expect(outline(bytes)).toEqual(expected);
  });

  test("may start with VBRI", () => {
    const vbri = join(hex("fffb9000"), new Uint8Array(32), "VBRI", hex("0001 0000 004b"), u32(900), u32(2));
    const frame = join(vbri, hex("0001 0001 0002 0002 01a1"), new Uint8Array(353));
    expect(mp3.decode(frame).firstFrame.vbri).toMatchObject({ byteCount: 900, frameCount: 2, seekTable: [417] });
  });
});

test("reads APEv1 and Lyrics3 before ID3v1", () => {
  const ape = join(hex("01000000 00000000"), "TITLE\0AAPETAGEX", hex("e8030000 2f000000 01000000"), new Uint8Array(12));
  const file = join(AUDIO, ape, "LYRICSBEGINLYR00002La000021LYRICS200", "TAG".padEnd(128, " "));
  expect(decodeExactly(mp3, file)).toMatchObject({ title: "A", audio: AUDIO, lyrics3: { fields: [{ text: "La" }] } });
  const longer = mp3.edit(file, ({ lyrics3 }) => Object.assign(lyrics3.fields[0], { text: "Lala" }));
  expect(Buffer.from(longer).toString("latin1")).toContain("LYR00004Lala000023LYRICS200");
});

test("reads an APE tag that miscounts its items", () => {
  expect(decodeExactly(mp3, sample("tagged.mp3").with(-16, 9)).ape).toMatchObject({ title: "Tōne" });
});

test("reads ID3v1 that is filled up with spaces, and has a comment in place of the track", () => {
  const comment = "c".repeat(30);
  const file = join(AUDIO, "TAGTone".padEnd(97), comment, [0]);
  expect(decodeExactly(mp3, file).id3v1).toMatchObject({ title: "Tone", artist: "", comment, genre: "blues" });
  const short = mp3.edit(file, ({ id3v1 }) => Object.assign(id3v1, { comment: "c", track: 2 }));
  expect(short.subarray(-31)).toEqual(join("c".padEnd(29, "\0"), [2, 0]));
  expect(set(file, { title: `${"x".repeat(29)} y` }).subarray(-125, -95)).toEqual(join("x".repeat(29), [0]));
});

test.each([
  ["malformed", frame3("APIC", "\0no end")],
  ["empty", frame3("TIT2", "")],
  ["in no known encoding", frame3("TIT2", "\x09A")],
  ["encrypted", frame3("TIT2", "\x80\0A", 0x40)],
  ["compressed and damaged", frame3("TIT2", "abc", 0x80)],
  ["unknown", frame3("XYZ1", "A")],
])("keeps a frame that is %s as bytes", (_, frame) => {
  expect(decodeExactly(mp3, join(tag(3, 0, frame), AUDIO)).id3v2.body.frames[0].data).toEqual(frame.subarray(10));
});

test.each([
  ["text in UTF-16", join(hex("fffe"), Buffer.from("text ".repeat(99), "utf16le"))],
  ["a lone header", join(hex("fffb9000"), "text ".repeat(200))],
  ["FLAC with a tag", join(TAGS["2.2"], "fLaC", AUDIO)],
  ["AAC with a tag", join(TAGS["2.2"], ...Array(9).fill(hex("fff15080 017ffc 21100460")))],
  ["frames far into another file", join("RIFF", AUDIO)],
])("does not claim %s", (_, bytes) => {
  expect(detect(bytes, [mp3])).toBeUndefined();
});

describe("an edit", () => {
  test("makes a tag where there is none", () => {
    expect(set(AUDIO, { title: "A", cover: PNG })).toEqual(
      join(tag(3, 0, frame3("TIT2", "\0A\0"), frame3("APIC", join("\0image/png\0\x03\0", PNG))), AUDIO),
    );
  });

  test("leaves Latin-1 where it must", () => {
    const omega = (draft) => Object.assign(draft.id3v2.body.frames[0].data, { text: "Ω" });
    const edited = (bytes) => mp3.edit(join(bytes, AUDIO), omega);
    expect(edited(tag(3, 0, frame3("TIT2", "\0A")))).toEqual(
      join(tag(3, 0, frame3("TIT2", hex("01 fffe a903 0000"))), AUDIO),
    );
    expect(edited(tag(4, 0, frame4("TIT2", "\0A")))).toEqual(join(tag(4, 0, frame4("TIT2", hex("03 cea9 00"))), AUDIO));
  });

  test.each([
    ["x".repeat(40), "x".repeat(30)],
    ["Ω", ""],
  ])("warns that ID3v1 cannot hold %s", (title, short) => {
    const warnings = [];
    const edited = set(sample("lame.mp3"), { title }, { onWarning: ({ reason }) => warnings.push(reason) });
    expect(mp3.decode(edited)).toMatchObject({ title, id3v1: { title: short } });
    expect(warnings).toEqual([expect.stringMatching(/30 characters of Latin-1/)]);
  });

  test.each(["lame.mp3", "tagged.mp3"])("removes the title from every tag of %s", (name) => {
    const edited = set(sample(name), { title: "" });
    expect(mp3.decode(edited).title).toBe("");
    expect(Buffer.from(edited).toString("latin1")).not.toMatch(/T\0?(o|Å.|.M)\0?n\0?e/s);
  });

  test("removes a cover", () => {
    const edited = mp3.edit(sample("cover.mp3"), ({ id3v2: { body } }) => {
      body.frames = body.frames.filter(({ id }) => id !== "APIC");
    });
    expect(Buffer.from(edited).includes("PNG")).toBe(false);
  });

  test("keeps checksums and the footer right", () => {
    const edited = (name) => Buffer.from(set(join(TAGS[name], AUDIO), { title: "Longer" })).subarray(0, -AUDIO.length);
    const [v3, v4, footed] = ["2.3, with a checksum", "2.4, with a checksum", "2.4, with a footer"].map(edited);
    expect(v3.readUInt32BE(20)).toBe(crc32(v3.subarray(24, -20)));
    const sum = crc32(v4.subarray(22));
    expect([...v4.subarray(17, 22)]).toEqual([sum >>> 28, ...synchsafe(sum)]);
    expect(join(footed.subarray(-10))).toEqual(join("3DI", [4, 0, 0x10], synchsafe(footed.length - 20)));
  });

  test("lets a chapter go by its times once its offsets are wrong", () => {
    const file = join(tag(3, 0, frame3("CHAP", join("a\0", u32(0), u32(9), u32(38), u32(110)))), AUDIO);
    expect(framesOf(set(file, { title: "A" })).CHAP).toMatchObject({
      startOffset: 2 ** 32 - 1,
      endOffset: 2 ** 32 - 1,
    });
  });

  test.each([
    [({ id3v2 }) => id3v2.version++, /not converted/],
    [({ id3v2 }) => Object.assign(id3v2.body.frames[1].data, { encoding: "utf8" }), /latin1 or utf16/],
    [({ id3v1 }) => Object.assign(id3v1, { title: "Ω" }), /latin1/i],
    [(draft) => Object.assign(draft, { cover: hex("0102") }), /mimeType/],
    [(draft) => Object.assign(draft, { audio: hex("0102") }), /found none/],
  ])("is refused: %$", (change, reason) => {
    expect(() => mp3.edit(sample("lame.mp3"), change)).toThrow(refused(reason));
  });
});

test("a file of 8 GiB is read and retitled without its audio", async () => {
  const start = sample("lame.mp3").subarray(0, -128);
  let total = 0;
  const read = (offset, length) => {
    total += length;
    const part = new Uint8Array(length);
    part.set(start.subarray(offset, offset + length));
    return part;
  };
  const file = await mp3.open({ size: 2 ** 33, read });
  expect(await file.read("title")).toBe("Tone");
  expect((await file.edit((draft) => Object.assign(draft, { title: "A longer title" }))).size).toBeGreaterThan(2 ** 33);
  expect(total).toBeLessThan(2 ** 24);
});
