/** The function that reads one struct. */

import { isOptional } from "../../program/bindings.ts";
import type { FieldBinding, LetBinding, Statement, Struct } from "../../program/program.ts";
import { constantInteger } from "../../program/typed.ts";
import { fieldsOf, someNode } from "../../program/walk.ts";
import type { Body } from "../body.ts";
import {
  applyOrder,
  eachLazy,
  emitPrologue,
  ensureRun,
  fixedSize,
  hasLazies,
  openStruct,
  type Variant,
} from "../calls.ts";
import { $, type Code, js, property } from "../code.ts";
import type { Mode } from "../cursor.ts";
import { emit, emitCount } from "../expressions/expression.ts";
import { UnionReader } from "../union.ts";
import type { Unit } from "../unit.ts";
import { type Pending, readField, readLazy, readLet } from "./read-field.ts";
import { Reader } from "./reader.ts";
import { askForTracing } from "./relations.ts";
import { isOpen, newValue, shownMembers } from "./values.ts";

export function structReader(struct: Struct, variant: Variant, unit: Unit, mode: Mode): Code {
  return unit.function(mode, struct.name, struct, JSON.stringify(variant), (body, name) => {
    const r = new Reader(unit, body, mode, struct);
    const parameters = openStruct(r, variant);
    body.block(js`${r.pulls ? js`function*` : js`function`} ${name}(b, p, e, ${parameters})`, () =>
      emitStruct(r, variant),
    );
  });
}

function emitStruct(r: Reader, variant: Variant): void {
  const { struct, body, unit, measures } = r;
  const size = fixedSize(struct, variant, r);
  const lazy = hasLazies(struct);
  const open = isOpen(struct);
  const hasScope = struct.reached || struct.registered;
  if (open) body.line(js`const value = ${newValue(struct, unit)};`);
  emitPrologue(r, variant, hasScope, open ? [["$value", js`value`]] : []);
  if (open && struct.registered) body.line(js`${$.register}(${unit.context}, value, scope);`);
  const nests = fieldsOf(struct).some((field) => someNode(field.node, (node) => node.kind === "struct"));
  if (nests && measures.leastStructBits(struct) === 0) r.charge(4);
  eachLazy(r, readLazy);

  r.sure = size ?? 0;
  const pending: Pending = { epilogue: [], raws: [], references: [] };
  const union = struct.declaration.union ? new UnionReader(r) : undefined;
  struct.members.forEach((member, index) => {
    if (("lazy" in member && member.lazy) || (union && member.kind === "pad")) return;
    if (union) union.rewind();
    else ensureRun(r, index);
    if (r.mode === "read" && unit.plan.outlining.boundToTurn.has(member)) askForTracing(r);
    if (member.kind === "let") readLet(member, r);
    else if (member.kind === "field") readField(member, r, pending);
    else readStatement(member, r);
    // A lazy field may ask for the position at any time.
    if (lazy) r.flush();
    if ((member.kind !== "field" && member.kind !== "let") || member.hidden) return;
    if (open) store(body, member, r.local(member).value);
  });
  union?.finish();
  if (struct.spanned && hasScope) body.line(js`scope.$span.end = ${r.here};`);
  for (const lines of pending.epilogue) body.append(lines);

  const values = shownMembers(struct).map((member) => r.local(member).value);
  if (!open) body.line(js`const value = ${newValue(struct, unit, values)};`);
  for (const [name, raw] of pending.raws)
    body.line(js`if (${raw} !== undefined) ${property(js`(value.$raw ??= {})`, name)} = ${raw};`);
  for (const note of pending.references) body.line(js`if (${note}) ${note}.holder = value;`);
  if (!open && struct.registered) body.line(js`${$.register}(${unit.context}, value, scope);`);
  r.assume(measures.phaseAtExit(struct, variant.phase));
  if (size === undefined) body.line(js`${unit.register("end")} = ${r.at()};`);
  body.line(js`return value;`);
}

function store(body: Body, member: FieldBinding | LetBinding, value: Code): void {
  const assignment = js`${property(js`value`, member.name)} = ${value};`;
  body.line(isOptional(member) ? js`if (${value} !== undefined) ${assignment}` : assignment);
}

function readStatement(statement: Statement, r: Reader): void {
  const { body } = r;
  if (statement.kind === "encoding" || statement.kind === "natural") return;
  if (statement.kind === "endian" || statement.kind === "bitorder") {
    const { order } = statement;
    if (order === "host" || typeof order === "object")
      body.line(js`little = ${order === "host" ? $.hostIsLittle : emit(order, r)};`);
    applyOrder(statement, r);
    return;
  }
  r.align();
  if (statement.kind === "origin") {
    if (!r.hasSpace) return;
    body.line(js`io = new ${$.Space}(${r.b}, ${r.at()}, io.end, io.claims);`);
    if (r.hasScope) body.line(js`scope.$space = io;`);
    return;
  }
  if (r.traced) body.line(js`${r.enter("_", statement.id, true)};`);
  if (statement.kind === "seek") {
    const target = body.constant("target", js`io.origin + ${emitCount(statement.offset.value, r)}`);
    body.line(js`if (${target} > ${r.e}) ${$.pastTheEnd}(${target} - io.origin, ${r.e} - io.origin);`);
    body.line(js`io.claims?.jump(${r.at()}, ${target});`);
    if (r.traced) body.line(js`T.discard();`);
    r.keep(statement.id, js`{ offset: ${target} - io.origin, ledBack: ${target} < ${r.at()} }`);
    r.moveTo(target);
    return;
  }
  const known = statement.kind === "pad" ? constantInteger(statement.size) : undefined;
  const given = known === undefined ? emitCount(statement.size, r) : undefined;
  const size = given
    ? body.constant("size", statement.kind === "pad" ? given : js`${$.padding}(${r.at()} - io.origin, ${given})`)
    : Number(known);
  r.bound(size);
  if (r.pulls) body.line(js`yield* ${r.b}.require(${r.at()}, ${size});`);
  const bytes = r.mode === "trace" ? body.constant("padding", js`${$.view}(${r.range(size)})`) : js`undefined`;
  r.advance(size);
  r.leave(bytes);
}
