/** As much of a value's type as names depend on. A value has a list of shapes, one for each thing that it may be. */

import type { Expression, Location, Type } from "@binfmt/core/language";
import type { Declared, Module, Named } from "./module.ts";

export type Lazy<T> = () => readonly T[];

export type Shape =
  /** `types` are a generic's arguments, where they are known. */
  | { kind: "struct"; declared: Declared; types?: TypeArguments }
  | { kind: "enum" | "flags"; declared: Declared }
  | { kind: "array"; items: Lazy<Shape> }
  /** A `oneof`, or `{ a: 1 }`, whose expression is then its `origin`. */
  | { kind: "object"; properties: Property[]; origin?: Expression }
  /** Text in quotes may name an enum's member. */
  | { kind: "text"; origin?: Expression }
  | { kind: "bytes" | "space" | "gap" | "unknown" };

export type TypeArguments = ReadonlyMap<Location, Lazy<Shape>>;

/** What may follow a dot. One that is built in, such as `length`, has no `named`. */
export interface Property {
  name: string;
  named?: Named;
  shapes: Lazy<Shape>;
}

/** What an expression or a type can see. */
export interface Scope {
  module: Module;
  owner?: Declared;
  /** The structs whose fields it sees: its own, or those that use its alias. */
  structs: Lazy<Declared>;
  /** The structs that a struct named here stands in. They differ only in a generic's arguments. */
  holders: Lazy<Declared>;
  /** The statement that it belongs to, if it cannot see the fields from there on. */
  before?: Location;
  it?: Lazy<Shape>;
  /** Set within a rule. */
  variables?: readonly Property[];
}

export interface TypeUse {
  type: Extract<Type, { kind: "named" }>;
  scope: Scope;
}

export const NONE = (): readonly never[] => [];
export const TEXT: Shape = { kind: "text" };
export const BYTES: Shape = { kind: "bytes" };
export const SPACE: Shape = { kind: "space" };
export const UNKNOWN: Shape = { kind: "unknown" };

export const BUILT_IN_PROPERTIES: Partial<Record<Shape["kind"], string[]>> = {
  array: ["length"],
  text: ["length"],
  bytes: ["length"],
  space: ["size", "position"],
  gap: ["offset", "data"],
  flags: ["unknownBits"],
};

export const unique = <T>(items: readonly T[]): readonly T[] => (items.length > 1 ? [...new Set(items)] : items);

export const itemsOf = (shapes: readonly Shape[]): readonly Shape[] =>
  unique(shapes.flatMap((shape) => (shape.kind === "array" ? shape.items() : shape === UNKNOWN ? shape : [])));

/** Works it out once. While it does, whatever depends on it in turn gets nothing. */
export function once<T>(compute: Lazy<T>): Lazy<T> {
  let known: readonly T[] | undefined;
  return () => {
    if (!known) {
      known = [];
      known = unique(compute());
    }
    return known;
  };
}

/** The same for each key. */
export class Memo<Key, T> {
  private readonly known = new Map<Key, readonly T[]>();

  of(key: Key, compute: Lazy<T>): readonly T[] {
    let known = this.known.get(key);
    if (!known) {
      this.known.set(key, []);
      known = unique(compute());
      this.known.set(key, known);
    }
    return known;
  }

  /** What those get that ask while the answer is being worked out. */
  assume(key: Key, meanwhile: readonly T[]): void {
    this.known.set(key, meanwhile);
  }
}
