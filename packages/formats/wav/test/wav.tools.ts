import { commandJudge, editedBothWays, hex, python, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import wav from "@formats/wav";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("Python and SoX accept a WAV made from a plain object", () => {
  const bytes = wav.encode({
    chunks: [
      { id: "fmt ", data: { channels: 1, sampleRate: 8000, bitsPerSample: 8 } },
      { id: "data", data: hex("80 c0 40") },
    ],
  });
  const script = "import wave; sound = wave.open(file); print(sound.getframerate(), sound.readframes(9).hex())";
  expect(python(script, bytes)).toBe("8000 80c040");
  expect(runTool(["soxi", "-s"], bytes)).toBe("3");
});

test.each(["tone.wav", "rifx.wav", "rf64.wav", "tagged.wav"])(
  "libsndfile sees a new tag and fewer samples in %s",
  (name) => {
    const results = editedBothWays(wav, sample(name), (draft) => {
      const samples = draft.chunks.find((chunk) => chunk.id === "data");
      samples.data = samples.data.subarray(0, 50 * draft.chunks[0].data.blockAlign);
      for (const counted of [draft.ds64, draft.chunks.find((chunk) => chunk.id === "fact")?.data]) {
        if (counted) counted.frameCount = 50;
      }
      draft.chunks.splice(1, 0, {
        id: "LIST",
        data: { type: "INFO", chunks: [{ id: "ICMT", data: { text: "Edited" } }] },
      });
    });
    for (const bytes of results) {
      const report = runTool(["sndfile-info"], bytes);
      expect(report).toMatch(/ICMT : Edited.*Frames +: 50\n/s);
      expect(report).not.toMatch(/should be|\*\*\*/);
    }
  },
);

const piped = (options) =>
  hex(runTool(["sh", "-c", `sox -V1 -n -r 8000 ${options} -t wav - synth 0.01 sine 440 | od -An -v -tx1`], hex("")));
const withSize = (bytes, at, size) => {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(size, at);
  return copy;
};

test.each([
  ["SoX's streaming sizes", () => sample("streamed.wav")],
  ["the same in stereo", () => piped("-c 2 -b 16")],
  ["too small a RIFF size", () => withSize(sample("tone.wav"), 4, 835)],
  ["sizes left at 0", () => withSize(withSize(sample("tone.wav"), 4, 0), 40, 0)],
  ["a cut", () => sample("tone.wav").subarray(0, 444)],
  ["no padding", () => withSize(withSize(piped("-c 1 -b 8").subarray(0, 47), 4, 39), 40, 3)],
])("Python, SoX and libsndfile follow growth and a new tag in a file with %s", (_, make) => {
  const bytes = wav.edit(make(), ({ chunks }) => {
    chunks[1].data = new Uint8Array(1002 * chunks[0].data.blockAlign);
    chunks.push({ id: "LIST", data: { type: "INFO", chunks: [{ id: "INAM", data: { text: "Grown" } }] } });
  });
  const script =
    "import wave; w = wave.open(file); print(len(w.readframes(9999)) // w.getsampwidth() // w.getnchannels())";
  expect([python(script, bytes), runTool(["soxi", "-s"], bytes)]).toEqual(["1002", "1002"]);
  const report = runTool(["sndfile-info"], bytes);
  expect(report).toContain("INAM : Grown");
  expect(report).not.toMatch(/should be|\*\*\*/);
});

sweepTest(wav, import.meta.url, {
  // libsndfile also gives advice, such as to avoid odd sizes, that the specification does not ask for.
  judge: [
    commandJudge(["sndfile-info"], /\(should be|error|unknown|should have 'fmt|does not match|existing/i),
    commandJudge(["soxi", "-V2"]),
  ],
  excuses: [
    { path: "*declaredSize", kinds: ["number"], reason: "it states a wrong size by definition" },
    {
      path: ["*.codecData", "*.guidTail", "ds64.extra"],
      reason: "the bytes given mean nothing to the encoding or the container",
    },
    {
      path: "*.byteRate",
      kinds: ["number"],
      where: ([, , , format]) => format.encoding === "imaAdpcm",
      reason: "the rate of compressed samples is written as given",
    },
    {
      path: "*.validBits",
      complaint: /not supported yet|soxi ended/,
      reason: "SoX lacks padded samples, which are valid",
    },
    {
      path: "container",
      complaint: /Not able to open|RIFF header not found|soxi ended/,
      where: ([root]) => root.container === "rf64",
      reason: "neither tool knows BW64",
    },
    { path: "*.version", reason: "no such version of PEAK exists" },
  ],
});
