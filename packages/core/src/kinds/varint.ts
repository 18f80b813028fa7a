import { $, type Code, js, plus } from "../compiler/code.ts";
import type { Reader, ReadHints } from "../compiler/read/reader.ts";
import type { Writer } from "../compiler/write/writer.ts";
import type { VarintEncoding } from "../model/definition.ts";
import { integerTraits } from "../program/shapes.ts";
import { type IntegerType, integer, integerOfBits, MAX_SAFE } from "../program/value-type.ts";
import { checkedInteger } from "./int.ts";
import type { ScalarKind } from "./kind.ts";

export interface VarintBody {
  kind: "varint";
  encoding: VarintEncoding;
  wide: boolean;
}

/** What 64 bits take. */
export const MAX_VARINT_SIZE = 10;

function rangeOf({ encoding, wide }: { encoding: VarintEncoding; wide?: boolean }): IntegerType {
  const signed = encoding === "sleb128" || encoding === "zigzag";
  return wide ? integerOfBits(64, signed, true) : integer(signed ? -MAX_SAFE : 0n, MAX_SAFE);
}

export const varint: ScalarKind<"varint"> = {
  valueType: rangeOf,
  check: ({ encoding, wide }) => ({ kind: "varint", encoding, wide: wide === true }),
  traits: (body) => ({
    ...integerTraits(rangeOf(body)),
    size: { leastBytes: 1 },
    isPlainInteger: true,
    hasSpellings: true,
  }),

  read({ encoding, wide }, r, hints) {
    const { body } = r;
    r.align();
    r.flush();
    const value = body.variable(hints.name);
    const general = () => {
      const end = r.pulls ? body.constant("end", js`yield* ${r.b}.loadVarint(${r.p}, ${r.e})`) : r.e;
      const start = r.indexOf(r.p);
      const length = body.constant("length", js`${$.varintLength}(${r.bytes}, ${start}, ${r.indexOf(end)})`);
      body.line(
        js`${value} = ${wide ? $.readWideVarint : $.readVarint}(${r.bytes}, ${start}, ${length}, ${encoding});`,
      );
      r.oddWhen(hints, js`${$.isOverlong}(${r.bytes}, ${start}, ${length}, ${encoding})`);
      r.advance(length);
    };
    if (r.traced || r.rereads || wide) general();
    else readShort(encoding, r, value, hints, general);
    r.sure = 0;
    return value;
  },

  write(node, w, value, hints) {
    const { encoding } = node;
    const number = checkedInteger(rangeOf(node), w, value, hints);
    w.align();
    w.ensure(MAX_VARINT_SIZE);
    w.flush();
    const general = () => w.moveTo(js`${$.writeVarint}(${w.b}, ${w.p}, ${number}, ${encoding})`);
    if (node.wide || w.traced) general();
    else writeShort(encoding, w, number, general);
    w.sure = 0;
    return number;
  },
};

function writeShort(encoding: string, w: Writer, number: Code, general: () => void): void {
  const { body, b, p } = w;
  const signed = encoding === "sleb128" || encoding === "zigzag";
  const short = () => {
    if (encoding === "vlq") {
      for (const shift of [21, 14, 7])
        body.line(js`if (${number} >= ${2 ** shift}) ${b}[${p}++] = (${number} >>> ${shift}) | 128;`);
      body.line(js`${b}[${p}++] = ${number} & 127;`);
      return;
    }
    const rest = body.variable(
      "rest",
      encoding === "zigzag" ? js`(${number} << 1) ^ (${number} >> 31)` : js`${number} | 0`,
    );
    const more = encoding === "sleb128" ? js`${rest} > 63 || ${rest} < -64` : js`${rest} > 127`;
    body.line(js`for (; ${more}; ${rest} >>= 7) ${b}[${p}++] = ${rest} | 128;`);
    body.line(js`${b}[${p}++] = ${rest} & 127;`);
  };
  body.when(
    signed ? js`${number} < ${2 ** 28} && ${number} > ${-(2 ** 28)}` : js`${number} < ${2 ** 28}`,
    short,
    general,
  );
}

/** Up to four bytes make a small integer, in a loop that is unrolled here. */
function readShort(encoding: string, r: Reader, value: Code, hints: ReadHints, general: () => void): void {
  const { body, p } = r;
  const done = body.name("varint");
  const finish = (length: number) => {
    const isOverlong =
      encoding === "sleb128"
        ? js`${$.isOverlong}(${r.b}, ${p}, ${length}, ${encoding})`
        : js`${r.b}[${plus(p, encoding === "vlq" ? 0 : length - 1)}] === ${encoding === "vlq" ? 128 : 0}`;
    if (length > 1) r.oddWhen(hints, isOverlong);
    if (encoding === "zigzag") body.line(js`${value} = (${value} >>> 1) ^ -(${value} & 1);`);
    if (encoding === "sleb128") body.line(js`${value} = (${value} << ${32 - 7 * length}) >> ${32 - 7 * length};`);
    body.line(js`${p} += ${length};`);
    body.line(js`break ${done};`);
  };
  body.block(js`${done}:`, () => {
    body.when(js`${p} + 4 <= ${r.e}`, () => {
      // Checking the spelling of each length would make it long.
      for (let i = 0; i < (hints.odd ? 2 : 4); i++) {
        const byte = body.constant("byte", r.byte(i));
        const digit = js`(${byte} & 127)`;
        const next =
          i === 0 ? digit : encoding === "vlq" ? js`(${value} << 7) | ${digit}` : js`${value} | (${digit} << ${7 * i})`;
        body.line(js`${value} = ${next};`);
        body.when(js`${byte} < 128`, () => finish(i + 1));
      }
    });
    general();
  });
}
