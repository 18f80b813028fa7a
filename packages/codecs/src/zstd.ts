import { type Codec, codecOf } from "./shared/codec.ts";
import { frameFollows } from "./shared/skippable.ts";
import { MAGIC } from "./zstd/format.ts";
import { read } from "./zstd/read.ts";
import { write } from "./zstd/write.ts";

/** Zstandard frames (RFC 8878) that need no dictionary. */
export const zstd: Codec = /* @__PURE__ */ codecOf({ read, continues: (source) => frameFollows(source, MAGIC), write });
