/** Writing one field or `let`, with its clauses. */
import { isReadOnly, mayFail } from "../model/certainty.ts";
import { excerpt } from "../model/coerce.ts";
import type { Expression } from "../model/expression.ts";
import type { FieldBinding, Inverse, LetBinding } from "../model/program.ts";
import { fillsItself, suppliedBy } from "../model/schema-of.ts";
import { contains, type Typed } from "../model/typed.ts";
import { mayBeNothing, withoutNothing } from "../model/value-type.ts";
import { someNode } from "../model/walk.ts";
import { $, type Code, givenProperty, integerLiteral, js, property } from "./code.ts";
import { emit, emitStored } from "./expression.ts";
import { linkOf } from "./links.ts";
import { sameValue } from "./operators.ts";
import { loaded, publish, startsAtByte, usesPosition } from "./read-field.ts";
import type { WriteHints, Writer } from "./writer.ts";

export function writeLet(member: LetBinding, w: Writer): void {
  const local = w.local(member);
  if (!member.referenced) {
    verifyLet(member, w);
    return;
  }
  w.enter(member.name, member.id, js`undefined`);
  w.body.line(js`const ${local.value} = ${valueOfLet(member, w)};`);
  publish(member, local.value, w);
  if (member.derived) {
    const link = linkOf(member.value, w);
    w.body.line(
      js`const ${local.link} = ${member.condition && link ? js`${local.value} === undefined ? undefined : ${link}` : link};`,
    );
    publish(member, local.link, w, "$link");
  }
  w.leave();
}

function valueOfLet({ value: { value }, condition, type, name, lazy }: LetBinding, w: Writer): Code {
  const whole: Typed = condition
    ? { kind: "conditional", condition, whenTrue: value, whenFalse: value, type, optional: true }
    : value;
  const make = (at: Writer) => {
    const code = emitStored(value, type, at);
    return condition ? js`${emit(condition, at)} ? ${code} : undefined` : code;
  };
  // A lazy value that fails must stay unknown, so that it is tried again; whatever asked for it deals with the error.
  return lazy && w.knows(whole) && !w.needsLayout(whole) ? make(w) : w.now(whole, `${name}Now`, make);
}

/** Nothing needs its value, but a reader fails if it does. */
function verifyLet({ name, id, value: { value }, condition }: LetBinding, w: Writer): void {
  const parts = condition ? [value, condition] : [value];
  if (!parts.some(mayFail)) return;
  w.enter(name, id, js`undefined`);
  w.verify(parts, (at) =>
    w.body.line(js`${condition ? js`if (${emit(condition, at)}) ` : js``}void ${emit(value, at)};`),
  );
  w.leave();
}

export function writeField(field: FieldBinding, w: Writer): void {
  const { body } = w;
  const local = w.local(field);
  if (field.spanned) body.line(js`let ${local.span};`);
  if (field.view) w.unsure();
  else {
    if (field.referenced) body.line(js`let ${local.value};`);
    if (field.derived || field.derivedItems) body.line(js`let ${local.link};`);
    emitField(field, w);
  }
  if (field.spanned && field.condition) {
    body.line(js`${local.span} ??= ${w.spanFrom(w.here)};`);
    publish(field, local.span, w, "$span");
  }
}

function emitField(field: FieldBinding, w: Writer): void {
  const { body } = w;
  const { timing } = w.unit.plan;
  const clauses = [field.equals ?? field.default, field.check];
  const slots = clauses.map((typed, after) =>
    typed && timing.writing(typed, field, !!after) === "struct" ? body.variable("finish") : undefined,
  );
  let given = field.hidden ? js`undefined` : body.constant(`${field.name}Given`, givenProperty(js`v`, field.name));
  w.enter(field.name, field.id, given);
  // What the value leaves out, an edit keeps.
  const keeps = field.hidden && w.traced;
  if (keeps) given = body.constant("kept", js`T.hiddenValue(c)`);
  if (!field.condition) writePresent(field, w, given, slots);
  else {
    w.flush();
    const present = isPresent(field, field.condition, given, w);
    const phase = w.measures.phaseAfterMember(field, w.phase);
    if (phase === "dynamic" && w.phase !== phase) body.line(js`${w.unit.context}.bit = ${w.phase};`);
    body.when(present, () => w.branch(phase, (at) => writePresent(field, at, given, slots)));
    w.merge(phase);
  }
  w.leave();
}

/** The value's presence chooses, and the condition is checked. Only for a field that can be omitted does it choose. */
function isPresent(field: FieldBinding, condition: Typed, given: Code, w: Writer): Code {
  const { body } = w;
  const text = excerpt(field.source.if as Expression);
  const check = (present: Code) =>
    w.verify([condition], (at) =>
      body.line(js`if (${emit(condition, at)} !== ${present}) ${$.wrongPresence}(c, ${present}, ${text});`),
    );
  // An `implied` field has no bytes, so its presence is all that it says.
  const supplied = suppliedBy(field) !== undefined && field.node.kind !== "implied";
  const omittable = field.hidden || supplied || mayBeNothing(field.type);
  if (!omittable || !w.knows(condition)) {
    const present = body.constant("present", js`${given} !== undefined`);
    check(present);
    return present;
  }
  const chooses = !field.hidden || (w.traced && w.unit.plan.timing.isGuessed(condition));
  if (!chooses) return w.now(condition, "present");
  const present = body.variable("present", true);
  // A field that an edit left alone, and that fills itself in, comes and goes with its condition.
  const follows = w.traced && (field.hidden || suppliedBy(field)) && !w.needsLayout(condition);
  const emitChoice = () => {
    body.line(js`${present} = ${w.now(condition, "holds")};`);
    if (follows) body.line(js`if (!${present} && ${given} !== undefined) T.follows();`);
  };
  body.when(js`${given} === undefined${follows ? js` || T.isUnchanged()` : js``}`, emitChoice, () => check(js`true`));
  return present;
}

function writePresent(
  field: FieldBinding,
  w: Writer,
  given: Code,
  [supplySlot, checkSlot]: (Code | undefined)[],
): void {
  const { body } = w;
  const local = w.local(field);
  if (startsAtByte(field.node)) w.align();
  if (field.node.kind !== "pointer") w.locate("begin");
  const before = usesPosition(field.const) ? w.snapshot() : w;
  const { value, blank } = supply(field, w, given, supplySlot);
  const start = field.spanned ? body.constant("start", w.at()) : undefined;
  const live = (array: Code) => {
    body.line(js`${local.value} = ${array};`);
    publish(field, array, w);
  };
  if (field.derivedItems) {
    body.line(js`${local.link} = [];`);
    publish(field, local.link, w, "$link");
  }
  const recomputed = w.traced && !field.hidden && (field.equals !== undefined || field.derived === "count");
  const hints: WriteHints = {
    name: `${field.name}Written`,
    resolve: field.referenced || field.check !== undefined || field.const !== undefined,
    blank,
    follows: field.condition ? undefined : field.node,
    number: local.number,
    itemCells: field.derivedItems && { list: local.link, offsets: field.derivedItems === "offset" },
    span: start && local.span,
    live: field.live && !field.lazy ? live : undefined,
    raw: field.verbatim ? body.constant("raw", givenProperty(js`v.$raw`, field.name, true)) : undefined,
  };
  const filler = isFiller(field) && w.unit.uses("pointers") ? body.constant("start", w.at()) : undefined;
  const written = w.write(field.node, value, hints);
  const resolved = hints.resolve ? body.constant(hints.name, written) : value;
  w.locate("end");
  if (filler)
    body.line(
      js`if (${given} === undefined${w.traced ? js` || T.node.twin` : js``}) ${w.w}.holes?.push(${filler}, ${w.at()});`,
    );
  if (field.referenced) body.line(js`${local.value} = ${resolved};`);
  if (field.referenced && !field.lazy) publish(field, resolved, w);
  if (start) {
    const pointed = someNode(field.node, (part) => part.kind === "pointer");
    body.line(js`${local.span} ${pointed ? js`??=` : js`=`} ${w.spanFrom(start)};`);
    publish(field, local.span, w, "$span");
  }
  if (recomputed) body.line(js`T.checkDerived(c, ${value});`);

  const { const: constant, check } = field;
  const emitChecks = () => {
    if (constant && field.node.kind !== "float") {
      before.verify([constant], (at) => {
        const wanted = body.bind("wanted", emit(constant, at));
        const same = sameValue(withoutNothing(field.type), loaded(field, resolved, at), wanted);
        body.line(js`if (!${same}) ${$.wrongConstant}(c, ${wanted}, ${resolved});`);
      });
    }
    if (!check || !w.knows(check)) return;
    const text = excerpt(field.source.check as Expression);
    const emitCheck = (at: Writer) =>
      body.line(js`if (!${emit(check, at.fork({ it: resolved }))}) ${$.brokenCheck}(c, ${text}, ${resolved});`);
    w.schedule(w.unit.plan.timing.writing(check, field, true), emitCheck, checkSlot);
  };
  if ((constant || check) && mayBeNothing(field.type)) body.when(js`${resolved} !== undefined`, emitChecks);
  else emitChecks();
}

/** Zeros that nothing looks at, so that a target may lie over them. */
function isFiller(field: FieldBinding): boolean {
  const { node } = field;
  const isPlain = node.kind === "int" || (node.kind === "bytes" && node.extent.kind === "count");
  return field.hidden && isPlain && !field.referenced && !field.check && !suppliedBy(field);
}

/** What to write: the given value, or what the field's clauses make of it. */
function supply(field: FieldBinding, w: Writer, given: Code, slot: Code | undefined): { value: Code; blank?: boolean } {
  const { body, unit } = w;
  const { timing } = unit.plan;
  const name = `${field.name}Value`;
  const supplied = field.const ?? field.equals ?? field.default;
  if (supplied && !w.knows(supplied) && !field.derived) {
    if (!w.traced || field.const) return { value: given };
    const awaited = js`T.awaited(c, ${given})`;
    return {
      value: body.constant(name, field.default ? js`T.unlessDefaulted(${given}) ?? ${awaited}` : awaited),
      blank: true,
    };
  }
  if (field.const) {
    const constant = w.now(field.const, "constant");
    if (field.node.kind === "float") {
      const round = field.node.bytes === 4 ? js`Math.fround` : js``;
      body.line(
        js`if (${given} !== undefined && !Object.is(${round}(${given}), ${round}(${constant}))) ${$.wrongConstant}(c, ${constant}, ${given});`,
      );
    }
    return {
      value: field.hidden ? constant : body.constant(name, js`${given} ?? ${constant}`),
      blank: timing.isGuessed(field.const),
    };
  }
  if (field.measured) return { value: body.constant(name, measuredValue(field, given, w)) };
  const wanted = field.default && w.traced ? body.constant("wanted", js`T.unlessDefaulted(${given})`) : given;
  const recomputed = (typed: Typed, at: Writer) => (w.traced ? js`T.recomputed(${emit(typed, at)})` : emit(typed, at));
  if (!timing.needsCell(field)) {
    if (field.equals) return { value: body.constant(name, recomputed(field.equals, w)) };
    if (!field.default) return { value: given, blank: field.hidden || fillsItself(field) };
    const value = body.constant(name, js`${wanted} ?? ${emit(field.default, w)}`);
    const needsLayout = usesPosition(field.default) || contains(field.default, (part) => part.kind === "span");
    if (w.traced && !field.hidden && !needsLayout)
      body.line(js`if (${given} === undefined) T.onDefault?.(v, ${field.name}, ${value});`);
    return { value };
  }

  const { type } = field;
  const bounds = type.kind === "int" ? [integerLiteral(type.min ?? 0n), integerLiteral(type.max ?? 0n)] : [];
  const cell = body.constant("cell", js`${$.openCell}(${[w.layout, field.id, wanted, ...bounds]})`);
  if (field.derived) {
    body.line(js`${w.local(field).link} = ${cell};`);
    publish(field, cell, w, "$link");
  }
  if (field.derived === "offset" && !field.default) body.line(js`${cell}.floats = ${wanted} === undefined;`);
  if (field.derived && !field.default && (field.derived === "offset" || field.hidden))
    body.line(js`${cell}.fallback = 0;`);
  const { equals, default: fallback } = field;
  const moment = !field.derived && supplied ? timing.writing(supplied, field) : "end";
  const emitActual = (at: Writer) => {
    body.line(js`${cell}.actual = ${recomputed(equals as Typed, at)};`);
    // Later structs then work from this one's result, so that a chain of them takes no pass for each link.
    if (moment === "struct" && type.kind === "int") publish(field, js`${$.bestGuess}(${cell}, false)`, at);
  };
  if (equals) w.schedule(timing.writing(equals, field), emitActual, slot);
  if (fallback && w.knows(fallback)) {
    const emitFallback = (at: Writer) => body.line(js`${cell}.fallback = ${emit(fallback, at)};`);
    body.when(js`${wanted} === undefined`, () => w.schedule(timing.writing(fallback, field), emitFallback, slot));
  }
  const value = moment === "now" ? js`${$.bestGuess}(${cell}, true)` : js`${cell}.guess`;
  return { value: body.constant(name, value), blank: true };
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

/** A lazy field is written when an expression first uses it, or else at the end of its space. */
export function writeLazy(member: FieldBinding | LetBinding, w: Writer): void {
  const { body } = w;
  const computed = member.kind === "let" || member.view;
  if (member.kind === "field" && isReadOnly(member)) w.unsure();
  const given = member.hidden ? js`undefined` : givenProperty(js`v`, member.name);
  if ((computed || member.hidden) && !member.referenced) return;
  const owner = w.traced ? body.constant("owner", js`T.node`) : undefined;
  const slot = property(w.scope, member.name);
  const emitCompute = () => {
    const local = w.local(member);
    const outer = owner && body.constant("outer", js`T.node`);
    const bit = w.unit.uses("bits") ? body.constant("bit", js`c.bit`) : undefined;
    if (owner) body.line(js`T.node = ${owner};`);
    body.line(js`${w.layout}.forced.push(${slot});`);
    if (member.kind === "let") {
      w.enter(member.name, member.id, js`undefined`);
      body.line(js`const ${local.value} = ${valueOfLet(member, w)};`);
      w.leave();
    } else if (member.view || member.hidden) body.line(js`const ${local.value} = undefined;`);
    else {
      body.line(js`let ${local.value}, ${local.span};`);
      body.when(js`${given} !== undefined`, () => emitField(member, w));
    }
    if (bit) body.line(js`c.bit = ${bit};`);
    if (outer) body.line(js`T.node = ${outer};`);
    body.line(js`return ${local.value};`);
  };
  body.block(js`${slot} = new ${$.Lazy}(() =>`, emitCompute, js`}, ${member.name});`);
  if (!computed && !member.hidden) body.line(js`${w.layout}.lazies.push(${slot});`);
}
