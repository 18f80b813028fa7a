/** Binding a format to a class. */
import type { BinaryInput, DecodeOptions, Format, PartialInput } from "../runtime/format.ts";
import { composites } from "./composites.ts";
import { BuilderPart } from "./part.ts";
import type { Plain } from "./types.ts";

type Maker<Instance> = new (...args: never[]) => Instance;

/** A class can extend only one object type, so the variants of a switch are merged. */
export type BoundInstance<Value> = Pick<Value, keyof Value> & { encode(): Uint8Array };

export interface BoundClass<Value, In> {
  /** Fills in constants, defaults and zeros, as `create` does. */
  new (partial?: PartialInput<In>): BoundInstance<Value>;
  readonly format: Format<Value, In>;
  decode<Instance>(this: Maker<Instance>, input: BinaryInput, options?: DecodeOptions): Instance;
}

/** The value that the constructor now running takes as it is. */
let adopted: object | undefined;

/** The user's constructor runs, so that private and initialised fields exist. What was read then has the last word. */
function instanceOf<Instance>(type: Maker<Instance>, value: object): Instance {
  adopted = value;
  try {
    return Object.assign(new type(value as never) as object, value) as Instance;
  } finally {
    adopted = undefined;
  }
}

export const classes = {
  /** A base class: `class Bitmap extends b.class(Header) { get area() { … } }`. */
  class<Value extends object, In>(format: Format<Value, In>): BoundClass<Value, In> {
    class Bound {
      static readonly format = format;

      constructor(partial?: PartialInput<In>) {
        const value = adopted ?? format.create(partial);
        adopted = undefined;
        Object.assign(this, value);
      }

      static decode<Instance>(this: Maker<Instance>, input: BinaryInput, options?: DecodeOptions): Instance {
        // biome-ignore lint/complexity/noThisInStatic: it is the user's subclass that is wanted.
        return instanceOf(this, format.decode(input, options));
      }

      encode(): Uint8Array {
        return format.encode(this as unknown as In);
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
