import { lzma } from "../lzma.ts";
import { Source } from "../shared/source.ts";
import { PACKED_TABLES } from "./packed-tables.ts";

interface Tables {
  /** Appendix A. */
  words: Uint8Array;
  /** Appendix B: each is a prefix, a zero, a kind, a suffix and a zero. */
  transforms: Uint8Array;
  /** Lut0, Lut1 and Lut2 of section 7.1. */
  contexts: Uint8Array[];
}

let known: Tables | undefined;

export function tables(): Tables {
  if (known) return known;
  const all = new Source(lzma.decode(Uint8Array.from(atob(PACKED_TABLES), (byte) => byte.charCodeAt(0))).data);
  known = { words: all.take(122_784), transforms: all.take(648), contexts: [0, 1, 2].map(() => all.take(256)) };
  return known;
}
