/** Checks the filter of a path. Like a rule it sees only plain values, so a schema says all that it needs to know. */

import type { Declaration, Definition } from "../model/definition.ts";
import type { Expression } from "../model/expression.ts";
import type { Program } from "../program/program.ts";
import type { Typed, TypedOf, Variable } from "../program/typed.ts";
import {
  ANY,
  BOOL,
  BYTES,
  describeType,
  FLOAT,
  INT,
  merge,
  NOTHING,
  optionsOf,
  STRING,
  type ValueType,
  withoutNothing,
} from "../program/value-type.ts";
import type { NamedShape, Schema } from "../runtime/schema.ts";
import { didYouMean } from "../runtime/suggest.ts";
import { type AnyShape, itemOf, membersOf, type Resolved, resolve } from "../runtime/values/shapes.ts";
import { checkProgram } from "./check.ts";
import type { ExpressionChecker, Surroundings } from "./expressions/check-expression.ts";
import { BROKEN } from "./expressions/coerce.ts";
import { DraftTypes } from "./rules/draft-types.ts";

export interface CheckedFilter {
  program: Program;
  test: Typed;
  item: Variable;
  /** The item's fields of which it uses more than the length. */
  used: string[];
}

const OF_EDITS = ["old", "changed", "oldIndex", "newIndex", "edited", "encoded", "walk"];
const NAMELESS = "Item of a filter";

export function checkFilter(source: Expression, schema: Schema, shape: AnyShape): CheckedFilter {
  const named = new Map(schema.types.map((type) => [type.name, type]));
  const definition: Definition = {
    endian: "big",
    declarations: [{ kind: "struct", name: NAMELESS, members: [] }, ...[...named.values()].flatMap(declarationOf)],
  };
  const item = { name: "item" };
  const used = new Set<string>();
  let test = BROKEN;
  const program = checkProgram(definition, {}, (expressions) => {
    const types = new SchemaTypes(schema, expressions);
    const it = withoutNothing(types.ofShape(shape));
    const variables = new Map<string, TypedOf<"variable">>([["$it", { kind: "variable", variable: item, type: it }]]);
    const [struct] = expressions.declarations.structs;
    const place: Surroundings = { struct, index: 0, inArray: true, it, rule: { types, variables, counts: true } };
    const fields = optionsOf(it).flatMap((option) => (option.kind === "record" ? [...option.members.keys()] : []));
    const report = (message: string, at: Expression) => expressions.checker.report("invalid", message, at);

    for (const [part, holder] of partsOf(source)) {
      const isLength = holder?.kind === "member" && holder.name === "length";
      const name = part.kind === "member" && part.object.kind === "context" ? part.name : undefined;
      if (name && fields.includes(name) && !isLength) used.add(name);
      if (part.kind === "context" && part.name !== "it" && part.name !== "index")
        report(`A filter sees only its item, so it cannot use \`$${part.name}\`.`, part);
      if (part.kind === "call" && OF_EDITS.includes(part.name)) report(`\`${part.name}\` is only for rules.`, part);
      if (part.kind !== "name") continue;
      if (fields.includes(part.name)) {
        const member: Expression = { kind: "member", object: { kind: "name", name: "$it" }, name: part.name };
        variables.set(part.name, expressions.value(member, place) as TypedOf<"variable">);
        if (!isLength) used.add(part.name);
      } else if (!named.has(part.name) && !(holder?.kind === "call" && holder.name === "decoded")) {
        const hint = didYouMean(part.name, fields) || ` Text goes in quotes, as in "${part.name}".`;
        report(`The items have no field \`${part.name}\`.${hint}`, part);
      }
    }
    if (expressions.checker.diagnostics.length) return;
    const { type } = expressions.value(source, place);
    // A number would count as true, so that `[n - 1]`, meant as an index, would choose every item.
    if (withoutNothing(type).kind !== "bool" && type.kind !== "any")
      report(`A filter is a test such as \`size > 0\`, but this is ${describeType(type)}.`, source);
    else test = expressions.as(BOOL, source, place);
  });
  return { program, test, item, used: [...used] };
}

function* partsOf(part: unknown, holder?: Expression): Generator<[Expression, Expression | undefined]> {
  if (typeof part !== "object" || part === null) return;
  const expression = "kind" in part ? (part as Expression) : undefined;
  if (expression) yield [expression, holder];
  for (const inner of Object.values(part)) yield* partsOf(inner, expression ?? holder);
}

function declarationOf(type: NamedShape): Declaration[] {
  const { name } = type;
  if (type.kind === "struct") return [{ kind: "struct", name, members: [] }];
  if (type.kind === "map") return [];
  const signed = Number(type.base.min ?? -1) < 0;
  const members = type.members.map((member) => ({ name: member.name, value: member.value }));
  const base = type.base.as === "number" ? { kind: "bits" as const, width: 53 } : { kind: "int" as const, bytes: 17 };
  return [{ kind: type.kind, name, type: { ...base, signed }, members }];
}

const SCALARS: Partial<Record<Resolved["kind"], ValueType>> = {
  integer: INT,
  float: FLOAT,
  boolean: BOOL,
  string: STRING,
  bytes: BYTES,
  nothing: NOTHING,
};

class SchemaTypes extends DraftTypes {
  private readonly records = new Map<Resolved, ValueType>();

  constructor(
    private readonly schema: Schema,
    private readonly expressions: ExpressionChecker,
  ) {
    super(() => ANY);
  }

  /** For `x as Name`. */
  override of(type: ValueType): ValueType {
    const shape = type.kind === "struct" && this.schema.types.find(({ name }) => name === type.struct.name);
    return shape ? this.ofShape(shape) : super.of(type);
  }

  ofShape(given: AnyShape): ValueType {
    const shape = resolve(this.schema, given);
    switch (shape.kind) {
      case "array":
      case "unclaimed":
        return { kind: "array", item: this.ofShape(itemOf(shape) as AnyShape) };
      case "switch":
        return merge(shape.arms.map((arm) => this.ofShape(arm.shape)));
      case "enum":
      case "flags":
        return this.expressions.declarations.annotatedType({ name: shape.name }, {});
      case "map":
        return shape.text ? STRING : INT;
      case "struct":
      case "oneof":
        return this.records.get(shape) ?? this.recordOf(shape);
      default:
        return SCALARS[shape.kind] ?? ANY;
    }
  }

  private recordOf(shape: Resolved): ValueType {
    const members = new Map<string, ValueType>();
    const record: ValueType = { kind: "record", members };
    this.records.set(shape, record);
    for (const [name, member] of membersOf(shape)) members.set(name, withoutNothing(this.ofShape(member.shape)));
    return record;
  }
}
