"""Makes the samples with fontTools. Run it in the samples folder."""
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection, TTFont
from fontTools.ttLib.tables.ttProgram import Program

ORDER = [".notdef", "space", "A", "dot.alt", "Adot"]


def draw(pen, name):
    if name == "A":
        pen.moveTo((20, 0))
        pen.lineTo((300, 700))
        pen.qCurveTo((500, 400), (580, 0))
        pen.closePath()
    elif name != "space":
        pen.moveTo((50, 0))
        for point in (50, 100), (150, 100), (150, 0):
            pen.lineTo(point)
        pen.closePath()
    return pen


def true_type_glyphs():
    glyphs = {name: draw(TTGlyphPen(None), name).glyph() for name in ORDER[:-1]}
    glyphs["A"].program = Program()
    glyphs["A"].program.fromBytecode(b"\x00\x01")
    pen = TTGlyphPen(glyphs)
    pen.addComponent("A", (1, 0, 0, 1, 0, 0))
    pen.addComponent("dot.alt", (0.5, 0, 0, 0.5, 250, 750))
    return {**glyphs, "Adot": pen.glyph()}


def font(family, is_true_type, characters, variants=None):
    builder = FontBuilder(1000, isTTF=is_true_type)
    builder.setupGlyphOrder(ORDER)
    builder.setupCharacterMap({32: "space", 65: "A", **characters}, variants)
    if is_true_type:
        builder.setupGlyf(true_type_glyphs())
        builder.font["maxp"].maxSizeOfInstructions = 2
    else:
        outlines = {name: draw(T2CharStringPen(600, None), name).getCharString() for name in ORDER}
        builder.setupCFF(f"{family}-Regular", {}, outlines, {})
    builder.setupHorizontalMetrics(dict(zip(ORDER, [(500, 50), (250, 0), (600, 20), (600, 50), (600, 20)])))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    names = {"familyName": family, "styleName": "Regular", "fullName": family, "psName": f"{family}-Regular"}
    builder.setupNameTable({**names, "copyright": "© nobody"})
    builder.setupOS2(version=4, fsSelection=0x40, usWinAscent=800, usWinDescent=200, achVendID="TEST")
    builder.setupPost(keepGlyphNames=is_true_type)
    return builder


font("Plain", True, {0x226: "Adot", 0x1F170: "A"}, [(65, 0xFE00, "Adot"), (65, 0xFE01, None)]).save("plain.ttf")
font("Curves", False, {66: "Adot", 67: "dot.alt", 68: "space"}).save("curves.otf")

collection = TTCollection()
collection.fonts = [TTFont("plain.ttf"), TTFont("plain.ttf")]
for record in collection.fonts[1]["name"].names:
    record.string = record.toUnicode().replace("Plain", "Twin")
collection.save("pair.ttc")
