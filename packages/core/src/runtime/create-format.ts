/** Makes a `Format` of generated functions. */
import { toBytes } from "./bytes.ts";
import { EncodeError } from "./errors.ts";
import type { Format, FormatInfo } from "./format.ts";
import { open, type Puller } from "./pull/open.ts";
import type { PullReader } from "./pull/run.ts";
import { stream } from "./pull/stream.ts";
import { decodeWith, type Reader } from "./read/decode.ts";
import { inspect, type Sites } from "./read/inspect.ts";
import { partAt, stepsOf } from "./read/select.ts";
import type { Schema } from "./schema.ts";
import { clone, create, equals, fromJson, guard, toJson } from "./values/index.ts";
import { edit } from "./write/edit.ts";
import { encodeCarefully, type Writer } from "./write/encode.ts";
import { encodeEach, encodeItems } from "./write/encode-stream.ts";
import { WriteTracer } from "./write/tracer.ts";

export interface Facts {
  info: FormatInfo;
  size?: number;
  hasLazies: boolean;
  /** Why the format cannot be streamed. */
  streamObstacle?: string;
}

export interface Parts extends Pick<Format, "decode" | "encode"> {
  facts: Facts;
  /** These three are large, and most callers need none of them. */
  schema(): Schema;
  sites(): Sites;
  definition(): object;
  read: Reader;
  trace: Reader;
  pull: PullReader;
  careful: Writer;
}

export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

/** No method uses `this`, so each can be passed on by itself. */
export function createFormat(parts: Parts): Format {
  const { facts, read, trace, pull, careful, decode, encode } = parts;
  const [schema, sites, definition] = [once(parts.schema), once(parts.sites), once(parts.definition)];
  const puller = (): Puller => ({ pull, schema: schema(), sites, hasLazies: facts.hasLazies });
  /** Runs the writer for what it works out on the way; whether the value can be written is for `encode` to say. */
  const rehearse = (value: unknown, tracer = new WriteTracer()) => {
    try {
      encodeCarefully(careful, value, undefined, tracer);
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
    }
  };
  return {
    info: facts.info,
    size: facts.size,
    get schema() {
      return schema();
    },
    get definition() {
      return definition();
    },
    decode,
    decodeAt: (input, offset, options) => decodeWith(read, trace, input, { ...options, offset }),
    select(input, path, options) {
      const steps = stepsOf(path);
      return partAt(schema(), decodeWith(read, trace, input, options, steps).value, steps);
    },
    inspect: (input, options) => inspect(trace, sites(), schema(), input, options),
    encode,
    encodeInto(value, target, offset = 0) {
      const [bytes, into] = [encode(value), toBytes(target)];
      if (!Number.isSafeInteger(offset) || offset < 0) throw new TypeError(`${offset} is not an offset.`);
      if (offset + bytes.length > into.length) {
        throw new EncodeError(
          "length",
          `needs ${bytes.length} bytes at offset ${offset}, but the target has ${into.length}`,
          "",
        );
      }
      into.set(bytes, offset);
      return offset + bytes.length;
    },
    edit: (input, change, options) => edit({ read, trace, careful, sites: sites() }, input, change, options),
    sizeOf: (value) => encode(value).length,
    create(partial) {
      const value = create(schema(), partial);
      const tracer = new WriteTracer();
      tracer.onDefault = (owner, name, filled) => {
        owner[name] = clone(filled);
      };
      rehearse(value, tracer);
      return value;
    },
    guard: (value) => guard(schema(), value),
    equals,
    clone: (value) => clone(value),
    toJson: (value, path?: string) => toJson(schema(), value, path),
    fromJson: (json) => fromJson(schema(), json, (value) => rehearse(value)),
    open: (source, options) => open(puller(), source, options),
    stream: (chunks, path, options) => stream(puller(), facts.streamObstacle, chunks, path, options),
    encodeStream: (values, path?: string, rest?: unknown) =>
      path === undefined ? encodeEach(encode, values) : encodeItems(careful, values, path, rest),
  };
}
