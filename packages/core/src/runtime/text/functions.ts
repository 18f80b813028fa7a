/** The functions of the expression language that join, split and recase. */
import { inMemory } from "../bytes.ts";
import { fail } from "../errors.ts";
import { type Budget, charge, metered } from "../limits.ts";

export function joinText(budget: Budget, items: ArrayLike<string | number | bigint>, separator: string): string {
  const parts = Array.from(items, String);
  chargeForJoining(budget, parts, separator);
  return parts.join(separator);
}

export function joinBytes(budget: Budget, parts: Uint8Array[], separator: Uint8Array): Uint8Array {
  const joined = new Uint8Array(chargeForJoining(budget, parts, separator));
  let at = 0;
  for (const [index, part] of parts.entries()) {
    if (index) joined.set(inMemory(separator), at - separator.length);
    joined.set(inMemory(part), at);
    at += part.length + separator.length;
  }
  return joined;
}

/** Before anything is allocated. Returns the length of the result. */
function chargeForJoining(budget: Budget, parts: { length: number }[], separator: { length: number }): number {
  const length = parts.reduce((total, part, index) => total + part.length + (index ? separator.length : 0), 0);
  charge(budget, parts.length + length / 2);
  return length;
}

export function split(budget: Budget, text: string, separator: string): string[] {
  if (!separator) fail("expression", "`split` needs a separator that is not empty");
  return metered(budget, metered(budget, text).split(separator));
}

// Only A to Z, as formats mean it. Unicode's rules change lengths, and differ between its versions.
export const upper = (text: string): string => text.replace(/[a-z]+/g, (run) => run.toUpperCase());
export const lower = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
