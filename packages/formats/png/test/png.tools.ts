import { deflateSync } from "node:zlib";
import { editedBothWays, hex, python, runTool, sampleReader } from "@binfmt/format-kit";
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
