import { compress, uncompress } from "snappyjs";
import { type Codec, codecOf } from "./shared/codec.ts";
import { damaged, tooLarge } from "./shared/errors.ts";
import type { Sink } from "./shared/sink.ts";
import type { Source } from "./shared/source.ts";

/** Snappy with no framing, by snappyjs. */
export const snappy: Codec = /* @__PURE__ */ codecOf({ read, write: (data, sink) => sink.put(compress(data)) });

// The lowest two bits of an element. A match is named by the bytes of its distance.
const LITERALS = 0;
const MATCH_1 = 1;
const MATCH_2 = 2;
/** From this count on, the element's first byte says how many more bytes hold it. */
const LONG_COUNT = 60;

function read(source: Source, sink: Sink): void {
  const start = source.at;
  const size = source.varint(5);
  if (size > sink.room) tooLarge();
  skipElements(source, size);
  let content: Uint8Array;
  try {
    content = uncompress(source.since(start));
  } catch {
    damaged("it is not valid Snappy");
  }
  sink.put(content);
}

/** snappyjs neither finds the end of the stream, nor notices that it holds more or less than it declares. */
function skipElements(source: Source, size: number): void {
  let total = 0;
  while (total < size) {
    const tag = source.byte();
    const [kind, count] = [tag & 3, tag >> 2];
    if (kind === LITERALS) {
      const length = 1 + (count < LONG_COUNT ? count : source.uint(count - LONG_COUNT + 1));
      source.skip(length);
      total += length;
      continue;
    }
    const distance = kind === MATCH_1 ? 256 * (count >> 3) + source.byte() : source.uint(kind === MATCH_2 ? 2 : 4);
    if (distance < 1 || distance > total) damaged("a match starts before the data does");
    total += kind === MATCH_1 ? 4 + (count & 7) : 1 + count;
  }
  if (total > size) damaged(`it holds more than ${size} bytes`);
}
