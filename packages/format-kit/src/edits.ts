/** Random edits of any value, made as people make them. Many are refused, and rightly so. */
import type { Format } from "@binfmt/core";
import { formatPath, type Step, shapeAt } from "@binfmt/core/language";
import type { Random } from "./mutants.ts";

type Holder = Record<Step, unknown>;

export interface Edit {
  /** What it does, as in "grow chunks[2].data". */
  recipe: string;
  kind: string;
  steps: Step[];
  change(draft: unknown): void;
}

const isObject = (value: unknown): value is Holder => typeof value === "object" && value !== null;

/** The paths of the parts that a caller may set. */
function settablePaths(format: Format, root: unknown, computed: boolean): Step[][] {
  const paths: Step[][] = [];
  const visit = (value: unknown, steps: Step[]) => {
    if (!isObject(value) || ArrayBuffer.isView(value)) return;
    for (const key of Array.isArray(value) ? [...value.keys()].slice(0, 12) : Object.keys(value)) {
      const path = [...steps, key];
      const field = shapeAt(format.schema, root, path)?.field;
      const isStoredByRule = computed && field && "settable" in field && field.settable;
      if (key === "$raw" || (field?.supplied && field.supplied !== "default" && !isStoredByRule)) continue;
      paths.push(path);
      visit(value[key as never], path);
    }
  };
  visit(root, []);
  return paths;
}

function editsOf(
  format: Format,
  root: unknown,
  steps: Step[],
  random: Random,
): Record<string, (value: never) => unknown> {
  const value = steps.reduce((part, step) => (part as Holder)[step], root);
  const shape = shapeAt(format.schema, root, steps)?.shape;
  const type = shape?.kind === "named" ? format.schema.types[shape.index] : undefined;
  if (type?.kind === "enum") {
    const { name } = type.members[random(type.members.length)];
    return { switch: () => name };
  }
  if (typeof value === "boolean") return { change: () => !value };
  if (typeof value === "number" || typeof value === "bigint")
    return { change: () => (typeof value === "number" ? value + (value > 0 ? -1 : 1) : value ^ 1n) };
  if (typeof value === "string")
    return { grow: () => `${value}xy`, shrink: () => value.slice(1), change: () => value.replace(/./su, "q") };
  if (value instanceof Uint8Array) {
    const at = random(value.length);
    return {
      grow: () => new Uint8Array(Buffer.concat([value, Buffer.from("appended")])),
      shrink: () => value.slice(0, at),
      change: () => value.map((byte, index) => (index === at ? byte ^ 0x21 : byte)),
    };
  }
  if (!Array.isArray(value)) return { spread: (part: object) => (ArrayBuffer.isView(part) ? part : { ...part }) };
  const [index, to] = [random(value.length), random(value.length + 1)];
  return {
    remove: (items: unknown[]) => items.filter((_, i) => i !== index),
    reorder: (items: unknown[]) => [...items.slice(index), ...items.slice(0, index)],
    insert: (items: unknown[]) => items.toSpliced(to, 0, ...(format.clone(items.slice(index, index + 1)) as unknown[])),
    copy: (items: unknown[]) =>
      items.map((item) => (isObject(item) && !ArrayBuffer.isView(item) && !Array.isArray(item) ? { ...item } : item)),
  };
}

/** Each kind of value is edited as often as each other, however few of it there are. */
export function* randomEdits(
  format: Format,
  value: unknown,
  count: number,
  random: Random,
  computed = false,
): Generator<Edit> {
  const byKind = new Map<string, Step[][]>();
  for (const steps of settablePaths(format, value, computed)) {
    const kind = Object.prototype.toString.call(steps.reduce((part, step) => (part as Holder)[step], value));
    byKind.set(kind, [...(byKind.get(kind) ?? []), steps]);
  }
  const kinds = [...byKind.values()];
  for (let made = 0; made < count; made++) {
    const paths = kinds[made % kinds.length];
    const steps = paths[random(paths.length)];
    const edits = Object.entries(editsOf(format, value, steps, random));
    const [kind, apply] = edits[random(edits.length)];
    const change = (draft: unknown) => {
      const holder = steps.slice(0, -1).reduce((part, step) => (part as Holder)[step], draft) as Holder;
      const last = steps[steps.length - 1];
      holder[last] = apply(holder[last] as never);
    };
    yield { recipe: `${kind} ${formatPath(steps)}`, kind, steps, change };
  }
}
