import { parsePath, type Step } from "../path.ts";
import type { FieldShape, Schema, Shape } from "../schema.ts";
import { narrow, unknownField } from "./fits.ts";
import { getField, refuse } from "./objects.ts";
import { type AnyShape, itemOf, type Member, membersOf, resolve, type Scope, scopeWithin, UNKNOWN } from "./shapes.ts";

export type Path = string | readonly Step[];

export interface Located {
  shape: AnyShape;
  value: unknown;
  member?: Member;
  scope?: Scope;
}

export function toSteps(path: Path): Step[] {
  return typeof path === "string" ? parsePath(path) : [...path];
}

/** The arms of a switch and what conversions store, all the way down. */
function possibilities(shape: AnyShape): AnyShape[] {
  if (shape.kind === "converted") return possibilities(shape.stored);
  return shape.kind === "switch" ? shape.arms.flatMap((arm) => possibilities(arm.shape)) : [shape];
}

/** One step down. Where the value does not show which arm it is of, any arm that has the step will do. */
function stepInto(schema: Schema, from: Located, step: Step): Located | undefined {
  const value = getField(from.value, step);
  const places = new Map<AnyShape, Located>();
  for (const possible of possibilities(narrow(schema, from.shape, from.value, from.scope))) {
    const parent = resolve(schema, possible);
    const member = membersOf(parent).get(String(step));
    const shape = member?.shape ?? (typeof step === "number" ? itemOf(parent) : undefined);
    if (shape) places.set(shape, { shape, value, member, scope: scopeWithin(parent, from.value, from.scope) });
    else if (parent.kind === "unknown") places.set(UNKNOWN, { shape: UNKNOWN, value });
  }
  if (places.size <= 1) return [...places.values()][0];
  return { shape: { kind: "switch", arms: [...places.keys()].map((shape) => ({ shape: shape as Shape })) }, value };
}

/** The place that the longest valid start of `steps` names, and how many steps that is. `root` may be unknown. */
export function locate(schema: Schema, root: unknown, steps: readonly Step[]): { place: Located; reached: number } {
  let place: Located = { shape: schema.root, value: root };
  let reached = 0;
  for (const step of steps) {
    const next = stepInto(schema, place, step);
    if (!next) break;
    place = next;
    reached++;
  }
  return { place, reached };
}

export function locateOrRefuse(schema: Schema, root: unknown, steps: readonly Step[]): Located {
  const { place, reached } = locate(schema, root, steps);
  if (reached === steps.length) return place;
  const parent = resolve(schema, narrow(schema, place.shape, place.value, place.scope));
  const step = steps[reached];
  const reason = typeof step === "number" ? "there is no array here" : unknownField(parent, step).reason();
  return refuse(steps.slice(0, reached + 1), "no-such-path", reason);
}

/** The shape at `path` of `value`, with a `switch` narrowed to its arm where `value` shows which that is. */
export function shapeAt(schema: Schema, value: unknown, path: Path): { shape: Shape; field?: FieldShape } | undefined {
  const steps = toSteps(path);
  const { place, reached } = locate(schema, value, steps);
  if (reached < steps.length) return undefined;
  const shape = narrow(schema, place.shape, place.value, place.scope);
  // `$raw` and the items of `unclaimed` are structs that the schema does not list.
  if ("name" in shape) return { shape: UNKNOWN };
  return place.member ? { shape, field: place.member as FieldShape } : { shape };
}
