/** UTF-16 whose byte order is told by a mark at its start. Without one it is little-endian, as `utf-16` is. */
import { type TextEncoding, utf16be, utf16le } from "./light-encodings.ts";

const BIG_ENDIAN_MARK = 0xfeff;
const LITTLE_ENDIAN_MARK = 0xfffe;

const markAt = (bytes: Uint8Array, start: number, end: number) =>
  end - start < 2 ? -1 : (bytes[start] << 8) | bytes[start + 1];

export interface MarkedEncoding extends TextEncoding {
  /** Whether these bytes have the mark that `encode` gives. Others survive only as a kept spelling. */
  isCanonical(bytes: Uint8Array, start: number, end: number): boolean;
  /** A terminator or pad for the text whose first two bytes are given; for new text, if they are not. */
  encodePart(part: string, first?: number, second?: number): Uint8Array;
}

export const utf16bom: MarkedEncoding = {
  name: "utf-16-bom",
  decode(bytes, start, end) {
    const mark = markAt(bytes, start, end);
    if (mark === BIG_ENDIAN_MARK) return utf16be.decode(bytes, start + 2, end);
    return utf16le.decode(bytes, mark === LITTLE_ENDIAN_MARK ? start + 2 : start, end);
  },
  encode: (text) => utf16le.encode(`\ufeff${text}`),
  isCanonical: (bytes, start, end) => markAt(bytes, start, end) === LITTLE_ENDIAN_MARK,
  encodePart: (part, first, second) => (first === 0xfe && second === 0xff ? utf16be : utf16le).encode(part),
};
