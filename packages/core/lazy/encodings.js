import { createMultibyteDecoder, createMultibyteEncoder } from "@exodus/bytes/multi-byte.js";
import { createSinglebyteDecoder } from "@exodus/bytes/single-byte.js";

export const loadSingleByte = () => ({ createSinglebyteDecoder });
export const loadMultiByte = () => ({ createMultibyteDecoder, createMultibyteEncoder });
