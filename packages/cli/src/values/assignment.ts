import { readFileSync } from "node:fs";
import type { Format } from "@binfmt/core";
import { fromJsonAt, integerFromText } from "@binfmt/core/language";
import { didYouMean, formatPath } from "@binfmt/core/runtime";
import { DataError, fileError, UsageError } from "../errors.ts";
import { toHex } from "../terminal/bytes.ts";
import { plural } from "../terminal/text.ts";
import { parseJson } from "./json-input.ts";
import { isFields } from "./kinds.ts";
import { type Steps, stepsOf } from "./path.ts";
import { Place } from "./place.ts";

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
  let parent: unknown;
  let current = root;
  let place = Place.root(format.schema, root);
  for (const [depth, step] of steps.entries()) {
    parent = current;
    checkStep(parent, place, steps.slice(0, depth + 1), depth === steps.length - 1);
    current = (parent as Record<string | number, unknown>)[step];
    place = place.child(step, current, parent);
  }

  const value = valueFor(format, assignment, place, root);
  if (value === undefined && place.field?.supplied === "computed")
    throw new DataError(`${assignment.path}: is computed, so it cannot be changed`);
  const last = steps[steps.length - 1];
  if (ArrayBuffer.isView(parent)) assignElement(parent as Uint8Array, last as number, value, assignment.path);
  else if (value !== undefined) (parent as Record<string | number, unknown>)[last] = value;
  else if (Array.isArray(parent)) parent.splice(last as number, 1);
  else delete (parent as Record<string | number, unknown>)[last];
}

/** The value that the assignment's text stands for at `place`; `undefined` to remove what is there. */
export function valueFor(format: Format, { path, text }: Assignment, place: Place, root: unknown): unknown {
  const json = jsonFor(text, place, path);
  return json === null ? undefined : fromJsonAt(format.schema, root, path, json);
}

function jsonFor(text: string, { shape }: Place, path: string): unknown {
  if (text === "null" && shape.kind !== "string") return null;
  if (/^".*"$/s.test(text) && isJson(text)) return JSON.parse(text);
  switch (shape.kind) {
    case "string":
      return text;
    case "bytes":
      return text.startsWith("@") ? hexOfFile(text.slice(1)) : text.replace(/^0x|^x"(.*)"$/is, "$1");
    case "enum":
      return shape.members.some(({ name }) => name === text) ? text : (integerFromText(text) ?? text);
    case "map":
      if (shape.values.includes(text)) return text;
      break;
    case "float":
      if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
      break;
  }
  // Any other text stays text, so that the error can say what the field expects.
  return (
    integerFromText(text) ?? (/^\s*[[{]/.test(text) || isJson(text) ? parseJson(`the value for ${path}`, text) : text)
  );
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function hexOfFile(path: string): string {
  try {
    return toHex(readFileSync(path));
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

/** Refuses a last step of `steps` that `parent` cannot have. The very last may add an item to an array. */
function checkStep(parent: unknown, { shape }: Place, steps: Steps, isLast: boolean): void {
  const step = steps[steps.length - 1];
  const owner = formatPath(steps.slice(0, -1)) || "the value";
  if (parent === undefined) throw new UsageError(`${owner} is absent`, "Give it a whole value, as JSON.");
  if (isFields(parent)) {
    const declared = shape.kind === "struct" ? shape.fields : shape.kind === "flags" ? shape.members : [];
    const names = [...Object.keys(parent), ...declared.map(({ name }) => name)];
    if (names.includes(String(step))) return;
    throw new UsageError(`${owner} has no field ${step}.${didYouMean(String(step), names)}`);
  }
  if (typeof step !== "number" || !(Array.isArray(parent) || ArrayBuffer.isView(parent))) {
    throw new UsageError(`${owner} has no ${typeof step === "number" ? "items" : `field ${step}`}`);
  }
  const { length } = parent as ArrayLike<unknown>;
  if (step >= length + (isLast && Array.isArray(parent) ? 1 : 0)) {
    throw new UsageError(`there is no ${formatPath(steps)}: ${owner} has ${plural(length, "item")}`);
  }
}

/** A typed array would wrap a number that it cannot hold. */
function assignElement(array: Uint8Array, index: number, value: unknown, path: string): void {
  const isFloat = array instanceof Float32Array || array instanceof Float64Array;
  if (typeof value === typeof array[index]) array[index] = value as number;
  if (value === undefined || !(isFloat || array[index] === value))
    throw new DataError(`${path} cannot hold ${value ?? null}`);
}
