/** Steps from a field into the file that its bytes are. */

import { inMemory } from "../runtime/bytes.ts";
import { confirmationOf, rankFormats } from "../runtime/detect.ts";
import { DecodeError, type DecodeErrorCode, Fault, isDecodeError } from "../runtime/errors.ts";
import type { BytesHandle, Format } from "../runtime/format.ts";
import { charge } from "../runtime/limits.ts";
import { didYouMean } from "../runtime/suggest.ts";
import { declaredFormat, fileNameBeside, heldFormat, signatureReach } from "../runtime/values/held.ts";
import type { Place } from "../runtime/values/locate.ts";
import { isHandle } from "../runtime/values/objects.ts";
import { Layer, type LayerInput } from "./layer.ts";
import { DEPTH_OF_FILE, loadFormat, type Nesting } from "./nesting.ts";
import { printEntering } from "./syntax.ts";
import { type Waiting, wait } from "./waiting.ts";

/** A larger part of a file that is not loaded is read in ranges too. */
const MAX_LOADED = 32 * 2 ** 20;
/** In steps of work. */
const COST_OF_FILE = 32;

/** The bytes are not a file of any known format. Where a path chooses, that only means no match. */
export class NotAFile extends DecodeError {
  constructor(reason: string, path: string) {
    super("no-such-path", reason, path, 0);
  }
}

/** `named` is the format that the path gives. */
export function* enter(outer: Layer, place: Place, named?: string): Waiting<Layer> {
  const { nesting } = outer;
  const { value } = place;
  const path = outer.pathOf(place.steps);
  const level = outer.level + 1;
  const handle = isHandle(value) && value.kind === "bytes" ? value : undefined;
  if (!handle && !(value instanceof Uint8Array)) throw new NotAFile("only bytes can be entered with a /", path);
  try {
    const { depth } = nesting.budget.limits;
    if (level * DEPTH_OF_FILE >= depth) throw new Fault("limit", `files nest too deeply (limits.depth is ${depth})`);
    charge(nesting.budget, COST_OF_FILE);
    const input = handle ? yield* inputOf(handle) : inMemory(value as Uint8Array);
    const name = named ?? declaredFormat(place);
    if (name !== undefined && named === undefined && (handle ?? (value as Uint8Array)).length === 0)
      throw new NotAFile("this is empty", path);
    const format = name === undefined ? yield* detected(input, place, nesting, level) : byName(name, nesting, path);
    if (!format) throw new NotAFile(`the format of these bytes is unknown; name it, as in ${path}/png:`, path);
    return new Layer(nesting, format, input, path + printEntering(named), level);
  } catch (error) {
    throw error instanceof Fault ? new DecodeError(error.code as DecodeErrorCode, error.reason, path, 0) : error;
  }
}

function* inputOf(handle: BytesHandle): Waiting<LayerInput> {
  if (handle.length <= MAX_LOADED) return yield* wait(handle.read());
  return { size: handle.length, read: (offset, length) => handle.read(offset, offset + length) };
}

function byName(name: string, { formats }: Nesting, path: string): Format {
  const format = formats.find(({ info }) => info.name === name);
  if (format) return loadFormat(format);
  const names = formats.map(({ info }) => info.name);
  throw new DecodeError("no-such-path", `${name} is not among the formats given.${didYouMean(name, names)}`, path, 0);
}

/** As `detect` does it, except that a damaged file with a telling signature is of that format. */
function* detected(input: LayerInput, place: Place, nesting: Nesting, level: number): Waiting<Format | undefined> {
  const { formats } = nesting;
  const isLoaded = input instanceof Uint8Array;
  const head = isLoaded ? input : yield* wait(Promise.resolve(input.read(0, signatureReach(formats))));
  const ranked = rankFormats(
    (offset, length) => head.subarray(offset, offset + length),
    formats,
    fileNameBeside(place),
  );
  const likely =
    heldFormat(place, head, formats) ?? ranked.find(({ evidence }) => evidence === "clear")?.format.info.name;
  // The caller is about to read it anyway.
  const needsProof = isLoaded && !(likely && ranked.length === 1);
  for (const { format, evidence } of needsProof ? ranked : []) {
    const meter = nesting.meter(level);
    const before = { ...nesting.budget };
    try {
      loadFormat(format).decode(head, { ...meter.options, ...confirmationOf(evidence).options });
      meter.settle();
      // It is counted when it is read in earnest.
      Object.assign(nesting.budget, before);
      return loadFormat(format);
    } catch (error) {
      meter.settle();
      if (!isDecodeError(error)) throw error;
    }
  }
  return likely === undefined ? undefined : byName(likely, nesting, "");
}
