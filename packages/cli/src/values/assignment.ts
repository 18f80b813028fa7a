import { readFileSync } from "node:fs";
import type { Format } from "@binfmt/core";
import { didYouMean, formatPath, Place, valueFromText } from "@binfmt/core/language";
import { fileError, UsageError } from "../errors.ts";
import { plural } from "../terminal/text.ts";
import { explainingJson } from "./json-input.ts";
import { isFields, isList } from "./kinds.ts";
import { type Steps, stepsOf } from "./path.ts";

/** One `PATH=VALUE` of `binfmt set`. */
export interface Assignment {
  path: string;
  steps: Steps;
  text: string;
}

export function parseAssignment(argument: string): Assignment {
  const [, path, text] = /^((?:"(?:[^"\\]|\\.)*"|[^="])+)=(.*)$/s.exec(argument) ?? [];
  const steps = stepsOf(path?.trim() ?? "");
  if (steps.length === 0) throw new UsageError(`${argument} is not PATH=VALUE, such as width=64`);
  return { path: formatPath(steps), steps, text };
}

/** Makes the assignment in `root`. */
export function assign(format: Format, root: unknown, assignment: Assignment): void {
  const { steps } = assignment;
  let place = Place.root(format.schema, root);
  for (const [depth, step] of steps.entries()) {
    checkStep(place, steps.slice(0, depth + 1), depth === steps.length - 1);
    place = place.child(step);
  }
  place.assign(valueFor(assignment, place));
}

/** The value that the assignment's text stands for at `place`; `undefined` to remove what is there. */
export function valueFor({ path, text }: Assignment, place: Place): unknown {
  if (text.startsWith("@") && takesFile(place)) return contentOf(text.slice(1));
  return explainingJson(`the value for ${path}`, text, () => valueFromText(place, text));
}

/** Text that starts with @ stays text. A field that now holds a struct may take bytes too. */
function takesFile({ shapeWanted: { kind }, declared }: Place): boolean {
  const mayBeBytes = (shape: Place["arm"]): boolean =>
    shape.kind === "switch" ? shape.arms.some((arm) => mayBeBytes(arm.shape)) : shape.kind === "bytes";
  return kind === "bytes" || (kind !== "string" && mayBeBytes(declared.shape));
}

function contentOf(path: string): Uint8Array {
  try {
    const { buffer, byteOffset, length } = readFileSync(path);
    return new Uint8Array(buffer, byteOffset, length);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** Refuses a last step of `steps` that the value at `place` cannot have. The very last may add an item to an array. */
function checkStep(place: Place, steps: Steps, isLast: boolean): void {
  const parent = place.value;
  const step = steps[steps.length - 1];
  const owner = formatPath(steps.slice(0, -1)) || "the value";
  if (parent === undefined) throw new UsageError(`${owner} is absent`, "Give it a whole value, as JSON.");
  if (isFields(parent)) {
    const names = [...Object.keys(parent), ...place.names];
    if (names.includes(String(step))) return;
    throw new UsageError(`${owner} has no field ${step}.${didYouMean(String(step), names)}`);
  }
  if (typeof step !== "number" || !isList(parent)) {
    throw new UsageError(`${owner} has no ${typeof step === "number" ? "items" : `field ${step}`}`);
  }
  const { length } = parent;
  if (step >= length + (isLast && Array.isArray(parent) ? 1 : 0)) {
    throw new UsageError(`there is no ${formatPath(steps)}: ${owner} has ${plural(length, "item")}`);
  }
}
