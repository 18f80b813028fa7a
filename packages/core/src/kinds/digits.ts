import { $, type Code, js } from "../compiler/code.ts";
import type { Unit } from "../compiler/unit.ts";
import { bytesOfHex } from "../model/hex.ts";
import type { CheckedExtent, NodeOf } from "../program/program.ts";
import { integerTraits } from "../program/shapes.ts";
import { clamped, type IntegerType, integer, MAX_SAFE } from "../program/value-type.ts";
import { readByteExtent, writeByteExtent } from "./extent.ts";
import { checkedInteger } from "./int.ts";
import type { ScalarKind } from "./kind.ts";

export interface BcdBody {
  kind: "bcd";
  bytes: number;
}

export interface DigitsBody {
  kind: "digits";
  extent: CheckedExtent;
  base: number;
  suffix: Uint8Array;
  base256: boolean;
  signed: boolean;
  lenient: boolean;
}

function bcdRange({ bytes }: { bytes: number }): IntegerType {
  return integer(0n, bytes > 7 ? MAX_SAFE : 100n ** BigInt(clamped(bytes, 7)) - 1n);
}

export const bcd: ScalarKind<"bcd"> = {
  valueType: bcdRange,
  check: ({ bytes }, tools) => ({ kind: "bcd", bytes: tools.between("A BCD number's size in bytes", bytes, 1, 32) }),
  traits: (body) => ({ ...integerTraits(bcdRange(body)), size: { bytes: body.bytes } }),

  read({ bytes }, r, hints) {
    r.align();
    r.ensure(bytes);
    const value = r.body.constant(hints.name, js`${$.readBcd}(${r.bytes}, ${r.indexOf(r.at())}, ${bytes})`);
    r.advance(bytes);
    return value;
  },

  write(node, w, value, hints) {
    const number = checkedInteger(bcdRange(node), w, value, hints);
    w.align();
    w.ensure(node.bytes);
    w.body.line(js`${$.writeBcd}(${w.b}, ${w.at()}, ${node.bytes}, ${number});`);
    w.advance(node.bytes);
    return number;
  },
};

function digitsRange({ base256, signed }: { base256?: boolean; signed?: boolean }): IntegerType {
  return integer(base256 || signed ? -MAX_SAFE : 0n, MAX_SAFE);
}

export const digits: ScalarKind<"digits"> = {
  valueType: digitsRange,

  check: (source, tools) => ({
    kind: "digits",
    base: tools.between("The base", source.base ?? 10, 2, 36),
    extent: tools.extent(source.extent, "bytes"),
    suffix: bytesOfHex(source.suffix ?? ""),
    base256: !!source.base256,
    signed: !!source.signed,
    lenient: !!source.lenient,
  }),

  traits: (body) => ({ ...integerTraits(digitsRange(body)), hasSpellings: true }),

  read(node, r, hints) {
    const style = styleOf(node, r.unit);
    const { length, finish, fixed } = readByteExtent(node.extent, r, hints);
    r.load(length);
    const read = node.lenient ? $.readDigitsOrZero : $.readDigits;
    const value = r.body.constant(hints.name, js`${read}(${r.range(length)}, ${style})`);
    const [bytes, ...range] = r.range(length);
    r.oddWhen(hints, js`!${$.isCanonicalDigits}(${[bytes, value, fixed, style, range]})`);
    finish();
    return value;
  },

  write(node, w, value, hints) {
    const number = checkedInteger(digitsRange(node), w, value, hints);
    const spell = (room?: Code) => js`${$.spellDigits}(${number}, ${room}, ${styleOf(node, w.unit)})`;
    writeByteExtent(node.extent, w, hints, {
      length: () => js`${spell()}.length`,
      write: (room) => w.put(spell(room)),
    });
    return number;
  },
};

function styleOf({ base, suffix, base256, signed }: NodeOf<"digits">, unit: Unit): Code {
  const style = () => js`{ base: ${base}, suffix: ${unit.bytes(suffix)}, base256: ${base256}, signed: ${signed} }`;
  return unit.constant("digits", "", JSON.stringify([base, [...suffix], base256, signed]), style);
}
