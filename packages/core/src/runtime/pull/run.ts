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
  /** After the last item, or when the caller stops early. */
  close?(): Promise<void>;
}

const OVER = Symbol();

/** It never waits itself, since each level of async generators costs as much as reading a small item. */
class Runner {
  /** What is at the tracer's path, once the run is over. */
  result: unknown;
  /** An item's lazy fields are read before it is handed out, by a second generator on top of the first. */
  private readonly stack: { steps: Pulling<unknown>; list?: List }[];

  constructor(private readonly run: Run) {
    const { target, top } = run.tracer;
    run.reading.select = target;
    this.stack = [{ steps: run.pull(top.source as Window, top.start, run.end, run.reading) }];
  }

  /** Returns a `List` whose item is ready, `OVER`, or else something to wait for, whose outcome is the next `answer`. */
  advance(answer?: unknown): unknown {
    const { stack } = this;
    const { tracer, reading } = this.run;
    const { steps, list } = stack[stack.length - 1];
    let step: IteratorResult<unknown>;
    try {
      step = steps.next(answer);
    } catch (error) {
      tracer.salvage?.release();
      if (!(error instanceof Found)) throw tracer.explain(asFault(error));
      return this.finish(error);
    }
    const handed = step.done ? list : step.value instanceof List ? step.value : undefined;
    if (!handed) return step.done ? this.finish(new Found(step.value, 0)) : step.value;
    if (!step.done && reading.visibleLazies) {
      stack.push({ steps: finishLazies(reading, handed.item, true, []), list: handed });
      return this.advance();
    }
    if (step.done) stack.pop();
    this.reportLazyErrors(handed.item);
    tracer.salvage?.release();
    return handed;
  }

  private reportLazyErrors(value: unknown): void {
    const { reading, options } = this.run;
    if (reading.lazyErrors) finished(value, reading, 0, { onLazyError: options?.onLazyError });
    reading.lazyErrors = undefined;
  }

  private finish({ value, depth }: Found): typeof OVER {
    const { tracer, schema } = this.run;
    forgetText();
    tracer.salvage?.release();
    this.reportLazyErrors(value);
    if (!tracer.emitted && tracer.target[0] !== -1) this.result = partAt(schema, value, tracer.target, depth);
    return OVER;
  }
}

/** The items that are handed out, or else those of the array that was read whole. It starts when the first is asked for. */
export async function* runForItems(start: () => Run): AsyncGenerator<unknown, void> {
  const run = start();
  try {
    const runner = new Runner(run);
    for (let next = runner.advance(); next !== OVER; ) {
      if (next instanceof List) {
        yield next.item;
        run.onItem?.(next);
        next = runner.advance();
      } else next = runner.advance(await next);
    }
    if (runner.result !== undefined) yield* itemsOfWhole(runner.result, run.tracer);
  } finally {
    await run.close?.();
  }
}

async function* itemsOfWhole(array: unknown, { target, range }: PullTracer): AsyncGenerator<unknown, void> {
  if (typeof array !== "object" || array === null || !(Symbol.iterator in array || Symbol.asyncIterator in array)) {
    throw new DecodeError("no-such-path", "this is not an array", formatPath(target), 0);
  }
  const [from, to] = range ?? [0, Number.POSITIVE_INFINITY];
  let index = 0;
  for await (const item of array as Iterable<unknown>) {
    if (index >= to) break;
    if (index++ >= from) yield item;
  }
}

export async function runForValue(run: Run): Promise<unknown> {
  const runner = new Runner(run);
  for (let next = runner.advance(); next !== OVER; ) next = runner.advance(await next);
  return runner.result;
}
