import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import ttf from "@formats/ttf";
import { describe, expect, test } from "vitest";

const sample = standardTests(ttf, import.meta.url);
readmeTests(import.meta.url);

const table = (font, tag) => font.tables.find((each) => each.tag === tag).data;
const edited = (change, bytes = sample("plain.ttf")) => ttf.decode(ttf.edit(bytes, change));
const texts = (font) => table(font, "name").records.map(({ text }) => text);

test("reads what fontTools was told to write", () => {
  const font = ttf.decode(sample("plain.ttf"));
  expect(font.familyName).toBe("Plain");
  expect(table(font, "head")).toMatchObject({ unitsPerEm: 1000, fontRevision: 1, indexToLocFormat: "short" });
  expect(table(font, "hhea")).toMatchObject({ ascender: 800, descender: -200, numberOfHMetrics: 3 });
  expect(table(font, "hmtx").hMetrics[2]).toEqual({ advanceWidth: 600, lsb: 20 });
  expect([...table(font, "hmtx").leftSideBearings]).toEqual([50, 20]);
  expect(table(font, "OS/2")).toMatchObject({ achVendId: "TEST", fsSelection: { regular: true }, usWinAscent: 800 });
  expect(table(font, "post").names).toEqual(["dot.alt", "Adot"]);
  expect(texts(font).filter((text) => text === "© nobody")).toHaveLength(2);
  const [, space, letter, , composite] = table(font, "glyf").glyphs;
  expect(space).toEqual({});
  expect(letter).toMatchObject({ xMax: 580, yMax: 700, endPtsOfContours: [3], instructions: hex("0001") });
  expect(composite.components[1]).toMatchObject({ glyphIndex: 3, argument1: 250, argument2: 750, transform: [0.5] });
  const mapping = (format) =>
    table(font, "cmap").encodings.find((each) => each.subtable.format === format).subtable.mapping;
  expect([...mapping(4).startCodes]).toEqual([32, 65, 0x226, 0xffff]);
  expect(mapping(12).groups.at(-1)).toEqual({ startCharCode: 0x1f170, endCharCode: 0x1f170, glyphId: 2 });
  expect(mapping(14).selectors[0].nonDefaultGlyphs).toEqual([{ unicodeValue: 65, glyphId: 4 }]);
});

const word = (number) => number.toString(16).padStart(8, "0");

/** A font of one table, whose checksum is wrong. */
const lone = (tag, digits, { before = "", after = "" } = {}) =>
  hex(`00010000 0001 0010 0000 0000 ${ascii(tag)} 00000001 ${word(28 + hex(before).length)} ${word(hex(digits).length)}
    ${before} ${digits} ${after}`);

const SHARED_NAME = "0000 0002 001e  0001 0000 0000 0001 0003 0000  0001 0000 0000 0004 0003 0000  61 62 8e";

describe("odd fonts", () => {
  test.each([
    ["ends without padding", {}],
    ["has padding that is not zero", { after: "ffffff 0102" }],
    ["is not aligned", { before: "ee", after: "00" }],
  ])("one that %s is kept, and can be renamed", (_, around) => {
    const bytes = lone("name", SHARED_NAME, around);
    expect(decodeExactly(ttf, bytes).familyName).toBe("abé");
    const font = edited((draft) => Object.assign(draft, { familyName: "longer" }), bytes);
    expect(texts(font)).toEqual(["longer", "longer"]);
    expect(font.tables[0].offset % 4).toBe(0);
  });

  test("one that ends without padding takes another table", () => {
    const font = edited(({ tables }) => tables.push({ tag: "zzzz", data: hex("01") }), lone("abcd", "010203"));
    expect(font.tables.map(({ data }) => data)).toEqual([hex("010203"), hex("01")]);
  });

  test.each(["head", "name", "cmap", "glyf", "loca", "hmtx"])("a malformed %s stays bytes", (tag) =>
    expect(decodeExactly(ttf, lone(tag, "0000 0009")).tables[0].data).toEqual(hex("0000 0009")),
  );

  test("cmap formats 6 and 2", () => {
    const subtable = (digits) =>
      table(decodeExactly(ttf, lone("cmap", `0000 0001 0001 0000 0000000c ${digits}`)), "cmap").encodings[0].subtable;
    expect(subtable("0006 000e 0000 0041 0002 0005 0006").mapping).toEqual({ firstCode: 65, glyphIds: [5, 6] });
    expect(subtable("0002 0008 0000 abcd").mapping).toEqual(hex("abcd"));
  });

  test("other files that start alike are no fonts", () => {
    expect(() => ttf.decode(hex("00010000 0000 0000 0000 0000"))).toThrow(/needs tables/);
    expect(() => ttf.decode(hex(`00010000 0001 ${"00".repeat(40)}`))).toThrow(/no table's tag/);
  });
});

describe("names", () => {
  test("records that share a text are parted", () => {
    const font = edited(
      (draft) => Object.assign(table(draft, "name").records[1], { text: "xyz" }),
      lone("name", SHARED_NAME),
    );
    expect(texts(font)).toEqual(["abé", "xyz"]);
  });

  test("a Macintosh record in Japanese is text", () => {
    const bytes = lone("name", "0000 0001 0012  0001 0001 000b 0001 0004 0000  96be 92a9");
    expect(decodeExactly(ttf, bytes).familyName).toBe("明朝");
    expect(edited((font) => Object.assign(font, { familyName: "明朝体" }), bytes).familyName).toBe("明朝体");
  });

  test("nothing stays of removed ones", () => {
    const bytes = ttf.edit(sample("plain.ttf"), (font) => {
      table(font, "name").records = table(font, "name").records.filter(({ nameId }) => nameId !== "copyright");
    });
    expect(Buffer.from(bytes).toString("latin1").replaceAll("\0", "")).not.toContain("nobody");
  });
});

test("the bounds, limits and metrics follow a glyph", () => {
  // Five points, all on the curve: (-10, 0), (-10, 900), (700, 900), (700, 0), (0, 0).
  const data = hex("0101010101  fff6 0000 02c6 0000 fd44  0000 0384 0000 fc7c 0000");
  const font = edited((draft) => {
    table(draft, "glyf").glyphs[0] = { endPtsOfContours: [4], instructions: hex(""), data };
    table(draft, "hmtx").hMetrics[0].advanceWidth = 900;
  });
  expect(table(font, "glyf").glyphs[0]).toMatchObject({ xMin: -10, yMin: 0, xMax: 700, yMax: 900 });
  expect(table(font, "head")).toMatchObject({ xMin: -10, xMax: 700, yMax: 900 });
  expect(table(font, "maxp").limits.maxPoints).toBe(5);
  expect(table(font, "hmtx").hMetrics[0].lsb).toBe(-10);
  expect(table(font, "hhea").advanceWidthMax).toBe(900);
});

test.each([
  [(font) => table(font, "glyf").glyphs.pop(), /not added, removed or reordered/],
  [(font) => table(font, "glyf").glyphs.reverse(), /not added, removed or reordered/],
  [(font) => table(font, "loca").offsets[1]--, /loca follows glyf/],
  [
    (font) => Object.assign(table(font, "glyf").glyphs[4].components[0], { glyphIndex: 9 }),
    /must be a glyph with contours/,
  ],
  [(font) => table(font, "glyf").glyphs[2].endPtsOfContours.push(30), /as many points/],
  [(font) => font.tables.pop(), /needs its post table/],
  [(font) => font.tables.push({ tag: "AAAA", data: hex("00") }), /sorted by tag/],
  [(font) => Object.assign(font, { familyName: "" }), /cannot be empty/],
])("refuses an edit: %$", (change, reason) => expect(() => edited(change)).toThrow(refused(reason)));

test("an edit of a signed font warns", () => {
  const signed = ttf.edit(sample("plain.ttf"), ({ tables }) =>
    tables.unshift({ tag: "DSIG", data: new Uint8Array(40) }),
  );
  const reasons = [];
  ttf.edit(signed, (font) => Object.assign(font, { familyName: "B" }), {
    onWarning: ({ reason }) => reasons.push(reason),
  });
  expect(reasons).toEqual([expect.stringContaining("voids the signature")]);
});
