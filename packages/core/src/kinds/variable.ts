/** `bits(e)`, `uint(e)` and their kin, where the width is an expression. */

import { $, type Code, js, type Part } from "../compiler/code.ts";
import type { Cursor } from "../compiler/cursor.ts";
import { isLittle } from "../compiler/cursor.ts";
import { emit } from "../compiler/expressions/expression.ts";
import type { BitOrder } from "../model/definition.ts";
import type { ByteOrder, NodeOf } from "../program/program.ts";
import { integerTraits } from "../program/shapes.ts";
import type { Typed } from "../program/typed.ts";
import { type IntegerType, integerOfBits } from "../program/value-type.ts";
import type { ScalarKind } from "./kind.ts";

export interface VariableBody {
  kind: "variable";
  width: Typed;
  unit: "bit" | "byte";
  signed: boolean;
  order: ByteOrder;
  fallback: BitOrder;
}

function rangeOf({ signed }: { signed: boolean }): IntegerType {
  return integerOfBits(64, signed, false);
}

export const variable: ScalarKind<"variable"> = {
  valueType: rangeOf,

  check({ width, unit, signed, endian }, tools) {
    if (unit === "bit") tools.uses("bits");
    const order = { fixed: endian, fallback: tools.endian };
    return { kind: "variable", width: tools.integer(width), unit, signed, order, fallback: tools.bitOrder ?? "msb" };
  },

  traits: (body) => ({ ...integerTraits(rangeOf(body)), packsBits: body.unit === "bit" }),

  read(node, r, hints) {
    const { bits, bytes, lsb } = place(node, r, emit(node.width, r));
    r.ensure(bytes);
    const given = [r.bytes, r.indexOf(r.at()), r.bit, bits, node.signed, lsb];
    const value = r.body.constant(hints.name, js`${$.readVariable}(${given})`);
    if (node.unit === "byte") r.advance(bytes);
    else {
      r.advanceBits(bits);
      r.keep(node.id, js`{ byte: ${r.byte()}, phase: ${r.bit}, lsb: ${lsb} }`);
    }
    return value;
  },

  write(node, w, value, hints) {
    const { bits, bytes, lsb } = place(node, w, w.count(node.width, "width", js`undefined`));
    const number = w.body.constant(
      hints.name,
      js`${$.fitting}(${hints.blank ? js`${value} ?? 0` : value}, ${bits}, ${node.signed})`,
    );
    w.ensure(bytes);
    w.body.line(js`${$.writeBits}(${[w.b, w.at(), w.bit, bits, number, lsb]});`);
    if (node.unit === "byte") w.advance(bytes);
    else {
      w.advanceBits(bits);
      if (w.traced) w.body.line(js`T.wroteBits(${w.w}, ${node.id});`);
    }
    return number;
  },
};

/** Its width, how many bytes it touches, and whether its low end comes first. */
function place(node: NodeOf<"variable">, at: Cursor, width: Code): { bits: Code; bytes: Code; lsb: Part } {
  const unit = node.unit === "bit" ? 1 : 8;
  if (unit === 8) at.align();
  at.lastWasLsb = undefined;
  const bits = at.body.constant("bits", js`${$.checkedWidth}(${width}, ${unit}) * ${unit}`);
  const bytes = at.body.constant("bytes", js`(${at.bit} + ${bits} + 7) >> 3`);
  return { bits, bytes, lsb: unit === 8 ? isLittle(at.orderOf(node.order)) : (at.bitOrder ?? node.fallback) === "lsb" };
}
