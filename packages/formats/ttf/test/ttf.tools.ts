import { readFileSync } from "node:fs";
import { python, pythonJudge, runTool, sampleReader, sweepTest } from "@binfmt/format-kit";
import ttf from "@formats/ttf";
import { expect, test } from "vitest";

const sample = sampleReader(import.meta.url);
const dejaVu = new Uint8Array(readFileSync("/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf"));
const table = (font, tag) => font.tables.find((each) => each.tag === tag).data;

const JUDGE = `
import logging, struct, subprocess, warnings
from fontTools.pens.boundsPen import ControlBoundsPen
from fontTools.ttLib import TTCollection, TTFont

class Relay(logging.Handler):
    def emit(self, record): warnings.warn(record.getMessage())
logging.getLogger("fontTools").addHandler(Relay(logging.WARNING))

def complaints(file):
    data = open(file, "rb").read()
    is_collection = data[:4] == b"ttcf"
    if not is_collection and sum(word for word, in struct.iter_unpack(">I", data)) % 2**32 != 0xB1B0AFBA:
        yield "the checksum of the file is wrong"
    sanitizer = subprocess.run(["ots-sanitize", file], capture_output=True, text=True)
    yield from sanitizer.stderr.splitlines()
    for font in TTCollection(file, checkChecksums=2) if is_collection else [TTFont(file, checkChecksums=2)]:
        font.ensureDecompiled()
        glyphs = font.getGlyphSet()
        for name in font.getGlyphOrder(): glyphs[name].draw(ControlBoundsPen(glyphs))
`;

function accepted(bytes) {
  expect(python(`exec(${JSON.stringify(JUDGE)}); print(list(complaints(file)))`, bytes)).toBe("[]");
  return bytes;
}

const ask = (expression, bytes, number = 0) =>
  JSON.parse(
    python(
      `import json, zlib; from fontTools.ttLib import TTFont; font = TTFont(file, fontNumber=${number}); print(json.dumps(${expression}))`,
      bytes,
    ),
  );
const OTHER_TABLES = `{tag: zlib.crc32(font.reader[tag]) for tag in font.reader.keys() if tag not in ("name", "head")}`;
const POINTS = `[[[x, y, bool(flag & 1)] for (x, y), flag in zip(g.coordinates, g.flags)] if g.numberOfContours > 0 else None
  for g in map(font["glyf"].__getitem__, font.getGlyphOrder()[:40])]`;

test.each([
  ["plain.ttf", sample("plain.ttf")],
  ["curves.otf", sample("curves.otf")],
  ["DejaVu", dejaVu],
])("%s takes a longer family name", (_, bytes) => {
  const renamed = accepted(ttf.edit(bytes, (font) => Object.assign(font, { familyName: "A Far Longer Café Name" })));
  expect(runTool(["fc-scan", "--format", "%{family[0]}"], renamed)).toBe("A Far Longer Café Name");
  expect(ask(OTHER_TABLES, renamed)).toEqual(ask(OTHER_TABLES, bytes));
});

test("an edit of a shared table changes one font of a collection", () => {
  const bytes = ttf.edit(sample("pair.ttc"), ({ fonts: [, { font }] }) => {
    font.familyName = "The Other Twin";
    table(font, "glyf").glyphs[0] = {};
  });
  const facts = `[font["name"].getBestFamilyName(), font["glyf"][".notdef"].numberOfContours]`;
  expect(ask(facts, accepted(bytes), 0)).toEqual(["Plain", 1]);
  expect(ask(facts, bytes, 1)).toEqual(["The Other Twin", 0]);
});

test("points read as fontTools reads them", () => {
  const at = ttf.decode(dejaVu).tables.findIndex(({ tag }) => tag === "glyf");
  const expected = ask(POINTS, dejaVu);
  const points = (id) => ttf.select(dejaVu, `tables[${at}].data.glyphs[${id}].outline`)?.points.map(Object.values);
  expect(expected.map((_, id) => points(id) ?? null)).toEqual(expected);
});

test("loca follows the glyphs, into its long form", () => {
  const bytes = ttf.edit(sample("plain.ttf"), (font) => {
    const { glyphs } = table(font, "glyf");
    glyphs[4].components[1].flags.instructions = true;
    for (const id of [0, 2, 3, 4]) glyphs[id].instructions = new Uint8Array(32_767);
  });
  expect(ask(`font["head"].indexToLocFormat`, accepted(bytes))).toBe(1);
  expect(ask(POINTS, bytes)).toEqual(ask(POINTS, sample("plain.ttf")));
});

sweepTest(ttf, import.meta.url, {
  judge: pythonJudge(JUDGE),
  cap: 1,
  excuses: [
    {
      path: "*tables[].data",
      where: (along) => along.at(-2).tag === "CFF ",
      kinds: ["shorter", "other"],
      reason: "the bytes given are no CFF table",
    },
    { path: "*.caretOffset", complaint: /caretOffset/, reason: "an upright font's caret has no offset" },
    { path: "*.glyphNameIndex[]", complaint: /extra bytes/, reason: "a name that no glyph has any more does no harm" },
  ],
});
