/** LZ4's block format: runs of literals, each but the last followed by a match. */
import { Matcher } from "../shared/matcher.ts";
import type { Sink } from "../shared/sink.ts";
import type { Source } from "../shared/source.ts";

const MIN_MATCH = 4;
/** No match may start this near the end. */
const LAST_LITERALS = 12;

export function readBlock(source: Source, sink: Sink): void {
  const countOf = (nibble: number) => {
    let count = nibble;
    for (let byte = nibble === 15 ? 255 : 0; byte === 255; count += byte) byte = source.byte();
    return count;
  };
  for (;;) {
    const token = source.byte();
    source.copyTo(sink, countOf(token >> 4));
    if (!source.left) return;
    sink.match(source.uint(2), countOf(token & 15) + MIN_MATCH);
  }
}

export function writeBlock(data: Uint8Array, sink: Sink): void {
  const finishCount = (count: number) => {
    for (let rest = count - 15; rest >= 0; rest -= 255) sink.byte(Math.min(rest, 255));
  };
  const writeLiterals = (start: number, end: number, matchCount: number) => {
    sink.byte((Math.min(end - start, 15) << 4) | Math.min(matchCount, 15));
    finishCount(end - start);
    sink.putRange(data, start, end);
  };
  const matcher = new Matcher(data, 0xffff, data.length);
  const last = matcher.parse(0, data.length - LAST_LITERALS, (literals, at, length, distance) => {
    writeLiterals(literals, at, length - MIN_MATCH);
    sink.uint(distance, 2);
    finishCount(length - MIN_MATCH);
  });
  writeLiterals(last, data.length, 0);
}
