import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import webp from "@formats/webp";
import { describe, expect, test } from "vitest";

const sample = standardTests(webp, import.meta.url);
readmeTests(import.meta.url);

const chunksOf = (name) => webp.decode(sample(name)).chunks;
const idsOf = (bytes) => webp.decode(bytes).chunks.map(({ id }) => id.trim());
const setting = (values) => (draft) => Object.assign(draft, values);

describe("reads what webpinfo reports", () => {
  test("simple files", () => {
    expect(chunksOf("lossy.webp")).toMatchObject([{ id: "VP8 ", data: { width: 12, height: 8, isShown: true } }]);
    expect(chunksOf("lossless.webp")).toMatchObject([{ id: "VP8L", data: { width: 12, height: 8, hasAlpha: true } }]);
  });

  test("metadata", () => {
    const { chunks, xmp } = webp.decode(sample("tagged.webp"));
    expect(chunks.map(({ size }) => size)).toEqual([10, 588, 32, 64, 176, 2857]);
    expect(chunks[0].data).toEqual({
      flags: { animation: false, xmp: true, exif: true, alpha: true, iccProfile: true },
      canvasWidth: 12,
      canvasHeight: 8,
    });
    expect(xmp).toContain("Tower");
  });

  test("an animation", () => {
    const [, animation, , frame] = chunksOf("animated.webp").map(({ data }) => data);
    expect(animation).toEqual({ background: { alpha: 255, red: 1, green: 2, blue: 3 }, loopCount: 3 });
    expect(frame).toMatchObject({ x: 2, y: 4, width: 6, duration: 200, disposal: "background", blending: "replace" });
  });
});

const u32 = (number) => Buffer.from(Uint32Array.of(number).buffer).toString("hex");
const chunk = (id, digits, size = hex(digits).length) => ascii(id) + u32(size) + digits;
const riff = (chunks, size?) => chunk("RIFF", ascii("WEBP") + chunks, size);
const IMAGE = chunk("VP8L", "2f00000000 ee");
const HEADER = chunk("VP8X", "08000000 000000 000000");

test.each([
  ["appended bytes", `${riff(IMAGE)} 0102`, { chunks: [{ id: "VP8L" }], trailing: hex("0102") }],
  ["bytes too few for a chunk", riff(`${IMAGE} 0102`), { chunks: [{ id: "VP8L" }] }],
  ["a size of 0", riff(IMAGE, 0), { declaredSize: 0, chunks: [{ id: "VP8L" }] }],
  ["a cut", riff(chunk("VP8L", "2f00000000 ee", 50), 62), { chunks: [{ declaredSize: 50, data: { width: 1 } }] }],
  ["no padding at the end", riff(chunk("XMP ", "41")), { chunks: [{ unpadded: true }], xmp: "A" }],
  ["padding that is not zero", riff(`${chunk("XMP ", "41")} ff ${IMAGE}`), { chunks: [{ padding: 255 }, {}] }],
  ["a malformed image", riff(chunk("VP8 ", "0102")), { chunks: [{ data: hex("0102") }] }],
  ["Exif with JPEG's prefix", riff(chunk("EXIF", ascii("Exif\0\0II"))), { exif: hex(ascii("II")) }],
])("keeps %s", (_, digits, expected) => {
  expect(decodeExactly(webp, hex(digits))).toMatchObject(expected);
});

test("says what it expected of another file", () => {
  expect(() => webp.decode(hex(chunk("RIFF", ascii("WAVE"))))).toThrow(/expected a WebP file/);
});

describe("an edit", () => {
  test("adds the extended header to a simple file", () => {
    const bytes = webp.edit(hex(riff(IMAGE)), setting({ exif: hex("4949 2a") }));
    expect(bytes).toEqual(hex(riff(`${HEADER} ${IMAGE} ${chunk("EXIF", "4949 2a")} 00`)));
  });

  test("puts a profile before the image, and Exif before XMP", () => {
    const bytes = webp.edit(sample("lossy.webp"), (draft) => {
      draft.chunks.push({ id: "ICCP", data: hex("00") });
      Object.assign(draft, { xmp: "<x/>", exif: hex("4d4d") });
    });
    expect(idsOf(bytes)).toEqual(["VP8X", "ICCP", "VP8", "EXIF", "XMP"]);
  });

  test("repairs a file that is cut within the Exif chunk, by removing that", () => {
    const cut = hex(riff(HEADER + IMAGE + chunk("EXIF", "4949", 80), 200));
    expect(() => webp.edit(cut, setting({ xmp: "<x/>" }))).toThrow(refused(/ends within 'EXIF'/));
    expect(webp.edit(cut, setting({ exif: hex("") }))).toEqual(hex(riff(chunk("VP8X", "00".repeat(10)) + IMAGE)));
  });

  test("keeps an alpha flag that no chunk calls for", () => {
    const flagged = hex(riff(chunk("VP8X", "10000000 000000 000000") + IMAGE));
    expect(webp.edit(flagged, setting({ xmp: "<x/>" }))[20]).toBe(0x14);
  });

  const small = () => chunksOf("animated.webp")[3].data.chunks[0];
  test.each([
    ["tagged.webp", ({ chunks }) => Object.assign(chunks[0].data.flags, { exif: false }), /flags follow/],
    ["tagged.webp", ({ chunks }) => chunks[0].data.canvasWidth++, /canvasWidth/],
    ["tagged.webp", ({ chunks }) => chunks.shift(), /needs a 'VP8X'/],
    ["tagged.webp", ({ chunks }) => chunks.splice(3, 1, small()), /only 'VP8 ' can have/],
    ["tagged.webp", ({ chunks }) => Object.assign(chunks[3].data, { width: 3, data: new Uint8Array(99) }), /old size/],
    ["lossy.webp", ({ chunks }) => chunks[0].data.width++, /compressed for the old value/],
    ["lossy.webp", ({ chunks }) => chunks.pop(), /needs either/],
    ["lossy.webp", setting({ exif: hex("ffd8") }), /II or MM/],
    ["animated.webp", ({ chunks }) => Object.assign(chunks[3].data, { x: 8 }), /beyond the canvas/],
    ["animated.webp", ({ chunks }) => chunks.splice(1, 1), /'ANIM'/],
  ])("of %s is refused: %$", (name, change, reason) => {
    expect(() => webp.edit(sample(name), change)).toThrow(refused(reason));
  });
});
