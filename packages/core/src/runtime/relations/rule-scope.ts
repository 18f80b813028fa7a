import { itemAt } from "../builtins.ts";
import { type EncodeErrorCode, fail, show } from "../errors.ts";
import { type Budget, metered } from "../limits.ts";
import type { Step } from "../path.ts";
import type { Reader } from "../read/decode.ts";
import { Reading } from "../read/reading.ts";
import { asFault } from "../read/tracer.ts";
import { forgetText } from "../text/utf8.ts";
import { clone } from "../values/clone.ts";
import { equals } from "../values/equals.ts";
import { mergeChanges } from "../values/merge.ts";
import type { List } from "../values/objects.ts";
import { type Fields, getField, isList, isObject, isRecord, refuse } from "../values/objects.ts";
import { type Writer, writeInPasses } from "../write/encode.ts";
import { Writing } from "../write/writing.ts";
import type { Frame, Rule, Standalone, Trigger } from "./rules.ts";

/** What the rules of an edit need of it, and tell it. */
export interface RuleHost {
  budget: Budget;
  earlier(object: object): unknown;
  /** A quick test, which errs only towards "no". */
  isUnchangedItem(value: unknown): boolean;
  partnersOf(items: List, earlier: List): Int32Array;
  /** `undefined` leaves the field out. */
  set(scope: RuleScope, holder: Fields, key: Step, value: unknown): void;
  /** Gives the holder a copy of its own of that member, if it shares it with a copy of itself. */
  unshare(holder: Fields, key: Step): void;
  followIndex(frame: Frame, field: string, newIndexes: () => Int32Array, otherwise?: () => unknown): void;
  warn(steps: Step[], reason: string): void;
  /** An edit of `bytes` as that struct, whose fields lie at `steps`. */
  editWithin(struct: Standalone, bytes: Uint8Array, change: (draft: unknown) => unknown, steps: Step[]): Uint8Array;
}

/** What the code of a rule calls, for one struct. */
export class RuleScope {
  private readonly moves = new Map<List, { earlier: List; from: Int32Array; to: Int32Array }>();
  private ownArrays: Set<unknown> | undefined;
  /** The trigger that started the rule. */
  cause: string[] = [];

  constructor(
    private readonly host: RuleHost,
    public frame: Frame,
    readonly triggers: Trigger[] = [],
  ) {}

  get steps(): Step[] {
    return [...this.frame.steps(), ...this.cause];
  }

  /** Whether a trigger has changed. */
  isDue(): boolean {
    const { value, old } = this.frame;
    const due = this.triggers.find(({ path, items }) => {
      const [now, before] = [value, old].map((whole) => path.reduce(getField, whole));
      return items && isList(now) && isList(before) ? this.isRearranged(now, before) : !equals(now, before);
    });
    this.cause = due?.path ?? [];
    return due !== undefined;
  }

  private isRearranged(items: List, earlier: List): boolean {
    return items.length !== earlier.length || this.movesOf(items, earlier).from.some((was, index) => was !== index);
  }

  run({ run }: Pick<Rule, "run">): void {
    try {
      forgetText();
      run(this, this.host.budget);
    } catch (thrown) {
      const error = asFault(thrown);
      const isInternal = error.code === "expression" || error.code === "truncated";
      refuse(
        this.steps,
        isInternal ? "expression" : (error.code as EncodeErrorCode),
        isInternal ? `this change cannot be followed: ${error.reason}` : error.reason,
      );
    } finally {
      forgetText();
    }
  }

  struct(levels: number, old: boolean): unknown {
    let frame: Frame | undefined = this.frame;
    for (let level = 0; level < levels; level++) frame = frame?.parent;
    return old ? frame?.old : frame?.value;
  }

  outermost(name: string, old: boolean): unknown {
    let found: Frame | undefined;
    for (let frame: Frame | undefined = this.frame; frame; frame = frame.parent) if (frame.name === name) found = frame;
    return old ? found?.old : found?.value;
  }

  index(): number {
    return this.frame.index;
  }

  earlier(value: unknown): unknown {
    return isRecord(value) ? this.host.earlier(value) : value;
  }

  differs(a: unknown, b: unknown): boolean {
    return !equals(a, b);
  }

  hasChanged(value: unknown): boolean {
    return !this.host.isUnchangedItem(value) && !equals(value, this.earlier(value));
  }

  private movesOf(items: List, earlier: List) {
    let moves = this.moves.get(items);
    if (moves?.earlier !== earlier) {
      const from = this.host.partnersOf(items, earlier);
      const to = new Int32Array(earlier.length).fill(-1);
      for (let index = 0; index < from.length; index++) if (from[index] >= 0) to[from[index]] = index;
      moves = { earlier, from, to };
      this.moves.set(items, moves);
    }
    return moves;
  }

  oldIndex(items: List, earlier: List | undefined, index: number): number {
    return (earlier && this.movesOf(items, earlier).from[index]) ?? -1;
  }

  newIndex(items: List, earlier: List | undefined, index: number): number {
    return (earlier && this.movesOf(items, earlier).to[index]) ?? -1;
  }

  encoded(value: unknown, write: Writer): Uint8Array {
    return metered(this.host.budget, writeInPasses(write, value, new Writing(this.host.budget.limits)));
  }

  decoded(bytes: Uint8Array, read: Reader): unknown {
    const { budget } = this.host;
    return read(metered(budget, bytes), 0, bytes.length, new Reading(bytes.length, { limits: budget.limits }));
  }

  /** A view that is new or was removed has no changes. Reading back then shows whether it agrees with the bytes. */
  edited(bytes: Uint8Array, earlier: unknown, wanted: unknown, struct: Standalone): Uint8Array {
    if (earlier === undefined || wanted === undefined || equals(earlier, wanted)) return bytes;
    const change = (draft: unknown) => mergeChanges(draft, earlier, clone(wanted));
    return this.host.editWithin(struct, metered(this.host.budget, bytes), change, this.steps);
  }

  /** A new array is no part of the draft while the rule runs, or else was put there by a change that counted. */
  made(items: unknown[]): void {
    this.ownArrays ??= new Set();
    this.ownArrays.add(items);
  }

  /** A struct on the way that is absent is made, unless the field is only to be left out. */
  assign(start: unknown, keys: Step[], value: unknown): void {
    let holder = start;
    for (const [position, key] of keys.entries()) {
      if (!isObject(holder)) fail("expression", `${show(holder)} has no fields to set`);
      if (typeof key !== "string") itemAt(holder as unknown as List, key);
      if (position === keys.length - 1 && value !== undefined && this.ownArrays?.has(holder)) holder[key] = value;
      else if (position === keys.length - 1) this.host.set(this, holder, key, value);
      else if (getField(holder, key) === undefined) {
        if (value === undefined) return;
        this.host.set(this, holder, key, {});
      } else this.host.unshare(holder, key);
      if (Array.isArray(holder) && position === keys.length - 1) this.moves.delete(holder);
      holder = getField(holder, key);
    }
  }

  followIndex(field: string, items: List | undefined, earlier: List | undefined, otherwise?: () => unknown): void {
    this.cause = [field];
    if (earlier) this.host.followIndex(this.frame, field, () => this.movesOf(items ?? NO_ITEMS, earlier).to, otherwise);
  }

  warn(reason: string): void {
    this.host.warn(this.steps, reason);
  }
}

const NO_ITEMS: List = [];
