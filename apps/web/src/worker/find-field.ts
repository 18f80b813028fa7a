import type { Address, Direction, Found } from "../protocol.ts";
import { fieldsOf, isOnDemand } from "./places.ts";
import type { Reading } from "./reading.ts";
import { walk } from "./tree.ts";

/** The nearest field beyond `from` that has `text` in its name, in any case. At either end it goes round. */
export function findField(
  { tree, format }: Reading,
  text: string,
  from: Address | undefined,
  direction: Direction,
): Found<Address> {
  const wanted = text.trim().toLowerCase();
  if (!tree || !format || !wanted) return undefined;
  const matches = (name: string | number) => typeof name === "string" && name.toLowerCase().includes(wanted);
  const withUnread = fieldsOf(format.schema).some((field) => isOnDemand(field) && matches(field.name));
  let beyond: Address | undefined;
  let around: Address | undefined;
  walk(tree, withUnread, ({ name }, address) => {
    if (!matches(name)) return undefined;
    const isBeyond = !from || compare(address, from) * direction > 0;
    if (isBeyond) beyond = [...address];
    else if (direction < 0 || !around) around = [...address];
    return (direction > 0 ? isBeyond : !isBeyond && beyond) ? "stop" : undefined;
  });
  const match = beyond ?? around;
  return match && { match, wrapped: !beyond };
}

/** By the order of their rows. */
function compare(a: Address, b: Address): number {
  const depth = a.findIndex((step, index) => step !== b[index]);
  return depth < 0 || depth >= b.length ? a.length - b.length : a[depth] - b[depth];
}
