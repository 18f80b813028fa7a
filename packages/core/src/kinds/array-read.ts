import { lookBackOf } from "../analysis/looking-back.ts";
import type { Phase } from "../analysis/measure.ts";
import { $, type Code, identifier, js } from "../compiler/code.ts";
import { isLittle } from "../compiler/cursor.ts";
import { emit } from "../compiler/expressions/expression.ts";
import type { Reader, ReadHints } from "../compiler/read/reader.ts";
import { fieldsAround } from "../program/dependencies.ts";
import type { NodeOf } from "../program/program.ts";
import { within } from "../program/value-type.ts";
import { fieldsOf, someNode, startsAtByte, structsWithin } from "../program/walk.ts";
import { emitBufferedReader, emitOutlinedReader, readItemAt } from "./array-item-read.ts";
import { markerOf, readCount } from "./extent.ts";
import { readItem, withNumericLoop } from "./numeric-items.ts";

type ArrayNode = NodeOf<"array">;

/** What an item that takes no bytes counts against the `work` limit. */
const EMPTY_ITEM_COST = 8;

export function readArray(node: ArrayNode, r: Reader, hints: ReadHints): Code {
  const { extent, item } = node;
  const given =
    extent.kind === "count" || extent.kind === "prefix" ? readCount(extent, r, { name: hints.name }) : undefined;
  if (extent.kind === "marker") r.align();
  const phase = extent.kind === "marker" ? 0 : r.measures.phaseInLoop(item, r.phase);
  r.assume(phase);
  r.flush();
  // The items of a packed array are not traced, so it is read as quickly in every mode that has all the bytes.
  const quick =
    r.mode === "read" ||
    (r.mode === "trace" && node.packed !== undefined && item.kind !== "float" && item.kind !== "varint");
  const stride = phase === 0 ? r.measures.bytes(item) : undefined;
  const least = Math.min(r.measures.leastBits(item), 2 ** 40);
  if (quick && !hints.live && least > 0 && (given !== undefined || (extent.kind === "rest" && stride))) {
    return readCounted(node, r, given, least, stride, phase, hints);
  }
  return readOneByOne(node, r, given, least, stride, phase, hints);
}

/** The count is known and the input is long enough to make it plausible, so the array is allocated at its size. */
function readCounted(
  node: ArrayNode,
  r: Reader,
  given: number | Code | undefined,
  least: number,
  stride: number | undefined,
  phase: Phase,
  hints: ReadHints,
): Code {
  const { body } = r;
  const { item, packed, extent } = node;
  const count = given ?? body.constant("count", js`Math.ceil((${r.e} - ${r.p}) / ${stride})`);
  const size = stride ?? least / 8;
  r.bound(typeof count === "number" ? Math.floor(count * size) : size === 1 ? count : js`${count} * ${size}`);
  const small =
    typeof count === "number"
      ? count < 2 ** 24
      : extent.kind === "count" && within(extent.count.value.type, 0n, 2n ** 24n);
  if (!packed && !small) body.line(js`${$.checkItemCount}(${count});`);
  if (countsItems(node, r)) r.charge(count);

  const type = identifier(packed ?? "Array");
  const whole =
    packed &&
    stride &&
    (item.kind === "int" || item.kind === "float") &&
    Number(packed.match(/\d+/)) === stride * 8 &&
    packed.startsWith("Float") === (item.kind === "float");
  if (whole) {
    const items = body.constant(
      hints.name,
      js`${$.readPacked}(${type}, ${r.b}, ${r.p}, ${count}, ${isLittle(r.orderOf(item.order))})`,
    );
    r.advance(typeof count === "number" ? count * stride : js`${count} * ${stride}`);
    return items;
  }
  const items = body.constant(hints.name, js`new ${type}(${count})`);
  const sure = r.sure;
  withNumericLoop(r, item, count, r.b, (outer) => {
    const index = body.name("i");
    body.block(js`for (let ${index} = 0; ${index} < ${count}; ${index}++)`, () => {
      const store = (at: Reader) => body.line(js`${items}[${index}] = ${readItem(item, at, hints.view)};`);
      outer.branch(phase, store, { index, sure: stride ?? 0 });
    });
  });
  r.merge(phase);
  if (stride && typeof count === "number") r.sure = Math.max(0, sure - count * stride);
  return items;
}

function readOneByOne(
  node: ArrayNode,
  r: Reader,
  count: number | Code | undefined,
  least: number,
  stride: number | undefined,
  phase: Phase,
  hints: ReadHints,
): Code {
  const { body, unit } = r;
  const { extent, item, packed } = node;
  const list = r.pulls
    ? body.constant("list", js`T.list(${lookBackOf(node, r.struct, unit.plan.program) ?? js``})`)
    : undefined;
  const items = body.constant(hints.name, list ? js`${list}.items` : js`[]`);
  hints.live?.(items);
  if (r.mode === "trace" && !packed) body.line(js`T.node.partial = ${items};`);
  const marker = extent.kind === "marker" ? body.bind("marker", markerOf(extent, r)) : undefined;
  const leaps = list && stride && (count !== undefined || extent.kind === "rest") && !claimsElsewhere(node, r);
  if (leaps) body.line(js`${r.p} = ${list}.plan(${r.p}, ${r.e}, ${stride}, ${count});`);
  const around = leaps ? fieldsAround(item).map(({ id }) => id) : [];
  if (around.length) body.line(js`if (${list}.end !== undefined) T.passOver([${around}]);`);
  const index = body.variable("i", leaps ? js`${list}.first` : 0);

  const outlined = r.mode === "trace" && phase === 0 && !hints.view && unit.plan.outlining.of(node);
  const itemReader = outlined ? emitOutlinedReader(node, r, items, outlined, hints) : undefined;
  const bufferedReader = list && phase === 0 ? emitBufferedReader(node, r, list) : undefined;
  const mayKeepIndex = unit.uses("lazy") || unit.uses("index");
  const readNext = (at: Reader) => {
    if (leaps) body.line(js`if (${index} === ${list}.last) break;`);
    emitStop(node, at, marker, least);
    const position = () => (phase === 0 ? at.at() : js`(${at.at()}) * 8 + ${at.bit}`);
    const before = least === 0 ? body.constant("before", position()) : undefined;
    if (startsAtByte(item) && phase !== 0) at.align();
    const traced = r.traced && (!packed || r.pulls || item.kind === "float" || item.kind === "varint");
    const readSlowly = (from: Reader) => readItemAt(node, from, traced, hints);
    const value = itemReader ? itemReader(at) : bufferedReader ? bufferedReader(at, readSlowly) : readSlowly(at);
    at.assume(phase);
    at.flush();
    if (before) {
      const ends = count !== undefined || extent.kind === "condition";
      body.line(
        js`if (${position()} === ${before}) ${ends ? js`${$.charge}(${unit.context}, ${EMPTY_ITEM_COST})` : js`${$.noProgress}()`};`,
      );
    }
    if (countsItems(node, r)) r.charge(1);
    body.line(
      list
        ? js`if (${list}.add(${index}, ${value}, ${at.b}, ${at.p})) yield ${list};`
        : js`${$.checkItemCount}(${items}.push(${value}));`,
    );
    if (extent.kind === "condition" && extent.mode === "until")
      body.line(js`if (${emit(extent.condition, at.fork({ it: value }))}) break;`);
  };
  body.block(js`for (; ${count === undefined ? js`` : js`${index} < ${count}`}; ${index}++)`, () => {
    // A closure made for this item must keep this item's index.
    r.branch(phase, readNext, { index: mayKeepIndex ? body.constant("index", index) : index, sure: 0 });
  });
  r.merge(phase);
  if (leaps) body.line(js`${r.p} = ${list}.end ?? ${r.p};`);
  const type = packed && identifier(packed);
  if (list) return body.constant(hints.name, js`${list}.finish(${type})`);
  return type ? body.constant(hints.name, js`${type}.from(${items})`) : items;
}

/** Where items nest to any depth, the count also lets an edit stop a fast reader that has taken on too much. */
function countsItems(node: ArrayNode, { unit }: Reader): boolean {
  return unit.uses("revisits") || (unit.uses("recursion") && unit.plan.outlining.of(node) !== undefined);
}

/** The tests before each item. */
function emitStop({ extent, id }: ArrayNode, r: Reader, marker: Code | undefined, least: number): void {
  const { body } = r;
  // Bits that are too few for an item are the last byte's padding.
  const atEnd =
    r.phase === 0
      ? js`${r.p} >= ${r.endWithin(1)}`
      : js`(${r.endWithin(2)} - ${r.p}) * 8 - ${r.bit} < ${Math.min(8, Math.max(1, least))}`;
  if (extent.kind === "marker" && extent.orEnd && r.mode === "trace") body.when(atEnd, () => r.keep(id, js`true`));
  if (extent.kind === "rest" || ("orEnd" in extent && extent.orEnd)) body.line(js`if (${atEnd}) break;`);
  if (extent.kind === "condition" && extent.mode === "before") body.line(js`if (${emit(extent.condition, r)}) break;`);
  if (extent.kind !== "marker") return;
  const byte =
    extent.marker.kind === "constant" && (extent.marker.value as Uint8Array).length === 1
      ? (extent.marker.value as Uint8Array)[0]
      : undefined;
  const quick =
    byte === undefined ? js`${$.matchesAt}(${r.b}, ${r.p}, ${r.e}, ${marker})` : js`${r.byte()} === ${byte}`;
  if (!extent.orEnd) body.line(js`if (${atEnd}) ${$.unterminated}(${marker});`);
  body.when(r.pulls ? js`yield* ${r.b}.matches(${r.p}, ${r.e}, ${marker})` : quick, () => {
    if (extent.mode === "until") body.line(js`${r.p} += ${byte === undefined ? js`${marker}.length` : 1};`);
    body.line(js`break;`);
  });
}

/** Items that point elsewhere cannot be passed over when `unclaimed` must know what they cover. */
function claimsElsewhere({ item }: ArrayNode, r: Reader): boolean {
  const nodes = r.unit.uses("unclaimed")
    ? [item, ...[...structsWithin(item)].flatMap((struct) => fieldsOf(struct).map(({ node }) => node))]
    : [];
  return nodes.some((node) => someNode(node, (part) => part.kind === "pointer"));
}
