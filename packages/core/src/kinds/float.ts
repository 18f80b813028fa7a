import { $, type Code, js } from "../compiler/code.ts";
import { byOrder } from "../compiler/cursor.ts";
import type { ByteOrder } from "../program/program.ts";
import { FLOAT } from "../program/value-type.ts";
import { readWord, readWords, writeWord, writeWords } from "./int.ts";
import type { ScalarKind } from "./kind.ts";
import { viewCall } from "./numeric-items.ts";

export interface FloatBody {
  kind: "float";
  bytes: 2 | 4 | 8;
  order: ByteOrder;
}

export const float: ScalarKind<"float"> = {
  valueType: () => FLOAT,

  check({ bytes, endian }, tools) {
    if (![2, 4, 8].includes(bytes)) tools.report("A float has 2, 4 or 8 bytes.");
    return { kind: "float", bytes, order: { fixed: endian, fallback: tools.endian } };
  },

  // A NaN has many spellings.
  traits: ({ bytes }) => ({
    shape: { kind: "float", bytes },
    size: { bytes },
    hasSpellings: true,
    rounds: true,
    staysInRoom: true,
  }),

  read(node, r, hints) {
    const { body } = r;
    r.align();
    r.ensure(node.bytes);
    const order = r.orderOf(node.order);
    const word = () => byOrder(order, (little) => readWord(r, 0, node.bytes, little));
    const call = viewCall(node, r);
    if (node.bytes === 8 && !call) readWords(r, order);
    if (node.bytes === 4 && !call) body.line(js`${$.words}[0] = ${word()};`);
    const read: Code =
      node.bytes === 2 ? js`${$.halfToNumber}(${word()})` : js`${node.bytes === 8 ? $.float64 : $.float32}[0]`;
    const value = body.constant(hints.name, call ?? read);
    r.advance(node.bytes);
    r.oddWhen(hints, js`${value} !== ${value}`);
    return value;
  },

  write(node, w, given, hints) {
    const { body } = w;
    const value = hints.blank ? body.constant("given", js`${given} ?? 0`) : given;
    const checked = js`${$.toFloat}(${value}, ${node.bytes})`;
    const number = body.constant(
      hints.name,
      node.bytes === 8 ? js`typeof ${value} === "number" ? ${value} : ${checked}` : checked,
    );
    w.align();
    w.ensure(node.bytes);
    const order = w.orderOf(node.order);
    let resolved = node.bytes === 4 ? js`Math.fround(${number})` : number;
    const call = viewCall(node, w, number);
    if (call) body.line(js`${call};`);
    else if (node.bytes === 2) {
      const half = body.constant("half", js`${$.numberToHalf}(${number})`);
      writeWord(w, 0, 2, half, order);
      resolved = js`${$.halfToNumber}(${half})`;
    } else if (node.bytes === 4) {
      body.line(js`${$.float32}[0] = ${number};`);
      writeWord(w, 0, 4, body.constant("word", js`${$.words}[0]`), order);
    } else {
      body.line(js`${$.float64}[0] = ${number};`);
      writeWords(w, order);
    }
    w.advance(node.bytes);
    return resolved;
  },
};
