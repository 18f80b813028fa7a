/** Types that the caller supplies. */
import { borrow, type Expression, type Type } from "@binfmt/core/language";
import type { Translation } from "./translation.ts";

export function opaqueType(
  name: string,
  given: Expression[],
  { opaque, supplied, library }: Translation,
): Type | undefined {
  if (!Object.hasOwn(opaque, name)) return undefined;
  const { type, declarations } = borrow(opaque[name], (declared) => library.nameOf(`${name} ${declared}`));
  supplied.set(name, declarations);
  return type.kind === "named" && given.length ? { ...type, arguments: given } : type;
}
