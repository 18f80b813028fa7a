/** Choosing an arm by the shape of its value. */
import { EncodeError, fail, show } from "../errors.ts";
import { narrow } from "../numbers/integers.ts";
import type { Schema, Shape } from "../schema.ts";
import { bestFit, fits, Undecided } from "../values/index.ts";
import { isObject, isView } from "../values/objects.ts";
import { armByKind } from "./arm-by-kind.ts";
import { doubt, type Writing } from "./writing.ts";

function accepts(schema: Schema, shapes: Shape[], value: unknown, arm: number): boolean {
  if (!(value instanceof Undecided)) return fits(schema, shapes[arm], value);
  try {
    const chosen = value.choose(arm);
    return chosen instanceof Undecided || fits(schema, shapes[arm], chosen);
  } catch (error) {
    if (error instanceof EncodeError) return false;
    throw error;
  }
}

/** With no arm that fits, the nearest, whose own checks then say what is wrong. */
export function fittingArm(schema: Schema, shapes: Shape[], value: unknown): number {
  const only = armByKind(schema, shapes, value);
  if (only >= 0) return only;
  const arm = value instanceof Undecided ? firstToTake(schema, shapes, value) : bestFit(schema, shapes, value);
  return arm < 0 ? nearestArm(schema, shapes, value) : arm;
}

/** The arm that an edit found, while the value still fits it. */
export function likeliestArm(schema: Schema, shapes: Shape[], value: unknown, old: number | undefined): number {
  return old !== undefined && accepts(schema, shapes, value, old) ? old : fittingArm(schema, shapes, value);
}

/** The arms to try, in order. */
export function candidateArms(schema: Schema, shapes: Shape[], value: unknown, first: number): number[] {
  return [first, ...[...shapes.keys()].filter((arm) => arm !== first && accepts(schema, shapes, value, arm))];
}

function firstToTake(schema: Schema, shapes: Shape[], value: Undecided): number {
  let lenient: number | undefined;
  for (let arm = 0; arm < shapes.length; arm++) {
    if (!accepts(schema, shapes, value, arm)) continue;
    // The JSON form writes a safe integer as a number, so "1234" is sooner bytes or text.
    const quoted = typeof value.json === "string";
    if (!quoted || !Number.isSafeInteger(narrow(value.choose(arm)))) return arm;
    lenient ??= arm;
  }
  return lenient ?? -1;
}

/** `selected` is the arm that the selector gives in this pass, or -1. */
export function chooseArm(
  writing: Writing | undefined,
  schema: Schema,
  shapes: Shape[],
  value: unknown,
  selected: number,
): number {
  const shape = selected >= 0 ? shapes[selected] : undefined;
  if (shape?.kind === "string" && shape.length === undefined && typeof value === "string") return selected;
  if (selected >= 0 && selected === armByKind(schema, shapes, value)) return selected;
  if (selected >= 0 && (value === undefined || accepts(schema, shapes, value, selected))) return selected;
  const arm = fittingArm(schema, shapes, value);
  if (selected >= 0 && arm !== selected) {
    if (!accepts(schema, shapes, value, arm) && !writing?.tentative) return selected;
    doubt(
      writing,
      "no-match",
      `${value instanceof Undecided ? "the value" : show(value)} is not of the type that the switch selects`,
    );
  }
  return arm;
}

function nearestArm(schema: Schema, shapes: Shape[], value: unknown): number {
  const given = value instanceof Undecided ? value.json : value;
  const keys = isObject(given) && !isView(given) ? Object.keys(given) : [];
  const likeness = (shape: Shape): number => {
    if (shape.kind === "switch") return Math.max(...shape.arms.map((arm) => likeness(arm.shape)));
    const type = shape.kind === "named" ? schema.types[shape.index] : undefined;
    if (type?.kind === "struct") return keys.length && 1 + type.fields.filter(({ name }) => keys.includes(name)).length;
    const kind = given instanceof Uint8Array ? "bytes" : Array.isArray(given) ? "array" : typeof given;
    return Number(shape.kind === kind || (shape.kind === "integer" && (kind === "number" || kind === "bigint")));
  };
  const scores = shapes.map(likeness);
  return scores.length ? scores.indexOf(Math.max(...scores)) : fail("no-match", "there is no arm");
}
