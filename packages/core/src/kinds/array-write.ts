import { countsItemsSurely } from "../analysis/certainty.ts";
import { standingOf } from "../analysis/streaming.ts";
import { excerpt } from "../checker/expressions/coerce.ts";
import { $, type Code, identifier, integerLiteral, js } from "../compiler/code.ts";
import { isLittle } from "../compiler/cursor.ts";
import { emit } from "../compiler/expressions/expression.ts";
import { Count } from "../compiler/write/links.ts";
import { MAX_RESERVED } from "../compiler/write/write-struct.ts";
import type { WriteHints, Writer } from "../compiler/write/writer.ts";
import type { Extent } from "../model/definition.ts";
import type { CheckedExtent, Node, NodeOf } from "../program/program.ts";
import { isScalar, startsAtByte, traitsOf } from "../program/walk.ts";
import { itemWriterOf, unchangedItemsOf, writeOnce } from "./array-item-write.ts";
import { markerOf, verifyMarkerFollows } from "./extent.ts";
import { withNumericLoop, writeInline } from "./numeric-items.ts";
import { MAX_VARINT_SIZE } from "./varint.ts";

type ArrayNode = NodeOf<"array">;

export function writeArray(node: ArrayNode, w: Writer, value: Code, hints: WriteHints): Code {
  const { body } = w;
  const { extent, item } = node;
  const counted = extent.kind === "count" ? new Count(extent.count, w) : undefined;
  const blank = hints.blank
    ? js`${value} === undefined ? ${$.blankItems}(${w.unit.context}, ${counted?.room() ?? 0}) : `
    : js``;
  const items = body.constant("items", js`Array.isArray(${value}) ? ${value} : ${blank}${$.asList}(${value})`);
  const length = body.constant("length", js`${items}.length`);
  counted?.settle(length, "item");
  if (extent.kind === "prefix") w.write(extent.type, length, { name: "prefix" });
  if (extent.kind === "marker") w.align();
  const marker =
    extent.kind === "marker"
      ? body.bind(
          "marker",
          w.now(extent.marker, "marker", (at) => markerOf(extent, at)),
        )
      : undefined;
  const phase = extent.kind === "marker" ? 0 : w.measures.phaseInLoop(item, w.phase);
  w.assume(phase);
  w.flush();

  const asGiven = isScalar(item) && !item.traits.rounds && !hints.blank && !hints.live && !hints.itemCells;
  const resolved = hints.resolve && !asGiven ? body.constant(hints.name, js`[]`) : undefined;
  if (resolved) hints.live?.(resolved);
  const size = phase === 0 && !w.traced && !marker ? w.measures.bytes(item) : undefined;
  const stride = size !== undefined && size <= MAX_RESERVED ? size : undefined;
  if (stride) w.ensure(js`${length} * ${stride}`);
  // A varint is short, so room for all of them costs less than a check for each.
  const most = item.kind === "varint" && phase === 0 && !w.traced && !marker ? MAX_VARINT_SIZE : undefined;
  if (most) w.ensure(js`${length} * ${most}`);
  const start = w.traced ? body.constant("start", w.p) : undefined;
  const standing = w.traced && !w.unit.uses("pointers") ? standingOf(node, w.struct, w.measures) : undefined;
  const sent = standing && body.constant("sent", js`T.alreadySent?.(T.node)`);
  const starts = marker && !endsWithinItem(node, w) ? body.constant("starts", js`[]`) : undefined;
  if (!countsItemsSurely(node, w.measures, true)) w.unsure();
  const index = body.name("i");
  const emitUnchanged = w.traced && phase === 0 ? unchangedItemsOf(node, w, items, resolved) : undefined;
  const writeOne = phase === 0 && !w.traced ? itemWriterOf(node, w) : writeOnce;
  const writeItem = (at: Writer) => {
    // Anything but a plain number may have made the buffer grow.
    if (stride && item.kind !== "struct" && !traitsOf(item)?.staysInRoom) body.line(js`${w.b} = ${w.w}.bytes;`);
    emitUnchanged?.(at, index);
    const given = body.constant("item", js`${items}[${index}]`);
    if (writeInline(item, at, given)) return;
    if (at.traced && startsAtByte(item)) at.align();
    at.enter(index, item.id, given);
    at.locate("begin");
    const itemStart = marker && body.constant("itemStart", at.at());
    if (extent.kind === "condition" && extent.mode === "before") verifyCondition(node, extent, at, NEVER);
    const untilItem = extent.kind === "condition" && extent.mode === "until";
    const written = writeOne(at, item, hints.itemCells ? guessedItem(item, at, given, hints.itemCells) : given, {
      name: "written",
      resolve: resolved !== undefined || untilItem,
      blank: hints.blank,
    });
    const it = resolved || untilItem ? body.constant("resolved", written) : given;
    if (resolved) body.line(js`${resolved}.push(${it});`);
    if (untilItem) verifyCondition(node, extent, at.fork({ it }), js`(${index} === ${length} - 1)`);
    if (marker) at.align();
    if (starts) body.line(js`${starts}.push(${itemStart});`);
    else if (marker)
      at.doubt(
        js`${$.matchesAt}(${at.w}.bytes, ${itemStart}, ${at.at()}, ${marker})`,
        "invalid",
        "would read back as the end of its array",
      );
    at.locate("end");
    at.leave();
  };
  // In a stream, the items have the index and position that they would have behind those that were sent.
  const shifted =
    sent &&
    w.hasSpace &&
    js`new ${$.WriteSpace}(${w.space}.origin - ${sent}.bytes, ${w.space}.anchor, ${w.space}.base - ${sent}.bytes)`;
  const space = shifted ? body.constant("space", js`${sent}?.bytes ? ${shifted} : ${w.space}`) : w.space;
  const indexOf = (held: Code) => (sent ? js`(${held} + (${sent}?.items ?? 0))` : held);
  const eachItem = (outer: Writer) =>
    body.block(js`for (let ${index} = 0; ${index} < ${length}; ${index}++)`, () =>
      outer.branch(phase, writeItem, { index: indexOf(index), space, sure: stride ?? most ?? 0 }),
    );
  const plain = stride && !resolved && !hints.blank && extent.kind !== "condition";
  const loop = () => (plain ? withNumericLoop(w, item, length, js`${w.w}.bytes`, eachItem) : eachItem(w));
  const { packed } = node;
  const whole =
    packed &&
    stride &&
    !resolved &&
    extent.kind !== "condition" &&
    (item.kind === "int" || item.kind === "float") &&
    Number(packed.match(/\d+/)) === stride * 8 &&
    packed.startsWith("Float") === (item.kind === "float");
  if (whole) {
    body.when(
      js`${items} instanceof ${identifier(packed)}`,
      () => body.line(js`${w.p} = ${$.writePacked}(${w.b}, ${w.p}, ${items}, ${isLittle(w.orderOf(item.order))});`),
      loop,
    );
  } else loop();
  w.merge(phase);
  // The rest of a byte that was begun may read as more items.
  if (!countsItemsSurely(node, w.measures, phase === 0)) w.unsure(js`${w.bit} !== 0`);
  if (start) body.line(js`T.onItems?.(T.node, ${w.w}, ${start}, ${w.p}, ${standing});`);
  if (marker && extent.kind === "marker") endWithMarker(node, extent, w, marker, starts);
  if (extent.kind === "condition") verifyEnd(node, extent, w.fork({ index: indexOf(length), space }), length);
  if (extent.kind === "rest") w.runsToEnd(hints.blank ? js`${value} !== undefined` : undefined);
  return resolved ?? items;
}

const NEVER = js`false`;

/** An item of a table of sizes or offsets is written as a guess, as a derived field is. */
function guessedItem(
  item: Node,
  w: Writer,
  given: Code,
  { list, offsets }: NonNullable<WriteHints["itemCells"]>,
): Code {
  const { min = 0n, max = 0n } = traitsOf(item)?.integer ?? {};
  const opened = js`${$.openCell}(${[w.layout, item.id, given, integerLiteral(min), integerLiteral(max)]})`;
  const cell = w.body.constant("cell", opened);
  if (offsets) w.body.line(js`${cell}.floats = ${given} === undefined;`);
  w.body.line(js`${list}.push(${cell});`);
  return w.body.constant("guess", js`${cell}.guess`);
}

function conditionText({ source }: ArrayNode): string {
  const extent = source.kind === "array" ? (source.extent as Extract<Extent, { stop: unknown }>) : undefined;
  return extent ? `\`${excerpt(extent.stop)}\`` : "the array's end condition";
}

/** `ends` is whether the array ends here, which must be just when the condition holds. */
function verifyCondition(
  node: ArrayNode,
  { condition, orEnd }: Extract<CheckedExtent, { kind: "condition" }>,
  w: Writer,
  ends: Code,
): void {
  const { body } = w;
  if (!w.knows(condition)) return;
  const text = conditionText(node);
  const last = body.bind("last", ends);
  const open = w.traced ? body.constant("open", js`${last} && T.isStreamed?.(T.node)`) : js`false`;
  const emitCheck = (at: Writer) => {
    const atEnd = orEnd ? js`(${last} && ${at.here} >= ${at.end}) || ` : js``;
    const wrong = js`!(${open} || ${atEnd}${emit(condition, at)} === ${last})`;
    at.doubt(
      wrong,
      "check",
      js`${last} ? ${`the array ends here, but ${text} does not hold`} : ${`${text} holds here, which would end the array early`}`,
    );
  };
  const atEndMatters = orEnd && ends !== NEVER;
  if (!atEndMatters)
    w.verify(
      [condition],
      orEnd
        ? (at) => at.doubt(emit(condition, at), "check", `${text} holds here, which would end the array early`)
        : emitCheck,
    );
  else {
    const early = () => verifyCondition(node, { kind: "condition", mode: "until", condition, orEnd }, w, NEVER);
    body.when(last, () => w.schedule("end", emitCheck, { of: [condition] }), early);
  }
}

/** Whether no terminator can start in one item and end after it. */
function endsWithinItem({ extent, item }: ArrayNode, w: Writer): boolean {
  const marker = extent.kind === "marker" && extent.marker.kind === "constant" ? extent.marker.value : undefined;
  return marker instanceof Uint8Array && marker.length * 8 <= w.measures.leastBits(item);
}

function endWithMarker(
  { id }: ArrayNode,
  extent: Extract<CheckedExtent, { kind: "marker" }>,
  w: Writer,
  marker: Code,
  starts: Code | undefined,
): void {
  const { body } = w;
  const checkStarts = (end: Code) =>
    starts && body.line(js`${$.checkItemStarts}(c, ${w.w}, ${starts}, ${end}, ${marker});`);
  const terminate = (at: Writer) => {
    at.put(marker);
    checkStarts(at.at());
  };
  if (extent.mode !== "until") {
    // The marker is put there only to be looked at. What follows must write it again.
    checkStarts(js`${$.put}(${w.w}, ${w.at()}, ${marker})`);
    w.sure = 0;
    verifyMarkerFollows(extent, marker, w);
  } else if (w.traced && extent.orEnd) {
    const leaveOpen = () => {
      checkStarts(w.at());
      w.runsToEnd();
    };
    body.when(js`${w.kept(id)} && T.keeps(c, ${id})`, leaveOpen, () => w.branch(0, terminate));
    w.merge(0);
  } else terminate(w);
}

function verifyEnd(
  node: ArrayNode,
  extent: Extract<CheckedExtent, { kind: "condition" }>,
  w: Writer,
  length: Code,
): void {
  if (extent.mode === "before") verifyCondition(node, extent, w, js`true`);
  else if (!extent.orEnd)
    w.doubt(js`${length} === 0`, "length", `is empty, but needs a last item for which ${conditionText(node)} holds`);
  else
    w.body.when(js`${length} === 0`, () =>
      w.schedule("end", (late) =>
        late.doubt(js`${late.here} < ${late.end}`, "length", "is empty, but more data follows it"),
      ),
    );
}
