/** `holds` and `repair`: clauses that change nothing in how a field is read or written, and advise tools. */

import type { Expression } from "../model/expression.ts";
import type { FieldBinding, FieldTest, LetBinding } from "../program/program.ts";
import { constant } from "../program/typed.ts";
import { BOOL, NOTHING, optionsOf, withoutNothing } from "../program/value-type.ts";
import type { ExpressionChecker, Surroundings } from "./expressions/check-expression.ts";
import { BROKEN } from "./expressions/coerce.ts";

const FORMAT_NAME = /^[\w@][\w@./-]*$/;
/** Each `&&` over `||` multiplies them. */
const MAX_ALTERNATIVES = 256;

export function checkHoldings(member: FieldBinding | LetBinding, expressions: ExpressionChecker): void {
  const { source, owner, index } = member;
  if (!source.holds) return;
  const { checker } = expressions;
  if (!optionsOf(expressions.typeOf(member)).some(({ kind }) => kind === "bytes" || kind === "any"))
    checker.report("wrong-type", "`holds` applies to bytes.", source);
  const place: Surroundings = { struct: owner, index, later: true };
  member.holds = source.holds.map(({ format, when }) => {
    if (!FORMAT_NAME.test(format))
      checker.report("invalid", `${JSON.stringify(format)} is not the name of a format, such as "png".`, source);
    return { format, when: when && alternativesOf(when, expressions, place) };
  });
}

/** The condition is kept as data, so that a tool can follow it with nothing but a value and its schema. */
function alternativesOf(source: Expression, expressions: ExpressionChecker, place: Surroundings): FieldTest[][] {
  const { checker } = expressions;
  if (source.kind === "binary" && (source.operator === "||" || source.operator === "&&")) {
    const [left, right] = [source.left, source.right].map((side) =>
      checker.nested(side, () => alternativesOf(side, expressions, place)),
    );
    const all = source.operator === "||" ? [...left, ...right] : left.flatMap((a) => right.map((b) => [...a, ...b]));
    const repeats = all.some((tests) => new Set(tests.map(({ field }) => field)).size < tests.length);
    if (all.length <= MAX_ALTERNATIVES && !repeats) return all;
    checker.report("invalid", repeats ? "A field cannot equal two values." : "This has too many cases.", source);
    return [];
  }
  if (source.kind === "binary" && source.operator === "==" && source.left.kind === "name") {
    const field = expressions.lookUp(source.left, place);
    if (!field) return [];
    const value = expressions.as(withoutNothing(expressions.typeOf(field)), source.right, place);
    if (value === BROKEN) return [];
    const known = value.kind === "convert" ? value.operand : value;
    if (field.kind !== "parameter" && !field.hidden && known.kind === "constant") return [[{ field, value: known }]];
  }
  const message = "`when` compares fields that are in the value with constants, as in `port == 53 || port == 5353`.";
  checker.report("invalid", message, source);
  return [];
}

export function checkRepair(field: FieldBinding, expressions: ExpressionChecker, later: Surroundings): void {
  const { repair, default: usual } = field.source;
  if (!repair) return;
  const to = repair.to ?? usual;
  if (!to || field.view || field.hidden || field.lazy) {
    const why = to ? "applies to a field that is stored and in the value" : "needs a `default`, or `to` and a value";
    expressions.checker.report("invalid", `\`repair\` ${why}.`, field.source);
    return;
  }
  const place = { ...later, it: withoutNothing(field.type), decodes: true };
  field.repair = {
    kind: "conditional",
    condition: repair.when ? expressions.as(BOOL, repair.when, place) : constant(true),
    whenTrue: repair.to ? expressions.as(place.it, to, place) : (field.default ?? BROKEN),
    whenFalse: { kind: "revision", name: "nothing", arguments: [], type: NOTHING },
    type: place.it,
    optional: true,
  };
}
