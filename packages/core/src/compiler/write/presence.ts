import { suppliedBy } from "../../analysis/schema-of.ts";
import { excerpt } from "../../checker/expressions/coerce.ts";
import type { Expression } from "../../model/expression.ts";
import type { FieldBinding } from "../../program/program.ts";
import type { Typed } from "../../program/typed.ts";
import { mayBeNothing } from "../../program/value-type.ts";
import { $, type Code, js } from "../code.ts";
import { emit } from "../expressions/expression.ts";
import type { Writer } from "./writer.ts";

/** The value's presence chooses, and the condition is checked. Only for a field that can be omitted does it choose. */
export function isPresent(field: FieldBinding, condition: Typed, given: Code, w: Writer): Code {
  const { body } = w;
  const text = excerpt(field.source.if as Expression);
  const check = (present: Code) =>
    w.verify([condition], (at) =>
      body.line(js`if (${emit(condition, at)} !== ${present}) ${$.wrongPresence}(c, ${present}, ${text});`),
    );
  // An `implied` field has no bytes, so its presence is all that it says.
  const supplied = suppliedBy(field) !== undefined && field.node.kind !== "implied";
  const omittable = field.hidden || supplied || mayBeNothing(field.type);
  if (!omittable || !w.knows(condition)) {
    const present = body.constant("present", js`${given} !== undefined`);
    check(present);
    return present;
  }
  const chooses = !field.hidden || (w.traced && w.unit.plan.timing.isGuessed(condition));
  if (!chooses) return w.now(condition, "present");
  const present = body.variable("present", true);
  // A field that an edit left alone, and that fills itself in, comes and goes with its condition.
  const follows = w.traced && (field.hidden || suppliedBy(field)) && !w.needsLayout(condition);
  const emitChoice = () => {
    body.line(js`${present} = ${w.now(condition, "holds")};`);
    if (follows) body.line(js`if (!${present} && ${given} !== undefined) T.follows();`);
  };
  body.when(js`${given} === undefined${follows ? js` || T.isUnchanged()` : js``}`, emitChoice, () => check(js`true`));
  return present;
}
