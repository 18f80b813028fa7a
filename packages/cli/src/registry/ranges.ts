/** npm-style ranges of versions. */
import satisfies from "semver/functions/satisfies.js";
import validRange from "semver/ranges/valid.js";
import { UsageError } from "../errors.ts";

/** The range of a name that comes without one. */
export const ANY = "*";

/** Returns `range` if it is one. `place` is the file that gives it. */
export function checkedRange(name: string, range: string, place?: string): string {
  if (validRange(range)) return range;
  throw new UsageError(
    `${place ? `${place}: ` : ""}${JSON.stringify(range)} is not a version or a range`,
    `Try ${name}@1.2.0 or ${name}@^1.`,
  );
}

/** A pre-release is only in a range that names one of the same version, and in `*`. */
export function inRange(version: string, range: string): boolean {
  return range === ANY || satisfies(version, range);
}
