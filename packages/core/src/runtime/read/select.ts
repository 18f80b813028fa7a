/** Reading the part of a value that a path names. */
import { lengthOf, own } from "../builtins.ts";
import { DecodeError } from "../errors.ts";
import { formatPath, parsePath, type Step } from "../path.ts";
import type { Schema, Shape } from "../schema.ts";
import { didYouMean } from "../suggest.ts";
import { armsOf, type ExtraStep, Place } from "../values/locate.ts";
import { type AnyShape, itemOf, UNKNOWN } from "../values/shapes.ts";

const NUMBER: Shape = { kind: "integer", as: "number" };

export function parsePathToRead(path: string): Step[] {
  try {
    return parsePath(path);
  } catch (error) {
    throw new DecodeError("no-such-path", (error as Error).message, "", 0);
  }
}

export function noSuchPath(steps: Step[], index: number, reason: string): DecodeError {
  return new DecodeError("no-such-path", reason, formatPath(steps.slice(0, index + 1)), 0);
}

/** The part of `value` that the steps from `first` on lead to; `undefined` if a field on the way is absent. */
export function partAt(schema: Schema, value: unknown, steps: Step[], first = 0): unknown {
  let part = value;
  for (let index = first; index < steps.length; index++) {
    const step = steps[index];
    const length = lengthOf(part);
    if (typeof step === "number" && typeof length === "number" && step >= length) {
      throw noSuchPath(steps, index, `there ${length === 1 ? "is only 1 item" : `are only ${length} items`}`);
    }
    part = step === "length" ? lengthOf(part) : own(part, String(step));
    if (part !== undefined) continue;
    shapesAt(schema, steps);
    break;
  }
  return part;
}

/** Every shape that the value at a path may have. Throws if no value has that path. */
export function shapesAt(schema: Schema, steps: Step[]): AnyShape[] {
  const names: string[] = [];
  const alsoReadable: ExtraStep = (parent, step) => {
    const isList = parent.kind === "string" || itemOf(parent) !== undefined;
    const more = parent.kind === "struct" ? ["$raw", ...(parent.selectable ?? [])] : isList ? ["length"] : [];
    if (typeof step === "number") return isList ? NUMBER : undefined;
    if (more.includes(step)) return isList ? NUMBER : UNKNOWN;
    names.push(...more);
    return undefined;
  };
  const { place, reached } = Place.root(schema, undefined).follow(steps, alsoReadable);
  if (reached === steps.length) return armsOf(place.declared.shape);
  const step = steps[reached];
  if (typeof step === "number") throw noSuchPath(steps, reached, "this is not an array");
  throw noSuchPath(steps, reached, `there is no such field.${didYouMean(step, [...place.names, ...names])}`);
}
