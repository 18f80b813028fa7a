import { spawnSync } from "node:child_process";
import { commandJudge, python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import tiff from "@formats/tiff";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const entry = (directory, tag) => directory.entries.find((each) => each.tag === tag);

const tagsOf = (bytes) => {
  const [tags] = JSON.parse(
    runTool(["exiftool", "-j", "-G1", "-a", "-b", "-n", "--System:all", "--Composite:all"], bytes),
  );
  return { ...tags, SourceFile: undefined };
};
const pagesOf = (bytes) =>
  python(
    `from PIL import Image, ImageSequence
for page in ImageSequence.Iterator(Image.open(file)): print(page.size, page.tobytes().hex())`,
    bytes,
  ).split("\n");
/** Pillow lacks big-endian BigTIFF, so libtiff decodes the pixels. */
const pixelsOf = (bytes) => runTool(["tiffinfo", "-d"], bytes).match(/^( [\da-f]{2})+$/gm);

const LONG_NAME = "Augusta Ada King, Gräfin von Lovelace";

test.each(["photo.tif", "pages.tif", "tiled.btf", "pyramid.tif", "camera.exif"])(
  "ExifTool sees a longer artist in %s, and all else as it was",
  (name) => {
    const bytes = tiff.edit(sample(name), (draft) => {
      draft.artist = LONG_NAME;
    });
    expect(tagsOf(bytes)).toEqual({ ...tagsOf(sample(name)), "IFD0:Artist": LONG_NAME });
  },
);

test.each(["photo.tif", "pages.tif", "tiled.btf"])("libtiff finds a new date and the same pixels in %s", (name) => {
  const bytes = tiff.edit(sample(name), (draft) => {
    draft.dateTime = "2025:01:02 03:04:05";
  });
  expect(runTool(["tiffinfo"], bytes)).toContain("DateTime: 2025:01:02 03:04:05");
  expect(pixelsOf(bytes).join()).toBe(pixelsOf(sample(name)).join());
});

test("the maker note and the thumbnail survive when every directory around them changes", () => {
  const before = tagsOf(sample("camera.exif"));
  expect(before).toMatchObject({ "Canon:OwnerName": "Ada Lovelace", "IFD1:ThumbnailImage": expect.any(String) });
  const bytes = tiff.edit(sample("camera.exif"), (draft) => {
    Object.assign(draft, { hasGps: false, model: LONG_NAME, software: "binfmt" });
    entry(draft.directories[0], "exif").value.entries.push({ tag: "lensModel", value: "50 mm" });
  });
  expect(tagsOf(bytes)).toEqual({
    ...Object.fromEntries(Object.entries(before).filter(([name]) => !name.startsWith("GPS:"))),
    "IFD0:Model": LONG_NAME,
    "IFD0:Software": "binfmt",
    "ExifIFD:LensModel": "50 mm",
  });
});

test("ExifTool reads a position that was added", () => {
  const degrees = (...parts) => parts.map((numerator) => ({ numerator }));
  const bytes = tiff.edit(sample("pages.tif"), ({ directories }) => {
    const entries = [
      { tag: "gpsLatitude", value: degrees(51, 30, 0) },
      { tag: "gpsLatitudeRef", value: "N" },
    ];
    directories[0].entries.push({ tag: "gps", value: { entries } });
  });
  expect(tagsOf(bytes)).toMatchObject({ "GPS:GPSLatitude": 51.5, "GPS:GPSLatitudeRef": "N" });
});

test("Pillow sees pages that were removed, reordered and taken from another file", () => {
  const [first, second, third] = pagesOf(sample("pages.tif"));
  const after = (change) => pagesOf(tiff.edit(sample("pages.tif"), ({ directories }) => change(directories)));
  expect(after((pages) => pages.shift())).toEqual([second, third]);
  expect(after((pages) => pages.pop())).toEqual([first, second]);
  expect(after((pages) => pages.reverse())).toEqual([third, second, first]);
  const [photo] = tiff.decode(sample("photo.tif")).directories;
  expect(after((pages) => pages.splice(1, 0, photo))).toEqual([first, ...pagesOf(sample("photo.tif")), second, third]);
});

test.each(["classic", "bigTiff"])("Pillow reads a %s file made from a plain object, and new pixels", (version) => {
  const tags = {
    imageWidth: 2,
    imageLength: 1,
    bitsPerSample: 8,
    photometricInterpretation: "blackIsZero",
    stripOffsets: [{ data: Uint8Array.of(1, 2) }],
    stripByteCounts: 2,
  };
  const entries = Object.entries(tags).map(([tag, value]) => ({ tag, value }));
  const bytes = tiff.encode({ version, directories: [{ entries }, { entries }] });
  expect(pagesOf(bytes)).toEqual(["(2, 1) 0102", "(2, 1) 0102"]);
  const wider = tiff.edit(bytes, ({ directories: [page] }) => {
    entry(page, "imageWidth").value = 3;
    entry(page, "stripOffsets").value[0].data = Uint8Array.of(7, 8, 9);
  });
  expect(pagesOf(wider)).toEqual(["(3, 1) 070809", "(2, 1) 0102"]);
});

function exifToolJudge(files) {
  const options = ["-j", "-G4", "-a", "-validate", "-warning", "-error", "-@", "-"];
  const { stdout } = spawnSync("exiftool", options, { input: files.join("\n"), encoding: "utf8", maxBuffer: 2 ** 28 });
  const reports = new Map(JSON.parse(stdout).map((report) => [report.SourceFile, report]));
  return files.map((file) =>
    Object.entries(reports.get(file)).flatMap(([name, text]) => (/Warning|Error/.test(name) ? [text] : [])),
  );
}

/** A tag that libtiff does not know, such as Windows' title, is no fault. */
const libtiffJudge = (files) =>
  commandJudge(["tiffinfo", "-D"])(files).map((all) => all.filter((line) => !line.includes("Unknown field with tag")));

sweepTest(tiff, import.meta.url, {
  judge: [
    exifToolJudge,
    libtiffJudge,
    pythonJudge(`
from PIL import Image, ImageSequence
def complaints(file):
    for page in ImageSequence.Iterator(Image.open(file)): page.load()`),
  ],
  cap: 2,
  excuses: [
    {
      path: "*.value[].data",
      where: ([, , page]) => entry(page, "compression").value !== "none",
      complaint: /ZIPDecode|LZWDecode|not yet in table|tiffinfo ended|OSError/,
      reason: "the bytes given are no compressed pixels",
    },
    {
      path: "*.value[]",
      kinds: ["swap"],
      complaint: /Not enough data|tiffinfo ended|OSError/,
      reason: "the last compressed strip has fewer rows than the one whose place it takes",
    },
    {
      path: ["*.value", "*.tag"],
      complaint: /Unknown value for|Empty XMP/,
      reason: "the value given means nothing for the tag",
    },
    {
      path: "directories[]",
      kinds: ["duplicate"],
      complaint: /MakerNote/,
      reason: "a maker note cannot move, so a copy of its page shares it",
    },
    {
      path: "directories[]",
      kinds: ["duplicate"],
      complaint: /Non-standard .*IFD1/,
      reason: "ExifTool expects sub-images, XMP and private tags only on the first page, though any may have them",
    },
    { path: "*.value[]", complaint: /requires GPSVersionID/, reason: "no such version of the GPS tags exists" },
  ],
});
