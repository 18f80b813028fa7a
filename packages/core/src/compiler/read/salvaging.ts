/** Where a tracing reader can go on past damage. The tracer's `salvage` decides whether it does. */

import type { FieldBinding, NodeOf } from "../../program/program.ts";
import type { Typed } from "../../program/typed.ts";
import { $, type Code, js } from "../code.ts";
import { emit } from "../expressions/expression.ts";
import type { Reader, ReadHints } from "./reader.ts";

/** The end of a sized part is known whatever is in it. */
export function orKeptAsBytes(
  { type, via }: NodeOf<"framed">,
  r: Reader,
  hints: ReadHints,
  { start, end }: { start: Code; end: Code },
  read: () => Code,
): Code {
  const cannotFail = !via.length && type.kind === "bytes" && type.extent.kind === "rest";
  if (!r.traced || cannotFail) return read();
  const { body, unit } = r;
  const value = body.variable(hints.name);
  const part = body.constant("part", js`T.salvage?.enterPart(${unit.uses("pointers") ? js`${r.space}.claims` : js``})`);
  body.attempt(
    () => body.line(js`${value} = ${read()};`),
    () => {
      body.line(js`if (!${part}?.givesUp(error)) throw error;`);
      const bytes = r.pulls ? js`yield* T.bytes(${r.b}, ${start}, ${end} - ${start})` : r.view(start, end);
      body.line(js`${value} = T.salvage.standIn(${bytes});`);
    },
  );
  return value;
}

export function unlessExcused(node: Code, { body }: Reader, emitCheck: () => void): void {
  body.attempt(emitCheck, () => body.line(js`if (!T.salvage?.excuses(error, ${node})) throw error;`));
}

/** Where the right value cannot be worked out, there is nothing to offer. */
export function offerRepair(field: FieldBinding, node: Code, found: Code, r: Reader): void {
  const right = () => emit(field.repair as Typed, r.fork({ it: found }));
  r.body.attempt(
    () => r.body.line(js`T.salvage.offer(${[node, found, right()]});`),
    () => r.body.line(js`T.salvage.forgoes(${$.asFault}(error), ${node});`),
  );
}
