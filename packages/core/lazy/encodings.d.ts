import type { createMultibyteDecoder, createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import type { createSinglebyteDecoder } from "@exodus/bytes/single-byte.js";

export function loadSingleByte(): { createSinglebyteDecoder: typeof createSinglebyteDecoder };
export function loadMultiByte(): {
  createMultibyteDecoder: typeof createMultibyteDecoder;
  createMultibyteEncoder: typeof createMultibyteEncoder;
};
