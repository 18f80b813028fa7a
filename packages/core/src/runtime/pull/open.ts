import type { EditOptions, OpenFile, OpenOptions, Source } from "../format.ts";
import type { Step } from "../path.ts";
import { startOf } from "../read/decode.ts";
import type { Sites } from "../read/inspect.ts";
import { Reading } from "../read/reading.ts";
import { Salvage } from "../read/salvage.ts";
import { parsePathToRead, partAt, shapesAt } from "../read/select.ts";
import { tryRules } from "../relations/patch-rules.ts";
import type { Rules } from "../relations/rules.ts";
import type { Schema } from "../schema.ts";
import { editFile } from "./edit-file.ts";
import { FileWindow } from "./file-window.ts";
import { FileArray } from "./handles.ts";
import { planPatches } from "./patches.ts";
import { type PullReader, type Run, runForItems, runForValue } from "./run.ts";
import { openSource } from "./source.ts";
import { type FileAccess, PullTracer } from "./tracer.ts";

export interface Puller {
  pull: PullReader;
  schema: Schema;
  sites(): Sites;
  hasLazies: boolean;
  rules?: () => Rules;
  edit(input: Uint8Array, change: (draft: unknown) => void, options: EditOptions): Uint8Array;
}

/** Each request reads from the root again, passing over all that it can. Nothing is kept between them. */
export async function open(puller: Puller, given: Source, options: OpenOptions = {}): Promise<OpenFile<unknown>> {
  const source = await openSource(given);
  const { pull, schema } = puller;
  const file: FileAccess = {
    maxBytes: options.maxBytes ?? 65_536,
    maxItems: options.maxItems ?? 4096,
    read: source.read,
    arrayHandle: (steps, length) => new FileArray(length, (from, to) => runForItems(() => runTo(steps, [from, to]))),
  };
  const runWith = (tracer: PullTracer, runOptions: OpenOptions = options): Run => {
    const reading = new Reading(source.size, runOptions, tracer);
    const onItem = () => {
      tracer.inlined = reading.decompressed = 0;
    };
    return { pull, schema, tracer, reading, end: source.size, options: runOptions, onItem };
  };
  const runTo = (steps: Step[], range?: [number, number]) => {
    const tracer = new PullTracer(new FileWindow(source), startOf(source.size, options), steps, range, file);
    tracer.stopsEarly = !puller.hasLazies;
    const { onProblem, onLazyError = onProblem } = options;
    const run = runWith(tracer, { ...options, onLazyError });
    if (onProblem) tracer.salvage = new Salvage(Object.assign(tracer, { reading: run.reading }), onProblem);
    return run;
  };
  const checked = (path: string) => {
    const steps = parsePathToRead(path);
    shapesAt(schema, steps);
    return steps;
  };
  return {
    size: source.size,
    async read(path: string = "") {
      const steps = checked(path);
      // `$raw` is no field that a reader comes to: it is made of all the others.
      const raw = steps.indexOf("$raw");
      if (raw < 0) return runForValue(runTo(steps));
      return partAt(schema, await runForValue(runTo(steps.slice(0, raw))), steps, raw);
    },
    items(path) {
      const run = runTo(checked(path), [0, Number.POSITIVE_INFINITY]);
      return runForItems(() => run);
    },
    async patches(changes) {
      const patches = await planPatches(
        { source, file, options, sites: puller.sites(), hasLazies: puller.hasLazies, runWith, checked },
        changes,
      );
      if (!patches.length || !puller.rules) return patches;
      const changed = Object.entries(changes).map(([path, value]): [Step[], unknown] => [checked(path), value]);
      const warnings = await tryRules(
        schema,
        puller.rules(),
        changed,
        (steps) => runForValue(runTo(steps)),
        options.limits,
      );
      for (const warning of warnings) options.onWarning?.(warning);
      return patches;
    },
    edit: (change) => editFile(source, (input) => puller.edit(input, change, options), options),
    close: source.close,
  };
}
