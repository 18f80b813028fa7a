/** Makes a `Format` of generated functions. */

import { toBytes } from "./bytes.ts";
import { edit } from "./edit/edit.ts";
import { repair } from "./edit/repair.ts";
import { EncodeError } from "./errors.ts";
import type { Format, FormatInfo, Limits } from "./format.ts";
import { upgradeEncode, upgradeSchema } from "./legacy.ts";
import { limitsOf } from "./limits.ts";
import { open, type Puller } from "./pull/open.ts";
import type { PullReader } from "./pull/run.ts";
import { stream } from "./pull/stream.ts";
import { decodeWith, type Reader } from "./read/decode.ts";
import { inspect, type Sites } from "./read/inspect.ts";
import { decodePartial } from "./read/salvage.ts";
import { parsePathToRead, partAt } from "./read/select.ts";
import { FROM_JSON } from "./relations/revision.ts";
import type { Rules, Spellers } from "./relations/rules.ts";
import type { Schema } from "./schema.ts";
import { clone, create, equals, fromJson, guard, mergeChanges, toJson } from "./values/index.ts";
import type { Engine } from "./write/checked.ts";
import { encodeCarefully, type Writer } from "./write/encode.ts";
import { encodeEach, encodeItems } from "./write/encode-stream.ts";
import { WriteTracer } from "./write/tracer.ts";

export interface Facts {
  /** Of the compiler that made the module. The first release had none. */
  generation?: number;
  info: FormatInfo;
  size?: number;
  hasLazies: boolean;
  /** Why the format cannot be streamed. */
  streamObstacle?: string;
  hasRequirements?: boolean;
  hasReferences?: boolean;
}

export interface Parts extends Pick<Format, "decode" | "encode"> {
  facts: Facts;
  /** In place of the usual defaults. */
  limits?: Limits;
  /** These three are large, and most callers need none of them. */
  schema(): Schema;
  sites(): Sites;
  definition(): object;
  read: Reader;
  trace: Reader;
  pull: PullReader;
  careful: Writer;
  rules?(): Rules;
  spellers?(): Spellers;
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
  const { facts, read, trace, pull, careful, limits } = parts;
  const [sites, definition] = [once(parts.sites), once(parts.definition)];
  const schema = once(facts.generation ? parts.schema : () => upgradeSchema(parts.schema(), definition()));
  const { hasRequirements, hasReferences } = facts;
  const rules = parts.rules && once(parts.rules);
  const spellers = parts.spellers && once(parts.spellers);
  const relations = { rules, spellers, hasRequirements, hasReferences };
  const engine: Engine = { read, trace, careful, schema, relations };
  const limited = <Options extends { limits?: Partial<Limits> } | undefined>(options: Options): Options =>
    limits ? { ...options, limits: limitsOf(options?.limits, limits) } : options;
  const encodeAsGiven = facts.generation ? parts.encode : upgradeEncode(parts.encode, engine);
  // Without limits of its own, a call goes straight to the generated function.
  const decode: Parts["decode"] = limits ? (input, options) => parts.decode(input, limited(options)) : parts.decode;
  const encode: Parts["encode"] = limits ? (value, options) => encodeAsGiven(value, limited(options)) : encodeAsGiven;
  const editBytes: Puller["edit"] = (input, change, options) => edit(engine, sites(), input, change, options);
  const puller = (): Puller => ({ pull, schema: schema(), sites, hasLazies: facts.hasLazies, rules, edit: editBytes });
  /** Runs the writer for what it works out on the way; whether the value can be written is for `encode` to say. */
  const rehearse = (value: unknown, tracer = new WriteTracer()) => {
    try {
      encodeCarefully(careful, value, limits, tracer);
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
    }
  };
  const valueOfJson = (json: unknown) => fromJson(schema(), json, (value) => rehearse(value));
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
    decodeAt: (input, offset, options) => decodeWith(read, trace, input, { ...limited(options), offset }),
    decodePartial: (input, options) => decodePartial(read, trace, input, limited(options)),
    select(input, path, options) {
      const steps = parsePathToRead(path);
      return partAt(schema(), decodeWith(read, trace, input, limited(options), steps).value, steps);
    },
    inspect: (input, options) => inspect(trace, sites(), schema(), input, limited(options)),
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
    edit: (input, change, options) => edit(engine, sites(), input, change, limited(options)),
    editJson(input, json, options) {
      const wanted = valueOfJson(json);
      // Through the JSON form and back, so that only real changes differ.
      const change = (draft: unknown) => mergeChanges(draft, valueOfJson(toJson(schema(), draft)), wanted);
      return edit(engine, sites(), input, change, Object.assign({ [FROM_JSON]: true }, limited(options)), "replaces");
    },
    repair: (input, options) => repair(engine, sites(), input, limited(options)),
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
    fromJson: valueOfJson,
    open: (source, options) => open(puller(), source, limited(options)),
    stream: (chunks, path, options) => stream(puller(), facts.streamObstacle, chunks, path, limited(options)),
    encodeStream: (values, path?: string, rest?: unknown) =>
      path === undefined ? encodeEach(encode, values) : encodeItems(engine, values, path, rest, limits),
  };
}
