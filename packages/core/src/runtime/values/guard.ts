import type { Step } from "../path.ts";
import type { Schema } from "../schema.ts";
import { lengthMisfit, misfit, narrow, report, unknownField } from "./fits.ts";
import { descend, getField, isObject, isPlain, isRecord, isView, refuse, withinStack } from "./objects.ts";
import {
  type AnyShape,
  isRequired,
  itemOf,
  membersOf,
  type Resolved,
  resolve,
  type Scope,
  scopeWithin,
  settledArm,
} from "./shapes.ts";

const targets = /* @__PURE__ */ new WeakMap<object, object>();

function unwrap(value: unknown): unknown {
  return (isObject(value) && targets.get(value)) || value;
}

/**
 * A view of `value` that refuses, at assignment and at any depth, an unknown field, a wrong type or a number out of
 * range. Typed arrays are handed out as they are, so their elements wrap as usual.
 */
export function guard<T>(schema: Schema, value: T): T {
  return wrap(schema, schema.root, unwrap(value), undefined, []) as T;
}

/** Checks all of `value`, but lets fields be missing: they may be assigned next. */
function check(schema: Schema, anyShape: AnyShape, value: unknown, outer: Scope | undefined, steps: Step[]): void {
  const shape = resolve(schema, anyShape);
  if (shape.kind === "switch") {
    const arm = shape.arms[settledArm(schema, shape, outer)]?.shape ?? narrow(schema, shape, value, outer);
    if (arm !== shape) {
      check(schema, arm, value, outer, steps);
      return;
    }
  }
  const found = misfit(schema, shape, value);
  if (found) report(steps, found);
  if (!isObject(value) || shape.kind === "bytes") return;
  const scope = scopeWithin(shape, value, outer);
  const checkPart = (step: Step, partShape: AnyShape, part: unknown) => {
    descend(steps, step);
    check(schema, partShape, part, scope, steps);
    steps.pop();
  };
  const item = itemOf(shape);
  if (item) for (let i = 0; i < (value.length as number); i++) checkPart(i, item, value[i]);
  for (const member of membersOf(shape).values()) {
    const field = getField(value, member.name);
    if (field !== undefined && member.supplied !== "computed") checkPart(member.name, member.shape, field);
  }
}

function wrap(schema: Schema, anyShape: AnyShape, value: unknown, outer: Scope | undefined, steps: Step[]): unknown {
  // A proxy may not stand in for the members of a frozen object.
  if (!isObject(value) || isView(value) || Object.isFrozen(value)) return value;
  let shape = resolve(schema, narrow(schema, anyShape, value, outer));
  if (shape.kind === "converted" && mirrorsStruct(resolve(schema, shape.stored), value))
    shape = resolve(schema, shape.stored);
  if (!(Array.isArray(value) ? itemOf(shape) : membersOf(shape).size || shape.kind === "struct")) return value;
  const proxy = new Proxy(value, new Guard(schema, shape, scopeWithin(shape, value, outer), steps));
  targets.set(proxy, value);
  return proxy;
}

/** An instance of a class that is bound to a struct holds that struct's fields. */
function mirrorsStruct(stored: Resolved, value: object): boolean {
  if (stored.kind !== "struct" || !isRecord(value) || isPlain(value)) return false;
  return stored.fields.some(({ name }) => Object.hasOwn(value, name));
}

/** For each array method that inserts, how many of its arguments come before the new items. */
const INSERTERS: Record<string, number> = { push: 0, unshift: 0, splice: 2 };

/** Assignment reaches `defineProperty`, after any setter of the value's class has had its turn. */
class Guard implements ProxyHandler<object> {
  private readonly children = new Map<Step, unknown>();

  constructor(
    private readonly schema: Schema,
    private readonly shape: Resolved,
    private readonly scope: Scope | undefined,
    private readonly steps: Step[],
  ) {}

  get(target: object, key: string | symbol, receiver: unknown): unknown {
    const value = Reflect.get(target, key, receiver);
    if (typeof key === "symbol") return value;
    if (Array.isArray(target) && Object.hasOwn(INSERTERS, key)) return this.inserter(target, key);
    if (!isObject(value)) return value;
    const step = stepOf(target, key);
    const shape = typeof step === "number" ? itemOf(this.shape) : membersOf(this.shape).get(step)?.shape;
    if (!shape || Object.isFrozen(target)) return value;
    if (unwrap(this.children.get(step)) !== unwrap(value)) {
      this.children.set(step, wrap(this.schema, shape, unwrap(value), this.scope, [...this.steps, step]));
    }
    return this.children.get(step);
  }

  defineProperty(target: object, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    if (typeof key === "symbol" || !("value" in descriptor)) return Reflect.defineProperty(target, key, descriptor);
    const value = unwrap(descriptor.value);
    if (Array.isArray(target) && key === "length") this.checkLength(value as number);
    else this.checkAssignment(target, stepOf(target, key), value);
    return Reflect.defineProperty(target, key, { ...descriptor, value });
  }

  setPrototypeOf(): boolean {
    return report(this.steps, unknownField(this.shape, "__proto__"));
  }

  /** Checks first, so that a refusal leaves the array as it was. */
  private inserter(target: unknown[], method: string): (...args: unknown[]) => unknown {
    return (...args) => {
      const items = args.slice(INSERTERS[method]);
      let start = method === "push" ? target.length : 0;
      let removed = 0;
      if (method === "splice") {
        start = target.slice(0, Number(args[0])).length;
        removed = Math.max(0, Math.min(Number(args[1]) || 0, target.length - start));
      }
      if (items.length) this.checkLength(target.length - removed + items.length);
      for (const [i, item] of items.entries()) this.checkValue(start + i, itemOf(this.shape) as AnyShape, item);
      return Reflect.apply(getField(target, method) as () => unknown, target, args.map(unwrap));
    };
  }

  /** A fixed array may be short for a while, as between `pop` and `push`. */
  private checkLength(length: number): void {
    const fixed = this.shape.kind === "array" ? this.shape.length : undefined;
    const found = fixed !== undefined && length > fixed && lengthMisfit(fixed, length, "items");
    if (found) report(this.steps, found);
  }

  private checkAssignment(target: object, step: Step, value: unknown): void {
    if (typeof step === "number") {
      this.checkLength(step + 1);
      this.checkValue(step, itemOf(this.shape) as AnyShape, value);
      return;
    }
    const member = membersOf(this.shape).get(step);
    if (!member) {
      // An instance of a class may change the state that it has besides its fields.
      if (isPlain(target) || !Object.hasOwn(target, step)) report(this.steps, unknownField(this.shape, step));
    } else if (member.supplied === "computed" && !member.settable) {
      refuse([...this.steps, step], "read-only", "is computed from other fields; change those instead");
    } else if (value !== undefined || isRequired(member)) this.checkValue(step, member.shape, value);
  }

  private checkValue(step: Step, shape: AnyShape, value: unknown): void {
    const steps = [...this.steps, step];
    withinStack(steps, () => check(this.schema, shape, unwrap(value), this.scope, steps));
  }
}

function stepOf(target: object, key: string): Step {
  return Array.isArray(target) && /^(0|[1-9]\d*)$/.test(key) ? Number(key) : key;
}
