import type { NodeOf } from "../../model/program.ts";
import { integerOfNode } from "../../model/value-type.ts";
import { $, type Code, js } from "../code.ts";
import type { Unit } from "../unit.ts";
import { readByteExtent, writeByteExtent } from "./extent.ts";
import type { Kind } from "./index.ts";
import { checkedInteger } from "./int.ts";

export const bcd: Kind<"bcd"> = {
  read({ bytes }, r, hints) {
    r.align();
    r.ensure(bytes);
    const value = r.body.constant(hints.name, js`${$.readBcd}(${r.bytes}, ${r.indexOf(r.at())}, ${bytes})`);
    r.advance(bytes);
    return value;
  },

  write(node, w, value, hints) {
    const number = checkedInteger(integerOfNode(node), w, value, hints);
    w.align();
    w.ensure(node.bytes);
    w.body.line(js`${$.writeBcd}(${w.b}, ${w.at()}, ${node.bytes}, ${number});`);
    w.advance(node.bytes);
    return number;
  },
};

export const digits: Kind<"digits"> = {
  read(node, r, hints) {
    const style = styleOf(node, r.unit);
    const { length, finish, fixed } = readByteExtent(node.extent, r, hints);
    r.load(length);
    const value = r.body.constant(hints.name, js`${$.readDigits}(${r.range(length)}, ${style})`);
    r.oddWhen(hints, js`!${$.isCanonicalDigits}(${$.view}(${r.range(length)}), ${value}, ${fixed}, ${style})`);
    finish();
    return value;
  },

  write(node, w, value, hints) {
    const number = checkedInteger(integerOfNode(node), w, value, hints);
    const spell = (room?: Code) => js`${$.spellDigits}(${number}, ${room}, ${styleOf(node, w.unit)})`;
    writeByteExtent(node.extent, w, hints, {
      length: () => js`${spell()}.length`,
      write: (room) => w.put(spell(room)),
    });
    return number;
  },
};

function styleOf({ base, suffix, base256 }: NodeOf<"digits">, unit: Unit): Code {
  const style = () => js`{ base: ${base}, suffix: ${unit.bytes(suffix)}, base256: ${base256} }`;
  return unit.constant("digits", "", JSON.stringify([base, [...suffix], base256]), style);
}
