/** Looks for damage in a file and in all that it holds, under one set of limits. */
import type { Format } from "@binfmt/core";
import { atOnce, Layer, Nesting } from "@binfmt/core/tooling";
import type { KnownFormat, NestedFile, Survey } from "../protocol.ts";
import { Holdings } from "./holdings.ts";
import { fieldsOf, isOnDemand, placeOf } from "./places.ts";
import { MAX_PROBLEMS, Reading } from "./reading.ts";
import { problemOf } from "./summary.ts";
import { walk } from "./tree.ts";

const MAX_FILES = 2000;
const MAX_DEPTH = 16;
const NOTHING = new Uint8Array();

/** It yields the name of each format that it needs, once. */
export type Surveying = Generator<string, Survey, Format>;

export function* survey(outermost: Reading, known: readonly KnownFormat[]): Surveying {
  const manner = { verify: outermost.manner.verify, partial: true };
  const nesting = new Nesting({ ...manner, onProblem: () => {} });
  const formats = new Map<string, Format>();
  const result: Survey = { problems: [], problemCount: 0, fileCount: 0, isWhole: true };
  let isSpent = false;

  function* visit(bytes: Uint8Array, format: Format, trail: NestedFile[]): Generator<string, void, Format> {
    const meter = nesting.meter(trail.length);
    const reading = new Reading(bytes, format, { ...meter.options, ...manner });
    meter.settle();
    const unreadable = unpackAll(reading, new Layer(nesting, format, bytes, "", trail.length));
    result.problemCount += reading.problemCount + unreadable.length;
    for (const problem of [...reading.problems, ...unreadable]) {
      if (result.problems.length < MAX_PROBLEMS) result.problems.push(problemOf(problem, trail));
      isSpent ||= problem.error.code === "limit";
    }
    const { files, more } = new Holdings(reading, known).list();
    if (more || isSpent) result.isWhole = false;
    for (const file of files) {
      if (isSpent || result.fileCount === MAX_FILES || trail.length === MAX_DEPTH) {
        result.isWhole = false;
        return;
      }
      const name = file.format as string;
      if (!formats.has(name)) formats.set(name, yield name);
      result.fileCount++;
      const spot = reading.spotAt(file);
      yield* visit((spot && reading.bytesAt(spot)) ?? NOTHING, formats.get(name) as Format, [...trail, file]);
    }
  }

  if (outermost.format) yield* visit(outermost.bytes, outermost.format, []);
  return result;
}

/** Gives each field that is read on demand a value, and returns the problems of those that have none. */
function unpackAll({ tree, problems }: Reading, layer: Layer): Reading["problems"] {
  if (!tree || !fieldsOf(layer.format.schema).some(isOnDemand)) return [];
  const root = atOnce(layer.read([]));
  const failed: Reading["problems"] = [];
  let isSpent = false;
  let known = layer.damage.length;
  walk(tree, true, (node, address) => {
    const place = placeOf(node);
    if (node.value !== undefined || !place || !isOnDemand(place.field)) return undefined;
    const holder = root.follow(place.steps.slice(0, -1)).place;
    const value = isSpent ? undefined : atOnce(layer.hidden(holder, String(node.name)));
    node.value = value ?? NOTHING;
    for (const { error } of value === undefined && !isSpent ? layer.damage.slice(known) : []) {
      known++;
      isSpent ||= error.code === "limit" || failed.length === MAX_PROBLEMS;
      if (!problems.some((each) => each.error.path === error.path)) failed.push({ error, address: [...address] });
    }
    return undefined;
  });
  return failed;
}
