/** C's types, with the sizes of one ABI. */
import type { Documented, Located } from "@binfmt/core/language";
import type { Abi } from "./abi.ts";
import { type Problem, problem } from "./problem.ts";

export interface Measure {
  size: number;
  alignment: number;
}

export interface IntegerType extends Measure {
  kind: "integer";
  signed: boolean;
  /** An array of `character`s is text. */
  role?: "character" | "bool";
  endian?: "little" | "big";
}

export interface FloatType extends Measure {
  kind: "float";
  format?: "x87" | "quad";
}

export interface PointerType extends Measure {
  kind: "pointer";
  target: CType;
}

export interface ArrayType {
  kind: "array";
  item: CType;
  /** Absent for `[]`. */
  length?: number;
  /** The macro that gave the length. */
  lengthName?: string;
}

export interface Typedef extends Documented {
  kind: "typedef";
  name: string;
  type: CType;
  alignment?: number;
}

interface Tagged extends Documented {
  tag?: string;
  problem?: Problem;
}

export interface RecordType extends Tagged {
  kind: "struct" | "union";
  /** Absent until it is defined. */
  layout?: Layout;
}

export interface EnumType extends Tagged {
  kind: "enum";
  base?: IntegerType;
  members: (Documented & { name: string; value: bigint })[];
}

export type CType =
  | IntegerType
  | FloatType
  | PointerType
  | ArrayType
  | Typedef
  | RecordType
  | EnumType
  | { kind: "void" | "function" }
  | { kind: "unusable"; problem: Problem };

export interface Member extends Documented {
  name?: string;
  type: CType;
  /** Of a bit field. */
  width?: number;
  packed?: boolean;
  aligned?: number;
  countedBy?: string;
}

export interface PlacedMember extends Member {
  bitOffset: number;
}

export interface Layout extends Measure {
  members: PlacedMember[];
  /** On Windows, the alignment that was asked for by name, which no packing lowers. */
  requiredAlignment?: number;
  /** On Windows, whether the struct itself asked, which keeps all of its alignment from packing. */
  hasOwnAlignment?: boolean;
}

/** Offsets are counted in bits, and must stay exact. */
export const MAX_SIZE = 2 ** 48;

export function integerType(abi: Abi, size: number, signed: boolean): IntegerType {
  return { kind: "integer", size, signed, alignment: size === 8 ? abi.eightByteAlignment : size };
}

export function pointerTo(abi: Abi, target: CType): PointerType {
  return { kind: "pointer", size: abi.pointerSize, alignment: abi.pointerSize, target };
}

export function underlying(type: CType): Exclude<CType, Typedef> {
  return type.kind === "typedef" ? underlying(type.type) : type;
}

export function isRecord(type: CType): type is RecordType {
  return type.kind === "struct" || type.kind === "union";
}

/** What an integer or an enum is stored as. */
export function storedInteger(type: CType): IntegerType | undefined {
  const plain = underlying(type);
  return plain.kind === "enum" ? plain.base : plain.kind === "integer" ? plain : undefined;
}

export function layoutOf(record: RecordType, use: Located): Layout {
  if (record.problem) throw record.problem;
  if (!record.layout) throw undefinedType(record, use);
  return record.layout;
}

/** Throws what is wrong with the type, at `use` unless it has a place of its own. */
export function measure(type: CType, use: Located): Measure {
  switch (type.kind) {
    case "typedef": {
      const { size, alignment } = measure(type.type, use);
      return { size, alignment: type.alignment ?? alignment };
    }
    case "array": {
      const { size, alignment } = measure(type.item, use);
      const item = underlying(type.item);
      if (item.kind === "array" && item.length === undefined)
        throw problem("Only the first length of an array can be left out.", use);
      if (size % alignment) throw problem(`Items of ${size} bytes cannot each be aligned to ${alignment}.`, use);
      if (size * (type.length ?? 0) > MAX_SIZE) throw problem("This array is too large.", use, "limit");
      return { size: size * (type.length ?? 0), alignment };
    }
    case "struct":
    case "union":
      return layoutOf(type, use);
    case "enum":
      if (type.problem || !type.base) throw type.problem ?? undefinedType(type, use);
      return type.base;
    case "void":
    case "function":
      throw problem(`${type.kind === "void" ? "`void`" : "A function"} has no layout.`, use, "wrong-type");
    case "unusable":
      throw type.problem;
    default:
      return type;
  }
}

function undefinedType({ kind, tag }: RecordType | EnumType, use: Located): Problem {
  return problem(`\`${kind} ${tag}\` is not defined at this point, so its layout is not known.`, use, "unknown-name");
}

/** The members as C names them: with those of anonymous structs and unions among them. */
export function namedMembers({ members }: Layout, start = 0): PlacedMember[] {
  return members.flatMap((member) => {
    const bitOffset = start + member.bitOffset;
    if (member.name !== undefined) return [{ ...member, bitOffset }];
    const type = underlying(member.type);
    return isRecord(type) ? namedMembers(layoutOf(type, member), bitOffset) : [];
  });
}
