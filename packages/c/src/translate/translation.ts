/** Makes declarations of the C types that one type uses. */
import type { Declaration, Expression, Extent, Type } from "@binfmt/core/language";
import type { Abi } from "../abi.ts";
import {
  type ArrayType,
  type CType,
  type EnumType,
  type IntegerType,
  isRecord,
  measure,
  type RecordType,
  type Typedef,
  underlying,
} from "../types.ts";
import { longDouble } from "./long-double.ts";
import { isFlexible, isOpenEnded, slotsOf } from "./members.ts";
import { counted, modelInteger, named, number, sparse } from "./model.ts";
import { isText, structMembers, type Types, unionMembers } from "./records.ts";

/** Names that mean something else in the language. */
const RESERVED =
  /^([uif]\d+(le|be)?|u?int(le|be)?|s?bits?|bool|float|any|space|bytes|stringz?|[su]leb128|vlq|zigzag|bcd|digits|nothing|unclaimed|implied|oneof|packed|little|big|host|_|__proto__)$/;
/** Typedefs that would tell a reader nothing that `u32` does not. */
const PLAIN_TYPEDEF = /^(__|u?_?int\d+_t$|[usif]\d+$|bool$)/;

export class Translation implements Types {
  readonly constants: Declaration[] = [];
  readonly declarations: Declaration[] = [];
  private readonly names = new Map<unknown, string>();
  /** Of structs with their flexible array. */
  private readonly openNames = new Map<unknown, string>();
  private readonly taken = new Set<string>();

  /** A constant cannot have one of `fieldNames`, as the field would come first. */
  constructor(
    private readonly abi: Abi,
    private readonly fieldNames: ReadonlySet<string | undefined>,
  ) {}

  type(type: CType, name: string, open = false): Type {
    switch (type.kind) {
      case "typedef":
        return this.typedef(type, open);
      case "integer":
        return type.role === "bool" ? named("bool") : integer(type);
      case "pointer":
        return { kind: "int", bytes: type.size, signed: false };
      case "float":
        if (!type.format) return { kind: "float", bytes: type.size as 2 | 4 | 8 };
        return this.declare(type.format, "long_double", (unique) => longDouble(unique, type, this.abi));
      case "array":
        return this.array(type, type.length === undefined ? { kind: "rest" } : counted(this.length(type)), name);
      case "enum":
        return this.enumeration(type, type.tag ?? name);
      default:
        // Anything else has no size, and was refused when it was measured.
        return this.record(type as RecordType, (type as RecordType).tag ?? name, open);
    }
  }

  array(type: ArrayType, extent: Extent, name: string): Type {
    const item = underlying(type.item);
    if (item.kind === "integer" && isText(type)) {
      const encoding = item.size > 1 ? `utf-${item.size * 8}${this.abi.endian[0]}e` : undefined;
      const size =
        extent.kind === "count" && item.size > 1
          ? counted({ kind: "binary", operator: "*", left: extent.count, right: number(item.size) })
          : extent;
      return { kind: "framed", type: sparse({ kind: "stringz", encoding }), size };
    }
    if (item.kind === "integer" && item.size === 1 && !item.signed && !item.role) return { kind: "bytes", extent };
    return { kind: "array", item: this.type(type.item, name), extent };
  }

  private length({ length = 0, lengthName }: ArrayType): Expression {
    if (lengthName === undefined || this.fieldNames.has(lengthName)) return number(length);
    const key = `${lengthName} = ${length}`;
    if (!this.names.has(key)) {
      const name = this.claim(lengthName);
      this.names.set(key, name);
      this.constants.push({ kind: "const", name, value: number(length) });
    }
    return { kind: "name", name: this.names.get(key) as string };
  }

  /** A struct, union or enum takes the name by which it is first reached. */
  private typedef(typedef: Typedef, open: boolean): Type {
    const { name, doc, location } = typedef;
    const plain = underlying(typedef);
    if (isRecord(plain)) return this.record(plain, name, open);
    if (plain.kind === "enum") return this.enumeration(plain, name);
    if (PLAIN_TYPEDEF.test(name) || RESERVED.test(name) || isFlexible(plain)) return this.type(typedef.type, name);
    return this.declare(typedef, name, (unique) =>
      sparse({ kind: "alias", name: unique, type: this.type(typedef.type, `${name}_item`), doc, location }),
    );
  }

  private record(record: RecordType, wanted: string, open: boolean): Type {
    const { doc, location } = record;
    const isOpen = open && isOpenEnded(record);
    const union = (record.kind === "union" && slotsOf(record).some(({ type }) => !isFlexible(type))) || undefined;
    const make = (name: string): Declaration => {
      const members = union ? unionMembers(record, name, this) : structMembers(record, name, isOpen, this);
      return sparse({ kind: "struct", name, union, members, doc, location });
    };
    return this.declare(record, wanted, make, isOpen ? this.openNames : this.names);
  }

  private enumeration(type: EnumType, wanted: string): Type {
    const { doc, location } = type;
    const base = integer(measure(type, type) as IntegerType);
    const members = type.members.map((member) => sparse({ ...member, value: modelInteger(member.value) }));
    return this.declare(type, wanted, (name) => sparse({ kind: "enum", name, type: base, members, doc, location }));
  }

  /** A declaration comes before those that it uses. */
  private declare(key: unknown, wanted: string, make: (name: string) => Declaration, names = this.names): Type {
    if (!names.has(key)) {
      const [name, index] = [this.claim(wanted), this.declarations.length];
      names.set(key, name);
      this.declarations.splice(index, 0, make(name));
    }
    return named(names.get(key) as string);
  }

  private claim(wanted: string): string {
    const plain = wanted.replaceAll("$", "_");
    let name = RESERVED.test(plain) ? `${plain}_` : plain;
    for (let count = 2; this.taken.has(name); count++) name = `${plain}_${count}`;
    this.taken.add(name);
    return name;
  }
}

function integer({ size, signed, endian }: IntegerType): Type {
  return sparse({ kind: "int", bytes: size, signed, endian });
}
