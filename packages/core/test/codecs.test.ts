import * as native from "node:zlib";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { cut, findCodec, registerCodec, rotate, trim, xor } from "../src/runtime/codecs/codecs.ts";

const SEEDED = { seed: 1, numRuns: 60 };
const hex = (text) => new Uint8Array(Buffer.from(text, "hex"));
const fault = (code) => expect.objectContaining({ code, reason: expect.any(String) });
const noise = (length, mask) => Uint8Array.from({ length }, (_, i) => (Math.imul(i * i + i, 0x9e3779b1) >>> 24) & mask);

describe.each(["Node", "a browser"])("in %s", { timeout: 60_000 }, async (host) => {
  vi.resetModules();
  const checksums = await import("../src/runtime/codecs/checksums.ts");
  const compression = await import("../src/runtime/codecs/compression.ts");
  beforeAll(() => {
    if (host !== "Node") vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  });
  afterAll(() => vi.restoreAllMocks());

  test("checksums give their published check values", () => {
    const digits = Buffer.from("123456789");
    expect(checksums.crc32(digits)).toBe(0xcbf43926);
    expect(checksums.crc16(digits)).toBe(0xbb3d);
    expect(checksums.adler32(digits)).toBe(0x091e01de);
  });

  test("checksums agree with zlib", () => {
    const inputs = [0, 1, 7, 8, 9, 255, 256, 70_001].map((length) => noise(length, 0xff));
    for (const bytes of [...inputs, new Uint8Array(100_000).fill(0xff)]) {
      expect(checksums.crc32(bytes)).toBe(native.crc32(bytes));
      expect(checksums.adler32(bytes)).toBe(native.deflateSync(bytes).subarray(-4).readUint32BE());
    }
  });

  describe.each([
    ["deflate", native.deflateRawSync, native.inflateRawSync],
    ["zlib", native.deflateSync, native.inflateSync],
    ["gzip", native.gzipSync, native.gunzipSync],
  ])("%s", (name, pack, unpack) => {
    const decode = (bytes, maxSize = Infinity) => compression[name].decode(bytes, [], maxSize);

    test("finds the end of a stream, and writes what zlib reads", () => {
      const lengths = fc.oneof(fc.nat(20), fc.nat(400_000));
      fc.assert(
        fc.property(lengths, fc.constantFrom(0, 3, 0xff), fc.nat(9), fc.boolean(), (length, mask, level, twice) => {
          const content = noise(length, mask);
          const packed = pack(content, { level });
          const { data, consumed } = decode(twice ? Buffer.concat([packed, packed]) : packed, length);
          expect(consumed).toBe(packed.length);
          expect(Buffer.compare(data, content)).toBe(0);
          expect([data.constructor, data.buffer.byteLength]).toEqual([Uint8Array, length]);
          expect(unpack(compression[name].encode(content, [])).equals(content)).toBe(true);
        }),
        SEEDED,
      );
    });

    test("says that every prefix is truncated", () => {
      for (const options of [{ level: 0 }, { level: 9 }, { strategy: native.constants.Z_FIXED }]) {
        const packed = pack(noise(300, 7), options);
        for (let end = 0; end < packed.length; end++) {
          expect(() => decode(packed.subarray(0, end))).toThrow(fault("truncated"));
        }
      }
    });

    test("stops at the limit", () => {
      expect(() => decode(pack(new Uint8Array(20_000_000)), 1000)).toThrow(fault("limit"));
      expect(() => decode(pack(new Uint8Array(1)), 0)).toThrow(fault("limit"));
    });

    test("reports damage", () => {
      expect(() => decode(hex("ffffffffffff"))).toThrow(fault("codec"));
      if (name === "deflate") return;
      const packed = pack(noise(100, 7));
      packed[packed.length - 1] ^= 1;
      expect(() => decode(packed)).toThrow(fault("codec"));
    });
  });

  test("gzip reads every optional part of a header", () => {
    const header = hex("1f8b081e00000000000302004142" + "6e00" + "6300");
    const crc = native.crc32(header);
    const body = native.gzipSync("hi").subarray(10);
    const member = Uint8Array.of(...header, crc, crc >> 8, ...body);
    expect(native.gunzipSync(member).toString()).toBe("hi");
    expect(compression.gzip.decode(member, [], 9)).toEqual({ data: hex("6869"), consumed: member.length });
    member[4] = 1;
    expect(() => compression.gzip.decode(member, [], 9)).toThrow(fault("codec"));
  });
});

test.each([
  ["xor", xor, [0xff], "00f0", "ff0f"],
  ["xor", xor, [hex("0102")], "000000", "010201"],
  ["xor", xor, ["a"], "61", "00"],
  ["rotate", rotate, [3], "81", "0c"],
  ["rotate", rotate, [-9n], "81", "c0"],
])("%s works both ways", (_, codec, args, stored, read) => {
  expect(codec.decode(hex(stored), args, 9)).toEqual(hex(read));
  expect(codec.encode(hex(read), args)).toEqual(hex(stored));
});

test("trim and cut refuse what would not read back", () => {
  expect(trim.decode(hex("20412020"), [0x20], 9)).toEqual(hex("2041"));
  expect(trim.encode(hex("2041"), [0x20])).toEqual(hex("2041"));
  expect(() => trim.encode(hex("4120"), [0x20])).toThrow(fault("invalid"));
  expect(cut.decode(hex("410d0d0a42"), ["\r\n"], 9)).toEqual(hex("410d"));
  expect(cut.decode(hex("410042"), [0, true], 9)).toEqual(hex("4100"));
  expect(cut.decode(hex("41"), [0], 9)).toEqual(hex("41"));
  expect(cut.encode(hex("4100"), [0, true])).toEqual(hex("4100"));
  expect(() => cut.encode(hex("4100"), [0])).toThrow(fault("invalid"));
  expect(() => cut.encode(hex("410042"), [0, true])).toThrow(fault("invalid"));
});

test("wrong arguments are faults", () => {
  for (const key of [256, -1, 1.5, hex(""), true]) expect(() => xor.encode(hex("00"), [key])).toThrow(fault("codec"));
  expect(() => rotate.encode(hex("00"), [])).toThrow(fault("codec"));
});

test("callers register codecs under new names", () => {
  registerCodec("mask", xor);
  expect(findCodec("mask")).toBe(xor);
  expect(findCodec("constructor")).toBeUndefined();
  expect(() => registerCodec("zlib", xor)).toThrow(/built in/);
  expect(() => registerCodec("half", { decode() {} })).toThrow(/decode and encode/);
});
