/** Writing one item of an array with less than the full effort, where that gives the same. */
import { reachesOut } from "../analysis/outlining.ts";
import { $, type Code, js } from "../compiler/code.ts";
import type { WriteHints, Writer } from "../compiler/write/writer.ts";
import { expressionsWithin } from "../program/dependencies.ts";
import type { Node, NodeOf } from "../program/program.ts";
import { looksAhead } from "../program/typed.ts";
import { fieldsOf, structsWithin, unwrap } from "../program/walk.ts";

type ArrayNode = NodeOf<"array">;
type WriteItem = (at: Writer, item: Node, value: Code, hints: WriteHints) => Code;

export const writeOnce: WriteItem = (at, item, value, hints) => at.write(item, value, hints);

const regionOf = (w: Writer) => (w.unit.uses("lookahead") ? w.region : undefined);

/** Whether no table, `let` or parameter of the item lets others reach its cells. A field's cell is marked if they can. */
function keepsCellsInside(item: Node): boolean {
  return [...structsWithin(item)].every(({ bindings }) =>
    [...bindings.values()].every((each) => !each.remote || !(each.kind === "field" ? each.derivedItems : each.derived)),
  );
}

/** For the fast writer. An item that holds guesses is written until those are right. */
export function itemWriterOf({ item, extent }: ArrayNode, w: Writer): WriteItem {
  const { body, unit } = w;
  if (unwrap(item).kind !== "struct" || reachesOut(item)) return writeOnce;
  const hasCells = [...structsWithin(item)].flatMap(fieldsOf).some((field) => unit.plan.timing.needsCell(field));
  if (!hasCells && !expressionsWithin(item).some(looksAhead)) return writeOnce;
  const guesses = body.constant(
    "guesses",
    js`${$.guessesOfItems}(${[w.layout, w.w, regionOf(w), keepsCellsInside(item)]})`,
  );
  return (at, _, value, hints) => {
    at.flush();
    const start = body.constant("start", at.p);
    const resolved = hints.resolve ? body.variable(hints.name) : value;
    body.line(js`${guesses}?.beforeItem();`);
    const emitTry = (again: Writer) => {
      body.line(js`${again.p} = ${start};`);
      if (again.sure) body.line(js`${again.b} = ${again.w}.bytes;`);
      const written = again.write(item, value, hints);
      if (hints.resolve) body.line(js`${resolved} = ${written};`);
      if (extent.kind === "marker") again.align();
    };
    body.block(js`do`, () => at.branch(0, emitTry), js`} while (${guesses}?.afterItem());`);
    at.merge(0);
    return resolved;
  };
}

/** For an edit. Returns what emits the start of the loop's body, which deals with items that were left alone. */
export function unchangedItemsOf(
  node: ArrayNode,
  w: Writer,
  items: Code,
  resolved: Code | undefined,
): ((at: Writer, index: Code) => void) | undefined {
  const { body } = w;
  const outlined = w.unit.plan.outlining.of(node);
  if (!outlined) return undefined;
  if (outlined.unchanged === "copy") {
    return (at, index) => {
      const kept = body.constant("kept", js`T.keepItems(c, ${[at.w, at.p, items, index, node.item.id]})`);
      body.when(kept, () => {
        // They are as a reader gave them, so they need no working out.
        if (resolved)
          body.line(
            js`while (${resolved}.length < ${index} + ${kept}.count) ${resolved}.push(${items}[${resolved}.length]);`,
          );
        body.line(js`${at.p} = ${kept}.end;`);
        body.line(js`${index} += ${kept}.count - 1;`);
        body.line(js`continue;`);
      });
    };
  }
  const write = emitFastWriter(node, w, resolved !== undefined);
  const rewriter = body.constant(
    "rewriter",
    js`T.rewriter(c, ${[w.w, regionOf(w), write, outlined.mayFollow, keepsCellsInside(node.item)]})`,
  );
  return (at, index) => {
    const same = body.constant("same", js`${rewriter}?.(${[at.p, items, index, node.item.id]})`);
    body.when(same, () => {
      if (resolved) body.line(js`${resolved}.push(${same}.resolved);`);
      body.line(js`${at.p} = ${same}.end;`);
      body.line(js`continue;`);
    });
  };
}

function emitFastWriter({ item }: ArrayNode, w: Writer, resolve: boolean): Code {
  const { body } = w;
  const [name, p, b, value, index] = ["writeItem", "p", "b", "item", "index"].map((hint) => body.name(hint));
  const at = Object.assign(w.fork({ mode: "write", p, index, offset: 0, sure: 0 }), { b });
  const emitItem = () => {
    body.line(js`let ${b} = ${w.w}.bytes;`);
    const written = at.write(item, value, { name: "written", resolve });
    body.line(js`return { end: ${at.at()}, resolved: ${written} };`);
  };
  body.block(js`const ${name} = (c, ${[p, value, index]}) =>`, emitItem, js`};`);
  return name;
}
