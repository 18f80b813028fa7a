/** Which expressions a part of a definition holds, and which fields those depend on. */
import { sourcesOf } from "../checker/derive.ts";
import type { FieldBinding, Member, Node } from "./program.ts";
import { bindingsOf, operandsOf, type Typed } from "./typed.ts";
import { eachNode, expressionsOf, structsWithin } from "./walk.ts";

/** Not those of the structs within it, nor of what lies past `stop`. */
export function expressionsIn(member: Member, stop?: (node: Node) => boolean): Typed[] {
  if (member.kind === "let") return [member.value.value, member.condition].filter((typed) => typed !== undefined);
  if (member.kind === "pad" || member.kind === "align") return [member.size];
  if (member.kind === "seek") return [member.offset.value];
  if (member.kind === "endian") return typeof member.order === "object" ? [member.order] : [];
  if (member.kind !== "field") return [];
  const found = [member.condition, member.const, member.default, member.equals, member.check];
  found.push(
    ...member.requirements.map(({ condition }) => condition),
    member.reference?.from,
    member.reference?.otherwise,
  );
  eachNode(member.node, (node) => found.push(...expressionsOf(node)), stop);
  return found.filter((typed) => typed !== undefined);
}

/** Every part of the expressions, and of those behind any `let` or parameter that they use. */
export function partsBehind(expressions: Typed[]): Typed[] {
  const parts = new Set(expressions);
  for (const part of parts) {
    for (const operand of operandsOf(part)) parts.add(operand);
    for (const binding of bindingsOf(part)) {
      const sources = binding.kind === "let" ? expressionsIn(binding) : sourcesOf(binding).map(({ value }) => value);
      for (const source of sources) parts.add(source);
    }
  }
  return [...parts];
}

/** The fields whose values go into the expressions. */
export function fieldsBehind(expressions: Typed[]): FieldBinding[] {
  return [...new Set(partsBehind(expressions).flatMap(bindingsOf))].filter((binding) => binding.kind === "field");
}

/** The expressions of an array's item, and of the structs within it. */
export function expressionsWithin(item: Node): Typed[] {
  const structs = [...structsWithin(item)];
  const expressions = structs.flatMap((struct) => struct.members.flatMap((member) => expressionsIn(member)));
  eachNode(item, (node) => expressions.push(...expressionsOf(node)));
  return expressions;
}

/** The fields outside an array's item that it depends on. */
export function fieldsAround(item: Node): FieldBinding[] {
  const structs = structsWithin(item);
  return fieldsBehind(expressionsWithin(item)).filter(({ owner }) => !structs.has(owner));
}
