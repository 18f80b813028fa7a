import type { FieldNode } from "@binfmt/core";
import { Place } from "@binfmt/core/language";
import { UsageError } from "../errors.ts";
import { note, printing } from "../io/output.ts";
import { HexTreePrinter, type Space } from "../terminal/hex-tree.ts";
import type { Look } from "../terminal/scalar.ts";
import { plural, safeText } from "../terminal/text.ts";
import type { Steps } from "../values/path.ts";
import type { BinaryFile } from "./binary-file.ts";

/** Each takes some hundred bytes of memory. */
const MAX_FIELDS = 1_000_000;

/** `read --hex`. On bad input it shows the fields up to the one that failed, then throws. */
export async function printHexView(file: BinaryFile, heading: string, steps: Steps, look: Look): Promise<void> {
  const bytes = file.input.bytes();
  const { tree, error } = file.format.inspect(bytes, { ...file.options, maxNodes: MAX_FIELDS });
  let node: FieldNode = tree;
  let place = Place.root(file.format.schema, tree.value);
  let space: Space = { bytes, unpacked: false };
  for (const step of steps) {
    const child = node.children?.find(({ name }) => name === step);
    if (!child) throw error ?? new UsageError(`${heading} has no bytes of its own here`, "Try it without --hex.");
    if (node.data) space = { bytes: node.data, unpacked: true };
    place = place.child(step, child.value);
    node = child;
  }
  const width = (process.stdout.columns ?? 0) >= 140 ? 16 : 8;
  await printing((printer) => new HexTreePrinter(printer, look, width).print(safeText(heading), node, place, space));
  if (error?.code === "limit" && error.reason.includes("maxNodes")) {
    note(`--hex stops after ${plural(MAX_FIELDS, "field")}, at offset ${error.offset}.`);
  } else if (error) throw error;
}
