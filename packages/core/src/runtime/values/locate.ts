/** Finding the field that a path names. */
import { parsePath, type Step } from "../path.ts";
import type { FieldShape, NamedShape, Schema, Shape } from "../schema.ts";
import { misfit, narrow, unknownField } from "./fits.ts";
import { type Fields, getField, isObject, isView, refuse, setField } from "./objects.ts";
import {
  type AnyShape,
  itemOf,
  membersOf,
  type Resolved,
  resolve,
  type Scope,
  scopeWithin,
  selectedArm,
  UNKNOWN,
} from "./shapes.ts";

export type Path = string | readonly Step[];

export function toSteps(path: Path): Step[] {
  return typeof path === "string" ? parsePath(path) : [...path];
}

/** What the schema says of one member or item. */
export interface Part {
  shape: AnyShape;
  field?: FieldShape;
  show?: FieldShape["show"];
  scope?: Scope;
}

/** Gives the shape of a step that is no part of a value, such as an array's `length`. */
export type ExtraStep = (parent: Resolved, step: Step) => AnyShape | undefined;

/** A place in a value, with what the schema says of it. */
export class Place {
  private narrowed: AnyShape | undefined;

  private constructor(
    readonly schema: Schema,
    readonly declared: Part,
    readonly value: unknown,
    private readonly from?: { parent: Place; step: Step },
  ) {}

  /** `value` may be `undefined`, where only the schema is at hand. */
  static root(schema: Schema, value: unknown): Place {
    return new Place(schema, { shape: schema.root }, value);
  }

  /** The place of `part`, which lies at `path`, when the values on the way are not at hand. */
  static ofPart(schema: Schema, path: Path, part: unknown): Place {
    const steps = toSteps(path);
    const partAfter = (depth: number) => (depth === steps.length ? part : undefined);
    return steps.reduce((place, step, i) => place.child(step, partAfter(i + 1)), Place.root(schema, partAfter(0)));
  }

  /** With its name looked up, and a `switch` narrowed to its arm where the value shows which that is. */
  get shape(): Exclude<Shape, { kind: "named" }> | NamedShape {
    return resolve(this.schema, this.arm);
  }

  /** As `shape`, for a value that is to replace this one: a selector that has been changed has the last word. */
  get shapeWanted(): Place["shape"] {
    let { shape } = this.declared;
    while (shape.kind === "switch") {
      const selected = shape.arms[selectedArm(this.schema, shape, this.declared.scope)];
      if (!selected) break;
      shape = selected.shape;
    }
    // Where there is no value to tell the arm by, all that hold something may agree.
    const [kind, ...others] = new Set(armsOf(shape).flatMap(({ kind }) => (kind === "nothing" ? [] : [kind])));
    const agree = shape.kind === "switch" && this.value === undefined && !others.length;
    return agree && (kind === "bytes" || kind === "string") ? { kind } : resolve(this.schema, this.narrow(shape));
  }

  /** Absent for an item. */
  get field(): FieldShape | undefined {
    return this.declared.field;
  }

  /** Of the field that this is, or is an item of. */
  get show(): FieldShape["show"] {
    return this.declared.show;
  }

  /** The place that holds this one. */
  get parent(): Place | undefined {
    return this.from?.parent;
  }

  get steps(): Step[] {
    const steps: Step[] = [];
    for (let from = this.from; from; from = from.parent.from) steps.push(from.step);
    return steps.reverse();
  }

  /** The names of the members that a value here may have. */
  get names(): string[] {
    return this.possibilities().flatMap((shape) => [...membersOf(shape).keys()]);
  }

  /** Where the schema is silent, its shape is "unknown". `value` is needed where this place's own is a handle. */
  child(step: Step, value = getField(this.value, step)): Place {
    return new Place(this.schema, this.partAt(step, value) ?? { shape: UNKNOWN }, value, { parent: this, step });
  }

  /** The place that the longest valid start of `steps` names, and how many steps that is. */
  follow(steps: readonly Step[], extra?: ExtraStep): { place: Place; reached: number } {
    let place: Place = this;
    for (const [reached, step] of steps.entries()) {
      const value = getField(place.value, step);
      const part = place.partAt(step, value, extra);
      if (!part) return { place, reached };
      place = new Place(this.schema, part, value, { parent: place, step });
    }
    return { place, reached: steps.length };
  }

  /** Stores `value` in the struct or array that holds this place. `undefined` removes what is there. */
  assign(value: unknown): void {
    const [holder, step] = [this.from?.parent.value, this.from?.step as Step];
    if (!isObject(holder)) refuse(this.steps, "no-such-path", "is no part of a struct or an array");
    if (isView(holder)) this.assignElement(holder as unknown as Uint8Array, step as number, value);
    else if (value !== undefined) setField(holder, String(step), value);
    else if (
      this.field?.supplied === "computed" &&
      !(this.field.settable && this.field.optional && this.value !== undefined)
    )
      refuse(this.steps, "read-only", "is computed, so it cannot be removed");
    else if (Array.isArray(holder)) holder.splice(step as number, 1);
    else delete (holder as Fields)[step];
  }

  /** A typed array would wrap a number that it cannot hold. */
  private assignElement(array: Uint8Array, index: number, value: unknown): void {
    const isFloat = array instanceof Float32Array || array instanceof Float64Array;
    if (typeof value === typeof array[index]) array[index] = value as number;
    if (value === undefined || !(isFloat || array[index] === value))
      refuse(this.steps, "range", `cannot hold ${value ?? null}`);
  }

  /** As `shape`, but a name stays a name. */
  get arm(): AnyShape {
    this.narrowed ??= this.narrow(this.declared.shape);
    return this.narrowed;
  }

  private narrow(shape: AnyShape): AnyShape {
    const { schema, value, declared } = this;
    if (shape.kind !== "switch" || (value === undefined && !declared.scope)) return shape;
    if (!isObject(value) || !(Symbol.asyncIterator in value)) return narrow(schema, shape, value, declared.scope);
    // A handle of a large file shows only whether it is bytes or an array.
    const selected = shape.arms[selectedArm(schema, shape, declared.scope)]?.shape ?? shape;
    return armsOf(selected).find(({ kind }) => kind === value.kind) ?? shape;
  }

  private possibilities(): Resolved[] {
    return armsOf(this.arm).map((shape) => resolve(this.schema, shape));
  }

  /** Where the value does not show which arm it is of, any arm that has the step will do. */
  private partAt(step: Step, value: unknown, extra?: ExtraStep): Part | undefined {
    const parts: Part[] = [];
    for (const parent of this.possibilities()) {
      const field = membersOf(parent).get(String(step)) as FieldShape | undefined;
      const item = typeof step === "number" ? itemOf(parent) : undefined;
      const shape = parent.kind === "unknown" ? UNKNOWN : (field?.shape ?? item ?? extra?.(parent, step));
      const scope = scopeWithin(parent, this.value, this.declared.scope);
      const show = parent.kind === "array" ? this.show : field?.show;
      if (shape) parts.push({ shape, field, show, scope: scope?.value === undefined ? undefined : scope });
    }
    if (parts.length <= 1) return parts[0];
    const shapes = [...new Set(parts.map(({ shape }) => shape as Shape))];
    const fitting = parts.filter(({ shape }) => value === undefined || !misfit(this.schema, shape, value));
    const show = fitting.every((part) => part.show === fitting[0].show) ? fitting[0]?.show : undefined;
    if (shapes.length === 1) return { ...parts[0], show };
    return { shape: { kind: "switch", arms: shapes.map((shape) => ({ shape })) }, show };
  }
}

/** The arms of a switch and what conversions store, all the way down. */
export function armsOf(shape: AnyShape): AnyShape[] {
  if (shape.kind === "converted") return armsOf(shape.stored);
  return shape.kind === "switch" ? shape.arms.flatMap((arm) => armsOf(arm.shape)) : [shape];
}

export function locateOrRefuse(schema: Schema, root: unknown, steps: readonly Step[]): Place {
  const { place, reached } = Place.root(schema, root).follow(steps);
  if (reached === steps.length) return place;
  const step = steps[reached];
  const reason = typeof step === "number" ? "there is no array here" : unknownField(place.shape, step).reason();
  return refuse(steps.slice(0, reached + 1), "no-such-path", reason);
}

/** The shape at `path` of `value`, with a `switch` narrowed to its arm where `value` shows which that is. */
export function shapeAt(schema: Schema, value: unknown, path: Path): { shape: Shape; field?: FieldShape } | undefined {
  const steps = toSteps(path);
  const { place, reached } = Place.root(schema, value).follow(steps);
  if (reached < steps.length) return undefined;
  const { arm: shape, field } = place;
  // `$raw` and the items of `unclaimed` are structs that the schema does not list.
  if ("name" in shape) return { shape: UNKNOWN };
  return field ? { shape, field } : { shape };
}
