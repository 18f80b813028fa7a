import { $, type Code, givenProperty, integerLiteral, join, js, objectLiteral } from "../compiler/code.ts";
import type { Reader, ReadHints } from "../compiler/read/reader.ts";
import type { Node, NodeOf } from "../program/program.ts";
import { traitsOf } from "../program/walk.ts";
import type { Kind } from "./kind.ts";
import { isBoundedInteger } from "./recoded.ts";
import { noteRivals, writeUnselected } from "./switch.ts";

export const oneof: Kind<"oneof"> = {
  read(node, r, hints) {
    const { body } = r;
    r.flush();
    const phase = r.measures.phaseAfter(node, r.phase);
    const value = body.variable(hints.name);
    const reasons = r.traced ? body.constant("reasons", js`[]`) : undefined;
    const rewind = markPosition(r);
    const done = body.name("oneof");
    if (r.traced) body.line(js`T.attempts++;`);
    body.block(js`${done}:`, () => {
      for (const alternative of node.alternatives) {
        const mayLeave = !node.tagged && !r.rereads && r.phase === 0 && isBoundedInteger(alternative.type);
        const outOfRange = mayLeave ? { label: body.name("alternative"), reasons } : undefined;
        const attempt = () => {
          const read = (at: Reader) => readAlternative(node, alternative, at, { ...hints, outOfRange });
          r.branch(phase, (at) => body.line(js`${value} = ${read(at)};`));
          if (hints.odd) r.oddWhen(hints, suitsEarlierForm(node, alternative.type, value));
          r.keep(node.id, js`${node.alternatives.indexOf(alternative)}`);
          body.line(js`break ${done};`);
        };
        if (outOfRange) body.line(js`${outOfRange.label}:`);
        body.attempt(attempt, () => {
          rewind();
          if (reasons)
            body.line(js`${reasons}.push(${node.tagged ? js`${`${alternative.name}: `} + ` : js``}error.reason);`);
        });
      }
      if (r.traced) body.line(js`T.attempts--;`);
      body.line(js`${$.noAlternative}(${reasons});`);
    });
    if (r.traced) body.line(js`T.attempts--;`);
    r.merge(phase);
    return value;
  },

  write(node, w, value, hints) {
    const { body, unit } = w;
    const types = node.alternatives.map(({ type }) => type);
    if (!node.tagged) return writeUnselected(node, types, w, value, { ...hints, raw: undefined });
    w.flush();
    const phase = w.measures.phaseAfter(node, w.phase);
    const names = unit.constant("names", "oneof", node, () => js`[${node.alternatives.map(({ name }) => name)}]`);
    const resolved = hints.resolve ? body.variable(hints.name) : value;
    body.block(js`switch (${$.alternativeOf}(${value}, ${names}))`, () => {
      for (const [index, { name, type }] of node.alternatives.entries()) {
        body.block(js`case ${name}:`, () => {
          w.branch(phase, (at) => {
            const chosen = body.constant(name, givenProperty(value, name));
            noteRivals(node, index, at);
            if (at.traced) body.line(js`T.decide(undefined, ${index}, ${node.id});`);
            at.enter(name, type.id, chosen);
            at.locate("begin");
            const written = at.write(type, chosen, {
              name,
              resolve: hints.resolve,
              sized: hints.sized,
              room: hints.room,
            });
            if (hints.resolve) body.line(js`${resolved} = ${objectLiteral([[name, written]])};`);
            at.locate("end");
            at.leave();
          });
          body.line(js`break;`);
        });
      }
    });
    w.merge(phase);
    return resolved;
  },
};

function readAlternative(
  { tagged }: NodeOf<"oneof">,
  { name, type }: NodeOf<"oneof">["alternatives"][0],
  r: Reader,
  { view, odd, outOfRange }: ReadHints,
): Code {
  if (r.traced) r.body.line(tagged ? js`${r.enter(name, type.id)};` : js`T.node.typeSite = ${type.id};`);
  // Passing over a part would make an alternative seem to read when it does not.
  const value = r.take(type, { name, view, odd, outOfRange });
  if (tagged) r.leave(value);
  return tagged ? objectLiteral([[name, value]]) : value;
}

/** Whether a writer may take another alternative for the value than the one that it was read as. */
function suitsEarlierForm({ alternatives }: NodeOf<"oneof">, read: Node, value: Code): Code {
  const types = alternatives.map(({ type }) => type);
  const tests = types.slice(0, types.indexOf(read)).map((type) => {
    const range = type.kind === "recoded" ? type.valueType : traitsOf(type)?.integer;
    if (range?.kind !== "int") return js`true`;
    return js`(${value} >= ${integerLiteral(range.min ?? 0n)} && ${value} <= ${integerLiteral(range.max ?? 0n)})`;
  });
  return tests.length ? join(tests, js` || `) : js`false`;
}

/** Returns what emits the way back to here, within a `catch`. */
function markPosition(r: Reader): () => void {
  const { body, unit } = r;
  const start = body.constant("start", r.p);
  const bit = r.phase === "dynamic" ? body.constant("bit", r.bit) : undefined;
  const late = body.constant("late", js`${unit.context}.late?.length ?? 0`);
  const claims = unit.uses("pointers") ? body.constant("claims", js`${r.space}.claims?.mark()`) : undefined;
  const node = r.traced ? body.constant("mark", js`T.mark()`) : undefined;
  return () => {
    body.line(js`${$.backtrack}(c, error, ${late});`);
    body.line(js`${r.p} = ${start};`);
    if (bit) body.line(js`c.bit = ${bit};`);
    if (claims) body.line(js`${r.space}.claims?.rewind(${claims});`);
    if (node) body.line(js`T.rewind(${node});`);
  };
}
