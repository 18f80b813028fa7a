/** Writing with the help of the reader, which has the last word on what the bytes mean. */
import { farOf } from "../bytes.ts";
import type { EncodeOptions } from "../format.ts";
import { parsePath } from "../path.ts";
import type { Judge } from "../values/compare.ts";
import { encodeCarefully, MAX_REVISIONS, type Writer, writeInPasses } from "./encode.ts";
import { type Checks, type Engine, learnFromReader, readBack } from "./read-back.ts";
import { WriteTracer } from "./tracer.ts";
import { innermostOn, revise } from "./trials.ts";
import { warnOfStaleFields } from "./warnings.ts";
import { Writing } from "./writing.ts";

export type { Engine };

/** Each round gets one more link of a chain of checksums right. */
const MAX_LEARNING_ROUNDS = 64;

interface CheckedOptions extends Checks {
  /** Read the result back even if the writer is sure of it. */
  check?: boolean;
  /** Whether what was written is only a part of a stream, which cannot be read by itself. */
  isPart?(): boolean;
  likelySize?: number;
  /** Of an edit's input, whose checksums are so much more work. */
  inputSize?: number;
  judge?(): Judge;
  /** Changes the value where it depends on the layout that was just written. Returns whether it did. */
  adjust?(written: Uint8Array): boolean;
}

export function writeChecked(engine: Engine, value: unknown, tracer: WriteTracer, options: CheckedOptions): Uint8Array {
  const writing = new Writing(options.limits, tracer, options.inputSize);
  writing.likelySize = options.likelySize ?? 0;
  for (let [rounds, revisions] = [0, 0]; ; writing.restart()) {
    const bytes = encodeCarefully(engine.careful, value, options.limits, tracer, writing);
    if (options.isPart?.()) return bytes;
    if (rounds < MAX_LEARNING_ROUNDS && options.adjust?.(bytes)) {
      rounds++;
      if (!farOf(bytes)) writing.usedBuffer = bytes;
      continue;
    }
    if (writing.needsReader && rounds++ < MAX_LEARNING_ROUNDS && learnFromReader(engine, bytes, writing, tracer))
      continue;
    if (!options.check && !writing.unsure && !writing.needsReader) return bytes;
    const problem = readBack(engine, bytes, value, writing, options, options.judge?.());
    if (!problem) return bytes;
    const revisable = problem.code !== "read-only" && !tracer.keptItems && revisions++ < MAX_REVISIONS;
    if (!revisable || !revise([innermostOn(tracer.tried, parsePath(problem.path))])) throw problem;
  }
}

/** The fast writer's result, if it is sure of that or it reads back. */
export function confirmed(engine: Engine, bytes: Uint8Array, value: unknown, writing: Writing): Uint8Array {
  const problem = writing.unsure && readBack(engine, bytes, value, writing, {});
  if (problem) throw problem;
  return bytes;
}

/** For a call with options, or after the fast writer failed. That is tried first if it is given. */
export function encodeWith(engine: Engine, value: unknown, options?: EncodeOptions, fast?: Writer): Uint8Array {
  const { limits, check, onWarning } = options ?? {};
  let bytes: Uint8Array | undefined;
  try {
    const writing = new Writing(limits);
    writing.readsBack = true;
    const written = fast && writeInPasses(fast, value, writing);
    writing.unsure ||= check === true;
    bytes = written && confirmed(engine, written, value, writing);
  } catch {
    // The careful writer says what is wrong, or finds another way.
  }
  bytes ??= writeChecked(engine, value, new WriteTracer(), { limits, check });
  if (onWarning) warnOfStaleFields(engine, bytes, value, limits, onWarning);
  return bytes;
}
