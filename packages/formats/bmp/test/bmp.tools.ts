import { editedBothWays, hex, python, runTool, sampleReader } from "@binfmt/format-kit";
import bmp from "@formats/bmp";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const pixels = (bytes) =>
  python("from PIL import Image; print(Image.open(file).convert('RGB').tobytes().hex())", bytes);

test.each([
  ["truecolour", { header: { width: 1, height: 1, bitsPerPixel: 24 }, rows: [hex("0000ff 00")] }],
  [
    "indexed",
    {
      header: { width: 1, height: 1, bitsPerPixel: 8 },
      palette: [0, 9, 255].map((red) => ({ red, green: 0, blue: 0 })),
      rows: [hex("02 000000")],
    },
  ],
])("Pillow and Netpbm accept a %s BMP made from a plain object", (_, value) => {
  expect(pixels(bmp.encode(value))).toBe("ff0000");
  expect(runTool(["bmptopnm", "-quiet", "-plain"], bmp.encode(value))).toMatch(/^P3\s+1 1\s+255\s+255 0 0$/);
});

test.each(["rgb24.bmp", "core.bmp", "v5-profile.bmp"])("Pillow sees only the lowest rows of %s", (name) => {
  const { header } = bmp.decode(sample(name));
  const results = editedBothWays(bmp, sample(name), (draft) => {
    draft.rows.length = 2;
    draft.header.height = 2;
  });
  for (const bytes of results) {
    expect(pixels(bytes)).toBe(pixels(sample(name)).slice(-2 * 6 * header.width));
    expect(runTool(["file"], bytes)).toContain(`cbSize ${bytes.length},`);
  }
});

test("ExifTool finds a profile that has moved", () => {
  const results = editedBothWays(bmp, sample("v5-profile.bmp"), (draft) => {
    draft.gap = new Uint8Array(10);
  });
  for (const bytes of results) expect(runTool(["exiftool", "-b", "-ProfileDescription"], bytes)).toBe("sRGB built-in");
});
