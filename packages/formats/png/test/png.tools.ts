import { deflateSync } from "node:zlib";
import {
  commandJudge,
  editedBothWays,
  hex,
  python,
  pythonJudge,
  runTool,
  sampleReader,
  sweepTest,
} from "@binfmt/format-kit";
import png from "@formats/png";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("Pillow and pngcheck accept a PNG made from a plain object", () => {
  const bytes = png.encode({
    chunks: [
      { type: "IHDR", data: { width: 1, height: 1, colorType: "rgb" } },
      {
        type: "sPLT",
        data: { name: "a", sampleDepth: 8, entries: [{ red: 1, green: 2, blue: 3, alpha: 4, frequency: 5 }] },
      },
      { type: "oFFs", data: { x: -10, y: 20, unit: "micrometer" } },
      { type: "sCAL", data: { unit: "meter", pixelWidth: "1.5", pixelHeight: "2" } },
      { type: "IDAT", data: deflateSync(hex("00 ff0000")) },
      { type: "IEND" },
    ],
  });
  expect(python("from PIL import Image; print(list(Image.open(file).getdata()))", bytes)).toBe("[(255, 0, 0)]");
  // pngcheck prints the offset -10 as an unsigned number.
  expect(runTool(["pngcheck", "-v"], bytes)).toMatch(/4294967286x20 micrometers.*1\.5 x 2 meters.*No errors/s);
});

test("Pillow and pngcheck see changed plain, compressed and Unicode text", () => {
  const results = editedBothWays(png, sample("text.png"), (draft) => {
    for (const { data } of draft.chunks) if (data?.keyword) data.text = `New ${data.keyword}`;
  });
  for (const bytes of results) {
    const texts = python("from PIL import Image; print(*Image.open(file).text.values(), sep=';')", bytes);
    expect(texts).toBe("New Title;New Description;New Comment");
    expect(runTool(["pngcheck"], bytes)).toMatch(/^OK/);
  }
});

const FRAMES = `from PIL import Image, ImageSequence
print(*(frame.convert("RGB").getpixel((0, 0))[0] for frame in ImageSequence.Iterator(Image.open(file))))`;

/** Four frames, whose red is 10, 20, 30 and 40, from Pillow. Noise makes it split their pixels into several chunks. */
function animation(options) {
  const script = `import io, random; from PIL import Image, ImageFile
ImageFile.MAXBLOCK = 64
frames = [Image.frombytes("RGB", (8, 8), bytes([red]) + random.Random(red).randbytes(191)) for red in (10, 20, 30, 40)]
out = io.BytesIO(); frames[0].save(out, "PNG", save_all=True, append_images=frames[1:], ${options}); print(out.getvalue().hex())`;
  return hex(python(script, hex("")));
}

test.each(["", "default_image=True", "disposal=1, loop=2"])(
  "Pillow and pngcheck follow moved frames (%s)",
  (options) => {
    const bytes = animation(options);
    const rearranged = (order) => {
      const result = png.edit(bytes, ({ chunks }) => {
        const starts = [...chunks.keys()].filter((index) => /fcTL|IEND/.test(chunks[index].type)).slice(-4);
        const frames = order.flatMap((frame) => structuredClone(chunks.slice(starts[frame], starts[frame + 1])));
        chunks.splice(starts[0], starts[3] - starts[0], ...frames);
      });
      expect(runTool(["pngcheck"], result)).toMatch(/^OK/);
      return python(FRAMES, result);
    };
    expect(
      [
        [0, 2],
        [2, 1, 0],
        [0, 1, 2, 0],
      ].map(rearranged),
    ).toEqual(["10 20 40", "10 40 30 20", "10 20 30 40 20"]);
  },
);

sweepTest(png, import.meta.url, {
  judge: [
    commandJudge(["pngcheck", "-q"], /\S/),
    pythonJudge(`
from PIL import Image, ImageSequence
def complaints(file):
    for frame in ImageSequence.Iterator(Image.open(file)): frame.load()`),
  ],
  excuses: [
    {
      path: ["chunks[].data", "chunks[].data.compressed"],
      where: ([, , chunk]) => /IDAT|fdAT/.test(chunk.type),
      kinds: ["longer", "shorter", "other"],
      reason: "the bytes given are no zlib stream of pixels",
    },
    { path: "trailing", reason: "pngcheck wants nothing after IEND" },
  ],
});
