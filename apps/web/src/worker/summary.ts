/** What the page shows of a reading besides its rows and bytes. */
import type { FieldNode } from "@binfmt/core";
import type { NestedFile, Problem, Summary } from "../protocol.ts";
import { visible } from "../text.ts";
import type { Level } from "./levels.ts";
import { MAX_PROBLEMS, type Reading } from "./reading.ts";
import { linkTo, locate } from "./tree.ts";

const LISTED_CHANGES = 6;
const MAX_FACTS = 12;
const MAX_FACT_LENGTH = 80;

/** `levels` ends with the one that is shown. */
export function summaryOf(levels: readonly Level[], trail: NestedFile[]): Summary {
  const { reading, outline } = levels[levels.length - 1];
  const { changes, problems } = reading;
  const problemsOf = (level: Level, depth: number) =>
    level.reading.problems.map((problem) => problemOf(problem, trail.slice(0, depth)));
  return {
    rowCount: outline?.rowCount ?? 0,
    complete: reading.complete,
    trail,
    problems: levels.map(problemsOf).reverse().flat().slice(0, MAX_PROBLEMS),
    surveyId: reading.manner.partial && levels[0].outline ? levels[0].reading.id : undefined,
    problemCount: levels.reduce((sum, level) => sum + level.reading.problemCount, 0),
    failedRow: problems[0] && outline?.rowOf(problems[0].address),
    facts: outline ? factsOf(outline.root) : [],
    changes: changes &&
      outline && {
        fields: changes.fields.slice(0, LISTED_CHANGES).map((address) => linkTo(locate(outline.root, address))),
        fieldCount: changes.fields.length,
      },
  };
}

export function problemOf({ error, address }: Reading["problems"][number], trail: NestedFile[]): Problem {
  const { code, reason, offset } = error;
  return { trail, address, path: trail.map(({ path }) => `${path}/`).join("") + error.path, code, reason, offset };
}

function factsOf({ children = [] }: FieldNode): Summary["facts"] {
  const facts = children.flatMap(({ name, role, value }, index) => {
    if (role !== "computed" || typeof value !== "string" || value.trim() === "") return [];
    const text = value.length > MAX_FACT_LENGTH ? `${value.slice(0, MAX_FACT_LENGTH)}…` : value;
    return [{ address: [index], path: String(name), text: visible(text) }];
  });
  return facts.slice(0, MAX_FACTS);
}
