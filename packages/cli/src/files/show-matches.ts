import type { DecodeError } from "@binfmt/core";
import { inTime, type Match, Search, whenReady } from "@binfmt/core/tooling";
import { UsageError } from "../errors.ts";
import { type Printer, print, printing, warn } from "../io/output.ts";
import { safeText } from "../terminal/text.ts";
import { TreePrinter } from "../terminal/tree.ts";
import { JsonPrinter } from "../values/json-output.ts";
import { isList, itemsOf } from "../values/kinds.ts";
import { plainSteps } from "../values/path.ts";
import type { BinaryFile } from "./binary-file.ts";
import { printHexView } from "./hex-view.ts";
import { branchOf, nestedFormats, outermostLayer } from "./nested.ts";
import { reportProblems } from "./problems.ts";
import { headingOf, lookOf, printRaw, type ShowOptions, showValue } from "./show.ts";

/** `read`, where the path chooses or enters, or where the file is damaged. */
export async function showMatches(file: BinaryFile, options: ShowOptions): Promise<void> {
  const { select = "", partial, json, ndjson, raw } = options;
  const problems: DecodeError[] = [];
  // What goes on to another program is all or nothing.
  const onProblem = partial || !(json || ndjson || raw) ? (problem: DecodeError) => problems.push(problem) : undefined;
  const formats = await nestedFormats([select], options);
  const layer = outermostLayer(file, { formats, onProblem, partial }, options.hex);
  // It stops after so many fields, where reading the whole value first might not fit into memory.
  const steps = options.hex && plainSteps(select);
  if (steps) return reportProblems(file, await printHexView(layer, headingOf(file, options), steps, options));
  const search = new Search();
  const matches = whenReady<Match, void>(search.matches(layer, select));
  if (ndjson) await printing((printer) => printLines(printer, matches, search));
  else if (json || raw) await printTogether(file, await collected(matches), search, options);
  else {
    let isAbsent = true;
    for await (const match of matches) {
      isAbsent = false;
      const heading = search.chooses ? match.layer.pathOf(match.place.steps) : headingOf(file, options);
      const isUnread = match.place.value === undefined && problems.length > 0;
      // A single value may be on its way into `$(…)`.
      const isDoubtful = select && !partial && problems.length > 0 && !search.chooses && !isTree(match);
      if (!isUnread && !isDoubtful) await printMatch(match, heading, search, options);
    }
    if (isAbsent && !search.chooses && !problems.length) await print("null\n");
  }
  for (const { message } of layer.nesting.passedOver) warn(`${file.input.name} is damaged elsewhere: ${message}`);
  reportProblems(file, problems);
}

function isTree({ place: { value } }: Match): boolean {
  return typeof value === "object" && !(value instanceof Uint8Array);
}

async function collected(matches: AsyncIterable<Match>): Promise<Match[]> {
  const all: Match[] = [];
  for await (const match of matches) all.push(match);
  return all;
}

async function printMatch({ layer, place }: Match, heading: string, search: Search, options: ShowOptions) {
  if (options.hex) return printHexView(layer, heading, place.steps, options);
  const branch = branchOf(layer, place, options.expand === true);
  if (!search.chooses) return showValue(layer.format, branch, heading, options);
  const look = lookOf(options);
  await printing((printer) => inTime(new TreePrinter(printer, look).print(safeText(heading), branch, "", true)));
}

async function printTogether(file: BinaryFile, matches: Match[], search: Search, options: ShowOptions): Promise<void> {
  if (!search.chooses) {
    const [{ layer, place } = { layer: file, place: undefined }] = matches;
    if (place) return showValue(layer.format, { place }, "", options);
    return options.raw ? printRaw(undefined, options.select) : print("null\n");
  }
  if (options.raw) {
    if (!matches.length) throw new UsageError(`${options.select} matches nothing`);
    for (const { layer, place } of matches) await printRaw(place.value, layer.pathOf(place.steps));
    return;
  }
  await printing(async (printer) => {
    for (const [index, { layer, place }] of matches.entries()) {
      await printer.write(index ? ",\n  " : "[\n  ");
      await new JsonPrinter(printer, layer.format, "  ").print(place.value, place.steps, "  ");
    }
    await printer.write(matches.length ? "\n]\n" : "[]\n");
  });
}

/** A line for each match; or, if the path does not choose, for each item of the array that it leads to. */
async function printLines(printer: Printer, matches: AsyncIterable<Match>, search: Search): Promise<void> {
  const printers = new Map<unknown, JsonPrinter>();
  for await (const { layer, place } of matches) {
    const { value, steps } = place;
    const json = printers.get(layer.format) ?? new JsonPrinter(printer, layer.format, "");
    printers.set(layer.format, json);
    if (search.chooses || steps.length === 0) await json.printLine(value, steps);
    else if (isList(value)) for await (const item of itemsOf(value)) await json.printLine(item, [...steps, 0]);
    else if (value !== undefined) throw new UsageError(`${layer.pathOf(steps)}: this is not an array`);
  }
}
