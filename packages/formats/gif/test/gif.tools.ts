import { editedBothWays, hex, python, runTool, sampleReader } from "@binfmt/format-kit";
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
