// The references in a value, which are known by their names.
import { isView } from "../../src/runtime/values/objects.ts";

/** An offset beyond the end of any file, which an edit must leave alone. */
export const NOWHERE = 0xfffffff0;

/** `encode` writes references as given, so a first reading tells where they should lead. Returns whether any changed. */
export function aimReferences(value) {
  if (typeof value !== "object" || isView(value)) return false;
  let aimed = false;
  const aim = (holder, key, offset) => {
    aimed ||= holder[key] !== offset;
    holder[key] = offset;
  };
  for (const [key, part] of Object.entries(value)) {
    if (key.endsWith("ref")) aim(value, key, value[key.replace(/ref$/, "is")]);
    else if (key.endsWith("links"))
      for (const link of part) aim(link, "offset", value[key.slice(0, -5)].find(({ id }) => id === link.wants).is);
    else if (aimReferences(part)) aimed = true;
  }
  return aimed;
}

/** In a copy, an offset could mean the original's byte or the copy's. */
export function dropReferences(value) {
  if (typeof value !== "object" || isView(value)) return value;
  for (const [key, part] of Object.entries(value)) {
    if (key.endsWith("ref")) value[key] = NOWHERE;
    else if (key.endsWith("links")) value[key] = [];
    else dropReferences(part);
  }
  return value;
}
