// Each feature of the language, as text and through the builder.
import { b } from "../src/index.ts";

export const withoutLocations = (model) =>
  JSON.parse(JSON.stringify(model, (key, value) => (key === "location" ? undefined : value)));

const feature = (name, members, fields, more = "") => ({
  name,
  source: `struct Root { ${members} }\n${more}`,
  built: b.struct(fields),
});
const Color = b.enum(
  b.u8,
  { red: 1, "sky blue": { value: 2, label: "Blue", doc: "Cold." } },
  { name: "Color", doc: "Hues." },
);
const COLOR = '/// Hues.\nenum Color: u8 { red = 1\n/// Cold.\n"sky blue" = 2 "Blue" }';
const Row = b.struct({ a: b.bytes("n") }, { name: "Row", parameters: { n: "int", all: "bytes[]" } });

export const EVERY_FEATURE = [
  feature("integers", "a: u8; b: i24le; c: u64be; d: uint(9); e: intle(5)", {
    a: b.u8,
    b: b.i24le,
    c: b.u64be,
    d: b.uint(9),
    e: b.int(5, { endian: "little" }),
  }),
  feature("floats and bits", "a: f16; b: f64le; c: bit; d: bits(3); e: sbits(60)", {
    a: b.f16,
    b: b.f64le,
    c: b.bit,
    d: b.bits(3),
    e: b.sbits(60),
  }),
  feature("varints", "a: uleb128; b: sleb128; c: vlq; d: zigzag(64)", {
    a: b.uleb128,
    b: b.sleb128,
    c: b.vlq,
    d: b.varint64("zigzag"),
  }),
  feature("digits", 'a: bcd(2); b: digits(8, base: 8, suffix: x"00", base256: true)', {
    a: b.bcd(2),
    b: b.digits(8, { base: 8, suffix: Uint8Array.of(0), base256: true }),
  }),
  feature("text", 'a: string(4, encoding: "cp437", pad: 32); b: stringz; c: stringz(encoding: "utf-16le")', {
    a: b.string(4, { encoding: "cp437", pad: 32 }),
    b: b.stringz(),
    c: b.stringz({ encoding: "utf-16le" }),
  }),
  feature(
    "extents",
    'a: bytes(..); b: bytes(prefix u8); c: string(until "\\n" or end); d: bytes(before peek() == 1); e: bytes(through 0)',
    {
      a: b.bytes(".."),
      b: b.bytes(b.prefix(b.u8)),
      c: b.string(b.until({ text: "\n" }, { orEnd: true })),
      d: b.bytes(b.before("peek() == 1")),
      e: b.bytes(b.through(0)),
    },
  ),
  feature("arrays", "a: u8[2][3]; b: packed i16[..]; c: (u8 size 2 check $it < 5)[until $it == 0]", {
    a: b.array(b.array(b.u8, 2), 3),
    b: b.packed(b.i16, ".."),
    c: b.array(b.u8.sized(2).check("$it < 5"), b.until("$it == 0")),
  }),
  feature(
    "switch",
    's: string(1); a: switch s { "1" => u8; _ => nothing }; c: switch a { 1 => u8 }; d: switch a { 1, 5..9 => u8\n-1 => i8 }',
    {
      s: b.string(1),
      a: b.switch("s", { _: b.nothing, 1: b.u8 }),
      c: b.switch("a", { 1: b.u8 }),
      d: b.switch("a", [
        ["1, 5..9", b.u8],
        ["-1", b.i8],
      ]),
    },
  ),
  feature("oneof", "a: oneof { /// One.\nx: u8; y: i8 }; c: oneof { _: u8; _: bytes(..) }", {
    a: b.oneof({ x: b.u8.doc("One."), y: b.i8 }),
    c: b.oneof([b.u8, b.bytes("..")]),
  }),
  feature(
    "enums",
    'a: Color const "red"; c: bits(2) as Color',
    { a: Color.const("red"), c: b.storedAs(Color, b.bits(2)) },
    COLOR,
  ),
  feature(
    "flags, maps and aliases",
    "mode: Mode; size: Size; a: Byte",
    { mode: b.flags(b.u8, { read: 4 }), size: b.map(b.u8, { 0: 128, 1: "big" }), a: b.alias("Byte", b.u8) },
    'flags Mode: u8 { read = 4 }\nmap Size: u8 { 0 => 128, 1 => "big" }\ntype Byte = u8',
  ),
  feature(
    "parameters and parents",
    "a: Row(1, []); c: Row(2, []) parent a",
    { a: Row.with(1, "[]"), c: Row.with(2, "[]").parent("a") },
    "struct Row(n: int, all: bytes[]) { a: bytes(n) }",
  ),
  feature(
    "regions",
    "a: u8 at 1 in $space size 2 isolated; c: u8 size prefix u8 via xor(1) via zlib; gaps: unclaimed",
    {
      a: b.u8.at(1, { in: "$space" }).sized(2, { isolated: true }),
      c: b.u8.via("xor", 1).sized(b.prefix(b.u8)).via("zlib"),
      gaps: b.unclaimed,
    },
  ),
  feature(
    "clauses",
    '/// Docs.\na: u8 if true default -1 check $it > 0 verbatim show hex repair to 1 when $it < 0; c: u8 = a hidden; _: bytes(1) const "x"; d: u8 at 0 view lazy; e: implied(7)',
    {
      a: b.u8
        .if(true)
        .default(-1)
        .check("$it > 0")
        .verbatim()
        .show("hex")
        .repairs({ to: "1", when: "$it < 0" })
        .doc("Docs."),
      c: b.u8.derived("a").hidden(),
      _1: b.bytes(1).const("x"),
      d: b.u8.at(0).view().lazy(),
      e: b.implied(7),
    },
  ),
  feature(
    "statements",
    "origin; pad 1; align 4; seek 9; endian host; endian true ? little : big; bitorder lsb; let a: int = 1 if true hidden lazy",
    {
      start: b.origin,
      gap: b.pad(1),
      aligned: b.align(4),
      jump: b.seek(9),
      native: b.endian("host"),
      chosen: b.endian("true ? little : big"),
      low: b.bitorder("lsb"),
      a: b.let(1, "int").if(true).hidden().lazy(),
    },
  ),
  feature(
    "widths from expressions, and regions in bits",
    "n: u8; a: bits(n); c: sbits(n + 1); d: uint(n); e: intle(n); f: bit[..] size n bits at 1; g: bool; h: digits(2, signed: true, lenient: true)",
    {
      n: b.u8,
      a: b.bits("n"),
      c: b.sbits("n + 1"),
      d: b.uint("n"),
      e: b.int("n", { endian: "little" }),
      f: b.array(b.bit, "..").at(1).sizedInBits("n"),
      g: b.bool,
      h: b.digits(2, { signed: true, lenient: true }),
    },
  ),
  feature(
    "arithmetic",
    'a: u8 reads $it + 1 writes $it - 1 within 1..256; c: vlq within -1..9 size 2; d: u8 reads str($it) as string writes int($it) const "7"',
    {
      a: b.u8.recode({ reads: "$it + 1", writes: "$it - 1", within: [1, 256] }),
      c: b.vlq.within(-1, 9).sized(2),
      d: b.u8.recode({ reads: "str($it) as string", writes: "int($it)" }).const("7"),
    },
  ),
  feature(
    "messages and requirements",
    'a: u8 const 1 else "one" check $it > 0 else "two" require $it < 5 require true else "three"; c: (u8 check $it else "four")[1]',
    {
      a: b.u8.const(1, "one").check("$it > 0", "two").require("$it < 5").require(true, "three"),
      c: b.array(b.u8.check("$it", "four"), 1),
    },
  ),
  feature(
    "references and placement",
    "a: u8 follows offset; c: u8 follows offset from a else 0; d: u8 follows index in e else 0; e: u8[2] at a aligned 2 reclaim",
    {
      a: b.u8.followsOffset(),
      c: b.u8.followsOffset({ from: "a", else: 0 }),
      d: b.u8.followsIndex("e", { else: 0 }),
      e: b.array(b.u8, 2).at("a", { aligned: 2, reclaim: true }),
    },
  ),
  feature(
    "rules",
    'n: u8; a: u8[..]; on items(a), n { let m = a.length\nfor x in a { warn "odd" if x % 2 }\nif m { n = m } else { refuse "empty" } }; on $self {}',
    {
      n: b.u8,
      count: b.on(
        ["items(a)", "n"],
        'let m = a.length; for x in a { warn "odd" if x % 2 }; if m { n = m } else { refuse "empty" }',
      ),
      a: b.array(b.u8, ".."),
      any: b.on("$self", ""),
    },
  ),
  feature(
    "unions and C structs",
    "natural; value: Value",
    { c: b.natural, value: b.union({ i: b.u32be, f: b.f32be }) },
    "union Value { i: u32be; f: f32be }",
  ),
  {
    name: "constants",
    source: 'struct Root { a: bytes(SIZE); inner: Inner }\nconst SIZE = 2\nconst TAG = "a"\nstruct Inner {}',
    built: b.struct(
      { a: b.bytes("SIZE"), inner: b.struct({}, { constants: { SIZE: 2 } }) },
      { constants: { SIZE: 2, TAG: "a" } },
    ),
  },
  {
    name: "recursion",
    source: "struct Root { a: Root[prefix u8] }",
    built: b.recursive((self) => b.struct({ a: b.array(self, b.prefix(b.u8)) })),
  },
  { name: "a root that is no struct", source: "root u8[..] size 4", built: b.array(b.u8, "..").sized(4) },
  {
    name: "metadata and orders",
    source:
      '/// A test.\nformat "save-game" { version "1.0.0"; extensions "a", "b"; mime "a/b"; license "MIT"; detect x"01", x"02" at 4 }\nendian big\nbitorder lsb\nstruct SaveGame { inner: Inner }\nendian little\nstruct Inner {}',
    built: b.struct(
      { inner: b.struct({}, { endian: "little" }) },
      {
        endian: "big",
        bitOrder: "lsb",
        format: {
          name: "save-game",
          doc: "A test.",
          version: "1.0.0",
          extensions: ["a", "b"],
          mime: ["a/b"],
          license: "MIT",
          detect: [
            [
              { hex: "01", offset: 0 },
              { hex: "02", offset: 4 },
            ],
          ],
        },
      },
    ),
  },
];
