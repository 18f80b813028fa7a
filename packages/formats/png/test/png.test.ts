import { crc32, deflateSync } from "node:zlib";
import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import png from "@formats/png";
import { describe, expect, test } from "vitest";

const sample = standardTests(png, import.meta.url);
readmeTests(import.meta.url);

const dataOf = (name, type) =>
  png
    .decode(sample(name))
    .chunks.filter((chunk) => chunk.type === type)
    .map((chunk) => chunk.data);

describe("reads what pngcheck and Pillow report", () => {
  test("the header, gamma and background", () => {
    expect(png.decode(sample("gray16.png")).chunks.slice(0, 3)).toMatchObject([
      { type: "IHDR", data: { width: 24, height: 16, bitDepth: 16, colorType: "gray", interlaceMethod: "adam7" } },
      { type: "gAMA", data: { gamma: 45455 } },
      { type: "bKGD", data: { gray: 0x7f7f } },
    ]);
  });

  test("a palette whose transparency is as long as a grey level", () => {
    const [palette] = dataOf("palette.png", "PLTE");
    expect(palette).toHaveLength(16);
    expect(palette[15]).toEqual({ red: 30, green: 110, blue: 70 });
    expect(dataOf("palette.png", "tRNS")).toEqual([{ alpha: [0, 128] }]);
  });

  test("text of every kind, and a profile", () => {
    expect(dataOf("text.png", "tEXt")).toEqual([{ keyword: "Title", text: "Sunrise" }]);
    expect(dataOf("text.png", "zTXt")).toMatchObject([{ text: "Hills at dawn, café open. ".repeat(4) }]);
    expect(dataOf("text.png", "iTXt")).toMatchObject([
      { language: "ja", translatedKeyword: "題名", text: "日の出" },
      { compressionFlag: 1, text: "Ünïcödé ✓" },
    ]);
    expect(dataOf("text.png", "iCCP")[0].profile.subarray(36, 40)).toEqual(hex(ascii("acsp")));
  });

  test("an animation", () => {
    expect(dataOf("animated.png", "acTL")).toEqual([{ frameCount: 3, playCount: 5 }]);
    const seconds = dataOf("animated.png", "fcTL").map((frame) => frame.delayNumerator / frame.delayDenominator);
    expect(seconds).toEqual([0.1, 0.2, 0.3]);
    expect(dataOf("animated.png", "fdAT").map((frame) => frame.sequenceNumber)).toEqual([2, 4]);
  });
});

function chunk(type, digits) {
  const word = (number) => number.toString(16).padStart(8, "0");
  return word(hex(digits).length) + ascii(type) + digits + word(crc32(hex(ascii(type) + digits)));
}

const START = `89504e470d0a1a0a ${chunk("IHDR", "00000001 00000001 08 02 00 00 00")}`;
const END = "00000000 49454e44 ae426082";
const read = (type, digits) => decodeExactly(png, hex(START + chunk(type, digits) + END)).chunks[1].data;

test.each([
  ["tRNS", "0001 0002 0003", { red: 1, green: 2, blue: 3 }],
  ["bKGD", "07", { index: 7 }],
  ["sBIT", "05 06 05", { red: 5, green: 6, blue: 5 }],
  ["sBIT", "04 01", { gray: 4, alpha: 1 }],
  ["sRGB", "01", { renderingIntent: "relativeColorimetric" }],
  ["cHRM", "00007a26 00008084 0000fa00 000080e8 00007530 0000ea60 00003a98 00001770", { whiteX: 31270, blueY: 6000 }],
  ["cICP", "09 10 00 01", { colorPrimaries: 9, transferFunction: 16, fullRange: 1 }],
  [
    "mDCV",
    "8a48 3908 2134 9baa 1996 08fc 3d13 4042 02625a00 00000005",
    { redX: 35400, whiteY: 16450, minLuminance: 5 },
  ],
  ["cLLI", "00989680 002625a0", { maxContent: 10_000_000, maxFrameAverage: 2_500_000 }],
  ["hIST", "0001 0100", { frequencies: [1, 256] }],
  ["sPLT", "6100 08 01020304 0005", { name: "a", entries: [{ red: 1, alpha: 4, frequency: 5 }] }],
  ["sPLT", "6100 10 0100020003000400 0005", { entries: [{ red: 256, alpha: 1024, frequency: 5 }] }],
  ["tIME", "07d0 01 02 0c 22 38", { year: 2000, month: 1, day: 2, hour: 12, minute: 34, second: 56 }],
  ["oFFs", "fffffff6 00000014 01", { x: -10, y: 20, unit: "micrometer" }],
  ["pCAL", "6100 00000000 0000ffff 00 02 4b00 3000 3939", { unit: "K", leadingParameters: ["0"], lastParameter: "99" }],
  ["sCAL", "01 3100 32", { unit: "meter", pixelWidth: "1", pixelHeight: "2" }],
  ["sTER", "01", { layout: "divergingFuse" }],
  ["gIFg", "02 00 000a", { disposal: 2, delay: 10 }],
])("reads %s %s as its specification says", (type, digits, expected) => {
  expect(read(type, digits)).toMatchObject(expected);
});

describe("quirks", () => {
  test.each([
    ["gAMA", "0001"],
    ["tEXt", ascii("no separator")],
    ["zTXt", "6100 00 deadbeef"],
    ["zTXt", "6100 01 789c030000000001"],
    ["iTXt", "6100 01"],
    ["iCCP", "6100 00 789c"],
    ["sPLT", "6100 08 01"],
    ["prVt", "010203"],
  ])("%s %s stays bytes", (type, digits) => {
    expect(read(type, digits)).toEqual(hex(digits));
  });

  test("bytes after a compressed text's stream are kept", () => {
    expect(read("zTXt", `6100 00 ${deflateSync("hi").toString("hex")} 00`)).toMatchObject({ text: "hi" });
  });

  test("IEND may be missing, or followed by more", () => {
    expect(decodeExactly(png, hex(START)).chunks).toHaveLength(1);
    expect(decodeExactly(png, hex(`${START} ${END} 0102`)).trailing).toEqual(hex("0102"));
  });

  test("a wrong CRC is an error, unless checksums are skipped", () => {
    const bytes = hex(`${START} 00000000 49454e44 00000000`);
    expect(() => png.decode(bytes)).toThrow(expect.objectContaining({ code: "mismatch", path: "chunks[1].crc" }));
    expect(png.encode(png.decode(bytes, { verify: false }))).toEqual(hex(START + END));
  });
});

test("writes a plain object with no lengths or checksums", () => {
  const chunks = [
    { type: "IHDR", data: { width: 1, height: 1, colorType: "rgb" } },
    { type: "tEXt", data: { keyword: "a", text: "é" } },
    { type: "IEND" },
  ];
  expect(png.encode({ chunks })).toEqual(hex(START + chunk("tEXt", "6100 e9") + END));
});

test("says what it expected of another file", () =>
  expect(() => png.decode(hex("ffd8ffe0 00000000"))).toThrow(/expected a PNG file/));

describe("an animation", () => {
  // IHDR acTL fcTL IDAT fcTL fdAT fcTL fdAT IEND
  const numbers = (change) =>
    png
      .decode(png.edit(sample("animated.png"), ({ chunks }) => change(chunks)))
      .chunks.flatMap(({ data }) => data?.frameCount ?? data?.sequenceNumber ?? []);
  const frame = { width: 1, height: 1, delayNumerator: 1 };
  const compressed = deflateSync(hex("00 ffffff"));

  test.each([
    ["loses a frame", (chunks) => chunks.splice(4, 2), [2, 0, 1, 2]],
    ["loses its first frame, but not the image", (chunks) => chunks.splice(2, 1), [2, 0, 1, 2, 3]],
    ["has two frames swapped", (chunks) => chunks.splice(4, 0, ...chunks.splice(6, 2)), [3, 0, 1, 2, 3, 4]],
    [
      "repeats a frame",
      (chunks) => chunks.splice(8, 0, ...structuredClone(chunks.slice(4, 6))),
      [4, 0, 1, 2, 3, 4, 5, 6],
    ],
    [
      "gains a frame",
      (chunks) => chunks.splice(4, 0, { type: "fcTL", data: frame }, { type: "fdAT", data: { compressed } }),
      [4, 0, 1, 2, 3, 4, 5, 6],
    ],
    ["becomes a still image", (chunks) => chunks.splice(1, 7, chunks[3]), []],
  ])("%s", (_, change, expected) => expect(numbers(change)).toEqual(expected));

  test("with wrong numbers keeps them through an unrelated edit", () => {
    const value = png.decode(sample("animated.png"));
    value.chunks[1].data.frameCount = 9;
    const bytes = png.edit(png.encode(value), ({ chunks }) =>
      chunks.splice(1, 0, { type: "gAMA", data: { gamma: 1 } }),
    );
    expect(png.decode(bytes).chunks[2].data.frameCount).toBe(9);
  });
});

test.each([
  ["animated.png", (chunks) => chunks.splice(5, 1), /frame would have no pixels/],
  ["animated.png", (chunks) => chunks.splice(6, 1), /pixels would have no frame/],
  ["animated.png", (chunks) => Object.assign(chunks[4].data, { left: 48 }), /within the image/],
  ["animated.png", (chunks) => chunks.splice(8, 0, ...chunks.slice(4, 6)), /copy it/],
  ["palette.png", (chunks) => chunks[0].data.width++, /give new IDAT data too/],
  ["palette.png", (chunks) => chunks[1].data.splice(1), /tRNS has more entries/],
  ["palette.png", (chunks) => chunks.splice(2, 0, { type: "gAMA", data: { gamma: 1 } }), /gAMA must come before PLTE/],
  ["palette.png", (chunks) => chunks.push({ type: "tEXt", data: { keyword: "a", text: "" } }), /IEND must come last/],
  ["palette.png", (chunks) => chunks.splice(1, 0, { type: "tEXt", data: { keyword: "", text: "" } }), /1 to 79/],
])("refuses an edit of %s: %$", (name, change, reason) => {
  expect(() => png.edit(sample(name), ({ chunks }) => change(chunks))).toThrow(refused(reason));
});

describe("an edit", () => {
  const IDAT = chunk("IDAT", deflateSync(hex("00 ff0000")).toString("hex"));
  const text = { type: "tEXt", data: { keyword: "a", text: "b" } };
  const TEXT = chunk("tEXt", "6100 62");

  test("takes a new size with new pixels", () => {
    const data = deflateSync(hex("00 ff0000 00ff00"));
    const bytes = png.edit(hex(START + IDAT + END), ({ chunks }) => {
      chunks[0].data.width = 2;
      chunks[1].data = data;
    });
    expect(png.decode(bytes).chunks).toMatchObject([{ data: { width: 2 } }, { length: data.length }, {}]);
  });

  test("leaves a chunk that was out of place", () => {
    const late = chunk("gAMA", "00000001");
    expect(png.edit(hex(START + IDAT + late + END), ({ chunks }) => chunks.splice(1, 0, text))).toEqual(
      hex(START + TEXT + IDAT + late + END),
    );
  });

  test("keeps iDOT and the pixels together", () => {
    const rest = chunk("iDOT", "00") + IDAT + END;
    const insert = (at) => png.edit(hex(START + rest), ({ chunks }) => chunks.splice(at, 0, text));
    expect(insert(1)).toEqual(hex(START + TEXT + rest));
    expect(() => insert(2)).toThrow(refused(/iDOT/));
  });

  test("warns that it voids a signature", () => {
    const reasons = [];
    png.edit(hex(START + chunk("caBX", "00") + IDAT + END), ({ chunks }) => chunks.splice(1, 0, text), {
      onWarning: ({ reason }) => reasons.push(reason),
    });
    expect(reasons).toEqual([expect.stringContaining("voids the signature")]);
  });
});
