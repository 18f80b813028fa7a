import { $, type Code, integerLiteral, js } from "../compiler/code.ts";
import { emit, emitStored } from "../compiler/expressions/expression.ts";
import { sameValue } from "../compiler/expressions/operators.ts";
import type { Writer } from "../compiler/write/writer.ts";
import type { Node } from "../program/program.ts";
import type { Typed } from "../program/typed.ts";
import { ANY, type ValueType } from "../program/value-type.ts";
import type { Kind } from "./kind.ts";

/** A value with arithmetic of its own: `reads` makes it of what is stored, and `writes` goes back. */
export const recoded: Kind<"recoded"> = {
  read({ id, type, valueType, reads, writes }, r, hints) {
    if (r.pulls) r.body.line(js`T.need();`);
    const it = r.take(type, {
      ...hints,
      name: "stored",
      live: undefined,
      number: undefined,
      outOfRange: undefined,
      skippable: false,
      located: true,
    });
    const unbounded = beforeRangeCheck(reads);
    if (hints.outOfRange && unbounded && valueType.kind === "int") {
      const number = r.body.bind("number", emit(unbounded, r.fork({ it })));
      const [min, max] = [valueType.min ?? 0n, valueType.max ?? 0n].map(integerLiteral);
      const { label, reasons } = hints.outOfRange;
      r.body.when(js`${number} < ${min} || ${number} > ${max}`, () => {
        if (reasons) r.body.line(js`${reasons}.push(${$.outOfRange}(${[number, min, max]}));`);
        r.body.line(js`break ${label};`);
      });
    }
    const value = r.body.constant(hints.name, emitStored(reads, valueType, r.fork({ it })));
    r.keep(id, js`{ stored: ${it}, value: ${value} }`);
    if (hints.odd) {
      const compare = () => r.oddWhen(hints, js`!${$.isStoredAs}(${it}, ${emit(writes, r.fork({ it: value }))})`);
      r.body.attempt(compare, () => r.oddWhen(hints, js`${$.asFault}(error) !== undefined`));
    }
    return value;
  },

  write({ id, type, valueType, reads, writes }, w, given, hints) {
    const { body } = w;
    const value = body.constant(
      hints.name,
      checkedValue(valueType, hints.blank ? js`(${given} ?? ${blankOf(valueType)})` : given, w),
    );
    const stored = body.variable("stored");
    const recode = () => body.line(js`${stored} = ${w.fork({ it: value }).now(writes, "recoded")};`);
    if (w.traced) {
      // Several stored forms may read as one value, and an edit keeps the one that was there.
      const kept = body.constant("kept", w.kept(id));
      const isKept = js`${kept} && ${$.equals}(${kept}.value, ${value}) && T.keeps(c, ${id})`;
      body.when(isKept, () => body.line(js`${stored} = ${kept}.stored;`), recode);
    } else recode();
    const inner = { name: "stored", resolve: true, raw: hints.raw, sized: hints.sized, room: hints.room };
    const it = body.constant("written", w.write(type, stored, inner));
    w.verify([reads], (at) => {
      const read = body.constant("read", emit(reads, at.fork({ it })));
      body.line(js`if (!${isSame(valueType, read, value)}) ${$.inexact}(c, ${value}, ${read});`);
    });
    return value;
  },
};

/** Whether it is a plain integer with a `within`, and reading that leaves nothing to undo. */
export function isBoundedInteger(node: Node): boolean {
  return node.kind === "recoded" && node.type.kind === "int" && beforeRangeCheck(node.reads) !== undefined;
}

function beforeRangeCheck(reads: Typed): Typed | undefined {
  const inner = reads.kind === "convert" && reads.type.kind === "int" ? reads.operand : undefined;
  return inner?.kind === "convert" && inner.operand.type.kind === "int" ? inner.operand : undefined;
}

function isSame(type: ValueType, a: Code, b: Code): Code {
  return type.kind === "float" ? js`(${a} === ${b} || Object.is(${a}, ${b}))` : sameValue(type, a, b);
}

function blankOf({ kind }: ValueType): Code {
  return kind === "bytes" ? js`new Uint8Array()` : js`${kind === "string" ? "" : kind === "bool" ? false : 0}`;
}

function checkedValue(type: ValueType, value: Code, w: Writer): Code {
  const ofType = (name: string) => js`typeof ${value} === ${name} ? ${value} : ${$.expected}(${`a ${name}`}, ${value})`;
  switch (type.kind) {
    case "int":
      return js`${$.narrow}(${$.toInteger}(${value}, ${integerLiteral(type.min ?? 0n)}, ${integerLiteral(type.max ?? 0n)}))`;
    case "float":
      return js`${$.toFloat}(${value}, 8)`;
    case "bool":
      return ofType("boolean");
    case "string":
      return ofType("string");
    case "bytes":
      return js`${$.asBytes}(${value})`;
    default:
      return emit(
        { kind: "convert", operand: { kind: "context", name: "it", type: ANY }, type },
        w.fork({ it: value }),
      );
  }
}
