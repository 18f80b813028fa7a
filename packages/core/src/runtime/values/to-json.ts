import { show } from "../errors.ts";
import type { Step } from "../path.ts";
import type { Json, Schema } from "../schema.ts";
import { narrow } from "./fits.ts";
import { toHex } from "./hex.ts";
import { Place, toSteps } from "./locate.ts";
import {
  descend,
  type Fields,
  getField,
  isList,
  isObject,
  isPlain,
  type List,
  refuse,
  runConversion,
  setField,
  withinStack,
} from "./objects.ts";
import {
  type AnyShape,
  asRead,
  itemOf,
  membersOf,
  type Resolved,
  resolve,
  type Scope,
  scopeWithin,
  UNKNOWN,
} from "./shapes.ts";

// JSON spells out a shared object each time, so a small value can have an endless JSON form.
// Weight counts values, and 16 bytes or characters as one.
const REPEATED_WEIGHT_ALLOWED = 2_000_000;
const REPEATS_PER_FRESH_WEIGHT = 16;
/** Lighter objects are not worth remembering: they cannot multiply much without a heavy one around them. */
const HEAVY = 256;

/** V8's limit on a string's length, in bytes of hex. */
const MAX_HEX_BYTES = 2 ** 28 - 12;

const lastPaths = /* @__PURE__ */ new WeakMap<Schema, { path: string; steps: Step[]; shape: AnyShape }>();

/** With `path`, `value` is the part of a value at that path. */
export function toJson(schema: Schema, value: unknown, path = ""): Json {
  let start = lastPaths.get(schema);
  if (start?.path !== path) {
    const steps = toSteps(path);
    start = { path, steps, shape: Place.ofPart(schema, steps, undefined).declared.shape };
    lastPaths.set(schema, start);
  }
  const { shape } = start;
  const writer = new JsonWriter(schema, [...start.steps]);
  return withinStack(writer.steps, () => writer.write(shape, value, undefined));
}

/** Goes by the value. The shape only tells bytes from `packed u8`, and finds conversions and a class's fields. */
class JsonWriter {
  private weight = 0;
  private repeatedWeight = 0;
  private heavyObjects: Set<object> | undefined;

  constructor(
    private readonly schema: Schema,
    readonly steps: Step[],
  ) {}

  write(anyShape: AnyShape, value: unknown, scope: Scope | undefined): Json {
    const weightBefore = this.weight++;
    if (value === undefined || value === null) return null;
    const shape = resolve(this.schema, narrow(this.schema, anyShape, value, scope));
    if (shape.kind === "converted") {
      const stored = runConversion(this.steps, () => shape.conversion.encode(value as never));
      return this.write(shape.stored, stored, scope);
    }
    if (!isObject(value)) return this.scalar(value);
    const repeatedBefore = this.repeatedWeight;
    const json = isList(value)
      ? this.list(shape, value, scope)
      : (handleJson(value) ?? this.record(shape, value, scope));
    if (this.weight - weightBefore >= HEAVY) this.noteHeavy(value, repeatedBefore + this.weight - weightBefore);
    return json;
  }

  private noteHeavy(value: object, repeatedWeightIfSeen: number): void {
    this.heavyObjects ??= new Set();
    if (this.heavyObjects.has(value)) this.repeatedWeight = repeatedWeightIfSeen;
    this.heavyObjects.add(value);
    const freshWeight = this.weight - this.repeatedWeight;
    if (this.repeatedWeight > REPEATED_WEIGHT_ALLOWED + REPEATS_PER_FRESH_WEIGHT * freshWeight) {
      refuse(this.steps, "limit", "the value refers to the same parts too many times to be written as JSON");
    }
  }

  private scalar(value: unknown): Json {
    switch (typeof value) {
      case "number":
        return Object.is(value, -0) ? "-0" : Number.isFinite(value) ? value : String(value);
      case "bigint": {
        const integer = asRead("either", value);
        return typeof integer === "number" ? integer : String(integer);
      }
      case "string":
        this.weight += value.length >>> 4;
        return value;
      case "boolean":
        return value;
      default:
        return refuse(this.steps, "wrong-type", `${show(value)} has no JSON form`);
    }
  }

  private list(shape: Resolved, list: List, scope: Scope | undefined): Json {
    if (list instanceof Uint8Array && shape.kind !== "array") {
      if (list.length > MAX_HEX_BYTES) refuse(this.steps, "limit", `${list.length} bytes are too many for a string`);
      this.weight += list.length >>> 4;
      return toHex(list);
    }
    const item = itemOf(shape) ?? UNKNOWN;
    const json: Json[] = [];
    descend(this.steps, 0);
    for (let i = 0; i < list.length; i++) {
      this.steps[this.steps.length - 1] = i;
      json.push(this.write(item, list[i], scope));
    }
    this.steps.pop();
    return json;
  }

  private record(shape: Resolved, value: Fields, outer: Scope | undefined): Json {
    const members = membersOf(shape);
    const scope = scopeWithin(shape, value, outer);
    const json: Json = {};
    for (const key of shape.kind === "struct" && !isPlain(value) ? members.keys() : Object.keys(value)) {
      const field = getField(value, key);
      // An alternative that holds nothing is still the one that was chosen.
      if (field === undefined && (shape.kind !== "oneof" || Object.keys(value).length > 1)) continue;
      descend(this.steps, key);
      setField(json, key, this.write(members.get(key)?.shape ?? UNKNOWN, field, scope));
      this.steps.pop();
    }
    return json;
  }
}

function handleJson(value: Fields): Json | undefined {
  if (!(Symbol.asyncIterator in value)) return undefined;
  const { kind, length, offset } = value as unknown as { kind: string; length: number; offset?: number };
  return offset === undefined ? { $handle: kind, length } : { $handle: kind, length, offset };
}
