/**
 * Long arrays of numbers, or of structs that hold only numbers. A DataView is the quickest way to reach those but is
 * slow to make, so it gets a loop of its own, with the struct inlined, for arrays that repay it.
 */

import { $, type Code, givenProperty, identifier, js } from "../compiler/code.ts";
import { type Cursor, isLittle } from "../compiler/cursor.ts";
import type { Reader } from "../compiler/read/reader.ts";
import { newValue } from "../compiler/read/values.ts";
import type { Writer } from "../compiler/write/writer.ts";
import type { FieldBinding, Node, NodeOf } from "../program/program.ts";

const LEAST_BYTES = 192;

function isNumber(node: Node): boolean {
  return (node.kind === "int" && [1, 2, 4, 8].includes(node.bytes)) || (node.kind === "float" && node.bytes > 2);
}

function plainFields(item: Node): FieldBinding[] | undefined {
  if (item.kind !== "struct") return undefined;
  const { members, parameters, reached, observed, registered } = item.struct;
  const fields = members.filter((member) => member.kind === "field");
  const isPlain = ({ source, node, derived, hidden }: FieldBinding) =>
    isNumber(node) &&
    !derived &&
    !hidden &&
    !(source.if ?? source.const ?? source.check ?? source.default ?? source.equals ?? source.verbatim);
  const alone = !item.struct.declaration.union && !parameters.length && !reached && !observed && !registered;
  return alone && fields.length === members.length && fields.length <= 64 && fields.every(isPlain) ? fields : undefined;
}

/** Emits `loop` once or twice. The second time, its cursor has a DataView. */
export function withNumericLoop<At extends Cursor>(
  at: At,
  item: Node,
  count: number | Code,
  bytes: Code,
  loop: (at: At) => void,
): void {
  const stride = at.measures.bytes(item) ?? 0;
  const nodes = plainFields(item)?.map(({ node }) => node) ?? [item];
  const gains = !at.traced && at.phase === 0 && nodes.every(isNumber) && stride > nodes.length;
  const least = Math.ceil(LEAST_BYTES / stride);
  const viewed = () => loop(at.fork({ dataView: at.body.constant("view", js`${$.dataViewOf}(${bytes})`) }));
  if (!gains || (typeof count === "number" && count < least)) loop(at);
  else if (typeof count === "number") viewed();
  else at.body.when(js`${count} >= ${least}`, viewed, () => loop(at));
}

/** The call of a DataView method, where the cursor has one. With `value` it writes. */
export function viewCall(node: NodeOf<"int" | "float">, at: Cursor, value?: Code): Code | undefined {
  if (!at.dataView || node.bytes === 1 || (value && node.kind === "int" && node.bytes === 8)) return undefined;
  const type = node.kind === "float" ? "Float" : `${node.bytes === 8 ? "Big" : ""}${node.signed ? "Int" : "Uint"}`;
  const method = identifier(`${value ? "set" : "get"}${type}${node.bytes * 8}`);
  return js`${at.dataView}.${method}(${[at.at(), ...(value ? [value] : []), isLittle(at.orderOf(node.order))]})`;
}

export function readItem(item: Node, r: Reader, view: boolean | undefined): Code {
  const fields = r.dataView && plainFields(item);
  if (!fields || item.kind !== "struct") return r.read(item, { name: "item", view });
  return newValue(
    item.struct,
    r.unit,
    fields.map(({ name, node }) => r.take(node, { name })),
  );
}

/** Returns whether it was a struct that could be written inline. */
export function writeInline(item: Node, w: Writer, value: Code): boolean {
  const fields = w.dataView && plainFields(item);
  if (!fields) return false;
  w.body.line(js`if (typeof ${value} !== "object" || ${value} === null) ${$.expected}("an object", ${value});`);
  for (const { name, node } of fields) w.write(node, w.body.constant(name, givenProperty(value, name)), { name });
  return true;
}
