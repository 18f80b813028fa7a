/** The shapes of a program's values. */

import { hexOfBytes } from "../model/hex.ts";
import { isOptional } from "../program/bindings.ts";
import type {
  Arm,
  FieldBinding,
  FieldTest,
  LetBinding,
  Mapping,
  Node,
  NodeOf,
  Numbering,
  Program,
  Struct,
} from "../program/program.ts";
import { integerShape, jsonInteger, tidy } from "../program/shapes.ts";
import { constantInteger, type Typed } from "../program/typed.ts";
import { type ValueType, withoutNothing } from "../program/value-type.ts";
import { fieldsOf, isScalar } from "../program/walk.ts";
import type { ArmShape, FieldShape, Json, NamedShape, Schema, Shape } from "../runtime/schema.ts";
import { constantCount } from "./measure.ts";

/** More cases than this in one range are not worth a union in the types. */
const MAX_RANGE_CASES = 256n;

export class Shapes {
  readonly schema: Schema;
  private readonly indexes = new Map<Struct | Numbering | Mapping, number>();

  constructor(program: Program) {
    this.schema = { root: { kind: "nothing" }, types: [] };
    this.schema.root = this.of(program.root);
    for (const struct of program.structs) this.indexOf(struct);
    // Describing one type may add others, which the loop then reaches.
    for (const [declared, index] of this.indexes) this.schema.types[index] = this.describe(declared);
  }

  indexOf(declared: Struct | Numbering | Mapping): number {
    if (!this.indexes.has(declared)) this.indexes.set(declared, this.indexes.size);
    return this.indexes.get(declared) as number;
  }

  of(node: Node): Shape {
    if (isScalar(node)) return node.traits.shape;
    switch (node.kind) {
      case "array":
        return tidy({
          kind: "array",
          item: this.of(node.item),
          length: constantCount(node.extent),
          packed: node.packed,
        });
      case "switch":
        return this.switchShape(node);
      case "oneof": {
        const alternatives = node.alternatives.map(({ name, doc, type }) => tidy({ name, doc, shape: this.of(type) }));
        if (node.tagged) return { kind: "oneof", alternatives };
        return { kind: "switch", arms: alternatives.map(({ shape }) => ({ shape })) };
      }
      case "unclaimed":
      case "nothing":
        return { kind: node.kind };
      case "recoded":
      case "implied":
        return this.ofType(node.valueType);
      case "struct":
        return { kind: "named", index: this.indexOf(node.struct) };
      case "enum":
      case "flags":
        return { kind: "named", index: this.indexOf(node.numbering) };
      case "map":
        return { kind: "named", index: this.indexOf(node.mapping) };
      case "converted":
        return { kind: "converted", stored: this.of(node.type), conversion: node.conversion };
      default:
        return this.of(node.type);
    }
  }

  private ofType(type: ValueType): Shape {
    switch (type.kind) {
      case "int":
        return integerShape(type);
      case "float":
        return { kind: "float", bytes: 8 };
      case "bool":
        return { kind: "boolean" };
      case "string":
      case "bytes":
      case "nothing":
        return { kind: type.kind };
      case "array":
        return { kind: "array", item: this.ofType(type.item) };
      case "struct":
        return { kind: "named", index: this.indexOf(type.struct) };
      case "enum":
      case "flags":
        return { kind: "named", index: this.indexOf(type.numbering) };
      case "map":
        return { kind: "named", index: this.indexOf(type.mapping) };
      case "union":
        return { kind: "switch", arms: type.options.map((option) => ({ shape: this.ofType(option) })) };
      default:
        return { kind: "unknown" };
    }
  }

  private switchShape({ selector, arms }: NodeOf<"switch">): Shape {
    let source = selector;
    while (source.kind === "present" || (source.kind === "convert" && source.operand.type.kind === "enum")) {
      source = source.operand;
    }
    const sibling = source.kind === "binding" && source.binding.kind !== "parameter" ? source.binding : undefined;
    const type = sibling && withoutNothing(sibling.type);
    const taken = new Set<Json>();
    const cases = arms.map((arm) => type && casesOf(arm, type, taken));
    const simple = sibling && !sibling.hidden && arms.every((arm, index) => !arm.cases || cases[index]);
    const shapes = arms.map(
      (arm, index): ArmShape => tidy({ cases: simple ? cases[index] : undefined, shape: this.of(arm.type) }),
    );
    const [first, ...others] = shapes.map(({ shape }) => shape);
    if (first.kind === "named" && others.every((shape) => shape.kind === "named" && shape.index === first.index))
      return first;
    if ([first, ...others].every((shape) => shape.kind === "bytes" && shape.length === undefined)) return first;
    return tidy({ kind: "switch", selector: simple ? sibling.name : undefined, arms: shapes });
  }

  private describe(declared: Struct | Numbering | Mapping): NamedShape {
    const { name } = declared;
    if ("declaration" in declared) {
      const members = declared.members.filter((member) => member.kind === "field" || member.kind === "let");
      const fields = members.filter(isInValue).map((member) => this.fieldShape(member));
      const selectable = members.filter((member) => !isInValue(member) && member.lazy).map((member) => member.name);
      return tidy({
        name,
        doc: declared.declaration.doc,
        kind: "struct",
        fields,
        selectable: selectable.length ? selectable : undefined,
      });
    }
    const common = { name, doc: declared.doc, base: integerShape(declared.base) };
    if (declared.kind === "map") {
      const values = [...new Set(declared.entries.map(({ to }) => (typeof to === "string" ? to : jsonInteger(to))))];
      return tidy({ ...common, kind: "map", text: declared.entries.some(({ to }) => typeof to === "string"), values });
    }
    const members = declared.members.map((member) => tidy({ ...member, value: jsonInteger(member.value) }));
    return tidy({ ...common, kind: declared.kind, members });
  }

  private fieldShape(member: FieldBinding | LetBinding): FieldShape {
    const { name, hidden, settable } = member;
    const common = { name, doc: member.source.doc, optional: hidden || isOptional(member), settable, lazy: hidden };
    const holds = member.holds?.map(({ format, when }) => tidy({ format, when: when?.map(valuesOf) }));
    if (member.kind === "let")
      return tidy({
        ...common,
        shape: this.ofType(withoutNothing(member.type)),
        supplied: "computed",
        show: member.source.show,
        holds,
      });
    const fill = member.const ?? member.default;
    const known = fill && !member.derived ? jsonOf(fill, member.type) : undefined;
    const shape = this.of(member.node);
    const described = tidy({
      ...common,
      shape,
      supplied: suppliedBy(member),
      implied: member.node.kind === "implied",
      lazy: member.lazy,
      verbatim: member.verbatim,
      show: member.show,
      holds,
    });
    return known === undefined ? described : { ...described, fill: known };
  }
}

function valuesOf(tests: FieldTest[]): Record<string, Json> {
  return Object.fromEntries(tests.map(({ field, value }) => [field.name, jsonOf(value, field.type) ?? null]));
}

/** A hidden field that can be set is in a draft, although no value that is read has it. */
function isInValue({ hidden, settable }: FieldBinding | LetBinding): boolean {
  return !hidden || settable === true;
}

export function suppliedBy(field: FieldBinding): FieldShape["supplied"] {
  if (field.view) return "computed";
  if (field.owner.declaration.union) return "default";
  if (field.const || field.node.kind === "implied") return "const";
  if (field.equals || field.derived) return "derived";
  return field.default || field.node.kind === "unclaimed" || fillsItself(field) ? "default" : undefined;
}

/** A struct that needs none of its fields given can be left out as a whole. */
export function fillsItself({ node, condition, lazy }: FieldBinding): boolean {
  if (node.kind !== "struct" || condition || lazy) return false;
  const needsNothing = (field: FieldBinding) =>
    field.hidden || field.const || field.default || field.equals || field.derived || field.node.kind === "implied";
  const fields = fieldsOf(node.struct);
  return fields.some((field) => field.const || field.equals) && fields.every(needsNothing);
}

function casesOf({ cases }: Arm, type: ValueType, taken: Set<Json>): Json[] | undefined {
  if (!cases || type.kind === "flags" || type.kind === "union" || type.kind === "any") return undefined;
  const values: (Json | undefined)[] = [];
  for (const { value, to } of cases) {
    const [first, last] = [constantInteger(value), to && constantInteger(to)];
    if (!to) values.push(jsonOf(value, type));
    else if (first === undefined || last === undefined || last - first > MAX_RANGE_CASES) return undefined;
    else for (let each = first; each <= last; each++) values.push(jsonOfInteger(each, type));
  }
  if (!values.every((value) => value !== undefined)) return undefined;
  return values.filter((value) => !taken.has(value) && taken.add(value));
}

function jsonOf(typed: Typed, type: ValueType): Json | undefined {
  if (typed.kind === "list") {
    const items = typed.items.map((item) => jsonOf(item, item.type));
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if (typed.kind !== "constant") return undefined;
  const { value } = typed;
  if (typeof value === "bigint") return jsonOfInteger(value, type);
  if (value instanceof Uint8Array) return hexOfBytes(value);
  return Object.is(value, -0) ? "-0" : typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
}

function jsonOfInteger(value: bigint, type: ValueType): Json {
  const member = type.kind === "enum" ? type.numbering.members.find((each) => each.value === value) : undefined;
  return member?.name ?? jsonInteger(value);
}
