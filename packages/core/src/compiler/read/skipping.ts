/** A reader of a large file passes over a check that would load bytes, unless `patches` has changed some of them. */

import { fieldsBehind, partsBehind } from "../../program/dependencies.ts";
import type { FieldBinding } from "../../program/program.ts";
import { operandsOf, type Typed } from "../../program/typed.ts";
import { $, js } from "../code.ts";
import { emit } from "../expressions/expression.ts";
import type { Reader } from "./reader.ts";

export function checkUnlessLarge(field: FieldBinding, typed: Typed, r: Reader, emitCheck: (at: Reader) => void): void {
  const { body } = r;
  const ranges = [...new Set(rangesIn(typed))];
  const used = fieldsBehind([typed]).filter((each) => each !== field);
  // Bytes that reach it in another way cannot be asked whether they have changed.
  const isOpaque =
    used.some(({ view }) => view) || partsBehind([typed]).some((part) => takesBytes(part) && !ranges.includes(part));
  const others = used.filter(({ type }) => type.kind !== "bytes");
  // A change within the only bytes that it uses keeps it from being skipped at all.
  const usesSeveral = ranges.length + used.length - others.length > 1;
  const watched = usesSeveral ? used : others;
  const passOver = () => {
    if (watched.length) body.line(js`T.passOver([${watched.map(({ id }) => id)}]);`);
  };
  body.attempt(
    () => emitCheck(r.fork({ verifying: true })),
    () => {
      body.line(js`if (error !== T.skipped) throw error;`);
      if (isOpaque) return body.when(js`T.locating`, () => emitCheck(r));
      if (!usesSeveral || !ranges.length) return passOver();
      // It stopped at the first range without a change, and a later one may have one.
      const isChanged = body.variable("isChanged", false);
      body.when(js`T.locating`, () => {
        for (const range of ranges) {
          body.attempt(
            () => body.line(js`${emit(range, r.fork({ verifying: true }))}; ${isChanged} = true;`),
            () => body.line(js`if (error !== T.skipped) ${$.asFault}(error);`),
          );
        }
      });
      body.when(isChanged, () => emitCheck(r), passOver);
    },
  );
}

function takesBytes(typed: Typed): boolean {
  return typed.kind === "call" && ["raw", "bytesAt", "ahead", "peek", "lastOffsetOf"].includes(typed.name);
}

/** Its `raw` calls, except those in a search through an array, which mean nothing outside that. */
function rangesIn(typed: Typed): Typed[] {
  if (typed.kind === "call" && typed.name === "raw") return [typed];
  return typed.kind === "scan" ? [] : operandsOf(typed).flatMap(rangesIn);
}
