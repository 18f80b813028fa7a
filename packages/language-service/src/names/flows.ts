/** Where values go. That ties `{ a: 1 }` to a struct's field `a`, and "rgb" to an enum's member. */

import type { Expression, Location } from "@binfmt/core/language";
import type { Declared, Named } from "./module.ts";
import { itemsOf, type Lazy, type Shape, UNKNOWN } from "./shapes.ts";
import type { ValueShapes } from "./value-shapes.ts";

export interface Flow {
  at?: Location;
  from: Lazy<Shape>;
  to: Lazy<Shape>;
  /** A rule or `writes` stores a plain object, whose fields count by name whatever struct it came from. */
  stores?: boolean;
}

/** Generics can nest without end, each level with shapes of its own. */
const MAX_DEPTH = 12;

export class Flows {
  /** Of each text in quotes and each `{ … }`. */
  readonly destinations = new Map<Expression, Set<Shape>>();
  /** Fields that must keep the same name, since one is stored as the other. */
  readonly ties: [Named, Named][] = [];
  /** The enums whose members' names meet text that is worked out, and where they do. */
  readonly spelled = new Map<Declared, Location | undefined>();
  /** Of the flow that is being followed. */
  private at: Location | undefined;
  private readonly seen = new Map<Shape, Set<Shape>>();

  constructor(
    flows: readonly Flow[],
    private readonly values: ValueShapes,
  ) {
    for (const { at, from, to, stores = false } of flows) {
      this.at = at;
      this.follow(from(), to, stores, 0);
    }
  }

  private follow(from: readonly Shape[], to: Lazy<Shape>, stores: boolean, depth: number): void {
    if (depth > MAX_DEPTH) return;
    for (const shape of from) {
      if (shape.kind === "array") this.follow(shape.items(), () => itemsOf(to()), stores, depth + 1);
      else if (shape.kind === "text" && shape.origin) this.note(shape.origin, to());
      else if (shape.kind === "text")
        for (const each of to()) each.kind === "enum" && this.spelled.set(each.declared, this.at);
      else if (shape.kind === "enum" && to().includes(UNKNOWN)) this.spelled.set(shape.declared, this.at);
      else if (stores && (shape.kind === "object" || shape.kind === "struct" || shape.kind === "flags"))
        this.store(shape, to(), depth);
    }
  }

  private note(origin: Expression, shapes: readonly Shape[]): void {
    this.destinations.set(origin, new Set([...(this.destinations.get(origin) ?? []), ...shapes]));
  }

  private store(shape: Shape, wanted: readonly Shape[], depth: number): void {
    const declared = "declared" in shape && shape.declared;
    if (wanted.some((each) => each === shape || ("declared" in each && each.declared === declared))) return;
    if (shape.kind === "object" && shape.origin) this.note(shape.origin, wanted);
    const seen = this.seen.get(shape) ?? new Set();
    const targets = wanted.filter((each) => !seen.has(each));
    this.seen.set(shape, new Set([...seen, ...targets]));
    for (const { name, named, shapes } of targets.length ? this.values.propertiesOf(shape) : []) {
      const fields = targets.flatMap((each) => this.values.propertiesOf(each, name));
      for (const field of fields) if (named && field.named) this.ties.push([named, field.named]);
      if (fields.length) this.follow(shapes(), () => fields.flatMap((field) => field.shapes()), true, depth + 1);
    }
  }
}
