/** Finds what a path leads to, through choices and nested files. */
import { lengthOf } from "../runtime/builtins.ts";
import { toBytes } from "../runtime/bytes.ts";
import { DecodeError } from "../runtime/errors.ts";
import type { BinaryInput, Format } from "../runtime/format.ts";
import type { Step } from "../runtime/path.ts";
import type { Place } from "../runtime/values/locate.ts";
import { enter, NotAFile } from "./enter.ts";
import { Layer } from "./layer.ts";
import { Nesting, type PathOptions } from "./nesting.ts";
import { type Leg, Route } from "./route.ts";
import type { Waiting } from "./waiting.ts";
import { type Walker, walk } from "./walk.ts";

export interface Match {
  layer: Layer;
  place: Place;
}

type Matches = Generator<Match | Promise<unknown>, void, unknown>;

/** What is learnt of a path as it is followed. */
export class Search {
  /** It has `[*]` or a filter, so its result is an array. */
  chooses = false;
  /** An edit notes these, to tell a path that matches nothing. */
  hasFilter = false;
  count = 0;
  /** Of the files that a choice led to, some may be of a format that has no such path. If all are, the path is wrong. */
  private mistake: DecodeError | undefined;
  private readonly suited = new Set<Route>();
  private unsuited: Route | undefined;

  /** Whether to follow the leg. */
  admits(route: Route, { mistake, chooses }: Leg, layer: Layer, isChosen: boolean): boolean {
    this.chooses ||= chooses;
    if (!mistake) this.suited.add(route);
    else if (!isChosen) throw layer.located(mistake);
    else if (!this.unsuited || this.suited.has(this.unsuited))
      [this.unsuited, this.mistake] = [route, layer.located(mistake)];
    return !mistake;
  }

  finish(): void {
    if (this.unsuited && !this.suited.has(this.unsuited)) throw this.mistake;
  }

  *matches(layer: Layer, path: string): Matches {
    yield* this.matchesIn(layer, new Route(path), false);
    this.finish();
  }

  private *matchesIn(layer: Layer, route: Route, isChosen: boolean): Matches {
    const leg = route.legIn(layer.format.schema);
    if (!this.admits(route, leg, layer, isChosen)) return;
    const start = yield* layer.read(leadingSteps(leg));
    const walker: Walker<Match> = {
      layer,
      hidden: (holder, name) => layer.hidden(holder, name),
      missing: absentPlace.bind(undefined, layer),
      arrive: (place) => this.arrive({ layer, place }, leg, isChosen || leg.chooses),
    };
    yield* walk(walker, start, leg.moves.slice(start.steps.length), isChosen);
  }

  private *arrive({ layer, place }: Match, { onward }: Leg, isChosen: boolean): Matches {
    layer.rely(place.steps, place.value);
    if (!onward) return void (yield { layer, place });
    const inner = yield* enterIfThere(layer, place, onward.format, isChosen);
    if (inner) yield* this.matchesIn(inner, onward.route, isChosen);
  }
}

export function* enterIfThere(layer: Layer, place: Place, named?: string, isChosen = true): Waiting<Layer | undefined> {
  try {
    return place.value === undefined ? undefined : yield* enter(layer, place, named);
  } catch (error) {
    if (isChosen && error instanceof NotAFile) return undefined;
    throw error;
  }
}

/** As far as the format can go by itself. The struct around the last step is needed too, for its `holds`. */
function leadingSteps({ moves }: Leg): Step[] {
  const steps: Step[] = [];
  for (const move of moves.slice(0, -1)) {
    if (move.kind !== "step" || move.step === "$raw") break;
    steps.push(move.step);
  }
  return steps;
}

function absentPlace(layer: Layer, holder: Place, step: Step, isChosen: boolean): Place | undefined {
  const steps = [...holder.steps, step];
  layer.rely(steps, undefined);
  if (isChosen) return undefined;
  const length = typeof step === "number" ? lengthOf(holder.value) : undefined;
  if (typeof length !== "number" || layer.hasTold) return holder.child(step, undefined);
  const reason = `there ${length === 1 ? "is only 1 item" : `are only ${length} items`}`;
  throw new DecodeError("no-such-path", reason, layer.pathOf(steps), 0);
}

/**
 * The value at `path`, which may enter nested files and choose items. With `[*]` or a filter it is an array of the
 * matches. Damage that the path does not run into does no harm.
 */
export function readPath(format: Format, input: BinaryInput, path: string, options: PathOptions = {}): unknown {
  const search = new Search();
  const matches = [...search.matches(new Layer(new Nesting(options), format, toBytes(input)), path)] as Match[];
  const values = matches.map(({ place }) => place.value);
  return search.chooses ? values : values[0];
}
