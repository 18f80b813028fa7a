/** The functions that make arrays, or join them. */
import type { Expression } from "../../model/expression.ts";
import { constant, type Typed } from "../../program/typed.ts";
import { BOOL, BYTES, STRING } from "../../program/value-type.ts";
import type { ExpressionChecker, Surroundings } from "./check-expression.ts";
import { checkList } from "./check-paths.ts";
import { BROKEN, excerpt, present } from "./coerce.ts";

type CheckCall = (expressions: ExpressionChecker, sources: Expression[], place: Surroundings) => Typed;

export const checkFilter: CheckCall = (expressions, [source, test], place) => {
  const [list, it] = checkList(expressions, source, place);
  const body = expressions.as(BOOL, test, { ...place, it });
  return { kind: "scan", name: "filter", list, body, type: { kind: "array", item: it } };
};

export const checkMap: CheckCall = (expressions, [source, each], place) => {
  const [list, it] = checkList(expressions, source, place);
  const value = expressions.value(each, { ...place, it });
  // A value has no holes, but a rule may map a draft whose fields are not filled in yet.
  const body = place.rule ? value : present(value, each);
  return { kind: "scan", name: "map", list, body, type: { kind: "array", item: body.type } };
};

export const checkJoin: CheckCall = (expressions, [source, between], place) => {
  const [list, item] = checkList(expressions, source, place);
  if (list === BROKEN) return BROKEN;
  if (!["bytes", "string", "int"].includes(item.kind)) {
    const message = `The items of \`${excerpt(source)}\` must be text, integers or bytes; \`map\` can make them so.`;
    expressions.checker.report("wrong-type", message, source);
  }
  const [type, nothing] = item.kind === "bytes" ? [BYTES, new Uint8Array()] : [STRING, ""];
  const separator = between ? expressions.as(type, between, place) : constant(nothing);
  return { kind: "call", name: "join", arguments: [list, separator], type };
};

export const checkSplit: CheckCall = (expressions, sources, place) => ({
  kind: "call",
  name: "split",
  arguments: sources.map((source) => expressions.as(STRING, source, place)),
  type: { kind: "array", item: STRING },
});
