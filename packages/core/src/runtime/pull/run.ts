/** Drives a pulling reader: waits when it asks for bytes, and passes on the items that it hands out. */
import { DecodeError } from "../errors.ts";
import type { DecodeOptions } from "../format.ts";
import { formatPath } from "../path.ts";
import { finished } from "../read/decode.ts";
import { finishLazies } from "../read/lazy-fields.ts";
import type { Reading } from "../read/reading.ts";
import { partAt } from "../read/select.ts";
import { asFault } from "../read/tracer.ts";
import type { Schema } from "../schema.ts";
import { forgetText } from "../text/utf8.ts";
import { Found, List } from "./list.ts";
import type { PullTracer } from "./tracer.ts";
import type { Pulling, Window } from "./window.ts";

/** Generated. */
export type PullReader = (window: Window, start: number, end: number, reading: Reading) => Pulling<unknown>;

export interface Run {
  pull: PullReader;
  schema: Schema;
  tracer: PullTracer;
  reading: Reading;
  end: number;
  options?: DecodeOptions;
  /** After an item is handed out. */
  onItem?(list: List): void;
  /** What is at the tracer's path, once the run is over. */
  result?: unknown;
}

export async function* runReader(run: Run): AsyncGenerator<unknown, void> {
  const { tracer, reading, options } = run;
  const { target, top } = tracer;
  reading.select = target;
  // An item's lazy fields are read before it is handed out, by a second generator on top of the first.
  const stack: { steps: Pulling<unknown>; list?: List }[] = [
    { steps: run.pull(top.source as Window, top.start, run.end, reading) },
  ];
  let found: Found | undefined;
  let answer: unknown;
  while (!found) {
    const { steps, list } = stack[stack.length - 1];
    let step: IteratorResult<unknown>;
    try {
      step = steps.next(answer);
    } catch (error) {
      tracer.salvage?.release();
      if (!(error instanceof Found)) throw tracer.explain(asFault(error));
      found = error;
      break;
    }
    answer = undefined;
    const handed = step.done ? list : step.value instanceof List ? step.value : undefined;
    if (!handed && step.done) found = new Found(step.value, 0);
    else if (!handed) answer = await step.value;
    else if (!step.done && reading.visibleLazies)
      stack.push({ steps: finishLazies(reading, handed.item, true, []), list: handed });
    else {
      if (step.done) stack.pop();
      finished(handed.item, reading, 0, { onLazyError: options?.onLazyError });
      reading.lazyErrors = undefined;
      tracer.salvage?.release();
      yield handed.item;
      run.onItem?.(handed);
    }
  }
  forgetText();
  tracer.salvage?.release();
  finished(found.value, reading, 0, { onLazyError: options?.onLazyError });
  if (!tracer.emitted && target[0] !== -1) run.result = partAt(run.schema, found.value, target, found.depth);
}

/** The items that were handed out, or else those of the array that was read whole. */
export async function* runForItems(run: Run): AsyncGenerator<unknown, void> {
  yield* runReader(run);
  const { result, tracer } = run;
  if (tracer.emitted || result === undefined) return;
  if (typeof result !== "object" || result === null || !(Symbol.iterator in result || Symbol.asyncIterator in result)) {
    throw new DecodeError("no-such-path", "this is not an array", formatPath(tracer.target), 0);
  }
  const [from, to] = tracer.range ?? [0, Number.POSITIVE_INFINITY];
  let index = 0;
  for await (const item of result as Iterable<unknown>) {
    if (index >= to) break;
    if (index++ >= from) yield item;
  }
}

export async function runForValue(run: Run): Promise<unknown> {
  await runReader(run).next();
  return run.result;
}
