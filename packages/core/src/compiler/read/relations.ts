/** What a reader notes for an edit: requirements that do not hold, and what references count from. */

import type { FieldBinding } from "../../program/program.ts";
import type { Typed } from "../../program/typed.ts";
import { REFERENCE } from "../../runtime/read/kept.ts";
import { $, type Code, js } from "../code.ts";
import { emit } from "../expressions/expression.ts";
import type { Reader } from "./reader.ts";

/** A condition that cannot be evaluated does not hold. */
export function auditRequirement({ id, requirements }: FieldBinding, index: number, r: Reader): void {
  const { body } = r;
  const { condition, message } = requirements[index];
  const holds = body.variable("holds", false);
  body.attempt(
    () => body.line(js`${holds} = ${emit(condition, r)};`),
    () => body.line(js`${r.pulls ? js`if (error === T.skipped) throw error; ` : js``}${$.asFault}(error);`),
  );
  const key = `${id}.${index}`;
  body.line(
    js`if (!${holds}) ${r.pulls ? js`c.audit(${key}, ${message})` : js`${$.noteBreach}(c, ${key}, ${message})`};`,
  );
}

export function noteReference(
  { from, otherwise }: NonNullable<FieldBinding["reference"]>,
  node: Code,
  r: Reader,
): void {
  const { body, space } = r;
  const note = () =>
    js`{ base: ${space}.origin + Number(${emit(from, r)}), otherwise: ${otherwise && emit(otherwise, r)} }`;
  body.attempt(
    () => body.line(js`T.keep(${REFERENCE}, ${note()}, ${node});`),
    () => body.line(js`${$.asFault}(error);`),
  );
}

/** The fast reader of an outlined item has met something that only a tracer can note. */
export function askForTracing({ body }: Reader): void {
  body.line(js`if (c !== undefined) c.wantsTracing = true;`);
}

/** For the fast reader. `range` is where the number lies. */
export function notePatchable({ id, name, reference }: FieldBinding, note: Code, range: Code[], r: Reader): void {
  const base = () => js`${r.space}.origin + Number(${emit(reference?.from as Typed, r)})`;
  r.body.attempt(
    () => r.body.line(js`${note} = c.notes.reference(${[id, name, r.b, ...range, base()]});`),
    () => r.body.line(js`${$.asFault}(error);`),
  );
}
