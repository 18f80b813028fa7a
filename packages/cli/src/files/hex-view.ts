import type { FieldNode, Inspection } from "@binfmt/core";
import { UsageError } from "../errors.ts";
import { note, printing } from "../io/output.ts";
import { HexTreePrinter, type Space } from "../terminal/hex-tree.ts";
import type { Look } from "../terminal/scalar.ts";
import { safeText, sizeText } from "../terminal/text.ts";
import type { Steps } from "../values/path.ts";
import { Place } from "../values/place.ts";
import type { BinaryFile } from "./binary-file.ts";

/** A span for every field takes some hundred times the memory of the bytes, so a long run of records is cut here. */
const HEAD_SIZE = 4 * 2 ** 20;
const LONGEST_RECORD = 2 ** 18;

/** `read --hex`. On bad input it shows the fields up to the one that failed, then throws. */
export async function printHexView(file: BinaryFile, heading: string, steps: Steps, look: Look): Promise<void> {
  const { bytes, tree, error } = inspect(file);
  let node: FieldNode = tree;
  let place = Place.root(file.format.schema, tree.value);
  let space: Space = { bytes, unpacked: false };
  for (const step of steps) {
    const child = node.children?.find(({ name }) => name === step);
    if (!child) throw error ?? new UsageError(`${heading} has no bytes of its own here`, "Try it without --hex.");
    if (node.data) space = { bytes: node.data, unpacked: true };
    place = place.child(step, child.value, node.value);
    node = child;
  }
  const width = (process.stdout.columns ?? 0) >= 140 ? 16 : 8;
  await printing((printer) => new HexTreePrinter(printer, look, width).print(safeText(heading), node, place, space));
  if (error) throw error;
}

function inspect({ input, format, options }: BinaryFile): Inspection & { bytes: Uint8Array } {
  const cut = (options.offset ?? 0) + HEAD_SIZE;
  if (input.size > 2 * cut) {
    const bytes = input.read(0, cut);
    const { tree, error } = format.inspect(bytes, options);
    // Any other error comes from one big field, or a pointer past the cut: then the fields are few.
    if (!error || (error.code === "truncated" && error.offset <= cut && error.offset > cut - LONGEST_RECORD)) {
      note(`Showing the first ${sizeText(cut)} of ${sizeText(input.size)} as if the file ended there.`);
      return { bytes, tree };
    }
  }
  return { bytes: input.bytes(), ...format.inspect(input.bytes(), options) };
}
