/** The function that writes one struct. */

import { suppliedBy } from "../../analysis/schema-of.ts";
import { isOptional } from "../../program/bindings.ts";
import type { FieldBinding, Statement, Struct } from "../../program/program.ts";
import { fieldsOf } from "../../program/walk.ts";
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
import { $, type Code, js } from "../code.ts";
import type { Mode } from "../cursor.ts";
import { UnionWriter } from "../union.ts";
import type { Unit } from "../unit.ts";
import { linkOf } from "./links.ts";
import { writeLazy, writeLet } from "./write-computed.ts";
import { writeField } from "./write-field.ts";
import { Writer } from "./writer.ts";

export function structWriter(struct: Struct, variant: Variant, unit: Unit, mode: Mode): Code {
  return unit.function(mode, struct.name, struct, JSON.stringify(variant), (body, name) => {
    const w = new Writer(unit, body, mode, struct);
    const parameters = openStruct(w, variant);
    body.block(js`function ${name}(w, p, v, ${parameters})`, () => {
      emitStruct(w, variant);
      body.line(js`return ${w.at()};`);
    });
  });
}

/** For a root of fixed size: it makes its own buffer, so that every position in it is a constant. */
export function wholeWriter(struct: Struct, variant: Variant, unit: Unit, size: number): Code {
  return unit.function("whole", struct.name, struct, "", (body, name) => {
    const w = new Writer(unit, body, "write", struct);
    openStruct(w, variant);
    body.block(js`function ${name}(v, c)`, () => {
      body.line(js`const w = new ${$.Output}(new Uint8Array(${size}));`);
      body.line(js`let p = 0;`);
      emitStruct(w, variant);
      body.line(js`return w.bytes.length === ${size} ? w.bytes : w.bytes.slice(0, ${size});`);
    });
  });
}

/** Whether expressions see the struct's scope, in which omitted fields are filled in, rather than the given value. */
export function isResolved(struct: Struct): boolean {
  return struct.reached || struct.observed;
}

function emitStruct(w: Writer, variant: Variant): void {
  const { struct, body, unit } = w;
  // Where no field is missed, an array or bytes would pass for the struct, and be lost.
  const isNeeded = (field: FieldBinding) =>
    !field.hidden && !isOptional(field) && !suppliedBy(field) && field.name !== "length";
  const isList = fieldsOf(struct).some(isNeeded) ? js`` : js` || Array.isArray(v) || ArrayBuffer.isView(v)`;
  body.line(js`if (typeof v !== "object" || v === null${isList}) ${$.expected}("an object", v);`);
  body.line(js`let b = w.bytes;`);
  emitPrologue(w, variant, isResolved(struct), []);
  if (w.traced) {
    const names = () => struct.members.flatMap((member) => ("hidden" in member && !member.hidden ? member.name : []));
    const selectable = () =>
      struct.members.flatMap((member) => ("hidden" in member && member.hidden && member.lazy ? member.name : []));
    body.line(
      js`T.checkNames(v, ${unit.constant("names", struct.name, struct, () => js`[${[...names(), ...selectable()]}]`)});`,
    );
  }
  eachLazy(w, writeLazy);

  const size = fixedSize(struct, variant, w);
  w.sure = size !== undefined && size <= MAX_RESERVED ? size : 0;
  const union = struct.declaration.union ? new UnionWriter(w) : undefined;
  struct.members.forEach((member, index) => {
    if (("lazy" in member && member.lazy) || (union && member.kind === "pad")) return;
    if (!union) ensureRun(w, index);
    if (member.kind === "let") writeLet(member, w);
    else if (member.kind === "field" && union) union.member(member, (at) => writeField(member, at));
    else if (member.kind === "field") writeField(member, w);
    else writeStatement(member, w);
    if (hasLazies(struct)) w.flush();
  });
  union?.finish();
  if (struct.spanned) body.line(js`scope.$span.end = ${w.here};`);
  for (const lines of w.epilogue) body.append(lines);
  w.assume(w.measures.phaseAtExit(struct, variant.phase));
  if (isResolved(struct)) body.line(js`${unit.register("resolved")} = scope;`);
}

/** A caller makes room for a fixed-size struct up to this size. A larger one waits until it has the data. */
export const MAX_RESERVED = 2 ** 17;

function writeStatement(statement: Statement, w: Writer): void {
  const { body } = w;
  if (statement.kind === "encoding" || statement.kind === "natural") return;
  if (statement.kind === "endian" || statement.kind === "bitorder") {
    const { order } = statement;
    if (order === "host" || typeof order === "object")
      body.line(js`little = ${order === "host" ? $.hostIsLittle : w.now(order, "order")};`);
    applyOrder(statement, w);
    return;
  }
  w.align();
  if (statement.kind === "origin") {
    if (!w.hasSpace) return;
    body.line(js`io = new ${$.WriteSpace}(${w.at()}, w, ${w.at()});`);
    if (isResolved(w.struct)) body.line(js`scope.$space = io;`);
    return;
  }
  // What a reader noted of a `seek`, which has no node of its own.
  const old = statement.kind === "seek" && w.traced ? body.constant("old", w.kept(statement.id)) : js`undefined`;
  w.enter("_", statement.id, js`undefined`);
  if (statement.kind === "seek") {
    const link = linkOf(statement.offset, w);
    const given = w.count(statement.offset.value, "offset", js`${old}?.offset`);
    const ledOn = w.traced ? js`T.draft !== undefined && !${old}?.ledBack` : js`false`;
    const offset = link ? js`${$.seekOffset}(${w.at()} - io.origin, ${given}, ${link}, ${ledOn})` : given;
    w.moveTo(js`${$.seek}(${w.layout}, w, ${w.at()}, io.origin + ${offset})`);
  } else {
    w.locate("begin");
    const given = w.count(statement.size, "size", js`T.node.old?.value?.length`);
    const isExact = statement.kind === "pad" || !w.knows(statement.size);
    const size = isExact ? given : js`${$.guessedPadding}(c, ${w.at()} - io.origin, ${given})`;
    w.moveTo(js`${$.fill}(c, w, ${w.at()}, ${size}${w.traced ? js`, T.node.old?.value` : js``})`);
  }
  w.leave();
}
