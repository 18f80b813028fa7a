import { $, type Code, js } from "../compiler/code.ts";
import { emit, emitCount } from "../compiler/expressions/expression.ts";
import type { Reader, ReadHints } from "../compiler/read/reader.ts";
import { linkOf } from "../compiler/write/links.ts";
import type { NodeOf } from "../program/program.ts";
import type { Typed } from "../program/typed.ts";
import { publishSpan, unlessSkipped } from "./framed.ts";
import type { Kind } from "./kind.ts";

/** The cursor and the region stay, so it needs no space and can be streamed. */
function readAhead({ type }: NodeOf<"pointer">, r: Reader, hints: ReadHints): Code {
  const { body } = r;
  // No `flush`: this may run in a branch that is skipped.
  const start = body.constant("start", r.at());
  const target = r.fork({ p: body.variable("p", start), offset: 0, sure: 0 });
  const bit = r.phase === "dynamic" ? body.constant("bit", r.bit) : undefined;
  const value = body.variable(hints.name);
  const read = () => {
    const inner = { name: hints.name, view: true };
    body.line(js`${value} = ${target.take(type, inner)};`);
  };
  if (r.pulls) {
    // As in a `oneof`, the bytes will be read again.
    body.line(js`T.attempts++;`);
    body.block(js`try`, read, js``);
    body.block(js`} finally`, () => body.line(js`T.attempts--;`));
  } else read();
  if (r.traced) body.line(js`T.pin(${target.at()}, ${target.bit});`);
  target.align();
  publishSpan(hints.span, target, start);
  if (bit) body.line(js`c.bit = ${bit};`);
  r.charge(js`1 + (${target.at()} - ${start}) / 4`);
  return value;
}

/** Of bytes that an expression gives. Like decompressed data, they have no place in the input. */
function readInBytes({ type, at }: NodeOf<"pointer">, bytes: Typed, r: Reader, { name }: ReadHints): Code {
  const { body } = r;
  const data = body.constant("data", js`${$.inMemory}(${emit(bytes, r)})`);
  const b = r.pulls ? body.constant("b", js`new ${$.LoadedWindow}(${data})`) : data;
  const space = body.constant("space", js`new ${$.Space}(${b}, 0, ${data}.length)`);
  const p = body.variable("p", js`${space}.locate(${emitCount(at.value, r)})`);
  const target = Object.assign(r.fork({ p, offset: 0, sure: 0, phase: 0, space }), { b, e: js`${data}.length` });
  const bit = r.phase === "dynamic" ? body.constant("bit", r.bit) : undefined;
  if (r.mode === "trace") body.line(js`T.node.data = ${data};`);
  const value = target.take(type, { name, view: true, located: true });
  if (bit) body.line(js`c.bit = ${bit};`);
  r.charge(js`1 + ${target.at()} / 4`);
  return value;
}

export const pointer: Kind<"pointer"> = {
  read: (node, r, hints) =>
    unlessSkipped(r, hints, () => {
      const { body, unit } = r;
      if (node.here) return readAhead(node, r, hints);
      if (node.in?.type.kind === "bytes") return readInBytes(node, node.in, r, hints);
      if (node.in) body.line(js`${r.space}.stop = Math.max(${r.space}.stop, ${r.here});`);
      const base = node.in ? body.constant("space", emit(node.in, r)) : r.space;
      const space = hints.view
        ? body.constant("space", js`new ${$.Space}(${base}.bytes, ${base}.origin, ${base}.end)`)
        : base;
      const start = body.constant("start", js`${space}.locate(${emitCount(node.at.value, r)})`);
      if (!hints.view && unit.plan.timing.isUnknown(node.at.value)) r.keep(node.id, js`${start} - ${space}.origin`);
      const target = r.fork({ p: body.variable("p", start), offset: 0, sure: 0, phase: 0, space });
      Object.assign(target, { b: body.constant("b", js`${space}.bytes`), e: body.constant("e", js`${space}.end`) });
      const claims = !hints.view && (unit.uses("unclaimed") || r.mode === "trace");
      const run = claims ? body.constant("run", js`${space}.claims?.divert(${start})`) : undefined;
      const bit = r.phase === "dynamic" ? body.constant("bit", r.bit) : undefined;
      if (r.traced) body.line(js`T.moveTo(${target.b}, ${start});`);

      const value = target.take(node.type, {
        ...hints,
        span: undefined,
        number: undefined,
        skippable: false,
        padded: false,
        rigid: false,
      });
      if (r.traced) body.line(js`T.pin(${target.at()}, ${target.bit});`);
      target.align();
      publishSpan(hints.span, target, start);
      if (run) body.line(js`${space}.claims?.jump(${target.at()}, ${run});`);
      if (node.reclaim && r.mode === "trace")
        body.line(js`${space}.claims?.reclaimable.push({ start: ${start}, end: ${target.at()} });`);
      if (bit) body.line(js`c.bit = ${bit};`);
      r.charge(js`1 + Math.abs(${target.at()} - ${start}) / 4`);
      return value;
    }),

  write(node, w, value, hints) {
    const { body, unit } = w;
    const base = node.in ? w.now(node.in, "space") : w.space;
    if (node.in) w.unsure();
    const link = linkOf(node.at, w);
    const offset = w.count(node.at.value, "offset", w.kept(node.id));
    const piece = body.constant("piece", js`${$.openTarget}(${w.layout}, ${base}, ${offset}, ${link})`);
    if (node.aligned) body.line(js`${piece}.alignment = ${w.count(node.aligned, "alignment", js`1`)} || 1;`);
    if (node.reclaim) body.line(js`${piece}.reclaims = true;`);
    const space = body.constant("space", js`new ${$.WriteSpace}(-${offset}, ${base}.anchor, ${base}.base)`);
    const target = w.into(
      piece,
      space,
      unit.uses("lookahead") ? body.constant("region", js`${$.targetRegion}(${space})`) : w.region,
    );
    const bit = w.phase === "dynamic" ? body.constant("bit", w.bit) : undefined;

    const inner = { ...hints, span: undefined, number: undefined, sized: false, room: undefined };
    const written = target.write(node.type, value, inner);
    const resolved = hints.resolve ? body.constant(hints.name, written) : value;
    target.align();
    publishSpan(hints.span, target, js`0`);
    body.line(js`${$.closeTarget}(c, ${piece}, ${target.at()});`);
    if (bit) body.line(js`c.bit = ${bit};`);
    return resolved;
  },
};

export const unclaimed: Kind<"unclaimed"> = {
  read(_, r, hints) {
    const gaps = r.body.constant(hints.name, js`[]`);
    const origin = js`${r.space}.origin`;
    const filled = r.mode === "trace" ? js`, filled: T.traceGaps(${origin})` : js``;
    if (r.pulls) r.body.line(js`T.defer();`);
    r.body.line(
      js`${r.space}.claims?.wanted.push({ gaps: ${gaps}, origin: ${origin}, end: ${r.space}.end${filled} });`,
    );
    return gaps;
  },

  write(_, w, value) {
    w.body.line(js`${$.writeUnclaimed}(${w.layout}, ${w.space}, ${value});`);
    return js`(${value} ?? [])`;
  },
};
