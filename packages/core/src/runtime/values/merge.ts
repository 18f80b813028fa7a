import { equals } from "./equals.ts";
import { type Fields, getField, isPlain, isRecord, setField } from "./objects.ts";
import { pairItems } from "./pairing.ts";

/**
 * Makes in `draft` the changes that lead from `base` to `wanted`, and touches nothing else, so that an edit keeps the
 * rest. `base` is the draft as it is, or in the form that `wanted` has. Returns what to store in the draft's place.
 */
export function mergeChanges(draft: unknown, base: unknown, wanted: unknown): unknown {
  if (equals(base, wanted)) return draft;
  if (Array.isArray(draft) && Array.isArray(base) && Array.isArray(wanted)) {
    const { partners, twins } = pairItems(base, wanted);
    const items = wanted.map((item, index) => {
      const partner = partners[index];
      return partner < 0 || twins.has(index) ? item : mergeChanges(draft[partner], base[partner], item);
    });
    draft.length = 0;
    for (const item of items) draft.push(item);
    return draft;
  }
  if (![draft, base, wanted].every((value) => isRecord(value) && isPlain(value))) return wanted;
  const keys = new Set([...Object.keys(base as Fields), ...Object.keys(wanted as Fields)]);
  for (const key of keys) {
    const merged = mergeChanges(getField(draft, key), getField(base, key), getField(wanted, key));
    if (merged === undefined) delete (draft as Fields)[key];
    else setField(draft as Fields, key, merged);
  }
  return draft;
}
