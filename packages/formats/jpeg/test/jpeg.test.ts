import { ascii, decodeExactly, hex, readmeTests, refused, standardTests } from "@binfmt/format-kit";
import jpeg from "@formats/jpeg";
import { describe, expect, test } from "vitest";

const sample = standardTests(jpeg, import.meta.url);
readmeTests(import.meta.url);

const segmentsOf = (name, marker) => jpeg.decode(sample(name)).segments.filter((segment) => segment.marker === marker);
const dataOf = (name, marker) => segmentsOf(name, marker).flatMap((segment) => segment.data);

describe("reads what `djpeg -verbose -verbose` and ExifTool report", () => {
  test("the frame", () => {
    const [{ width, height, components }] = dataOf("baseline.jpg", "sof0");
    expect([width, height]).toEqual([48, 32]);
    expect(components.map(Object.values)).toEqual([
      [1, 2, 2, 0],
      [2, 1, 1, 1],
      [3, 1, 1, 1],
    ]);
  });

  test("quantisation tables of 8 and 16 bits", () => {
    expect(dataOf("baseline.jpg", "dqt")[0].values.slice(0, 6)).toEqual([16, 11, 12, 14, 12, 10]);
    const [wide] = dataOf("arithmetic.jpg", "dqt");
    expect([wide.precision, wide.values[63]]).toEqual([1, 990]);
  });

  test("Huffman and arithmetic tables", () => {
    expect(dataOf("baseline.jpg", "dht")[0]).toEqual({
      class: "dc",
      id: 0,
      counts: [0, 1, 5, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0],
      symbols: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
    });
    expect(dataOf("arithmetic.jpg", "dac")).toEqual([
      { class: "dc", id: 0, value: 0x10 },
      { class: "ac", id: 0, value: 5 },
    ]);
  });

  test("progressive scans with restart markers", () => {
    const scans = segmentsOf("progressive.jpg", "sos");
    expect(scans).toHaveLength(10);
    expect(scans[0].data).toMatchObject({ spectralStart: 0, spectralEnd: 0, approximationLow: 1 });
    expect(scans[1].scan.restarts.map((restart) => restart.number)).toEqual([0, 1, 2]);
    expect(dataOf("progressive.jpg", "dri").slice(0, 2)).toEqual([{ interval: 3 }, { interval: 6 }]);
  });

  test("JFIF, Exif, a profile and a comment", () => {
    expect(dataOf("baseline.jpg", "app0")).toMatchObject([{ jfif: { densityUnit: "inch", xDensity: 300 } }]);
    expect(dataOf("baseline.jpg", "app1")[0].exif.tiff).toHaveLength(34);
    expect(dataOf("baseline.jpg", "app2")[0].icc.profile).toHaveLength(588);
    expect(dataOf("baseline.jpg", "com")).toEqual(["Sunrise"]);
  });

  test("XMP, Photoshop and Adobe segments", () => {
    expect(dataOf("cmyk.jpg", "app1")[0].xmp.xml).toContain(">Sunrise<");
    expect(dataOf("cmyk.jpg", "app13")[0].photoshop.resources).toMatchObject([{ id: 0x0404, name: "" }]);
    expect(dataOf("cmyk.jpg", "app14")).toMatchObject([{ adobe: { version: 100, transform: "none" } }]);
  });
});

const SCAN = "ffda 0008 01 0100 00 3f 00";
const EOI = { marker: "eoi" };

test.each([
  ["fill before a marker", "ffff ffd9", { segments: [{ skipped: hex("ffff"), marker: "eoi" }] }],
  ["rubbish before a marker", "01 ff00 ffd9", { segments: [{ skipped: hex("01ff00"), marker: "eoi" }] }],
  ["bytes after the image", "ffd9 ffd8", { trailing: hex("ffd8") }],
  ["a stuffed ff in a scan", `${SCAN} 01ff0002 ffd9`, { segments: [{ scan: { data: hex("01ff0002") } }, EOI] }],
  ["fill before a restart", `${SCAN} 01 ff ffd3 02`, { segments: [{ scan: { restarts: [{ number: 3 }] } }] }],
  ["a file cut inside a scan", `${SCAN} 01ff`, { segments: [{ scan: { data: hex("01ff") } }] }],
  ["a height after the scan", `${SCAN} 01 ffdc 0004 0020`, { segments: [{}, { data: { height: 32 } }] }],
  ["markers without a length", "ff01 ffd0 ffd9", { segments: [{ marker: "tem" }, { marker: "rst0" }, EOI] }],
  ["a short JFIF", `ffe0 0007 ${ascii("JFIF")}00`, { segments: [{ data: { other: hex("4a46494600") } }] }],
  ["an unknown segment", "fff7 0003 01", { segments: [{ marker: 0xf7, data: hex("01") }] }],
])("accepts %s", (_, digits, expected) => {
  expect(decodeExactly(jpeg, hex(`ffd8 ${digits}`))).toMatchObject(expected);
});

test("writes a plain object with no lengths", () => {
  const segments = [{ marker: "app0", data: { jfif: {} } }, { marker: "com", data: "hi" }, EOI];
  expect(jpeg.encode({ segments })).toEqual(
    hex("ffd8 ffe0 0010 4a46494600 0102 00 0001 0001 0000 fffe 0004 6869 ffd9"),
  );
});

test("refuses a segment that is too long for its length", () => {
  expect(() => jpeg.encode({ segments: [{ marker: "com", data: "x".repeat(65534) }] })).toThrow(
    expect.objectContaining({ name: "EncodeError" }),
  );
});

test("says what it expected of another file", () =>
  expect(() => jpeg.decode(hex("8950"))).toThrow(/expected a JPEG file/));

test.each([
  ["does not fit", "ff3a 9b4c 00"],
  ["leads nowhere", "ffc0 0003 00 53454654"],
  ["has no length", "ffe1 0000 00"],
  ["was cut short", "ffc4 00"],
])("a trailer in place of eoi starts with a segment that %s", (_, trailer) => {
  const bytes = hex(`ffd8 ${SCAN} 01 ${trailer}`);
  expect(decodeExactly(jpeg, bytes)).toMatchObject({
    segments: [{ scan: { data: hex("01") } }],
    trailing: hex(trailer),
  });
  expect(jpeg.edit(bytes, ({ segments }) => segments.unshift({ marker: "com", data: "" }))).toEqual(
    hex(`ffd8 fffe0002 ${SCAN} 01 ${trailer}`),
  );
});

test("such a file can be given its eoi, or lose its trailer", () => {
  const bytes = hex(`ffd8 ${SCAN} 01 ff3a9b4c`);
  expect(jpeg.edit(bytes, ({ segments }) => segments.push(EOI))).toEqual(hex(`ffd8 ${SCAN} 01 ffd9 ff3a9b4c`));
  expect(jpeg.edit(bytes, (draft) => Object.assign(draft, { trailing: hex("") }))).toEqual(hex(`ffd8 ${SCAN} 01`));
});

describe("a multi-picture file", () => {
  const images = (bytes) => jpeg.decode(bytes).segments.find(({ data }) => data?.mpf).data.mpf.images;
  const comment = { marker: "com", data: "123456" };

  test("reads as ExifTool reports", () => {
    // ExifTool adds the place of the TIFF header, 28, to the offset.
    expect(images(sample("stereo.jpg"))).toMatchObject([
      { size: 430, offset: 0 },
      { size: 711, offset: 430 - 28 },
    ]);
  });

  test.each([
    ["gains a segment before `mpf`", ({ segments }) => segments.splice(1, 0, comment), 440, 402],
    ["gains one after it", ({ segments }) => segments.splice(2, 0, comment), 440, 412],
    ["loses JFIF", ({ segments }) => segments.shift(), 412, 402],
    ["has `mpf` moved", ({ segments }) => segments.unshift(...segments.splice(1, 1)), 430, 420],
  ])("%s", (_, change, size, offset) => {
    expect(images(jpeg.edit(sample("stereo.jpg"), change))).toMatchObject([
      { size, offset: 0 },
      { size: 711, offset },
    ]);
  });

  test("loses its other images only with `mpf`", () => {
    const strip = (count) =>
      jpeg.edit(sample("stereo.jpg"), (draft) => {
        draft.segments.splice(1, count);
        draft.trailing = hex("");
      });
    expect(() => strip(0)).toThrow(refused(/points to images in `trailing`/));
    expect(strip(1)).toHaveLength(430 - 90);
  });
});

describe("an edit", () => {
  const edit = (change) => jpeg.edit(sample("baseline.jpg"), ({ segments }) => change(segments));
  const at = (segments, marker) => segments.findIndex((segment) => segment.marker === marker);
  const icc = () => ({ marker: "app2", data: { icc: { profile: hex("00") } } });

  test("numbers the parts of a new profile", () => {
    const { segments } = jpeg.decode(edit((all) => all.splice(at(all, "app2"), 1, icc(), icc())));
    expect(segments.flatMap(({ data }) => data?.icc ?? [])).toMatchObject([
      { part: 1, partCount: 2 },
      { part: 2, partCount: 2 },
    ]);
  });

  test("takes another picture whole", () => {
    const other = jpeg.decode(sample("progressive.jpg")).segments;
    expect(edit((segments) => segments.splice(0, segments.length, ...other))).toEqual(sample("progressive.jpg"));
  });

  test.each([
    [(segments) => segments.splice(at(segments, "dht"), 1), /describe the coded picture/],
    [(segments) => segments[at(segments, "sof0")].data.width++, /describe the coded picture/],
    [(segments) => segments.splice(1, 0, icc()), /each of its parts once/],
    [(segments) => segments.push(icc()), /eoi must come last/],
  ])("is refused: %$", (change, reason) => expect(() => edit(change)).toThrow(refused(reason)));

  test("warns that it voids a signature", () => {
    const reasons = [];
    const bytes = hex(`ffd8 ffeb 0006 ${ascii("c2pa")} fffe 0002 ffd9`);
    jpeg.edit(bytes, ({ segments }) => segments.splice(1, 1), { onWarning: ({ reason }) => reasons.push(reason) });
    expect(reasons).toEqual([expect.stringContaining("voids the signature")]);
  });
});
