import { readArray } from "./array-read.ts";
import { writeArray } from "./array-write.ts";
import type { Kind } from "./kind.ts";

export const array: Kind<"array"> = {
  read: (node, r, hints) => readArray(node, r, hints),
  write: (node, w, value, hints) => writeArray(node, w, value, hints),
};
