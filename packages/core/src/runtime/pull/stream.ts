import { DecodeError } from "../errors.ts";
import type { Chunks, StreamOptions } from "../format.ts";
import { Reading } from "../read/reading.ts";
import { parsePathToRead, shapesAt } from "../read/select.ts";
import type { Puller } from "./open.ts";
import { type Run, runForItems, runForValue } from "./run.ts";
import { StreamWindow } from "./stream-window.ts";
import { PullTracer } from "./tracer.ts";

export async function* stream(
  { pull, schema }: Puller,
  obstacle: string | undefined,
  chunks: Chunks,
  path?: string,
  options?: StreamOptions,
): AsyncGenerator<unknown> {
  if (obstacle) {
    throw new DecodeError(
      "not-streamable",
      `this format cannot be streamed, because ${obstacle}. Use \`open\` on a file.`,
      "",
      0,
    );
  }
  const steps = parsePathToRead(path ?? "");
  shapesAt(schema, steps);
  const window = new StreamWindow(chunks);
  const runFrom = (start: number, range?: [number, number]): Run => {
    const tracer = new PullTracer(window, start, steps, range);
    const reading = new Reading(window.to - start, options, tracer);
    window.onData = (size) => {
      reading.work += size * reading.limits.work;
    };
    const onItem: Run["onItem"] = ({ source, position }) => {
      if (source !== window) return;
      window.released = position;
      reading.decompressed = 0;
    };
    return { pull, schema, tracer, reading, end: Number.POSITIVE_INFINITY, options, onItem };
  };
  try {
    if (path !== undefined) {
      yield* runForItems(runFrom(0, [0, Number.POSITIVE_INFINITY]));
      return;
    }
    for (let start = 0; start < window.to || (await hasMore(window, start)); start = window.released) {
      const run = runFrom(start);
      const value = await runForValue(run);
      if (run.reading.end === start)
        throw new DecodeError("invalid", "a value takes no bytes, so the stream would never end", "", start);
      window.released = run.reading.end;
      yield value;
    }
  } finally {
    await window.close();
  }
}

async function hasMore(window: StreamWindow, at: number): Promise<boolean> {
  const steps = window.peek(at, Number.POSITIVE_INFINITY);
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value);
  return step.value >= 0;
}
