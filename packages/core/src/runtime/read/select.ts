/** Following a path through a value, and through the shapes that it may have. */
import { lengthOf, own } from "../builtins.ts";
import { DecodeError } from "../errors.ts";
import { formatPath, parsePath, type Step } from "../path.ts";
import type { Schema, Shape } from "../schema.ts";
import { didYouMean } from "../suggest.ts";

const NUMBER: Shape = { kind: "integer", as: "number" };
const GAP: Shape = {
  kind: "oneof",
  alternatives: [
    { name: "offset", shape: NUMBER },
    { name: "data", shape: { kind: "bytes" } },
  ],
};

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
export function shapesAt(schema: Schema, steps: Step[]): Shape[] {
  let shapes = alternativesOf(schema.root);
  steps.forEach((step, index) => {
    const parts = shapes.flatMap((shape) => partsOf(schema, shape, step));
    const found = parts.filter(({ name }) => name === step);
    if (!found.length) {
      const names = parts.map(({ name }) => String(name));
      const reason =
        typeof step === "number" ? "this is not an array" : `there is no such field.${didYouMean(step, names)}`;
      throw noSuchPath(steps, index, reason);
    }
    shapes = [...new Set(found.flatMap(({ shape }) => alternativesOf(shape)))];
  });
  return shapes;
}

function alternativesOf(shape: Shape): Shape[] {
  if (shape.kind === "converted") return alternativesOf(shape.stored);
  return shape.kind === "switch" ? shape.arms.flatMap((arm) => alternativesOf(arm.shape)) : [shape];
}

function partsOf(schema: Schema, shape: Shape, step: Step): { name: Step; shape: Shape }[] {
  const list = (item: Shape) => [
    typeof step === "number" ? { name: step, shape: item } : { name: "length", shape: NUMBER },
  ];
  if (shape.kind === "unknown") return [{ name: step, shape }];
  if (shape.kind === "array") return list(shape.item);
  if (shape.kind === "unclaimed") return list(GAP);
  if (shape.kind === "bytes" || shape.kind === "string") return list(NUMBER);
  if (shape.kind === "oneof") return shape.alternatives;
  const type = shape.kind === "named" ? schema.types[shape.index] : undefined;
  const open = (names: string[]) => names.map((name) => ({ name, shape: { kind: "unknown" } as Shape }));
  if (type?.kind === "struct") return [...type.fields, ...open(["$raw", ...(type.selectable ?? [])])];
  if (type?.kind === "flags") return open(["unknownBits", ...type.members.map(({ name }) => name)]);
  return type?.kind === "map" ? open(["unmapped"]) : [];
}
