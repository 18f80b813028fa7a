import { equals } from "../values/equals.ts";
import type { List } from "../values/objects.ts";
import { pairItems } from "../values/pairing.ts";

/** Of an array of references: which numbers are still those that were read, rather than ones that the caller set. */
export function keptNumbers(given: List, earlier: List): boolean[] {
  if (given.length === earlier.length) return Array.from(given, (each, index) => equals(each, earlier[index]));
  const { partners } = pairItems(earlier, given);
  return Array.from(given, (each, index) => equals(each, earlier[partners[index]]));
}

/** Whether it has the same numbers in another order. */
export function isReordered(given: List, earlier: List): boolean {
  const sorted = (numbers: List) => Array.from(numbers, String).sort();
  return given.length === earlier.length && !equals(given, earlier) && equals(sorted(given), sorted(earlier));
}
