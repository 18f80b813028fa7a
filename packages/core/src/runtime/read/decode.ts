import { toBytes } from "../bytes.ts";
import { DecodeError } from "../errors.ts";
import type { BinaryInput, DecodeOptions } from "../format.ts";
import type { Step } from "../path.ts";
import { Reading } from "./reading.ts";
import { asFault, Tracer } from "./tracer.ts";

/** Generated. Reads the root from `start`, and notes in `reading` where it ended. */
export type Reader = (bytes: Uint8Array, start: number, end: number, reading: Reading) => unknown;

export interface Decoded {
  value: unknown;
  end: number;
}

export function startOf(size: number, options?: DecodeOptions): number {
  const offset = options?.offset ?? 0;
  if (!Number.isSafeInteger(offset) || offset < 0) throw new TypeError(`${offset} is not an offset.`);
  if (offset > size) throw new DecodeError("truncated", `the input has only ${size} bytes`, "", offset);
  return offset;
}

/** Reads with the fast reader. Only if that fails does the tracing one run, to say where. */
export function decodeWith(
  fast: Reader,
  trace: Reader,
  input: BinaryInput,
  options?: DecodeOptions,
  select?: Step[],
): Decoded {
  const bytes = toBytes(input);
  const start = startOf(bytes.length, options);
  const reading = new Reading(bytes.length, options);
  reading.select = select;
  let value: unknown;
  try {
    value = fast(bytes, start, bytes.length, reading);
  } catch {
    return decodeTraced(trace, bytes, options, new Tracer(bytes, start), select);
  }
  return finished(value, reading, bytes.length, options);
}

export function decodeTraced(
  trace: Reader,
  bytes: Uint8Array,
  options?: DecodeOptions,
  tracer = new Tracer(bytes, 0),
  select?: Step[],
): Decoded {
  const reading = new Reading(bytes.length, options, tracer);
  reading.select = select;
  tracer.reading = reading;
  let value: unknown;
  try {
    value = trace(bytes, tracer.top.start, bytes.length, reading);
  } catch (error) {
    throw tracer.explain(asFault(error));
  }
  return finished(value, reading, bytes.length, options);
}

export function finished(value: unknown, { end, lazyErrors }: Reading, size: number, options?: DecodeOptions): Decoded {
  const refuse = (error: DecodeError) => {
    error.partial = value;
    throw error;
  };
  for (const error of lazyErrors ?? []) (options?.onLazyError ?? refuse)(error);
  if (options?.exact && end < size)
    refuse(
      new DecodeError(
        "left-over",
        `expected the end, found ${size - end} more byte${size - end > 1 ? "s" : ""}`,
        "",
        end,
      ),
    );
  return { value, end };
}
