/** How the functions of structs are called. What the program never uses is not passed. */

import type { Phase } from "../analysis/measure.ts";
import type { BitOrder } from "../model/definition.ts";
import type { Binding, Member, Struct } from "../program/program.ts";
import { Code, js, objectLiteral, type Part } from "./code.ts";
import type { Cursor, Local, Order } from "./cursor.ts";
import { rootName } from "./expressions/expression.ts";

/** A struct gets one function for each setting in which it is used. */
export interface Variant {
  endian: "little" | "big" | "dynamic" | undefined;
  bitOrder: BitOrder | undefined;
  phase: Phase;
}

export function variantAt({ endian, bitOrder, phase }: Cursor): Variant {
  return { endian: endian instanceof Code ? "dynamic" : endian, bitOrder, phase: phase === 0 ? 0 : "dynamic" };
}

/** The caller has made sure of a fixed-size struct's bytes, and knows where it ends. */
export function fixedSize(struct: Struct, variant: Variant, at: Cursor): number | undefined {
  return variant.phase === 0 && !at.traced ? at.measures.bytes(struct) : undefined;
}

/** What every struct inherits, as pairs of a parameter and what a caller passes for it. */
export function inherited(at: Cursor, variant: Variant, parent: Code, region: Code): [Code, Part][] {
  const { unit } = at;
  const pairs: ([Code, Part] | false)[] = [
    [js`c`, js`c`],
    at.hasSpace && [js`io`, at.space],
    unit.uses("parent") && [js`up`, parent],
    unit.uses("index") && [js`index`, at.index],
    unit.uses("recursion") && [js`depth`, js`depth`],
    at.writes && unit.uses("lookahead") && [js`region`, region],
    ...unit.plan.program.roots.map((root): [Code, Part] => [rootName(root, at), rootName(root, at)]),
    variant.endian === "dynamic" && [js`little`, at.endian as Part],
  ];
  return pairs.filter((pair) => pair !== false);
}

/** Names the struct's variables and applies its variant. Returns the parameters after the position. */
export function openStruct(at: Cursor, variant: Variant): Code[] {
  const { struct, body } = at;
  const name = (binding: Binding): Local => {
    const value = body.name(binding.name);
    const direct =
      binding.kind === "field" && binding.referenced && !binding.condition && !binding.lazy && !binding.view;
    const numbered = direct && (binding.node.kind === "enum" || binding.node.kind === "flags");
    return {
      value,
      span: js`${value}$span`,
      link: js`${value}$link`,
      number: numbered ? js`${value}$number` : undefined,
    };
  };
  for (const member of [...struct.parameters, ...struct.members]) {
    if (member.kind === "field" || member.kind === "let" || member.kind === "parameter")
      at.locals.set(member, name(member));
  }
  at.endian = variant.endian === "dynamic" ? js`little` : variant.endian;
  at.bitOrder = variant.bitOrder;
  at.phase = variant.phase;
  const own = struct.parameters.flatMap((each) =>
    at.writes && each.derived ? [at.local(each).value, at.local(each).link] : at.local(each).value,
  );
  return [...inherited(at, variant, js`up`, js`region`).map(([parameter]) => parameter), ...own];
}

/** The first statements of a struct's function, up to its scope. */
export function emitPrologue(at: Cursor, variant: Variant, hasScope: boolean, extra: [string, Part][]): void {
  const { struct, body, unit } = at;
  if (at.traced) body.line(js`const T = c.tracer;`);
  if (struct.recursive) body.line(js`if (++depth > ${unit.context}.limits.depth) $tooDeep(c);`);
  if (variant.endian !== "dynamic" && struct.members.some(setsDynamicOrder)) body.line(js`let little;`);
  if (!hasScope) return;
  const entries: [string, Part][] = [["$struct", struct.name], ...extra];
  if (unit.uses("parent")) entries.push(["$parent", js`up`]);
  if (at.hasSpace) entries.push(["$space", at.space]);
  if (struct.spanned) entries.push(["$span", at.spanFrom(at.at(), -1)]);
  for (const binding of struct.bindings.values()) {
    const isParameter = binding.kind === "parameter";
    if (!binding.remote && (isParameter || !binding.lazy)) continue;
    entries.push([binding.name, isParameter ? at.local(binding).value : undefined]);
    if (binding.kind === "field" && binding.spanned) entries.push([`${binding.name}$span`, undefined]);
    if (at.writes && (binding.derived || (binding.kind === "field" && binding.derivedItems)))
      entries.push([`${binding.name}$link`, isParameter ? at.local(binding).link : undefined]);
  }
  body.line(js`const scope = ${objectLiteral(entries)};`);
  at.scope = js`scope`;
  at.hasScope = true;
  if (unit.plan.program.roots.includes(struct)) body.line(js`${rootName(struct, at)} ??= scope;`);
}

function setsDynamicOrder(member: Member): boolean {
  return member.kind === "endian" && member.order !== "little" && member.order !== "big";
}

/** Applies an `endian` or `bitorder` statement to what the cursor knows. */
export function applyOrder(member: Member, at: Cursor): void {
  if (member.kind === "bitorder") at.bitOrder = member.order;
  if (member.kind === "endian") at.endian = setsDynamicOrder(member) ? js`little` : (member.order as Order);
}

/** Lazy members are declared first, each with the byte and bit order of its own place. */
export function eachLazy<At extends Cursor>(
  at: At,
  emitLazy: (member: Extract<Member, { lazy: boolean }>, at: At) => void,
): void {
  const place = at.fork({ offset: 0, sure: 0, phase: 0 });
  for (const member of at.struct.members) {
    applyOrder(member, place);
    if ((member.kind === "field" || member.kind === "let") && member.lazy) emitLazy(member, place.fork());
  }
}

export function hasLazies(struct: Struct): boolean {
  return struct.members.some((member) => "lazy" in member && member.lazy);
}

/** One check covers the run of fixed-size members that starts at `index`. */
export function ensureRun(at: Cursor, index: number): void {
  if (at.traced || at.phase === "dynamic" || at.sure > at.offset + (at.phase ? 1 : 0)) return;
  let bits = at.phase;
  for (const member of at.struct.members.slice(index, index + 256)) {
    const size = at.measures.memberBits(member, bits % 8);
    // A writer pays for room before it knows that there is something to put in it.
    if (size === undefined || (at.writes && size > 2 ** 20)) break;
    bits += size;
  }
  if (bits > at.phase) at.ensure(Math.ceil(bits / 8));
}
