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
import jpeg from "@formats/jpeg";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const PIXELS = "from PIL import Image; print(Image.open(file).tobytes().hex())";

test.each(["baseline.jpg", "progressive.jpg"])(
  "libjpeg and Pillow see a new comment and the same picture in %s",
  (name) => {
    const results = editedBothWays(jpeg, sample(name), (draft) => {
      draft.segments = draft.segments.filter((segment) => segment.marker !== "com");
      draft.segments.splice(1, 0, { marker: "com", data: "Sunrise over the hills" });
    });
    for (const bytes of results) {
      expect(runTool(["rdjpgcom"], bytes)).toBe("Sunrise over the hills");
      expect(runTool(["djpeg"], bytes)).toBe(runTool(["djpeg"], sample(name)));
      expect(python(PIXELS, bytes)).toBe(python(PIXELS, sample(name)));
    }
  },
);

/** Two images from Pillow. */
function pair(options) {
  const script = `import io; from PIL import Image
images = [Image.new("RGB", (16, 16), (grey,) * 3) for grey in (40, 200)]
out = io.BytesIO(); images[0].save(out, "MPO", save_all=True, append_images=images[1:], ${options}); print(out.getvalue().hex())`;
  return hex(python(script, hex("")));
}

const IMAGES =
  "from PIL import Image, ImageSequence; print(*(image.tobytes().hex() for image in ImageSequence.Iterator(Image.open(file))))";

test.each([
  ["stereo.jpg", () => sample("stereo.jpg")],
  ["a pair", () => pair("")],
  ["a progressive pair", () => pair("progressive=True")],
])("Pillow and ExifTool find the other images of %s after the first has changed", (_, make) => {
  const original = make();
  const bytes = jpeg.edit(original, ({ segments }) => {
    segments.splice(2, 0, { marker: "com", data: "after the index" });
    segments.splice(0, 1, { marker: "com", data: "before it" });
  });
  expect(python(IMAGES, bytes)).toBe(python(IMAGES, original));
  const second = (file) => runTool(["exiftool", "-b", "-MPImage2"], file);
  expect(second(bytes)).toBe(second(original));
  expect(second(bytes)).toContain("JFIF");
});

test.each(["baseline.jpg", "progressive.jpg", "cmyk.jpg"])(
  "ExifTool reads %s with a trailer in place of eoi, after an edit",
  (name) => {
    const trailer = hex("0000010a ff3a9b4c 00 53454654");
    const bytes = jpeg.edit(Buffer.concat([sample(name).subarray(0, -2), trailer]), ({ segments }) =>
      segments.splice(1, 0, { marker: "com", data: "Edited" }),
    );
    expect(runTool(["exiftool", "-a", "-Comment"], bytes)).toContain(": Edited");
    expect(bytes.subarray(-trailer.length)).toEqual(trailer);
  },
);

sweepTest(jpeg, import.meta.url, {
  judge: [
    commandJudge(["djpeg"]),
    pythonJudge(`
import io
from PIL import Image
def complaints(file):
    image, data = Image.open(file), open(file, "rb").read()
    image.load()
    for entry in image.mpinfo[0xB002] if image.format == "MPO" else []:
        start = entry["DataOffset"] and entry["DataOffset"] + data.index(b"MPF\\0") + 4
        if entry["DataOffset"]: Image.open(io.BytesIO(data[start:])).load()
        elif not data[:entry["Size"]].endswith(b"\\xff\\xd9"): yield "the first image has another size"`),
  ],
  excuses: [
    { path: ["*.scan.data", "*.restarts[].data"], reason: "the bytes given are no coded picture" },
    {
      path: ["*.other", "trailing"],
      kinds: ["other"],
      where: ([root]) => root.trailing.length > 0,
      reason: "the bytes given are no index or image",
    },
    { path: "*.adobe.transform", reason: "YCbCr does not have four components" },
  ],
});
