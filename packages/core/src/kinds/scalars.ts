import type { ScalarType, Type } from "../model/definition.ts";
import type { ScalarBody } from "../program/program.ts";
import { bits } from "./bits.ts";
import { bytes } from "./bytes.ts";
import { bcd, digits } from "./digits.ts";
import { float } from "./float.ts";
import { int } from "./int.ts";
import type { ScalarKind } from "./kind.ts";
import { string } from "./string.ts";
import { variable } from "./variable.ts";
import { varint } from "./varint.ts";

/** By the kind that the model has. */
export const SCALARS = {
  bcd,
  bit: bits,
  bits,
  bytes,
  digits,
  float,
  int,
  string,
  stringz: string,
  variable,
  varint,
} satisfies Record<ScalarType["kind"], object>;

export function isScalarType(type: Type): type is ScalarType {
  return Object.hasOwn(SCALARS, type.kind);
}

export function scalarKindOf({ kind }: ScalarType): ScalarKind<ScalarBody["kind"], ScalarType["kind"]> {
  return SCALARS[kind] as ScalarKind<ScalarBody["kind"], ScalarType["kind"]>;
}
