/** Runs an edit's rules on its draft, and lets indexes follow their items. */

import type { Draft } from "../edit/draft.ts";
import { EncodeError, Fault, fail, show } from "../errors.ts";
import type { EditOptions, EncodeWarning } from "../format.ts";
import { type Budget, charge } from "../limits.ts";
import { formatPath, type Step } from "../path.ts";
import type { Sites } from "../read/inspect.ts";
import type { Schema } from "../schema.ts";
import { equals } from "../values/equals.ts";
import type { List } from "../values/objects.ts";
import { type Fields, getField, isList, isObject, isView, refuse, setField } from "../values/objects.ts";
import { Writing } from "../write/writing.ts";
import { DraftWalk, type WalkContext } from "./draft-walk.ts";
import { isReordered, keptNumbers } from "./kept-numbers.ts";
import { type RuleHost, RuleScope } from "./rule-scope.ts";
import type { Frame, Rule, Rules } from "./rules.ts";

/** An option that says that the changes come from a JSON form. */
export const FROM_JSON = Symbol();

/** Rules that make new structs, whose rules make more, would never end. */
const MAX_ROUNDS = 64;
/** In steps of work. */
const COST_OF_WARNING = 1024;

export class Revision implements RuleHost {
  readonly budget: Budget;
  readonly warnings: EncodeWarning[] = [];
  private readonly ran = new Map<object, Set<Rule>>();
  /** What rules have set, and which indexes have followed. */
  private readonly written = new Map<object, Set<Step>>();
  private readonly followed = new Map<object, Map<Step, { given: unknown; stored: unknown }>>();
  private readonly olds = new Map<object, unknown>();
  private readonly context: WalkContext;
  /** The items that stand twice in an array, once that has been asked of this walk. */
  private repeated: Set<unknown> | undefined;
  private walk: DraftWalk | undefined;
  private changes = 0;
  private isLastRound = false;

  constructor(
    schema: Schema,
    sites: Sites,
    private readonly rules: Rules,
    private readonly draft: Draft,
    private readonly value: unknown,
    { limits, [FROM_JSON]: isFromJson }: EditOptions & { [FROM_JSON]?: boolean },
    readonly editWithin: RuleHost["editWithin"],
  ) {
    this.budget = new Writing(limits);
    this.context = {
      schema,
      sites,
      rules,
      draft,
      copies: new Map(),
      adopted: new Set(),
      removed: isFromJson ? undefined : new Map(),
    };
  }

  /** Returns the hidden fields that were set. */
  run(): DraftWalk["hiddenFields"] {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const before = this.changes;
      this.walk = this.walked();
      this.repeated = undefined;
      const referrers = this.referrers(this.walk);
      this.followIndexes(referrers);
      for (const frame of this.walk.frames) this.olds.set(frame.value, frame.old);
      this.runAll(this.walk);
      this.context.budget = this.budget;
      if (this.changes > before) continue;
      this.isLastRound = true;
      this.followIndexes(referrers);
      return this.walk.hiddenFields;
    }
    return refuse([], "limit", "the definition's rules keep starting each other");
  }

  private walked(everything = false): DraftWalk {
    try {
      return new DraftWalk(this.context, this.value, everything);
    } catch (error) {
      if (error instanceof Fault) refuse([], "limit", "the definition's rules make too many new items");
      throw error;
    }
  }

  /** A rule that meets an absent field has most likely met one that the caller left out. */
  private runAll({ frames, missing }: DraftWalk): void {
    try {
      for (const frame of frames) this.runRules(frame);
    } catch (error) {
      const isAbsent =
        error instanceof EncodeError && error.code === "expression" && error.reason.endsWith("is absent");
      const [first, ...others] = isAbsent
        ? missing.filter(({ holder, name }) => getField(holder, name) === undefined)
        : [];
      if (!first) throw error;
      const names = [first, ...others.filter(({ holder }) => holder === first.holder)].map(({ name }) => `\`${name}\``);
      refuse(first.node.steps, "missing", `lacks ${names.join(", ")}, so ${(error as EncodeError).reason}`);
    }
  }

  private runRules(frame: Frame): void {
    const ran = this.ran.get(frame.value) ?? new Set<Rule>();
    this.ran.set(frame.value, ran);
    for (const rule of this.rules.get(frame.name)?.rules ?? []) {
      if (ran.has(rule)) continue;
      const scope = new RuleScope(this, frame, rule.triggers);
      if (!scope.isDue()) continue;
      ran.add(rule);
      scope.run(rule);
    }
  }

  /** An index may stand anywhere, so the whole draft is searched, but only if items that one may refer to have moved. */
  private referrers({ arrays, hasDropped }: DraftWalk): Frame[] {
    const lists = new Set<Step>(
      [...this.rules.values()].flatMap(({ references }) => references.map(({ list }) => list)),
    );
    const haveMoved = ({ name, items, earlier }: (typeof arrays)[0]) =>
      lists.has(name) &&
      (items.length < earlier.length ||
        this.partnersOf(items, earlier).some((was, index) => index < earlier.length && was !== index));
    if (!this.followed.size && !(hasDropped && lists.size) && !arrays.some(haveMoved)) return [];
    return this.walked(true).frames;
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
    const [present, earlier] = [getField(holder, field), getField(old, field)];
    const known = this.followed.get(holder) ?? new Map<Step, { given: unknown; stored: unknown }>();
    const { given, stored } = known.get(field) ?? { given: present, stored: present };
    const isSetByRule = !equals(present, stored) || (!known.has(field) && this.written.get(holder)?.has(field));
    if (earlier === undefined || isSetByRule) return;
    const follow = (index: unknown) => {
      const moved = typeof index === "string" ? undefined : newIndexes()[Number(index)];
      if (moved === undefined || moved >= 0) return moved ?? index;
      // A rule may still remove or change what refers to it.
      if (otherwise || !this.isLastRound) return otherwise?.() ?? index;
      return fail("refused", `refers to item ${index}, which this edit removes; change or remove this too`);
    };
    let wanted = given;
    if (isList(given) && isList(earlier)) {
      // That is also what setting each of them by hand would look like.
      if (
        isReordered(given, earlier) &&
        !equals(Array.from(earlier, follow), given) &&
        !equals(Array.from(given, follow), given)
      )
        fail("refused", "was reordered while the items that it refers to moved; do that in two edits");
      const kept = keptNumbers(given, earlier);
      wanted = Array.from(given, (index, at) => (kept[at] ? follow(index) : index));
    } else if (equals(given, earlier)) wanted = follow(given);
    if (equals(wanted, present)) return;
    this.followed.set(holder, known.set(field, { given, stored: wanted }));
    this.store(holder, field, wanted);
  }

  earlier(object: object): unknown {
    return this.olds.has(object) ? this.olds.get(object) : this.draft.earlier(object);
  }

  isUnchangedItem(value: unknown): boolean {
    return this.draft.isUnchangedItem(value);
  }

  partnersOf(items: List, earlier: List): Int32Array {
    return this.draft.partnersOf(items, earlier);
  }

  set(scope: RuleScope, holder: Fields, key: Step, value: unknown): void {
    const given = getField(holder, key);
    if (isObject(value) && !isView(value) ? given === value : equals(given, value)) return;
    if (isView(holder)) fail("expression", "an item of a packed array cannot be set by itself");
    this.refuseToOverrule(scope, holder, key, value);
    if (this.isShared(holder))
      fail("refused", `this change sets \`${key}\` of an object that stands in two places; put a copy of it in each`);
    this.store(holder, key, value);
  }

  private isShared(object: object): boolean {
    this.repeated ??= new Set(this.walk?.arrays.flatMap(({ items }) => repeatedIn(items)));
    return this.repeated.has(object) || this.walk?.shared.has(object) === true;
  }

  unshare(holder: Fields, key: Step): void {
    const member = getField(holder, key);
    if (!this.walk?.shared.has(member) || this.isShared(holder)) return;
    const copy = Array.isArray(member) ? member.slice() : { ...(member as object) };
    this.context.adopted.add(copy);
    this.store(holder, key, copy);
  }

  /** What the caller set is not silently replaced, except by a rule for that very field. */
  private refuseToOverrule(scope: RuleScope, holder: Fields, key: Step, value: unknown): void {
    const given = getField(holder, key);
    const isOwn = scope.triggers.some(({ path }) => path.at(-1) === key);
    if (isOwn || value === undefined || given === undefined || isObject(given) || this.written.get(holder)?.has(key))
      return;
    if (!this.walk?.changed.has(holder) || Array.isArray(holder)) return;
    const old = holder === scope.frame.value ? scope.frame.old : this.draft.earlier(holder);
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
    charge(this.budget, COST_OF_WARNING + reason.length);
    this.warnings.push(ruleWarning(steps, reason));
  }
}

function repeatedIn(items: List): unknown[] {
  const seen = new Set<unknown>();
  return Array.isArray(items) ? items.filter((item) => isObject(item) && seen.size === seen.add(item).size) : [];
}

export function ruleWarning(steps: Step[], reason: string): EncodeWarning {
  const path = formatPath(steps);
  return { code: "rule", path, reason, message: path ? `${path}: ${reason}` : reason };
}
