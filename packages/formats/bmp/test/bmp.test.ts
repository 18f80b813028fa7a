import { ascii, decodeExactly, hex, readmeTests, standardTests } from "@binfmt/format-kit";
import bmp from "@formats/bmp";
import { describe, expect, test } from "vitest";

const sample = standardTests(bmp, import.meta.url);
readmeTests(import.meta.url);

describe("reads what ExifTool and `file` report", () => {
  test("an info header", () => {
    const { fileSize, header, rows } = bmp.decode(sample("rgb24.bmp"));
    expect(fileSize).toBe(4662);
    expect(header).toMatchObject({ size: 40, width: 48, height: 32, bitsPerPixel: 24, xPixelsPerMeter: 10000 });
    expect(rows?.[31].subarray(0, 3)).toEqual(Uint8Array.of(230, 110, 40));
  });

  test("a core header, whose colours have three bytes", () => {
    const { pixelOffset, header, palette } = bmp.decode(sample("core.bmp"));
    expect(header).toMatchObject({ size: 12, width: 48, height: 32, bitsPerPixel: 4 });
    expect([pixelOffset, palette.length]).toEqual([74, 16]);
    expect(palette).toContainEqual({ red: 255, green: 210, blue: 60 });
  });

  test("run-length codes", () => {
    const { header, palette, compressed } = bmp.decode(sample("rle8.bmp"));
    expect([header.compression, palette.length, compressed?.length]).toEqual(["rle8", 256, 272]);
  });

  test("bit masks and padded rows", () => {
    const { header, rowSize } = bmp.decode(sample("rgb565.bmp"));
    expect(header.masks).toEqual({ red: 0xf800, green: 0x07e0, blue: 0x001f, alpha: 0 });
    expect([header.colorSpace?.type, header.profile?.intent, rowSize]).toEqual(["srgb", "perceptual", 28]);
  });

  test("an embedded profile", () => {
    const { header, profile } = bmp.decode(sample("v5-profile.bmp"));
    expect(header.profile).toMatchObject({ offset: 540, size: 588 });
    expect(profile?.data.subarray(36, 40)).toEqual(hex(ascii("acsp")));
  });
});

const u32 = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer).toString("hex");
const zeros = (count) => "00".repeat(count);
const PIXEL = "0000ff00";

function info({ size = 40, height = 1, bits = 24, compression = 0, imageSize = 0, colors = 0 } = {}) {
  return u32(size, 1, height, 1 | (bits << 16), compression, imageSize, 0, 0, colors, 0);
}

function file(beforePixels, rest, fileSize?) {
  const pixelOffset = 14 + hex(beforePixels).length;
  return hex(`424d ${u32(fileSize ?? pixelOffset + hex(rest).length, 0, pixelOffset)} ${beforePixels} ${rest}`);
}

const v5 = (type, offset) => `${info({ size: 124 })} ${zeros(16)} ${ascii(type)} ${zeros(48)} ${u32(4, offset, 2, 0)}`;

test.each([
  ["top-down rows", file(info({ height: -2 }), PIXEL + PIXEL), { header: { height: -2 }, rows: { length: 2 } }],
  ["masks after an info header", file(info({ bits: 16, compression: 3 }) + u32(4, 2, 1), PIXEL), { palette: [] }],
  [
    "alpha masks",
    file(info({ bits: 32, compression: 6 }) + u32(8, 4, 2, 1), PIXEL),
    { header: { masks: { alpha: 1 } } },
  ],
  ["a 52-byte header", file(info({ size: 52 }) + u32(4, 2, 1), PIXEL), { header: { masks: { blue: 1 } } }],
  ["a V4 header", file(info({ size: 108 }) + zeros(68), PIXEL), { header: { colorSpace: { type: "calibrated" } } }],
  ["a short OS/2 header", file(u32(16, 1, 1, 0x180001), PIXEL), { header: { size: 16 }, rows: [hex(PIXEL)] }],
  ["a full OS/2 header", file(info({ size: 64 }) + zeros(24), PIXEL), { header: { os2: { halftoning: "none" } } }],
  ["OS/2 Huffman coding", file(info({ bits: 1, compression: 3 }), "0102"), { compressed: hex("0102") }],
  ["a header of unknown size", file(`${info({ size: 42 })} 0102`, PIXEL), { header: { extra: hex("0102") } }],
  ["an embedded PNG", file(info({ bits: 0, compression: 5, imageSize: 1 }), "8950"), { compressed: hex("89") }],
  ["a palette in a truecolour image", file(info({ colors: 1 }) + PIXEL, PIXEL), { palette: [{ red: 255 }] }],
  ["a palette that ends early", file(info({ bits: 8 }) + PIXEL, zeros(4)), { palette: [{ red: 255 }] }],
  ["a gap before the pixels", file(`${info()} 0102`, PIXEL), { gap: hex("0102") }],
  ["a wrong file size", file(info(), PIXEL, 0), { declaredFileSize: 0 }],
  ["missing rows", file(info({ height: 3 }), `${PIXEL} 01`), { truncated: true, trailing: hex("01") }],
  ["a profile before the pixels", file(`${v5("DEBM", 124)} 0102`, PIXEL), { leadingProfile: { data: hex("0102") } }],
  ["a linked profile", file(v5("KNIL", 129), `${PIXEL} ff 6100`), { profile: { gap: hex("ff"), data: hex("6100") } }],
  ["a profile beyond the end", file(v5("DEBM", 999), PIXEL), { header: { profile: { offset: 999 } } }],
])("accepts %s", (_, bytes, expected) => {
  expect(decodeExactly(bmp, bytes)).toMatchObject(expected);
});

describe("writing", () => {
  const header = { width: 1, height: 1, bitsPerPixel: 24 };

  test("needs no sizes or offsets", () => {
    expect(bmp.encode({ header, rows: [hex(PIXEL)] })).toEqual(file(info(), PIXEL));
    const indexed = { header: { ...header, bitsPerPixel: 8 }, palette: [{ red: 255, green: 0, blue: 0 }] };
    expect(bmp.encode({ ...indexed, rows: [hex(zeros(4))] })).toEqual(
      file(info({ bits: 8, colors: 1 }) + PIXEL, zeros(4)),
    );
  });

  test.each([
    ["a row without its padding", [hex("0000ff")]],
    ["too few rows", []],
  ])("refuses %s", (_, rows) => {
    expect(() => bmp.encode({ header, rows })).toThrow(expect.objectContaining({ name: "EncodeError" }));
  });
});

describe("an edit", () => {
  const GREY = "80808000";
  const indexed = (pixel) => file(info({ bits: 8, colors: 2 }) + PIXEL + GREY, `${pixel}000000`);

  test.each([2, -2])("of the rows changes a height of %i, and the image size", (height) => {
    const bytes = file(info({ height, imageSize: 8 }), PIXEL + GREY);
    expect(bmp.edit(bytes, ({ rows }) => rows.pop())).toEqual(file(info({ height: height / 2, imageSize: 4 }), PIXEL));
  });

  test("leaves an image size of 0", () => {
    expect(bmp.edit(file(info(), PIXEL), ({ rows }) => rows.push(hex(GREY)))).toEqual(
      file(info({ height: 2 }), PIXEL + GREY),
    );
  });

  test("counts the colours, and removes one that no pixel has", () => {
    expect(bmp.edit(indexed("00"), ({ palette }) => palette.pop())).toEqual(
      file(info({ bits: 8, colors: 1 }) + PIXEL, zeros(4)),
    );
  });

  test.each([
    ["pixels refer to colours", indexed("01"), (d) => d.palette.pop()],
    ["pixels refer to colours", indexed("01"), (d) => d.palette.reverse()],
    ["more colours than", sample("rle8.bmp"), (d) => d.palette.push({ red: 1, green: 1, blue: 1 })],
    ["give new ones in `compressed`", sample("rle8.bmp"), (d) => d.header.width++],
    ["must be the size of the pixels", sample("rgb24.bmp"), (d) => d.header.imageSize++],
    ["must not overlap", sample("rgb565.bmp"), (d) => (d.header.masks.red = 0xff00)],
  ])("is refused: %s", (reason, bytes, change) => {
    expect(() => bmp.edit(bytes, change)).toThrow(reason);
  });
});

test("says what it expected of another kind of file", () => {
  expect(() => bmp.decode(new Uint8Array(60))).toThrow("expected the letters BM");
});
