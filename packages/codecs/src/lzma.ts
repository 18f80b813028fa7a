import { END_MARKER, MAX_MATCH, Model, USUAL_PROPERTIES } from "./lzma/model.ts";
import { readPackets, writePackets } from "./lzma/packets.ts";
import { RangeDecoder, RangeEncoder } from "./lzma/range-coder.ts";
import { type Codec, type CodecArgument, codecOf } from "./shared/codec.ts";
import { damaged, refuse } from "./shared/errors.ts";
import { Matcher, windowFor } from "./shared/matcher.ts";
import type { Sink } from "./shared/sink.ts";
import { Source } from "./shared/source.ts";

/**
 * - `lzma`: a .lzma file, whose header holds the properties and the size.
 * - `lzma("zip", size)`: ZIP's header of a version, a length and the properties.
 * - `lzma(properties, size)`: no header; the five bytes of properties are given.
 *
 * Without a size, or with a negative one, the stream ends with a marker.
 */
export const lzma: Codec = /* @__PURE__ */ codecOf({ read, write });

const UNKNOWN = Number.POSITIVE_INFINITY;
const PROPERTY_BYTES = 5;
const LEAST_DICTIONARY = 4096;
/** Version 9.20 of the LZMA SDK. */
const ZIP_HEADER = [9, 20, PROPERTY_BYTES, 0];

function formOf([form, size = -1]: readonly CodecArgument[]): { form?: "zip" | Uint8Array; size: number } {
  if (form !== undefined && form !== "zip" && !(form instanceof Uint8Array && form.length === PROPERTY_BYTES)) {
    refuse('lzma takes "zip" or five bytes of properties');
  }
  if (typeof size !== "bigint" && !Number.isInteger(size)) refuse("lzma takes a size as its second argument");
  return { form, size: Number(size) < 0 ? UNKNOWN : Number(size) };
}

function read(source: Source, sink: Sink, args: readonly CodecArgument[]): void {
  let { form, size } = formOf(args);
  if (form === "zip" && source.uint(4) >>> 16 !== PROPERTY_BYTES) refuse("this is not the start of LZMA in a ZIP file");
  const [properties] = form instanceof Uint8Array ? form : source.take(PROPERTY_BYTES);
  if (!form) {
    const stored = source.take(8);
    size = stored.every((byte) => byte === 0xff) ? UNKNOWN : new Source(stored).uint(8);
  }
  const decoder = new RangeDecoder(source);
  const model = new Model(properties, decoder);
  // A marker may follow although the size is known.
  const marked = readPackets(model, sink, size) || (!decoder.finished && readsMarker(model, size));
  if (marked && size !== UNKNOWN && sink.size < size) damaged(`it holds ${sink.size} bytes, not ${size}`);
  if (!decoder.finished) damaged("it does not end where it should");
}

function readsMarker(model: Model, size: number): boolean {
  if (model.isMatch(size, false) && model.match(size, 0, 0) && model.distance === END_MARKER) return true;
  return damaged(`it holds more than ${size} bytes`);
}

function write(data: Uint8Array, sink: Sink, args: readonly CodecArgument[]): void {
  const { form, size } = formOf(args);
  const given = form instanceof Uint8Array ? new Source(form) : undefined;
  const properties = given?.byte() ?? USUAL_PROPERTIES;
  const dictionary = given?.uint(4) ?? windowFor(data.length, LEAST_DICTIONARY);
  if (form === "zip") sink.put(ZIP_HEADER);
  if (!given) sink.uint(properties + 256 * dictionary, PROPERTY_BYTES);
  if (!form) sink.uint(data.length, 8);
  const encoder = new RangeEncoder(sink);
  const model = new Model(properties, encoder);
  writePackets(model, new Matcher(data, dictionary, MAX_MATCH), data, 0, data.length);
  if (form && size === UNKNOWN) {
    model.isMatch(data.length, true);
    model.match(data.length, 2, END_MARKER);
  }
  encoder.finish();
}
