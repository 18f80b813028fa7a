import { DecodeError } from "../errors.ts";
import type { Chunks, StreamOptions } from "../format.ts";
import type { Step } from "../path.ts";
import { Reading } from "../read/reading.ts";
import { parsePathToRead, shapesAt } from "../read/select.ts";
import type { Puller } from "./open.ts";
import { type Run, runForItems, runForValue } from "./run.ts";
import { StreamWindow } from "./stream-window.ts";
import { PullTracer } from "./tracer.ts";

export function stream(
  puller: Puller,
  obstacle: string | undefined,
  chunks: Chunks,
  path?: string,
  options?: StreamOptions,
): AsyncGenerator<unknown> {
  const begin = () => new Streaming(puller, obstacle, chunks, path ?? "", options);
  return path === undefined ? eachValue(begin) : runForItems(() => begin().runFrom(0, [0, Number.POSITIVE_INFINITY]));
}

class Streaming {
  readonly window: StreamWindow;
  private readonly steps: Step[];

  constructor(
    private readonly puller: Puller,
    obstacle: string | undefined,
    chunks: Chunks,
    path: string,
    private readonly options?: StreamOptions,
  ) {
    if (obstacle) {
      const reason = `this format cannot be streamed, because ${obstacle}. Use \`open\` on a file.`;
      throw new DecodeError("not-streamable", reason, "", 0);
    }
    this.steps = parsePathToRead(path);
    shapesAt(puller.schema, this.steps);
    this.window = new StreamWindow(chunks);
  }

  runFrom(start: number, range?: [number, number]): Run {
    const { window, options } = this;
    const { pull, schema } = this.puller;
    const tracer = new PullTracer(window, start, this.steps, range);
    const reading = new Reading(window.to - start, options, tracer);
    window.onData = (size) => {
      reading.work += size * reading.limits.work;
    };
    const onItem: Run["onItem"] = ({ source, position }) => {
      if (source !== window) return;
      window.released = position;
      reading.decompressed = 0;
    };
    const close = () => window.close();
    return { pull, schema, tracer, reading, end: Number.POSITIVE_INFINITY, options, onItem, close };
  }
}

async function* eachValue(begin: () => Streaming): AsyncGenerator<unknown> {
  const streaming = begin();
  const { window } = streaming;
  try {
    for (let start = 0; start < window.to || (await hasMore(window, start)); start = window.released) {
      const run = streaming.runFrom(start);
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
