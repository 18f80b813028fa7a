import { $, type Code, js } from "./code.ts";
import type { Cursor } from "./cursor.ts";

/** What a reader or writer does when a `check` does not hold: it gives the author's message, or else the condition. */
export function checkFailure({ writes }: Cursor, condition: string, value: Code, message: string | undefined): Code {
  if (message !== undefined)
    return writes ? js`${$.doubt}(c, "check", ${message})` : js`${$.fail}("check", ${message})`;
  return writes ? js`${$.brokenCheck}(c, ${condition}, ${value})` : js`${$.failedCheck}(${condition}, ${value})`;
}
