/** LZMA2: chunks that are stored or hold LZMA, each saying how much of the state it resets. */
import { damaged } from "../shared/errors.ts";
import { MAX_WINDOW, Matcher } from "../shared/matcher.ts";
import { Sink } from "../shared/sink.ts";
import type { Source } from "../shared/source.ts";
import { MAX_MATCH, Model, USUAL_PROPERTIES } from "./model.ts";
import { readPackets, writePackets } from "./packets.ts";
import { RangeDecoder, RangeEncoder } from "./range-coder.ts";

// A chunk's first byte. Each kind of LZMA chunk resets what those below it do.
const STORED_FIRST = 1;
const STORED = 2;
const LZMA = 0x80;
const NEW_STATE = 0xa0;
const NEW_PROPERTIES = 0xc0;
const NEW_DICTIONARY = 0xe0;

const CHUNK = 0x10000;

export function readLzma2(source: Source, sink: Sink): void {
  const readSize = () => 256 * source.byte() + source.byte() + 1;
  let model: Model | undefined;
  for (let first = true, control = source.byte(); control; first = false, control = source.byte()) {
    if (control === STORED_FIRST || control >= NEW_DICTIONARY) {
      sink.floor = sink.size;
      model = undefined;
    } else if (first || (control > STORED && control < LZMA)) damaged(`an LZMA2 chunk cannot start with ${control}`);
    if (control < LZMA) {
      sink.put(source.take(readSize()));
      continue;
    }
    const end = sink.size + (control & 0x1f) * CHUNK + readSize();
    const storedSize = readSize();
    const properties = control >= NEW_PROPERTIES ? source.byte() : model?.properties;
    if (properties === undefined) damaged("an LZMA2 chunk has no properties");
    const chunk = source.block(storedSize);
    const decoder = new RangeDecoder(chunk);
    if (!model || control >= NEW_STATE) model = new Model(properties, decoder);
    if (model.literalBits > 4) damaged("LZMA2 allows no more than 4 for lc + lp");
    model.coder = decoder;
    if (readPackets(model, sink, end) || !decoder.finished || chunk.left)
      damaged("a chunk does not end where it should");
  }
}

export function writeLzma2(data: Uint8Array, sink: Sink): void {
  const writeSize = (size: number) => sink.put([(size - 1) >> 8, size - 1]);
  const matcher = new Matcher(data, MAX_WINDOW, MAX_MATCH);
  let previous: Model | undefined;
  for (let start = 0; start < data.length; start += CHUNK) {
    const end = Math.min(start + CHUNK, data.length);
    const packed = new Sink();
    const encoder = new RangeEncoder(packed);
    const model = previous ?? new Model(USUAL_PROPERTIES, encoder);
    model.coder = encoder;
    writePackets(model, matcher, data, start, end);
    encoder.finish();
    const shrinks = packed.size < end - start;
    if (shrinks) sink.byte(previous ? LZMA : start ? NEW_PROPERTIES : NEW_DICTIONARY);
    else sink.byte(start ? STORED : STORED_FIRST);
    writeSize(end - start);
    if (shrinks) writeSize(packed.size);
    if (shrinks && !previous) sink.byte(USUAL_PROPERTIES);
    sink.put(shrinks ? packed.since(0) : data.subarray(start, end));
    // A reader learns nothing from a stored chunk, so the model starts again after one.
    previous = shrinks ? model : undefined;
  }
  sink.byte(0);
}
