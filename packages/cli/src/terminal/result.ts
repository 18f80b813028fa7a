import { inspect } from "node:util";
import { Place } from "@binfmt/core/language";
import { atOnce } from "@binfmt/core/tooling";
import { styleFor } from "./style.ts";
import { safeLines } from "./text.ts";
import { type TreeFile, TreePrinter } from "./tree.ts";

/** Deeper than this, something that the user made may well contain itself. */
const MAX_DEPTH = 8;

type PlaceOf = (value: unknown) => Place | undefined;

/** What the REPL prints for a line: data as the tree has it, and anything else as Node does. */
export function displayResult(result: unknown, placeOf: PlaceOf, file: TreeFile): string {
  const style = styleFor(process.stdout);
  if (tagOf(result) === "Error") return safeLines(`${(result as Error).name}: ${(result as Error).message}`);
  if (!isData(result, placeOf, new Set())) {
    // `inspect` escapes the controls in strings, so an escape character here starts one of its own colours.
    return inspect(result, { colors: style.enabled }).split("\x1b").map(safeLines).join("\x1b");
  }
  let text = "";
  const write = (piece: string) => {
    text += piece;
    return undefined;
  };
  const placed = (place: Place) => (typeof place.value === "object" && placeOf(place.value)) || place;
  const place = placeOf(result) ?? Place.root({ root: { kind: "unknown" }, types: [] }, result);
  // A text that was asked for is wanted whole.
  const look = { style, all: typeof result === "string" };
  atOnce(new TreePrinter({ write }, look, placed).print("", { place, file }, "", true));
  return text.trimEnd().replaceAll(" (--all shows them)", "");
}

/** The REPL has a realm of its own, so `instanceof` does not tell. */
function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isData(value: unknown, placeOf: PlaceOf, above: Set<unknown>): boolean {
  if (typeof value !== "object") return typeof value !== "function" && typeof value !== "symbol";
  if (value === null || placeOf(value) || (ArrayBuffer.isView(value) && tagOf(value) !== "DataView")) return true;
  if (!["Object", "Array"].includes(tagOf(value)) || above.has(value) || above.size === MAX_DEPTH) return false;
  const within = new Set(above).add(value);
  return Object.values(value).every((part) => isData(part, placeOf, within));
}
