/** LZMA2: chunks that are stored or hold LZMA, each saying how much of the state it resets. */
import { damaged } from "../shared/errors.ts";
import type { Sink } from "../shared/sink.ts";
import type { Source } from "../shared/source.ts";
import { pack, splitProperties, Unpacker, USUAL_PROPERTIES } from "./coders.ts";

// A chunk's first byte. Each kind of LZMA chunk resets what those below it do.
const STORED_FIRST = 1;
const STORED = 2;
const LZMA = 0x80;
const NEW_STATE = 0xa0;
const NEW_PROPERTIES = 0xc0;
const NEW_DICTIONARY = 0xe0;

/** The most bytes that a chunk can store, and the most content that they can stand for. */
const CHUNK = 0x10000;
export const MOST_CONTENT = 2 ** 21;

export function readLzma2(source: Source, sink: Sink): void {
  const readSize = () => 256 * source.byte() + source.byte() + 1;
  let unpacker: Unpacker | undefined;
  for (let first = true, control = source.byte(); control; first = false, control = source.byte()) {
    if (control === STORED_FIRST || control >= NEW_DICTIONARY) {
      sink.floor = sink.size;
      unpacker = undefined;
    } else if (first || (control > STORED && control < LZMA)) damaged(`an LZMA2 chunk cannot start with ${control}`);
    if (control < LZMA) {
      sink.put(source.take(readSize()));
      continue;
    }
    const end = sink.size + (control & 0x1f) * CHUNK + readSize();
    const storedSize = readSize();
    const properties = control >= NEW_PROPERTIES ? source.byte() : unpacker?.properties;
    if (properties === undefined) damaged("an LZMA2 chunk has no properties");
    const chunk = source.block(storedSize);
    const { lc, lp } = splitProperties(properties);
    if (lc + lp > 4) damaged("LZMA2 allows no more than 4 for lc + lp");
    if (!unpacker || control >= NEW_STATE) unpacker = new Unpacker(properties, sink);
    if (unpacker.run(chunk, end) || !unpacker.finished || chunk.left) damaged("a chunk does not end where it should");
  }
}

/** lzma1 cannot go on from one chunk to the next, so each stands alone, with as much content as is likely to fit. */
export function writeLzma2(data: Uint8Array, sink: Sink): void {
  const writeSize = (size: number) => sink.put([(size - 1) >> 8, size - 1]);
  for (let start = 0, length = 2 * CHUNK; start < data.length; ) {
    const plain = data.subarray(start, start + length);
    const packed = pack(plain, { properties: USUAL_PROPERTIES, dictionary: MOST_CONTENT, marker: false });
    length = Math.min(Math.max(Math.floor((0.8 * CHUNK * plain.length) / packed.length), CHUNK), MOST_CONTENT);
    if (packed.length > CHUNK && plain.length > CHUNK) continue;
    const shrinks = packed.length < plain.length;
    sink.byte(shrinks ? NEW_DICTIONARY | ((plain.length - 1) >> 16) : STORED_FIRST);
    writeSize(plain.length);
    if (shrinks) {
      writeSize(packed.length);
      sink.byte(USUAL_PROPERTIES);
    }
    sink.put(shrinks ? packed : plain);
    start += plain.length;
  }
  sink.byte(0);
}
