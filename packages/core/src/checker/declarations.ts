import { isScalarType, scalarKindOf } from "../kinds/scalars.ts";
import type {
  Declaration,
  Definition,
  EnumDeclaration,
  FlagsDeclaration,
  Located,
  MapDeclaration,
  StructDeclaration,
  Type,
  ValueAnnotation,
} from "../model/definition.ts";
import type { Expression } from "../model/expression.ts";
import type { Mapping, Numbering, Struct } from "../program/program.ts";
import {
  ANY,
  BOOL,
  BYTES,
  FLOAT,
  INT,
  type IntegerType,
  integer,
  isSafe,
  MAX_SAFE,
  mappedType,
  merge,
  NOTHING,
  SIZE,
  SPACE,
  STRING,
  type ValueType,
  within,
} from "../program/value-type.ts";
import { didYouMean } from "../runtime/suggest.ts";
import type { Checker } from "./checker.ts";

type TypeDeclaration = Exclude<Declaration, { kind: "const" }>;

const BUILT_IN_TYPES = [
  ..."u8 u16 u24 u32 u48 u64 u128 i8 i16 i24 i32 i48 i64 i128 f16 f32 f64".split(" "),
  ..."u16 u32 u64 i16 i32 i64 f32 f64".split(" ").flatMap((name) => [`${name}le`, `${name}be`]),
  ..."bool uint bit bits sbits uleb128 sleb128 vlq zigzag bcd digits bytes string stringz unclaimed nothing".split(" "),
];

const ANNOTATIONS = new Map<string, ValueType>(
  Object.entries({ int: INT, float: FLOAT, bool: BOOL, string: STRING, bytes: BYTES, space: SPACE, any: ANY }),
);

const GAP: ValueType = { kind: "record", members: new Map(Object.entries({ offset: SIZE, data: BYTES })) };

export function newStruct(declaration: StructDeclaration): Struct {
  return {
    name: declaration.name,
    declaration,
    parameters: [],
    members: [],
    bindings: new Map(),
    rules: [],
    indexReferences: [],
    uses: [],
    recursive: false,
    reached: false,
    observed: false,
    registered: false,
    escapes: false,
    spanned: false,
  };
}

/** A definition's declared names, and the value types of its types. None of this depends on an expression. */
export class Declarations {
  private readonly byName = new Map<string, TypeDeclaration>();
  private readonly types = new Map<Declaration, ValueType | "pending">();
  private readonly broken = new Set<Declaration>();
  readonly structs: Struct[] = [];

  constructor(
    private readonly checker: Checker,
    expanded: Definition,
  ) {
    for (const declaration of expanded.declarations) {
      if (declaration.kind === "const") continue;
      this.byName.set(declaration.name, declaration);
      if (declaration.kind !== "struct") continue;
      const struct = newStruct(declaration);
      this.structs.push(struct);
      this.types.set(declaration, { kind: "struct", struct });
    }
    for (const declaration of this.byName.values()) this.declaredType(declaration);
  }

  get names(): Iterable<string> {
    return this.byName.keys();
  }

  /** Nothing for a declaration that has an error already. */
  find(name: string): TypeDeclaration | undefined {
    const declaration = this.byName.get(name);
    return declaration && !this.broken.has(declaration) ? declaration : undefined;
  }

  declaredType(declaration: TypeDeclaration): ValueType {
    const known = this.types.get(declaration);
    if (known === "pending") {
      this.checker.report("invalid", `\`${declaration.name}\` contains itself; only a struct may.`, declaration);
      this.broken.add(declaration);
      return ANY;
    }
    if (known || declaration.kind === "struct") return known ?? ANY;
    this.types.set(declaration, "pending");
    let type = this.valueType(declaration.type);
    if (declaration.kind !== "alias") {
      if (type.kind !== "int") {
        const message = `\`${declaration.name}\` must be based on an integer type.`;
        if (type.kind !== "any") this.checker.report("wrong-type", message, declaration.type);
        this.broken.add(declaration);
      }
      const base = type.kind === "int" ? type : INT;
      type = declaration.kind === "map" ? this.mapType(declaration, base) : this.numberedType(declaration, base);
    }
    this.types.set(declaration, type);
    return type;
  }

  annotatedType({ name, dimensions = 0 }: ValueAnnotation, at: Located): ValueType {
    let type = ANNOTATIONS.get(name) ?? this.namedType(name, at, ANNOTATIONS.keys());
    // Nothing checks an argument against the range of an alias.
    if (type.kind === "int") type = INT;
    if (type.kind === "map") type = mappedType(type.mapping).kind === "int" ? INT : STRING;
    for (let i = 0; i < Math.min(dimensions, 32); i++) type = { kind: "array", item: type };
    return type;
  }

  valueType(type: Type): ValueType {
    return this.checker.nested(type, () => this.valueTypeOf(type));
  }

  private valueTypeOf(type: Type): ValueType {
    if (isScalarType(type)) return scalarKindOf(type).valueType(type);
    switch (type.kind) {
      case "implied":
        return this.impliedType(type.value);
      case "recoded":
        return this.recodedType(type);
      case "array":
        return { kind: "array", item: this.valueType(type.item) };
      case "switch":
        return merge(type.arms.map((arm) => this.valueType(arm.type)));
      case "oneof":
        if (type.alternatives[0]?.name === "_") return merge(type.alternatives.map((a) => this.valueType(a.type)));
        return { kind: "record", members: new Map(type.alternatives.map((a) => [a.name, this.valueType(a.type)])) };
      case "unclaimed":
        return { kind: "array", item: GAP };
      case "nothing":
        return NOTHING;
      case "named":
        return this.namedType(type.name, type, BUILT_IN_TYPES);
      case "converted":
        this.valueType(type.type);
        return ANY;
      default:
        return this.valueType(type.type);
    }
  }

  private recodedType({ type, reads, within: range }: Extract<Type, { kind: "recoded" }>): ValueType {
    const stored = this.valueType(type);
    if (range) {
      const [min, max] = range.map(BigInt);
      return integer(min, max, !isSafe(integer(min, max)));
    }
    if (!reads) return stored;
    const declared = reads.kind === "cast" ? this.annotatedType(reads.type, reads) : INT;
    return declared.kind === "int" ? integer(-MAX_SAFE, MAX_SAFE) : declared;
  }

  private impliedType(value: Expression): ValueType {
    if (value.kind === "cast") return this.annotatedType(value.type, value);
    const literal = { boolean: BOOL, string: STRING, float: FLOAT, bytes: BYTES }[value.kind as string];
    return literal ?? integer(-MAX_SAFE, MAX_SAFE);
  }

  private namedType(name: string, at: Located, builtIn: Iterable<string>): ValueType {
    const declaration = this.byName.get(name);
    if (declaration) return this.declaredType(declaration);
    const hint = didYouMean(name, [...this.byName.keys(), ...builtIn]);
    this.checker.report("unknown-name", `There is no type \`${name}\`.${hint}`, at);
    return ANY;
  }

  private numberedType(declaration: EnumDeclaration | FlagsDeclaration, base: IntegerType): ValueType {
    const { kind, name, doc } = declaration;
    const numbering: Numbering = { kind, name, doc, base, members: [] };
    const names = new Set(kind === "flags" ? ["unknownBits"] : []);
    for (const member of declaration.members) {
      // An enum's names are values, never keys, so they may be any text.
      if (kind === "flags" || names.has(member.name)) this.checker.claimName(member.name, names, member);
      names.add(member.name);
      const value = this.numberIn(base, member.value, member);
      if (kind === "flags" && value <= 0n) this.checker.report("invalid", "A flag needs at least one bit.", member);
      numbering.members.push({ name: member.name, value, label: member.label, doc: member.doc });
    }
    if (kind === "flags" && (base.min ?? 0n) < 0n) {
      this.checker.report("wrong-type", "Flags must be based on an unsigned type.", declaration.type);
    }
    return { kind, numbering };
  }

  private mapType(declaration: MapDeclaration, base: IntegerType): ValueType {
    const mapping: Mapping = { kind: "map", name: declaration.name, doc: declaration.doc, base, entries: [] };
    const seen = new Set<bigint>();
    for (const entry of declaration.entries) {
      const from = this.numberIn(base, entry.from, entry);
      const to = "text" in entry.to ? entry.to.text : BigInt(entry.to.integer);
      if (seen.has(from)) this.checker.report("duplicate-name", `${from} is mapped twice.`, entry);
      seen.add(from);
      mapping.entries.push({ from, to });
    }
    // The JSON form writes both as strings.
    const huge = mapping.entries.some(({ to }) => typeof to === "bigint" && !isSafe(integer(to, to)));
    if (huge && mapping.entries.some(({ to }) => typeof to === "string")) {
      this.checker.report("wrong-type", "A map cannot hold both text and numbers beyond 53 bits.", declaration);
    }
    return { kind: "map", mapping };
  }

  private numberIn(base: IntegerType, written: number | string, at: Located): bigint {
    const value = BigInt(written);
    if (!within(integer(value, value), base.min ?? value, base.max ?? value)) {
      this.checker.report("invalid", `${value} does not fit the type, which holds ${base.min} to ${base.max}.`, at);
    }
    return value;
  }
}
