import { expect, test } from "vitest";
import { checkProgram } from "../src/checker/check.ts";
import { FUNCTIONS } from "../src/checker/expressions/check-calls.ts";
import { RULE_FUNCTIONS } from "../src/checker/rules/check-rule-expression.ts";
import { KINDS } from "../src/kinds/index.ts";
import { CONTEXT_NAMES } from "../src/language/parse-expression.ts";
import { DECLARATIONS } from "../src/language/parse-file.ts";
import { RULE_STEPS } from "../src/language/parse-rule.ts";
import { DISPLAYS, FIELD_CLAUSES, STATEMENTS } from "../src/language/parse-struct.ts";
import { OPTIONS, STOPS, TYPE_WORDS } from "../src/language/parse-type.ts";
import { CODECS } from "../src/program/codecs.ts";
import { randomCase } from "./random/definitions.ts";

// The lists are the parser's and the compiler's own, so a new feature fails here until the generator has it.
test("the random definitions use every feature of the language", { timeout: 60_000 }, () => {
  const cases = Array.from({ length: 6000 }, (_, seed) => randomCase(seed));
  const text = cases.map(({ source }) => source).join("\n");
  const has = (pattern) => new RegExp(pattern.replace("$", "\\$")).test(text);
  const patterns = [
    ...[...DECLARATIONS, ...STATEMENTS, "on", "rules"].map((word) => `\\n *${word}\\s`),
    ...[...FIELD_CLAUSES, ...STOPS, "prefix", "or end", "in"].map((word) => `[ (\\[]${word}[\\s)\\]]`),
    ...TYPE_WORDS.map((word) => `[:>] \\(*${word}\\b`),
    ...Object.values(OPTIONS).flatMap((options) => options.map((option) => `[(,] ?${option}: `)),
    ...[...FUNCTIONS.keys(), ...RULE_FUNCTIONS.keys(), "items"].map((name) => `[ (]${name}\\(`),
    ...DISPLAYS.map((name) => `show ${name}\\b`),
    ...["offset", "offset from", "index in"].map((form) => ` follows ${form}\\b`),
    ...[...CODECS.keys()].map((name) => `via ${name}\\b`),
    ...CONTEXT_NAMES,
  ];
  expect(patterns.filter((pattern) => !has(pattern))).toEqual([]);

  const models = cases.slice(0, 400).map(({ model }) => model());
  const rules = models.flatMap(({ declarations }) => declarations.flatMap(({ rules = [] }) => rules));
  const kindsIn = ({ kind, steps = [], otherwise = [] }) => [kind, ...[...steps, ...otherwise].flatMap(kindsIn)];
  expect([...new Set(rules.flatMap(kindsIn))]).toEqual(expect.arrayContaining([...RULE_STEPS, "assign"]));

  const kinds = new Set(models.flatMap((model) => checkProgram(model).sites.map(({ kind }) => kind)));
  expect(Object.keys(KINDS).filter((kind) => !kinds.has(kind))).toEqual([]);
});
