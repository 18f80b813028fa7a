/** Overwriting one value of a large file in place: the reader says where it is and how to spell another. */

import { constantCount } from "../../analysis/measure.ts";
import { selfContained } from "../../analysis/self-contained.ts";
import { printType } from "../../model/notation.ts";
import { fieldsBehind } from "../../program/dependencies.ts";
import type { CheckedExtent, FieldBinding, Node } from "../../program/program.ts";
import { extentOf, isNamedNumber, isScalar, someNode } from "../../program/walk.ts";
import { $, Code, js } from "../code.ts";
import { Writer } from "../write/writer.ts";
import type { Reader } from "./reader.ts";

export function isPatchable(node: Node): boolean {
  const isPlainFrame = (part: Node) =>
    !someNode(part, ({ kind }) => kind === "bits") &&
    part.kind === "framed" &&
    !part.isolated &&
    !part.via.length &&
    constantCount(part.size) !== undefined;
  return (
    !someNode(node, (part) => !isScalar(part) && !isNamedNumber(part) && !isPlainFrame(part)) &&
    selfContained(node) !== undefined
  );
}

/** Whether an edit pads to this size, since it can neither derive it nor has an `=` or `default` that may follow. */
export function isRigid(extent: CheckedExtent): boolean {
  if (extent.kind !== "count" || extent.count.inverse) return false;
  const follows = (field: FieldBinding) => field.equals ?? (field.default && field.default.kind !== "constant");
  return !fieldsBehind([extent.count.value]).some(follows);
}

export function noteLocation(node: Node, r: Reader, start: Code, startBit: Code, inRigidRegion: boolean): void {
  const extent = extentOf(node);
  const pads = extent?.kind === "count" ? isRigid(extent) : inRigidRegion;
  const speller = (endian: "little" | "big" | undefined) => spellerOf(selfContained(node) as Node, r, endian);
  const spell =
    r.endian instanceof Code ? js`${r.endian} ? ${speller("little")} : ${speller("big")}` : speller(r.endian);
  const lsb = someNode(node, (part) => part.kind === "bits" && (r.bitOrder ?? part.fallback) === "lsb");
  r.body.line(js`if (T.locating) T.locate(${[spell, r.b, start, startBit, r.at(), r.bit, lsb, pads]});`);
}

/** Starts `c.bit` bits into its first byte, and pads to `room` where the type can. */
function spellerOf(node: Node, { unit, struct, bitOrder }: Reader, endian: "little" | "big" | undefined): Code {
  const simple = node.kind === "int" && node.source.kind === "int";
  const subject = simple ? JSON.stringify([node.bytes, node.signed, node.order]) : node.id;
  return unit.function("spell", printType(node.source).slice(0, 20), subject, `${endian}${bitOrder}`, (body, name) => {
    const w = Object.assign(new Writer(unit, body, "write", struct), { endian, bitOrder });
    if (someNode(node, (part) => part.kind === "bits")) w.phase = "dynamic";
    body.block(js`function ${name}(w, v, c, room)`, () => {
      body.line(js`let p = 0, b;`);
      if (w.hasSpace) body.line(js`const io = ${$.openSpace}(w);`);
      if (unit.uses("lookahead")) body.line(js`const region = { end: 0 };`);
      w.write(node, js`v`, { name: "spelled", room: js`room` });
      body.line(js`return ${w.here};`);
    });
  });
}
