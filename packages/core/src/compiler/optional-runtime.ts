// Both modules are small. The libraries behind them load on first use: see lazy/README.md.
import * as compression from "../runtime/codecs/compression.ts";
import * as encodings from "../runtime/text/encodings.ts";

export function loadCompression(): typeof compression {
  return compression;
}

export function loadEncodings(): typeof encodings {
  return encodings;
}
