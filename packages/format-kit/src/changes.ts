/** Every change that a sweep makes: to each settable field of a value, each kind of change that suits it. */
import type { Format } from "@binfmt/core";
import { type Step, shapeAt } from "@binfmt/core/language";
import type { Random } from "./mutants.ts";

export type ChangeKind =
  "number" | "member" | "flag" | "longer" | "shorter" | "other" | "remove" | "duplicate" | "swap" | "omit";

export interface Change {
  kind: ChangeKind;
  /** The field; or the item that is removed, duplicated, or swapped with the next. */
  steps: Step[];
  apply(draft: unknown): void;
}

export interface ChangeOptions {
  /** How many like items of an array are changed, and how many other members of an enum are tried. */
  cap: number;
  random: Random;
  /** The `lazy hidden` fields to set too, and how to read one. */
  hidden: { names: string[]; select(steps: Step[]): unknown };
}

type Holder = Record<Step, unknown>;
type Items = ArrayLike<unknown> & Iterable<unknown>;

export const partAt = (value: unknown, steps: Step[]): unknown =>
  steps.reduce((part, step) => Object(part)[step], value);

const isStruct = (value: unknown): value is Holder =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);

/** The first, the last, and others by chance. */
function choose<T>(all: T[], { cap, random }: ChangeOptions): T[] {
  const kept = [...all];
  while (kept.length > cap) kept.splice(kept.length > 2 ? 1 + random(kept.length - 2) : 1, 1);
  return kept;
}

function setting(kind: ChangeKind, steps: Step[], change: (old: unknown) => unknown): Change {
  const apply = (draft: unknown) => {
    const [holder, last] = [partAt(draft, steps.slice(0, -1)) as Holder, steps[steps.length - 1]];
    const value = change(holder[last]);
    if (value === undefined) delete holder[last];
    else holder[last] = value;
  };
  return { kind, steps, apply };
}

/** Growth is by an odd amount, which breaks alignment, and by more than the usual padding can absorb. */
function otherValues(value: unknown, random: Random): [ChangeKind, unknown][] {
  const all = (kind: ChangeKind, ...values: unknown[]) => values.map((each): [ChangeKind, unknown] => [kind, each]);
  if (typeof value === "boolean") return all("flag", !value);
  if (typeof value === "number") return all("number", value + 1, value > 0 ? value - 1 : 8);
  if (typeof value === "bigint") return all("number", value + 1n, value > 0n ? value - 1n : 8n);
  if (typeof value === "string") {
    const [...letters] = value;
    const longer = all("longer", `${value}x`, value + "x".repeat(600));
    if (value === "") return longer;
    const [last, start] = [letters.pop(), letters.join("")];
    return [...longer, ["shorter", start], ["other", start + (last === "q" ? "r" : "q")]];
  }
  if (!(value instanceof Uint8Array)) return [];
  const longer = all("longer", ...[1, 600].map((n) => new Uint8Array(Buffer.concat([value, Buffer.alloc(n, "x")]))));
  if (value.length === 0) return longer;
  const at = random(value.length);
  return [...longer, ["shorter", value.slice(0, -1)], ["other", value.with(at, value[at] ^ 0x21)]];
}

class Walk {
  readonly format: Format;
  readonly root: unknown;
  readonly options: ChangeOptions;

  constructor(format: Format, root: unknown, options: ChangeOptions) {
    this.format = format;
    this.root = root;
    this.options = options;
  }

  *changes(steps: Step[], value: unknown): Generator<Change> {
    const { shape, type } = this.describe(steps);
    const isBytes = value instanceof Uint8Array && shape?.kind !== "array";
    if (type?.kind === "enum" || (type?.kind === "map" && type.text)) {
      const names = type.kind === "enum" ? type.members.map(({ name }) => name) : type.values;
      const others = names.filter((name) => name !== value);
      for (const name of choose(others, this.options)) yield setting("member", steps, () => name);
    } else if (isStruct(value)) {
      yield* this.ofStruct(steps, value, type);
    } else if (Array.isArray(value) || (ArrayBuffer.isView(value) && !isBytes)) {
      yield* this.ofArray(steps, value as Items);
    } else {
      for (const [kind, other] of otherValues(value, this.options.random)) yield setting(kind, steps, () => other);
    }
  }

  private describe(steps: Step[]) {
    const { shape, field } = shapeAt(this.format.schema, this.root, steps) ?? {};
    return { shape, field, type: shape?.kind === "named" ? this.format.schema.types[shape.index] : undefined };
  }

  private *ofStruct(steps: Step[], struct: Holder, type?: Format["schema"]["types"][number]): Generator<Change> {
    for (const [name, value] of Object.entries(struct)) {
      const path = [...steps, name];
      const { field } = this.describe(path);
      const isSettable = !field?.supplied || field.supplied === "default" || ("settable" in field && field.settable);
      if (name === "$raw" || value === undefined || !isSettable) continue;
      // A flag that is left out is false, which is tried anyway.
      if (field?.optional && type?.kind !== "flags") yield setting("omit", path, () => undefined);
      yield* this.changes(path, value);
    }
    const { hidden, random } = this.options;
    const settable = type?.kind === "struct" ? type.fields.filter((field) => field.settable && field.lazy) : [];
    const selectable = [...settable.map(({ name }) => name), ...((type?.kind === "struct" && type.selectable) || [])];
    for (const name of selectable.filter((each) => hidden.names.includes(each))) {
      const path = [...steps, name];
      for (const [kind, other] of otherValues(hidden.select(path), random)) yield setting(kind, path, () => other);
    }
  }

  private *ofArray(steps: Step[], items: Items): Generator<Change> {
    const groups = new Map<string, number[]>();
    for (let index = 0; index < items.length; index++) {
      const likeness = this.likeness([...steps, index], items[index]);
      groups.set(likeness, groups.get(likeness) ?? []);
      groups.get(likeness)?.push(index);
    }
    for (const index of [...groups.values()].flatMap((group) => choose(group, this.options))) {
      const splicing = (kind: ChangeKind, count: number, inserted: (old: unknown[]) => unknown[]): Change => {
        const { apply } = setting(kind, steps, (old) => {
          const all = Array.from(old as Items);
          all.splice(index, count, ...inserted(all));
          return Array.isArray(old) ? all : Object(old).constructor.from(all);
        });
        return { kind, steps: [...steps, index], apply };
      };
      yield splicing("remove", 1, () => []);
      yield splicing("duplicate", 1, (old) => [old[index], this.format.clone(old[index])]);
      if (index + 1 < items.length) yield splicing("swap", 2, (old) => [old[index + 1], old[index]]);
      yield* this.changes([...steps, index], items[index]);
    }
  }

  /** Items are alike if they have the same fields, and the same values in their own enums and selectors. */
  private likeness(steps: Step[], item: unknown): string {
    const outline = (value: unknown): unknown =>
      isStruct(value) ? Object.entries(value).map(([name, part]) => [name, outline(part)]) : Array.isArray(value);
    const { type } = this.describe(steps);
    const tags = (type?.kind === "struct" ? type.fields : []).flatMap(({ name, shape }) => {
      if (shape.kind === "switch") return shape.selector ?? [];
      return shape.kind === "named" && this.format.schema.types[shape.index].kind === "enum" ? name : [];
    });
    return JSON.stringify([outline(item), tags.map((name) => String(partAt(item, [name])))]);
  }
}

export function everyChange(format: Format, value: unknown, options: ChangeOptions): Iterable<Change> {
  return new Walk(format, value, options).changes([], value);
}
