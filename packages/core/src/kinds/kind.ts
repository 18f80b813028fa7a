import type { Code } from "../compiler/code.ts";
import type { Reader, ReadHints } from "../compiler/read/reader.ts";
import type { WriteHints, Writer } from "../compiler/write/writer.ts";
import type { BitOrder, Endian, Extent, ScalarType } from "../model/definition.ts";
import type { Expression } from "../model/expression.ts";
import type { CheckedExtent, Encoding, Feature, Node, NodeOf, ScalarTraits } from "../program/program.ts";
import type { Typed } from "../program/typed.ts";
import type { ValueType } from "../program/value-type.ts";
import type { ScalarBody } from "./scalars.ts";

/** One kind of type: the code that reads it and the code that writes it, for every mode. */
export interface Kind<Name extends Node["kind"]> {
  read(node: NodeOf<Name>, r: Reader, hints: ReadHints): Code;
  write(node: NodeOf<Name>, w: Writer, value: Code, hints: WriteHints): Code;
}

/** What the checker offers a kind. Each reports its own errors, and returns something usable all the same. */
export interface CheckTools {
  /** The defaults where the type is written. */
  endian: Endian | undefined;
  bitOrder: BitOrder | undefined;
  /** It stands directly under a `size`. */
  sized: boolean;
  between(what: string, value: number, min: number, max: number): number;
  report(message: string): void;
  uses(feature: Feature): void;
  extent(source: Extent, of: "bytes" | "text"): CheckedExtent;
  encoding(label: string | undefined): Encoding;
  integer(source: Expression): Typed;
}

/** A type that holds no other. All that the engine knows of it stands here. `Written` is its kinds in the model. */
export interface ScalarKind<Name extends ScalarBody["kind"], Written extends ScalarType["kind"] = Name>
  extends Kind<Name> {
  /** What expressions see. It is asked before `check`, so the source may still be wrong. */
  valueType(source: Extract<ScalarType, { kind: Written }>): ValueType;
  check(source: Extract<ScalarType, { kind: Written }>, tools: CheckTools): Extract<ScalarBody, { kind: Name }>;
  traits(body: Extract<ScalarBody, { kind: Name }>): ScalarTraits;
}
