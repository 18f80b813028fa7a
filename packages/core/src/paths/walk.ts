/** Follows the moves of a path through one value. */

import { lengthOf } from "../runtime/builtins.ts";
import { DecodeError, type DecodeErrorCode, Fault } from "../runtime/errors.ts";
import type { Step } from "../runtime/path.ts";
import type { Place } from "../runtime/values/locate.ts";
import { getField, isHandle, isObject, isRecord, isView } from "../runtime/values/objects.ts";
import type { Filter } from "./filter.ts";
import type { Layer } from "./layer.ts";
import type { Move } from "./route.ts";
import { type Waiting, wait } from "./waiting.ts";

const MAX_LOADED = 2 ** 28;

/** What differs between reading a value and changing a draft. */
export interface Walker<Result> {
  layer: Layer;
  /** The value of a `lazy hidden` field. */
  hidden(holder: Place, name: string): Waiting<unknown>;
  /** Where there is no such field or item: the place to go on with, or `undefined` for no match. */
  missing(holder: Place, step: Step, isChosen: boolean, isLast: boolean): Place | undefined;
  /** For each place that the moves lead to. */
  arrive(place: Place): Generator<Result | Promise<unknown>, void, unknown> | Result[];
  /** The last place is only to be assigned to. */
  overwrites?: boolean;
}

/** `isChosen` says that a choice led to `place`. */
export function* walk<Result>(
  walker: Walker<Result>,
  place: Place,
  moves: readonly Move[],
  isChosen: boolean,
): Generator<Result | Promise<unknown>, void, unknown> {
  if (moves.length === 0) return yield* walker.arrive(place);
  const [move, ...rest] = moves;
  const { value } = place;
  if (move.kind === "choose") {
    walker.layer.rely(place.steps, value);
    const isList = typeof value === "object" && !(isRecord(value) && !isHandle(value));
    if (!isList) return;
    const items = isHandle(value) && value.kind === "array" ? value[Symbol.asyncIterator]() : undefined;
    const list = (
      isHandle(value) && !items ? yield* loaded(value, walker.layer.pathOf(place.steps)) : value
    ) as ArrayLike<unknown>;
    for (let index = 0; index < list.length; index++) {
      const item = place.child(index, items ? (yield* wait(items.next())).value : list[index]);
      if (!move.filter || (yield* passes(walker, item, index, move.filter))) yield* walk(walker, item, rest, true);
    }
    return;
  }
  if (move.kind === "fromEnd" || (move.step === "length" && Array.isArray(value)))
    walker.layer.rely(place.steps, value);
  const index = move.kind === "fromEnd" ? Number(lengthOf(value) ?? 0) - move.count : 0;
  const step = move.kind === "step" ? move.step : index < 0 ? -move.count : index;
  const isLast = rest.length === 0;
  const part = isLast && walker.overwrites ? getField(value, step) : yield* partOf(walker, place, step);
  const next = part === undefined ? walker.missing(place, step, isChosen, isLast) : place.child(step, part);
  if (next) yield* walk(walker, next, rest, isChosen);
}

export function isHidden(holder: Place, step: Step): boolean {
  const { shape } = holder;
  if (shape.kind !== "struct" || !isObject(holder.value)) return false;
  const isComputed = shape.fields.some(({ name, lazy, supplied }) => name === step && lazy && supplied === "computed");
  return isComputed || shape.selectable?.includes(String(step)) === true;
}

function* partOf(walker: Walker<unknown>, holder: Place, step: Step): Waiting<unknown> {
  const { value } = holder;
  if (step === "length") return lengthOf(value);
  if (isHandle(value)) {
    if (typeof step !== "number" || step < 0 || step >= value.length) return undefined;
    return value.kind === "array" ? yield* wait(value.at(step)) : (yield* wait(value.read(step, step + 1)))[0];
  }
  if (typeof value === "string") return typeof step === "number" ? value[step] : undefined;
  if (!isRecord(value)) return typeof step === "number" ? getField(value, step) : undefined;
  return getField(value, step) ?? (isHidden(holder, step) ? yield* walker.hidden(holder, String(step)) : undefined);
}

function* passes(walker: Walker<unknown>, item: Place, index: number, filter: Filter): Waiting<boolean> {
  const { layer } = walker;
  const load = function* (value: unknown) {
    return layer.input instanceof Uint8Array ? value : yield* loaded(value, layer.pathOf(item.steps));
  };
  let seen = isRecord(item.value) && !isHandle(item.value) ? item.value : yield* load(item.value);
  for (const name of isRecord(seen) ? filter.used : []) {
    const part = yield* load(yield* partOf(walker, item, name));
    if (part !== getField(seen, name)) seen = { ...(seen as object), [name]: part };
  }
  try {
    // Each item earns what a plain test of it costs.
    layer.nesting.budget.work += 16;
    return filter.holds(seen, index, layer.nesting.budget);
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    throw new DecodeError(error.code as DecodeErrorCode, error.reason, layer.pathOf(item.steps), 0);
  }
}

/** The value without handles. */
function* loaded(value: unknown, path: string): Waiting<unknown> {
  if (isHandle(value)) {
    if (value.length > MAX_LOADED) throw new DecodeError("limit", "is too large to be loaded for a choice", path, 0);
    const whole = yield* wait<unknown>(value.kind === "bytes" ? value.read() : value.slice());
    return yield* loaded(whole, path);
  }
  if (!isObject(value) || isView(value)) return value;
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
  for (const key of Object.keys(copy)) if (isObject(copy[key])) copy[key] = yield* loaded(copy[key], path);
  return copy;
}
