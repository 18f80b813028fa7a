import { editedBothWays, python, runTool, sampleReader } from "@binfmt/format-kit";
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
