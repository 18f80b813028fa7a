/**
 * An item whose only changes are `follows offset` numbers is copied, and those are overwritten in the copy. That holds
 * as long as each keeps its size; otherwise the item is traced and written like any other that changed.
 */
import { rangeOf, view } from "../bytes.ts";
import { NO_REFERENCES } from "../read/item-notes.ts";
import { type Output, put } from "../write/output.ts";
import type { UnchangedRun } from "./draft.ts";

/** Copies the items with their patches, and returns the end. */
export function putRun(output: Output, at: number, run: UnchangedRun, input: Uint8Array): number {
  const { outline, first, count } = run;
  let [from, to] = [run.start, at];
  for (let index = first; outline.references.size && index < first + count; index++) {
    for (const { start, end, patch } of outline.references.get(index) ?? NO_REFERENCES) {
      if (!patch) continue;
      to = put(output, put(output, to, view(input, from, start)), patch);
      from = end;
    }
  }
  return put(output, to, rangeOf(input, from, run.end));
}
