import { commandJudge, python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import webp from "@formats/webp";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

const framesOf = (bytes) =>
  python(
    `from PIL import Image, ImageSequence
for frame in ImageSequence.Iterator(Image.open(file)): print(frame.size, frame.convert("RGBA").tobytes().hex())`,
    bytes,
  ).split("\n");

function diagnosis(bytes) {
  const report = runTool(["webpinfo", "-diag"], bytes);
  expect(report).toContain("No error detected");
  return report;
}

test("removing Exif clears its flag, and leaves the pixels and the other metadata", () => {
  const bytes = webp.edit(sample("tagged.webp"), (draft) => {
    draft.chunks = draft.chunks.filter(({ id }) => id !== "EXIF");
  });
  expect(diagnosis(bytes)).toMatch(/ICCP: 1\s+Alpha: 1\s+EXIF: 0\s+XMP: 1/);
  expect(runTool(["exiftool", "-T", "-Artist", "-GPSLatitude", "-Title"], bytes)).toBe("-\t-\tTower");
  expect(framesOf(bytes)).toEqual(framesOf(sample("tagged.webp")));
});

test.each(["lossy.webp", "lossless.webp", "animated.webp"])("ExifTool reads metadata that %s was given", (name) => {
  const { exif, xmp } = webp.decode(sample("tagged.webp"));
  const bytes = webp.edit(sample(name), (draft) => Object.assign(draft, { exif, xmp }));
  expect(diagnosis(bytes)).toMatch(/EXIF: 1\s+XMP: 1/);
  expect(runTool(["exiftool", "-T", "-Artist", "-Title"], bytes)).toBe("Ada\tTower");
  expect(framesOf(bytes)).toEqual(framesOf(sample(name)));
});

test("the canvas and the alpha flag follow a new image", () => {
  const [small] = webp.decode(sample("animated.webp")).chunks[3].data.chunks;
  const bytes = webp.edit(sample("tagged.webp"), ({ chunks }) => chunks.splice(2, 2, small));
  expect(diagnosis(bytes)).toMatch(/Alpha: 0\s+EXIF: 1.*Canvas size 6 x 4/s);
  expect(framesOf(bytes)).toEqual(framesOf(webp.encode({ chunks: [small] })));
});

test("a new frame takes the size of its image", () => {
  const { chunks: image } = webp.decode(sample("lossy.webp"));
  const bytes = webp.edit(sample("animated.webp"), ({ chunks }) => {
    chunks.push({ id: "ANMF", data: { duration: 50, chunks: image } });
  });
  diagnosis(bytes);
  expect(framesOf(bytes)).toEqual([...framesOf(sample("animated.webp")), ...framesOf(sample("lossy.webp"))]);
});

sweepTest(webp, import.meta.url, {
  judge: [
    commandJudge(["webpinfo", "-diag", "-bitstream_info"], /^(Error|Warning)/),
    pythonJudge(`
from PIL import Image, ImageSequence
def complaints(file):
    for frame in ImageSequence.Iterator(Image.open(file)): frame.load()`),
  ],
  excuses: [
    { path: "*.data.data", complaint: /failed to read next frame/, reason: "the bytes given are no compressed pixels" },
    { path: "trailing", complaint: /RIFF size is smaller/, reason: "it lies outside the stated size by definition" },
    { path: "*.id", complaint: /Unknown chunk/, reason: "unknown chunks are allowed" },
  ],
});
