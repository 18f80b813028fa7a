import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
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

test("says what it expected of another file", () => {
  expect(() => wav.decode(hex(chunk("RIFF", ascii("WEBP"))))).toThrow(/expected a WAV file/);
  expect(() => wav.decode(hex(chunk("OggS", "00000000")))).toThrow(/expected a WAV file/);
});

describe("an edit", () => {
  const grow = ({ chunks }) => Object.assign(chunks[1], { data: hex("01020304") });
  const add = ({ chunks }) => chunks.push({ id: "JUNK", data: hex("0000") });
  const ODDITIES = [
    ["too small a RIFF size", riff(FORMAT + chunk("data", "8081"), 30)],
    ["sizes left at 0", riff(FORMAT + chunk("data", "8081", 0), 0)],
    ["sizes left at ffffffff", riff(FORMAT + chunk("data", "8081", -1), -1)],
    ["sizes beyond a cut", riff(FORMAT + chunk("data", "8081", 4), 40)],
  ];

  test.each(ODDITIES)("that changes the size puts right %s", (_, bytes) => {
    expect(wav.edit(bytes, grow)).toEqual(riff(FORMAT + chunk("data", "01020304")));
    expect(wav.edit(bytes, add)).toEqual(riff(FORMAT + chunk("data", "8081") + NEXT));
  });

  test.each(ODDITIES)("that moves nothing keeps %s", (_, bytes) => {
    expect(wav.edit(bytes, ({ chunks }) => chunks[0].data.sampleRate++)).toEqual(bytes.with(24, 0x41).with(28, 0x41));
  });

  test("pads a chunk once it must", () => {
    expect(wav.edit(riff(FORMAT + ODD), add)).toEqual(riff(`${FORMAT} ${ODD} 00 ${NEXT}`));
    expect(wav.edit(riff(`${FORMAT} ${ODD} 80`), grow)).toEqual(riff(FORMAT + chunk("data", "01020304")));
  });

  test("pads a tag that another follows", () => {
    const list = (tags) => chunk("LIST", ascii("INFO") + tags);
    const bytes = riff(`${FORMAT} ${list(chunk("INAM", "414200"))} 00`);
    const tagged = wav.edit(bytes, ({ chunks }) => chunks[1].data.chunks.push({ id: "IART", data: { text: "C" } }));
    expect(tagged).toEqual(riff(FORMAT + list(`${chunk("INAM", "414200")} 00 ${chunk("IART", "4300")}`)));
  });

  test("leaves an appended tag outside the RIFF size", () => {
    const tagged = (samples) => hex(chunk("RIFF", ascii("WAVE") + FORMAT + chunk("data", samples)) + ID3V1);
    expect(wav.edit(tagged("8081"), grow)).toEqual(tagged("01020304"));
  });

  test.each([
    ["rifx.wav", 50, 50],
    ["extensible.wav", 90, 10],
    ["adpcm.wav", 512, 1010],
    ["rf64.wav", 10, 5],
  ])("counts the samples of %s", (name, size, frames) => {
    const resize = ({ chunks }) => Object.assign(chunks.at(-1), { data: new Uint8Array(size) });
    const { ds64, chunks } = wav.decode(wav.edit(sample(name), resize));
    expect(Number((ds64 ?? chunks[1].data).frameCount)).toBe(frames);
  });

  test("of the channels changes the rates and the count", () => {
    const { chunks } = wav.decode(wav.edit(sample("rifx.wav"), ({ chunks }) => chunks[0].data.channels++));
    expect(chunks).toMatchObject([{ data: { blockAlign: 2, byteRate: 16000 } }, { data: { frameCount: 50 } }, {}]);
  });

  test.each([
    ["tone.wav", ({ chunks }) => chunks.reverse(), /must come before 'data'/],
    ["tone.wav", ({ chunks }) => chunks[0].data.byteRate++, /change those instead/],
    ["tone.wav", (draft) => Object.assign(draft, { container: "rifx" }), /byte order/],
    ["adpcm.wav", ({ chunks }) => chunks[0].data.channels++, /compressed samples/],
    ["tagged.wav", ({ chunks }) => chunks[0].data.channels++, /PEAK/],
  ])("of %s is refused: %$", (name, change, reason) => {
    expect(() => wav.edit(sample(name), change)).toThrow(refused(reason));
  });

  test.each(["streamed.wav", "rf64.wav"])("of the sample rate of %s can be made in place", async (name) => {
    const file = await wav.open(new Blob([sample(name)]), { maxBytes: 16 });
    const patches = await file.patches({ "chunks[0].data.sampleRate": 16000 });
    expect(patches.map(({ data }) => data)).toEqual([hex(u32(16000)), hex(u32(32000))]);
  });
});
