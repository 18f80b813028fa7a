import { normalizeEncoding } from "@exodus/bytes/encoding-lite.js";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { ENCODING_NAMES, resolveEncoding } from "../src/model/encoding-names.ts";
import { codePage, legacyEncoding } from "../src/runtime/text/encodings.ts";
import * as light from "../src/runtime/text/light-encodings.ts";

const SEEDED = { seed: 1, numRuns: 300 };
const hex = (text) => new Uint8Array(Buffer.from(text, "hex"));
const read = (encoding, bytes) => encoding.decode(Uint8Array.of(0xd8, ...bytes, 0xdc), 1, bytes.length + 1);
const refusal = (reason) => expect.objectContaining({ code: "invalid", reason: expect.stringContaining(reason) });

const awkwardByte = fc.constantFrom(0, 0x1b, 0x24, 0x28, 0x30, 0x42, 0x80, 0x81, 0xa0, 0xd8, 0xdb, 0xdc, 0xed, 0xf0);
const anyBytes = fc
  .array(fc.oneof(fc.nat(255), awkwardByte), { maxLength: 90, size: "max" })
  .map((b) => Uint8Array.from(b));
const awkwardUnit = fc.constantFrom(
  ..."a¥é日😀\ufffd\ufeff",
  "\ud800",
  "\udb41",
  "\udc41",
  "\udcc3",
  "\udca9",
  "\udfff",
);
const anyText = fc.array(awkwardUnit, { maxLength: 4 }).map((units) => units.join(""));

function expectLossless(encoding) {
  fc.assert(
    fc.property(anyBytes, (bytes) => void expect(encoding.encode(read(encoding, bytes))).toEqual(bytes)),
    SEEDED,
  );
  fc.assert(
    fc.property(anyText, fc.constantFrom("", "x".repeat(70)), (start, rest) => {
      let bytes = new Uint8Array();
      try {
        bytes = encoding.encode(start + rest);
      } catch (error) {
        return void expect(error).toEqual(refusal("cannot hold"));
      }
      expect(read(encoding, bytes)).toBe(start + rest);
    }),
    SEEDED,
  );
}

describe.each(["Node", "a browser"])("UTF-8 in %s", { timeout: 60_000 }, async (host) => {
  vi.resetModules();
  const utf8 = await import("../src/runtime/text/utf8.ts");
  const encoding = { decode: utf8.readUtf8, encode: utf8.utf8Bytes };
  beforeAll(() => {
    if (host !== "Node") vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  });
  afterAll(() => vi.restoreAllMocks());

  test("agrees with Buffer on valid text", () => {
    const check = (text) => {
      const bytes = new Uint8Array(Buffer.from(text));
      expect(utf8.utf8Bytes(text)).toEqual(bytes);
      expect(read(encoding, bytes)).toBe(text);
    };
    for (const unit of ["binary", "binary-ascii"]) {
      fc.assert(fc.property(fc.string({ unit, maxLength: 100, size: "max" }), check), SEEDED);
    }
    for (const text of ["\ufeffa", "\ufeff".repeat(40), "\ufffd😀".repeat(5000)]) check(text);
  });

  // As Python's "surrogateescape".
  test.each([
    ["61ff62", "a\udcffb"],
    ["c080", "\udcc0\udc80"],
    ["eda080", "\udced\udca0\udc80"],
    ["f4908080", "\udcf4\udc90\udc80\udc80"],
    ["e282", "\udce2\udc82"],
  ])("escapes %s", (bytes, text) => expect(read(encoding, hex(bytes))).toBe(text));

  test("loses nothing", () => expectLossless(encoding));

  test("refuses surrogates that would not read back", () => {
    expect(() => utf8.utf8Bytes("a\ud800")).toThrow(refusal("U+D800"));
    expect(() => utf8.utf8Bytes("\udcc3\udca9")).toThrow(refusal("U+DCC3"));
  });

  test("reads many strings of one input, in any order", () => {
    const bytes = Uint8Array.from({ length: 20_000 }, (_, i) => (i % 41 ? 32 + ((i * 7) % 90) : 0x80 + (i % 128)));
    const expected = String.fromCharCode(...Array.from(bytes, (byte) => (byte < 0x80 ? byte : 0xdc00 + byte)));
    const moves = fc.array(fc.tuple(fc.integer({ min: -20, max: 120 }), fc.nat(30)), { maxLength: 300, size: "max" });
    fc.assert(
      fc.property(moves, (steps) => {
        let at = 0;
        return steps.every(([move, length]) => {
          at = Math.max(0, Math.min(at + move, bytes.length - length));
          return utf8.readUtf8(bytes, at, at + length) === expected.slice(at, at + length);
        });
      }),
      SEEDED,
    );
  });

  test("sees changed bytes after forgetText", () => {
    const bytes = new Uint8Array(400).fill(0x61);
    for (let at = 0; at < 100; at += 4) utf8.readUtf8(bytes, at, at + 4);
    bytes.fill(0x62);
    utf8.forgetText();
    expect(utf8.readUtf8(bytes, 96, 100)).toBe("bbbb");
  });
});

function encodingOf(label) {
  const resolved = resolveEncoding(label);
  return resolved.light ? { ...light }[resolved.light] : (resolved.codePage ? codePage : legacyEncoding)(resolved.name);
}

describe("other encodings", { timeout: 60_000 }, () => {
  // A byte-order mark is kept as a spelling: see marked-utf16.test.ts. mutf-8 refuses invalid bytes instead.
  test.each(ENCODING_NAMES.filter((name) => !["utf-8", "utf-16-bom", "mutf-8"].includes(name)))(
    "%s loses nothing",
    (name) => {
      expect(encodingOf(name).name).toBe(name);
      expectLossless(encodingOf(name));
    },
  );

  // Valid text is as Python's codecs give it.
  test.each([
    ["ISO-8859-1", "80e9", "\x80é"],
    ["windows-1252", "80e9", "€é"],
    ["IBM437", "80b0e1feff", "Ç░ß■\xa0"],
    ["US-ASCII", "41e9", "A\udce9"],
    ["UTF-16LE", "fffe3dd800de", "\ufeff😀"],
    ["UTF-16BE", "0041d800", "A\ud800"],
    ["UTF-16LE", "410042", "A\udb42"],
    ["UTF-32BE", "0001f600", "😀"],
    ["UTF-32LE", "41000000ff", "A\udcff"],
    ["SJIS", "93fa967b", "日本"],
    ["SJIS", "93faff967b", "日\udcff本"],
    ["SJIS", "879081e0", "\udc87\udc90≒"],
    ["gb18030", "8431a437ff", "\ufffd\udcff"],
    ["iso-2022-jp", "1b2442467c1b2842", "日"],
    ["KOI8-R", "c4c1", "да"],
  ])("%s reads and writes %s", (label, bytes, text) => {
    expect(read(encodingOf(label), hex(bytes))).toBe(text);
    expect(encodingOf(label).encode(text)).toEqual(hex(bytes));
  });

  test("reads long text", () => {
    const text = "aé".repeat(6000);
    expect(read(light.latin1, Buffer.from(text, "latin1"))).toBe(text);
    expect(read(light.utf16le, Buffer.from(text, "utf16le"))).toBe(text);
  });

  test.each([
    ["ascii", "é", 'ascii cannot hold "é" (U+00E9)'],
    ["latin1", "😀", "U+1F600"],
    ["sjis", "日😀", "U+1F600"],
    ["sjis", "a¥", "U+00A5"],
  ])("%s refuses %s", (label, text, reason) => expect(() => encodingOf(label).encode(text)).toThrow(refusal(reason)));

  test("resolves labels", () => {
    expect(resolveEncoding("UTF8")).toEqual({ name: "utf-8", unit: 1 });
    expect(resolveEncoding("utf-16")).toEqual({ name: "utf-16le", unit: 2, light: "utf16le" });
    for (const label of ["", "constructor", "ebcdic"]) expect(resolveEncoding(label)).toBeUndefined();
    for (const label of ["ks_c_5601-1987", "ISO_8859-2:1987", "iso-8859-11", "x-mac-roman", "GB_2312-80", "latin5"]) {
      expect(resolveEncoding(label).name).toBe(normalizeEncoding(label));
    }
  });
});
