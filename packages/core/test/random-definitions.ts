// Random definitions, each with a way to make values for it. A value leaves out whatever fills itself in.
import fc from "fast-check";

const DECLARATIONS = `
enum Color: u8 { red = 1, green = 2, blue = 200 }
enum Wide: u64 { top = 0xffffffffffffffff, one = 1 }
flags Mode: u16 { read = 1, write = 0x100, high = 0x8000 }
map Bytes: u8 { 0 => 128, 1 => 512 }
struct Head { kind: u8; n: uleb128 }
struct Row(n: int) { cells: u8[n] }
`;

class Maker {
  structs = [];

  constructor(random) {
    this.int = (min, max) => random(fc.integer, { min, max });
    this.big = (min, max) => random(fc.bigInt, { min, max });
    this.pick = (items) => items[this.int(0, items.length - 1)];
    this.times = (max, make) => Array.from({ length: this.int(0, max) }, make);
    this.exactly = (length, make) => Array.from({ length }, make);
    this.bytes = (length = this.pick([0, 1, 3, 130])) =>
      Uint8Array.from({ length }, (_, i) => (i < 4 ? this.int(0, 255) : i));
    this.text = () => this.times(5, () => this.pick(["a", "Z", "é", "€", "😀"])).join("");
  }

  integer(text, bits, signed, big = bits > 53) {
    const span = 1n << BigInt(signed ? bits - 1 : bits);
    const [min, max] = [signed ? -span : 0n, span - 1n];
    const make = () => this.pick([() => min, () => max, () => this.big(min, max)])();
    return { text, make: () => (big ? make() : Number(make())) };
  }

  leaf() {
    const size = this.pick([1, 2, 3, 4, 5, 6, 8, 11]);
    const width = this.pick([1, 3, 4, 8, 12, 25, 31, 32, 33, 53, 54, 64]);
    const signed = this.pick([false, true]);
    const suffix = this.pick(["", "le", "be"]);
    const fixed = (text, make) => () => ({ text, make });
    return this.pick([
      () => this.integer(`${signed ? "int" : "uint"}${suffix}(${size})`, size * 8, signed),
      () => this.integer(`${signed ? "sbits" : "bits"}(${width})`, width, signed),
      () =>
        this.integer(
          this.pick(signed ? ["sleb128", "zigzag"] : ["uleb128", "vlq"]),
          this.pick([6, 14, 30, 50]),
          signed,
        ),
      () => this.integer(`${this.pick(signed ? ["sleb128", "zigzag"] : ["uleb128", "vlq"])}(64)`, 64, signed),
      fixed("bit", () => this.pick([false, true])),
      fixed(`f${this.pick([16, 32, 64])}${suffix}`, () =>
        this.pick([0, -0, 1.5, -1024, Number.NaN, Number.POSITIVE_INFINITY]),
      ),
      fixed("bcd(2)", () => this.int(0, 9999)),
      fixed('digits(4, base: 8, suffix: x"00")', () => this.int(0, 511)),
      fixed("bytes(3)", () => this.bytes(3)),
      fixed(`bytes(prefix ${this.pick(["u8", "u16", "uleb128"])})`, () => this.bytes()),
      fixed(
        this.pick(["stringz", "string(prefix vlq)", 'string(until "\\r\\n")', 'stringz(encoding: "utf-16le")']),
        this.text,
      ),
      fixed(this.pick(["string(20, pad: 0x20)", "(stringz size 20)", "(string(..) size prefix u8)"]), this.text),
      fixed("Color", () => this.pick(["red", "blue", 7])),
      fixed("Wide", () => this.pick(["top", "one", 5n])),
      fixed("Mode", () => ({ read: true, write: this.pick([false, true]), high: this.pick([false, true]) })),
      fixed("Bytes", () => this.pick([128, 512, { unmapped: 9 }])),
    ])();
  }

  type(depth) {
    if (depth === 0 || this.int(0, 2) === 0) return this.leaf();
    const inner = this.type(depth - 1);
    const wrap =
      (text, make = inner.make) =>
      () => ({ text, make });
    return this.pick([
      () => this.struct(depth - 1),
      () => this.struct(depth - 1),
      wrap(`${inner.text}[2]`, () => this.exactly(2, inner.make)),
      wrap(`${inner.text}[prefix ${this.pick(["u8", "uleb128", "bits(3)"])}]`, () => this.times(3, inner.make)),
      wrap(`(${inner.text} size prefix ${this.pick(["u32", "uleb128"])})`),
      wrap(`(${inner.text} size prefix vlq ${this.pick(["via zlib", "via xor(0x5a)", "via rotate(3)", "isolated"])})`),
      wrap(`(${inner.text} via ${this.pick(["deflate", "gzip"])})`),
      wrap("packed i16[prefix u8]", () => Int16Array.from(this.times(3, () => this.int(-32768, 32767)))),
      wrap("u8[until $it == 0]", () => [...this.times(2, () => this.int(1, 255)), 0]),
      () => {
        const name = this.declare(["tag: u8 const 1", `held: ${inner.text}`]);
        const make = () => (this.int(0, 1) ? { tagged: { held: inner.make() } } : { other: this.int(2, 255) });
        return { text: `oneof { tagged: ${name}; other: u8 }`, make };
      },
    ])();
  }

  /** A few lines of a struct, and their part of its value. `f` starts each name. */
  group(f, depth) {
    const { text, make } = this.type(depth);
    const holding =
      (...lines) =>
      () => ({ lines, make: () => ({ [f]: make() }) });
    const listing =
      (...lines) =>
      () => ({ lines, make: () => ({ [f]: this.times(3, make) }) });
    return this.pick([
      holding(`${f}: ${text}`),
      holding(
        `${f}: ${text}`,
        this.pick(["pad 2", "align 4", "_: u16", '_: bytes(2) const "ok"', `${f}d: u8 default 7`]),
      ),
      holding(this.pick(["endian little", "endian big"]), `${f}: ${text}`),
      holding("pad 0", `bitorder ${this.pick(["lsb", "msb"])}`, `${f}: ${text}`, "pad 0"),
      listing(
        `${f}n: ${this.pick(["u8", "bits(5)", "uleb128", "u64"])}`,
        `${f}: ${text}[${f}n]`,
        `let ${f}twice = ${f}n * 2`,
      ),
      listing(`${f}n: u8`, `let ${f}m = ${f}n - 3`, `${f}: ${text}[${f}m]`),
      holding(`${f}n: ${this.pick(["u32", "vlq"])}`, `${f}: ${text} size ${f}n - 1`),
      holding(`${f}c: u32 = crc32(raw(${f}))`, `${f}: ${text} size prefix u32`),
      holding(`${f}: ${text} size prefix uleb128`, `${f}c: u16 = crc16(raw(${f}))`),
      holding(`${f}s: uleb128 = sizeof($self)`, `${f}: ${text}`),
      holding(`${f}p: ${this.pick(["u32", "uleb128"])}`, `${f}: ${text} at ${f}p`),
      () => ({
        lines: [`${f}h: Head`, `${f}: ${text}[${f}h.n]`],
        make: () => ({ [`${f}h`]: { kind: 1 }, [f]: this.times(2, make) }),
      }),
      () => ({
        lines: [`${f}n: u8`, `${f}: Row(${f}n + 1)`],
        make: () => ({ [f]: { cells: [1, ...this.times(2, () => 9)] } }),
      }),
      () => ({
        lines: [`${f}b: bit`, `${f}: ${text} if ${f}b`],
        make: () => (this.int(0, 1) ? { [`${f}b`]: true, [f]: make() } : { [`${f}b`]: false }),
      }),
      () => {
        const other = this.type(depth);
        const lines = [`${f}t: Color`, `${f}: switch ${f}t { red, 3..9 => ${text}; _ => ${other.text} }`];
        const tagged = (tag) => ({ [`${f}t`]: tag, [f]: tag === "red" || tag === 4 ? make() : other.make() });
        return { lines, make: () => tagged(this.pick(["red", 4, "green", 99])) };
      },
    ])();
  }

  declare(lines) {
    this.structs.unshift(
      `/// Struct ${this.structs.length}.\nstruct S${this.structs.length} {\n  ${lines.join("\n  ")}\n}`,
    );
    return `S${this.structs.length - 1}`;
  }

  struct(depth, extra = []) {
    const groups = this.exactly(this.int(1, 3), (_, index) => this.group(`f${index}`, depth));
    groups.splice(this.int(0, groups.length), 0, ...extra);
    const text = this.declare(groups.flatMap((group) => group.lines));
    return { text, make: () => Object.assign({}, ...groups.map((group) => group.make())) };
  }
}

/** Every root has the field `probe`, a u16 whose value is 0x1111. */
export const definitionsWithValues = fc.noShrink(
  fc.gen().map((random) => {
    const maker = new Maker(random);
    const root = maker.struct(maker.int(0, 3), [{ lines: ["probe: u16"], make: () => ({ probe: 0x1111 }) }]);
    const source = `endian ${maker.pick(["little", "big"])}\n${maker.structs.join("\n")}${DECLARATIONS}`;
    return { source, value: root.make() };
  }),
);

/** Small changes to a sequence: `[place, replacement]` pairs, where a negative replacement deletes. */
export const mutations = fc.array(fc.tuple(fc.nat(), fc.integer({ min: -40, max: 255 })), {
  minLength: 1,
  maxLength: 3,
});

export function mutate(items, changes, itemFor) {
  const result = [...items];
  for (const [place, replacement] of changes) {
    result.splice(place % (result.length || 1), 1, ...(replacement < 0 ? [] : [itemFor(replacement)]));
  }
  return result;
}
