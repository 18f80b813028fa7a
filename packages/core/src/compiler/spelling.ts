/** Keeping the bytes of a value that has several spellings: for `verbatim`, and for every edit. */

import { isOpenEnded } from "../analysis/certainty.ts";
import { constantCount } from "../analysis/measure.ts";
import { hasForms, selfContained } from "../analysis/self-contained.ts";
import { lacksMarker, markerOf } from "../kinds/extent.ts";
import { kindOf } from "../kinds/index.ts";
import type { Node } from "../program/program.ts";
import { extentOf, isScalar, startsAtByte, traitsOf } from "../program/walk.ts";
import { $, type Code, js } from "./code.ts";
import type { Cursor } from "./cursor.ts";
import { spelledBytes } from "./kept.ts";
import { isPatchable, noteLocation } from "./read/patching.ts";
import { Reader, type ReadHints } from "./read/reader.ts";
import { Count } from "./write/links.ts";
import type { WriteHints, Writer } from "./write/writer.ts";

const hasSpellings = (node: Node) => traitsOf(node)?.hasSpellings === true;

/** `verbatim` keeps the form of a number that has several, if that is whole bytes. */
function keepsForm(node: Node, at: Cursor, { raw }: { raw?: Code }): boolean {
  return raw !== undefined && at.phase === 0 && hasForms(node) && at.measures.phaseAfter(node, 0) === 0;
}

/** A codec keeps its own spelling only for the very bytes that it gave, which a value of several spellings may not repeat. */
function isTransformedSpelling(node: Node): boolean {
  if (node.kind !== "framed" || !node.via.length || !hasSpellings(node.type)) return false;
  return constantCount(node.size) !== undefined;
}

export function readSpelled(node: Node, r: Reader, hints: ReadHints): Code {
  const { body } = r;
  const locates = r.pulls && !hints.located && isPatchable(node);
  const spells =
    (hasSpellings(node) || keepsForm(node, r, hints)) && !hints.odd && (hints.raw !== undefined || r.mode === "trace");
  if (!spells && !locates) return kindOf(node).read(node, r, hints);

  if (startsAtByte(node)) r.align();
  const start = body.constant("start", r.at());
  const startBit = locates ? body.bind("startBit", r.bit) : js`0`;
  const odd = spells ? body.variable("odd", false) : hints.odd;
  const value = body.bind(hints.name, kindOf(node).read(node, r, { ...hints, odd, located: hints.located || locates }));
  if (locates) noteLocation(node, r, start, startBit, hints.rigid === true);
  if (!spells) return value;
  body.when(odd as Code, () => {
    if (hints.raw) body.line(js`${hints.raw} = ${r.view(start, r.at())};`);
    r.keep(spelledBytes(node), r.view(start, r.at()));
  });
  return value;
}

export function writeSpelled(node: Node, w: Writer, value: Code, hints: WriteHints): Code {
  const { body } = w;
  const spellsWithin = hints.raw !== undefined && isTransformedSpelling(node);
  const isLeaf = isScalar(node) || spellsWithin;
  const wanted =
    spellsWithin ||
    (isLeaf && ((hints.raw && (hints.sized || hasSpellings(node))) || (w.traced && hasSpellings(node))));
  const alone = keepsForm(node, w, hints) ? node : wanted && startsAtByte(node) ? selfContained(node) : undefined;
  if (!alone) return kindOf(node).write(node, w, value, hints);

  w.align();
  w.flush();
  const spelling = body.constant(
    "spelling",
    w.traced ? js`T.spelling(${spelledBytes(node)}, ${hints.raw})` : hints.raw,
  );
  const extent = extentOf(node);
  const count = alone !== node && extent?.kind === "count" ? new Count(extent.count, w) : undefined;
  const room = count?.room(hints);
  const holds = body.variable("holds", false);
  body.when(
    js`${spelling} instanceof Uint8Array${room ? js` && (${room} ?? ${spelling}.length) === ${spelling}.length` : js``}`,
    () => {
      const r = Object.assign(new Reader(w.unit, body, "read", w.struct), { endian: w.endian, bitOrder: w.bitOrder });
      Object.assign(r, { rereads: true, b: spelling, p: body.variable("p", 0), e: js`${spelling}.length` });
      const emitReading = () => {
        if (node.kind === "string") body.line(js`${$.forgetText}();`);
        const read = r.take(alone, { name: "reread" });
        body.line(js`${holds} = ${$.equals}(${read}, ${value})${hints.sized ? js`` : js` && ${r.at()} === ${r.e}`};`);
      };
      body.attempt(emitReading, () => body.line(js`${$.asFault}(error);`));
    },
  );
  const resolved = hints.resolve ? body.variable(hints.name, value) : value;
  const keep = (at: Writer) => {
    const start = extent?.kind === "marker" && isOpenEnded(extent) ? body.constant("start", at.at()) : undefined;
    at.put(spelling);
    const encoding = node.kind === "string" ? node.encoding : undefined;
    if (extent?.kind === "marker" && extent.mode === "before") at.unsure();
    if (extent?.kind === "rest") at.runsToEnd();
    if (start && extent?.kind === "marker") {
      const marker = markerOf(extent, at, encoding, [js`${spelling}[0]`, js`${spelling}[1]`]);
      at.runsToEnd(lacksMarker(at, start, marker, encoding));
    }
    count?.settle(js`${spelling}.length`, "byte");
  };
  const respell = (at: Writer) => {
    const written = kindOf(node).write(node, at, value, isLeaf ? hints : { ...hints, raw: undefined });
    if (hints.resolve) body.line(js`${resolved} = ${written};`);
  };
  // Where the kept bytes may be of the wrong length or lack their end, a fresh spelling is the second way.
  const mayNotFit = w.traced && (hints.sized || extent?.kind === "rest" || extent?.kind === "marker" || count);
  body.when(
    mayNotFit ? js`${holds} && T.keeps(c, ${node.id})` : holds,
    () => w.branch(0, keep),
    () => w.branch(0, respell),
  );
  w.merge(0);
  return resolved;
}
