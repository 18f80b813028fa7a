import { type DecodeError, Fault, fail, show } from "../errors.ts";
import type { DecodeOptions, Limits } from "../format.ts";
import type { Lazy } from "../lazy.ts";
import { type Budget, charge, limitsOf } from "../limits.ts";
import type { Step } from "../path.ts";
import type { ItemNotes } from "./item-notes.ts";
import type { TraceNode, Tracer } from "./tracer.ts";

/** An option that receives the state of each reading that a call makes. */
export const ON_READING = /* @__PURE__ */ Symbol();
export type Watched = { [ON_READING]?: (reading: Reading) => void };

/** The state of one call to a reader. Simple formats are read without one. */
export class Reading implements Budget {
  readonly verify: boolean;
  readonly limits: Limits;
  /** It starts as a float, so that V8 changes it in place rather than allocating for each charge. */
  work = Infinity;
  decompressed = 0;
  /** Bits used of the current byte, where that is not known in advance. */
  bit = 0;
  /** Where the value ended. */
  end = 0;
  /** Checks that wait for later fields. */
  late: (() => unknown)[] | undefined = undefined;
  /** What expressions know of a struct beyond its value. */
  scopes: WeakMap<object, object> | undefined = undefined;
  lazies: WeakMap<object, Lazy[]> | undefined = undefined;
  visibleLazies = 0;
  /** If set, it collects the visible lazy fields, which are then read whether or not their structs are kept. */
  everyLazy: Lazy[] | undefined;
  /** If set, requirements are evaluated, and it hears of each that does not hold. */
  audit: ((key: string, message: string, node?: TraceNode) => void) | undefined;
  /** Set while an edit has the fast reader read an item. */
  notes: ItemNotes | undefined;
  /** The fast reader met something that only a tracer can note, such as a requirement that does not hold. */
  wantsTracing = false;
  lazyErrors: DecodeError[] | undefined = undefined;
  /** Only the lazy fields on and under this path are wanted. */
  select: Step[] | undefined = undefined;

  constructor(
    size: number,
    options?: DecodeOptions,
    readonly tracer?: Tracer,
  ) {
    this.verify = options?.verify !== false;
    this.limits = limitsOf(options?.limits);
    this.work = 1_000_000 + size * this.limits.work;
    (options as Watched | undefined)?.[ON_READING]?.(this);
  }
}

export function truncated(needed: number, left: number): never {
  fail("truncated", `expected ${needed} byte${needed === 1 ? "" : "s"}, found ${left > 0 ? `only ${left}` : "none"}`);
}

export function unterminated(marker?: Uint8Array): never {
  fail("truncated", `expected ${marker ? show(marker) : "the end marker"}, found the end of the data`);
}

export function differs(code: "const" | "mismatch", wanted: unknown, found: unknown): never {
  throw Object.assign(new Fault(code, `expected ${show(wanted)}, found ${show(found)}`), { wanted, found });
}

export function failedCheck(text: string, value: unknown): never {
  fail("check", `expected \`${text}\` to hold, found ${show(value)}`);
}

export function noArm(selector: unknown): never {
  fail("no-match", `the switch has no arm for ${show(selector)}`);
}

export function noAlternative(reasons?: string[]): never {
  fail(
    "no-match",
    `no alternative reads${reasons ? ` (${reasons.map((reason) => reason.slice(0, 120)).join("; ")})` : ""}`,
  );
}

export function noProgress(): never {
  fail("invalid", "an item takes no bytes, so the array would never end");
}

/** After a `oneof` alternative failed. A limit, or an error that is not the data's, ends the search. */
export function backtrack(reading: Reading, error: unknown, late: number): void {
  if (!(error instanceof Fault) || error.code === "limit" || error.code === "not-streamable") throw error;
  if (reading.late) reading.late.length = late;
  charge(reading, 4);
}

export function later(reading: Reading, check: () => unknown): void {
  reading.late ??= [];
  reading.late.push(check);
}

/** It waits, since the field may lie in a `oneof` alternative that fails. */
export function noteBreach(reading: Reading, key: string, message: string): void {
  const node = reading.tracer?.node;
  reading.wantsTracing = true;
  later(reading, () => reading.audit?.(key, message, node));
}

/** A weak table is slow to collect, and needed only where items are let go as they are read. */
export function tableFor<Value>({ tracer }: Reading): WeakMap<object, Value> {
  return tracer?.letsGo ? new WeakMap() : new Map();
}

export function register(reading: Reading, value: object, scope: object): void {
  reading.scopes ??= tableFor(reading);
  reading.scopes.set(value, scope);
}

export function scopeOf(reading: Reading, value: object): object | undefined {
  return reading.scopes?.get(value);
}
