import { editedBothWays, hex, python, runTool, sampleReader } from "@binfmt/format-kit";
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
