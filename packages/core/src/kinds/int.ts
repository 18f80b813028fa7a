import { $, type Code, integerLiteral, join, js } from "../compiler/code.ts";
import { byOrder, isLittle, type Order } from "../compiler/cursor.ts";
import type { Reader } from "../compiler/read/reader.ts";
import type { WriteHints, Writer } from "../compiler/write/writer.ts";
import type { ByteOrder } from "../program/program.ts";
import { integerTraits } from "../program/shapes.ts";
import { clamped, type IntegerType, integerOfBits, isSafe, MAX_INTEGER_BYTES, within } from "../program/value-type.ts";
import type { ScalarKind } from "./kind.ts";
import { viewCall } from "./numeric-items.ts";

export interface IntBody {
  kind: "int";
  bytes: number;
  signed: boolean;
  order: ByteOrder;
}

function rangeOf({ bytes, signed }: { bytes: number; signed: boolean }): IntegerType {
  return integerOfBits(clamped(bytes, MAX_INTEGER_BYTES) * 8, signed, bytes > 6);
}

export const int: ScalarKind<"int"> = {
  valueType: rangeOf,

  check({ bytes, signed, endian }, tools) {
    const size = tools.between("An integer's size in bytes", bytes, 1, MAX_INTEGER_BYTES);
    return { kind: "int", bytes: size, signed, order: { fixed: endian, fallback: tools.endian } };
  },

  traits: (body) => ({
    ...integerTraits(rangeOf(body)),
    size: { bytes: body.bytes },
    isPlainInteger: true,
    staysInRoom: true,
  }),

  read(node, r, hints) {
    const { bytes, signed } = node;
    r.align();
    r.ensure(bytes);
    const order = bytes === 1 ? "little" : r.orderOf(node.order);
    let value = viewCall(node, r);
    if (value) value = r.body.constant(hints.name, value);
    else if (bytes <= 6) value = byOrder(order, (little) => readNumber(r, 0, bytes, signed, little));
    else if (bytes === 8) {
      readWords(r, order);
      value = r.body.constant(hints.name, js`${signed ? $.signed64 : $.unsigned64}[0]`);
    } else value = js`${$.readBigint}(${r.bytes}, ${r.indexOf(r.at())}, ${bytes}, ${signed}, ${isLittle(order)})`;
    r.advance(bytes);
    return value;
  },

  write(node, w, value, hints) {
    const { bytes } = node;
    const number = checkedInteger(rangeOf(node), w, value, hints);
    w.align();
    w.ensure(bytes);
    const order = bytes === 1 ? "little" : w.orderOf(node.order);
    const call = viewCall(node, w, number);
    if (call) w.body.line(js`${call};`);
    else if (bytes <= 4) writeWord(w, 0, bytes, number, order);
    else if (bytes <= 6)
      writeHalves(w, bytes, number, w.body.constant("high", js`Math.floor(${number} / 4294967296)`), order);
    else if (bytes === 8) {
      w.body.line(js`${$.splitWords}(${number});`);
      writeWords(w, order);
    } else w.body.line(js`${$.writeBigint}(${w.b}, ${w.at()}, ${bytes}, ${number}, ${isLittle(order)});`);
    w.advance(bytes);
    return number;
  },
};

/** Up to four bytes, as the bits of an int32. */
export function readWord(r: Reader, skip: number, size: number, little: boolean): Code {
  const parts = Array.from({ length: size }, (_, i) => {
    const shift = 8 * (little ? i : size - 1 - i);
    return shift ? js`(${r.byte(skip + i)} << ${shift})` : r.byte(skip + i);
  });
  return size === 1 ? parts[0] : js`(${join(parts, js` | `)})`;
}

function readNumber(r: Reader, skip: number, size: number, signed: boolean, little: boolean): Code {
  if (size > 4) {
    const high = readNumber(r, little ? 4 : 0, size - 4, signed, little);
    return js`(${high} * 4294967296 + ${readNumber(r, little ? 0 : size - 4, 4, false, little)})`;
  }
  const word = readWord(r, skip, size, little);
  if (size === 4) return signed ? word : js`(${word} >>> 0)`;
  return signed ? js`((${word} << ${32 - 8 * size}) >> ${32 - 8 * size})` : word;
}

/** Eight bytes into the runtime's scratch words. */
export function readWords(r: Reader, order: Order): void {
  r.body.line(js`${$.words}[${$.low}] = ${byOrder(order, (little) => readWord(r, little ? 0 : 4, 4, little))};`);
  r.body.line(js`${$.words}[${$.high}] = ${byOrder(order, (little) => readWord(r, little ? 4 : 0, 4, little))};`);
}

export function writeWord(w: Writer, skip: number, size: number, word: Code, order: Order): void {
  const store = (little: boolean) => {
    for (let i = 0; i < size; i++) {
      const shift = 8 * (little ? i : size - 1 - i);
      w.body.line(js`${w.byte(skip + i)} = ${shift ? js`${word} >>> ${shift}` : word};`);
    }
  };
  if (typeof order === "string") store(order === "little");
  else
    w.body.when(
      order,
      () => store(true),
      () => store(false),
    );
}

function writeHalves(w: Writer, size: number, low: Code, high: Code, order: Order): void {
  const store = (known: "little" | "big") => {
    writeWord(w, known === "little" ? 0 : size - 4, 4, low, known);
    writeWord(w, known === "little" ? 4 : 0, size - 4, high, known);
  };
  if (typeof order === "string") store(order);
  else
    w.body.when(
      order,
      () => store("little"),
      () => store("big"),
    );
}

export function writeWords(w: Writer, order: Order): void {
  writeHalves(
    w,
    8,
    w.body.constant("low", js`${$.words}[${$.low}]`),
    w.body.constant("high", js`${$.words}[${$.high}]`),
    order,
  );
}

/** The given value as an integer of that type. The usual case costs one comparison. */
export function checkedInteger(type: IntegerType, w: Writer, given: Code, hints: WriteHints): Code {
  const value = hints.blank ? w.body.constant("given", js`${given} ?? 0`) : given;
  const [min, max] = [type.min ?? 0n, type.max ?? 0n];
  const slow = js`${$.toInteger}(${value}, ${integerLiteral(min)}, ${integerLiteral(max)})`;
  if (w.traced) return w.body.constant(hints.name, slow);
  const width = (max - min).toString(2).length;
  const isPowerOfTwo = max - min + 1n === 1n << BigInt(width);
  let quick: Code | undefined;
  if (isPowerOfTwo && min === 0n && width <= 32)
    quick = width === 32 ? js`${value} >>> 0` : js`${value} & ${Number(max)}`;
  else if (isPowerOfTwo && width <= 32) quick = js`(${value} << ${32 - width}) >> ${32 - width}`;
  else if (within({ kind: "int", min: 0n, max: 2n ** 31n }, min, max)) quick = js`${value} & 2147483647`;
  const fits = quick
    ? js`typeof ${value} === "number" && (${quick}) === ${value}`
    : isSafe(type) &&
      js`Number.isInteger(${value}) && ${value} > ${integerLiteral(min)} && ${value} <= ${integerLiteral(max)}`;
  return w.body.constant(hints.name, fits ? js`${fits} ? ${quick ?? value} : ${slow}` : slow);
}
