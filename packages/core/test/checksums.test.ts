import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { crc32, deflateSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compile, registerFunction } from "../src/index.ts";
import { check, emitModule, parse } from "../src/language/index.ts";
import { collect, format, hex, refusal } from "./helpers.ts";

const ascii = (text) => new TextEncoder().encode(text);
const DIGITS = ascii("123456789");
const LONG = Uint8Array.from({ length: 1000 }, (_, i) => i * i + (i >> 3));

const evaluator = (expression) => format(`b: bytes(..); let x = ${expression}`);
const evaluate = (expression, bytes) => evaluator(expression).decode(bytes).x;
const problem = (expression) => check(parse(`struct R { b: bytes(2); let x = ${expression} }`))[0]?.message;

describe("crc", { timeout: 60_000 }, () => {
  const catalogue = readFileSync(new URL("fixtures/crc-catalogue.txt", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(" "));

  test.each(catalogue)("%s", (name, checkValue, ofLong, ...aliases) => {
    const typed = (digits) => (Number.parseInt(name.slice(4), 10) > 53 ? BigInt : Number)(`0x${digits}`);
    for (const each of [name, ...aliases]) expect(evaluate(`crc(b, "${each}")`, DIGITS)).toBe(typed(checkValue));
    expect(evaluate(`crc(slice(b, 0, 13) + slice(b, 13), "${name.toLowerCase()}")`, LONG)).toBe(typed(ofLong));
  });

  test("by parameters, with an init from the file", () => {
    const seeded = format("seed: u32; b: bytes(..); let x = crc(b, 16, 0x1021, seed, false, false, 0)");
    expect(seeded.decode(Buffer.concat([hex("0000ffff"), DIGITS])).x).toBe(0x29b1);
    expect(seeded.decode(Buffer.concat([hex("00001d0f"), DIGITS])).x).toBe(0xe5cc);
    expect(() => seeded.decode(hex("00010000"))).toThrow(/init is 65536, which does not fit 16 bits/);
  });

  test("of any width and reflection is the remainder of a long division", () => {
    const mirror = (value, width) => BigInt(`0b${[...value.toString(2).padStart(width, "0")].reverse().join("")}`);
    for (const width of [1, 2, 7, 9, 31, 32, 33, 53, 54, 64, 65, 96, 97, 128]) {
      const [poly, init, xorout] = [7n, 11n, 13n].map((base) => BigInt.asUintN(width, base ** 99n));
      for (const refin of [false, true]) {
        const message = DIGITS.reduce((all, byte) => (all << 8n) | (refin ? mirror(byte, 8) : BigInt(byte)), 0n);
        let rest = (message << BigInt(width)) ^ (init << 72n);
        for (let bit = 71n; bit >= 0n; bit--) {
          if (rest >> (bit + BigInt(width))) rest ^= ((1n << BigInt(width)) | poly) << bit;
        }
        const found = (refout) => BigInt(evaluate(`crc(b, ${[width, poly, init, refin, refout, xorout]})`, DIGITS));
        expect([found(false), found(true)]).toEqual([rest ^ xorout, mirror(rest, width) ^ xorout]);
      }
    }
  });

  test.each([
    ['crc(b, "CRC16/MODBUS")', "Did you mean `CRC-16/MODBUS`?"],
    ['crc(b, "mine")', "RevEng catalogue"],
    ["crc(b, text(b))", "a string in quotes"],
    ["crc(b)", "or width, poly, init, refin, refout, xorout"],
    ["crc(b, 129, 1, 0, true, true, 0)", "from 1 to 128"],
    ["crc(b, 16, 0x11021, 0, true, true, 0)", "leave out its highest term"],
    ["crc(b, 16, 0x1021, -1, true, true, 0)", "`init` of a CRC must fit 16 bits"],
    ["crc(b, 16, b[0], 0, true, true, 0)", "`poly` of a CRC must be a constant"],
  ])("refuses %s", (expression, message) => expect(problem(expression)).toContain(message));
});

describe("sums and digests", { timeout: 60_000 }, () => {
  test.each([
    // RFC 1071, section 3.
    ["onesSum16be", hex("0001f203f4f5f6f7"), 0xddf2],
    ["onesSum16le", hex("0001f203f4f5f6f7"), 0xf2dd],
    ["internetChecksum", hex("450000730000400040110000c0a80001c0a800c7"), 0xb861],
    ["internetChecksum", hex(""), 0xffff],
    ["onesSum16be", hex("fffe0001"), 0xffff],
    // An NMEA sentence, which ends in *47.
    ["xorSum", ascii("GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,"), 0x47],
    ["fletcher16", ascii("abcde"), 0xc8f0],
    ["fletcher16", ascii("abcdefgh"), 0x0627],
    ["fletcher32", ascii("abcde"), 0xf04fc729],
    ["fletcher32", ascii("abcdefgh"), 0xebe19591],
    ["md5", ascii("abc"), hex("900150983cd24fb0d6963f7d28e17f72")],
    ["sha1", ascii("abc"), hex("a9993e364706816aba3e25717850c26c9cd0d89d")],
    ["sha256", ascii("abc"), hex("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad")],
  ])("%s gives its published value", (name, bytes, wanted) => expect(evaluate(`${name}(b)`, bytes)).toEqual(wanted));

  const wordsOf = (bytes, size, order) => {
    const padded = Buffer.concat([bytes, Buffer.alloc(-bytes.length & (size - 1))]);
    return Array.from({ length: padded.length / size }, (_, i) => padded[`readUInt${order}`](i * size, size));
  };
  const wrapped = (size, order) => (b) => wordsOf(b, size, order).reduce((sum, word) => (sum + word) % 256 ** size, 0);
  const carried = (order) => (b) =>
    wordsOf(b, 2, order).reduce((sum, word) => ((sum + word) & 0xffff) + ((sum + word) >> 16), 0);
  const fletcher = (size) => (b) => {
    const most = 256 ** size - 1;
    const step = ([low, high], word) => [(low + word) % most, (high + low + word) % most];
    const [low, high] = wordsOf(b, size, "LE").reduce(step, [0, 0]);
    return high * (most + 1) + low;
  };
  const digest = (name) => (b) => new Uint8Array(createHash(name).update(b).digest());

  test.each(
    Object.entries({
      sum: (b) => b.reduce((sum, byte) => sum + byte, 0),
      xorSum: (b) => b.reduce((sum, byte) => sum ^ byte, 0),
      sum16le: wrapped(2, "LE"),
      sum16be: wrapped(2, "BE"),
      sum32le: wrapped(4, "LE"),
      sum32be: wrapped(4, "BE"),
      onesSum16le: carried("LE"),
      onesSum16be: carried("BE"),
      fletcher16: fletcher(1),
      fletcher32: fletcher(2),
      crc32,
      crc16: (b) => evaluate("crc16(b)", b),
      adler32: (b) => deflateSync(b).subarray(-4).readUint32BE(),
      md5: digest("md5"),
      sha1: digest("sha1"),
      sha256: digest("sha256"),
    }),
  )("%s is the same wherever its parts meet", (name, reference) => {
    const source = `struct R { a: bytes(prefix u8); b: bytes(prefix u8); c: bytes(..); let x = ${name}(a + (b + c)) }`;
    expect(emitModule(parse(source)).js).not.toContain("concatBytes");
    const parts = compile(source);
    for (const bytes of [LONG.subarray(0, 9), LONG.subarray(1), new Uint8Array(70_002).fill(0xff)]) {
      const wanted = reference(bytes);
      for (let cuts = 0; cuts < 25; cuts++) {
        const [i, j] = [cuts % 5, (cuts % 5) + Math.floor(cuts / 5)];
        const value = { a: bytes.subarray(0, i), b: bytes.subarray(i, j), c: bytes.subarray(j) };
        expect(parts.decode(parts.encode(value)).x).toEqual(wanted);
      }
    }
  });

  test("a range with a field as zeros is not copied either", () => {
    const source = "struct R { a: u8; c: u16be = internetChecksum(zeroed(c, $self)); b: u8 }";
    expect(emitModule(parse(source)).js).not.toContain("concatBytes");
    expect(compile(source).encode({ a: 0x12, b: 0x34 })).toEqual(hex("12 edcb 34"));
  });

  test("one that stands before its data is written, edited, patched and streamed", async () => {
    const signed = compile(`root Item[..]
      struct Item { d: bytes(16) = md5(raw(t)); c: u64be = crc(t, "CRC-64/XZ"); t: bytes(9) }`);
    const wanted = new Uint8Array([...hex("25f9e794323b453885f5181f1b624d0b 995dc9bbdf1939fa"), ...DIGITS]);
    expect(signed.encode([{ t: DIGITS }])).toEqual(wanted);
    const other = signed.encode([{ t: ascii("023456789") }]);
    expect(signed.edit(other, (draft) => void draft[0].t.set(DIGITS))).toEqual(wanted);
    expect(await collect(signed.stream([wanted], ""))).toHaveLength(1);
    for (const { offset, data } of await (await signed.open(new Blob([other]))).patches({ "[0].t": DIGITS }))
      other.set(data, offset);
    expect(other).toEqual(wanted);
    other[30] ^= 1;
    expect(() => signed.decode(other)).toThrow(refusal("DecodeError", { code: "mismatch" }));
  });
});

describe("a caller's function", () => {
  const SOURCE = "struct R { c: u8 = weighted(t, 3); t: bytes(2) }";
  const weighted = (bytes, weight) => bytes[0] + weight * bytes[1];

  test("serves one format, or all", () => {
    expect(compile(SOURCE, { functions: { weighted } }).encode({ t: hex("0102") })).toEqual(hex("070102"));
    expect(() => compile(SOURCE)).toThrow("There is no function `weighted`. Supply it with `registerFunction`.");
    registerFunction("weighted", weighted);
    const registered = compile(SOURCE);
    expect(registered.edit(hex("070102"), (draft) => void draft.t.fill(2))).toEqual(hex("080202"));
    expect(() => registered.decode(hex("080102"))).toThrow(refusal("DecodeError", { code: "mismatch", path: "c" }));
    expect(emitModule(parse(SOURCE)).js).toContain('$requireFunction("weighted")');
  });

  test("wins over a checksum, but cannot take a name of the first release", () => {
    const sha1 = (bytes) => bytes.length;
    expect(format("b: bytes(..); let x = sha1(b + b)", "", { functions: { sha1 } }).decode(DIGITS).x).toBe(18);
    expect(() => registerFunction("min", sha1)).toThrow(TypeError);
    expect(() => format("a: u8", "", { functions: { raw: sha1 } })).toThrow("is built in");
    expect(() => registerFunction("a-b", sha1)).toThrow(TypeError);
    expect(() => registerFunction("fine", 3)).toThrow(TypeError);
  });

  test("may reuse its buffer, and what goes wrong in it has a place", () => {
    const using = (f) => format("a: u8; let x = f(a); let y = f(a + 1)", "", { functions: { f } }).decode(hex("01"));
    const buffer = new Uint8Array(1);
    expect(using((n) => buffer.fill(n))).toMatchObject({ x: hex("01"), y: hex("02") });
    expect(() => using(() => undefined)).toThrow(/^x at offset 1: the function `f` returned nothing/);
    expect(() => using(() => JSON.parse("{"))).toThrow(refusal("DecodeError", { path: "x" }));
  });
});
