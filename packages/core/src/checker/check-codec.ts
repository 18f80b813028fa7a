import type { CodecCall } from "../model/definition.ts";
import { type CheckedCodec, CODECS } from "../program/codecs.ts";
import { BUILT_IN_CODECS } from "../runtime/codecs/codecs.ts";
import { didYouMean } from "../runtime/suggest.ts";
import { plainArgument } from "./expressions/check-custom.ts";
import type { ExpressionChecker, Surroundings } from "./expressions/check-expression.ts";

interface Context {
  expressions: ExpressionChecker;
  place: Surroundings;
  hasCodec(name: string): boolean;
}

export function checkCodec(call: CodecCall, { expressions, place, hasCodec }: Context): CheckedCodec {
  const { checker } = expressions;
  const { name, arguments: given = [] } = call;
  const custom = !BUILT_IN_CODECS.includes(name) && hasCodec(name);
  const traits = custom ? undefined : CODECS.get(name);
  const [fewest, most] = traits?.arguments ?? [0, Number.POSITIVE_INFINITY];
  if (!traits && !custom) {
    const hint = didYouMean(name, CODECS.keys()) || " Supply it with `registerCodec`.";
    checker.report("unknown-name", `There is no codec \`${name}\`.${hint}`, call);
  } else if (given.length < fewest || given.length > most) {
    const count = fewest === most ? most || "no" : `${fewest} to ${most}`;
    checker.report("wrong-type", `\`${name}\` takes ${count === 1 ? "an argument" : `${count} arguments`}.`, call);
  }
  if (traits?.from === "package") checker.packaged.set(name, call.location);
  checker.uses.add("revisits");
  return { name, custom, arguments: given.map((each) => plainArgument(each, expressions, place)) };
}
