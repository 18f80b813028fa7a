import { ascii, decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import wav from "@formats/wav";
import { describe, expect, test } from "vitest";

const sample = standardTests(wav, import.meta.url);
readmeTests(import.meta.url);

const dataOf = (name, id) => wav.decode(sample(name)).chunks.find((chunk) => chunk.id === id)?.data;

describe("reads what sndfile-info reports", () => {
  test("PCM", () => {
    expect(dataOf("tone.wav", "fmt ")).toEqual({
      encoding: "pcm",
      channels: 1,
      sampleRate: 8000,
      byteRate: 16000,
      blockAlign: 2,
      bitsPerSample: 16,
    });
    expect(dataOf("tone.wav", "data")).toHaveLength(800);
  });

  test("the extensible format, with data of odd size", () => {
    expect(dataOf("extensible.wav", "fmt ")).toMatchObject({
      channels: 3,
      extension: { extensible: { validBits: 24, encoding: "pcm" } },
    });
    expect(dataOf("extensible.wav", "data")).toHaveLength(909);
  });

  test("RIFX", () => {
    expect(wav.decode(sample("rifx.wav"))).toMatchObject({
      container: "rifx",
      size: 152,
      chunks: [{ data: { encoding: "muLaw", sampleRate: 8000 } }, { data: { frameCount: 101 } }, { size: 101 }],
    });
  });

  test("RF64", () => {
    expect(wav.decode(sample("rf64.wav")).ds64).toMatchObject({ riffSize: 896n, dataSize: 800n, frameCount: 400n });
    expect(dataOf("rf64.wav", "fmt ").extension.extensible.speakers).toMatchObject({ frontCenter: true });
    expect(dataOf("rf64.wav", "data")).toHaveLength(800);
  });

  test("the sizes that SoX leaves when it writes to a pipe", () => {
    expect(wav.decode(sample("streamed.wav"))).toMatchObject({
      declaredSize: 2147479588,
      chunks: [{ id: "fmt " }, { declaredSize: 2147479552, data: { length: 800 } }],
    });
  });

  test("tags, peaks and the broadcast extension", () => {
    expect(dataOf("tagged.wav", "LIST").chunks).toMatchObject([
      { id: "INAM", data: { text: "Tone" } },
      { id: "IART", data: { text: "A sine" } },
    ]);
    expect(dataOf("tagged.wav", "PEAK").peaks).toEqual([{ value: 1, position: 50 }]);
    expect(dataOf("tagged.wav", "bext")).toMatchObject({ description: "440 Hz", originator: "binfmt" });
  });
});

const u32 = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer).toString("hex");
const chunk = (id, digits, size = hex(digits).length) => ascii(id) + u32(size) + digits;
const riff = (chunks, size?) => hex(chunk("RIFF", ascii("WAVE") + chunks, size));
const FORMAT = chunk("fmt ", "0100 0100 401f0000 401f0000 0100 0800");

test.each([
  ["cue ", `${u32(1, 7, 0)} ${ascii("data")} ${u32(0, 0, 99)}`, { points: [{ id: 7, sampleOffset: 99 }] }],
  ["plst", u32(1, 7, 100, 2), { segments: [{ cueId: 7, frameCount: 100, playCount: 2 }] }],
  ["smpl", u32(0, 0, 125000, 69, 0, 0, 0, 1, 0, 0, 1, 10, 20, 0, 0), { loops: [{ type: "alternating", end: 20 }] }],
  ["inst", "45 f6 00 00 7f 01 7f 00", { unityNote: 69, fineTune: -10, highNote: 127 }],
  ["iXML", ascii("<a/>"), { text: "<a/>" }],
  ["LIST", ascii("adtl") + chunk("labl", `${u32(7)} 4100`), { chunks: [{ data: { cueId: 7, text: "A" } }] }],
  ["LIST", ascii("adtl") + chunk("ltxt", u32(7, 50, 0, 0, 0)), { chunks: [{ data: { frameCount: 50 } }] }],
  ["cue ", u32(5), hex(u32(5))],
  ["fact", "0102", hex("0102")],
])("reads %s %s", (id, digits, expected) => {
  expect(decodeExactly(wav, riff(chunk(id, digits))).chunks[0].data).toMatchObject(expected);
});

const ODD = chunk("data", "80");
const NEXT = chunk("JUNK", "0000");
const ID3V1 = ascii("TAGtitle".padEnd(128, "\0"));

test.each([
  ["a padded odd chunk", riff(`${ODD} 00 ${NEXT}`), { chunks: [{ size: 1 }, { id: "JUNK" }] }],
  ["padding that is not zero", riff(`${ODD} 80 ${NEXT}`), { chunks: [{ padding: 0x80 }, { id: "JUNK" }] }],
  ["padding that is a letter", riff(`${ODD} 41 ${NEXT}`), { chunks: [{ padding: 0x41 }, { id: "JUNK" }] }],
  ["no padding between chunks", riff(ODD + NEXT), { chunks: [{ unpadded: true }, { id: "JUNK" }] }],
  ["no padding at the end", riff(ODD), { chunks: [{ unpadded: true }] }],
  ["sizes left at 0", riff(chunk("data", "8081", 0), 0), { declaredSize: 0, chunks: [{ data: hex("8081") }] }],
  ["sizes left at ffffffff", riff(chunk("data", "8081", -1), -1), { chunks: [{ data: hex("8081") }] }],
  ["no samples before another chunk", riff(chunk("data", "") + NEXT), { chunks: [{ size: 0 }, { id: "JUNK" }] }],
  ["a file cut inside a chunk's header", riff(`${FORMAT} 6461`, 99), { trailing: hex("6461") }],
  ["an appended ID3 tag", riff(FORMAT + ID3V1, 28), { chunks: [{ id: "fmt " }], trailing: hex(ID3V1) }],
])("accepts %s", (_, bytes, expected) => {
  expect(decodeExactly(wav, bytes)).toMatchObject(expected);
});

describe("writing", () => {
  test("needs no sizes, rates or padding", () => {
    const chunks = [
      { id: "fmt ", data: { channels: 1, sampleRate: 8000, bitsPerSample: 8 } },
      { id: "data", data: hex("80") },
    ];
    expect(wav.encode({ chunks })).toEqual(riff(`${FORMAT} ${ODD} 00`));
  });

  test("repairs a streamed file once its declared sizes are deleted", () => {
    const value = wav.decode(sample("streamed.wav"));
    delete value.declaredSize;
    delete value.chunks[1].declaredSize;
    expect(wav.encode(value)).toEqual(sample("tone.wav"));
  });

  test("keeps the sizes of RF64 right", () => {
    const shorter = wav.edit(sample("rf64.wav"), (draft) => {
      draft.chunks[1].data = new Uint8Array(10);
    });
    expect(wav.decode(shorter).ds64).toMatchObject({ riffSize: 106n, dataSize: 10n });
  });
});
