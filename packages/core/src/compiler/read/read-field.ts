/** Reading one field or `let`, with its clauses. */

import { mayFail } from "../../analysis/certainty.ts";
import { excerpt } from "../../checker/expressions/coerce.ts";
import type { Expression } from "../../model/expression.ts";
import { isLazy } from "../../program/bindings.ts";
import type { FieldBinding, LetBinding, Member } from "../../program/program.ts";
import { bindingsOf, contains, type Typed, usesPosition } from "../../program/typed.ts";
import { mayBeNothing, withoutNothing } from "../../program/value-type.ts";
import { isNamedNumber, someNode, startsAtByte } from "../../program/walk.ts";
import { checkFailure } from "../check-failure.ts";
import { $, type Code, js, property } from "../code.ts";
import type { Cursor } from "../cursor.ts";
import { emit, emitStored } from "../expressions/expression.ts";
import { sameValue } from "../expressions/operators.ts";
import { ClauseTiming } from "./clause-timing.ts";
import type { Reader, ReadHints } from "./reader.ts";
import { askForTracing, auditRequirement, notePatchable, noteReference } from "./relations.ts";
import { offerRepair, unlessExcused } from "./salvaging.ts";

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

/** What a struct's fields leave for its end. */
export interface Pending {
  epilogue: Code[];
  /** For `$raw`: each field's name, and the variable with its bytes. */
  raws: [string, Code][];
  /** Variables with notes of references, which are told the value that holds them. */
  references: Code[];
}

/** What a field keeps outside its condition. */
interface FieldSlots {
  timing: ClauseTiming;
  raw?: Code;
  reference?: Code;
}

export function readField(field: FieldBinding, r: Reader, { epilogue, raws, references }: Pending): void {
  const { body } = r;
  const local = r.local(field);
  const raw = field.verbatim ? body.variable(`${field.name}Raw`) : undefined;
  if (raw) raws.push([field.name, raw]);
  const reference = r.mode === "read" && r.unit.plan.outlining.patchable.has(field) ? body.variable("note") : undefined;
  if (reference) references.push(reference);
  const slots = { timing: new ClauseTiming(field, r, epilogue), raw, reference };
  if (field.spanned) body.line(js`let ${local.span};`);
  if (field.condition || field.live) body.line(js`let ${local.value};`);
  whenPresent(field, r, (at) => readPresent(field, at, local.value, !field.condition && !field.live, slots));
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

function readPresent(
  field: FieldBinding,
  r: Reader,
  result: Code,
  declare: boolean,
  { timing, raw, reference: note }: FieldSlots,
): void {
  const { body, unit } = r;
  const local = r.local(field);
  if (startsAtByte(field.node)) r.align();
  const startedAtByte = r.phase === 0;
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
  const start = field.spanned || note ? body.constant("start", r.at()) : undefined;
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
    span: field.spanned ? local.span : undefined,
    live: field.live && !field.lazy ? live : undefined,
    skippable: !used && !field.requirements.length && !field.spanned && !unit.uses("unclaimed"),
  };
  body.line(js`${declare ? js`const ` : js``}${result} = ${r.read(field.node, hints)};`);
  if (start && field.spanned) {
    const pointed = someNode(field.node, (part) => part.kind === "pointer");
    body.line(js`${local.span} ${pointed ? js`??=` : js`=`} ${r.spanFrom(start)};`);
    publish(field, local.span, r, "$span");
  }
  if (!field.lazy) publish(field, result, r);

  const clause = (
    typed: Typed | undefined,
    from: Reader,
    emitCheck: (at: Reader, typed: Typed) => void,
    when?: Code,
  ) => {
    if (typed) timing.schedule({ typed, from, node, when }, (at) => emitCheck(at, typed));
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
    if (repair && node) clause(repair, before, (at) => offerRepair(field, node, result, at), js`T.salvage?.repairs`);
    if (node) clause(field.default, before, (at, typed) => noteExpected(node, typed, at));
    clause(field.check, r, (at, typed) => {
      const text = excerpt(field.source.check as Expression);
      body.line(
        js`if (!${emit(typed, at.fork({ it: result }))}) ${checkFailure(at, text, result, field.source.checkMessage)};`,
      );
    });
    for (const [index, { condition }] of field.requirements.entries())
      clause(condition, r, (at) => auditRequirement(field, index, at.fork({ it: result })), js`${unit.context}.audit`);
    const { reference } = field;
    if (reference && note && startedAtByte && r.phase === 0) {
      const range = [start as Code, body.constant("end", r.at())];
      clause(reference.from, r, (at) => notePatchable(field, note, range, at), js`c?.notes`);
    } else if (reference && r.mode === "read") askForTracing(r);
    if (r.mode === "read" && unit.plan.outlining.covering.has(field)) body.line(js`c?.notes?.cover();`);
    if (reference && node && r.mode === "trace")
      clause(reference.from, r, (at) => noteReference(reference, node, at), js`T.editing`);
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
      whenPresent(member, r, (at) => readPresent(member, at, value, false, { timing: new ClauseTiming(member, at) }));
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
