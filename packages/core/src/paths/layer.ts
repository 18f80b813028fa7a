/** One file on a path: the input itself, or a file within it. */
import { DecodeError, Fault, isDecodeError } from "../runtime/errors.ts";
import type { Format, OpenFile, ReadRange } from "../runtime/format.ts";
import { formatPath, parsePath, type Step } from "../runtime/path.ts";
import { finishLazies } from "../runtime/read/lazy-fields.ts";
import type { Reading } from "../runtime/read/reading.ts";
import { asFault } from "../runtime/read/tracer.ts";
import type { Schema } from "../runtime/schema.ts";
import { forgetText } from "../runtime/text/utf8.ts";
import { armsOf, Place } from "../runtime/values/locate.ts";
import { getField } from "../runtime/values/objects.ts";
import type { Meter, Nesting } from "./nesting.ts";
import { type Waiting, wait } from "./waiting.ts";

export type LayerInput = Uint8Array | { size: number; read: ReadRange };

/** Something that is wrong in a layer, and the steps that lead there within it. */
export interface Damage {
  error: DecodeError;
  steps: Step[];
  /** Nothing after it was read. */
  stops: boolean;
}

export class Layer {
  /** By place and reason, since a file that is not loaded is read anew for each request. */
  private readonly found = new Map<string, Damage>();
  private readonly told = new Set<Damage>();
  private readonly meter: Meter;
  private reading: Reading | undefined;
  private traced: { root: unknown; by: Reading | undefined } | undefined;
  private opened: OpenFile<unknown> | undefined;

  constructor(
    readonly nesting: Nesting,
    readonly format: Format,
    readonly input: LayerInput,
    /** The path that enters it, such as `files[0].content/`. */
    readonly path = "",
    readonly level = 0,
  ) {
    this.meter = nesting.meter(level);
  }

  get damage(): Damage[] {
    return [...this.found.values()];
  }

  /** Whether a path has run into damage. */
  get hasTold(): boolean {
    return this.told.size > 0;
  }

  pathOf(steps: readonly Step[]): string {
    return this.path + formatPath(steps);
  }

  /** The place at `steps`. If the file is damaged it is the root instead, with the value so far. */
  *read(steps: Step[]): Waiting<Place> {
    const { schema } = this.format;
    try {
      if (!this.nesting.options.partial) return Place.ofPart(schema, steps, yield* this.select(steps));
      return Place.root(schema, yield* this.salvage());
    } catch (error) {
      if (!isDecodeError(error)) throw error;
      const isLoaded = this.input instanceof Uint8Array;
      if (steps.length && (error.code === "no-such-path" || !isLoaded)) return yield* this.read([]);
      this.note(error, true);
      return Place.root(schema, error.partial);
    } finally {
      this.reading = this.meter.settle();
    }
  }

  private *select(steps: Step[]): Waiting<unknown> {
    const { format, input, nesting } = this;
    const onLazyError = (error: DecodeError) => void this.note(error);
    const options = { ...this.meter.options, onLazyError };
    if (input instanceof Uint8Array) return format.select(input, formatPath(steps), options);
    const onProblem = nesting.options.partial ? onLazyError : undefined;
    this.opened ??= yield* wait(format.open(input, { ...options, onProblem }));
    return yield* wait(this.opened.read(formatPath(steps)));
  }

  private *salvage(): Waiting<unknown> {
    if (!(this.input instanceof Uint8Array)) return yield* this.select([]);
    const { value, problems, stop } = this.format.decodePartial(this.input, this.meter.options);
    for (const problem of problems) this.note(problem, problem === stop);
    return value;
  }

  /** A `lazy hidden` field of a struct that `read` gave. */
  *hidden(holder: Place, name: string): Waiting<unknown> {
    const steps = [...holder.steps, name];
    try {
      const { reading, input } = this;
      if (!reading || !(input instanceof Uint8Array)) return yield* this.select(steps);
      try {
        return evaluateHidden(this.nesting, reading, holder.value, name);
      } catch (fault) {
        if (!(fault instanceof Fault)) throw fault;
        if (fault.code === "limit") throw new DecodeError("limit", fault.reason, formatPath(steps), 0);
        // Only a tracing reader can say where. One serves for all the fields that fail.
        this.traced ??= { root: this.format.inspect(input, this.meter.options).tree.value, by: this.meter.settle() };
        return evaluateHidden(
          this.nesting,
          this.traced.by ?? reading,
          holder.steps.reduce(getField, this.traced.root),
          name,
        );
      }
    } catch (error) {
      if (!isDecodeError(error)) throw error;
      this.tell(this.note(error));
      return undefined;
    } finally {
      this.meter.settle();
    }
  }

  /** What lies at `steps` is about to be used. Tells of the damage that makes it unreliable. */
  rely(steps: Step[], value: unknown): void {
    if (!this.found.size) return;
    const isContainer = typeof value === "object" && !(value instanceof Uint8Array);
    const mayLackParts = (value === undefined || isContainer) && this.finishesLate();
    // An absent field may merely be unread, if the reader stopped in what holds it.
    const holder = value === undefined ? steps.slice(0, -1) : steps;
    for (const damage of this.found.values()) {
      const isCovered = damage.error.code === "mismatch" && startsWith(steps, damage.steps.slice(0, -1));
      const isUnread = damage.stops && (mayLackParts || startsWith(damage.steps, holder));
      if (isCovered || isUnread || startsWith(damage.steps, steps)) this.tell(damage);
    }
  }

  /** Lazy fields and gaps are filled in only after all else is read. */
  private finishesLate(): boolean {
    const { reading, opened, format } = this;
    return (!opened && Boolean(reading?.visibleLazies)) || hasLateFields(format.schema);
  }

  private note(given: DecodeError, stops = false): Damage {
    const key = `${given.path} ${given.reason}`;
    let damage = this.found.get(key);
    if (damage) return damage;
    // A very long path has a gap in its middle.
    damage = { error: this.located(given), steps: parsePath(given.path.replace(/\.….*/s, "")), stops };
    this.found.set(key, damage);
    this.nesting.passedOver.add(damage.error);
    if (this.nesting.options.partial) this.tell(damage);
    return damage;
  }

  private tell(damage: Damage): void {
    const { options, passedOver } = this.nesting;
    passedOver.delete(damage.error);
    if (!options.onProblem) throw damage.error;
    if (!this.told.has(damage)) options.onProblem(damage.error);
    this.told.add(damage);
  }

  /** An error of this file's own, with the whole path. */
  located(error: DecodeError): DecodeError {
    const { path, input } = this;
    if (!path) return error;
    const { code, reason, offset, inner } = error;
    const within = input instanceof Uint8Array ? { path, data: input } : { path };
    return Object.assign(new DecodeError(code, reason, path + error.path, offset), { within }, inner && { inner });
  }
}

/** The value is not kept, or going through an archive would hold all of it unpacked. */
function evaluateHidden(nesting: Nesting, reading: Reading, holder: unknown, name: string): unknown {
  const lazy = reading.lazies?.get(holder as object)?.find((each) => each.name === name);
  const late: (() => unknown)[] = [];
  nesting.lend(reading).late = late;
  try {
    const value = lazy?.state === "done" ? lazy.value : lazy?.compute();
    finishLazies(reading, value, false, []).next();
    for (const check of late) check();
    return value;
  } catch (error) {
    throw reading.tracer?.errorFor(asFault(error)) ?? asFault(error);
  } finally {
    nesting.takeBack(reading);
    reading.tracer?.salvage?.release();
    forgetText();
  }
}

function startsWith(steps: Step[], start: Step[]): boolean {
  return start.length <= steps.length && start.every((step, index) => step === steps[index]);
}

function hasLateFields({ types }: Schema): boolean {
  const fields = types.flatMap((type) => (type.kind === "struct" ? type.fields : []));
  return fields.some(
    ({ lazy, supplied, shape }) =>
      (lazy && supplied !== "computed") || armsOf(shape).some(({ kind }) => kind === "unclaimed"),
  );
}
