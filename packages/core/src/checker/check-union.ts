import { Measures } from "../analysis/measure.ts";
import type { Program, Struct } from "../program/program.ts";
import { fieldsOf, someNode } from "../program/walk.ts";
import type { Checker } from "./checker.ts";

const ALLOWED_STATEMENTS: readonly string[] = ["endian", "bitorder", "encoding", "natural"];

/** Before `natural` has added its padding. */
export function checkUnionMembers({ declaration, members }: Struct, checker: Checker): void {
  if (!declaration.union) return;
  for (const member of members) {
    if (member.kind !== "field") {
      if (!ALLOWED_STATEMENTS.includes(member.kind))
        checker.report(
          "invalid",
          `A union cannot hold \`${member.kind}\`.`,
          member.kind === "let" ? member.source : member,
        );
      continue;
    }
    const { hidden, lazy, view, verbatim, condition, equals, reference, node, source } = member;
    const hasClause =
      hidden || lazy || view || verbatim || condition || equals || reference || member.const || member.default;
    if (hasClause || someNode(node, ({ kind }) => kind === "pointer"))
      checker.report(
        "invalid",
        "A union's member is a name and a type, with no clause that supplies, hides or moves it.",
        source,
      );
  }
}

export function checkUnionSizes(program: Program, checker: Checker): void {
  const fields = program.structs.filter(({ declaration }) => declaration.union).flatMap(fieldsOf);
  const measures = fields.length ? new Measures(program) : undefined;
  for (const { node, source } of fields)
    if (measures?.bits(node) === undefined) checker.report("invalid", "A union's member needs a fixed size.", source);
}
