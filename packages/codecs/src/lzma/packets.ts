/** Runs of literals and matches, which LZMA and LZMA2 frame differently. */
import { damaged } from "../shared/errors.ts";
import type { Matcher } from "../shared/matcher.ts";
import type { Sink } from "../shared/sink.ts";
import { END_MARKER, type Model } from "./model.ts";

/** Decodes until the sink has `end` bytes. True if an end marker came first. */
export function readPackets(model: Model, sink: Sink, end: number): boolean {
  while (sink.size < end) {
    const position = sink.size - sink.floor;
    if (!model.isMatch(position, false)) {
      sink.byte(model.literal(sink.bytes, sink.size, position, 0));
      continue;
    }
    const length = model.match(position, 0, 0);
    if (model.distance === END_MARKER) return true;
    if (sink.size + length > end) damaged("there is more of it than its size says");
    sink.match(model.distance, length);
  }
  return false;
}

export function writePackets(model: Model, matcher: Matcher, data: Uint8Array, start: number, end: number): void {
  const writeLiterals = (from: number, to: number) => {
    for (let at = from; at < to; at++) {
      model.isMatch(at, false);
      model.literal(data, at, at, data[at]);
    }
  };
  const last = matcher.parse(start, end, (literals, at, length, distance) => {
    writeLiterals(literals, at);
    model.isMatch(at, true);
    model.match(at, length, distance);
  });
  writeLiterals(last, end);
}
