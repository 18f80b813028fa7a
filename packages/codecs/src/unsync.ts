import type { Codec } from "./shared/codec.ts";
import { Sink } from "./shared/sink.ts";

/** ID3v2's unsynchronisation: a zero after each 0xff that could start an MPEG frame. It takes all of its input. */
export const unsync: Codec = {
  decode(data, _args, maxSize) {
    const sink = new Sink(maxSize);
    for (let at = 0; at < data.length; at++) {
      sink.byte(data[at]);
      if (data[at] === 0xff && data[at + 1] === 0) at++;
    }
    return { data: sink.finish(), consumed: data.length };
  },
  encode(data) {
    const sink = new Sink();
    for (let at = 0; at < data.length; at++) {
      sink.byte(data[at]);
      const next = data[at + 1] ?? 0;
      if (data[at] === 0xff && (next === 0 || next >= 0xe0)) sink.byte(0);
    }
    return sink.finish();
  },
};
