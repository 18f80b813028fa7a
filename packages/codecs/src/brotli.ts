import type * as Zlib from "node:zlib";
import { read } from "./brotli/read.ts";
import { BitWriter } from "./shared/bit-writer.ts";
import { type Codec, codecOf } from "./shared/codec.ts";
import { tooLarge } from "./shared/errors.ts";
import { nodeBuiltin } from "./shared/node-builtins.ts";
import type { Sink } from "./shared/sink.ts";
import type { Source } from "./shared/source.ts";

/** RFC 7932. Outside Node, what is written is valid but not compressed. */
export const brotli: Codec = /* @__PURE__ */ codecOf({
  read(source, sink) {
    const zlib = nodeBuiltin<typeof Zlib>("zlib");
    if (!zlib || !readNatively(zlib, source, sink)) read(source, sink);
  },
  write(data, sink) {
    const zlib = nodeBuiltin<typeof Zlib>("zlib");
    if (zlib) sink.put(zlib.brotliCompressSync(data, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: QUALITY } }));
    else store(data, sink);
  },
});

/** The two above it take ten times as long. */
const QUALITY = 9;
const STORED_BLOCK = 0x10000;

/** False if it fails. Node says neither why nor how much it produced, so our reader then has its turn. */
function readNatively(zlib: typeof Zlib, source: Source, sink: Sink): boolean {
  const options = { info: true, maxOutputLength: Math.max(1, sink.limit) };
  let result: unknown;
  try {
    // It counts its input in 32 bits.
    result = zlib.brotliDecompressSync(source.bytes.subarray(0, 2 ** 32 - 1), options);
  } catch (error) {
    if ((error as { code?: string }).code === "ERR_BUFFER_TOO_LARGE") tooLarge(sink.limit);
    return false;
  }
  const { buffer, engine } = result as { buffer: Uint8Array; engine: Zlib.BrotliDecompress };
  source.take(engine.bytesWritten);
  sink.put(buffer);
  return true;
}

function store(data: Uint8Array, sink: Sink): void {
  const bits = new BitWriter(sink);
  // The smallest window that takes one bit.
  bits.put(0, 1);
  for (let start = 0; start < data.length; start += STORED_BLOCK) {
    const block = data.subarray(start, start + STORED_BLOCK);
    // Not the last; a length of 16 bits; stored.
    bits.put(0, 3);
    bits.put(block.length - 1, 16);
    bits.put(1, 1);
    bits.align();
    sink.put(block);
  }
  // The last, and empty.
  bits.put(0b11, 2);
  bits.align();
}
