/** Declares a struct's members, then checks them. */

import { hasForms } from "../analysis/self-contained.ts";
import type { Field, Let, Statement as SourceStatement, Type } from "../model/definition.ts";
import type { Expression } from "../model/expression.ts";
import type { Binding, FieldBinding, Node, Statement, Struct } from "../program/program.ts";
import { constant, constantInteger, type Typed } from "../program/typed.ts";
import { ANY, BOOL, INT, optionsOf, structsOf, type ValueType, within, withoutNothing } from "../program/value-type.ts";
import { isScalar, keepsUnreadEnd, someNode } from "../program/walk.ts";
import { checkHoldings, checkRepair } from "./check-advice.ts";
import { checkType, encodingOf, type TypeContext } from "./check-type.ts";
import type { Checker } from "./checker.ts";
import type { Declarations } from "./declarations.ts";
import type { ExpressionChecker, Surroundings } from "./expressions/check-expression.ts";
import { BROKEN, excerpt } from "./expressions/coerce.ts";

/** Creates the struct's bindings and notes which structs it uses. No expression is looked at yet. */
export function declareMembers(struct: Struct, checker: Checker, declarations: Declarations): void {
  const base = (name: string, index: number) => ({ name, owner: struct, index, referenced: false, remote: false });
  const bind = (binding: Binding, at: Field | Let | { location?: Field["location"] }) => {
    if (binding.name === "_" && binding.kind === "field") return;
    if (checker.claimName(binding.name, struct.bindings, at)) struct.bindings.set(binding.name, binding);
  };
  struct.parameters = (struct.declaration.parameters ?? []).map((source) => {
    const type = declarations.annotatedType(source.type, source);
    const parameter = { ...base(source.name, -1), kind: "parameter" as const, type, arguments: [] };
    bind(parameter, source);
    return parameter;
  });
  struct.declaration.members.forEach((source, index) => {
    if (source.kind !== "field" && source.kind !== "let") return;
    const common = { ...base(source.name, index), id: 0, hidden: !!source.hidden, lazy: !!source.lazy };
    if (source.lazy) {
      checker.uses.add("lazy").add("revisits");
      struct.reached = true;
    }
    const member =
      source.kind === "let"
        ? checker.site({
            ...common,
            kind: "let",
            source,
            type: source.type ? declarations.annotatedType(source.type, source) : ANY,
            value: { value: BROKEN },
          })
        : checker.site({
            ...common,
            kind: "field",
            source,
            type: declarations.valueType(source.type),
            node: { kind: "nothing", id: 0, source: source.type },
            hidden: common.hidden || source.name === "_",
            view: !!source.view,
            verbatim: !!source.verbatim,
            show: source.show,
            spanned: false,
            live: false,
            requirements: [],
          });
    struct.members[index] = member;
    bind(member, source);
    if (source.kind === "field") noteUses(source.type, struct, index, checker, declarations);
  });
}

function noteUses(type: Type, owner: Struct, index: number, checker: Checker, declarations: Declarations): void {
  const visit = (part: Type): void =>
    checker.nested(part, () => {
      if (part.kind === "array") visit(part.item);
      else if (part.kind === "switch") for (const arm of part.arms) visit(arm.type);
      else if (part.kind === "oneof") for (const alternative of part.alternatives) visit(alternative.type);
      else if ("type" in part) visit(part.type);
      else if (part.kind === "named") {
        const declaration = declarations.find(part.name);
        if (declaration?.kind === "alias") visit(declaration.type);
        if (declaration?.kind !== "struct") return;
        structsOf(declarations.declaredType(declaration))[0].uses.push({ owner, index, source: part });
      }
    });
  visit(type);
}

export function checkMembers(struct: Struct, expressions: ExpressionChecker, hasCodec: TypeContext["hasCodec"]): void {
  const { checker } = expressions;
  const endian = struct.declaration.endian ?? checker.definition.endian;
  const bitOrder = struct.declaration.bitOrder ?? checker.definition.bitOrder;
  let encoding: string | undefined;
  struct.declaration.members.forEach((source, index) => {
    checker.nested(source, () => {
      if (source.kind === "encoding") encoding = encodingOf(source, { expressions }).name;
      const member = struct.members[index];
      if (member?.kind === "field") {
        checkField(member, {
          expressions,
          place: { struct, index, lazy: member.lazy },
          endian,
          bitOrder,
          encoding,
          hasCodec,
        });
      } else if (member?.kind === "let") {
        checkHoldings(member, expressions);
        if (holdsSpace(expressions.typeOf(member)) && !member.hidden) {
          checker.report("wrong-type", "A space cannot be part of a value; mark this `hidden`.", source);
        }
      } else {
        struct.members[index] = checker.site(checkStatement(source as SourceStatement, expressions, { struct, index }));
      }
    });
  });
}

function holdsSpace(type: ValueType): boolean {
  return optionsOf(type).some(
    (option) => option.kind === "space" || (option.kind === "array" && holdsSpace(option.item)),
  );
}

function checkField(field: FieldBinding, context: TypeContext): void {
  const { expressions, place } = context;
  const { checker } = expressions;
  const { source } = field;
  const later = { ...place, later: true };
  const suppliedValue = (expression: Expression | undefined, at: Surroundings): Typed | undefined => {
    const typed = expression && expressions.as(withoutNothing(field.type), expression, at);
    const known = typed && constantInteger(typed);
    if (known !== undefined && field.type.kind === "int") {
      const { min = known, max = known } = field.type;
      if (!within((typed as Typed).type, min, max)) {
        checker.report("invalid", `${known} does not fit \`${field.name}\`, which holds ${min} to ${max}.`, expression);
      }
    }
    return typed;
  };
  field.condition = source.if && expressions.as(BOOL, source.if, place);
  field.node = checkType(source.type, context);
  field.const = suppliedValue(source.const, place);
  field.default = suppliedValue(source.default, later);
  field.equals = suppliedValue(source.equals, later);
  field.check = source.check && expressions.as(BOOL, source.check, { ...later, it: withoutNothing(field.type) });

  checkRelations(field, expressions, later);
  checkHoldings(field, expressions);
  checkRepair(field, expressions, later);
  const refuse = (message: string) => checker.report("invalid", message, source);
  if ([field.const, field.default, field.equals].filter(Boolean).length > 1) {
    refuse("A field takes only one of `const`, `default` and `=`.");
  }
  const { node } = field;
  if (field.const?.kind === "constant" && node.kind === "bytes" && node.extent.kind === "count") {
    const { length } = field.const.value as Uint8Array;
    const size = constantInteger(node.extent.count.value) ?? BigInt(length);
    if (size !== BigInt(length)) refuse(`The constant has ${length} bytes, but \`${field.name}\` has ${size}.`);
  }
  if (field.lazy && !isPositioned(node)) refuse("A `lazy` field needs `at`.");
  else if (field.view && !isPositioned(node)) {
    checker.uses.add("revisits");
    const at = { value: constant(0n) };
    field.node = checker.site({
      kind: "pointer",
      type: node,
      at,
      reclaim: false,
      here: true,
      id: 0,
      source: source.type,
    });
  }
  if (!field.view && someNode(node, (part) => part.kind === "pointer" && part.in?.type.kind === "bytes"))
    refuse("A field that is read `in` bytes must be a `view`. A rule can store changes to it.");
  if (field.verbatim && (field.hidden || field.lazy || field.view)) {
    refuse("A hidden, lazy or view field cannot be `verbatim`.");
  } else if (field.verbatim && !hasSpelling(node)) {
    refuse(
      "`verbatim` applies to a number, a string, or a field with `size` or `via`. For an array's items, put them in a struct.",
    );
  }
}

/** `follows index` is checked with the rules. */
function checkRelations(field: FieldBinding, expressions: ExpressionChecker, place: Surroundings): void {
  const { checker } = expressions;
  const { requirements = [], follows } = field.source;
  const it = withoutNothing(field.type);
  field.requirements = requirements.map(({ condition, message }) => ({
    condition: expressions.as(BOOL, condition, { ...place, it }),
    message: message ?? `expected \`${excerpt(condition)}\` to hold`,
  }));
  if (requirements.length) checker.uses.add("requirements");
  if (requirements.length && field.lazy && field.hidden)
    checker.report(
      "invalid",
      "An edit does not read a `lazy hidden` field, so it cannot take `require`.",
      field.source,
    );
  if (!follows) return;
  if (!["int", "enum", "any"].includes((it.kind === "array" ? it.item : it).kind))
    checker.report("wrong-type", "`follows` applies to an integer, or an array of integers.", field.source);
  if (field.hidden || field.view || field.const || field.equals)
    checker.report("invalid", "A field that is hidden, a view, `const` or `=` cannot take `follows`.", field.source);
  if (follows.kind !== "offset") return;
  checker.uses.add("references").add("space");
  const [from = constant(0n), otherwise] = [follows.from, follows.otherwise].map(
    (each) => each && expressions.as(INT, each, place),
  );
  field.reference = { from, otherwise };
}

function isPositioned(node: Node): boolean {
  if (node.kind === "switch") return node.arms.every((arm) => isPositioned(arm.type));
  if (node.kind === "oneof") return node.alternatives.every((alternative) => isPositioned(alternative.type));
  if (node.kind === "checked" || node.kind === "converted") return isPositioned(node.type);
  return node.kind === "pointer" || node.kind === "nothing" || (node.kind === "array" && isPositioned(node.item));
}

function hasSpelling(node: Node): boolean {
  const opaque = (part: Node) => part.kind === "array" || part.kind === "oneof";
  const spelled = (part: Node) =>
    part.kind === "framed" ? part.via.length > 0 || keepsUnreadEnd(part) : isScalar(part) || hasForms(part);
  return node.kind === "nothing" || someNode(node, spelled, opaque);
}

function checkStatement(source: SourceStatement, expressions: ExpressionChecker, place: Surroundings): Statement {
  const { checker } = expressions;
  const at = { id: 0, index: place.index, location: source.location };
  switch (source.kind) {
    case "pad":
    case "align": {
      const size = expressions.as(INT, source.size, place);
      const known = constantInteger(size) ?? 1n;
      if (known < (source.kind === "pad" ? 0n : 1n) || known > 2n ** 48n) {
        checker.report("invalid", `Cannot \`${source.kind}\` by ${known}.`, source.size);
      }
      if (source.kind === "align") checker.uses.add("space");
      return { ...at, kind: source.kind, size };
    }
    case "seek":
      checker.uses.add("pointers").add("space").add("revisits");
      return { ...at, kind: "seek", offset: { value: expressions.as(INT, source.offset, place) } };
    case "endian": {
      const { order } = source;
      return { ...at, kind: "endian", order: typeof order === "string" ? order : isLittle(order, expressions, place) };
    }
    case "bitorder":
      return { ...at, kind: "bitorder", order: source.order };
    case "natural":
    case "origin":
    case "encoding":
      return { ...at, kind: source.kind };
  }
}

function isLittle(source: Expression, expressions: ExpressionChecker, place: Surroundings): Typed {
  return expressions.checker.nested(source, (): Typed => {
    if (source.kind === "name" && (source.name === "little" || source.name === "big")) {
      return constant(source.name === "little");
    }
    if (source.kind === "name" && source.name === "host") return { kind: "context", name: "host", type: BOOL };
    if (source.kind === "conditional") {
      const [whenTrue, whenFalse] = [source.whenTrue, source.whenFalse].map((e) => isLittle(e, expressions, place));
      const condition = expressions.as(BOOL, source.condition, place);
      return { kind: "conditional", condition, whenTrue, whenFalse, type: BOOL };
    }
    if (source.kind === "call" && source.name === "fail") return expressions.as(BOOL, source, place);
    if (source.kind === "function") {
      const left = expressions.as({ kind: "string" }, source, place);
      return { kind: "comparison", operator: "==", left, right: constant("little"), type: BOOL };
    }
    const message = "A byte order is `little`, `big`, `host`, or a choice such as `e ? little : big`.";
    expressions.checker.report("wrong-type", message, source);
    return constant(true);
  });
}
