/** A reader of a large file passes over a check that would load bytes, unless `patches` has changed some of them. */

import { fieldsBehind } from "../../program/dependencies.ts";
import type { FieldBinding } from "../../program/program.ts";
import { contains, operandsOf, type Typed } from "../../program/typed.ts";
import { $, js } from "../code.ts";
import { emit } from "../expressions/expression.ts";
import type { Reader } from "./reader.ts";

export function checkUnlessLarge(field: FieldBinding, typed: Typed, r: Reader, emitCheck: (at: Reader) => void): void {
  const { body } = r;
  const ranges = [...new Set(rangesIn(typed))];
  const used = fieldsBehind([typed]).filter((each) => each !== field);
  const others = used.filter(({ type }) => type.kind !== "bytes");
  // A change within the only bytes that it uses keeps it from being skipped at all.
  const usesSeveral = ranges.length + used.length - others.length > 1 || ranges.some(({ kind }) => kind === "scan");
  const watched = usesSeveral ? used : others;
  const passOver = () => {
    if (watched.length) body.line(js`T.passOver([${watched.map(({ id }) => id)}]);`);
  };
  body.attempt(
    () => emitCheck(r.fork({ verifying: true })),
    () => {
      body.line(js`if (error !== T.skipped) throw error;`);
      if (!usesSeveral || !ranges.length) return passOver();
      // It stopped at the first range without a change, and a later one may have one.
      const isChanged = body.variable("isChanged", false);
      body.when(js`T.locating`, () => {
        for (const range of ranges) {
          const load = range.kind === "scan" ? js`` : js`${emit(range, r.fork({ verifying: true }))}; `;
          body.attempt(
            () => body.line(js`${load}${isChanged} = true;`),
            () => body.line(js`if (error !== T.skipped) ${$.asFault}(error);`),
          );
        }
      });
      body.when(isChanged, () => emitCheck(r), passOver);
    },
  );
}

function isRaw(typed: Typed): boolean {
  return typed.kind === "call" && typed.name === "raw";
}

/** Its `raw` calls. A search through an array stands for those within it, which mean nothing outside. */
function rangesIn(typed: Typed): Typed[] {
  if (isRaw(typed) || (typed.kind === "scan" && contains(typed, isRaw))) return [typed];
  return operandsOf(typed).flatMap(rangesIn);
}
