import { decodeExactly, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import ogg from "@formats/ogg";
import { describe, expect, test } from "vitest";
import { CHAINED, join, sample } from "./files.ts";

standardTests(ogg, import.meta.url, { editsComputed: true });
readmeTests(import.meta.url);

const VORBIS = sample("vorbis.ogg");
const titled = (bytes, title) => ogg.edit(bytes, (draft) => Object.assign(draft, { title }));

test.each([
  ["vorbis.ogg", { vorbis: { channels: 1, sampleRate: 8000, nominalBitrate: 22400 } }],
  ["opus.opus", { opus: { channels: 1, preSkip: 312, inputSampleRate: 8000, mappingFamily: 0 } }],
  ["flac.oga", { flac: { streamInfo: { sampleRate: 8000, bitsPerSample: 16, totalSamples: 2000 } } }],
  ["speex.spx", { speex: { sampleRate: 8000, channels: 1, frameSize: 160 } }],
  ["theora.ogv", { theora: { width: 32, height: 16, frameRateNumerator: 10, frameRateDenominator: 1 } }],
])("reads what ogginfo and ffprobe report of %s", (name, header) => {
  const { pages, title } = ogg.decode(sample(name));
  expect([pages[0].header, title]).toMatchObject([header, "Tone"]);
});

test("reads comments that span pages", () => {
  const { pages } = ogg.decode(sample("spanning.ogg"));
  expect(pages[2].flags.continued).toBe(true);
  expect(pages[1].tags.comments).toContainEqual({ name: "LYRICS", value: "la ".repeat(2200) });
});

const SECOND_PAGE = 58;
test.each([
  ["junk between pages", join(VORBIS.subarray(0, SECOND_PAGE), "junk", VORBIS.subarray(SECOND_PAGE)), 3],
  ["an appended tag", join(VORBIS, "TAG".padEnd(128)), 3],
  ["a cut-off page", VORBIS.subarray(0, -5), 2],
  ["a wrong checksum", VORBIS.with(VORBIS.length - 1, ~VORBIS.at(-1)), 3],
  ["chained streams", CHAINED, 6],
])("keeps %s, also through an edit", (_, bytes, count) => {
  expect(decodeExactly(ogg, bytes).pages).toHaveLength(count);
  expect(titled(titled(bytes, "x".repeat(700)), "Tone")).toEqual(bytes);
});

describe("an edit", () => {
  test("ends a packet that fills its page with an empty segment", () => {
    const size = ogg.decode(sample("opus.opus")).pages[1].data.length;
    const { pages } = ogg.decode(titled(sample("opus.opus"), "x".repeat(255 * 255 - size + "Tone".length)));
    expect(pages.slice(1, 3)).toMatchObject([
      { granulePosition: -1n, lacing: new Uint8Array(255).fill(255) },
      { granulePosition: 0n, flags: { continued: true }, lacing: Uint8Array.of(0) },
    ]);
  });

  test("renumbers only its own stream, although the next has the same serial number", () => {
    const edited = titled(join(VORBIS, VORBIS), "x".repeat(70_000));
    expect(ogg.decode(edited).pages.map((page) => page.sequenceNumber)).toEqual([0, 1, 2, 3, 4, 0, 1, 2]);
    expect(edited.subarray(-VORBIS.length)).toEqual(VORBIS);
  });

  test("removes a comment with all its bytes, and the pages that it needed", () => {
    const edited = ogg.edit(sample("spanning.ogg"), ({ pages: [, { tags }] }) => {
      tags.comments = tags.comments.filter(({ name }) => name !== "LYRICS");
    });
    expect(edited).toEqual(VORBIS);
  });

  test("takes a stream out of a chain", () => {
    expect(ogg.edit(CHAINED, ({ pages }) => pages.splice(0, 3))).toEqual(VORBIS);
  });

  test("is refused where a Skeleton stream holds offsets", () => {
    const data = join("fishead\0", [4, 0, 0, 0], new Uint8Array(68));
    const flags = { first: true };
    const pages = [{ flags, granulePosition: 0, serialNumber: 9, sequenceNumber: 0, lacing: [data.length], data }];
    expect(() => titled(join(ogg.encode({ pages }), VORBIS), "Longer")).toThrow(refused(/Skeleton/));
  });

  test("is refused where the comments are cut off", () => {
    expect(() => titled(sample("spanning.ogg").subarray(0, 4500), "A")).toThrow(refused(/no stream .* has comments/));
  });

  test.each([
    [({ pages }) => pages.splice(1, 1), /all its pages/],
    [({ pages }) => pages.shift(), /lack its first page/],
    [({ pages }) => pages.reverse(), /keep their order/],
    [({ pages }) => pages[2].granulePosition++, /follow from its packets/],
    [({ pages }) => pages[2].crc++, /follows the page/],
    [({ pages }) => delete pages[1].tags.extra, /must start with 01/],
  ])("is refused: %$", (change, reason) => {
    expect(() => ogg.edit(VORBIS, change)).toThrow(refused(reason));
  });
});
