import { EncodeError } from "../errors.ts";
import type { Step } from "../path.ts";
import type { Json, Schema } from "../schema.ts";
import { misfit, narrow, report } from "./fits.ts";
import { constantFromJson, packItems } from "./from-json.ts";
import {
  descend,
  type Fields,
  getField,
  isList,
  isObject,
  refuse,
  runConversion,
  setField,
  withinStack,
} from "./objects.ts";
import {
  type AnyShape,
  asRead,
  itemOf,
  type Member,
  membersOf,
  type Resolved,
  resolve,
  type Scope,
  type ShapeOf,
  scopeWithin,
  selectedArm,
  settledArm,
} from "./shapes.ts";

/** How many zero values one call may make, 16 bytes counting as one. */
const MAX_ZEROS = 2 ** 24;

/** `partial` with constants and defaults filled in, and zeros for the other fields that a writer needs. */
export function create(schema: Schema, partial?: unknown): unknown {
  const creator = new Creator(schema);
  return withinStack(creator.steps, () => creator.complete(schema.root, partial, undefined));
}

class Creator {
  readonly steps: Step[] = [];
  private zeros = 0;
  /** The structs being made from nothing. Meeting one again would never end. */
  private readonly open = new Set<Resolved>();

  constructor(private readonly schema: Schema) {}

  complete(anyShape: AnyShape, given: unknown, scope: Scope | undefined): unknown {
    const shape = resolve(this.schema, anyShape);
    if (given === undefined) return this.zero(shape, scope);
    if (shape.kind === "switch") {
      const arm = shape.arms[settledArm(this.schema, shape, scope)]?.shape ?? narrow(this.schema, shape, given, scope);
      if (arm !== shape) return this.complete(arm, given, scope);
    }
    const found = misfit(this.schema, shape, given);
    if (found) report(this.steps, found);
    if (!isObject(given) || shape.kind === "converted" || shape.kind === "unknown") return given;
    if (!isList(given)) return this.record(shape, given, scope);
    return Array.isArray(given) ? this.items(shape, given, scope) : given;
  }

  private child(step: Step, shape: AnyShape, given: unknown, scope: Scope | undefined): unknown {
    descend(this.steps, step);
    const value = this.complete(shape, given, scope);
    this.steps.pop();
    return value;
  }

  private items(shape: Resolved, given: ArrayLike<unknown>, scope: Scope | undefined): unknown {
    const items = Array.from(given, (item, i) => this.child(i, itemOf(shape) as AnyShape, item, scope));
    return shape.kind === "array" && shape.packed ? packItems(shape.packed, items) : items;
  }

  private record(shape: Resolved, given: Fields, outer: Scope | undefined): Fields {
    const value: Fields = {};
    const scope = scopeWithin(shape, value, outer);
    for (const member of membersOf(shape).values()) {
      const { name } = member;
      let field = getField(given, name);
      if (field === undefined) field = this.omitted(shape, member, scope);
      else if (member.supplied !== "computed") field = this.child(name, member.shape, field, scope);
      if (field !== undefined) setField(value, name, field);
    }
    return shape.kind === "oneof" && !Object.keys(value).length ? { ...given } : value;
  }

  private omitted(parent: Resolved, member: Member, scope: Scope | undefined): unknown {
    if (parent.kind === "flags" && member.shape.kind === "boolean") return false;
    if (member.optional || member.supplied === "computed" || member.supplied === "derived") return undefined;
    const fill = member.supplied ? member.fill : firstCase(parent, member.name);
    if (fill !== undefined)
      return constantFromJson(this.schema, member.shape, fill, [...this.steps, member.name], scope);
    return member.supplied ? undefined : this.child(member.name, member.shape, undefined, scope);
  }

  private spend(zeros: number): void {
    this.zeros += zeros;
    if (this.zeros > MAX_ZEROS) refuse(this.steps, "limit", "the value is too large to fill with zeros");
  }

  private zero(shape: Resolved, scope: Scope | undefined): unknown {
    this.spend(1);
    switch (shape.kind) {
      case "integer":
        return asRead(shape.as, 0);
      case "float":
        return 0;
      case "boolean":
        return false;
      case "string": {
        const length = shape.padded ? 0 : (shape.length ?? 0);
        this.spend(length / 16);
        return "\0".repeat(length);
      }
      case "bytes":
        this.spend((shape.length ?? 0) / 16);
        return new Uint8Array(shape.length ?? 0);
      case "array":
        this.spend(shape.length ?? 0);
        return this.items(shape, { length: shape.length ?? 0 }, scope);
      case "unclaimed":
        return [];
      case "enum":
        return (shape.members.find(({ value }) => value === 0) ?? shape.members[0])?.name ?? asRead(shape.base.as, 0);
      case "map":
        if (!shape.values.length) return this.record(shape, {}, scope);
        return shape.text ? shape.values[0] : asRead("either", shape.values[0]);
      case "flags":
        return this.record(shape, {}, scope);
      case "struct":
        return this.zeroStruct(shape);
      case "switch": {
        const selected = shape.arms[selectedArm(this.schema, shape, scope)];
        return this.firstFinite(selected ? [selected] : shape.arms, (arm) =>
          this.complete(arm.shape, undefined, scope),
        );
      }
      case "oneof":
        return this.firstFinite(shape.alternatives, (it) => ({
          [it.name]: this.child(it.name, it.shape, undefined, scope),
        }));
      case "converted": {
        const stored = this.complete(shape.stored, undefined, scope);
        return runConversion(this.steps, () => shape.conversion.decode(stored as never));
      }
      default:
        return undefined;
    }
  }

  private zeroStruct(shape: ShapeOf<"struct">): Fields {
    if (this.open.has(shape)) refuse(this.steps, "missing", `must be given, because ${shape.name} contains itself`);
    this.open.add(shape);
    try {
      return this.record(shape, {}, undefined);
    } finally {
      this.open.delete(shape);
    }
  }

  private firstFinite<Option>(options: readonly Option[], make: (option: Option) => unknown): unknown {
    const depth = this.steps.length;
    for (const option of options.slice(0, -1)) {
      try {
        return make(option);
      } catch (error) {
        if (!(error instanceof EncodeError) || error.code !== "missing") throw error;
        this.steps.length = depth;
        // An exception costs as much as many zeros.
        this.spend(1000);
      }
    }
    return options.length ? make(options[options.length - 1]) : undefined;
  }
}

/** For the selector of a switch with no default arm, where zero may match nothing. */
function firstCase(parent: Resolved, selector: string): Json | undefined {
  if (parent.kind !== "struct") return undefined;
  for (const { shape } of parent.fields) {
    if (shape.kind === "switch" && shape.selector === selector && shape.arms.at(-1)?.cases)
      return shape.arms[0].cases?.[0];
  }
  return undefined;
}
