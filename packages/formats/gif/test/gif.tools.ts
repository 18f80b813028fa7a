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
import gif from "@formats/gif";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);

test("Pillow and giflib accept a GIF made from a plain object", () => {
  const bytes = gif.encode({
    width: 1,
    height: 1,
    colorTable: [255, 0].map((red) => ({ red, green: 0, blue: 0 })),
    blocks: [{ image: { width: 1, height: 1, minimumCodeSize: 2, subBlocks: [hex("4401")] } }],
  });
  const script = "from PIL import Image; print(list(Image.open(file).convert('RGB').getdata()))";
  expect(python(script, bytes)).toBe("[(255, 0, 0)]");
  expect(runTool(["giftext"], bytes)).toContain("GIF file terminated normally");
});

test("gifsicle sees a longer comment and a larger colour table", () => {
  const results = editedBothWays(gif, sample("animated.gif"), (draft) => {
    draft.blocks.find((block) => block.comment).comment = ["Sunrise over the hills"];
    draft.colorTable.push(...draft.colorTable);
  });
  for (const bytes of results) {
    expect(runTool(["gifsicle", "--info"], bytes)).toMatch(/3 images.*global color table \[16\].*over the hills/s);
  }
});

test.each(["still.gif", "interlaced.gif", "animated.gif"])(
  "Pillow sees a comment added to %s, and version 89a",
  (name) => {
    const bytes = gif.edit(sample(name), (draft) => {
      draft.blocks = [{ comment: ["New"] }, ...draft.blocks.filter((block) => !block.comment)];
    });
    const script = "from PIL import Image; info = Image.open(file).info; print(info['version'], info['comment'])";
    expect(python(script, bytes)).toBe("b'GIF89a' b'New'");
  },
);

sweepTest(gif, import.meta.url, {
  judge: [
    commandJudge(["gifsicle", "--output=-", "--optimize"]),
    pythonJudge(`
from PIL import Image, ImageSequence
def complaints(file):
    for frame in ImageSequence.Iterator(Image.open(file)): frame.load()`),
  ],
  excuses: [
    { path: "*.image.subBlocks[]", reason: "the bytes given are no LZW stream of the pixels" },
    { path: "trailing", reason: "gifsicle remarks on anything after the trailer" },
    {
      path: "blocks[].subBlocks[]",
      kinds: ["remove"],
      complaint: /cannot identify/,
      reason: "Pillow misreads an empty extension, which is valid",
    },
  ],
});
