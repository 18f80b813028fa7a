import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import * as native from "node:zlib";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { codecOf } from "../src/shared/codec.ts";
import { CONTENTS, noise, prose } from "./content.js";

const folder = new URL("fixtures/", import.meta.url);
const fixture = (name) => readFileSync(new URL(name, folder));
// The entries exist only as bundles, with their libraries.
const load = async (name) => (await import(`../dist/${name}.js`))[name];
const hex = (text) => Buffer.from(text.replaceAll(" ", ""), "hex");
const failure = (code) => expect.objectContaining({ name: "CodecError", code });
const same = (found, wanted) => expect(Buffer.compare(found, wanted)).toBe(0);
const SLOW = { timeout: 120_000 };

function withoutNode() {
  beforeAll(() => void vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined));
  afterAll(() => vi.restoreAllMocks());
}

const [lzma, xz, zstd, lz4, lz4block, brotli, bzip2] = await Promise.all(
  ["lzma", "xz", "zstd", "lz4", "lz4block", "brotli", "bzip2"].map(load),
);

describe.each([
  ...["brotli", "bzip2", "lz4", "lz4block", "lzma", "snappy", "xz", "zstd"].map((name) => [name, "Node"]),
  ["brotli", "a browser"],
])("%s in %s", SLOW, async (name, host) => {
  if (host !== "Node") withoutNode();
  const codec = await load(name);
  const endsItself = name !== "lz4block";
  const vectors = readdirSync(folder).filter((file) => file.split(".")[1] === name && !file.startsWith("bomb"));
  const shortOnes = vectors.filter((file) => file.startsWith("short")).map(fixture);

  test.each(vectors)("reads %s, within a limit of just its size", (file) => {
    const [stored, content] = [fixture(file), CONTENTS[file.split(".")[0]]];
    const { data, consumed } = codec.decode(endsItself ? Buffer.concat([stored, stored]) : stored, [], content.length);
    same(data, content);
    expect([consumed, data.constructor, data.buffer.byteLength]).toEqual([stored.length, Uint8Array, content.length]);
    if (content.length) expect(() => codec.decode(stored, [], content.length - 1)).toThrow(failure("limit"));
  });

  test("reads what it writes", () => {
    const piece = fc.oneof(
      fc.uint8Array({ maxLength: 20 }),
      fc.nat(3000).map((count) => prose(count)),
      fc.nat(70_000).map((length) => noise(length)),
      fc.tuple(fc.nat(140_000), fc.string({ minLength: 1 })).map(([length, fill]) => Buffer.alloc(length, fill)),
    );
    const roundTrip = (pieces) => {
      const content = Buffer.concat(pieces);
      const stored = codec.encode(content);
      const { data, consumed } = codec.decode(stored);
      same(data, content);
      expect(consumed).toBe(stored.length);
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 4 }), roundTrip), { seed: 1, numRuns: 25 });
    if (host === "Node") expect(codec.encode(prose(5000)).length).toBeLessThan(prose(5000).length / 2);
  });

  if (endsItself) {
    test("says that every prefix is truncated", () => {
      for (const stored of shortOnes) {
        for (let length = 0; length < stored.length; length += length > 40 && length < stored.length - 60 ? 7 : 1) {
          expect(() => codec.decode(stored.subarray(0, length))).toThrow(failure("truncated"));
        }
      }
    });

    test("stops a bomb before it has read it all", () => {
      const bomb = native.gunzipSync(fixture(`bomb.${name}.gz`));
      expect(() => codec.decode(bomb, [], 1_000_000)).toThrow(failure("limit"));
    });
  }

  test("raises only its own errors for damaged data, and believes none that has a checksum", () => {
    for (const file of vectors.filter((each) => each.startsWith("short"))) {
      const stored = fixture(file);
      const isChecked = /bzip2|lz4\.linked|xz\.(default|x86|delta)|level19/.test(file);
      for (let at = 0; at < stored.length; at += at < 60 ? 1 : 5) {
        const changed = Uint8Array.from(stored);
        changed[at] ^= 1 << (at % 8);
        let data: Uint8Array | undefined;
        try {
          ({ data } = codec.decode(changed, [], 100_000));
        } catch (error) {
          expect(error.name, error.stack).toBe("CodecError");
        }
        if (data && isChecked) same(data, CONTENTS.short);
      }
    }
  });

  if (["bzip2", "lz4", "xz", "zstd"].includes(name)) {
    test("joins the streams of a sized field", () => {
      const between = { xz: hex("00000000"), bzip2: hex("") }[name] ?? hex("532a4d18 02000000 abcd");
      const stored = Buffer.concat([shortOnes[0], between, shortOnes.at(-1), hex("0000")]);
      const { data, consumed } = codec.decode(stored, [], undefined, true);
      same(data, Buffer.concat([CONTENTS.short, CONTENTS.short]));
      expect(consumed).toBe(stored.length - 2);
      expect(() => codec.decode(stored, [], data.length - 1, true)).toThrow(failure("limit"));
    });
  }
});

describe("lzma", SLOW, () => {
  const { short } = CONTENTS;
  const entry = fixture("short.other.ziplzma");

  test("reads ZIP's form and the bare one, whether or not the size is known", () => {
    for (const size of [[], [-1], [short.length], [BigInt(short.length)]]) {
      const { data, consumed } = lzma.decode(entry, ["zip", ...size]);
      same(data, short);
      expect(consumed).toBe(entry.length);
      same(lzma.decode(entry.subarray(9), [entry.subarray(4, 9), ...size]).data, short);
    }
    for (const off of [-1, 1]) expect(() => lzma.decode(entry, ["zip", short.length + off])).toThrow(failure("codec"));
  });

  test("writes a marker only where there is no size, and keeps to the given properties", () => {
    for (const form of ["zip", hex("5d00000100"), hex("e000100000"), hex("0000000000")]) {
      const [marked, sized] = [lzma.encode(short, [form]), lzma.encode(short, [form, short.length])];
      same(lzma.decode(marked, [form]).data, short);
      expect(lzma.decode(sized, [form, short.length]).consumed).toBe(sized.length);
      expect(() => lzma.decode(sized, [form])).toThrow(failure("truncated"));
    }
  });

  test("refuses other arguments", () => {
    for (const args of [["rar"], [hex("5d")], ["zip", 1.5]])
      expect(() => lzma.decode(entry, args)).toThrow(/lzma takes/);
  });
});

test("what is not supported is named", () => {
  expect(() => xz.decode(fixture("short.other.arm"))).toThrow("the xz filter ARM is not supported");
  expect(() => zstd.decode(hex("28b52ffd 21 07 00 010000"))).toThrow("needs a dictionary");
  expect(() => lz4.decode(hex("04224d18 61 40"))).toThrow("needs a dictionary");
});

test("what does not read back is not written", () => {
  const read = (source, sink) => sink.put(source.take(2));
  const writing = (bytes) => codecOf({ read, write: (_, sink) => sink.put(hex(bytes)) }).encode(hex("0102"));
  same(writing("0102"), hex("0102"));
  for (const wrong of ["0103", "01", "010203"]) expect(() => writing(wrong)).toThrow("does not read back");
});

describe("the libraries' faults", () => {
  test("bzip2 refuses a run whose length overflows", () => {
    // One byte value, two tables with codes of two bits, RUNA 32 times, and the end of the block.
    const block = `${"0".repeat(57)} ${"1".padEnd(16, "0").repeat(2)} 010 ${"1".padStart(15, "0")} 0 ${"00010000".repeat(2)} ${"00".repeat(32)} 10`;
    const bytes = block
      .replaceAll(" ", "")
      .match(/.{1,8}/g)
      .map((bits) => Number.parseInt(bits.padEnd(8, "0"), 2));
    const stored = Buffer.concat([hex("425a6831 314159265359"), Buffer.from(bytes)]);
    expect(() => bzip2.decode(stored)).toThrow(failure("codec"));
  });

  test("Brotli refuses in Node what Node refuses", () => {
    // "a" in a stored block, and an empty last one whose padding is not zero.
    same(brotli.decode(hex("000010 61 03")).data, hex("61"));
    expect(() => native.brotliDecompressSync(hex("000010 61 83"))).toThrow();
    expect(() => brotli.decode(hex("000010 61 83"))).toThrow(failure("codec"));
  });

  test("LZ4 starts no match in the last 12 bytes of a block", () => {
    const content = Buffer.from("abcdefghijklm" + "abcde" + "12345");
    same(lz4block.encode(content), Buffer.concat([hex("f008"), content]));
  });

  test("LZ4 refuses a match that starts before the data", () => {
    expect(() => lz4block.decode(hex("10 61 0200 00"))).toThrow("a match starts before the data does");
  });
});

describe.each(["brotli", "bzip2", "lz4", "lzma", "snappy", "xz", "zstd"])(
  "%s with a browser's globals",
  SLOW,
  (name) => {
    const [{ text }] = buildSync({
      entryPoints: [fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url))],
      bundle: true,
      globalName: "entry",
      write: false,
    }).outputFiles;
    const loadWith = (wasm) =>
      runInNewContext(
        `${text}; entry.${name}`,
        { TextDecoder, TextEncoder, Uint8Array, atob },
        { contextCodeGeneration: { strings: false, wasm } },
      );

    test("reads and writes", () => {
      const codec = loadWith(true);
      same(codec.decode(codec.encode(CONTENTS.short)).data, CONTENTS.short);
    });

    test("is imported where WebAssembly is forbidden, and says if it needs it", () => {
      const codec = loadWith(false);
      const write = expect(() => codec.encode(CONTENTS.short));
      if (["brotli", "bzip2", "zstd"].includes(name)) write.toThrow(`${name} needs WebAssembly`);
      else write.not.toThrow();
    });
  },
);

describe("without Node", SLOW, () => {
  withoutNode();

  test("Brotli agrees with Node's at every quality", () => {
    const { BROTLI_PARAM_QUALITY, BROTLI_PARAM_LGWIN, BROTLI_PARAM_MODE } = native.constants;
    const licence = readFileSync(new URL("../../../LICENSE", import.meta.url));
    const content = Buffer.concat([licence, CONTENTS.long.subarray(0, 30_000)]);
    for (let quality = 0; quality <= 11; quality++) {
      const params = {
        [BROTLI_PARAM_QUALITY]: quality,
        [BROTLI_PARAM_LGWIN]: 10 + quality,
        [BROTLI_PARAM_MODE]: quality % 3,
      };
      same(brotli.decode(native.brotliCompressSync(content, { params })).data, content);
    }
    same(native.brotliDecompressSync(brotli.encode(CONTENTS.long)), CONTENTS.long);
  });

  test.each(["md5", "sha1", "sha256"])("%s agrees with Node's", async (name) => {
    const { long } = CONTENTS;
    same((await load(name))([long.subarray(0, 7), long.subarray(7)]), createHash(name).update(long).digest());
  });
});
