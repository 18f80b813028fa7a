/** Putting each clause of a field where the fields that it uses have been read. */

import type { FieldBinding } from "../../program/program.ts";
import { type Typed, usesPosition } from "../../program/typed.ts";
import { $, type Code, js } from "../code.ts";
import type { Reader } from "./reader.ts";
import { checkUnlessLarge } from "./skipping.ts";

export interface Clause {
  typed: Typed;
  /** Where it is evaluated. */
  from: Reader;
  /** The field's node, in a tracing reader. */
  node: Code | undefined;
  /** It is evaluated only if this holds. */
  when?: Code;
}

export class ClauseTiming {
  /** A variable for each closure that waits for the end of the struct. */
  private readonly slots = new Map<Typed, Code>();
  private readonly needsNoClosure: boolean;

  /** Make it before the field's condition. `epilogue` is what stands at the end of the struct. */
  constructor(
    private readonly field: FieldBinding,
    r: Reader,
    private readonly epilogue: Code[] = [],
  ) {
    const { body } = r;
    this.needsNoClosure = r.needsNoClosure(field);
    const relations = [
      ...field.requirements.map(({ condition }) => condition),
      r.pulls ? undefined : field.reference?.from,
      r.mode === "trace" ? field.repair : undefined,
    ];
    for (const clause of [field.equals, field.check, r.traced ? field.default : undefined, ...relations]) {
      if (!clause || this.needsNoClosure || r.unit.plan.timing.reading(clause, field) !== "struct") continue;
      const slot = body.variable("verify");
      this.slots.set(clause, slot);
      epilogue.push(body.aside(() => body.line(js`if (${slot}) ${r.pulled(js`${slot}()`)};`)));
    }
  }

  schedule({ typed, from, node, when }: Clause, emitCheck: (at: Reader) => void): void {
    const { field } = this;
    const { body, unit } = from;
    const moment = unit.plan.timing.reading(typed, field);
    const guarded = (emitCode: () => void) => (when ? body.when(when, emitCode) : emitCode());
    const emitAt = (at: Reader) => (at.pulls ? checkUnlessLarge(field, typed, at, emitCheck) : emitCheck(at));
    const staying = () => (usesPosition(typed) ? from.snapshot() : from);
    const emitClosure = () => {
      const [late, slot] = [staying(), this.slots.get(typed)];
      const head = slot ? js`${slot} = ${from.closure()}` : js`${$.later}(${unit.context}, ${from.closure()}`;
      const emitBody = () => {
        const outer = node && body.constant("outer", js`T.node`);
        if (node) body.line(js`T.node = ${node};`);
        emitAt(late);
        if (outer) body.line(js`T.node = ${outer};`);
      };
      body.block(head, emitBody, slot ? js`};` : js`});`);
    };
    if (moment === "now") guarded(() => emitAt(from));
    else if (moment === "struct" && this.needsNoClosure) {
      const late = staying();
      this.epilogue.push(body.aside(() => guarded(() => emitAt(late))));
    } else if (typed === field.default) body.when(js`T.editing`, emitClosure);
    else guarded(emitClosure);
  }
}
