/** Changes in place cannot follow rules. So those that watch them are tried on the structs around, and must do nothing. */

import { fail } from "../errors.ts";
import type { EncodeWarning, Limits } from "../format.ts";
import type { Step } from "../path.ts";
import { shapesAt } from "../read/select.ts";
import type { Schema } from "../schema.ts";
import { equals } from "../values/equals.ts";
import { narrow } from "../values/fits.ts";
import { type Fields, getField, isHandle, isObject, refuse } from "../values/objects.ts";
import { type AnyShape, itemOf, membersOf, resolve, type Scope, scopeWithin } from "../values/shapes.ts";
import { Writing } from "../write/writing.ts";
import { possibleStructs } from "./arms.ts";
import { ruleWarning } from "./revision.ts";
import { type RuleHost, RuleScope } from "./rule-scope.ts";
import type { Frame, Rules, Trigger } from "./rules.ts";

type Read = (steps: Step[]) => Promise<unknown>;

/** Returns their warnings. Throws the code "layout" if a rule changes something, or needs more than is at hand. */
export async function tryRules(
  schema: Schema,
  rules: Rules,
  changes: [Step[], unknown][],
  read: Read,
  limits?: Partial<Limits>,
): Promise<EncodeWarning[]> {
  if (!changes.some(([steps]) => isWatched(schema, rules, steps))) return [];
  const versions = new Versions(read);
  for (const [steps, value] of changes) await versions.change(steps, value);
  const warnings: EncodeWarning[] = [];
  const host: RuleHost = {
    budget: new Writing(limits),
    earlier: (object) => versions.olds.get(object) ?? object,
    isUnchangedItem: () => false,
    partnersOf: (items) => Int32Array.from({ length: items.length }, (_, index) => index),
    set(_, holder, key, value) {
      if (!equals(getField(holder, key), value))
        fail("layout", `cannot be changed in place: \`${key}\` would change with it`);
    },
    unshare() {},
    followIndex() {},
    editWithin: () => fail("layout", "cannot be changed in place: it is stored by a rule"),
    warn: (steps, reason) => warnings.push(ruleWarning(steps, reason)),
  };
  for (const frame of framesOf(schema, schema.root, versions.root, [], versions.olds)) {
    for (const rule of rules.get(frame.name)?.rules ?? []) {
      const scope = new RuleScope(
        host,
        frame,
        rule.triggers.filter(({ items }) => !items),
      );
      if (scope.isDue()) scope.run(rule);
    }
  }
  return warnings;
}

function isWatched(schema: Schema, rules: Rules, steps: Step[]): boolean {
  return steps.some((_, depth) =>
    shapesAt(schema, steps.slice(0, depth)).some((shape) => {
      const triggers =
        shape.kind === "named" ? rules.get(schema.types[shape.index].name)?.rules.flatMap((rule) => rule.triggers) : [];
      const leadsThere = ({ path }: Trigger) => path.every((name, at) => (steps[depth + at] ?? name) === name);
      return triggers?.some((trigger) => !trigger.items && leadsThere(trigger));
    }),
  );
}

/** The structs and arrays on the way to each change, before and after. They share everything else. */
class Versions {
  root: unknown;
  /** From each copy to what it was. */
  readonly olds = new Map<object, unknown>();
  private readonly standIns = new WeakSet<object>();

  constructor(private readonly read: Read) {}

  async change(steps: Step[], value: unknown): Promise<void> {
    this.root ??= this.copyOf(this.guarded(await this.read([])));
    let holder = this.root as Fields;
    for (const [depth, step] of steps.entries()) {
      const old = this.olds.get(holder) as Fields;
      if (!Object.hasOwn(old, step)) old[step] = this.guarded(await this.read(steps.slice(0, depth + 1)));
      const isCopied = Object.hasOwn(holder, step) && this.olds.has(holder[step] as object);
      if (depth === steps.length - 1) holder[step] = value;
      else if (!isCopied) holder[step] = this.copyOf(old[step]);
      holder = holder[step] as Fields;
    }
  }

  private copyOf(old: unknown): object {
    const isList = Array.isArray(old) || ArrayBuffer.isView(old);
    const copy = this.standIns.has(old as object)
      ? this.standIn({ ...(old as object) })
      : isList
        ? Array.from(old as unknown[])
        : { ...(old as object) };
    this.olds.set(copy, old);
    return copy;
  }

  private guarded(value: unknown): unknown {
    if (isHandle(value)) return this.standIn({ length: value.length, loaded: Symbol() });
    if (isObject(value) && !ArrayBuffer.isView(value))
      for (const key of Object.keys(value)) value[key] = this.guarded(value[key]);
    return value;
  }

  /** For what was not loaded: it has its length, and the items that were asked for. Anything else is a refusal. */
  private standIn(known: object): object {
    const proxy = new Proxy(known, {
      get: (_, key) =>
        key in known || key === "then"
          ? known[key as never]
          : fail("layout", "cannot be changed in place: a rule for it needs more of the file"),
    });
    this.standIns.add(proxy);
    return proxy;
  }
}

/** The structs that were copied, inner ones first. */
function* framesOf(
  schema: Schema,
  anyShape: AnyShape,
  value: unknown,
  steps: Step[],
  olds: Map<object, unknown>,
  parent?: Frame,
  scope?: Scope,
): Generator<Frame> {
  if (!isObject(value) || !olds.has(value)) return;
  const shape = resolve(schema, narrow(schema, anyShape, value, scope));
  if (shape.kind === "switch" || possibleStructs(schema, anyShape, value, scope).size > 1)
    refuse(steps, "layout", "cannot be changed in place: its rules need more of the file");
  const index = Number(steps.findLast((step) => typeof step === "number") ?? 0);
  const frame =
    shape.kind === "struct"
      ? { name: shape.name, value, old: olds.get(value), parent, index, steps: () => steps }
      : parent;
  for (const key of Object.keys(value)) {
    const inner = membersOf(shape).get(key)?.shape ?? itemOf(shape);
    const step = shape.kind === "array" ? Number(key) : key;
    if (inner)
      yield* framesOf(schema, inner, value[key], [...steps, step], olds, frame, scopeWithin(shape, value, scope));
  }
  if (frame && frame !== parent) yield frame;
}
