import type { Node } from "../program/program.ts";
import { array } from "./array.ts";
import { bitRegion } from "./bit-region.ts";
import { framed } from "./framed.ts";
import type { Kind } from "./kind.ts";
import { enumeration, flags, map } from "./named-numbers.ts";
import { oneof } from "./oneof.ts";
import { pointer, unclaimed } from "./pointer.ts";
import { recoded } from "./recoded.ts";
import { SCALARS } from "./scalars.ts";
import { struct } from "./struct.ts";
import { switchKind } from "./switch.ts";
import { checked, converted, implied, nothing } from "./wrappers.ts";

const { bit, stringz, ...scalars } = SCALARS;

export const KINDS: { [Name in Node["kind"]]: Kind<Name> } = {
  ...scalars,
  array,
  bitRegion,
  checked,
  converted,
  enum: enumeration,
  flags,
  framed,
  implied,
  map,
  nothing,
  oneof,
  pointer,
  recoded,
  struct,
  switch: switchKind,
  unclaimed,
};

export function kindOf(node: Node): Kind<Node["kind"]> {
  return KINDS[node.kind] as Kind<Node["kind"]>;
}
