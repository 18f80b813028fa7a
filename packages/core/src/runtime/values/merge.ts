import { equals } from "./equals.ts";
import { type Fields, getField, isPlain, isRecord, setField } from "./objects.ts";
import { pairItems } from "./pairing.ts";

/**
 * Makes in `draft` the changes that lead from `base` to `wanted`, and touches nothing else, so that an edit keeps the
 * rest. `base` is the draft as it is, or in the form that `wanted` has. Returns what to store in the draft's place.
 */
export function mergeChanges(draft: unknown, base: unknown, wanted: unknown): unknown {
  return merge(draft, base, wanted, new Map());
}

/** `done` has what each array was made into. A computed field may name one again, whose items then no longer pair. */
function merge(draft: unknown, base: unknown, wanted: unknown, done: Map<unknown, unknown>): unknown {
  if (equals(base, wanted)) return draft;
  if (Array.isArray(draft) && Array.isArray(base) && Array.isArray(wanted)) {
    if (done.has(draft)) return equals(done.get(draft), wanted) ? draft : wanted;
    done.set(draft, wanted);
    const { partners, twins } = pairItems(base, wanted);
    const items = wanted.map((item, index) => {
      const partner = partners[index];
      return partner < 0 || twins.has(index) ? item : merge(draft[partner], base[partner], item, done);
    });
    draft.length = 0;
    for (const item of items) draft.push(item);
    return draft;
  }
  if (![draft, base, wanted].every((value) => isRecord(value) && isPlain(value))) return wanted;
  const keys = new Set([...Object.keys(base as Fields), ...Object.keys(wanted as Fields)]);
  for (const key of keys) {
    const merged = merge(getField(draft, key), getField(base, key), getField(wanted, key), done);
    if (merged === undefined) delete (draft as Fields)[key];
    else setField(draft as Fields, key, merged);
  }
  return draft;
}
