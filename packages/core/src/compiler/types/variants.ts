import type { FieldShape, Json, Schema, Shape } from "../../runtime/schema.ts";
import { resolve, type ShapeOf } from "../../runtime/values/shapes.ts";

type Switch = ShapeOf<"switch">;

/** Values of a selector that choose the same arms. */
export interface Variant {
  /** Absent for all the values that no arm lists. */
  cases?: Json[];
  /** `undefined` where no arm matches. */
  arms: Map<Switch, Shape | undefined>;
}

/** A selector and the fields that depend on it, which make a discriminated union. */
export interface Choice {
  selector: FieldShape;
  dependents: FieldShape[];
  variants: Variant[];
}

/** TypeScript multiplies out a struct's unions, and gives up on large ones. */
const MAX_COMBINATIONS = 2000;

const LITERAL_KINDS: readonly string[] = ["integer", "string", "boolean", "enum", "map"];

function switchesIn(shape: Shape): Switch[] {
  if (shape.kind === "array") return switchesIn(shape.item);
  return shape.kind === "switch" ? [shape, ...shape.arms.flatMap((arm) => switchesIn(arm.shape))] : [];
}

/** No field is in more than one choice. */
export function choicesOf(schema: Schema, fields: readonly FieldShape[]): Choice[] {
  const users = new Map<string | undefined, { field: FieldShape; shape: Switch }[]>();
  for (const field of fields) {
    for (const shape of switchesIn(field.shape)) {
      if (!users.has(shape.selector)) users.set(shape.selector, []);
      users.get(shape.selector)?.push({ field, shape });
    }
  }
  const choices: Choice[] = [];
  const used = new Set<FieldShape>();
  let combinations = 1;
  for (const selector of fields) {
    const uses = users.get(selector.name)?.filter(({ field }) => !used.has(field) && field !== selector) ?? [];
    if (!uses.length || !LITERAL_KINDS.includes(resolve(schema, selector.shape).kind)) continue;
    const variants = variantsOf(uses);
    if (variants.length < 2 || combinations * variants.length > MAX_COMBINATIONS) continue;
    combinations *= variants.length;
    const dependents = [...new Set(uses.map(({ field }) => field))];
    for (const field of dependents) used.add(field);
    choices.push({ selector, dependents, variants });
  }
  return choices;
}

function variantsOf(uses: readonly { field: FieldShape; shape: Switch }[]): Variant[] {
  const cases = new Map<string, Json>();
  const armIndexes = uses.map(({ shape }) => {
    const indexes = new Map<string, number>();
    for (const [index, arm] of shape.arms.entries()) {
      for (const json of arm.cases ?? []) {
        const key = JSON.stringify(json);
        cases.set(key, json);
        if (!indexes.has(key)) indexes.set(key, index);
      }
    }
    return indexes;
  });
  if (cases.size * uses.length > MAX_COMBINATIONS * 100) return [];

  const variants = new Map<string, Variant>();
  for (const [key, json] of [...cases, ["", undefined] as const]) {
    const indexes = uses.map(({ shape }, i) => armIndexes[i].get(key) ?? shape.arms.findIndex((arm) => !arm.cases));
    // A switch that is always read, and has no arm for this value, rules the value out.
    if (uses.some(({ field, shape }, i) => indexes[i] < 0 && field.shape === shape && !field.optional)) continue;
    const signature = json === undefined ? "" : indexes.join();
    const variant: Variant = variants.get(signature) ?? {
      cases: json === undefined ? undefined : [],
      arms: new Map(uses.map(({ shape }, i) => [shape, shape.arms[indexes[i]]?.shape])),
    };
    if (json !== undefined) variant.cases?.push(json);
    variants.set(signature, variant);
  }
  return [...variants.values()];
}
