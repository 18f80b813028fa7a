/** Compiles at run time, through `new Function`. Each mode is generated when it is first used. */

import { sitesOf } from "../analysis/describe.ts";
import { checkProgram, withinStack } from "../checker/check.ts";
import type { Definition } from "../model/definition.ts";
import { DefinitionError, type DefinitionLimits, diagnostic } from "../model/definition-error.ts";
import type { Program } from "../program/program.ts";
import { type Codec, withOwnResults } from "../runtime/codecs/codecs.ts";
import type { CustomFunction } from "../runtime/codecs/functions.ts";
import { createFormat, once, type Parts } from "../runtime/create-format.ts";
import type { Format, Limits } from "../runtime/format.ts";
import * as runtime from "../runtime/generated.ts";
import { limitsOf } from "../runtime/limits.ts";
import type { Rules, Spellers } from "../runtime/relations/rules.ts";
import { Body } from "./body.ts";
import { type Code, js } from "./code.ts";
import type { Mode } from "./cursor.ts";
import { EMITTERS } from "./emitters.ts";
import { emitDecode, emitEncode, rootFunction } from "./entry.ts";
import { factsOf } from "./facts.ts";
import { helpersIn } from "./helpers.ts";
import { loadOptional, requirePackaged } from "./optional-runtime.ts";
import { emitRules, hasRules } from "./rules.ts";
import { emitSpellers } from "./spellers.ts";
import { Plan, Unit } from "./unit.ts";

export interface CompileDefinitionOptions {
  /** Codecs for this format alone, by the name that `via` uses. */
  codecs?: Record<string, Codec>;
  /** Functions for this format alone, by the name that its expressions call. */
  functions?: Record<string, CustomFunction>;
  /** `depth`, `decompressedSize` and `work` become the defaults of every call of the format. */
  limits?: Partial<DefinitionLimits & Limits>;
}

export function compileDefinition(definition: Definition, options: CompileDefinitionOptions = {}): Format {
  const { program, plan } = planOf(definition, options);
  const later = <Made extends (...parts: never[]) => unknown>(mode: Mode): Made => {
    const made = once(() => evaluate(plan, (unit) => rootFunction(unit, mode)) as Made);
    return ((...parts) => made()(...parts)) as Made;
  };
  const trace = later<Parts["trace"]>("trace");
  const careful = later<Parts["careful"]>("careful");
  const { read, decode } = evaluate(plan, (unit) => {
    const body = new Body();
    emitDecode(unit, body, unit.host(trace));
    unit.add(body.code);
    return js`{ decode, read: ${rootFunction(unit, "read")} }`;
  }) as Pick<Parts, "read" | "decode">;
  const schema = () => withinStack(() => plan.shapes.schema);
  const encoder = once(() =>
    evaluate(plan, (unit) => {
      const body = new Body();
      emitEncode(unit, body, unit.host({ read, trace, careful, schema }));
      unit.add(body.code);
      return js`encode`;
    }),
  );
  const { depth, decompressedSize, work } = options.limits ?? {};
  const limits = [depth, decompressedSize, work].some((limit) => limit !== undefined)
    ? limitsOf(options.limits)
    : undefined;
  const format = createFormat({
    limits,
    facts: withinStack(() => factsOf(plan)),
    schema,
    sites: () => withinStack(() => sitesOf(program, plan.shapes)),
    definition: () => definition,
    read,
    trace,
    pull: later("pull"),
    rules: program.structs.some(hasRules)
      ? () => evaluate(plan, (unit) => emitRules(unit) as Code) as Rules
      : undefined,
    spellers: () => evaluate(plan, (unit) => emitSpellers(unit) ?? js`new Map()`) as Spellers,
    careful,
    decode,
    encode: (value, encodeOptions) => {
      // From now on, callers reach the generated function directly.
      if (!limits) format.encode = encoder() as Parts["encode"];
      return (encoder() as Parts["encode"])(value, encodeOptions);
    },
  });
  return format;
}

/** Only the pulling reader, for `scan`. */
export function compilePuller(
  definition: Definition,
  options: CompileDefinitionOptions,
): Pick<Parts, "pull" | "sites"> {
  const { program, plan } = planOf(definition, options);
  return {
    pull: evaluate(plan, (unit) => rootFunction(unit, "pull")) as Parts["pull"],
    sites: () => withinStack(() => sitesOf(program, plan.shapes)),
  };
}

function planOf(definition: Definition, options: CompileDefinitionOptions): { program: Program; plan: Plan } {
  const program = checkProgram(definition, options);
  requirePackaged(program);
  const codecs = Object.entries(options.codecs ?? {}).map(([name, codec]) => [name, withOwnResults(codec)]);
  return { program, plan: withinStack(() => new Plan(program, Object.fromEntries(codecs), { ...options.functions })) };
}

/** Makes each source unique. V8 would otherwise give two formats of one definition the same, slower, machine code. */
let evaluations = 0;

/** Runs generated code, and returns the value of the expression that `emitResult` gives. */
export function evaluate(plan: Plan, emitResult: (unit: Unit) => Code): unknown {
  const unit = new Unit(plan, EMITTERS, false);
  const source = withinStack(() => {
    const result = emitResult(unit);
    return js`${unit.code}\nreturn ${result};`.text;
  });
  const helpers = new Map<string, unknown>(helpersIn(source).map((name) => [name, Reflect.get(runtime, name)]));
  for (const [name, module] of unit.optional) helpers.set(name, loadOptional(module, name));
  // Constants, unlike parameters, let the optimiser inline what they hold.
  const bindings = [...helpers.keys()].map((name, index) => `const $${name} = $$helpers[${index}];`).join("\n");
  return withinStack(() =>
    makeFunction(`"use strict";\n${bindings}\n${source}\n// ${evaluations++}`)([...helpers.values()], unit.hostValues),
  );
}

function makeFunction(source: string): (helpers: unknown[], host: unknown[]) => unknown {
  try {
    return new Function("$$helpers", "$$host", source) as () => unknown;
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    const message =
      "Code generation from strings is blocked here, by a Content-Security-Policy or a flag. " +
      "Compile the definition ahead of time with `binfmt compile DEF -o DIR` and import that module, which needs no eval.";
    throw new DefinitionError([diagnostic("eval-blocked", message)]);
  }
}
