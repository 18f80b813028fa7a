/** Reading one field or `let`, with its clauses. */

import { mayFail } from "../../analysis/certainty.ts";
import { excerpt } from "../../checker/expressions/coerce.ts";
import type { Expression } from "../../model/expression.ts";
import { isLazy } from "../../program/bindings.ts";
import type { FieldBinding, LetBinding, Member } from "../../program/program.ts";
import { bindingsOf, contains, looksAhead, type Typed } from "../../program/typed.ts";
import { mayBeNothing, withoutNothing } from "../../program/value-type.ts";
import { isNamedNumber, someNode, startsAtByte } from "../../program/walk.ts";
import { checkFailure } from "../check-failure.ts";
import { $, type Code, js, property } from "../code.ts";
import type { Cursor } from "../cursor.ts";
import { emit, emitStored } from "../expressions/expression.ts";
import { sameValue } from "../expressions/operators.ts";
import type { Reader, ReadHints } from "./reader.ts";
import { auditRequirement, noteReference } from "./relations.ts";
import { offerRepair, unlessExcused } from "./salvaging.ts";
import { checkUnlessLarge } from "./skipping.ts";

export function usesPosition(typed: Typed | undefined): boolean {
  return (
    !!typed && (looksAhead(typed) || contains(typed, (part) => part.kind === "context" && part.name === "position"))
  );
}

/** The field's own value, as an expression would have it. */
export function loaded(field: FieldBinding, value: Code, at: Cursor): Code {
  return emit({ kind: "context", name: "it", type: withoutNothing(field.type) }, at.fork({ it: value }));
}

export function publish(member: FieldBinding | LetBinding, value: Code, at: Cursor, suffix = ""): void {
  if (member.remote && at.hasScope) at.body.line(js`${property(at.scope, member.name + suffix)} = ${value};`);
}

export function readLet(member: LetBinding, r: Reader): void {
  const { value } = r.local(member);
  if (member.hidden && !member.referenced && member.value.value.kind === "constant") return;
  emitLet(member, value, r);
  publish(member, value, r);
}

function emitLet(member: LetBinding, result: Code, r: Reader): void {
  const { body } = r;
  if (r.traced) body.line(js`${r.enter(member.name, member.id, member.hidden)};`);
  if (r.pulls && member.referenced) body.line(js`T.need();`);
  const value = emitStored(member.value.value, member.type, r);
  body.line(
    js`const ${result} = ${member.condition ? js`${emit(member.condition, r)} ? ${value} : undefined` : value};`,
  );
  if (member.hidden && r.traced) body.line(js`T.discard();`);
  else r.leave(result);
}

export function readField(field: FieldBinding, r: Reader, epilogue: Code[], raws: [string, Code][]): void {
  const { body } = r;
  const local = r.local(field);
  const raw = field.verbatim ? body.variable(`${field.name}Raw`) : undefined;
  if (raw) raws.push([field.name, raw]);
  const slots = lateSlots(field, r, epilogue);
  if (field.spanned) body.line(js`let ${local.span};`);
  if (field.condition || field.live) body.line(js`let ${local.value};`);
  whenPresent(field, r, (at) => readPresent(field, at, local.value, !field.condition && !field.live, raw, slots));
  if (field.condition && field.spanned) {
    body.line(js`${local.span} ??= ${r.spanFrom(r.here)};`);
    publish(field, local.span, r, "$span");
  }
}

const TESTS: readonly Typed["kind"][] = ["constant", "binding", "convert", "not", "comparison", "logical"];

/** Whether it only compares what has been read already, which cannot fail. */
function isPlainTest(typed: Typed): boolean {
  return !mayFail(typed) && !contains(typed, (part) => !TESTS.includes(part.kind) || bindingsOf(part).some(isLazy));
}

function whenPresent(field: FieldBinding, r: Reader, emitField: (at: Reader) => void): void {
  const { body } = r;
  if (!field.condition) {
    emitField(r);
    return;
  }
  r.flush();
  // So that a condition which fails is reported at its field.
  const placed = r.pulls || (r.traced && !isPlainTest(field.condition));
  if (placed) body.line(js`${r.enter(field.name, field.id, field.hidden)};`);
  const condition = placed ? body.constant("present", emit(field.condition, r)) : emit(field.condition, r);
  if (placed) body.line(js`T.discard();`);
  const phase = r.measures.phaseAfterMember(field, r.phase);
  if (phase === "dynamic" && r.phase !== phase) body.line(js`${r.unit.context}.bit = ${r.phase};`);
  body.when(condition, () => r.branch(phase, emitField));
  r.merge(phase);
}

/** A variable for each clause that waits for the end of the struct. */
function lateSlots(field: FieldBinding, r: Reader, epilogue: Code[]): Map<Typed, Code> {
  const slots = new Map<Typed, Code>();
  const relations = [
    ...field.requirements.map(({ condition }) => condition),
    ...(r.mode === "trace" ? [field.reference?.from, field.repair] : []),
  ];
  for (const clause of [field.equals, field.check, r.traced ? field.default : undefined, ...relations]) {
    if (!clause || r.unit.plan.timing.reading(clause, field) !== "struct") continue;
    const slot = r.body.variable("verify");
    slots.set(clause, slot);
    epilogue.push(js`if (${slot}) ${r.pulled(js`${slot}()`)};`);
  }
  return slots;
}

function readPresent(
  field: FieldBinding,
  r: Reader,
  result: Code,
  declare: boolean,
  raw: Code | undefined,
  slots: Map<Typed, Code>,
): void {
  const { body, unit } = r;
  const local = r.local(field);
  if (startsAtByte(field.node)) r.align();
  const entered = r.traced ? r.enter(field.name, field.id, field.hidden) : undefined;
  const repair = r.mode === "trace" ? field.repair : undefined;
  const revisited = [field.equals, field.default, field.check, field.reference, repair, ...field.requirements].some(
    Boolean,
  );
  const node = entered && revisited ? body.constant("node", entered) : undefined;
  if (entered && !node) body.line(js`${entered};`);
  const used = field.referenced || [field.const, field.equals, field.check].some(Boolean);
  if (r.pulls && used) body.line(js`T.need();`);
  else if (r.pulls && field.requirements.length) body.line(js`if (c.audit) T.need();`);
  const before = [field.const, field.equals, field.default].some(usesPosition) ? r.snapshot() : r;
  const start = field.spanned ? body.constant("start", r.at()) : undefined;
  const live = (array: Code) => {
    body.line(js`${result} = ${array};`);
    publish(field, array, r);
  };
  const hints: ReadHints = {
    name: `${field.name}Read`,
    raw,
    number: local.number,
    view: field.view,
    moreBits: sharesByteWithNext(field),
    span: start && local.span,
    live: field.live && !field.lazy ? live : undefined,
    skippable: !used && !field.requirements.length && !field.spanned && !unit.uses("unclaimed"),
  };
  body.line(js`${declare ? js`const ` : js``}${result} = ${r.read(field.node, hints)};`);
  if (start) {
    const pointed = someNode(field.node, (part) => part.kind === "pointer");
    body.line(js`${local.span} ${pointed ? js`??=` : js`=`} ${r.spanFrom(start)};`);
    publish(field, local.span, r, "$span");
  }
  if (!field.lazy) publish(field, result, r);

  const clause = (typed: Typed | undefined, from: Reader, emitCheck: (at: Reader, typed: Typed) => void) => {
    if (typed) verify(field, typed, from, node, slots.get(typed), (at) => emitCheck(at, typed));
  };
  const compare = (code: "const" | "mismatch", wanted: Code, at: Reader) => {
    const found = body.bind("found", loaded(field, result, at));
    const rounded = field.node.kind === "float" && field.node.bytes === 4 ? js`Math.fround(${wanted})` : wanted;
    const message = code === "const" ? field.source.constMessage : undefined;
    const failure =
      message === undefined ? js`${$.differs}(${code}, ${wanted}, ${found})` : js`${$.fail}(${code}, ${message})`;
    return js`if (!${sameValue(withoutNothing(field.type), found, rounded)}) ${failure};`;
  };
  const emitClauses = () => {
    if (field.const) body.line(compare("const", body.bind("wanted", emit(field.const, before)), r));
    clause(field.equals, before, (at, typed) => {
      if (node) noteExpected(node, typed, at);
      const emitCheck = () => body.line(compare("mismatch", body.bind("wanted", emit(typed, at)), at));
      body.when(js`${unit.context}.verify`, () => (node ? unlessExcused(node, at, emitCheck) : emitCheck()));
    });
    if (repair && node)
      body.when(js`T.salvage?.repairs`, () => clause(repair, before, (at) => offerRepair(field, node, result, at)));
    if (node) clause(field.default, before, (at, typed) => noteExpected(node, typed, at));
    clause(field.check, r, (at, typed) => {
      const text = excerpt(field.source.check as Expression);
      body.line(
        js`if (!${emit(typed, at.fork({ it: result }))}) ${checkFailure(at, text, result, field.source.checkMessage)};`,
      );
    });
    for (const [index, { condition }] of field.requirements.entries())
      body.when(js`${unit.context}.audit`, () =>
        clause(condition, r, (at) => auditRequirement(field, index, at.fork({ it: result }))),
      );
    const { reference } = field;
    if (reference && r.mode === "read") body.line(js`if (c !== undefined) c.wantsTracing = true;`);
    if (reference && node && r.mode === "trace")
      body.when(js`T.editing`, () => clause(reference.from, r, (at) => noteReference(reference, node, at)));
  };
  const hasClauses = revisited || field.const;
  if (hasClauses && mayBeNothing(field.type)) body.when(js`${result} !== undefined`, emitClauses);
  else emitClauses();
  r.leave(result);
}

/** Another bit order would start a new byte. */
function sharesByteWithNext(field: FieldBinding): boolean {
  const [own, next] = [field, field.owner.members[field.index + 1]].map((member: Member | undefined) => {
    if (member?.kind !== "field" || member.condition || member.lazy) return undefined;
    const node = isNamedNumber(member.node) ? member.node.type : member.node;
    return node.kind === "bits" ? node.fallback : undefined;
  });
  return own !== undefined && own === next && !field.owner.declaration.union;
}

/** An edit needs to know what `=` or `default` gave before. It may fail without harm. */
function noteExpected(node: Code, typed: Typed, at: Reader): void {
  const note = () => at.body.line(js`T.expect(${node}, ${emit(typed, at)});`);
  // `patches` asks only what would change.
  if (at.pulls && typed.kind === "constant") return;
  at.body.when(js`T.editing`, () => {
    if (typed.kind === "constant") return note();
    at.body.attempt(note, () =>
      at.body.line(js`${at.pulls ? js`if (error === T.skipped) throw error; ` : js``}${$.asFault}(error);`),
    );
  });
}

/** Emits a check where the fields that it uses have been read. */
function verify(
  field: FieldBinding,
  typed: Typed,
  from: Reader,
  node: Code | undefined,
  slot: Code | undefined,
  emitCheck: (at: Reader) => void,
): void {
  const { body, unit } = from;
  const moment = unit.plan.timing.reading(typed, field);
  const emitSkippable = (at: Reader) => (at.pulls ? checkUnlessLarge(field, typed, at, emitCheck) : emitCheck(at));
  if (moment === "now") {
    emitSkippable(from);
    return;
  }
  const emitClosure = () => {
    const late = usesPosition(typed) ? from.snapshot() : from;
    const head = slot ? js`${slot} = ${from.closure()}` : js`${$.later}(${unit.context}, ${from.closure()}`;
    const emitBody = () => {
      const outer = node && body.constant("outer", js`T.node`);
      if (node) body.line(js`T.node = ${node};`);
      emitSkippable(late);
      if (outer) body.line(js`T.node = ${outer};`);
    };
    body.block(head, emitBody, slot ? js`};` : js`});`);
  };
  if (typed === field.default) body.when(js`T.editing`, emitClosure);
  else emitClosure();
}

export function readLazy(member: FieldBinding | LetBinding, r: Reader): void {
  const { body, unit } = r;
  const owner = r.traced ? body.constant("owner", js`T.node`) : undefined;
  const head = js`${property(r.scope, member.name)} = ${$.declareLazy}(${unit.context}, value, ${member.name}, ${!member.hidden}, ${r.closure()}`;
  const emitCompute = () => {
    const { value, span } = r.local(member);
    const outer = owner && body.constant("outer", js`T.node`);
    const bit = unit.uses("bits") ? body.constant("bit", js`c.bit`) : undefined;
    if (owner) body.line(js`T.node = ${owner};`);
    if (member.kind === "field") r.charge(8);
    if (member.kind === "let") emitLet(member, value, r);
    else {
      body.line(js`let ${value}, ${span};`);
      whenPresent(member, r, (at) => readPresent(member, at, value, false, undefined, new Map()));
    }
    if (bit) body.line(js`c.bit = ${bit};`);
    if (outer) body.line(js`T.node = ${outer};`);
    body.line(js`return ${value};`);
  };
  const declare = () => body.block(head, emitCompute, js`});`);
  // Only a path can lead to it.
  if (r.mode === "read" && member.hidden && !member.referenced) body.when(js`${unit.context}.select`, declare);
  else declare();
}
