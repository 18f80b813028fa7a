/** Calls of the functions that a caller supplies. */
import type { Typed, TypedOf } from "../../program/typed.ts";
import { $, type Code, js } from "../code.ts";
import type { Cursor } from "../cursor.ts";
import { emit } from "./expression.ts";

export function emitCustomCall([first, ...given]: Typed[], at: Cursor): Code {
  const { unit } = at;
  const name = (first as TypedOf<"constant">).value as string;
  const own = !unit.standalone && Object.hasOwn(unit.plan.functions, name);
  const call = own ? unit.host(unit.plan.functions[name]) : js`${$.requireFunction}(${name})`;
  return js`${$.callFunction}(${unit.context}, ${name}, ${call}, [${given.map((each) => emit(each, at))}])`;
}
