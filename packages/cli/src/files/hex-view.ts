import type { DecodeError, FieldNode, Inspection } from "@binfmt/core";
import { Place } from "@binfmt/core/language";
import type { Layer } from "@binfmt/core/tooling";
import { UsageError } from "../errors.ts";
import { note, printing } from "../io/output.ts";
import { HexTreePrinter, type Space } from "../terminal/hex-tree.ts";
import { plural, safeText } from "../terminal/text.ts";
import type { Steps } from "../values/path.ts";
import { lookOf, type ShowOptions } from "./show.ts";

/** Each takes some hundred bytes of memory. */
const MAX_FIELDS = 1_000_000;

/** A file is inspected once, however many matches lie in it. */
const inspections = new WeakMap<Layer, Inspection>();

/** `read --hex`. On bad input it shows the fields up to the one that failed, and returns the problems. */
export async function printHexView(
  layer: Layer,
  heading: string,
  steps: Steps,
  options: ShowOptions,
): Promise<DecodeError[]> {
  const { input: bytes, format, nesting, level } = layer;
  if (!(bytes instanceof Uint8Array)) throw new UsageError("--hex needs the file in memory, and this one is too large");
  const inspectOptions = { ...nesting.options, offset: level ? 0 : options.offset, maxNodes: MAX_FIELDS };
  const { tree, error, problems } = inspections.get(layer) ?? format.inspect(bytes, inspectOptions);
  inspections.set(layer, { tree, error, problems });
  let node: FieldNode = tree;
  let place = Place.root(format.schema, tree.value);
  let space: Space = { bytes, unpacked: false };
  for (const step of steps) {
    const child = node.children?.find(({ name }) => name === step);
    if (!child)
      throw (
        (error && layer.located(error)) ??
        new UsageError(`${heading} has no bytes of its own here`, "Try it without --hex.")
      );
    if (node.data) space = { bytes: node.data, unpacked: true };
    place = place.child(step, child.value);
    node = child;
  }
  const width = (process.stdout.columns ?? 0) >= 140 ? 16 : 8;
  await printing((printer) =>
    new HexTreePrinter(printer, lookOf(options), width).print(safeText(heading), node, place, space),
  );
  if (error?.code === "limit" && error.reason.includes("maxNodes")) {
    note(`--hex stops after ${plural(MAX_FIELDS, "field")}, at offset ${error.offset}.`);
    return problems?.filter((each) => each !== error) ?? [];
  }
  return problems ?? (error ? [error] : []);
}
