// Numbers with their own arithmetic. `forms` gives the bytes that may stand for a value, the smallest first.

export const NUMBER_DECLARATIONS = `
struct Sevens { high: u8 check $it < 128 else "has its top bit set"; low: u8 check $it < 128 }
type Synchsafe = Sevens reads $it.high << 7 | $it.low writes { high: $it >> 7, low: $it & 127 } within 0..16383
struct Uint8 { _: u8 const 24 else "is no head of one byte"; n: u8 }
struct Uint16 { _: u8 const 25; n: u16be }
type Cbor = oneof {
  _: u8 within 0..23
  _: Uint8 reads $it.n writes { n: $it } within 0..255
  _: Uint16 reads $it.n writes { n: $it } within 0..65535
}
`;

const bigEndian = (n, size) =>
  Array.from({ length: size }, (_, i) => Number((BigInt(n) >> BigInt(8 * (size - 1 - i))) & 255n));

export function recoded(m) {
  return m.pick([
    { text: "Synchsafe", make: () => m.pick([0, 127, 128, 16383]), forms: (n) => [[Math.floor(n / 128), n % 128]] },
    {
      text: "Cbor",
      make: () => m.pick([0, 23, 24, 255, 256, 65535]),
      forms: (n) => [[n], [24, n], [25, ...bigEndian(n, 2)]].slice(n < 24 ? 0 : n < 256 ? 1 : 2),
    },
    {
      text: "(i16be reads $it / 256.0 as float writes int($it * 256))",
      make: () => m.int(-32768, 32767) / 256,
      forms: (x) => [bigEndian(x * 256, 2)],
    },
    {
      text: "(u8 reads ($it != 0) as bool writes $it ? 1 : 0)",
      make: () => m.oneIn(2),
      forms: (on) => (on ? m.exactly(255, (n) => [n + 1]) : [[0]]),
    },
    {
      text: "(u8 reads $it + 1900 writes $it - 1900 within 1900..2155)",
      make: () => m.int(1900, 2155),
      forms: (year) => [[year - 1900]],
    },
    {
      text: "(u64be reads $it ^ 0xff writes $it ^ 0xff within 0..0xffffffffffffffff)",
      make: () => m.big(2n ** 60n, 2n ** 64n - 1n),
      forms: (n) => [bigEndian(BigInt(n) ^ 255n, 8)],
    },
    {
      text: "(bytes(2) reads reverse($it) as bytes writes reverse($it))",
      make: () => m.bytes(2),
      forms: ([a, b]) => [[b, a]],
    },
    {
      text: "(u8 reads str($it) as string writes int($it))",
      make: () => String(m.int(0, 255)),
      forms: (text) => [[Number(text)]],
    },
  ]);
}

/** Such a number, with the bytes that it was read from. */
export function recodedGroup(m, f) {
  const type = recoded(m);
  return m.holding(f, type, "pad 0", `${f}: ${type.text}`, `let ${f}raw = raw(${f})`).knowing((value) => {
    const form = type.forms(value[f]).findIndex((bytes) => bytes.join() === value[`${f}raw`].join());
    return m.isFresh ? form === 0 : form >= 0;
  });
}
