import type * as Zlib from "node:zlib";
import wasm from "brotli-dec-wasm/pkg/brotli_dec_wasm_bg.wasm";
import { DecompressStream, initSync } from "brotli-dec-wasm/web";
import { type Codec, codecOf } from "./shared/codec.ts";
import { CodecError, damaged, endsEarly, tooLarge } from "./shared/errors.ts";
import { nodeBuiltin } from "./shared/node-builtins.ts";
import type { Sink } from "./shared/sink.ts";
import type { Source } from "./shared/source.ts";
import { compileWasm } from "./shared/wasm.ts";

/** RFC 7932, by Node's zlib. Elsewhere brotli-dec-wasm reads, and what is written is valid but not compressed. */
export const brotli: Codec = /* @__PURE__ */ codecOf({
  read(source, sink) {
    const zlib = nodeBuiltin<typeof Zlib>("zlib");
    if (zlib && readNatively(zlib, source, sink)) return;
    read(source, sink);
    // brotli-dec-wasm lets some wrong padding pass.
    if (zlib) damaged("it is not valid Brotli");
  },
  write(data, sink) {
    const zlib = nodeBuiltin<typeof Zlib>("zlib");
    if (zlib) sink.put(zlib.brotliCompressSync(data, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: QUALITY } }));
    else store(data, sink);
  },
});

/** The two above it take ten times as long. */
const QUALITY = 9;
const LARGE_WINDOW = 0x11;
const STORED_BLOCK = 0x10000;
/** How much brotli-dec-wasm is given, and asked for, at a time. */
const PIECE = 0x10000;
// Its `BrotliStreamResultCode`.
const DONE = 1;
const NEEDS_INPUT = 2;

let ready = false;

/** False if it fails. Node says neither why nor how much it produced, so the other reader then has its turn. */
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

function read(source: Source, sink: Sink): void {
  // Its extension for larger windows is no part of RFC 7932, and would let a header claim 1 GiB.
  if ((source.rest[0] & 0x7f) === LARGE_WINDOW) damaged("its window is too large");
  if (!ready) initSync({ module: compileWasm(wasm, "brotli") });
  ready = true;
  const stream = new DecompressStream();
  try {
    for (;;) {
      const result = stream.decompress(source.rest.subarray(0, PIECE), PIECE);
      const { code, buf, input_offset } = result;
      result.free();
      source.skip(input_offset);
      sink.put(buf);
      if (code === DONE) return;
      if (code === NEEDS_INPUT && !source.left && !buf.length) endsEarly();
    }
  } catch (error) {
    if (error instanceof CodecError) throw error;
    damaged("it is not valid Brotli");
  } finally {
    stream.free();
  }
}

function store(data: Uint8Array, sink: Sink): void {
  // The stream starts with a zero bit, for a window of 64 KiB.
  let shift = 1;
  for (let start = 0; start < data.length; start += STORED_BLOCK, shift = 0) {
    const block = data.subarray(start, start + STORED_BLOCK);
    // From the lowest bit: three zeros for "not the last, with a length of 16 bits"; that length; a one for "stored".
    sink.uint((((block.length - 1) << 3) | (1 << 19)) << shift, 3);
    sink.put(block);
  }
  // The last, and empty.
  sink.byte(0b11 << shift);
}
