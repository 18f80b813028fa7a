// Constants, generics, unions, C's alignment, and widths that are not whole or not fixed.
import { changed, givenOf, listOf } from "./types.ts";

export const LAYOUT_DECLARATIONS = `
const ONE = 1
const PAIR = ONE * 2
struct List<T> { n: u8; items: T[n] }
struct Both<A, B>(extra: int) { a: A; b: B; let more = extra + ONE }
type Many<T>(count: int) = T[count]
union Word { n: u32be; all: bytes(4); first: Narrow8 }
struct Narrow8 { top: u8 }
struct Padded {
  natural
  a: u8; n: u32; flag: bool; pair: u16[PAIR]
}
`;

/** A type that holds `inner` as its member of that name. */
const around = (text, name, inner, others = {}) => ({
  text,
  make: () => ({ ...others, [name]: inner.make() }),
  change: (value) => Object.assign(value, { [name]: changed(inner, value[name]) }),
  given: (value) => ({ [name]: givenOf(inner, value[name]) }),
});

export function generic(m, inner) {
  // A type that is given to a struct cannot look at its surroundings.
  if (/\$remaining|peek/.test(inner.text)) return inner;
  return m.pick([
    () => around(`List<${inner.text}>`, "items", listOf(m, inner, "")),
    () => around(`Both<bool, ${inner.text}>(PAIR)`, "b", inner, { a: true }),
    () => ({ ...listOf(m, inner, "", 2), text: `Many<${inner.text}>(PAIR)` }),
  ])();
}

function counted(m, f, type) {
  return m.holding(f, listOf(m, type, ""), `${f}n: u8`, `${f}: Many<${type.text}>(${f}n - ONE)`);
}

function union(m, f) {
  const [name, make] = m.pick([
    ["n", () => m.int(0, 2 ** 32 - 1)],
    ["all", () => m.bytes(4)],
    ["first", () => ({ top: m.int(0, 255) })],
  ]);
  const member = around("Word", name, { make });
  // Nothing says which member of a deep copy was changed.
  const change = (value) => (m.isCopying ? member.make() : member.change(value));
  return m
    .holding(f, { ...member, change }, `${f}: Word`)
    .knowing(({ [f]: { n, all, first } }) => Buffer.from(all).readUInt32BE() === n && first.top === all[0]);
}

function natural(m, f) {
  const make = () => ({ a: m.int(0, 255), n: m.int(0, 2 ** 32 - 1), flag: m.oneIn(2), pair: [1, m.int(0, 65535)] });
  // As gcc has `struct { uint8_t a; uint32_t n; _Bool flag; uint16_t pair[2]; }`.
  return m
    .holding(
      f,
      { make },
      "pad 0",
      `${f}: Padded`,
      `let ${f}size = sizeof(${f})`,
      `let ${f}at = offsetof(${f}.pair) - offsetof(${f})`,
    )
    .knowing((value) => value[`${f}size`] === 16 && value[`${f}at`] === 10);
}

function variableWidth(m, f) {
  const [name, width, bits] = m.pick([
    ["bits", 11, 11],
    ["sbits", 3, 3],
    ["uint", 3, 24],
    ["intbe", 2, 16],
  ]);
  const least = /^[si]/.test(name) ? -(2 ** (bits - 1)) : 0;
  const number = {
    text: `${name}(${f}w + ONE)`,
    make: () => least + m.pick([0, 2 ** bits - 1, m.int(0, 2 ** bits - 1)]),
  };
  const type = m.oneIn(2) ? number : listOf(m, number, "[prefix bits(3)]");
  return m.holding(f, type, `${f}w: bits(5) default ${width - 1}`, `${f}: ${type.text}`);
}

function bitRegion(m, f) {
  const codes = listOf(m, { text: "bits(3)", make: () => m.int(0, 7) }, "[..]");
  return m.pick([
    () => m.holding(f, codes, `${f}n: bits(7)`, `${f}: ${codes.text} size ${f}n bits`),
    () => m.holding(f, { make: () => m.bytes() }, `${f}n: bits(13)`, `${f}: bytes(..) size ${f}n bits`),
    () => m.holding(f, { make: () => m.int(0, 3) }, `${f}: bits(2) size ${m.pick([2, 5, 19])} bits`),
  ])();
}

export function layoutGroup(m, f, type) {
  return m.pick([counted, union, natural, variableWidth, bitRegion])(m, f, type);
}
