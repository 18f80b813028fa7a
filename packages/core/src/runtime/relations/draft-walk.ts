import type { Draft } from "../edit/draft.ts";
import { type Budget, charge } from "../limits.ts";
import type { Step } from "../path.ts";
import type { Sites } from "../read/inspect.ts";
import type { Schema } from "../schema.ts";
import { clone } from "../values/clone.ts";
import { equals } from "../values/equals.ts";
import { misfit, narrow, report } from "../values/fits.ts";
import type { List } from "../values/objects.ts";
import {
  type Fields,
  getField,
  isList,
  isObject,
  isPlain,
  isRecord,
  setField,
  withinStack,
} from "../values/objects.ts";
import {
  type AnyShape,
  isRequired,
  membersOf,
  type Resolved,
  resolve,
  type Scope,
  scopeWithin,
} from "../values/shapes.ts";
import { WriteNode } from "../write/node.ts";
import { possibleStructs } from "./arms.ts";
import type { Frame, Rules } from "./rules.ts";

/** What lasts from one walk of an edit to the next. */
export interface WalkContext {
  schema: Schema;
  sites: Sites;
  rules: Rules;
  draft: Draft;
  /** Which items count as copies. It is settled before rules add or remove fields. */
  copies: Map<object, boolean>;
  /** The copies that stand in for the caller's own objects, which rules must not change. */
  adopted: Set<unknown>;
  /** The computed fields that the caller deleted. Absent for JSON, which may be from before such a field existed. */
  removed?: Map<unknown, Set<string>>;
  /** Once rules have run, it pays for each new object. */
  budget?: Budget;
}

/** In steps of work, which allows rules to make some hundred thousand objects. */
const COST_OF_NEW_OBJECT = 1024;

/** Finds the structs of a draft that rules may have to run for, inner ones first. */
export class DraftWalk {
  readonly frames: Frame[] = [];
  /** The objects that are new or differ from the input. */
  readonly changed = new Set<unknown>();
  /** The arrays that differ, each with what it was and the name of its field. */
  readonly arrays: { name: Step; items: List; earlier: List }[] = [];
  /** The hidden fields that were set, which a reader gives only when asked, and computed ones that must be gone. */
  readonly hiddenFields: { steps: Step[]; value: unknown }[] = [];
  /** The objects that a copy such as `{ ...item }` holds together with its original. */
  readonly shared = new Set<unknown>();
  /** The fields that a struct needs and was not given. A rule may still supply them. */
  readonly missing: { holder: Fields; name: string; node: WriteNode }[] = [];
  /** Whether a field that held an object is now absent. */
  hasDropped = false;
  private readonly schema: Schema;
  private readonly draft: Draft;

  /** With `everything`, it goes through what is unchanged too. */
  constructor(
    private readonly context: WalkContext,
    value: unknown,
    private readonly everything = false,
  ) {
    const { schema, draft } = context;
    [this.schema, this.draft] = [schema, draft];
    const top = Object.assign(new WriteNode(undefined, "", -1, undefined), { old: draft.top, origin: draft.top });
    withinStack([], () => this.visit(schema.root, this.child(top, "", value), undefined, undefined, 0));
  }

  private child(parent: WriteNode, key: Step, value: unknown): WriteNode {
    const node = this.draft.recognise(new WriteNode(parent, key, -1, value));
    // A shallow copy shares its parts with the original, which a rule for the copy must not change. It becomes new.
    if (typeof key === "number" && node.twin && !parent.twin && !node.original && isRecord(value)) {
      const shared = Object.keys(value).filter((name) => isObject(value[name]) && this.draft.earlier(value[name]));
      for (const name of shared) setField(value, name, clone(value[name]));
      if (shared.length) return this.child(parent, key, value);
    }
    // An item that was put in another's place is new to the rules, unless it is a copy of that.
    if (typeof key === "number" && !node.original && isRecord(value) && !this.isCopy(value, node.old?.value))
      node.old = node.origin = undefined;
    return node;
  }

  private isCopy(value: Fields, old: unknown): boolean {
    const { copies } = this.context;
    if (!copies.has(value))
      copies.set(value, isRecord(old) && Object.keys(old).every((key) => key === "$raw" || key in value));
    return copies.get(value) === true;
  }

  private visit(
    anyShape: AnyShape,
    node: WriteNode,
    scope: Scope | undefined,
    frame: Frame | undefined,
    index: number,
  ): void {
    if (node.original && node.parent?.twin) this.share(node.value);
    // A struct that came from another field is compared with what it was there, as its members are.
    const old = (isRecord(node.value) ? node.origin : node.old)?.value;
    const isChanged = !equals(node.value, old);
    if (node.value === undefined || !(isChanged || (this.everything && isObject(node.value)))) return;
    const value = this.adopt(node, isChanged);
    if (isChanged) this.changed.add(value);
    const shape = resolve(this.schema, this.armOf(anyShape, node, scope));
    if (isChanged) this.normalise(shape, node);
    if (shape.kind === "array" && isList(value)) {
      if (isChanged && isList(old)) this.arrays.push({ name: node.key, items: value, earlier: old });
      if (Array.isArray(value)) this.visitItems(shape.item, node, value, scope, frame);
    } else if ((shape.kind === "struct" || shape.kind === "oneof") && isRecord(value)) {
      const own =
        shape.kind === "struct"
          ? { name: shape.name, value, old, parent: frame, index, steps: () => node.steps }
          : frame;
      for (const member of membersOf(shape).values()) {
        const earlier = getField(old, member.name);
        if (member.settable && earlier !== undefined && getField(value, member.name) === undefined) {
          if (member.optional && this.isRemoved(node, member.name))
            this.hiddenFields.push({ steps: [...node.steps, member.name], value: undefined });
          else setField(value, member.name, clone(earlier));
        }
        const given = getField(value, member.name);
        this.hasDropped ||= given === undefined && isObject(earlier) && member.supplied !== "computed";
        if (given === undefined && isRequired(member)) this.missing.push({ holder: value, name: member.name, node });
        if (given === undefined || (this.everything && !isObject(given))) continue;
        const child = this.child(node, member.name, given);
        if (member.settable && member.lazy) this.hiddenFields.push({ steps: child.steps, value: given });
        if (member.supplied !== "computed" || (member.settable && !isRecord(given) && !Array.isArray(given)))
          this.visit(member.shape, child, scopeWithin(shape, value, scope), own, index);
      }
      if (own && own !== frame && this.context.rules.has(own.name)) this.frames.push(own);
    }
  }

  /** Whether the caller deleted a computed field. A copy that lacks it, or a rule that drops it, asks for nothing. */
  private isRemoved({ value, original }: WriteNode, name: string): boolean {
    const { removed, budget } = this.context;
    if (original && !budget) removed?.set(value, (removed.get(value) ?? new Set<string>()).add(name));
    return removed?.get(value)?.has(name) === true;
  }

  /** The struct that was read there, if nothing else tells it from another arm. */
  private armOf(shape: AnyShape, { value, old }: WriteNode, scope: Scope | undefined): AnyShape {
    const name = old && shape.kind === "switch" ? this.context.sites[old.typeSite]?.struct : undefined;
    const asRead = name === undefined ? undefined : possibleStructs(this.schema, shape, value, scope).get(name);
    return asRead ?? narrow(this.schema, shape, value, scope);
  }

  /** Puts a copy in the place of an object that came from elsewhere: it may be frozen, or stand in two places. */
  private adopt(node: WriteNode, isChanged: boolean): unknown {
    const { value, parent, key } = node;
    const { adopted, budget, copies } = this.context;
    const isForeign = !node.original && !adopted.has(value) && parent?.parent !== undefined;
    if (!isForeign || !(Array.isArray(value) || (isRecord(value) && isPlain(value)))) return value;
    if (budget && isChanged) charge(budget, COST_OF_NEW_OBJECT);
    const copy = Array.isArray(value) ? value.slice() : { ...value };
    if (copies.has(value)) copies.set(copy, copies.get(value) === true);
    adopted.add(copy);
    setField(parent.value as Fields, String(key), copy);
    node.value = copy;
    return copy;
  }

  private share(value: unknown): void {
    if (!(Array.isArray(value) || isRecord(value)) || this.shared.has(value)) return;
    this.shared.add(value);
    for (const part of Object.values(value)) this.share(part);
  }

  private visitItems(
    shape: AnyShape,
    node: WriteNode,
    items: unknown[],
    scope: Scope | undefined,
    frame: Frame | undefined,
  ): void {
    for (let index = 0; index < items.length; index++) {
      const unchanged = this.everything ? undefined : this.draft.unchangedRun(items, index);
      if (unchanged) index += unchanged.count - 1;
      else if (isObject(items[index])) this.visit(shape, this.child(node, index, items[index]), scope, frame, index);
    }
  }

  /** Expressions count on values of the right type, in the spelling that a reader gives. */
  private normalise(shape: Resolved, { value, key, parent, steps }: WriteNode): void {
    const found = shape.kind === "switch" ? undefined : misfit(this.schema, shape, value);
    if (found?.code === "wrong-type" && value !== null && shape.kind !== "float") report(steps, found);
    const name = shape.kind === "enum" && shape.members.find((member) => String(member.value) === String(value))?.name;
    if (name && typeof value !== "string") setField(parent?.value as Fields, String(key), name);
    if (shape.kind === "flags" && isRecord(value) && shape.members.every(({ value: mask }) => isOneBit(BigInt(mask))))
      for (const flag of shape.members) if (getField(value, flag.name) === undefined) setField(value, flag.name, false);
  }
}

function isOneBit(mask: bigint): boolean {
  return (mask & (mask - 1n)) === 0n;
}
