/** What a field's `const`, `=` or `default`, or the fields that it measures, make of the value that was given. */
import { fieldsBehind } from "../../program/dependencies.ts";
import type { FieldBinding, Inverse } from "../../program/program.ts";
import { contains, type Typed, usesPosition } from "../../program/typed.ts";
import { $, type Code, givenProperty, integerLiteral, js } from "../code.ts";
import { emit } from "../expressions/expression.ts";
import { publish } from "../read/read-field.ts";
import type { Slot, Writer } from "./writer.ts";

interface Supplied {
  value: Code;
  /** It may be `undefined` at run time, which stands for zeros. */
  blank?: boolean;
}

/** Nothing if the given value is written as it is. `slot` is for a clause that waits for the end of the struct. */
export function supply(field: FieldBinding, w: Writer, given: Code, slot: Slot | undefined): Supplied | undefined {
  const clause = field.const ?? field.equals ?? field.default;
  if (clause && !w.knows(clause) && !field.derived) return fromReader(field, w, given);
  if (field.default && !w.traced && w.unit.plan.outlining.isWatched(field)) watch(field, field.default, w, given, slot);
  if (field.const) return fromConstant(field, field.const, w, given);
  if (field.measured) return { value: named(field, w, measuredValue(field, given, w)) };
  if (w.unit.plan.timing.needsCell(field)) return fromCell(field, w, given, slot);
  if (field.equals) return { value: named(field, w, recomputed(field.equals, w)) };
  return field.default && fromDefault(field, field.default, w, given);
}

/** Where an edit has the fast writer rewrite an item. */
function watch(field: FieldBinding, typed: Typed, w: Writer, given: Code, slot: Slot | undefined): void {
  const emitWatch = (at: Writer) => w.body.line(js`${$.watchDefault}(c, ${given}, ${emit(typed, at)});`);
  const when = js`${w.unit.context}.rewrites && ${given} !== undefined`;
  w.schedule(w.unit.plan.timing.writing(typed, field), emitWatch, { slot, settles: true, when });
}

function named({ name }: FieldBinding, w: Writer, value: Code): Code {
  return w.body.constant(`${name}Value`, value);
}

/** An edit keeps a checksum that was wrong, if nothing that it covers has changed. */
function recomputed(typed: Typed, w: Writer): Code {
  return w.traced ? js`T.recomputed(${emit(typed, w)})` : emit(typed, w);
}

/** An edit takes a value that equalled its `default` as not given. */
function unlessDefaulted(field: FieldBinding, w: Writer, given: Code): Code {
  return field.default && w.traced ? w.body.constant("wanted", js`T.unlessDefaulted(${given})`) : given;
}

/** The clause depends on a view, so the careful writer asks the reader. The fast one trusts what was given. */
function fromReader(field: FieldBinding, w: Writer, given: Code): Supplied {
  if (!w.traced || field.const) return { value: given };
  const awaited = js`T.awaited(c, ${given})`;
  return {
    value: named(field, w, field.default ? js`${unlessDefaulted(field, w, given)} ?? ${awaited}` : awaited),
    blank: true,
  };
}

function fromConstant(field: FieldBinding, typed: Typed, w: Writer, given: Code): Supplied {
  const constant = w.now(typed, "constant");
  if (field.node.kind === "float") {
    const round = field.node.bytes === 4 ? js`Math.fround` : js``;
    const differs = js`${given} !== undefined && !Object.is(${round}(${given}), ${round}(${constant}))`;
    w.body.line(js`if (${differs}) ${$.wrongConstant}(c, ${constant}, ${given});`);
  }
  const value = field.hidden ? constant : named(field, w, js`${given} ?? ${constant}`);
  return { value, blank: w.unit.plan.timing.isGuessed(typed) };
}

function fromDefault(field: FieldBinding, typed: Typed, w: Writer, given: Code): Supplied {
  const value = named(field, w, js`${unlessDefaulted(field, w, given)} ?? ${emit(typed, w)}`);
  const needsLayout = usesPosition(typed) || contains(typed, (part) => part.kind === "span");
  if (w.traced && !field.hidden && !needsLayout)
    w.body.line(js`if (${given} === undefined) T.onDefault?.(v, ${field.name}, ${value});`);
  return { value };
}

/** The value is not known yet, so a guess is written. */
function fromCell(field: FieldBinding, w: Writer, given: Code, slot: Slot | undefined): Supplied {
  const wanted = unlessDefaulted(field, w, given);
  const { body } = w;
  const { timing } = w.unit.plan;
  const { type, equals, default: fallback } = field;
  const bounds = type.kind === "int" ? [integerLiteral(type.min ?? 0n), integerLiteral(type.max ?? 0n)] : [];
  // A `default` that uses its own field must start from what that held.
  const usesItself = w.traced && fallback !== undefined && fieldsBehind([fallback]).includes(field);
  const opened = js`${$.openCell}(${[w.layout, field.id, usesItself ? given : wanted, ...bounds]})`;
  const isOnlyForDefault = !w.traced && !field.derived && !equals;
  const cell = body.constant("cell", isOnlyForDefault ? js`${given} == null ? ${opened} : undefined` : opened);
  if (usesItself) body.line(js`${cell}.given = ${wanted};`);
  if (field.derived) offerToUsers(field, w, cell, wanted);
  const clause = equals ?? fallback ?? field.const;
  const moment = !field.derived && clause ? timing.writing(clause, field) : "end";
  if (equals) {
    const emitActual = (at: Writer) => {
      body.line(js`${cell}.actual = ${recomputed(equals, at)};`);
      // Later structs then work from this one's result, so that a chain of them takes no pass for each link.
      if (moment === "struct" && type.kind === "int") publish(field, js`${$.bestGuess}(${cell}, false)`, at);
    };
    w.schedule(timing.writing(equals, field), emitActual, { slot, settles: true });
  }
  if (fallback && w.knows(fallback)) {
    const emitFallback = (at: Writer) => body.line(js`${cell}.fallback = ${emit(fallback, at)};`);
    w.schedule(timing.writing(fallback, field), emitFallback, {
      slot,
      settles: true,
      when: js`${wanted} === undefined`,
    });
  }
  const guess = moment === "now" ? js`${$.bestGuess}(${cell}, true)` : js`${cell}.guess`;
  return { value: named(field, w, isOnlyForDefault ? js`${cell} ? ${guess} : ${given}` : guess), blank: true };
}

/** The counts, sizes or offsets that the field gives will work their way back to its cell. */
function offerToUsers(field: FieldBinding, w: Writer, cell: Code, wanted: Code): void {
  const { body } = w;
  body.line(js`${w.local(field).link} = ${cell};`);
  publish(field, cell, w, "$link");
  if (field.remote && !w.traced) body.line(js`${cell}.isOffered = true;`);
  if (field.default) return;
  if (field.derived === "offset") body.line(js`${cell}.floats = ${wanted} === undefined;`);
  if (field.derived === "offset" || field.hidden) body.line(js`${cell}.fallback = 0;`);
}

/** From the first user that is present. A user that is wrong reports that itself. */
function measuredValue(field: FieldBinding, given: Code, w: Writer): Code {
  const users = field.measured ?? [];
  const otherwise = users.some((user) => !user.field.condition) ? js`(${given} ?? 0)` : given;
  return users.reduceRight((next, { field: user, count, text }) => {
    const value = w.body.constant(`${user.name}Seen`, givenProperty(js`v`, user.name));
    const usable = text ? js`typeof ${value} === "string"` : js`typeof ${value}?.length === "number"`;
    return js`${usable} ? ${undo(count.inverse, text ? js`${$.utf8Length}(${value})` : js`${value}.length`, w)} : ${next}`;
  }, otherwise);
}

function undo(inverse: Inverse | undefined, value: Code, w: Writer): Code {
  if (inverse?.kind !== "step") return value;
  const operand = emit(inverse.operand, w);
  const undone = { plus: js`(${value} - ${operand})`, minus: js`(${value} + ${operand})` }[inverse.step as string];
  return undo(inverse.inner, undone ?? js`${$.exactQuotient}(${value}, ${operand})`, w);
}
