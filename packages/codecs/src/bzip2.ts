import { MAGIC } from "./bzip2/format.ts";
import { read } from "./bzip2/read.ts";
import { write } from "./bzip2/write.ts";
import { type Codec, codecOf } from "./shared/codec.ts";

export const bzip2: Codec = /* @__PURE__ */ codecOf({ read, continues: (source) => source.has(MAGIC), write });
