import { $, type Code, js } from "../compiler/code.ts";
import type { Cursor } from "../compiler/cursor.ts";
import type { Reader } from "../compiler/read/reader.ts";
import type { Writer } from "../compiler/write/writer.ts";
import type { BitOrder } from "../model/definition.ts";
import { DefinitionError, diagnostic } from "../model/definition-error.ts";
import type { NodeOf } from "../program/program.ts";
import { integerTraits } from "../program/shapes.ts";
import { BOOL, clamped, type IntegerType, integerOfBits } from "../program/value-type.ts";
import { checkedInteger, readWord } from "./int.ts";
import type { ScalarKind } from "./kind.ts";

export interface BitsBody {
  kind: "bits";
  width: number;
  signed: boolean;
  boolean: boolean;
  fallback: BitOrder;
}

function rangeOf({ width, signed }: { width: number; signed: boolean }): IntegerType {
  return integerOfBits(clamped(width, 64), signed, width > 53);
}

export const bits: ScalarKind<"bits", "bits" | "bit"> = {
  valueType: (source) => (source.kind === "bit" ? BOOL : rangeOf(source)),

  check(source, tools) {
    tools.uses("bits");
    const boolean = source.kind === "bit";
    const width = boolean ? 1 : tools.between("A bit field's width", source.width, 1, 64);
    return { kind: "bits", width, signed: !boolean && source.signed, boolean, fallback: tools.bitOrder ?? "msb" };
  },

  traits: (body) => ({
    ...(body.boolean ? { shape: { kind: "boolean" } } : { ...integerTraits(rangeOf(body)), isPlainInteger: true }),
    size: { bits: body.width },
  }),

  read(node, r, hints) {
    const { width, signed } = node;
    r.ensure(bytesTouched(r, width));
    const lsb = isLsb(node, r);
    let value = readUnsigned(r, width, lsb);
    if (node.boolean) value = js`${value} !== 0`;
    else if (signed && width > 53) value = js`BigInt.asIntN(${width}, ${value})`;
    else if (signed && width <= 32) value = js`(${value} << ${32 - width}) >> ${32 - width}`;
    else if (signed) {
      const unsigned = r.body.constant("unsigned", value);
      value = js`${unsigned} >= ${2 ** (width - 1)} ? ${unsigned} - ${2 ** width} : ${unsigned}`;
    }
    const result = r.body.constant(hints.name, value);
    r.advanceBits(width);
    if (r.phase !== 0 && !hints.moreBits) r.keep(node.id, js`{ byte: ${r.byte()}, phase: ${r.bit}, lsb: ${lsb} }`);
    return result;
  },

  write(node, w, value, hints) {
    const { body } = w;
    const { width } = node;
    const flag = hints.blank ? js`(${value} ?? false)` : value;
    const number = node.boolean
      ? body.constant(
          hints.name,
          js`${flag} === true ? 1 : ${flag} === false ? 0 : ${$.expected}("a boolean", ${flag})`,
        )
      : checkedInteger(rangeOf(node), w, value, hints);
    const lsb = isLsb(node, w);
    w.ensure(bytesTouched(w, width));
    if (w.phase === "dynamic" || width > 32) {
      body.line(js`${$.writeBits}(${w.b}, ${w.at()}, ${w.bit}, ${width}, ${number}, ${lsb});`);
    } else writeKnown(w, w.phase, width, number, node.signed, lsb);
    w.advanceBits(width);
    if (w.traced && w.phase !== 0) body.line(js`T.wroteBits(${w.w}, ${node.id});`);
    return node.boolean ? flag : number;
  },
};

function isLsb(node: NodeOf<"bits">, at: Cursor): boolean {
  const lsb = (at.bitOrder ?? node.fallback) === "lsb";
  if (at.phase !== 0 && at.phase !== "dynamic" && at.lastWasLsb === !lsb) {
    const message = "The bit order changes within a byte. Finish the byte first, with `pad 0`.";
    throw new DefinitionError([diagnostic("invalid", message, node.source.location)]);
  }
  at.lastWasLsb = lsb;
  return lsb;
}

function bytesTouched(at: Cursor, width: number): number | Code {
  return at.phase === "dynamic" ? js`((${at.bit} + ${width + 7}) >> 3)` : Math.ceil((at.phase + width) / 8);
}

function readUnsigned(r: Reader, width: number, lsb: boolean): Code {
  const { phase } = r;
  if (phase === "dynamic" || phase + width > 32) {
    const general = js`${width > 53 ? $.readBigBits : $.readBits}(${r.bytes}, ${r.indexOf(r.at())}, ${r.bit}, ${width}, ${lsb})`;
    if (width > 8) return general;
    const shift = lsb ? r.bit : js`(${8 - width} - ${r.bit})`;
    return js`(${r.bit} <= ${8 - width} ? (${r.byte()} >> ${shift}) & ${2 ** width - 1} : ${general})`;
  }
  const size = Math.ceil((phase + width) / 8);
  const word = readWord(r, 0, size, lsb);
  const shift = lsb ? phase : size * 8 - phase - width;
  const shifted = shift || size === 4 ? js`(${word} >>> ${shift})` : word;
  return shift + width === size * 8 ? shifted : js`(${shifted} & ${2 ** width - 1})`;
}

function writeKnown(w: Writer, phase: number, width: number, number: Code, signed: boolean, lsb: boolean): void {
  for (let done = 0, used = phase, index = 0; done < width; used = 0, index++) {
    const take = Math.min(8 - used, width - done);
    const down = lsb ? done : width - done - take;
    const up = lsb ? used : 8 - used - take;
    let part = down ? js`(${number} >>> ${down})` : number;
    if (take < 8 && (signed || down + take < width)) part = js`(${part} & ${2 ** take - 1})`;
    w.body.line(js`${w.byte(index)} ${used ? js`|=` : js`=`} ${up ? js`${part} << ${up}` : part};`);
    done += take;
  }
}
