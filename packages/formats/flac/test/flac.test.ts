import { detect } from "@binfmt/core";
import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import flac from "@formats/flac";
import mp3 from "@formats/mp3";
import { describe, expect, test } from "vitest";

const sample = standardTests(flac, import.meta.url);
readmeTests(import.meta.url);

const blockOf = ({ blocks }, type) => blocks.find((block) => block.type === type)?.data;

describe("reads what metaflac lists", () => {
  const value = flac.decode(sample("blocks.flac"));
  test.each([
    ["streamInfo", { minBlockSize: 1152, sampleRate: 44100, channels: 2, bitsPerSample: 16, totalSamples: 3528 }],
    ["seekTable", { points: [{ offset: 0n }, { sampleNumber: 1152n }, { sampleNumber: 2304n }, { sampleCount: 0 }] }],
    ["vorbisComment", { comments: [{ name: "TITLE", value: "Tone" }] }],
    ["picture", { pictureType: "frontCover", mimeType: "image/png", description: "Red", width: 4, height: 3 }],
    ["application", { id: "riff" }],
    ["padding", new Uint8Array(16)],
    [
      "cueSheet",
      {
        isCompactDisc: true,
        leadIn: 88200n,
        tracks: [
          { isrc: "XXABC0100001" },
          { offset: 1764n, preEmphasis: true, indexes: [{ number: 1 }] },
          { number: 170 },
        ],
      },
    ],
  ])("in %s", (type, expected) => expect(blockOf(value, type)).toMatchObject(expected));
});

test("finds a comment in any case", () => expect(flac.decode(sample("tone.flac")).artist).toBe("A sine"));

test("reads ID3 tags around the stream, and is told apart from MP3", () => {
  const file = Buffer.concat([sample("id3.flac"), Buffer.from("TAGTone".padEnd(128, "\0"))]);
  expect(decodeExactly(flac, new Uint8Array(file))).toMatchObject({
    title: "Tone",
    frames: flac.decode(sample("tone.flac")).frames,
    id3v1: { title: "Tone" },
  });
  expect(detect(sample("id3.flac"), [mp3, flac], "wrong.mp3")).toBe(flac);
});

const withBlock = (digits) => hex(Buffer.from(sample("tone.flac").subarray(0, 42)).toString("hex") + digits);

test.each([
  ["a comment with no =", "84 00000d 00000000 01000000 01000000 41", { comments: [{ name: "A", value: "" }] }],
  ["text that is no UTF-8", "84 00000f 00000000 01000000 03000000 413de9", { comments: [{ value: "\udce9" }] }],
  ["a framing bit", "84 000009 00000000 00000000 01", { extra: hex("01") }],
  ["too few comments", "84 000008 00000000 01000000", hex("00000000 01000000")],
  ["a short picture", "86 000001 03", hex("03")],
  ["an unknown type", `e4 000002 ${ascii("hi")}`, hex(ascii("hi"))],
])("keeps a block with %s", (_, digits, expected) => {
  expect(decodeExactly(flac, withBlock(digits)).blocks[1].data).toMatchObject(expected);
});

describe("an edit", () => {
  test("moves the mark of the last block", () => {
    const edited = flac.edit(withBlock("81 000000"), ({ blocks }) => blocks.push({ type: "padding", data: hex("00") }));
    expect(edited).toEqual(withBlock("01 000000 81 000001 00"));
  });

  test("removes a title with all its bytes", () => {
    const edited = flac.edit(sample("tone.flac"), (draft) => Object.assign(draft, { title: "" }));
    expect(Buffer.from(edited).toString("latin1")).not.toMatch(/TITLE|Tone/);
  });

  test("forgets what described the old picture", () => {
    const edited = flac.edit(sample("blocks.flac"), (draft) => {
      blockOf(draft, "picture").picture = hex("ffd8ffd9");
    });
    expect(blockOf(flac.decode(edited), "picture")).toMatchObject({ mimeType: "image/jpeg", width: 0, colorDepth: 0 });
  });

  test.each([
    [({ blocks }) => blocks.reverse(), /must come first/],
    [({ blocks }) => blocks.push({ type: "vorbisComment", data: { comments: [] } }), /only one vorbisComment/],
    [({ blocks }) => blocks[0].data.sampleRate++, /not converted/],
    [({ blocks }) => blocks[1].data.points[1].offset++, /cannot be checked/],
    [(draft) => Object.assign(draft, { frames: hex("fff8") }), /own streamInfo/],
    [(draft) => blockOf(draft, "vorbisComment").comments.push({ name: "É", value: "" }), /ASCII/],
    [(draft) => Object.assign(blockOf(draft, "picture"), { description: "x".repeat(2 ** 24) }), /16777215/],
  ])("is refused: %$", (change, reason) => {
    expect(() => flac.edit(sample("blocks.flac"), change)).toThrow(refused(reason));
  });
});

test("a file of 8 GiB is retitled without its frames", async () => {
  let total = 0;
  const read = (offset, length) => {
    total += length;
    const part = new Uint8Array(length);
    part.set(sample("tone.flac").subarray(offset, offset + length));
    return part;
  };
  const file = await flac.open({ size: 2 ** 33, read });
  expect((await file.edit((draft) => Object.assign(draft, { title: "Tones" }))).size).toBe(2 ** 33 + 1);
  expect(total).toBeLessThan(2 ** 24);
});
