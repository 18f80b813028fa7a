import { readFileSync } from "node:fs";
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

test.each(["rgb24.bmp", "core.bmp", "v5-profile.bmp"])("the height and image size follow a new row in %s", (name) => {
  const { height } = bmp.decode(sample(name)).header;
  const bytes = bmp.edit(sample(name), ({ rows }) => rows.push(rows.at(-1).slice()));
  const before = pixels(sample(name));
  expect(pixels(bytes)).toBe(before.slice(0, before.length / height) + before);
  const stated = (file) => Number(runTool(["exiftool", "-s3", "-ImageLength"], file));
  expect(stated(bytes) * height).toBe(stated(sample(name)) * (height + 1));
});

sweepTest(bmp, import.meta.url, {
  judge: [
    pythonJudge(readFileSync(new URL("judge.py", import.meta.url), "utf8")),
    commandJudge(["bmptopnm", "-quiet"]),
  ],
  excuses: [
    { path: "header.masks.*", complaint: /bitfields layout/, reason: "Pillow knows only the usual masks" },
    { path: "compressed", complaint: /bmptopnm/, reason: "the bytes given are no valid run-length codes" },
  ],
});
