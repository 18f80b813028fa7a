import { type Codec, codecOf } from "./shared/codec.ts";
import { damaged } from "./shared/errors.ts";
import { Matcher } from "./shared/matcher.ts";
import type { Sink } from "./shared/sink.ts";
import type { Source } from "./shared/source.ts";

/** Snappy with no framing: the size, and then literals and matches. */
export const snappy: Codec = /* @__PURE__ */ codecOf({ read, write });

// The lowest two bits of an element. A match is named by the bytes of its distance.
const LITERALS = 0;
const MATCH_1 = 1;
const MATCH_2 = 2;
/** From this count on, the element's first byte says how many more bytes hold it. */
const LONG_COUNT = 60;

function read(source: Source, sink: Sink): void {
  const size = source.varint(5);
  while (sink.size < size) {
    const tag = source.byte();
    const kind = tag & 3;
    const count = tag >> 2;
    if (kind === LITERALS) source.copyTo(sink, 1 + (count < LONG_COUNT ? count : source.uint(count - LONG_COUNT + 1)));
    else if (kind === MATCH_1) sink.match(256 * (count >> 3) + source.byte(), 4 + (count & 7));
    else sink.match(source.uint(kind === MATCH_2 ? 2 : 4), 1 + count);
  }
  if (sink.size > size) damaged(`it holds more than ${size} bytes`);
}

function write(data: Uint8Array, sink: Sink): void {
  const writeLiterals = (start: number, end: number) => {
    const count = end - start - 1;
    if (count < 0) return;
    const countBytes = count < LONG_COUNT ? 0 : 4 - (Math.clz32(count) >> 3);
    sink.byte(((countBytes ? LONG_COUNT + countBytes - 1 : count) << 2) | LITERALS);
    sink.uint(count, countBytes);
    sink.putRange(data, start, end);
  };
  sink.varint(data.length);
  const last = new Matcher(data, 0xffff, 64).parse(0, data.length, (literals, at, length, distance) => {
    writeLiterals(literals, at);
    const short = length < 12 && distance < 2048;
    sink.byte(short ? ((distance >> 8) << 5) | ((length - 4) << 2) | MATCH_1 : ((length - 1) << 2) | MATCH_2);
    sink.uint(distance, short ? 1 : 2);
  });
  writeLiterals(last, data.length);
}
