import { decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import gif from "@formats/gif";
import { describe, expect, test } from "vitest";

const sample = standardTests(gif, import.meta.url);
readmeTests(import.meta.url);

describe("reads what `gifsicle --info` and `gifbuild -d` report", () => {
  test("a still image", () => {
    const { version, width, height, colorTable, blocks } = gif.decode(sample("still.gif"));
    expect([version, width, height, colorTable?.length]).toEqual(["87a", 48, 32, 16]);
    expect(colorTable?.[0]).toEqual({ red: 0xff, green: 0xd2, blue: 0x3c });
    expect(blocks).toMatchObject([{ type: "image", image: { width: 48, height: 32, minimumCodeSize: 8 } }]);
  });

  test("an animation", () => {
    const { blocks } = gif.decode(sample("animated.gif"));
    expect(blocks.find((block) => block.application)?.application?.loop).toEqual({ count: 5 });
    expect(blocks.flatMap((block) => block.comment ?? [])).toEqual(["Sunrise"]);
    expect(blocks.flatMap((block) => block.graphicControl ?? [])).toMatchObject(
      [10, 20, 30].map((delay) => ({ delay, disposal: "background" })),
    );
    const images = blocks.flatMap((block) => block.image ?? []);
    expect(images.map((image) => image.colorTable?.length)).toEqual([undefined, 16, 8]);
  });

  test("interlacing and transparency", () => {
    expect(gif.decode(sample("interlaced.gif")).blocks).toMatchObject([
      { graphicControl: { hasTransparency: true, transparentIndex: 1 } },
      { image: { interlaced: true } },
    ]);
  });

  test("plain text and an unknown extension", () => {
    expect(gif.decode(sample("plain-text.gif")).blocks).toMatchObject([
      { plainText: { width: 16, height: 8, cellWidth: 8, foregroundIndex: 1, text: ["Hi"] } },
      { label: 0x99, subBlocks: [new TextEncoder().encode("private")] },
      { image: { left: 3, top: 1, width: 4, height: 2 } },
    ]);
  });
});

const SCREEN = "474946383961 0100 0100 f0 00 00 ff0000 000000";
const IMAGE = "2c 0000 0000 0100 0100 00 02 02 4401";

describe("quirks", () => {
  test.each([
    ["no trailer", `${IMAGE} 00`, { trailer: hex("") }],
    ["no terminator after the last image", IMAGE, { blocks: [{ image: { terminator: hex("") } }] }],
    ["bytes after the trailer", `${IMAGE} 00 3b 0102`, { trailing: hex("0102") }],
    ["a stray byte between blocks", `${IMAGE} 00 00 3b`, { blocks: [{ type: "image" }, { type: 0 }] }],
    ["a short graphic control", "21f9 02 0102 00 3b", { blocks: [{ subBlocks: [hex("0102")] }] }],
    ["a comment that is not UTF-8", "21fe 01 e9 00 3b", { blocks: [{ comment: ["\udce9"] }] }],
  ])("%s", (_, blocks, expected) => {
    expect(decodeExactly(gif, hex(SCREEN + blocks))).toMatchObject(expected);
  });

  test("a file cut inside its pixels is an error that names the place", () => {
    expect(() => gif.decode(hex(SCREEN + IMAGE).subarray(0, -1))).toThrow(
      expect.objectContaining({ code: "truncated", path: "blocks[0].image.subBlocks[0]" }),
    );
  });
});

test("writes a plain object with no sizes, flags or labels", () => {
  const bytes = gif.encode({
    width: 1,
    height: 1,
    colorTable: [
      { red: 255, green: 0, blue: 0 },
      { red: 0, green: 0, blue: 0 },
    ],
    blocks: [{ comment: ["hi"] }, { image: { width: 1, height: 1, minimumCodeSize: 2, subBlocks: [hex("4401")] } }],
  });
  expect(bytes).toEqual(hex(`${SCREEN} 21fe 02 6869 00 ${IMAGE} 00 3b`));
});

test("says what it expected of another file", () =>
  expect(() => gif.decode(hex("89504e47"))).toThrow(/expected a GIF file/));

test("an extension makes a file version 89a", () => {
  const bytes = gif.edit(sample("still.gif"), ({ blocks }) => blocks.unshift({ comment: ["hi"] }));
  expect(bytes.subarray(0, 6)).toEqual(hex("474946 383961"));
});

test.each([
  [({ blocks }) => blocks[0].image.width++, /give new `subBlocks` too/],
  [(draft) => delete draft.colorTable, /no colours/],
  [(draft) => Object.assign(draft, { backgroundIndex: 16 }), /colour in `colorTable`/],
  [({ blocks }) => blocks.pop(), /at least one image/],
])("refuses an edit: %$", (change, reason) =>
  expect(() => gif.edit(sample("still.gif"), change)).toThrow(refused(reason)),
);
