/** `on` rules and `follows index`, which both work on an edit's draft. */

import type { RuleStep } from "../../model/definition.ts";
import type { Expression } from "../../model/expression.ts";
import type { FieldBinding, Struct } from "../../program/program.ts";
import type { CheckedRule, CheckedStep, IndexReference } from "../../program/rules.ts";
import { constant, type Typed, type TypedOf } from "../../program/typed.ts";
import { BOOL, INT, mayBeNothing, STRING } from "../../program/value-type.ts";
import { fieldsOf, structsWithin } from "../../program/walk.ts";
import type { Checker } from "../checker.ts";
import type { ExpressionChecker, Surroundings } from "../expressions/check-expression.ts";
import { checkList } from "../expressions/check-paths.ts";
import { BROKEN, excerpt, present } from "../expressions/coerce.ts";
import { storable } from "../expressions/storable.ts";
import { inInput, type RulePlace } from "./check-rule-expression.ts";
import { DraftTypes, isInDraft } from "./draft-types.ts";

type Place = Surroundings & { rule: RulePlace };

export function checkRules(structs: Struct[], expressions: ExpressionChecker): void {
  const { checker } = expressions;
  // Readers and writers must not pay for what only a rule uses.
  const uses = [...checker.uses];
  const triggers = new Map(
    structs.flatMap((struct) =>
      (struct.declaration.rules ?? []).map((rule) => [
        rule,
        rule.triggers.map((each) => triggerOf(each, struct, checker)),
      ]),
    ),
  );
  const types = new DraftTypes((binding) => expressions.typeOf(binding));
  for (const struct of structs) {
    const place: Place = {
      struct,
      index: 0,
      later: true,
      inArray: true,
      makesValues: true,
      rule: { types, variables: new Map() },
    };
    for (const rule of struct.declaration.rules ?? []) {
      for (const trigger of rule.triggers) checkTrigger(trigger, expressions, place);
      struct.rules.push({ triggers: triggers.get(rule) ?? [], steps: checkSteps(rule.steps, expressions, place) });
    }
    struct.indexReferences = fieldsOf(struct).flatMap(
      (field) => indexReferenceOf(field, expressions, place, structs) ?? [],
    );
  }
  for (const { hidden, view, node, source } of structs.flatMap(fieldsOf)) {
    if (hidden && !view && [...structsWithin(node)].some(({ indexReferences }) => indexReferences.length))
      checker.report(
        "invalid",
        "A hidden field is not in an edit's draft, so nothing in it can take `follows index`.",
        source,
      );
  }
  checker.uses.clear();
  for (const feature of uses) checker.uses.add(feature);
}

function watchedArray(source: Expression): Expression | undefined {
  return source.kind === "call" && source.name === "items" && source.arguments.length === 1
    ? source.arguments[0]
    : undefined;
}

/** Also marks the computed field that it names as one that can be set. */
function triggerOf(source: Expression, struct: Struct, checker: Checker): CheckedRule["triggers"][0] {
  const array = watchedArray(source);
  const path: string[] = [];
  let part = array ?? source;
  for (; part.kind === "member" && part.name !== "$parent"; part = part.object) path.unshift(part.name);
  if (part.kind === "name") path.unshift(part.name);
  else if (part.kind !== "context" || part.name !== "self")
    checker.report("invalid", "A rule watches its own struct: `a`, `a.b`, `items(a)` or `$self`.", source);
  const binding = struct.bindings.get(path[0]);
  const isComputed = binding?.kind === "let" || (binding?.kind === "field" && binding.view);
  if (isComputed && (!binding.hidden || binding.lazy)) binding.settable = true;
  else if (binding && !isInDraft(binding))
    checker.report("invalid", `\`${binding.name}\` is not in the value, so no edit can change it.`, source);
  return { path, items: array !== undefined };
}

function checkTrigger(source: Expression, expressions: ExpressionChecker, place: Place): void {
  const array = watchedArray(source);
  if (array) checkList(expressions, array, place);
  else expressions.value(source, place);
}

function checkSteps(steps: RuleStep[], expressions: ExpressionChecker, outer: Place): CheckedStep[] {
  const variables = new Map(outer.rule.variables);
  const place = { ...outer, rule: { ...outer.rule, variables } };
  return steps.map((step) => expressions.checker.nested(step, () => checkStep(step, expressions, place, variables)));
}

function checkStep(
  step: RuleStep,
  expressions: ExpressionChecker,
  place: Place,
  variables: Map<string, TypedOf<"variable">>,
): CheckedStep {
  switch (step.kind) {
    case "assign":
      return checkAssignment(step, expressions, place);
    case "let": {
      const value = expressions.value(step.value, place);
      const variable = { name: step.name };
      variables.set(step.name, { kind: "variable", variable, type: value.type, optional: value.optional });
      return { kind: "let", variable, value };
    }
    case "if": {
      const condition = expressions.as(BOOL, step.condition, place);
      const [steps, otherwise] = [step.steps, step.otherwise ?? []].map((each) => checkSteps(each, expressions, place));
      return { kind: "if", condition, steps, otherwise };
    }
    case "for": {
      const [list, type] = checkList(expressions, step.list, place);
      const variable = { name: step.name };
      const inner = new Map(variables).set(step.name, {
        kind: "variable",
        variable,
        type,
        optional: mayBeNothing(type),
      });
      const steps = checkSteps(step.steps, expressions, {
        ...place,
        rule: { ...place.rule, variables: inner, counts: true },
      });
      return { kind: "for", variable, list, steps };
    }
    default:
      return { kind: step.kind, message: expressions.as(STRING, step.message, place) };
  }
}

function checkAssignment(
  { target, value }: Extract<RuleStep, { kind: "assign" }>,
  expressions: ExpressionChecker,
  place: Place,
): CheckedStep {
  const whole = expressions.value(target, place);
  const keys: Typed[] = [];
  let holder = whole;
  for (;;) {
    if (holder.kind === "present" || holder.kind === "convert") holder = holder.operand;
    else if (holder.kind === "property" || holder.kind === "index") {
      const { object } = holder;
      if (
        holder.kind === "index" ? object.type.kind === "bytes" : ["array", "bytes", "string"].includes(object.type.kind)
      )
        expressions.checker.report(
          "invalid",
          `\`${excerpt(target)}\` cannot be set by itself; set the whole field.`,
          target,
        );
      keys.unshift(holder.kind === "index" ? holder.index : constant(holder.name));
      holder = object;
    } else break;
  }
  if (isOfInput(target))
    expressions.checker.report("invalid", `\`${excerpt(target)}\` is part of the input, so it cannot be set.`, target);
  else if (!keys.length && whole !== BROKEN)
    expressions.checker.report(
      "invalid",
      `\`${excerpt(target)}\` is not a field or an item, so it cannot be set.`,
      target,
    );
  return {
    kind: "assign",
    holder: present(holder, target),
    keys,
    value: storable(expressions, value, whole.type, place),
  };
}

function isOfInput(path: Expression): boolean {
  return path.kind === "member" || path.kind === "index"
    ? isOfInput(path.object)
    : path.kind === "call" && path.name === "old";
}

function indexReferenceOf(
  { name, source: { follows } }: FieldBinding,
  expressions: ExpressionChecker,
  place: Place,
  structs: Struct[],
): IndexReference | undefined {
  if (follows?.kind !== "index") return undefined;
  const [items] = checkList(expressions, follows.list, place);
  const listName = follows.list.kind === "name" || follows.list.kind === "member" ? follows.list.name : "";
  // Only the items of a stored array move in a draft.
  const owners = follows.list.kind === "name" ? [place.struct] : structs;
  const isStored = owners.flatMap(fieldsOf).some((each) => each.name === listName && !each.view);
  if (items !== BROKEN && (!isStored || items.type.kind === "bytes"))
    expressions.checker.report(
      "invalid",
      "`follows index in` takes the path of a field that is an array.",
      follows.list,
    );
  const [list, earlier] = [place, inInput(place)].map((each) => expressions.value(follows.list, each));
  return {
    field: name,
    listName,
    list,
    earlier,
    otherwise: follows.otherwise && expressions.as(INT, follows.otherwise, place),
  };
}
