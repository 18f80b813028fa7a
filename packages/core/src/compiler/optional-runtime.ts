// Both modules are small. The libraries behind them load on first use: see lazy/README.md.
import * as compression from "../runtime/compression.ts";
import * as encodings from "../runtime/encodings.ts";

export function loadCompression(): typeof compression {
  return compression;
}

export function loadEncodings(): typeof encodings {
  return encodings;
}
