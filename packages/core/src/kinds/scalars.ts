import type { ScalarType, Type } from "../model/definition.ts";
import { type BitsBody, bits } from "./bits.ts";
import { type BytesBody, bytes } from "./bytes.ts";
import { type BcdBody, bcd, type DigitsBody, digits } from "./digits.ts";
import { type FloatBody, float } from "./float.ts";
import { type IntBody, int } from "./int.ts";
import type { ScalarKind } from "./kind.ts";
import { type StringBody, string } from "./string.ts";
import { type VariableBody, variable } from "./variable.ts";
import { type VarintBody, varint } from "./varint.ts";

/** A type that holds no other, once it is checked. */
export type ScalarBody =
  BcdBody | BitsBody | BytesBody | DigitsBody | FloatBody | IntBody | StringBody | VariableBody | VarintBody;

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
