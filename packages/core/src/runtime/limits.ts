import { fail } from "./errors.ts";
import type { Limits } from "./format.ts";

const DEFAULT_LIMITS: Limits = { depth: 512, decompressedSize: 268_435_456, work: 16 };

/** A plain array much longer than this would end the process rather than throw. */
const MAX_ITEMS = 67_108_864;

/** What one call may still spend. */
export interface Budget {
  limits: Limits;
  work: number;
  decompressed: number;
}

export function limitsOf(given?: Partial<Limits>, defaults = DEFAULT_LIMITS): Limits {
  if (!given) return defaults;
  return {
    depth: given.depth ?? defaults.depth,
    decompressedSize: given.decompressedSize ?? defaults.decompressedSize,
    work: given.work ?? defaults.work,
  };
}

export function charge(budget: Budget, steps: number): void {
  budget.work -= steps;
  if (budget.work < 0) fail("limit", `too much work for the size of the data (limits.work is ${budget.limits.work})`);
}

/** Charges for one pass over a value. */
export function metered<T extends { length: number }>(budget: Budget, value: T): T {
  charge(budget, Array.isArray(value) ? value.length : value.length / 8);
  return value;
}

export function checkItemCount(count: number): void {
  if (count > MAX_ITEMS) fail("limit", `${count} items are too many for a plain array; use \`packed\` or \`bytes\``);
}
