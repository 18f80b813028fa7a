/** `size`, `isolated` and `via`: a region of its own for the type inside. */

import { isReversible, mayRunToEnd, takesAllItsInput } from "../analysis/certainty.ts";
import { $, type Code, js, plus } from "../compiler/code.ts";
import type { Cursor } from "../compiler/cursor.ts";
import { emit } from "../compiler/expressions/expression.ts";
import { encodedBytes, lackedMarker } from "../compiler/kept.ts";
import { isRigid } from "../compiler/read/patching.ts";
import type { Reader, ReadHints } from "../compiler/read/reader.ts";
import { orKeptAsBytes } from "../compiler/read/salvaging.ts";
import { closeReadSpace, openReadSpace } from "../compiler/read/spaces.ts";
import type { WriteHints, Writer } from "../compiler/write/writer.ts";
import { type CheckedCodec, traitsOfCodec } from "../program/codecs.ts";
import type { NodeOf } from "../program/program.ts";
import type { Typed } from "../program/typed.ts";
import { keepsUnreadEnd, startsSpace } from "../program/walk.ts";
import { readByteExtent, writeByteExtent } from "./extent.ts";
import type { Kind } from "./kind.ts";

type Framed = NodeOf<"framed">;

export const framed: Kind<"framed"> = {
  read(node, r, hints) {
    const { body } = r;
    if (!node.size) {
      r.align();
      r.flush();
      return readTransformed(node, r, undefined, hints);
    }
    const { length, finish, fixed } = readByteExtent(node.size, r, { ...hints, odd: undefined });
    const start = body.constant("start", r.at());
    const end = body.constant("end", plus(start, length));
    const inner = Object.assign(r.fork({ p: body.variable("p", start), offset: 0, sure: 0 }), { e: end });
    if (startsSpace(node) && r.hasSpace) body.line(js`${r.space}.stop = ${end};`);
    if (mayLackMarker(node)) r.keep(lackedMarker(node), js`${end} === ${r.e}`);
    if (typeof length === "number" && !r.traced) inner.sure = length;
    const rigid = node.size.kind === "rest" ? hints.rigid : isRigid(node.size);
    const read = () =>
      node.via.length
        ? readTransformed(node, inner, length, hints)
        : readRegion(node, inner, start, { ...hints, padded: fixed, rigid });
    const value = unlessSkipped(r, hints, () => orKeptAsBytes(node, r, hints, { start, end }, read));
    if (r.pulls) body.line(js`yield* ${r.b}.require(${start}, ${length});`);
    finish();
    return value;
  },

  write(node, w, value, hints) {
    const resolved = hints.resolve ? w.body.variable(hints.name) : value;
    const write = (room: Code | undefined) => {
      const writeInner = (at: Writer, inner: Partial<WriteHints>) => {
        const raw = keepsUnreadEnd(node) ? undefined : hints.raw;
        const written = at.write(node.type, value, { ...hints, raw, number: undefined, sized: true, ...inner });
        if (hints.resolve) w.body.line(js`${resolved} = ${written};`);
        at.align();
      };
      if (startsSpace(node)) writeSpace(node, w, room, hints, writeInner);
      else writeRegion(node, w, room, hints, writeInner);
    };
    const unterminated =
      w.traced && mayLackMarker(node)
        ? js`(${w.kept(lackedMarker(node))} === true && T.keeps(c, ${node.id}))`
        : undefined;
    writeByteExtent(node.size ?? { kind: "rest" }, w, node.size ? hints : { name: hints.name }, {
      write,
      unterminated,
      endsItself: !node.size && !takesAllItsInput(node),
    });
    return resolved;
  },
};

function mayLackMarker({ size }: Framed): boolean {
  return size?.kind === "marker" && size.mode === "until" && size.orEnd;
}

/** A reader of one path of a large file passes over what it does not need. */
export function unlessSkipped(r: Reader, hints: ReadHints, read: () => Code): Code {
  if (!r.pulls || !hints.skippable) return read();
  const value = r.body.variable(hints.name);
  r.body.when(js`!T.skips()`, () => r.body.line(js`${value} = ${read()};`));
  return value;
}

export function publishSpan(span: Code | undefined, at: Cursor, start: Code): void {
  if (span) at.body.line(js`${span} = ${at.spanFrom(start)};`);
}

function readRegion(node: Framed, r: Reader, start: Code, hints: ReadHints): Code {
  const { body } = r;
  if (startsSpace(node)) openReadSpace(r, start);
  const endOnly = keepsUnreadEnd(node);
  const value = r.take(node.type, {
    ...hints,
    raw: endOnly ? undefined : hints.raw,
    number: undefined,
    skippable: false,
  });
  r.align();
  if (startsSpace(node)) closeReadSpace(r, node.id, start);
  else r.keepLeftover(node.id, start);
  if (r.pulls && hints.located) body.line(js`if (T.locating) T.unread(${r.at()});`);
  if (hints.raw) {
    const tail = () => (r.pulls ? r.view(r.at(), r.e) : [r.b, r.at(), r.e]);
    const oddTail = hints.padded ? js`!${$.isZero}(${tail()})` : js`${r.at()} < ${r.e}`;
    const kept = r.view(endOnly ? r.at() : start, r.e);
    body.line(js`if (${hints.raw} !== undefined || ${oddTail}) ${hints.raw} = ${kept};`);
  }
  return value;
}

/** Without a `length`, the codec says how much it used, and the cursor moves past that. */
function readTransformed(node: Framed, r: Reader, length: number | Code | undefined, hints: ReadHints): Code {
  const { body, unit } = r;
  const start = body.constant("start", r.at());
  const last = r.fork({ p: length === undefined ? start : r.e, offset: 0 });
  const steps = codecChain(node, r, (argument) => emit(argument, last));
  const streams = r.pulls && length === undefined;
  const decode = streams
    ? js`yield* ${r.b}.decodeVia(${unit.context}, ${steps}, ${start}, ${r.e}, ${traitsOfCodec(node.via[0])?.endsItself === true})`
    : js`${$.decodeVia}(${unit.context}, ${steps}, ${r.view(start, r.e)})`;
  const decoded = body.constant("decoded", decode);
  if (length === undefined) r.advance(js`${decoded}.consumed`);
  const stored = () => r.view(start, length === undefined ? r.at() : r.e);
  if (hints.raw && node.via.some((codec) => !traitsOfCodec(codec)?.oneSpelling))
    body.line(js`${hints.raw} = ${stored()};`);
  if (r.mode === "trace") {
    body.line(js`T.node.data = ${decoded}.data;`);
    r.keep(encodedBytes(node), stored());
  }
  const inner = r.fork({ p: body.variable("p", 0), offset: 0, sure: 0 });
  inner.b = body.constant("data", r.pulls ? js`new ${$.LoadedWindow}(${decoded}.data)` : js`${decoded}.data`);
  inner.e = body.constant("end", js`${decoded}.data.length`);
  return readRegion(node, inner, js`0`, { name: hints.name, live: hints.live, view: hints.view, located: true });
}

/** `sized` says that all of the input is the first codec's. */
export function codecChain(
  { via, size }: Framed,
  { unit }: Cursor,
  emitArgument: (argument: Typed) => Code,
  sized = size !== undefined,
): Code {
  const codecOf = (codec: CheckedCodec) => {
    const { name } = codec;
    const from = traitsOfCodec(codec)?.from;
    if (from) return from === "runtime" ? $[name as "xor"] : unit.optionalHelper(from, name);
    const own = !unit.standalone && Object.hasOwn(unit.plan.codecs, name);
    return own ? unit.host(unit.plan.codecs[name]) : js`${$.requireCodec}(${name})`;
  };
  const steps = via.map(
    (codec, index) => js`[${codecOf(codec)}, [${codec.arguments.map(emitArgument)}], ${sized || index > 0}]`,
  );
  return js`[${steps}]`;
}

type WriteInner = (at: Writer, hints: Partial<WriteHints>) => void;

/** What follows the `length` bytes that were written: as an edit found it, or as `$raw` has it. */
function leftoverOf(node: Framed, w: Writer, { raw }: WriteHints, length: Code): Code {
  const kept = w.traced ? js`T.leftover(${node.id})` : js`undefined`;
  if (!raw || !keepsUnreadEnd(node)) return kept;
  const given = js`${$.leftoverFrom}(${raw}, ${length})`;
  return w.traced ? js`(T.node.switched ? undefined : ${kept} ?? ${given})` : given;
}

function writeRegion(node: Framed, w: Writer, room: Code | undefined, hints: WriteHints, writeInner: WriteInner): void {
  const { body } = w;
  const start = body.constant("start", w.at());
  const outer = w.region;
  if (w.unit.uses("lookahead")) w.region = body.constant("region", js`{ end: 0 }`);
  // An open end counts only within its own region.
  const openEnd = mayRunToEnd(node.type) ? body.constant("openEnd", js`${w.w}.openEnd`) : undefined;
  if (openEnd) body.line(js`${w.w}.openEnd = -1;`);
  writeInner(w, { room });
  if (room || openEnd || w.traced || (hints.raw && keepsUnreadEnd(node))) {
    const leftover = leftoverOf(node, w, hints, js`${w.at()} - ${start}`);
    w.moveTo(js`${$.closeRegion}(c, ${w.w}, ${start}, ${w.at()}, ${room}, ${leftover})`);
  }
  if (openEnd) body.line(js`${w.w}.openEnd = ${openEnd};`);
  if (w.region !== outer) body.line(js`${w.end} = ${w.at()};`);
  w.region = outer;
}

function writeSpace(node: Framed, w: Writer, room: Code | undefined, hints: WriteHints, writeInner: WriteInner): void {
  const { body, unit } = w;
  const transformed = node.via.length > 0;
  const space = body.constant("space", js`${$.openSpace}()`);
  const region = unit.uses("lookahead") ? body.constant("region", js`{ end: 0 }`) : w.region;
  const inner = w.into(body.constant("piece", js`${space}.anchor`), space, region);
  const firstLazy = unit.uses("lazy") ? body.constant("firstLazy", js`${w.layout}.lazies.length`) : undefined;
  writeInner(inner, transformed ? { room: undefined, raw: undefined, span: undefined } : { room });
  if (firstLazy) body.line(js`${$.writeLazies}(c, ${space}, ${firstLazy}, true);`);
  const data = body.constant(
    "data",
    js`${$.closeSpace}(${w.layout}, ${space}, ${inner.at()}, ${transformed ? undefined : room}, ${leftoverOf(node, w, hints, inner.at())})`,
  );
  if (region !== w.region) body.line(js`${region}.end = ${data}.length;`);
  if (!transformed) {
    w.moveTo(js`${$.embedSpace}(${space}, ${w.w}, ${w.at()})`);
    return;
  }
  // A codec's arguments are evaluated after the field, as a reader has them once it knows the size.
  const last = node.size
    ? w.fork({ p: body.constant("last", js`${w.at()} + (${room} ?? ${data}.length)`), offset: 0 })
    : w;
  const steps = codecChain(node, w, (argument) => last.now(argument, "argument"));
  const spelling = w.traced ? js`T.spelling(${encodedBytes(node)}, ${hints.raw})` : hints.raw;
  const start = body.constant("start", w.at());
  w.put(js`${$.encodeVia}(c, ${steps}, ${data}, ${room}, ${spelling}, ${!node.size})`);
  if (!isReversible(node)) w.unsure();
  if (!room) return;
  // The padding goes through the codecs too.
  w.unsure(js`${w.at()} - ${start} < ${room}`);
  w.moveTo(js`${$.closeRegion}(c, ${w.w}, ${start}, ${w.at()}, ${room})`);
}
