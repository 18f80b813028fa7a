/** Walks two schemas side by side. The names of types do not count, since no value holds them. */
import type { ArmShape, FieldShape, IntegerShape, NamedShape, Schema, Shape } from "@binfmt/core";
import type { Difference } from "./schemas.ts";
import { shapeText } from "./shape-text.ts";

type Verdict = "same" | "widened" | "retyped";
type Sized = Extract<Shape, { kind: "string" | "bytes" | "array" }>;

interface Pair {
  path: string;
  before: Shape;
  after: Shape;
  /** Nobody writes it, so only its kind matters, not its range. */
  computed?: boolean;
}

/** A type that is used in several places is reported once, at the shortest path. */
export function compareShapes(before: Schema, after: Schema): Difference[] {
  return new Comparison(before, after).run();
}

function inside(path: string, name: string): string {
  return path ? `${path}.${name}` : name;
}

function compareRanges(before: IntegerShape, after: IntegerShape): Verdict {
  const bounds = ({ min, max }: IntegerShape) => [
    min === undefined ? Number.NEGATIVE_INFINITY : BigInt(min),
    max === undefined ? Number.POSITIVE_INFINITY : BigInt(max),
  ];
  const [[oldMin, oldMax], [newMin, newMax]] = [bounds(before), bounds(after)];
  if (newMin > oldMin || newMax < oldMax) return "retyped";
  return newMin < oldMin || newMax > oldMax ? "widened" : "same";
}

function compareLengths(before: Sized, after: Sized): Verdict {
  if (before.length === after.length) return "same";
  if (after.length === undefined) return "widened";
  const padded = after.kind === "string" && after.padded;
  return padded && before.length !== undefined && after.length > before.length ? "widened" : "retyped";
}

function armsOf(shape: Shape): ArmShape[] {
  return shape.kind === "switch" ? shape.arms : [{ shape }];
}

/** By the selector's value; the arm for all others has no key. */
function armsByCase(arms: ArmShape[]): Map<string | undefined, Shape> {
  const keysOf = ({ cases }: ArmShape) => cases?.map((value) => String(value)) ?? [undefined];
  return new Map(arms.flatMap((arm) => keysOf(arm).map((key) => [key, arm.shape] as const)));
}

class Comparison {
  readonly #found: Difference[] = [];
  readonly #queue: Pair[] = [];
  readonly #seen = new Set<string>();

  constructor(
    private readonly before: Schema,
    private readonly after: Schema,
  ) {}

  run(): Difference[] {
    this.#queue.push({ path: "", before: this.before.root, after: this.after.root });
    for (const pair of this.#queue) {
      const verdict = this.#compare(pair);
      if (verdict === "same") continue;
      const [before, after] = [shapeText(pair.before, this.before), shapeText(pair.after, this.after)];
      this.#found.push({ kind: verdict, path: pair.path, before, after });
    }
    return this.#found;
  }

  /** Judges the pair itself, and queues its parts. */
  #compare(pair: Pair): Verdict {
    const { path, before, after, computed } = pair;
    if (before.kind === "switch" || after.kind === "switch") {
      this.#compareArms(pair);
      return "same";
    }
    if (before.kind !== after.kind) return "retyped";
    if (before.kind === "integer" && after.kind === "integer") {
      if (before.as !== after.as) return "retyped";
      return computed ? "same" : compareRanges(before, after);
    }
    if (before.kind === "float" && after.kind === "float" && before.bytes !== after.bytes) {
      return before.bytes < after.bytes ? "widened" : "retyped";
    }
    if (before.kind === "array" && after.kind === "array") {
      if (before.packed !== after.packed) return "retyped";
      this.#queue.push({ path: `${path}[]`, before: before.item, after: after.item, computed });
    }
    if (before.kind === "array" || before.kind === "string" || before.kind === "bytes") {
      return computed ? "same" : compareLengths(before, after as Sized);
    }
    if (before.kind === "oneof" && after.kind === "oneof") {
      this.#compareFields(path, before.alternatives, after.alternatives);
    }
    if (before.kind === "named" && after.kind === "named") return this.#compareNamed(path, before.index, after.index);
    return "same";
  }

  #compareNamed(path: string, oldIndex: number, newIndex: number): Verdict {
    const [before, after] = [this.before.types[oldIndex], this.after.types[newIndex]];
    if (before.kind !== after.kind) return "retyped";
    const key = `${oldIndex} ${newIndex}`;
    if (this.#seen.has(key)) return "same";
    this.#seen.add(key);
    if (before.kind === "struct" && after.kind === "struct") this.#compareFields(path, before.fields, after.fields);
    else if (before.kind !== "struct" && after.kind !== "struct") {
      this.#queue.push({ path, before: before.base, after: after.base });
      this.#compareMembers(path, before, after);
    }
    return "same";
  }

  #compareFields(path: string, before: FieldShape[], after: FieldShape[]): void {
    const oldNames = new Set(before.map(({ name }) => name));
    const newPlaces = new Map(after.map(({ name }, index) => [name, index]));
    const added = new Set(after.filter(({ name }) => !oldNames.has(name)));
    let next = 0;
    for (const field of before) {
      const here = inside(path, field.name);
      const place = newPlaces.get(field.name) ?? this.#renamedTo(field, after, next, added);
      if (place === undefined) {
        this.#found.push({ kind: "removed", path: here, before: shapeText(field.shape, this.before) });
        continue;
      }
      next = place + 1;
      const now = after[place];
      if (added.delete(now)) this.#found.push({ kind: "renamed", path: here, before: field.name, after: now.name });
      this.#compareField(here, field, now);
    }
    for (const { name, shape } of added) {
      this.#found.push({ kind: "added", path: inside(path, name), after: shapeText(shape, this.after) });
    }
  }

  /** A new field of the same type, among the new ones that stand where the old one stood. */
  #renamedTo(field: FieldShape, after: FieldShape[], from: number, added: Set<FieldShape>): number | undefined {
    const type = shapeText(field.shape, this.before);
    for (let place = from; added.has(after[place]); place++) {
      if (shapeText(after[place].shape, this.after) === type) return place;
    }
  }

  #compareField(path: string, before: FieldShape, after: FieldShape): void {
    const readOnly = ({ supplied, settable }: FieldShape) => supplied === "computed" && !settable;
    const retyped = (quality: string) => {
      const [was, is] = [shapeText(before.shape, this.before), shapeText(after.shape, this.after)];
      this.#found.push({ kind: "retyped", path, before: was, after: `${quality} ${is}` });
    };
    if (after.optional && !before.optional) retyped("optional");
    else if (readOnly(after) && !readOnly(before)) retyped("read-only");
    const computed = before.supplied === "computed" || after.supplied === "computed";
    this.#queue.push({ path, before: before.shape, after: after.shape, computed });
  }

  /** The names in an enum, flags or a map. One whose number has another name now is renamed. */
  #compareMembers(path: string, before: NamedShape, after: NamedShape): void {
    const membersOf = (type: NamedShape): Map<string, unknown> => {
      if (type.kind === "map") return new Map(type.values.map((value) => [String(value), value]));
      return new Map("members" in type ? type.members.map(({ name, value }) => [name, value]) : []);
    };
    const [oldMembers, newMembers] = [membersOf(before), membersOf(after)];
    const pathOf = (name: string) => (before.kind === "flags" ? inside(path, name) : `${path}(${name})`);
    const added = new Map([...newMembers].filter(([name]) => !oldMembers.has(name)));
    const addedByValue = new Map([...added].map(([name, value]) => [value, name]));
    for (const [name, value] of oldMembers) {
      if (newMembers.has(name)) continue;
      const now = addedByValue.get(value);
      if (now === undefined || !added.delete(now)) this.#found.push({ kind: "removed", path: pathOf(name) });
      else this.#found.push({ kind: "renamed", path: pathOf(name), before: name, after: now });
    }
    for (const name of added.keys()) this.#found.push({ kind: "added", path: pathOf(name) });
  }

  #compareArms(pair: Pair): void {
    const hasCases = (shape: Shape) => shape.kind !== "switch" || shape.selector !== undefined;
    if (hasCases(pair.before) && hasCases(pair.after)) this.#compareByCase(pair);
    else this.#compareByType(pair);
  }

  #compareByCase({ path, computed, ...shapes }: Pair): void {
    const [oldArms, newArms] = [armsByCase(armsOf(shapes.before)), armsByCase(armsOf(shapes.after))];
    // The many cases of one arm are reported as its first.
    const compared = new Map<Shape | undefined, Set<Shape | undefined>>();
    for (const key of new Set([...oldArms.keys(), ...newArms.keys()])) {
      const [before, after] = [oldArms, newArms].map((arms) => arms.get(key) ?? arms.get(undefined));
      const partners = compared.get(before) ?? new Set();
      if (partners.has(after)) continue;
      compared.set(before, partners.add(after));
      this.#compareArm(`${path}(${key ?? "_"})`, before, after, computed);
    }
  }

  /** With nothing to say which arm is which, those of one type are paired, and then the others in order. */
  #compareByType({ path, computed, ...shapes }: Pair): void {
    const byType = (shape: Shape, schema: Schema) => {
      const leaves = (each: Shape): Shape[] =>
        each.kind === "switch" ? each.arms.flatMap((arm) => leaves(arm.shape)) : [each];
      const counts = new Map<string, number>();
      return new Map(
        leaves(shape).map((leaf) => {
          const type = shapeText(leaf, schema);
          // Types of one name may differ, by their arguments; others of one text are alike.
          const count = leaf.kind === "named" || leaf.kind === "array" ? (counts.get(type) ?? 0) + 1 : 1;
          counts.set(type, count);
          return [count > 1 ? `${type} ${count}` : type, leaf];
        }),
      );
    };
    const [oldArms, newArms] = [byType(shapes.before, this.before), byType(shapes.after, this.after)];
    const unpaired = [...newArms].filter(([type]) => !oldArms.has(type));
    for (const [type, before] of oldArms) {
      this.#compareArm(`${path}(${type})`, before, newArms.get(type) ?? unpaired.shift()?.[1], computed);
    }
    for (const [type, after] of unpaired) this.#compareArm(`${path}(${type})`, undefined, after);
  }

  #compareArm(path: string, before: Shape | undefined, after: Shape | undefined, computed?: boolean): void {
    if (before && after) this.#queue.push({ path, before, after, computed });
    else if (before) this.#found.push({ kind: "removed", path, before: shapeText(before, this.before) });
    else if (after) this.#found.push({ kind: "added", path, after: shapeText(after, this.after) });
  }
}
