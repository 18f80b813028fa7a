import { commandJudge, python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import ico from "@formats/ico";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

const listing = (bytes) =>
  runTool(["icotool", "-l"], bytes)
    .replace(/ --index=\d+/g, "")
    .split("\n");
const pictures = (bytes) =>
  python(
    `from PIL import Image; import zlib
icon = Image.open(file).ico
for size in sorted(icon.sizes()): print(size, zlib.crc32(icon.getimage(size).convert("RGBA").tobytes()))`,
    bytes,
  ).split("\n");

test("icotool and Pillow see an image removed", () => {
  const bytes = ico.edit(sample("app.ico"), ({ images }) => images.shift());
  expect(listing(bytes)).toEqual(listing(sample("app.ico")).slice(1));
  expect(pictures(bytes)).toEqual(pictures(sample("app.ico")).toSpliced(1, 1));
});

test("icotool and Pillow see a PNG file added", () => {
  const { data } = ico.decode(sample("app.ico")).images[2];
  const bytes = ico.edit(sample("favicon.ico"), ({ images }) => images.unshift({ data }));
  expect(listing(bytes)).toEqual([listing(sample("app.ico"))[2], ...listing(sample("favicon.ico"))]);
  expect(pictures(bytes)).toEqual([...pictures(sample("favicon.ico")), pictures(sample("app.ico"))[2]]);
});

test("icotool sees an icon become a cursor", () => {
  const bytes = ico.edit(sample("app.ico"), (draft) => {
    draft.type = "cursor";
    draft.images[0].hotspotX = 7;
  });
  expect(listing(bytes)[0]).toMatch(/^--cursor .*--hotspot-x=7 --hotspot-y=0/);
});

sweepTest(ico, import.meta.url, {
  judge: [
    commandJudge(["icotool", "-l"]),
    pythonJudge(`
from PIL import Image
def complaints(file):
    image = Image.open(file)
    image.load()
    for index in range(len(image.ico.entry) if image.format == "ICO" else 0): image.ico.frame(index).load()`),
  ],
  excuses: [
    { path: "images[].data", kinds: ["other"], reason: "the bytes given are a damaged PNG file" },
    {
      path: "type",
      complaint: /Truncated File Read/,
      where: ([root]) => root.images[0].data instanceof Uint8Array,
      reason: "Pillow lacks cursors with PNG images, which are valid",
    },
  ],
});
