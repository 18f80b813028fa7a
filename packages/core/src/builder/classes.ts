/** Binding a format to a class. */
import { own } from "../runtime/builtins.ts";
import type { BinaryInput, DecodeOptions, Format, PartialInput } from "../runtime/format.ts";
import { resolve } from "../runtime/values/shapes.ts";
import { composites } from "./composites.ts";
import { BuilderPart } from "./part.ts";
import type { Plain } from "./types.ts";

type Maker<Instance> = new (...args: never[]) => Instance;

/** A class can extend only one object type, so the variants of a switch are merged. */
export type BoundInstance<Value> = Pick<Value, keyof Value> & { encode(): Uint8Array } & Unless<
    Value,
    "equals",
    Comparable<Value>
  > &
  Unless<Value, "clone", Copyable>;

/** A field of the same name hides the method. */
type Unless<Value, Name, Method> = Name extends keyof Value ? unknown : Method;

export interface Comparable<Value> {
  /** Whether the fields are equal. Other state does not count. */
  equals(other: Value): boolean;
}

export interface Copyable {
  /** A deep copy, of the same class. */
  clone<Self>(this: Self): Self;
}

export interface ClassOptions {
  /** Refuse, at assignment and at any depth, an unknown field, a wrong type or a number out of range. */
  guard?: boolean;
}

export interface BoundClass<Value, In> {
  /** Fills in constants, defaults and zeros, as `create` does. */
  new (partial?: PartialInput<In>): BoundInstance<Value>;
  readonly format: Format<Value, In>;
  decode<Instance>(this: Maker<Instance>, input: BinaryInput, options?: DecodeOptions): Instance;
}

/** The value that the constructor now running takes as it is. */
let adopted: object | undefined;

const unguarded = new WeakMap<object, object>();

/** Assignments go through the format's guard. The fields that a subclass declares are defined, not assigned. */
function guardedInstance<T extends object>(instance: T, guard: T): T {
  const hasSetter = (key: PropertyKey, holder: object | null = Object.getPrototypeOf(instance)): boolean =>
    holder !== null &&
    holder !== Object.prototype &&
    (Object.getOwnPropertyDescriptor(holder, key)?.set !== undefined || hasSetter(key, Object.getPrototypeOf(holder)));
  const proxy = new Proxy(instance, {
    get: (_, key, receiver) => Reflect.get(guard, key, receiver),
    set: (_, key, value, receiver) => Reflect.set(guard, key, value, hasSetter(key) ? receiver : guard),
  });
  unguarded.set(proxy, instance);
  return proxy;
}

/** The user's constructor runs, so that private and initialised fields exist. What was read then has the last word. */
function instanceOf<Instance>(type: Maker<Instance>, value: object): Instance {
  adopted = value;
  try {
    const instance = new type(value as never) as object;
    Object.assign(unguarded.get(instance) ?? instance, value);
    return instance as Instance;
  } finally {
    adopted = undefined;
  }
}

export const classes = {
  /** A base class: `class Bitmap extends b.class(Header) { get area() { … } }`. */
  class<Value extends object, In>(format: Format<Value, In>, { guard }: ClassOptions = {}): BoundClass<Value, In> {
    const fieldsOf = (value: object) => {
      const root = resolve(format.schema, format.schema.root);
      if (root.kind !== "struct") return value as Value;
      return Object.fromEntries(root.fields.map(({ name }) => [name, own(value, name)])) as Value;
    };
    class Bound {
      static readonly format = format;

      constructor(partial?: PartialInput<In>) {
        const value = adopted ?? format.create(partial);
        adopted = undefined;
        Object.assign(this, value);
        // biome-ignore lint/correctness/noConstructorReturn: only a proxy sees an assignment to a misspelt field.
        if (guard) return guardedInstance(this, format.guard(this as unknown as Value) as unknown as this);
      }

      static decode<Instance>(this: Maker<Instance>, input: BinaryInput, options?: DecodeOptions): Instance {
        // biome-ignore lint/complexity/noThisInStatic: it is the user's subclass that is wanted.
        return instanceOf(this, format.decode(input, options));
      }

      encode(): Uint8Array {
        return format.encode((unguarded.get(this) ?? this) as In);
      }

      equals(other: object): boolean {
        return format.equals(fieldsOf(this), fieldsOf(other));
      }

      clone(): unknown {
        return instanceOf(
          this.constructor as Maker<object>,
          format.clone({ ...(unguarded.get(this) ?? this) } as Value),
        );
      }
    }
    return Bound as unknown as BoundClass<Value, In>;
  },

  /** A bound class as the type of a field. */
  instance<Instance extends object>(
    type: Maker<Instance> & { readonly format: Pick<Format, "definition"> },
  ): Plain<Instance> {
    const stored =
      type.format instanceof BuilderPart ? type.format : (composites.use(type.format) as unknown as BuilderPart);
    return stored.convert({
      decode: (value: object) => instanceOf(type, value),
      encode: (value: object) => value,
    }) as unknown as Plain<Instance>;
  },
};
