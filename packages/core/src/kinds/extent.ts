/** Extents that are measured in bytes, shared by `bytes`, `string`, `digits` and `size`. */

import { constantCount } from "../analysis/measure.ts";
import { $, type Code, integerLiteral, js, plus } from "../compiler/code.ts";
import type { Cursor } from "../compiler/cursor.ts";
import { emit, emitCount } from "../compiler/expressions/expression.ts";
import type { Reader, ReadHints } from "../compiler/read/reader.ts";
import { encodingOf, isMarked } from "../compiler/tables.ts";
import { Count } from "../compiler/write/links.ts";
import type { WriteHints, Writer } from "../compiler/write/writer.ts";
import type { CheckedExtent, Encoding, Node } from "../program/program.ts";
import { constantInteger, type Typed } from "../program/typed.ts";
import { within } from "../program/value-type.ts";
import { someNode, traitsOf } from "../program/walk.ts";

type Marked = Extract<CheckedExtent, { kind: "marker" }>;

export interface ByteRange {
  /** Of the content, which starts at the cursor and lies within the region. */
  length: number | Code;
  /** A writer pads to this length rather than deriving it. */
  fixed: boolean;
  /** Moves past the content and its terminator. */
  finish(): void;
}

/** Whether one length can be stored in several ways. */
export function hasSpellings(extent: CheckedExtent): boolean {
  if (extent.kind === "prefix") return someNode(extent.type, (node) => traitsOf(node)?.hasSpellings === true);
  return extent.kind === "marker" && extent.orEnd;
}

export function readByteExtent(extent: CheckedExtent, r: Reader, hints: ReadHints, encoding?: Encoding): ByteRange {
  const { body } = r;
  const plain = (length: number | Code, fixed = false) => ({ length, fixed, finish: () => r.advance(length) });
  if (extent.kind === "count" || extent.kind === "prefix") {
    const length = readCount(extent, r, hints);
    r.align();
    r.bound(length);
    return plain(length, extent.kind === "count" && !extent.count.inverse);
  }
  r.align();
  r.flush();
  const rest = r.pulls ? js`(yield* ${r.b}.reach(Infinity, ${r.e}))` : r.e;
  if (extent.kind === "rest") return plain(body.constant("length", js`${rest} - ${r.p}`), hints.padded);

  const head = isMarked(encoding) ? [peekAt(r, r.p), peekAt(r, js`${r.p} + 1`)] : undefined;
  const marker = extent.kind === "marker" ? body.bind("marker", markerOf(extent, r, encoding, head)) : undefined;
  const found = extent.kind === "marker" ? findMarker(extent, marker as Code, r, encoding) : scan(extent.condition, r);
  if (r.unit.uses("revisits") && !r.pulls) r.charge(js`((${found} < 0 ? ${r.e} : ${found}) - ${r.p}) / 16`);
  if (!extent.orEnd) body.line(js`if (${found} < 0) ${$.unterminated}(${marker});`);
  const markerLength = extent.mode === "before" ? 0 : (constantLength(extent) ?? js`${marker}.length`);
  const orRest = (position: Code) => (extent.orEnd ? js`(${found} < 0 ? ${rest} : ${position})` : position);
  if (extent.orEnd && extent.mode === "until" && !hints.padded) r.oddWhen(hints, js`${found} < 0`);
  const next = body.constant("next", orRest(plus(found, markerLength)));
  const length = body.constant("length", js`${extent.mode === "through" ? next : orRest(found)} - ${r.p}`);
  return { length, fixed: false, finish: () => r.moveTo(next) };
}

export function readCount(
  extent: Extract<CheckedExtent, { kind: "count" | "prefix" }>,
  r: Reader,
  hints: ReadHints,
): number | Code {
  if (extent.kind === "count") return constantCount(extent) ?? r.body.bind("count", emitCount(extent.count.value, r));
  const { type } = extent;
  const stored = r.read(type, { name: "prefix", odd: hints.odd, located: true });
  const integer = traitsOf(type)?.integer;
  const usable = integer && within(integer, 0n, 2n ** 53n - 1n);
  return r.body.constant("count", usable ? stored : js`${$.toCount}(${$.asKind}("int", ${stored}))`);
}

/** `head` is the first two bytes of the text, where that exists already and may start with a byte-order mark. */
export function markerOf({ marker }: Marked, at: Cursor, encoding?: Encoding, head: Code[] = []): Code {
  const code = emit(marker, at);
  const encoded = () => {
    if (isMarked(encoding)) return js`${$.utf16bom}.encodePart(${[code, ...head]})`;
    return js`${encoding && encoding.name !== "utf-8" ? js`${encodingOf(encoding, at.unit)}.encode` : $.utf8Bytes}(${code})`;
  };
  const bytes = marker.type.kind === "string" ? encoded() : code;
  return marker.kind === "constant" ? bytes : js`${$.usableMarker}(${bytes})`;
}

/** The byte at `position`, or -1 at the end of the region. */
function peekAt(at: Cursor, position: Code): Code {
  const { bytes, end } = at.outlook;
  return at.mode === "pull"
    ? js`(yield* ${bytes}.peek(${position}, ${end}))`
    : js`${$.peek}(${bytes}, ${position}, ${end})`;
}

function constantLength(extent: CheckedExtent): number | undefined {
  return extent.kind === "marker" && extent.marker.kind === "constant" && extent.marker.value instanceof Uint8Array
    ? extent.marker.value.length
    : undefined;
}

function findMarker(extent: Marked, marker: Code, r: Reader, encoding?: Encoding): Code {
  const step = encoding?.unit ?? 1;
  if (r.pulls) return r.body.constant("found", js`yield* ${r.b}.find(${r.p}, ${r.e}, ${marker}, ${step})`);
  const byte =
    step === 1 && constantLength(extent) === 1 && extent.marker.kind === "constant"
      ? (extent.marker.value as Uint8Array)[0]
      : undefined;
  const search =
    byte === undefined
      ? js`${$.findMarker}(${r.b}, ${r.p}, ${r.e}, ${marker}, ${step})`
      : js`${$.findByte}(${r.b}, ${r.p}, ${r.e}, ${byte})`;
  return r.body.constant("found", search);
}

/** The first position at which the condition holds, or -1. `at` may be a writer that runs after layout. */
function scan(condition: Typed, at: Cursor): Code {
  const { body } = at;
  const found = body.variable("found", at.here);
  const probe = at.fork({ p: found, offset: 0, phase: 0 });
  const { bytes, here, end } = probe.outlook;
  const byte = peekAt(probe, here);
  const first = leadingByte(condition);
  body.block(js`for (;; ${found}++)`, () => {
    if (first !== undefined) {
      const search =
        at.mode === "pull"
          ? js`yield* ${bytes}.find(${here}, ${end}, ${at.unit.bytes(Uint8Array.of(first))}, 1)`
          : js`${$.findByte}(${bytes}, ${here}, ${end}, ${first})`;
      const next = body.constant("next", search);
      body.line(js`${found} = ${next} < 0 ? -1 : ${found} + ${next} - (${here});`);
      body.line(js`if (${next} < 0) break;`);
    }
    probe.it = body.constant("byte", byte);
    body.line(js`if (${probe.it} < 0) ${found} = -1;`);
    body.line(js`if (${probe.it} < 0 || ${emit(condition, probe)}) break;`);
  });
  return found;
}

/** The byte that a condition of the form `peek() == 0xff && …` needs first. */
function leadingByte(condition: Typed): number | undefined {
  if (condition.kind === "logical" && condition.operator === "&&") return leadingByte(condition.left);
  if (condition.kind !== "comparison" || condition.operator !== "==") return undefined;
  const { left, right } = condition;
  const current =
    left.kind === "call"
      ? left.name === "peek" && constantInteger(left.arguments[0]) === 0n
      : left.kind === "context" && left.name === "it";
  const byte = constantInteger(right);
  return current && byte !== undefined && byte >= 0n && byte < 256n ? Number(byte) : undefined;
}

export interface Content {
  /** Its length, where that can be known before it is written. */
  length?(): Code;
  /** Writes it at the cursor. It may pad itself to `room`, which can be `undefined` at run time too. */
  write(room: Code | undefined): void;
  /** True at run time if an edit found no marker after it. */
  unterminated?: Code;
  /** A reader finds its end without the end of the region. */
  endsItself?: boolean;
}

export function writeByteExtent(
  extent: CheckedExtent,
  w: Writer,
  hints: WriteHints,
  content: Content,
  encoding?: Encoding,
): void {
  const { body } = w;
  const measured = (room?: Code) => {
    w.align();
    const start = body.constant("start", w.at());
    content.write(room);
    return { start, length: body.constant("length", js`${w.at()} - ${start}`) };
  };
  switch (extent.kind) {
    case "rest":
      w.align();
      content.write(hints.room);
      if (!content.endsItself) w.runsToEnd();
      return;
    case "count": {
      const count = new Count(extent.count, w);
      count.settle(measured(count.room(hints)).length, "byte");
      return;
    }
    case "prefix":
      writePrefixed(extent.type, w, content, () => measured().length);
      return;
    case "marker": {
      const marker = body.bind(
        "marker",
        extent.marker.kind === "constant"
          ? markerOf(extent, w, encoding)
          : w.now(extent.marker, "marker", (at) => markerOf(extent, at, encoding)),
      );
      const { start, length } = measured();
      const fills = extent.orEnd && hints.room ? js`${length} === ${hints.room}` : js`false`;
      const full = body.bind("full", content.unterminated ? js`${content.unterminated} || ${fills}` : fills);
      const ending = [marker, encoding?.unit ?? 1, extent.mode, extent.orEnd, full];
      w.moveTo(js`${$.endWithMarker}(${w.w}, ${start}, ${w.at()}, ${ending}, c)`);
      if (extent.orEnd && extent.mode === "until") w.runsToEnd(full);
      if (extent.orEnd && extent.mode === "through") w.runsToEnd(lacksMarker(w, start, marker, encoding));
      if (extent.mode === "before") verifyMarkerFollows(extent, marker, w);
      return;
    }
    case "condition": {
      w.align();
      const before = w.snapshot();
      const { length } = measured();
      const emitCheck = (late: Writer) => {
        const found = scan(extent.condition, late);
        const stop = extent.orEnd ? js`(${found} < 0 ? ${late.end} : ${found})` : found;
        late.doubt(
          js`${stop} !== ${late.p} + ${length}`,
          "invalid",
          "would not read back: its `before` condition does not hold just at its end",
        );
      };
      if (w.knows(extent.condition)) w.schedule("end", emitCheck, { from: before, of: [extent.condition] });
    }
  }
}

/** True at run time if the marker is not among the bytes from `start` to the cursor. */
export function lacksMarker(w: Writer, start: Code, marker: Code, encoding?: Encoding): Code {
  return js`${$.findMarker}(${w.w}.bytes, ${start}, ${w.at()}, ${marker}, ${encoding?.unit ?? 1}) < 0`;
}

export function verifyMarkerFollows({ orEnd }: Marked, marker: Code, w: Writer): void {
  w.schedule("end", (late) => {
    const { bytes, here, end } = late.outlook;
    const follows = js`${$.matchesAt}(${bytes}, ${here}, ${end}, ${marker})`;
    late.doubt(
      orEnd ? js`!${follows} && ${here} < ${end}` : js`!${follows}`,
      "invalid",
      "would not read back: its marker does not follow it",
    );
  });
}

/** A fixed-size prefix is filled in afterwards. Another needs the length first, or else a cell. */
function writePrefixed(type: Node, w: Writer, content: Content, writeContent: () => Code): void {
  const { body } = w;
  const hints = { name: "prefix" };
  // A `seek` in the content puts the bytes before it out of reach.
  if (type.kind === "int" && (content.length || !w.measures.hasSeek)) {
    w.align();
    const place = w.fork({ p: body.constant("prefixAt", w.at()), offset: 0, sure: type.bytes });
    place.b = js`${w.w}.bytes`;
    w.ensure(type.bytes);
    w.advance(type.bytes);
    place.write(type, writeContent(), hints);
    return;
  }
  if (content.length) {
    w.write(type, body.constant("length", content.length()), hints);
    writeContent();
    return;
  }
  const range = traitsOf(type)?.integer ?? { min: 0n, max: 2n ** 53n - 1n };
  const cell = body.constant(
    "cell",
    js`${$.openCell}(${w.layout}, ${type.id}, 0, ${integerLiteral(range.min ?? 0n)}, ${integerLiteral(range.max ?? 0n)})`,
  );
  w.write(type, body.constant("guess", js`${cell}.guess`), hints);
  body.line(js`${cell}.actual = ${writeContent()};`);
}
