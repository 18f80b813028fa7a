import type { Node, NodeOf } from "../../model/program.ts";
import type { Code } from "../code.ts";
import type { Reader, ReadHints } from "../reader.ts";
import type { WriteHints, Writer } from "../writer.ts";
import { array } from "./array.ts";
import { bits } from "./bits.ts";
import { bytes } from "./bytes.ts";
import { bcd, digits } from "./digits.ts";
import { float } from "./float.ts";
import { framed } from "./framed.ts";
import { int } from "./int.ts";
import { enumeration, flags, map } from "./named-numbers.ts";
import { oneof } from "./oneof.ts";
import { pointer, unclaimed } from "./pointer.ts";
import { string } from "./string.ts";
import { struct } from "./struct.ts";
import { switchKind } from "./switch.ts";
import { varint } from "./varint.ts";
import { checked, converted, implied, nothing } from "./wrappers.ts";

/** One kind of type: the code that reads it and the code that writes it, for every mode. */
export interface Kind<Name extends Node["kind"]> {
  read(node: NodeOf<Name>, r: Reader, hints: ReadHints): Code;
  write(node: NodeOf<Name>, w: Writer, value: Code, hints: WriteHints): Code;
}

let kinds: { [Name in Node["kind"]]: Kind<Name> } | undefined;

export function kindOf(node: Node): Kind<Node["kind"]> {
  return allKinds()[node.kind] as Kind<Node["kind"]>;
}

export function allKinds(): NonNullable<typeof kinds> {
  // Built on first use, because the kinds and the cursors import each other.
  kinds ??= {
    array,
    bcd,
    bits,
    bytes,
    checked,
    converted,
    digits,
    enum: enumeration,
    flags,
    float,
    framed,
    implied,
    int,
    map,
    nothing,
    oneof,
    pointer,
    string,
    struct,
    switch: switchKind,
    unclaimed,
    varint,
  };
  return kinds;
}
