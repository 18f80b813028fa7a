import { fail } from "../errors.ts";
import { fromCodeUnits } from "./characters.ts";
import type { TextEncoding } from "./light-encodings.ts";

const sizeOfUnit = (unit: number) => (unit > 0x7ff ? 3 : unit > 0x7f || unit === 0 ? 2 : 1);

/**
 * Java's form of UTF-8: each UTF-16 unit by itself, and U+0000 in two bytes. Every lone surrogate is a proper value,
 * so none is left to stand for an invalid byte, and such a byte is an error.
 */
export const mutf8: TextEncoding = {
  name: "mutf-8",
  decode(bytes, start, end) {
    const units = new Uint16Array(end - start);
    let count = 0;
    for (let at = start; at < end; ) {
      const lead = bytes[at];
      const size = lead < 0x80 ? 1 : lead >> 5 === 6 ? 2 : lead >> 4 === 14 ? 3 : 0;
      let unit = size === 1 ? lead : lead & (0x7f >> size);
      let next = at + 1;
      for (; next < Math.min(at + size, end) && bytes[next] >> 6 === 2; next++) unit = (unit << 6) | (bytes[next] & 63);
      if (next - at !== size || sizeOfUnit(unit) !== size)
        fail("invalid", `byte ${at - start} of the text is not valid mutf-8`);
      units[count++] = unit;
      at = next;
    }
    return fromCodeUnits(units.subarray(0, count));
  },
  encode(text) {
    const bytes = new Uint8Array(3 * text.length);
    let at = 0;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      const size = sizeOfUnit(unit);
      bytes[at++] = size === 1 ? unit : size === 2 ? 0xc0 | (unit >> 6) : 0xe0 | (unit >> 12);
      if (size === 3) bytes[at++] = 0x80 | ((unit >> 6) & 63);
      if (size > 1) bytes[at++] = 0x80 | (unit & 63);
    }
    return bytes.slice(0, at);
  },
};
