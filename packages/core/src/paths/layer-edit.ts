/** The changes to one file's draft. Those that lie deeper become edits of their own, whose results are assigned to it. */

import { sameBytes } from "../runtime/byte-arrays.ts";
import { EncodeError, isDecodeError } from "../runtime/errors.ts";
import type { EditOptions } from "../runtime/format.ts";
import { formatPath, type Step } from "../runtime/path.ts";
import { didYouMean } from "../runtime/suggest.ts";
import { clone, equals, mergeChanges } from "../runtime/values/index.ts";
import { Place } from "../runtime/values/locate.ts";
import { isList, isObject, isRecord, refuse } from "../runtime/values/objects.ts";
import type { Layer } from "./layer.ts";
import { Original } from "./original.ts";
import { enterIfThere, type Search } from "./read-path.ts";
import type { Route } from "./route.ts";
import { atOnce } from "./waiting.ts";
import { isHidden, type Walker, walk } from "./walk.ts";

export interface PathChange {
  path: string;
  /** What to store at one match; `undefined` removes it. `current` reads it, even if it is `lazy hidden`. */
  valueAt(place: Place, current: () => unknown): unknown;
  /** There need not be anything that its filter chooses. */
  removes?: boolean;
}

/** A change on its way inwards. */
export interface Task {
  change: PathChange;
  search: Search;
  route: Route;
  isChosen: boolean;
}

/** The changes within one nested file, which are one edit of it. */
interface Pending {
  holder: unknown;
  place: Place;
  layer: Layer;
  tasks: Task[];
}

const UNCHANGED = Symbol();

export class LayerEdit {
  readonly options: EditOptions;
  private readonly original: Original;
  /** By the struct or array that holds the bytes. */
  private readonly pending = new Map<unknown, Pending[]>();
  /** The nested files that have changed, by their field. */
  private readonly stored = new Map<Place["field"], { steps: Step[]; input: Uint8Array }[]>();

  constructor(
    private readonly layer: Layer,
    private readonly onWarning: EditOptions["onWarning"],
  ) {
    this.original = new Original(layer);
    const warn: EditOptions["onWarning"] = ({ code, path: own, reason }) => {
      const path = layer.path + own;
      onWarning?.({ code, path, reason, message: path ? `${path}: ${reason}` : reason });
    };
    this.options = { ...this.original.options, onWarning: warn };
  }

  apply(draft: unknown, tasks: Task[]): void {
    const root = Place.root(this.layer.format.schema, draft);
    this.original.wasRead();
    for (const task of tasks) this.run(root, task);
    for (const pending of [...this.pending.values()].flat()) this.store(pending);
  }

  private run(root: Place, task: Task): void {
    const { layer } = this;
    const { change, search, route, isChosen } = task;
    const leg = route.legIn(root.schema);
    // Where nothing is chosen, the value at hand gives the better message.
    const isPlain = !isChosen && !leg.chooses && leg.mistake?.path && leg.moves.length;
    if (!isPlain && !search.admits(route, leg, layer, isChosen)) return;
    search.hasFilter ||= leg.moves.some((move) => move.kind === "choose" && move.filter);
    const walker: Walker<Place> = {
      layer,
      arrive: (place) => [place],
      overwrites: !leg.onward,
      hidden: (holder, name) => this.original.hidden(holder, name),
      missing: (holder, step, chosen, isLast) =>
        missing(holder, step, chosen, isLast && !leg.onward, change.removes === true),
    };
    const places = [...walk(walker, root, leg.moves, isChosen)] as Place[];
    if (isPlain && leg.mistake && !places.length) throw layer.located(leg.mistake);
    if (leg.onward) {
      const onward = { ...task, route: leg.onward.route, isChosen: isChosen || leg.chooses };
      for (const place of places) this.enter(place, leg.onward.format, onward);
      return;
    }
    search.count += places.length;
    const values = places.map((place) => this.valueAt(place, change));
    // From the end, so that a removal does not move the next match.
    for (let index = places.length - 1; index >= 0; index--) this.assign(places[index], values[index]);
  }

  private valueAt(place: Place, change: PathChange): unknown {
    const { parent, steps } = place;
    const name = String(steps.at(-1));
    if (place.value !== undefined || !parent || !isHidden(parent, name))
      return change.valueAt(place, () => place.value);
    let earlier: unknown;
    const value = change.valueAt(place, () => {
      earlier = atOnce(this.original.hidden(parent, name));
      return clone(earlier);
    });
    // Storing it anew could spell it otherwise, as compressing does.
    return earlier !== undefined && equals(earlier, value) ? UNCHANGED : value;
  }

  private assign(place: Place, value: unknown): void {
    if (value === UNCHANGED || (value === place.value && value !== undefined)) return;
    if (place.parent) {
      const overwritten = this.pendingAt(place);
      // Its mistakes must still be found.
      if (overwritten) this.store(overwritten);
      this.original.beforeChange(place, value);
      place.assign(value);
    } else if (!isObject(value) || mergeChanges(place.value, place.value, value) !== place.value)
      refuse([], "wrong-type", "a whole file can be given only a value of its format");
  }

  private pendingAt(place: Place): Pending | undefined {
    const step = place.steps.at(-1);
    const siblings = this.pending.get(place.parent?.value) ?? [];
    const isSame = (other: Place) =>
      typeof step === "number" ? other.value === place.value : other.steps.at(-1) === step;
    return siblings.find((each) => each.tasks.length && isSame(each.place));
  }

  private enter(place: Place, named: string | undefined, task: Task): void {
    const known = this.pendingAt(place);
    if (known && (named === undefined || named === known.layer.format.info.name)) return void known.tasks.push(task);
    if (known) refuse(place.steps, "invalid", `is changed as ${known.layer.format.info.name} already`);
    const layer = atOnce(enterIfThere(this.layer, place, named, task.isChosen));
    if (!layer) return;
    const holder = place.parent?.value;
    const siblings = this.pending.get(holder) ?? [];
    siblings.push({ holder, place, layer, tasks: [task] });
    this.pending.set(holder, siblings);
  }

  /** A computed field may be another look at a stored one. Its rule would then overwrite the change to that. */
  private refuseRival(place: Place, input: Uint8Array): void {
    const { field } = place;
    for (const [other, earlier] of this.stored) {
      if (other === field || ![field, other].some((each) => each?.supplied === "computed")) continue;
      const rival = earlier.find((each) => sameBytes(each.input, input));
      if (rival)
        refuse(place.steps, "overlap", `is the same file as ${formatPath(rival.steps)}; change only one of them`);
    }
    if (!this.stored.has(field)) this.stored.set(field, []);
    this.stored.get(field)?.push({ steps: place.steps, input });
  }

  private store({ holder, place, layer, tasks: waiting }: Pending): void {
    const { format, input } = layer;
    const tasks = waiting.splice(0).filter((task) => {
      const leg = task.route.legIn(format.schema);
      return !task.isChosen || task.search.admits(task.route, leg, layer, true);
    });
    if (!tasks.length) return;
    const edit = new LayerEdit(layer, this.onWarning);
    let bytes: Uint8Array;
    try {
      bytes = format.edit(input as Uint8Array, (draft: unknown) => edit.apply(draft, tasks), edit.options);
    } catch (error) {
      throw withPath(error, layer);
    }
    if (sameBytes(bytes, input as Uint8Array)) return;
    this.refuseRival(place, input as Uint8Array);
    // Items before it may have been removed since.
    const index = Array.isArray(holder) ? holder.indexOf(place.value) : undefined;
    if (index === undefined) place.assign(bytes);
    else if (index >= 0) (holder as unknown[])[index] = bytes;
  }
}

function withPath(error: unknown, layer: Layer): unknown {
  const { name, code, reason, path } = Object(error) as EncodeError;
  // Within one format, a `/` stands only in quotes.
  if (path?.startsWith(layer.path)) return error;
  if (isDecodeError(error)) return layer.located(error);
  return name === "EncodeError" ? new EncodeError(code, reason, layer.path + path) : error;
}

/** The very last step may add a field, or an item to an array. */
function missing(holder: Place, step: Step, isChosen: boolean, isLast: boolean, removes: boolean): Place | undefined {
  const { value, steps } = holder;
  const isField = isRecord(value) && (holder.names.includes(String(step)) || Object.hasOwn(value, step));
  const isNextItem = Array.isArray(value) && step === value.length;
  if (isLast && (isField || isNextItem) && !(isChosen && removes)) return holder.child(step);
  if (isChosen) return undefined;
  const owner = formatPath(steps) || "the value";
  const wrong = (reason: string) => new EncodeError("no-such-path", reason, "");
  if (isField) throw wrong(`${formatPath([...steps, step])} is absent`);
  if (isRecord(value)) throw wrong(`${owner} has no field ${step}.${didYouMean(String(step), holder.names)}`);
  if (typeof step !== "number" || !isList(value))
    throw wrong(`${owner} has no ${typeof step === "number" ? "items" : `field ${step}`}`);
  const { length } = value;
  throw wrong(`there is no ${formatPath([...steps, step])}: ${owner} has ${length} item${length === 1 ? "" : "s"}`);
}
