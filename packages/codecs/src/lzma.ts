import { dictionaryBitsFor, pack, Unpacker, USUAL_PROPERTIES } from "./lzma/coders.ts";
import { type Codec, type CodecArgument, codecOf } from "./shared/codec.ts";
import { damaged, refuse } from "./shared/errors.ts";
import type { Sink } from "./shared/sink.ts";
import { Source } from "./shared/source.ts";

/**
 * - `lzma`: a .lzma file, whose header holds the properties and the size.
 * - `lzma("zip", size)`: ZIP's header of a version, a length and the properties.
 * - `lzma(properties, size)`: no header; the five bytes of properties are given.
 *
 * Without a size, or with a negative one, the stream ends with a marker.
 */
export const lzma: Codec = /* @__PURE__ */ codecOf({ read, write, argumentsOf });

const UNKNOWN = Number.POSITIVE_INFINITY;
const PROPERTY_BYTES = 5;
/** Version 9.20 of the LZMA SDK. */
const ZIP_HEADER = [9, 20, PROPERTY_BYTES, 0];

function formOf([form, size = -1]: readonly CodecArgument[]): { form?: "zip" | Uint8Array; size: number } {
  if (form !== undefined && form !== "zip" && !(form instanceof Uint8Array && form.length === PROPERTY_BYTES)) {
    refuse('lzma takes "zip" or five bytes of properties');
  }
  if (typeof size !== "bigint" && !Number.isInteger(size)) refuse("lzma takes a size as its second argument");
  return { form, size: Number(size) < 0 ? UNKNOWN : Number(size) };
}

/** A writer may pass the old size before it has derived the new one, and checks the two against each other itself. */
function argumentsOf(data: Uint8Array, args: readonly CodecArgument[]): readonly CodecArgument[] {
  const { form, size } = formOf(args);
  return form && size !== UNKNOWN ? [form, data.length] : args;
}

function read(source: Source, sink: Sink, args: readonly CodecArgument[]): void {
  let { form, size } = formOf(args);
  if (form === "zip" && source.uint(4) >>> 16 !== PROPERTY_BYTES) refuse("this is not the start of LZMA in a ZIP file");
  const [properties] = form instanceof Uint8Array ? form : source.take(PROPERTY_BYTES);
  if (!form) {
    const stored = source.take(8);
    size = stored.every((byte) => byte === 0xff) ? UNKNOWN : new Source(stored).uint(8);
  }
  const unpacker = new Unpacker(properties, sink);
  // A marker may follow although the size is known.
  const marked = unpacker.run(source, size) || (!unpacker.finished && unpacker.step());
  if (marked && size !== UNKNOWN && sink.size < size) damaged(`it holds ${sink.size} bytes, not ${size}`);
  if (!unpacker.finished) damaged("it does not end where it should");
}

function write(data: Uint8Array, sink: Sink, args: readonly CodecArgument[]): void {
  const { form, size } = formOf(args);
  const given = form instanceof Uint8Array ? new Source(form) : undefined;
  const properties = given?.byte() ?? USUAL_PROPERTIES;
  const dictionary = given?.uint(4) ?? 2 ** dictionaryBitsFor(data.length);
  if (form === "zip") sink.put(ZIP_HEADER);
  if (!given) sink.uint(properties + 256 * dictionary, PROPERTY_BYTES);
  if (!form) sink.uint(data.length, 8);
  sink.put(pack(data, { properties, dictionary, marker: form !== undefined && size === UNKNOWN }));
}
