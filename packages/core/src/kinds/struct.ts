import { fixedSize, inherited, type Variant, variantAt } from "../compiler/calls.ts";
import { type Code, js, type Part } from "../compiler/code.ts";
import type { Cursor } from "../compiler/cursor.ts";
import { emit, emitScope, emitUnloaded } from "../compiler/expressions/expression.ts";
import { structReader } from "../compiler/read/read-struct.ts";
import { linkOf } from "../compiler/write/links.ts";
import { isResolved, MAX_RESERVED, structWriter } from "../compiler/write/write-struct.ts";
import type { NodeOf } from "../program/program.ts";
import type { Kind } from "./kind.ts";

export const struct: Kind<"struct"> = {
  read(node, r, hints) {
    const variant = variantAt(r);
    const size = fixedSize(node.struct, variant, r);
    if (size !== undefined) r.ensure(size);
    const given = node.arguments.map(({ value }) =>
      value.type.kind === "int" ? emit(value, r) : emitUnloaded(value, r),
    );
    const values = given.map((code) => r.body.bind("argument", code));
    r.assume(variant.phase);
    const call = js`${structReader(node.struct, variant, r.unit, r.mode)}(${[r.b, r.at(), r.e, ...shared(node, r, variant), ...values]})`;
    const value = r.body.constant(hints.name, r.pulled(call));
    if (size === undefined) r.moveTo(r.unit.register("end"));
    else r.advance(size);
    r.lastWasLsb = undefined;
    r.phase = r.measures.phaseAtExit(node.struct, variant.phase);
    return value;
  },

  write(node, w, given, hints) {
    const { body } = w;
    const variant = variantAt(w);
    const fixed = fixedSize(node.struct, variant, w);
    const size = fixed !== undefined && fixed <= MAX_RESERVED ? fixed : undefined;
    if (size !== undefined) w.ensure(size);
    if (hints.blank) w.charge(256);
    const value = hints.blank ? body.constant("given", js`${given} ?? {}`) : given;
    const values = node.arguments.flatMap((argument, index): Part[] => {
      const now = w.now(argument.value, "argument");
      return node.struct.parameters[index].derived ? [now, linkOf(argument, w)] : [now];
    });
    w.assume(variant.phase);
    const call = js`${structWriter(node.struct, variant, w.unit, w.mode)}(${[w.w, w.at(), value, ...shared(node, w, variant, w.region), ...values]})`;
    if (size === undefined) w.moveTo(call);
    else {
      body.line(js`${call};`);
      w.advance(size);
      if (w.sure > w.offset) body.line(js`${w.b} = ${w.w}.bytes;`);
    }
    w.lastWasLsb = undefined;
    w.phase = w.measures.phaseAtExit(node.struct, variant.phase);
    return hints.resolve && isResolved(node.struct) ? body.constant(hints.name, w.unit.register("resolved")) : value;
  },
};

function shared(node: NodeOf<"struct">, at: Cursor, variant: Variant, region: Code = js`undefined`): Part[] {
  const parent = node.parent ? emitScope(node.parent, at) : at.scope;
  return inherited(at, variant, parent, region).map(([, value]) => value);
}
