// Random types. Each has its `text`, and `make` for a value that leaves out whatever fills itself in. It may have
// `change`, which edits a value that was read, and `given`, which takes from one what `make` would have given.

import { clone } from "../../src/runtime/values/clone.ts";
import { recoded } from "./numbers.ts";
import { dropReferences } from "./references.ts";

const FRAMINGS = [
  ...["brotli", "bzip2", "lz4", "lzma", "snappy", "xz", "zstd"].map((codec) => `via ${codec}`),
  'size until x"00" via cobs',
  'size until x"c0" via slip',
  'size until x"7e" via stuffing(0x7d, x"7e7d", 0x20)',
  "size prefix vlq via unsync via base64 via lz4block",
];

export const DECLARATIONS = `
enum Color: u8 { red = 1, green = 2, blue = 200 }
enum Wide: u64 { top = 0xffffffffffffffff, one = 1 }
flags Mode: u16 { read = 1, write = 0x100, high = 0x8000 }
map Bytes: u8 { 0 => 128, 1 => 512, 2 => 512 }
type Boxed = u16
struct Head { kind: u8; n: uleb128 }
struct Row(n: int) { cells: u8[n] }
struct Narrow { _: u8 const 0xcc; i: u8 }
struct Broad { _: u8 const 0xcd; i: u16 }
struct One { k: u8 const 1; i: u8 }
struct Two { k: u8 const 2; i: u8 }
struct Short { _: u8 const 1; n: bits(2); s: bytes(n) }
struct Long { _: u8 const 2; n: u16; s: bytes(n) }
struct Sized { w: u8; stride: u16 default w * 3 }
struct Tree { v: u8; kids: Tree[prefix u8] }
`;

export const same = (value) => value;
export const changed = (type, value) => (type.change ? type.change(value) : type.make());
export const givenOf = (type, value) => (value === undefined ? value : (type.given ?? same)(value));

function integer(m, text, bits, signed, big = bits > 53) {
  const span = 1n << BigInt(signed ? bits - 1 : bits);
  const [min, max] = [signed ? -span : 0n, span - 1n];
  const make = () => m.pick([() => min, () => max, () => m.big(min, max)])();
  return { text, make: () => (big ? make() : Number(make())) };
}

export function leaf(m) {
  const size = m.pick([1, 2, 3, 4, 5, 6, 8, 11]);
  const width = m.pick([1, 3, 4, 8, 12, 25, 31, 32, 33, 53, 54, 64]);
  const signed = m.oneIn(2);
  const suffix = m.pick(["", "le", "be"]);
  const varint = m.pick(signed ? ["sleb128", "zigzag"] : ["uleb128", "vlq"]);
  const fixed = (text, make, more) => () => ({ text, make, ...more });
  const text = () => m.text();
  const member = (name) => ({ given: (value) => ({ [name]: value[name] }) });
  return m.pick([
    () => integer(m, `${signed ? "int" : "uint"}${suffix}(${size})`, size * 8, signed),
    () => integer(m, `${signed ? "sbits" : "bits"}(${width})`, width, signed),
    () => integer(m, varint, m.pick([6, 14, 30, 50]), signed),
    () => integer(m, `${varint}(64)`, 64, signed),
    fixed(m.pick(["bit", "bool"]), () => m.oneIn(2)),
    fixed(`f${m.pick([16, 32, 64])}${suffix}`, () => m.pick([0, -0, 1.5, -1024, Number.NaN, Number.POSITIVE_INFINITY])),
    fixed("bcd(2)", () => m.int(0, 9999)),
    fixed(m.pick(['digits(4, base: 8, suffix: x"00")', "digits(4, base256: true)", 'digits(until " ")']), () =>
      m.int(0, 511),
    ),
    fixed("digits(4, signed: true)", () => m.int(-999, 9999)),
    fixed("digits(3, lenient: true)", () => m.int(0, 999)),
    () => recoded(m),
    () => recoded(m),
    fixed(`string(prefix u8, encoding: "${m.pick(["cp037", "cp850", "utf-16-bom", "utf-8 or cp437"])}")`, () =>
      m.text(["a", "Z", "é"]),
    ),
    fixed("bytes(3)", () => m.bytes(3)),
    fixed(`bytes(prefix ${m.pick(["u8", "u16", "uleb128", "Synchsafe", "Cbor"])})`, () => m.bytes()),
    fixed(m.pick(["stringz", "string(prefix vlq)", 'string(until "\\r\\n")', 'stringz(encoding: "utf-16le")']), text),
    fixed(m.pick(["string(20, pad: 0x20)", "(stringz size 20)", "(string(..) size prefix u8)"]), text),
    fixed(m.pick(["(stringz size 4)", "(string(..) size 5 via trim(0))", '(string(..) size 6 via cut(x"00"))']), () =>
      m.pick(["", "a", "ab", "abcd"]),
    ),
    fixed('string(through "\\n")', () => `${text()}\n`),
    fixed("Color", () => m.pick(["red", "blue", 7])),
    fixed("Wide", () => m.pick(["top", "one", 5n])),
    fixed("Mode", () => ({ read: true, write: m.oneIn(2), high: m.oneIn(2) })),
    fixed("Bytes", () => m.pick([128, 512, { unmapped: 9 }])),
    fixed("Boxed", () => m.int(0, 9)),
    fixed("(u8 check $it != 7)", () => m.int(8, 255)),
    fixed("packed i16[prefix u8]", () => Int16Array.from(m.times(3, () => m.int(-32768, 32767)))),
    fixed("u8[until $it == 0]", () => [...m.times(2, () => m.int(1, 255)), 0]),
    fixed("oneof { _: Narrow; _: Broad }", () => ({ i: m.pick([5, 255, 300]) })),
    fixed("oneof { _: One; _: Two }", () => ({ k: m.int(1, 2), i: m.int(0, 9) })),
    fixed("oneof { _: Short; _: Long }", () => ({ s: m.bytes() }), member("s")),
    fixed("Word", () => ({ n: m.int(0, 2 ** 32 - 1) }), member("n")),
    fixed("Tree", () => ({ v: 1, kids: m.times(2, () => ({ v: m.int(0, 9), kids: [] })) })),
    fixed("Sized", () => ({ w: m.int(0, 255) }), {
      change: (value) => (m.oneIn(2) ? { ...value, w: m.int(0, 255) } : Object.assign(value, { w: m.int(0, 255) })),
      ...member("w"),
    }),
  ])();
}

/** Types with values that cannot be written, since they would read as something else. */
export function hazard(m, inner) {
  m.traits.add("risky");
  const numbers = () => m.times(4, () => m.pick([0, 1, 10, 13, 13]));
  const fixed = (text, make) => () => ({ text, make });
  const orEnd = () => m.pick(["", " or end"]);
  return m.pick([
    fixed(`u8[${m.pick(["until", "before"])} ${m.pick(['"\\r\\n"', 'x"0d0d"', 'x"00"'])}${orEnd()}]`, numbers),
    fixed(`bytes(${m.pick(["until", "before", "through"])} ${m.pick(['"\\r\\n"', 'x"00"'])}${orEnd()})`, () =>
      m.bytes(),
    ),
    fixed(m.pick(["bytes(..)", "(bytes(..) size 3)", "(bytes(..) size 4 via xor(1))", "(bytes(..) via xor(1))"]), () =>
      m.bytes(),
    ),
    fixed(
      m.pick(["(bytes(..) size 4 via trim(0))", "bytes(before $it == 1 or end)", "bytes(min(3, $remaining))"]),
      () => m.bytes(),
    ),
    fixed(
      m.pick(["bits(4)[..]", "(u8[..] size 2)", "u8[before peek() == 1 or end]", "u8[until $it == 1 or end]"]),
      numbers,
    ),
    fixed("oneof { _: One; _: bytes(2) }", () => (m.oneIn(2) ? { k: 1, i: 2 } : m.bytes(2))),
    fixed("oneof { _: (u8 check $it < 9); _: u16 }", () => m.pick([1, 200, 300, 0x0101, 0x0909])),
    fixed("string(prefix u8, pad: 0x20)", () => m.text(["a", " "])),
    () => listOf(m, inner, `[${m.pick(["..", 'until x"00"', 'until "\\r\\n" or end', 'before x"01" or end'])}]`),
    () => ({ ...inner, text: `(${inner.text} size ${m.pick(["6", "..", 'until x"00"', 'until x"ff" or end'])})` }),
    () => ({ ...inner, text: `(${inner.text} size 12 ${m.pick(["isolated", "via xor(3)", "via zlib"])})` }),
    () => tagged(m, inner, { text: "u8", make: () => m.int(0, 255) }),
  ])();
}

function tagged(m, first, second) {
  const arms = { first, second };
  const make = (name = m.pick(["first", "second"])) => ({ [name]: arms[name].make() });
  const each = (apply) => (value) =>
    Object.fromEntries(Object.keys(value).map((name) => [name, apply(arms[name], value[name])]));
  return {
    text: `oneof { first: ${first.text}; second: ${second.text} }`,
    make,
    change: (value) => (m.oneIn(2) ? m.did("switch arms", make()) : each(changed)(value)),
    given: each(givenOf),
  };
}

const isStruct = (value) => typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype;
const copyOf = (item) => (isStruct(item) ? { ...item } : item);
const deepCopy = (item) => dropReferences(clone(item));

/** Edits an array in the ways that people do. It stays shorter than 7 items. */
export function changeItems(m, item, items, resizes = true) {
  const index = m.int(0, Math.max(0, items.length - 1));
  const edits = {
    reorder: () => (m.oneIn(2) ? items.reverse() : [...items.slice(1), ...items.slice(0, 1)]),
    "copy all": () => items.map(copyOf),
    ...(items.length && { change: () => Object.assign(items, { [index]: changed(item, items[index]) }) }),
    ...(resizes && items.length < 6 && { insert: () => items.toSpliced(m.int(0, items.length), 0, item.make()) }),
    ...(resizes &&
      items.length && { remove: () => (m.oneIn(2) ? items.filter((_, i) => i !== index) : items.slice(1)) }),
    ...(resizes &&
      items.length &&
      items.length < 6 && {
        copy: () => [...items, m.copying(() => changed(item, (item.copy ?? same)(deepCopy(items[index]))))],
      }),
  };
  const name = m.pick(Object.keys(edits));
  return m.did(name, edits[name]());
}

export function listOf(m, item, extent, length) {
  return {
    text: item.text + extent,
    make: () => (length === undefined ? m.times(3, () => item.make()) : m.exactly(length, () => item.make())),
    change: (items) => changeItems(m, item, items, length === undefined),
    given: (items) => items.map((each) => givenOf(item, each)),
  };
}

export function composite(m, depth) {
  const inner = m.type(depth - 1);
  const wrap = (text) => () => ({ ...inner, text });
  const sized = (type, more = "") => ({
    ...type,
    text: `(${type.text} size prefix ${m.pick(["u32", "uleb128"])}${more})`,
  });
  const marked = (byte, type) => m.structOf([m.holding("held", type, `_: u8 const ${byte}`, `held: ${type.text}`)]);
  return m.pick([
    () => m.struct(depth - 1),
    () => m.struct(depth - 1),
    () => sized(m.struct(depth - 1, { open: true })),
    () => sized(m.struct(depth - 1, { gaps: true }), " isolated"),
    () => listOf(m, inner, "[2]", 2),
    () => listOf(m, inner, `[prefix ${m.pick(["u8", "uleb128", "bits(3)"])}]`),
    () => listOf(m, marked(1, inner), m.pick(['[until x"00"]', '[until "\\r\\n"]'])),
    () => sized(listOf(m, sized(inner), "[..]")),
    () => sized(listOf(m, marked(1, inner), '[until x"00" or end]')),
    () => sized(inner),
    wrap(`(${inner.text} size prefix vlq ${m.pick(["via zlib", "via xor(0x5a)", "via rotate(3)", "isolated"])})`),
    wrap(`(${inner.text} via ${m.pick(["deflate", "gzip"])})`),
    () => wrap(`(${inner.text} ${m.pick(FRAMINGS)})`)(),
    () => tagged(m, marked(1, inner), { text: "u8", make: () => m.int(2, 255) }),
    () => (m.daring ? hazard(m, inner) : inner),
  ])();
}
