import { readBlock, writeBlock } from "./lz4/block.ts";
import { type Codec, codecOf } from "./shared/codec.ts";

/** One LZ4 block with no frame around it. It takes all of its input. */
export const lz4block: Codec = /* @__PURE__ */ codecOf({ read: readBlock, write: writeBlock });
