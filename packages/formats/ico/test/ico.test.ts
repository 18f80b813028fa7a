import { decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import ico from "@formats/ico";
import { describe, expect, test } from "vitest";

const sample = standardTests(ico, import.meta.url);
readmeTests(import.meta.url);

const imagesOf = (name) => ico.decode(sample(name)).images;

describe("reads what icotool reports", () => {
  test("bitmaps and a large PNG", () => {
    expect(imagesOf("app.ico")).toMatchObject([
      { width: 16, height: 16, data: { palette: { length: expect.any(Number) }, mask: { length: 64 } } },
      { width: 8, bitCount: 32, data: { height: 16, pixels: { length: 256 } } },
      { width: 256, pixelWidth: 256, pixelHeight: 256, data: { 1: 0x50 } },
    ]);
  });

  test("a cursor", () => {
    expect(ico.decode(sample("pointer.cur"))).toMatchObject({ type: "cursor", images: [{ hotspotX: 3, hotspotY: 5 }] });
  });
});

const u32 = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer).toString("hex");
const entry = (size, offset, width = "01") => `${width} 01 00 00 0100 2000 ${u32(size, offset)}`;
const PIXEL = `${u32(40, 1, 2)} 0100 2000 ${u32(0, 0, 0, 0, 0, 0)} 112233ff`;
const DOT = PIXEL + u32(0);
const file = (entries, data) => hex(`0000 0100 0${entries.length}00 ${entries.join("")} ${data}`);
const SHORT = file([entry(44, 38), entry(48, 86)], DOT + DOT);
const CUT = file([entry(48, 38), entry(48, 86)], DOT + PIXEL);

test.each([
  ["a wrong width", file([entry(48, 22, "10")], DOT), { images: [{ width: 16, pixelWidth: 1 }] }],
  ["no mask", file([entry(44, 22)], PIXEL), { images: [{ data: { pixels: hex("112233ff") } }] }],
  ["a malformed bitmap", file([entry(4, 22)], u32(40)), { images: [{ data: hex(u32(40)) }] }],
  ["a shared image", file([entry(48, 38), entry(48, 38)], DOT), { images: [{ offset: 38 }, { offset: 38 }] }],
  ["bytes around the image", file([entry(48, 23)], `ee ${DOT} ff`), { gaps: [{ offset: 22 }, { offset: 71 }] }],
  ["an image that is cut off", CUT, { gaps: [{ offset: 86 }] }],
])("keeps %s", (_, bytes, expected) => {
  expect(decodeExactly(ico, bytes)).toMatchObject(expected);
});

test.each([
  ["a Targa image", hex(`0000 0200 0000 0000 0000 0000 0100 0100 1800 ${DOT}`), /at least one image/],
  ["an MPEG picture", hex(`0000 0100 0100 ${"ee".repeat(99)}`), /no image lies within/],
])("does not take %s for an icon", (_, bytes, reason) => {
  expect(() => ico.decode(bytes)).toThrow(reason);
});

describe("an edit", () => {
  const [one, two] = [file([entry(48, 22)], DOT), file([entry(48, 38), entry(48, 86)], DOT + DOT)];

  test("packs the images", () => {
    const data = { width: 1, height: 2, bitCount: 32, pixels: hex("112233ff"), mask: hex("00000000") };
    expect(ico.edit(one, ({ images }) => images.push({ data }))).toEqual(two);
    expect(ico.edit(two, ({ images }) => images.shift())).toEqual(one);
  });

  test("takes a PNG file as `png`", () => {
    const png = ico.select(sample("favicon.ico"), "images[1].png");
    const bytes = ico.edit(one, ({ images }) => images.push({ png }));
    expect(ico.decode(bytes).images[1]).toMatchObject({ width: 16, data: png });
  });

  test("keeps what was appended", () => {
    const bytes = ico.edit(file([entry(48, 22)], `${DOT} eeff`), ({ images }) => images.push(imagesOf("app.ico")[1]));
    expect(ico.decode(bytes).images).toMatchObject([{ width: 1 }, { width: 8 }]);
    expect(Buffer.from(bytes).includes(hex("eeff"))).toBe(true);
  });

  test("puts a wrong entry right for a new image", () => {
    const [, { data }] = imagesOf("favicon.ico");
    const bytes = ico.edit(file([entry(48, 22, "20")], DOT), ({ images }) => Object.assign(images[0], { data }));
    expect(ico.decode(bytes).images).toMatchObject([{ width: 16, height: 16, bitCount: 32 }]);
  });

  test.each([
    [sample("app.ico"), ({ images }) => images[0].width++, /follows the image/],
    [sample("app.ico"), ({ images }) => images[1].data.width--, /stored for the old value/],
    [sample("app.ico"), ({ images }) => images.push({ data: hex("ffd8ffe0") }), /whole PNG file/],
    [sample("pointer.cur"), ({ images }) => images.pop(), /at least one image/],
    [sample("pointer.cur"), ({ images }) => Object.assign(images[0], { hotspotX: 16 }), /within the image/],
    [SHORT, ({ images }) => images.pop(), /wrong size/],
    [CUT, ({ images }) => images.shift(), /cut off/],
  ])("is refused: %$", (bytes, change, reason) => {
    expect(() => ico.edit(bytes, change)).toThrow(refused(reason));
  });
});
