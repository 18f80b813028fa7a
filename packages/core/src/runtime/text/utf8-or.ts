/** For formats that specify a single-byte encoding, and whose writers mostly store UTF-8 all the same. */
import type { TextEncoding } from "./light-encodings.ts";
import { readUtf8, utf8Bytes } from "./utf8.ts";

const INVALID = /\p{Cs}/u;

/** Reads UTF-8 where the bytes are valid as that. Writes UTF-8 only where `fallback` cannot hold the text. */
export function utf8Or(fallback: TextEncoding): TextEncoding {
  return {
    name: `utf-8 or ${fallback.name}`,
    decode(bytes, start, end) {
      const text = readUtf8(bytes, start, end);
      return INVALID.test(text) ? fallback.decode(bytes, start, end) : text;
    },
    encode(text) {
      try {
        return fallback.encode(text);
      } catch (error) {
        if (INVALID.test(text)) throw error;
        return utf8Bytes(text);
      }
    },
  };
}
