import { EncodeError } from "../errors.ts";
import { formatPath, type Step } from "../path.ts";
import type { Json, PackedArrayName, Schema, Shape } from "../schema.ts";
import { equals } from "./equals.ts";
import { closest, fits, type Misfit, report } from "./fits.ts";
import { jsonMisfit, scalarFromJson, scalarMisfit } from "./json-scalars.ts";
import { locateOrRefuse, type Path, type Place, toSteps } from "./locate.ts";
import { descend, type Fields, getField, isObject, runConversion, setField, withinStack } from "./objects.ts";
import {
  type AnyShape,
  itemOf,
  membersOf,
  type Resolved,
  resolve,
  type Scope,
  type ShapeOf,
  scopeWithin,
  selectedArm,
  settledArm,
} from "./shapes.ts";

/** Stands where the JSON suits several arms of a `switch`, until the writer says which arm applies. */
export class Undecided {
  constructor(
    readonly json: unknown,
    /** The value as that arm has it, perhaps with more `Undecided`s inside. Throws an `EncodeError` if it has none. */
    readonly choose: (armIndex: number) => unknown,
  ) {}
}

/**
 * If some arms are in doubt, `resolveArms` gets a draft with `Undecided`s in it. The JSON is then read again with
 * the last choices made, and elsewhere with the first arm that accepts it.
 */
export function fromJson(schema: Schema, json: unknown, resolveArms?: (draft: unknown) => void): unknown {
  const choices: ByPlace<number> = new Map();
  if (resolveArms) {
    const drafter = new JsonReader(schema, [], { choices, drafting: true });
    const draft = drafter.start(schema.root, json);
    if (!drafter.leftUndecided) return draft;
    resolveArms(draft);
  }
  return new JsonReader(schema, [], { choices }).start(schema.root, json);
}

/** Converts `json` for the place `path` of `value`, whose selectors and present contents pick the arms. */
export function fromJsonAt(schema: Schema, value: unknown, path: Path, json: unknown): unknown {
  return fromJsonIn(locateOrRefuse(schema, value, toSteps(path)), json);
}

export function fromJsonIn({ schema, steps, value, declared }: Place, json: unknown): unknown {
  if (declared.field && (json === null || json === undefined)) return undefined;
  const mode = { choices: new Map(), current: { value, depth: steps.length } };
  return new JsonReader(schema, steps, mode).start(declared.shape, json, declared.scope);
}

/** A field's `fill`. */
export function constantFromJson(schema: Schema, shape: AnyShape, json: Json, steps: Step[], scope?: Scope): unknown {
  return new JsonReader(schema, [...steps], { choices: new Map() }).start(shape, json, scope);
}

export function packItems(name: PackedArrayName, items: readonly unknown[]): unknown {
  const Packed = globalThis[name] as unknown as new (items: readonly unknown[]) => unknown;
  return new Packed(name.startsWith("Big") ? items.map((item) => BigInt(item as number)) : items);
}

type Switch = ShapeOf<"switch">;

/** By switch, then by path. */
type ByPlace<T> = Map<Switch, Map<string, T>>;

function remember<T>(places: ByPlace<T>, shape: Switch, path: string, entry: T): void {
  places.set(shape, (places.get(shape) ?? new Map<string, T>()).set(path, entry));
}

interface Mode {
  choices: ByPlace<number>;
  /** Leave an `Undecided` where the arm is in doubt. */
  drafting?: boolean;
  /** The value that the JSON replaces, and how many steps lead to it. */
  current?: { value: unknown; depth: number };
}

type Outcome = { value: unknown; error?: undefined } | { error: EncodeError };

class JsonReader {
  leftUndecided = false;
  /** Keeps nested switches from trying every combination of arms. */
  private readonly guesses: ByPlace<Outcome> = new Map();

  constructor(
    private readonly schema: Schema,
    private readonly steps: Step[],
    private mode: Mode,
  ) {}

  start(shape: AnyShape, json: unknown, scope?: Scope): unknown {
    return withinStack(this.steps, () => this.read(shape, json, scope));
  }

  private read(anyShape: AnyShape, json: unknown, scope: Scope | undefined): unknown {
    const shape = resolve(this.schema, anyShape);
    if (shape.kind === "switch") return this.readSwitch(shape, json, scope);
    if (shape.kind === "converted") return this.readConverted(shape, json, scope);
    const value = scalarFromJson(shape, json);
    const found = scalarMisfit(this.schema, shape, value);
    if (found) report(this.steps, found);
    if (!isObject(value) || shape.kind === "bytes" || shape.kind === "unknown") return value;
    const item = itemOf(shape);
    if (!item) return this.readRecord(shape, value, scope);
    const list = value as unknown as ArrayLike<unknown>;
    const items: unknown[] = [];
    for (let i = 0; i < list.length; i++) {
      descend(this.steps, i);
      items.push(this.read(item, list[i], scope));
      this.steps.pop();
    }
    return shape.kind === "array" && shape.packed ? packItems(shape.packed, items) : items;
  }

  private readRecord(shape: Resolved, json: Fields, outer: Scope | undefined): Fields {
    const value: Fields = {};
    const scope = scopeWithin(shape, value, outer);
    for (const { name, shape: inner, supplied, settable, lazy } of membersOf(shape).values()) {
      const given = getField(json, name);
      // A `oneof` whose only key is null has chosen an alternative that holds nothing.
      if (given === undefined || (given === null && (shape.kind !== "oneof" || Object.keys(json).length > 1))) continue;
      descend(this.steps, name);
      if (supplied === "computed" && !(settable && lazy)) {
        const outcome = this.attempt(inner, given, scope);
        setField(value, name, outcome.error ? given : outcome.value);
      } else setField(value, name, this.read(inner, given, scope));
      this.steps.pop();
    }
    return value;
  }

  private readConverted(
    { stored, conversion }: ShapeOf<"converted">,
    json: unknown,
    scope: Scope | undefined,
  ): unknown {
    const convert = (value: unknown) => runConversion(this.steps, () => conversion.decode(value as never));
    const draft = this.read(stored, json, scope);
    if (!this.leftUndecided) return convert(draft);
    try {
      if (!(draft instanceof Undecided)) return convert(draft);
    } catch {
      // The conversion may have looked into an `Undecided`. Any real fault comes again below.
    }
    const outcome = this.attempt(stored, json, scope);
    if (outcome.error) throw outcome.error;
    return convert(outcome.value);
  }

  /** Reads without leaving anything undecided, and without throwing. */
  private attempt(shape: AnyShape, json: unknown, scope: Scope | undefined): Outcome {
    const { mode } = this;
    const depth = this.steps.length;
    if (mode.drafting) this.mode = { ...mode, drafting: false };
    try {
      return { value: this.read(shape, json, scope) };
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
      this.steps.length = depth;
      return { error };
    } finally {
      this.mode = mode;
    }
  }

  private readSwitch(shape: Switch, json: unknown, scope: Scope | undefined): unknown {
    const settled = shape.arms[settledArm(this.schema, shape, scope)];
    if (settled) return this.readArm(settled.shape, json, scope);

    const misfits = shape.arms.map((arm) => jsonMisfit(this.schema, arm.shape, json));
    const candidates = shape.arms.filter((_, i) => !misfits[i]).map((arm) => arm.shape);
    if (!candidates.length) report(this.steps, closest(misfits, json) as Misfit);
    if (this.allAgree(candidates, json)) return this.readArm(candidates[0], json, scope);

    const path = formatPath(this.steps);
    if (this.mode.drafting) return this.undecided(shape, path, json, scope);
    const chosen = this.mode.choices.get(shape)?.get(path);
    if (chosen !== undefined) return this.read(shape.arms[chosen].shape, json, scope);
    const outcome = this.guesses.get(shape)?.get(path) ?? this.guess(shape, candidates, json, scope);
    remember(this.guesses, shape, path, outcome);
    if (outcome.error) throw outcome.error;
    return outcome.value;
  }

  /** The writer decides one switch at a time. An inner one that is in doubt must not get this one's arm for its own. */
  private readArm(shape: Shape, json: unknown, scope: Scope | undefined): unknown {
    const value = this.read(shape, json, scope);
    return value instanceof Undecided ? new Undecided(json, () => value) : value;
  }

  /** Whether it plainly makes no difference which of these arms reads `json`. */
  private allAgree(candidates: readonly Shape[], json: unknown): boolean {
    const [first, ...others] = candidates.map((candidate) => resolve(this.schema, candidate));
    if (others.every((other) => other === first)) return true;
    if (isObject(json) || [first, ...others].some(({ kind }) => kind === "switch" || kind === "converted"))
      return false;
    const value = scalarFromJson(first, json);
    return others.every((other) => {
      const otherValue = scalarFromJson(other, json);
      return typeof otherValue === typeof value && equals(otherValue, value);
    });
  }

  private undecided(shape: Switch, path: string, json: unknown, scope: Scope | undefined): Undecided {
    this.leftUndecided = true;
    const { schema, mode } = this;
    const steps = [...this.steps];
    const values = new Map<number, unknown>();
    return new Undecided(json, (arm) => {
      if (!values.has(arm))
        values.set(arm, new JsonReader(schema, [...steps], mode).start(shape.arms[arm].shape, json, scope));
      remember(mode.choices, shape, path, arm);
      return values.get(arm);
    });
  }

  /** The first arm that takes `json` whole, trying first those that the selector or the present value suggests. */
  private guess(shape: Switch, candidates: readonly Shape[], json: unknown, scope: Scope | undefined): Outcome {
    const selected = shape.arms[selectedArm(this.schema, shape, scope)]?.shape;
    const current = this.steps.slice(this.mode.current?.depth).reduce(getField, this.mode.current?.value);
    const rank = (arm: Shape) =>
      arm === selected ? 0 : current !== undefined && fits(this.schema, arm, current) ? 1 : 2;
    let best: Outcome | undefined;
    for (const arm of [...candidates].sort((a, b) => rank(a) - rank(b))) {
      const outcome = this.attempt(arm, json, scope);
      if (outcome.error?.code === "limit") return outcome;
      if (!outcome.error && (rank(arm) < 2 || fits(this.schema, arm, outcome.value))) return outcome;
      if (!best || (best.error && !outcome.error)) best = outcome;
    }
    return best as Outcome;
  }
}
