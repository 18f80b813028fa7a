/** `size e bits`: the type sees a copy of that many bits, which may start and end anywhere in a byte. */

import { constantCount } from "../analysis/measure.ts";
import { $, js } from "../compiler/code.ts";
import type { Cursor } from "../compiler/cursor.ts";
import { emitCount } from "../compiler/expressions/expression.ts";
import type { KeptKey } from "../compiler/kept.ts";
import { openReadSpace } from "../compiler/read/spaces.ts";
import { Count } from "../compiler/write/links.ts";
import type { Member, Node, NodeOf } from "../program/program.ts";
import { extentOf, someNode, startsAtByte, structsWithin } from "../program/walk.ts";
import type { Kind } from "./kind.ts";

type BitRegion = NodeOf<"bitRegion">;

export const bitRegion: Kind<"bitRegion"> = {
  read(node, r, hints) {
    const { body } = r;
    const size = body.constant("bits", emitCount(node.size.value, r));
    r.ensure(body.constant("bytes", js`Math.ceil((${r.bit} + ${size}) / 8)`));
    r.charge(js`1 + ${size} / 8`);
    const [bit, lsb] = [body.constant("bit", r.bit), isLsb(node, r)];
    // Bit fields are put so that they end with a byte, which is where a reader looks for the end.
    const skip = body.constant("skip", holdsOnlyBits(node) ? js`-${size} & 7` : js`0`);
    const from = js`${r.bytes}, (${r.indexOf(r.at())}) * 8 + ${bit}`;
    const data = body.constant(
      "data",
      js`${$.copyBits}(${from}, new Uint8Array(Math.ceil(${size} / 8)), ${skip}, ${size}, ${lsb})`,
    );
    if (r.mode === "trace") body.line(js`T.node.data = ${data};`);
    r.keep(node.id, js`{ data: ${data}, skip: ${skip}, size: ${size} }`);

    const inner = r.fork({ p: body.variable("p", 0), offset: 0, sure: 0, phase: "dynamic", lastWasLsb: undefined });
    inner.b = body.constant("data", r.pulls ? js`new ${$.LoadedWindow}(${data})` : data);
    inner.e = body.constant("end", js`${data}.length`);
    body.line(js`${inner.bit} = ${skip};`);
    openReadSpace(inner, js`0`);
    const value = inner.take(node.type, { name: hints.name, live: hints.live, view: hints.view, located: true });
    const used = body.constant("used", js`(${inner.at()}) * 8 + ${inner.bit} - ${skip}`);
    body.line(
      js`if (${used} > ${size}) ${$.fail}("truncated", \`expected \${${used}} bits, found only \${${size}}\`);`,
    );
    r.keep(usedBits(node), used);

    body.line(js`${r.unit.context}.bit = ${bit};`);
    r.advanceBits(constantCount({ kind: "count", count: node.size }) ?? size);
    if (r.phase !== 0) r.keep(lastByte(node), js`{ byte: ${r.byte()}, phase: ${r.bit}, lsb: ${lsb} }`);
    return value;
  },

  write(node, w, value, hints) {
    const { body, unit } = w;
    const count = new Count(node.size, w);
    const room = count.room();
    const [bit, lsb] = [body.constant("bit", w.bit), isLsb(node, w)];
    const space = body.constant("space", js`${$.openSpace}()`);
    const region = unit.uses("lookahead") ? body.constant("region", js`{ end: 0 }`) : w.region;
    const inner = w.into(body.constant("piece", js`${space}.anchor`), space, region);
    inner.lastWasLsb = undefined;
    const written = inner.write(node.type, value, {
      name: hints.name,
      resolve: hints.resolve,
      blank: hints.blank,
      live: hints.live,
    });
    const resolved = hints.resolve ? body.constant(hints.name, written) : value;
    const used = body.constant("used", js`(${inner.at()}) * 8 + ${inner.bit}`);
    const data = body.constant("data", js`${$.closeSpace}(${w.layout}, ${space}, ${inner.here})`);
    if (region !== w.region) body.line(js`${region}.end = ${data}.length;`);

    body.line(js`${unit.context}.bit = ${bit};`);
    const old = [w.kept(node.id), w.kept(usedBits(node))];
    const size = body.constant(
      "bits",
      js`${$.putBits}(${[js`c`, w.w, js`(${w.at()}) * 8 + ${bit}`, data, used, room, lsb, ...old]})`,
    );
    count.settle(size, "bit");
    w.sure = 0;
    const fixed = constantCount({ kind: "count", count: node.size });
    w.advanceBits(fixed ?? size);
    if (w.traced) body.line(js`T.wroteBits(${w.w}, ${lastByte(node)});`);
    // Padding may read as more of what is inside.
    w.unsure();
    return resolved;
  },
};

const usedBits = ({ id }: BitRegion): KeptKey => `${id} used`;
const lastByte = ({ id }: BitRegion): KeptKey => `${id} last byte`;

function isLsb({ fallback }: BitRegion, at: Cursor): boolean {
  at.lastWasLsb = undefined;
  return (at.bitOrder ?? fallback) === "lsb";
}

function holdsOnlyBits({ type }: BitRegion): boolean {
  const members = [...structsWithin(type)].flatMap((struct) => struct.members);
  const needsBytes = (node: Node) => someNode(node, (part) => startsAtByte(part) || extentOf(part)?.kind === "marker");
  const isBitField = (member: Member) =>
    member.kind === "field" ? !needsBytes(member.node) : !["pad", "align", "seek", "origin"].includes(member.kind);
  return !needsBytes(type) && members.every(isBitField);
}
