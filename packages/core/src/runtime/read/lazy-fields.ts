/** Evaluates a value's lazy fields once everything else is read. */
import { own } from "../builtins.ts";
import { force, forcePulling, Lazy } from "../lazy.ts";
import { isObject, isView } from "../values/objects.ts";
import { type Reading, tableFor } from "./reading.ts";
import { asFault } from "./tracer.ts";

const MAX_ERRORS = 100;

export function declareLazy(
  reading: Reading,
  value: Record<string, unknown>,
  name: string,
  visible: boolean,
  compute: () => unknown,
): Lazy {
  const lazy = new Lazy(compute, name, visible ? value : undefined);
  reading.lazies ??= tableFor(reading);
  if (visible) reading.visibleLazies++;
  if (visible) reading.everyLazy?.push(lazy);
  const siblings = reading.lazies.get(value);
  if (siblings) siblings.push(lazy);
  else reading.lazies.set(value, [lazy]);
  return lazy;
}

/** Breadth first, so that a field that recurses without end exhausts the limits only after the others are read. */
export function* finishLazies(
  reading: Reading,
  root: unknown,
  pulling: boolean,
  select = reading.select ?? [],
): Generator<unknown, void> {
  const lazyFieldsOf = (value: unknown) => reading.lazies?.get(value as object) ?? [];
  let selected = root;
  for (const step of select) {
    const lazy = lazyFieldsOf(selected).find(({ name }) => name === step);
    const value = lazy && (pulling ? yield* forcePulling(lazy) : force(lazy));
    // A hidden field appears in the value once it is asked for.
    if (value !== undefined) (selected as Record<string, unknown>)[step] = value;
    selected = own(selected, String(step));
  }
  if (!reading.visibleLazies) return;

  const { tracer } = reading;
  const { everyLazy } = reading;
  const queue = new Set([everyLazy ? {} : selected]);
  let found = 0;
  for (const value of queue) {
    if (!isObject(value) || isView(value)) continue;
    for (const lazy of everyLazy ?? lazyFieldsOf(value)) {
      const outer = tracer?.node;
      if (lazy.owner) found++;
      try {
        if (lazy.owner) pulling ? yield* forcePulling(lazy) : force(lazy);
      } catch (error) {
        if (!tracer || !outer) throw error;
        reading.lazyErrors ??= [];
        if (reading.lazyErrors.length < MAX_ERRORS || reading.work < 0)
          reading.lazyErrors.push(tracer.explain(asFault(error)));
        tracer.node = outer;
        if (reading.work < 0) return;
      }
    }
    // A few lazy fields near the root must not cost a walk through everything below.
    if (found === reading.visibleLazies) return;
    for (const part of Array.isArray(value) ? value : Object.values(value))
      if (typeof part === "object") queue.add(part);
  }
}
