/** Runs an edit's rules on its draft, and lets indexes follow their items. */

import type { Draft } from "../edit/draft.ts";
import { fail, show } from "../errors.ts";
import type { EncodeWarning, Limits } from "../format.ts";
import type { Budget } from "../limits.ts";
import { formatPath, type Step } from "../path.ts";
import type { Schema } from "../schema.ts";
import { equals } from "../values/equals.ts";
import type { List } from "../values/objects.ts";
import { type Fields, getField, isList, isObject, isView, refuse, setField } from "../values/objects.ts";
import { Writing } from "../write/writing.ts";
import { DraftWalk } from "./draft-walk.ts";
import { type RuleHost, RuleScope } from "./rule-scope.ts";
import type { Frame, Rule, Rules } from "./rules.ts";

/** Rules that make new structs, whose rules make more, would never end. */
const MAX_ROUNDS = 64;

export class Revision implements RuleHost {
  readonly budget: Budget;
  readonly warnings: EncodeWarning[] = [];
  private readonly ran = new Map<object, Set<Rule>>();
  /** What rules have set, and which indexes have followed. */
  private readonly written = new Map<object, Set<Step>>();
  private readonly followed = new Map<object, Map<Step, unknown>>();
  private readonly olds = new Map<object, unknown>();
  private readonly copies = new Map<object, boolean>();
  private walk: DraftWalk | undefined;
  private changes = 0;
  private isLastRound = false;

  constructor(
    private readonly schema: Schema,
    private readonly rules: Rules,
    private readonly draft: Draft,
    private readonly value: unknown,
    limits: Partial<Limits> | undefined,
    readonly editWithin: RuleHost["editWithin"],
  ) {
    this.budget = new Writing(limits);
  }

  /** Returns the hidden fields that were set. */
  run(): DraftWalk["hiddenFields"] {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const before = this.changes;
      this.walk = new DraftWalk(this.schema, this.rules, this.draft, this.copies, this.value);
      const referrers = this.referrers(this.walk);
      this.followIndexes(referrers);
      for (const frame of this.walk.frames) this.olds.set(frame.value, frame.old);
      for (const frame of this.walk.frames) this.runRules(frame);
      if (this.changes > before) continue;
      this.isLastRound = true;
      this.followIndexes(referrers);
      return this.walk.hiddenFields;
    }
    return refuse([], "limit", "the definition's rules keep starting each other");
  }

  private runRules(frame: Frame): void {
    const ran = this.ran.get(frame.value) ?? new Set<Rule>();
    this.ran.set(frame.value, ran);
    for (const rule of this.rules.get(frame.name)?.rules ?? []) {
      const scope = new RuleScope(this, frame, rule.triggers);
      if (ran.has(rule) || !scope.isDue()) continue;
      ran.add(rule);
      scope.run(rule);
    }
  }

  /** An index may stand anywhere, so the whole draft is searched, but only if items that one may refer to have moved. */
  private referrers({ arrays }: DraftWalk): Frame[] {
    const lists = new Set<Step>(
      [...this.rules.values()].flatMap(({ references }) => references.map(({ list }) => list)),
    );
    const haveMoved = ({ name, items, earlier }: (typeof arrays)[0]) =>
      lists.has(name) &&
      (items.length < earlier.length ||
        this.partnersOf(items, earlier).some((was, index) => index < earlier.length && was !== index));
    if (!this.followed.size && !arrays.some(haveMoved)) return [];
    return new DraftWalk(this.schema, this.rules, this.draft, this.copies, this.value, true).frames;
  }

  private followIndexes(frames: Frame[]): void {
    // One scope, which pairs the items of each array once.
    const scope = new RuleScope(this, frames[0]);
    for (scope.frame of frames)
      for (const reference of this.rules.get(scope.frame.name)?.references ?? []) scope.run(reference);
  }

  followIndex(
    { value: holder, old }: Frame,
    field: string,
    newIndexes: () => Int32Array,
    otherwise?: () => unknown,
  ): void {
    const [given, earlier] = [getField(holder, field), getField(old, field)];
    const known = this.followed.get(holder) ?? new Map<Step, unknown>();
    if (earlier === undefined || !equals(given, known.get(field) ?? earlier)) return;
    const follow = (index: unknown) => {
      const moved = typeof index === "string" ? undefined : newIndexes()[Number(index)];
      if (moved === undefined || moved >= 0) return moved ?? index;
      // A rule may still remove or change what refers to it.
      if (otherwise || !this.isLastRound) return otherwise?.() ?? index;
      return fail("refused", `refers to item ${index}, which this edit removes; change or remove this too`);
    };
    const wanted = isList(earlier) ? Array.from(earlier, follow) : follow(earlier);
    if (equals(wanted, given)) return;
    this.followed.set(holder, known.set(field, wanted));
    this.store(holder, field, wanted);
  }

  earlier(object: object): unknown {
    return this.olds.has(object) ? this.olds.get(object) : this.draft.earlier(object);
  }

  partnersOf(items: List, earlier: List): Int32Array {
    return this.draft.partnersOf(items, earlier);
  }

  set(scope: RuleScope, holder: Fields, key: Step, value: unknown): void {
    const given = getField(holder, key);
    if (isObject(value) && !isView(value) ? given === value : equals(given, value)) return;
    if (isView(holder)) fail("expression", "an item of a packed array cannot be set by itself");
    this.refuseToOverrule(scope, holder, key, value);
    this.store(holder, key, value);
  }

  /** What the caller set is not silently replaced, except by a rule for that very field. */
  private refuseToOverrule(scope: RuleScope, holder: Fields, key: Step, value: unknown): void {
    const given = getField(holder, key);
    const isOwn = scope.triggers.some(({ path }) => path.at(-1) === key);
    if (isOwn || value === undefined || given === undefined || isObject(given) || this.written.get(holder)?.has(key))
      return;
    const old = this.walk?.changed.has(holder) && !Array.isArray(holder) ? this.draft.earlier(holder) : undefined;
    if (old === undefined || equals(given, getField(old, key))) return;
    fail(
      "refused",
      `this change makes \`${key}\` ${show(value)}, but that was set to ${show(given)}; leave it as it was`,
    );
  }

  private store(holder: Fields, key: Step, value: unknown): void {
    if (Array.isArray(holder) || !this.walk?.changed.has(holder)) this.draft.willChange(holder);
    this.written.set(holder, (this.written.get(holder) ?? new Set<Step>()).add(key));
    if (value === undefined && typeof key === "string") delete holder[key];
    else setField(holder, String(key), value);
    this.changes++;
  }

  warn(steps: Step[], reason: string): void {
    this.warnings.push(ruleWarning(steps, reason));
  }
}

export function ruleWarning(steps: Step[], reason: string): EncodeWarning {
  const path = formatPath(steps);
  return { code: "rule", path, reason, message: path ? `${path}: ${reason}` : reason };
}
