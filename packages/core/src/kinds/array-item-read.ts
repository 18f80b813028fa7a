/** Reading one item of an array: in the array's own mode, or with the fast reader where that gives the same. */
import { bufferMargin } from "../analysis/buffering.ts";
import type { Outlined } from "../analysis/outlining.ts";
import { surroundingsOf } from "../analysis/surroundings.ts";
import { Code, js } from "../compiler/code.ts";
import { emitUnloaded } from "../compiler/expressions/expression.ts";
import type { Reader, ReadHints } from "../compiler/read/reader.ts";
import type { NodeOf } from "../program/program.ts";

type ArrayNode = NodeOf<"array">;

export function readItemAt(
  { item, extent, packed }: ArrayNode,
  r: Reader,
  traced: boolean,
  hints: Partial<ReadHints>,
): Code {
  if (traced) r.body.line(js`${r.enter(r.index, item.id, packed !== undefined && !r.pulls)};`);
  const value = r.take(item, {
    name: "item",
    view: hints.view,
    skippable: hints.skippable && extent.kind !== "condition",
  });
  if (extent.kind === "marker") r.align();
  if (traced) r.leave(value);
  return value;
}

/** A closure that reads one item and notes its end in `c`. */
function emitClosure(node: ArrayNode, at: Reader, parameters: Code[]): Code {
  const { body } = at;
  const name = body.name(`${at.mode}Item`);
  const emitItem = () => {
    const value = readItemAt(node, at, at.traced, {});
    body.line(js`c.end = ${at.at()};`);
    body.line(js`return ${value};`);
  };
  body.block(js`const ${name} = (${parameters}) =>`, emitItem, js`};`);
  return name;
}

/** For an edit: closures that read an item quickly or with tracing, now or later. The tracer chooses between them. */
export function emitOutlinedReader(
  node: ArrayNode,
  r: Reader,
  items: Code,
  { isSeen }: Outlined,
  { live }: ReadHints,
): (at: Reader) => Code {
  const { body } = r;
  // Later statements may set another byte order or origin.
  const endian = r.endian instanceof Code ? body.constant("little", r.endian) : r.endian;
  const space = r.hasSpace ? body.constant("space", r.space) : r.space;
  const around = isSeen ? undefined : surroundingsOf(node, r.struct, r.measures);
  const [read, trace] = (["read", "trace"] as const).map((mode) => {
    const [p, index, b, e] = ["p", "index", "b", "e"].map((hint) => body.name(hint));
    const at = r.fork({ mode, p, index, endian, space, offset: 0, sure: 0 });
    if (!around || mode === "trace") return emitClosure(node, at, [p, index]);
    return emitClosure(node, at.fork({ b, e }), [p, index, js`${b} = ${r.b}`, js`${e} = ${r.e}`]);
  });
  const values = [
    ...(around?.values ?? []).map((typed) => emitUnloaded(typed, r)),
    ...(endian instanceof Code ? [endian] : []),
  ];
  const surroundings = around ? js`{ values: [${values}], margin: ${around.margin}, end: ${r.e} }` : undefined;
  const traits = [surroundings, isSeen, r.unit.plan.outlining.nests(node), live && emitShow(r, live)];
  const given = traits.slice(0, traits.findLastIndex(Boolean) + 1);
  const outline = body.constant("outline", js`T.outline?.(${[items, node.item.id, read, trace, ...given]})`);
  return (at) => {
    const place = [at.at(), at.index];
    const value = body.constant("item", js`${outline} ? ${outline}.next(${place}) : ${trace}(${place})`);
    at.moveTo(js`c.end`);
    return value;
  };
}

/** A closure that has expressions see another array in the place of the one that is being read. */
function emitShow({ body }: Reader, live: (array: Code) => void): Code {
  const [name, array] = [body.name("show"), body.name("array")];
  body.block(js`const ${name} = (${array}) =>`, () => live(array), js`};`);
  return name;
}

type SlowReader = (at: Reader) => Code;

/** For a stream: tries the fast reader on what is buffered, before the one that waits for bytes and explains errors. */
export function emitBufferedReader(
  node: ArrayNode,
  r: Reader,
  list: Code,
): ((at: Reader, readSlowly: SlowReader) => Code) | undefined {
  const { body, measures } = r;
  const { program } = r.unit.plan;
  // Streams are seldom of an array that lies deeper, and each such closure makes the module larger.
  const isOutermost = r.struct === program.entry || r.struct.uses.every(({ owner }) => owner === program.entry);
  const margin = isOutermost ? bufferMargin(node, program, measures) : undefined;
  if (margin === undefined) return undefined;
  const [b, p, e, index] = ["b", "p", "e", "index"].map((hint) => body.name(hint));
  const read = emitClosure(node, r.fork({ mode: "read", b, p, e, index, offset: 0, sure: 0 }), [b, p, e, index]);
  return (at, readSlowly) => {
    at.flush();
    const value = body.variable("item", js`${list}.readBuffered(${[read, js`c`, at.b, at.p, at.e, at.index, margin]})`);
    body.when(
      js`${value} === undefined`,
      () => at.branch(0, (from) => body.line(js`${value} = ${readSlowly(from)};`)),
      () => at.moveTo(js`c.end`),
    );
    at.merge(0);
    return value;
  };
}
