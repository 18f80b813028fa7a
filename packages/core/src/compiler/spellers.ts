import { type Code, js } from "./code.ts";
import { rootFunction } from "./entry.ts";
import type { Unit } from "./unit.ts";

/** The runtime's `Spellers`: a writer for each reference that an edit can overwrite. Nothing if there is none. */
export function emitSpellers(unit: Unit): Code | undefined {
  const entries = [...unit.plan.outlining.patchable].map(
    ({ id, node }) => js`[${id}, ${rootFunction(unit, "write", node)}]`,
  );
  return entries.length ? js`new Map([${entries}])` : undefined;
}
