// A few lines of a struct, and their part of its value. `f` starts each name. `make` and `given` return that part,
// and `change` edits it within the struct's value.
import { checksumGroup } from "./checksums.ts";
import { layoutGroup } from "./layouts.ts";
import { recodedGroup } from "./numbers.ts";
import { relationGroup } from "./relations.ts";
import { ruleGroup } from "./rules.ts";
import { changed, givenOf, listOf } from "./types.ts";

const bytesType = (m) => ({ text: "bytes(prefix u8)", make: () => m.bytes() });
const textType = (m) => ({ make: () => m.text() });

/** Computed values of every kind, which a writer must work out because a checksum uses them. */
const COMPUTED = [
  (f) => `sum(${f}) + count(${f}, $it > 9) + findIndex(${f}, $it == 1) + 1`,
  (f) => `(find(${f}, $it > 0) ?? 0) + (findLast(${f}, $it > 0) ?? 0)`,
  (f) => `max(${f}.length, 2) + min(${f}.length, 9) + abs(${f}.length - 3)`,
  (f) => `uintle(slice(${f}, 0, 1)) + uintbe(slice(reverse(${f}), 0, 2))`,
  (f) => `text(${f}, "latin1").length + indexOf(bytes("ab") + ${f}, x"62") + int(str(${f}.length)) + int(float(2))`,
  (f) => `${f}.length > 255 ? fail("too long") : adler32(${f}) % 65521`,
  (f) => `crc(${f} + x"01", "CRC-12/UMTS") + crc(${f}, 5, 5, 31, true, true, 31) + xorSum(${f}) + fletcher16(${f}) % 9`,
  (f) => `(sum16le(${f}) + sum16be(${f}) + sum32le(${f}) + sum32be(${f} + ${f}) + fletcher32(${f})) % 65521`,
  (f) =>
    `split(upper(join(map(filter(${f}, $it > 9), $it + 1), "x")), "X").length + lower("A").length + distinct(${f}, $it)`,
  (f) => `internetChecksum(${f}) ^ onesSum16le(${f}) ^ onesSum16be(${f})`,
  (f) => `md5(${f})[0] + sha1(${f})[19] + sha256(x"00" + ${f})[31]`,
];

const SHOWN = Object.entries({
  "u16 default 33": ["hex", "bin", "int", "octal", "dostime", "dosdate"],
  "u32 default 7": ["time", "mactime", "ip"],
  "u64 default 7": ["filetime"],
  "bytes(16) default zeros(16)": ["uuid", "guid"],
  "bytes(6) default zeros(6)": ["mac"],
}).flatMap(([type, displays]) => displays.map((display) => `${type} show ${display}`));

function sequential(m, f, type) {
  const { text } = type;
  const holding =
    (...lines) =>
    () =>
      m.holding(f, type, ...lines);
  const listing =
    (...lines) =>
    () =>
      m.holding(f, listOf(m, type, ""), ...lines);
  const of =
    (other, ...lines) =>
    () =>
      m.holding(f, other, ...lines);
  const filler = m.pick([
    "pad 2",
    "align 4",
    "_: u16",
    '_: bytes(2) const "ok"',
    `${f}d: u8 default 7`,
    `${f}h: u8 hidden`,
  ]);
  return [
    holding(`${f}: ${text}`),
    holding(`${f}: ${text}`, filler),
    holding(`${f}: ${text}`, ...m.exactly(3, (i) => `${f}d${i}: ${m.pick(SHOWN)}`)),
    holding(m.pick(["endian little", "endian big", "origin"]), `${f}: ${text}`),
    holding("pad 0", `bitorder ${m.pick(["lsb", "msb"])}`, `${f}: ${text}`, "pad 0"),
    of({ make: () => m.text(["a", "é"]) }, 'encoding "utf-16be"', `${f}: stringz`, 'encoding "utf-8"'),
    listing(
      `${f}n: ${m.pick(["u8", "bits(5)", "uleb128", "u64", "Synchsafe", "Cbor"])}`,
      `${f}: ${text}[${f}n]`,
      `let ${f}twice = ${f}n * 2`,
    ),
    listing(`${f}n: u8`, `let ${f}m = ${f}n - 3`, `${f}: ${text}[${f}m]`),
    listing(`${f}: ${text}[prefix u8]`, `let ${f}first = ${f}[0] if ${f}.length > 0`),
    holding(`${f}n: ${m.pick(["u32", "vlq", "Cbor"])}`, `${f}: ${text} size ${f}n - 1`),
    holding(
      `${f}hi: u16`,
      `${f}lo: u8`,
      `${f}: ${text} size ${m.pick([`${f}hi * 256 + ${f}lo`, `${f}lo | ${f}hi << 8`])}`,
    ),
    holding(`${f}n: u16`, `${f}: ${text} size ${f}n`, `_: bytes((4 - ${f}n % 4) % 4)`),
    holding(`${f}n: u16`, `${f}: ${text} size ${f}n - 1`, `pad 8 / ${f}n`),
    of({ make: () => m.int(0, 999) }, `${f}n: u8`, `align ${f}n`, `${f}: uleb128 size ${f}n`),
    holding(`${f}n: u32 = sizeof(${f})`, `${f}: ${text} size ${f}n & 0xffffff`),
    holding(`${f}c: u32 = crc32(raw(${f}))`, `${f}: ${text} size prefix u32`),
    holding(`${f}: ${text} size prefix uleb128`, `${f}c: u16 = crc16(raw(${f}))`),
    holding(`${f}s: uleb128 = sizeof($self)`, `${f}: ${text}`),
    holding(`${f}o: u32 = ${m.pick([`offsetof(${f})`, "$position"])}`, `${f}: ${text}`),
    holding(`${f}: ${text}`, `${f}z: u32 = ${m.pick(["$remaining", "$space.size", "spaceof($self).size"])}`),
    of(bytesType(m), `${f}: bytes(prefix u8)`, `let ${f}x = ${m.pick(COMPUTED)(f)}`, `${f}c: u32 = ${f}x`),
    of(bytesType(m), `${f}: bytes(prefix u8)`, `${f}i: implied(${f}.length + 1)`),
    of(textType(m), `${f}: ${m.pick(["stringz size 20", "string(prefix vlq)", "string(..) via zlib"])} verbatim`),
    of({ make: () => m.int(0, 999) }, `${f}: ${m.pick(["uleb128", "digits(5)"])} verbatim check $it < 100000`),
    () => {
      const item = m.structOf([m.holding("v", type, "at: u8 = $index * 3", `v: ${text}`, `seen: u8 = $parent.${f}n`)]);
      return m.holding(f, listOf(m, item, ""), `${f}n: u8`, `${f}: ${item.text}[${f}n]`);
    },
    () => {
      const name = m.declare([`n: u8 = $parent.kind + has($root.probe)`]);
      m.traits.add("rooted");
      const group = m.holding(f, type, `${f}h: Head`, `${f}c: ${name} parent ${f}h`, `${f}: ${text}`);
      return { ...group, make: () => ({ ...group.make(), [`${f}h`]: { kind: 1, n: 0 } }) };
    },
    () => {
      const group = m.holding(f, listOf(m, type, ""), `${f}h: Head`, `${f}: ${text}[${f}h.n]`);
      return { ...group, make: () => ({ ...group.make(), [`${f}h`]: { kind: 1, n: undefined } }) };
    },
    of({ make: () => ({ cells: [1, ...m.times(2, () => 9)] }) }, `${f}n: u8`, `${f}: Row(${f}n + 1)`),
    () => selected(m, f, "b", [`${f}b: bit`, `${f}: ${text} if ${f}b`], [true, false], (on) => on && type),
    () => {
      const other = m.oneIn(4) ? undefined : m.type(1);
      const sized = m.oneIn(2);
      const last = sized && m.oneIn(2) ? { text: "bytes(..)", make: () => m.bytes() } : other;
      const arms = `switch ${f}t { red, 3..9 => ${text}; _ => ${last?.text ?? "nothing"} }`;
      const lines = [`${f}t: Color`, `${f}: ${arms}${sized ? " size prefix u16" : ""}`];
      return selected(m, f, "t", lines, ["red", 4, "green", 99], (tag) =>
        tag === "red" || (tag >= 3 && tag <= 9) ? type : last,
      );
    },
  ];
}

/** Two fields of one type, which an edit may swap. */
function pair(m, f, type) {
  const [first, second] = [f, `${f}b`].map((name) => m.holding(name, type, `${name}: ${type.text}`));
  const swap = (value) => m.did("swap", Object.assign(value, { [f]: value[`${f}b`], [`${f}b`]: value[f] }));
  return {
    lines: [...first.lines, ...second.lines],
    make: () => ({ ...first.make(), ...second.make() }),
    change: (value) => m.pick([swap, swap, first.change, second.change])(value),
    given: (value) => ({ ...first.given(value), ...second.given(value) }),
  };
}

/** A field whose type, if it has one, another field selects. */
function selected(m, f, suffix, lines, tags, typeFor) {
  const make = (tag = m.pick(tags)) => ({ [f + suffix]: tag, [f]: typeFor(tag) ? typeFor(tag).make() : undefined });
  return {
    lines,
    make,
    change(value) {
      const type = typeFor(value[f + suffix]);
      Object.assign(value, type && m.oneIn(2) ? { [f]: changed(type, value[f]) } : m.did("switch arms", make()));
    },
    given: (value) => ({ [f + suffix]: value[f + suffix], [f]: givenOf(typeFor(value[f + suffix]), value[f]) }),
  };
}

function positioned(m, f, type) {
  const { text } = type;
  const holding =
    (...lines) =>
    () =>
      m.holding(f, type, ...lines);
  const of =
    (other, ...lines) =>
    () =>
      m.holding(f, other, ...lines);
  const here = `let ${f}at = $position hidden`;
  return [
    holding(`${f}p: ${m.pick(["u32", "uleb128", "Cbor"])}`, `${f}: ${text} at ${f}p`),
    holding(`${f}p: u32`, `${f}: ${text} at ${f}p ${m.pick(["* 4", "in $space", "lazy"])}`),
    holding(`${f}p: u32`, `${f}n: u32`, `${f}: ${text} size ${f}n at ${f}p`, `${f}c: u32 = crc32(raw(${f}))`),
    holding(`${f}p: u32`, `${f}: ${text}`, `seek ${f}p`),
    of(
      textType(m),
      `${f}n: u8`,
      `${f}p: u32 if ${f}n > 2`,
      `${f}: switch ${f}n > 2 { true => (string(${f}n) at ${f}p); false => (string(${f}n) size 2) }`,
    ),
    of(
      { make: () => m.bytes(2) },
      here,
      `${f}: bytes(2)`,
      `${f}v: u8[2] at ${f}at view`,
      `${f}c: u16 ${m.pick(["=", "default"])} sum(${f}v)`,
    ),
    of({ make: () => m.bytes(2) }, `${f}c: u16 = sum(bytesAt(offsetof(${f}), 2))`, `${f}: bytes(2)`),
    of(
      { make: () => m.int(0, 255) },
      "pad 0",
      here,
      `${f}c: u16 = sum(raw(${f}r))`,
      `${f}r: bytes(4) hidden`,
      `${f}: u8 at fixed(${f}at) + 3`,
    ),
  ];
}

/** Relations that some values break. */
function daring(m, f, type) {
  m.traits.add("risky");
  const small = { make: () => m.bytes(m.int(0, 3)) };
  const overlapping =
    (...lines) =>
    () =>
      m.having("overlaps", "pointers").holding(f, small, ...lines);
  const placed = (group) => ({ ...group, make: () => ({ ...group.make(), [`${f}p`]: m.int(0, 9) }) });
  return [
    () => placed(overlapping(`${f}p: u8`, `${f}n: u8`, `${f}: bytes(${f}n) at ${f}p`)()),
    overlapping(`${f}p: u8`, `${f}: bytes(..) at ${f}p`),
    () => m.having("pointers").holding(f, small, `${f}: bytes(prefix u8)`, `${f}v: u16 at ${m.int(0, 9)} view`),
    () => m.having("pointers").holding(f, type, `${f}: ${type.text}`, `seek ${m.int(0, 30)}`),
    () => m.holding(f, small, `${f}: bytes(prefix u8)`, `let ${f}x = ${m.pick([`6 / ${f}.length`, `${f}[1]`])}`),
    () =>
      m.holding(
        f,
        small,
        `${f}: bytes(prefix u8)`,
        `${f}e: implied(true) if ${m.pick(["atEnd()", 'ahead(1) == x"00"'])}`,
      ),
    () => m.having("pointers").holding(f, small, `${f}: bytes(prefix u8)`, `${f}l: i16 = lastOffsetOf(x"0d0a", 9)`),
  ];
}

export function group(m, f, depth) {
  const type = m.type(depth);
  if (m.daring && m.oneIn(8)) return m.pick(daring(m, f, type))();
  if (m.oneIn(16)) return pair(m, f, type);
  if (m.int(1, 5) <= 2)
    return m.pick([relationGroup, relationGroup, ruleGroup, ruleGroup, layoutGroup, checksumGroup, recodedGroup])(
      m,
      f,
      type,
    );
  if (m.points && m.oneIn(4)) return m.pick(positioned(m.having("pointers"), f, type))();
  return m.pick(sequential(m, f, type))();
}

/** The last lines of a struct that has a region of its own. */
export function openEnd(m, f) {
  const text = (type) => () => m.holding(f, textType(m), `${f}: ${type}`);
  const last = m.pick([
    () => m.holding(f, bytesType(m), `${f}: bytes(..)`),
    text(m.pick(["string(..)", 'string(until "," or end)', 'string(through "," or end)', "string(before 0 or end)"])),
    () => m.holding(f, listOf(m, { make: () => `a${m.text()}` }, ""), `${f}: string(until "," or end)[..]`),
    () => m.holding(f, { make: () => (m.oneIn(2) ? 5 : undefined) }, `${f}: u8 if $remaining > 0`),
  ])();
  return { ...last, lines: ["pad 0", ...last.lines] };
}
