/** The functions that an edit runs on its draft. In them, `R` is the runtime's `RuleScope`. */

import { codecChain } from "../kinds/framed.ts";
import type { Struct } from "../program/program.ts";
import type { CheckedStep, IndexReference } from "../program/rules.ts";
import type { Typed, TypedOf } from "../program/typed.ts";
import { $, type Code, js, type Part, property } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { rootFunction } from "./entry.ts";
import { emit } from "./expressions/expression.ts";
import { Reader } from "./read/reader.ts";
import type { Unit } from "./unit.ts";

/** The runtime's `Rules`; nothing if the program has none. */
export function emitRules(unit: Unit): Code | undefined {
  const structs = unit.plan.program.structs.filter(hasRules);
  const entryOf = (struct: Struct) => {
    const rules = struct.rules.map((rule) => {
      const triggers = rule.triggers.map(({ path, items }) => js`{ path: [${path}], items: ${items} }`);
      return js`{ triggers: [${triggers}], run: ${ruleFunction(rule, struct, unit, (at) => emitSteps(rule.steps, at))} }`;
    });
    const references = struct.indexReferences.map((reference) => {
      const run = ruleFunction(reference, struct, unit, (at) => emitReference(reference, at));
      return js`{ list: ${reference.listName}, run: ${run} }`;
    });
    return js`[${struct.name}, { rules: [${rules}], references: [${references}] }]`;
  };
  return structs.length ? js`new Map([${structs.map(entryOf)}])` : undefined;
}

export function hasRules({ rules, indexReferences }: Struct): boolean {
  return rules.length + indexReferences.length > 0;
}

function ruleFunction(subject: object, struct: Struct, unit: Unit, emitBody: (at: Cursor) => void): Code {
  return unit.function("rule", struct.name, subject, "", (body, name) => {
    body.block(js`function ${name}(R, c)`, () => emitBody(new Reader(unit, body, "read", struct)));
  });
}

function emitReference({ field, list, earlier, otherwise }: IndexReference, at: Cursor): void {
  const fallback = otherwise && js`() => ${emit(otherwise, at)}`;
  at.body.line(js`R.followIndex(${[field, emit(list, at), emit(earlier, at), fallback]});`);
}

function emitSteps(steps: CheckedStep[], at: Cursor): void {
  for (const step of steps) emitStep(step, at);
}

function emitStep(step: CheckedStep, at: Cursor): void {
  const { body } = at;
  switch (step.kind) {
    case "assign":
      body.line(
        js`R.assign(${emit(step.holder, at)}, [${step.keys.map((key) => emit(key, at))}], ${emit(step.value, at)});`,
      );
      return;
    case "let":
      at.variables.set(step.variable, body.constant(step.variable.name, emit(step.value, at)));
      if (makesArray(step.value)) body.line(js`R.made(${at.variables.get(step.variable)});`);
      return;
    case "if": {
      const otherwise = step.otherwise.length ? () => emitSteps(step.otherwise, at) : undefined;
      body.when(emit(step.condition, at), () => emitSteps(step.steps, at), otherwise);
      return;
    }
    case "for": {
      const [items, index] = [body.constant("items", emit(step.list, at)), body.name("i")];
      body.block(js`for (let ${index} = 0; ${index} < ${items}.length; ${index}++)`, () => {
        at.charge(1);
        at.variables.set(step.variable, body.constant(step.variable.name, js`${items}[${index}]`));
        emitSteps(step.steps, at.fork({ index }));
      });
      return;
    }
    case "refuse":
      body.line(js`${$.fail}("refused", ${emit(step.message, at)});`);
      return;
    case "warn":
      body.line(js`R.warn(${emit(step.message, at)});`);
  }
}

function makesArray(typed: Typed): boolean {
  if (typed.kind === "call") return typed.name === "append";
  return typed.kind === "list" || (typed.kind === "scan" && typed.name === "map");
}

export function emitRevision({ name, arguments: given, through }: TypedOf<"revision">, at: Cursor): Code {
  if (name === "nothing") return js`undefined`;
  const values: Part[] = given.map((each) => emit(each, at));
  if (through?.kind === "struct" && name === "edited") {
    const [read, trace, careful] = (["read", "trace", "careful"] as const).map((mode) =>
      rootFunction(at.unit, mode, through),
    );
    values.push(js`{ name: ${through.struct.name}, read: ${read}, trace: ${trace}, careful: ${careful} }`);
  } else if (through?.kind === "struct")
    values.push(rootFunction(at.unit, name === "encoded" ? "write" : "read", through));
  if (through?.kind !== "framed") return js`${property(js`R`, name)}(${values})`;
  const steps = codecChain(through, at, (argument) => emit(argument, at), true);
  return name === "encoded"
    ? js`${$.encodeVia}(c, ${steps}, ${values})`
    : js`${$.decodeVia}(c, ${steps}, ${values}).data`;
}
