import type { Declaration, RuleStep } from "./definition.ts";

/** The names that a declaration's expressions find before any declared one: parameters, fields, and those of rules. */
export function localNames(declaration: Declaration): string[] {
  const parameters = "parameters" in declaration ? (declaration.parameters ?? []) : [];
  const members = declaration.kind === "struct" ? declaration.members : [];
  const steps = declaration.kind === "struct" ? (declaration.rules ?? []).flatMap((rule) => everyStep(rule.steps)) : [];
  return [...parameters, ...members, ...steps].flatMap((each) => ("name" in each ? each.name : []));
}

function everyStep(steps: RuleStep[] = []): RuleStep[] {
  return steps.flatMap((step) => [
    step,
    ...("steps" in step ? everyStep(step.steps) : []),
    ...(step.kind === "if" ? everyStep(step.otherwise) : []),
  ]);
}
