import type { Rule } from "@binfmt/registry-api/rules";
import { UsageError } from "../errors.ts";

/** Returns `text`, which is meant to be `what`, if it follows the rule. */
export function checked(text: string, { pattern, expected }: Rule, what: string): string {
  if (pattern.test(text)) return text;
  throw new UsageError(`${JSON.stringify(text)} is not ${what}`, `It must be ${expected}.`);
}
