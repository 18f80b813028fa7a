/** A path's filter, compiled as any expression of a definition is. */
import { checkFilter } from "../checker/check-filter.ts";
import { js } from "../compiler/code.ts";
import { evaluate } from "../compiler/compile.ts";
import { emit } from "../compiler/expressions/expression.ts";
import { Reader } from "../compiler/read/reader.ts";
import { Plan } from "../compiler/unit.ts";
import { parseExpression } from "../language/parse.ts";
import { DefinitionError } from "../model/definition-error.ts";
import { Fault } from "../runtime/errors.ts";
import type { Budget } from "../runtime/limits.ts";
import type { Schema } from "../runtime/schema.ts";
import { forgetText } from "../runtime/text/utf8.ts";
import type { AnyShape } from "../runtime/values/shapes.ts";

export interface Filter {
  /** The item's fields that must be loaded. */
  used: string[];
  /** False also for an item that lacks what it looks at. Throws a `Fault` at a limit. */
  holds(item: unknown, index: number, budget: Budget): boolean;
}

/** Throws a `SyntaxError` for a filter that does not suit such items. */
export function compileFilter(text: string, schema: Schema, shape: AnyShape): Filter {
  try {
    const { program, test, item, used } = checkFilter(parseExpression(text), schema, shape);
    const run = evaluate(new Plan(program), (unit) =>
      unit.function("filter", "", test, "", (body, name) => {
        const at = new Reader(unit, body, "read", program.entry);
        at.it = js`value`;
        at.variables.set(item, at.it);
        body.block(js`function ${name}(value, index, c)`, () => body.line(js`return ${emit(test, at)};`));
      }),
    ) as Filter["holds"];
    return { used, holds: (...given) => unlessAbsent(() => run(...given)) };
  } catch (error) {
    if (!(error instanceof DefinitionError) || error.code === "eval-blocked") throw error;
    const { code, message } = error.diagnostics[0];
    const hint = code === "syntax" ? ' A filter is a test, as in [name == "a"].' : "";
    throw new SyntaxError(`in the filter [${text}]: ${message}${hint}`);
  }
}

function unlessAbsent(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof Fault && error.code !== "limit") return false;
    throw error;
  } finally {
    forgetText();
  }
}
