/** Code that works a count, size or offset back to the field that gives it. */

import { isMeasured } from "../../checker/derive.ts";
import type { Binding, Inverse, Quantity } from "../../program/program.ts";
import type { Typed } from "../../program/typed.ts";
import { $, type Code, integerLiteral, js, property } from "../code.ts";
import { emit, emitScope } from "../expressions/expression.ts";
import type { WriteHints, Writer } from "./writer.ts";

/** The link at run time, which may be `undefined` even then; nothing if there never is one. */
export function linkOf(quantity: Quantity, w: Writer): Code | undefined {
  const { inverse } = quantity;
  if (!inverse || isMeasured(quantity)) return undefined;
  if (inverse.kind === "target") return w.body.bind("link", emitLink(inverse, w));
  const link = w.body.variable("link");
  w.guarded(() => w.body.line(js`${link} = ${emitLink(inverse, w)};`));
  return link;
}

function emitLink(inverse: Inverse | undefined, w: Writer): Code {
  if (!inverse) return js`undefined`;
  if (inverse.kind === "split")
    return js`${$.splitLink}(${emitLink(inverse.high, w)}, ${emitLink(inverse.low, w)}, ${integerLiteral(inverse.unit)})`;
  if (inverse.kind === "item") {
    const { reference, fields, index } = inverse;
    return w.knows(index) ? js`${linkTo(reference, fields[0], w)}?.[${emit(index, w)}]` : js`undefined`;
  }
  if (inverse.kind !== "target" && !w.knows(inverse.kind === "choice" ? inverse.condition : inverse.operand))
    return js`undefined`;
  if (inverse.kind === "choice") {
    return js`(${emit(inverse.condition, w)} ? ${emitLink(inverse.whenTrue, w)} : ${emitLink(inverse.whenFalse, w)})`;
  }
  if (inverse.kind === "step") {
    const current = inverse.step === "over" ? [emit(inverse.current, w)] : [];
    return js`${$.linkThrough}(${[emitLink(inverse.inner, w), inverse.step, emit(inverse.operand, w), ...current]})`;
  }
  return linkTo(inverse.reference, inverse.bindings[0], w);
}

/** A field's cell, or a table's array of cells. */
function linkTo(reference: Typed, binding: Binding, w: Writer): Code {
  if (reference.kind !== "member") return w.local(binding).link;
  return property(emitScope(reference.object, w), `${reference.name}$link`, true);
}

/** A count as a writer sees it: it either follows from the data, or is a room that the data must fill. */
export class Count {
  private readonly link: Code | undefined;
  /** Evaluated where the field starts, as a reader would. */
  private readonly start: Writer;
  private readonly wanted: Code | undefined;

  constructor(
    private readonly quantity: Quantity,
    private readonly w: Writer,
  ) {
    this.link = linkOf(quantity, w);
    const late = w.needsLayout(quantity.value);
    this.start = late && w.knows(quantity.value) ? w.snapshot() : w;
    this.wanted = late || !w.knows(quantity.value) ? undefined : w.now(quantity.value, "wanted");
  }

  /** The fixed count, or `undefined` at run time if there is none; nothing if there never is one. */
  room({ raw }: Pick<WriteHints, "raw"> = {}): Code | undefined {
    const { wanted, link, quantity, w } = this;
    if (!wanted || isMeasured(quantity)) return undefined;
    if (quantity.value.kind === "constant") return wanted;
    const count = js`${$.usableCount}(c, ${wanted})`;
    // `verbatim` asks for the size that was given.
    const measuresFirst = !raw && w.unit.plan.timing.followsContent(quantity.value);
    const usable = measuresFirst ? js`${$.roomOnceMeasured}(${w.layout}, ${count})` : count;
    return w.body.constant("room", link ? js`${link} ? undefined : ${usable}` : usable);
  }

  /** `length` is a constant or a variable that no longer changes. */
  settle(length: Code, unit: "bit" | "byte" | "item"): void {
    const { link, wanted, quantity, w } = this;
    if (link) w.body.line(js`${$.settle}(${link}, ${length});`);
    const check = (value: Code) =>
      w.body.line(js`if (${length} !== ${value}) ${$.wrongLength}(c, ${length}, ${unit}, ${value});`);
    if (wanted) check(wanted);
    else if (w.knows(quantity.value))
      w.schedule("end", (late) => check(w.body.constant("wanted", emit(quantity.value, late))), {
        from: this.start,
        of: [quantity.value],
      });
  }
}
