/** The functions of the expression language that join, split and recase. */
import { joinBytes as joinAll } from "../byte-arrays.ts";
import { inMemory } from "../bytes.ts";
import { fail } from "../errors.ts";
import { type Budget, charge, metered } from "../limits.ts";

export function joinText(budget: Budget, items: ArrayLike<string | number | bigint>, separator: string): string {
  const parts = Array.from(items, String);
  chargeForJoining(budget, parts, separator);
  return parts.join(separator);
}

export function joinBytes(budget: Budget, parts: Uint8Array[], separator: Uint8Array): Uint8Array {
  chargeForJoining(budget, parts, separator);
  const pieces = separator.length ? parts.flatMap((part, index) => (index ? [separator, part] : [part])) : parts;
  return joinAll(pieces.map(inMemory));
}

/** Before anything is allocated. */
function chargeForJoining(budget: Budget, parts: { length: number }[], separator: { length: number }): void {
  const length = parts.reduce((total, part, index) => total + part.length + (index ? separator.length : 0), 0);
  charge(budget, parts.length + length / 2);
}

export function split(budget: Budget, text: string, separator: string): string[] {
  if (!separator) fail("expression", "`split` needs a separator that is not empty");
  return metered(budget, metered(budget, text).split(separator));
}

// Only A to Z, as formats mean it. Unicode's rules change lengths, and differ between its versions.
export const upper = (text: string): string => text.replace(/[a-z]+/g, (run) => run.toUpperCase());
export const lower = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
