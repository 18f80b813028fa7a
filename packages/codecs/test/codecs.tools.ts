import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { CONTENTS, noise, prose } from "./content.js";

const python = (result) => [
  "/usr/bin/python3",
  "-c",
  `import sys, lzma, snappy, zipfile; d = sys.stdin.buffer.read(); sys.stdout.buffer.write(${result})`,
];
// LZ4's legacy frame is a magic number and a length before a bare block.
const LEGACY_LZ4 = python('b"\\x02\\x21\\x4c\\x18" + len(d).to_bytes(4, "little") + d');
const RAW_LZMA =
  "lzma.decompress(d, lzma.FORMAT_RAW, filters=[dict(id=lzma.FILTER_LZMA1, lc=0, lp=2, pb=1, dict_size=4096)])";

const contents = [
  ...Object.values(CONTENTS),
  Buffer.from("a"),
  // Larger than the window, with blocks that are stored and blocks that are not.
  Buffer.concat([noise(140_000), prose(250_000), Buffer.alloc(3_500_000), noise(140_000), prose(9000)]),
];

test.each([
  ["brotli", [], [["brotli", "-dc"]]],
  ["bzip2", [], [["bzip2", "-d"]]],
  ["lz4", [], [["lz4", "-d"]]],
  ["lz4block", [], [LEGACY_LZ4, ["lz4", "-d"]]],
  ["lzma", [], [["lzma", "-d"]]],
  ["lzma", ["zip"], [python("zipfile.LZMADecompressor().decompress(d)")]],
  ["lzma", [Uint8Array.of(63, 0, 0x10, 0, 0)], [python(RAW_LZMA)]],
  ["snappy", [], [python("snappy.uncompress(d)")]],
  ["xz", [], [["xz", "-d"]]],
  ["zstd", [], [["zstd", "-d"]]],
])("%s %j is read by its own tool", { timeout: 300_000 }, async (name, args, commands) => {
  const codec = (await import(`../dist/${name}.js`))[name];
  const run = (input, [command, ...options]) => execFileSync(command, options, { input, maxBuffer: 2 ** 26 });
  for (const content of contents) expect(commands.reduce(run, codec.encode(content, args)).equals(content)).toBe(true);
});
