/** A plain value does not say which struct it is. Where two arms have the same fields, that decides whose rules run. */

import type { Schema } from "../schema.ts";
import { fits } from "../values/fits.ts";
import { type AnyShape, resolve, type Scope, selectedArm } from "../values/shapes.ts";

/** The structs that a value may be, by name, where no selector tells. */
export function possibleStructs(
  schema: Schema,
  shape: AnyShape,
  value: unknown,
  scope: Scope | undefined,
): Map<string, AnyShape> {
  const armsOf = (each: AnyShape): [string, AnyShape][] => {
    if (each.kind === "switch") {
      const selected = each.arms[selectedArm(schema, each, scope)];
      return (selected ? [selected] : each.arms).flatMap((arm) => armsOf(arm.shape));
    }
    const resolved = resolve(schema, each);
    return each.kind === "named" && resolved.kind === "struct" && fits(schema, each, value)
      ? [[resolved.name, each]]
      : [];
  };
  return new Map(shape.kind === "switch" ? armsOf(shape) : []);
}
