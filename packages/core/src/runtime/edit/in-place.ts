import { sameBytes } from "../byte-arrays.ts";
import { type Fields, isObject, isView, setField } from "../values/objects.ts";

/**
 * A draft's byte fields are views of `copy`, which is also what the edit knows the input by. Once the caller has written to
 * any, those get memory of their own, and `copy` is made the `input` again. Returns the draft.
 */
export function detachChangedBytes(draft: unknown, copy: Uint8Array, input: Uint8Array): unknown {
  const detached = new Map<Uint8Array, Uint8Array>();
  const holder: Fields = { draft };
  const holders = new Set([holder]);
  for (const each of holders) {
    for (const key of Object.keys(each)) {
      const member = each[key];
      if (!isView(member)) {
        if (isObject(member)) holders.add(member);
      } else if (member instanceof Uint8Array && member.buffer === copy.buffer) {
        if (sameBytes(member, input.subarray(member.byteOffset, member.byteOffset + member.length))) continue;
        if (!detached.has(member)) detached.set(member, member.slice());
        setField(each, key, detached.get(member));
      }
    }
  }
  copy.set(input);
  return holder.draft;
}
