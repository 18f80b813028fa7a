/** `on a, b { … }`, after its keyword. */

import type { Location, Rule, RuleStep } from "../model/definition.ts";
import { readExpression } from "./parse-expression.ts";
import type { Tokens } from "./tokens.ts";
import { sparse } from "./tokens.ts";

export const RULE_STEPS = ["let", "if", "for", "refuse", "warn"] as const;

export function readRule(tokens: Tokens): Rule {
  const triggers = [readExpression(tokens)];
  while (tokens.accept(",")) triggers.push(readExpression(tokens));
  return { triggers, steps: readSteps(tokens) };
}

export interface RuleBlock {
  name: string;
  location: Location;
  rules: Rule[];
}

/** `rules Name { on … }`, after its keyword. */
export function readRuleBlock(tokens: Tokens): RuleBlock {
  const { location } = tokens.peek();
  const name = tokens.name("a struct's name");
  const readOne = () => {
    const { doc, location } = tokens.peek();
    tokens.expect("on");
    return sparse({ ...readRule(tokens), doc, location }, ["steps"]);
  };
  return { name, location, rules: tokens.within("{", () => tokens.statements(readOne)) };
}

export function readSteps(tokens: Tokens): RuleStep[] {
  return tokens.nested(() => tokens.within("{", () => tokens.statements(() => readStep(tokens))));
}

function readStep(tokens: Tokens): RuleStep {
  const { location } = tokens.peek();
  const startsPath = tokens.is("=", 1) || tokens.is(".", 1);
  const kind = startsPath ? undefined : RULE_STEPS.find((each) => tokens.accept(each));
  if (kind === "if") return { ...readChoice(tokens), location };
  if (kind === "let" || kind === "for") {
    const name = tokens.name("a name");
    tokens.expect(kind === "let" ? "=" : "in");
    const value = readExpression(tokens);
    return kind === "let"
      ? { kind, name, value, location }
      : { kind, name, list: value, steps: readSteps(tokens), location };
  }
  const step: RuleStep = kind
    ? { kind, message: readExpression(tokens), location }
    : { ...readAssignment(tokens), location };
  if (!tokens.onSameLine || !tokens.accept("if")) return step;
  return { kind: "if", condition: readExpression(tokens), steps: [step], location };
}

function readAssignment(tokens: Tokens): RuleStep {
  const target = readExpression(tokens);
  tokens.expect("=");
  return { kind: "assign", target, value: readExpression(tokens) };
}

function readChoice(tokens: Tokens): RuleStep {
  const choice = { kind: "if", condition: readExpression(tokens), steps: readSteps(tokens) } as const;
  if (tokens.is("=", 1) || !tokens.accept("else")) return choice;
  return { ...choice, otherwise: tokens.is("if") ? [tokens.nested(() => readStep(tokens))] : readSteps(tokens) };
}
