/** Finds the fields of a value that someone changed by hand, which no longer agree with the rest. */
import { show } from "../errors.ts";
import type { EncodeWarning, Limits } from "../format.ts";
import { formatPath } from "../path.ts";
import { firstDifference, type Pair, stepsTo } from "../values/compare.ts";
import { equals } from "../values/equals.ts";
import { shapeAt } from "../values/locate.ts";
import { getField } from "../values/objects.ts";
import { toJson } from "../values/to-json.ts";
import { type Engine, readExpectations } from "./read-back.ts";

export function warnOfStaleFields(
  engine: Engine,
  bytes: Uint8Array,
  given: unknown,
  limits: Partial<Limits> | undefined,
  onWarning: (warning: EncodeWarning) => void,
): void {
  const schema = engine.schema();
  const { value: read, nodes } = readExpectations(engine, bytes, limits);
  const warn = (code: EncodeWarning["code"], path: string, reason: string) =>
    onWarning({ code, path, reason, message: `${path}: ${reason}` });

  const excusesWorkedOut = (pair: Pair) => {
    if (pair.field?.supplied !== "computed") return true;
    const path = formatPath(stepsTo(pair));
    // Where the type of a computed value is not known, it stays in the JSON form.
    if (pair.read !== undefined && equals(pair.given, toJson(schema, pair.read, path))) return true;
    const outcome = typeof pair.read === "object" ? "otherwise" : `as ${show(pair.read)}`;
    warn("computed", path, `is computed from other fields, so what is given is ignored; it reads back ${outcome}`);
    return true;
  };
  if (read !== undefined) firstDifference(schema, given, read, { excuses: () => true, excusesWorkedOut });

  for (const { steps, value, expected, hidden } of nodes) {
    if (hidden || equals(value, expected) || steps.reduce(getField, given) === undefined) continue;
    const field = shapeAt(schema, read, steps)?.field;
    if (field?.supplied !== "default" || field.fill !== undefined) continue;
    const made = typeof expected === "object" && !(expected instanceof Uint8Array) ? "something else" : show(expected);
    warn("default", formatPath(steps), `is written as given, but the other fields make it ${made}`);
  }
}
