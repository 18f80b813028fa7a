/** Writing one field: a chain of steps, each of which looks after one clause. */

import { isReadOnly } from "../../analysis/certainty.ts";
import { fillsItself, suppliedBy } from "../../analysis/schema-of.ts";
import { excerpt } from "../../checker/expressions/coerce.ts";
import type { Expression } from "../../model/expression.ts";
import type { FieldBinding } from "../../program/program.ts";
import { usesPosition } from "../../program/typed.ts";
import { mayBeNothing, withoutNothing } from "../../program/value-type.ts";
import { someNode, startsAtByte } from "../../program/walk.ts";
import { checkFailure } from "../check-failure.ts";
import { $, type Code, givenProperty, js } from "../code.ts";
import { emit } from "../expressions/expression.ts";
import { sameValue } from "../expressions/operators.ts";
import { loaded, publish } from "../read/read-field.ts";
import { isPresent } from "./presence.ts";
import { supply } from "./supply.ts";
import type { Slot, WriteHints, Writer } from "./writer.ts";

/** What the steps pass along. */
interface FieldWrite {
  readonly field: FieldBinding;
  readonly w: Writer;
  /** What the caller gave. */
  readonly given: Code;
  /** For the clauses that wait for the end of the struct. */
  readonly slots: { supply?: Slot; check?: Slot };
  /** Stays at the field's start, for a constant that depends on the position. */
  before: Writer;
  /** What is written, and then that as a reader would have it. */
  value: Code;
  resolved: Code;
  blank?: boolean;
  start?: Code;
}

const STEPS: ((write: FieldWrite) => void)[] = [
  goToStart,
  supplyValue,
  writeValue,
  publishValue,
  publishSpan,
  refuseChangeIfDerived,
  verifyClauses,
];

export function writeField(field: FieldBinding, w: Writer): void {
  const { body } = w;
  const local = w.local(field);
  if (field.spanned) body.line(js`let ${local.span};`);
  if (isReadOnly(field)) unsureIfRead(field, w);
  if (!field.view) {
    if (field.referenced) body.line(js`let ${local.value};`);
    if (field.derived || field.derivedItems) body.line(js`let ${local.link};`);
    writeIfPresent(field, w);
  }
  if (field.spanned && field.condition) {
    body.line(js`${local.span} ??= ${w.spanFrom(w.here)};`);
    publish(field, local.span, w, "$span");
  }
}

/** The field's variables are declared already. */
export function writeIfPresent(field: FieldBinding, w: Writer): void {
  const { body } = w;
  const slots = declareSlots(field, w);
  const given = enterField(field, w);
  const runSteps = (at: Writer) => {
    const write: FieldWrite = { field, w: at, given, slots, before: at, value: given, resolved: given };
    for (const step of STEPS) step(write);
  };
  if (!field.condition) runSteps(w);
  else {
    w.flush();
    const present = isPresent(field, field.condition, given, w);
    const phase = w.measures.phaseAfterMember(field, w.phase);
    if (phase === "dynamic" && w.phase !== phase) body.line(js`${w.unit.context}.bit = ${w.phase};`);
    body.when(present, () => w.branch(phase, runSteps));
    w.merge(phase);
  }
  w.leave();
}

function declareSlots(field: FieldBinding, w: Writer): FieldWrite["slots"] {
  const { body, unit } = w;
  const [supplySlot, check] = [field.equals ?? field.default, field.check].map((typed, isCheck) => {
    if (!typed || unit.plan.timing.writing(typed, field, !!isCheck) !== "struct") return undefined;
    return w.needsNoClosure(field) ? "inline" : body.variable("finish");
  });
  return { supply: supplySlot, check };
}

/** Returns what is given for the field. What the value leaves out, an edit keeps. */
function enterField(field: FieldBinding, w: Writer): Code {
  const given = field.hidden ? js`undefined` : w.body.constant(`${field.name}Given`, givenProperty(js`v`, field.name));
  w.enter(field.name, field.id, given);
  return field.hidden && w.traced ? w.body.constant("kept", js`T.hiddenValue(c)`) : given;
}

function goToStart(write: FieldWrite): void {
  const { field, w } = write;
  if (startsAtByte(field.node)) w.align();
  if (field.node.kind !== "pointer") w.locate("begin");
  if (usesPosition(field.const)) write.before = w.snapshot();
}

function supplyValue(write: FieldWrite): void {
  const { field, w, given, slots } = write;
  Object.assign(write, supply(field, w, given, slots.supply) ?? { blank: field.hidden || fillsItself(field) });
}

function writeValue(write: FieldWrite): void {
  const { field, w, given, value } = write;
  const { body } = w;
  const isHole = isFiller(field) && w.unit.uses("pointers");
  write.start = field.spanned || isHole ? body.constant("start", w.at()) : undefined;
  const hints = hintsFor(write);
  const written = w.write(field.node, value, hints);
  write.resolved = hints.resolve ? body.bind(hints.name, written) : value;
  w.locate("end");
  const isZeros = js`${given} === undefined${w.traced ? js` || T.node.twin` : js``}`;
  if (isHole) body.line(js`if (${isZeros}) ${w.w}.holes?.push(${write.start}, ${w.at()});`);
}

/** Zeros that nothing looks at, so that a target may lie over them. */
function isFiller(field: FieldBinding): boolean {
  const { node } = field;
  const isPlain = node.kind === "int" || (node.kind === "bytes" && node.extent.kind === "count");
  return field.hidden && isPlain && !field.referenced && !field.check && !suppliedBy(field);
}

function hintsFor({ field, w, blank }: FieldWrite): WriteHints {
  const { body } = w;
  const local = w.local(field);
  const live = (array: Code) => {
    body.line(js`${local.value} = ${array};`);
    publish(field, array, w);
  };
  if (field.derivedItems) {
    body.line(js`${local.link} = [];`);
    publish(field, local.link, w, "$link");
  }
  return {
    name: `${field.name}Written`,
    resolve: field.referenced || field.check !== undefined || field.const !== undefined,
    blank,
    follows: field.condition ? undefined : field.node,
    number: local.number,
    itemCells: field.derivedItems && { list: local.link, offsets: field.derivedItems === "offset" },
    span: field.spanned ? local.span : undefined,
    live: field.live && !field.lazy ? live : undefined,
    raw: field.verbatim ? body.constant("raw", givenProperty(js`v.$raw`, field.name, true)) : undefined,
  };
}

function publishValue({ field, w, resolved }: FieldWrite): void {
  if (!field.referenced) return;
  w.body.line(js`${w.local(field).value} = ${resolved};`);
  if (!field.lazy) publish(field, resolved, w);
}

function publishSpan({ field, w, start }: FieldWrite): void {
  if (!field.spanned || !start) return;
  const { span } = w.local(field);
  const pointed = someNode(field.node, (part) => part.kind === "pointer");
  w.body.line(js`${span} ${pointed ? js`??=` : js`=`} ${w.spanFrom(start)};`);
  publish(field, span, w, "$span");
}

function refuseChangeIfDerived({ field, w, value }: FieldWrite): void {
  const isWorkedOut = field.equals !== undefined || field.derived === "count";
  if (w.traced && !field.hidden && isWorkedOut) w.body.line(js`T.checkDerived(c, ${value});`);
}

function verifyClauses(write: FieldWrite): void {
  const { field, w, resolved } = write;
  const emitBoth = () => {
    verifyConstant(write);
    verifyCheck(write);
  };
  if ((field.const || field.check) && mayBeNothing(field.type)) w.body.when(js`${resolved} !== undefined`, emitBoth);
  else emitBoth();
}

/** A float's constant is compared where it is supplied, since it is rounded. */
function verifyConstant({ field, before, resolved }: FieldWrite): void {
  const { const: constant } = field;
  if (!constant || field.node.kind === "float") return;
  before.verify([constant], (at) => {
    const wanted = at.body.bind("wanted", emit(constant, at));
    const same = sameValue(withoutNothing(field.type), loaded(field, resolved, at), wanted);
    const { constMessage } = field.source;
    const refusal =
      constMessage === undefined
        ? js`${$.wrongConstant}(c, ${wanted}, ${resolved})`
        : js`${$.doubt}(c, "const", ${constMessage})`;
    at.body.line(js`if (!${same}) ${refusal};`);
  });
}

function verifyCheck({ field, w, resolved, slots }: FieldWrite): void {
  const { check } = field;
  if (!check || !w.knows(check)) return;
  const text = excerpt(field.source.check as Expression);
  const emitCheck = (at: Writer) =>
    w.body.line(
      js`if (!${emit(check, at.fork({ it: resolved }))}) ${checkFailure(at, text, resolved, field.source.checkMessage)};`,
    );
  w.schedule(w.unit.plan.timing.writing(check, field, true), emitCheck, { slot: slots.check });
}

/** A view whose condition does not hold is never read, so it needs no reading back. */
function unsureIfRead({ condition }: FieldBinding, w: Writer): void {
  if (condition && w.knows(condition)) w.verify([condition], (at) => at.unsure(emit(condition, at)));
  else w.unsure();
}
