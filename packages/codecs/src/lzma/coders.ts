/** The coders of lzma1, below its public functions, which know only whole .lzma files and no limit. */
import { Decoder, type LiteralOdds } from "lzma1/lib/decoder.js";
import { Encoder, type Mode } from "lzma1/lib/encoder.js";
import { InputBuffer, OutputBuffer } from "lzma1/lib/streams.js";
import { damaged } from "../shared/errors.ts";
import type { Sink } from "../shared/sink.ts";
import type { Source } from "../shared/source.ts";

/** lc = 3, lp = 0, pb = 2. */
export const USUAL_PROPERTIES = 0x5d;
/** What a smaller dictionary counts as. */
const LEAST_DICTIONARY_BITS = 12;
/** The encoder needs some tens of bytes for each. */
const MOST_DICTIONARY_BITS = 22;
const FILE_HEADER = 13;

export function splitProperties(properties: number): { lc: number; lp: number; pb: number } {
  if (properties >= 9 * 5 * 5) damaged(`${properties} is not a byte of LZMA properties`);
  return { lc: properties % 9, lp: Math.floor(properties / 9) % 5, pb: Math.floor(properties / 45) };
}

/** The dictionary for so much content has 2 to the power of this many bytes. */
export function dictionaryBitsFor(size: number): number {
  return Math.min(Math.max(Math.ceil(Math.log2(size)), LEAST_DICTIONARY_BITS), MOST_DICTIONARY_BITS);
}

/** Its dictionary is the sink, so that it stops at the limit, and no header decides how much memory it takes. */
class SinkDecoder extends Decoder {
  end = 0;
  private readonly literals = new Map<number, LiteralOdds>();
  private readonly lc: number;
  private readonly lp: number;

  constructor(
    properties: number,
    private readonly sink: Sink,
  ) {
    super();
    const { lc, lp, pb } = splitProperties(properties);
    [this.lc, this.lp] = [lc, lp];
    this.setDecoderProperties([45 * pb, 0, 0, 0, 0]);
    this.dictSizeCheck = sink.limit;
  }

  /** lzma1 would fill all of these first: three million numbers, for a stream of a few bytes that asks for it. */
  override getDecoder(position: number, previous: number): LiteralOdds {
    const context = ((position & ((1 << this.lp) - 1)) << this.lc) + ((previous & 0xff) >> (8 - this.lc));
    let odds = this.literals.get(context);
    if (!odds) {
      odds = { decoders: new Array(0x300).fill(1024) };
      this.literals.set(context, odds);
    }
    return odds;
  }

  override putByte(byte: number): void {
    this.allow(1);
    this.sink.byte(byte);
  }

  override copyBlock(length: number): void {
    this.allow(length);
    this.sink.match(this.rep0 + 1, length);
  }

  override getByte(distance: number): number {
    return this.sink.bytes[this.sink.size - distance - 1];
  }

  private allow(length: number): void {
    if (this.sink.size + length > this.end) damaged("there is more of it than its size says");
  }
}

/** One state of LZMA, which may last over several runs of the range coder. */
export class Unpacker {
  private readonly decoder: SinkDecoder;
  private started = false;

  constructor(
    readonly properties: number,
    private readonly sink: Sink,
  ) {
    this.decoder = new SinkDecoder(properties, sink);
  }

  /** Whether the encoder may have stopped here. */
  get finished(): boolean {
    return (this.decoder.rangeDecoder.code | 0) === 0;
  }

  /** Decodes until the sink has `end` bytes. True if an end marker came first. */
  run(source: Source, end: number): boolean {
    const { decoder, sink } = this;
    if (source.left && !source.has([0])) damaged("an LZMA stream does not start with a zero");
    decoder.rangeDecoder.setStream({ readByte: () => source.byte() });
    if (this.started) decoder.rangeDecoder.init();
    else decoder.init();
    this.started = true;
    decoder.end = end;
    decoder.nowPos64 = BigInt(sink.size - sink.floor);
    decoder.prevByte = sink.size > sink.floor ? decoder.getByte(0) : 0;
    while (sink.size < end) if (this.step()) return true;
    return false;
  }

  /** Decodes one literal or match. True if it is the end marker. */
  step(): boolean {
    const result = this.decoder.codeOneChunk();
    if (result < 0) damaged("a match starts before the data does");
    return result > 0;
  }
}

interface Options {
  properties: number;
  /** The most that a reader will have. */
  dictionary: number;
  marker: boolean;
}

class OptionsEncoder extends Encoder {
  constructor(private readonly options: Options) {
    super();
  }

  override configure(mode: Mode): void {
    super.configure(mode);
    const { lc, lp, pb } = splitProperties(this.options.properties);
    this._numLiteralContextBits = lc;
    this._numLiteralPosStateBits = lp;
    this._posStateBits = pb;
    this._posStateMask = (1 << pb) - 1;
  }

  override writeEndMarker(positionState: number): void {
    if (this.options.marker) super.writeEndMarker(positionState);
  }
}

/** LZMA with no header. */
export function pack(data: Uint8Array, options: Options): Uint8Array {
  const allowedBits = Math.max(31 - Math.clz32(options.dictionary), LEAST_DICTIONARY_BITS);
  const mode = { searchDepth: Math.min(dictionaryBitsFor(data.length), allowedBits), filterStrength: 64, modeIndex: 1 };
  const output = new OutputBuffer();
  new OptionsEncoder(options).compress(new InputBuffer(data), output, mode);
  return output.toArray().subarray(FILE_HEADER);
}
