import type { Declaration, Definition, Endian } from "@binfmt/core/language";
import { Enums } from "./enums.ts";
import { Inference } from "./inference.ts";
import type { Library } from "./library.ts";
import { primitiveOf } from "./primitives.ts";
import { Sizes } from "./sizes.ts";
import { bitOrderOf, setting, type TypeSpec, typeTextsOf } from "./spec.ts";
import { asText } from "./yaml-tree.ts";

/** What the translation of one library shares. */
export class Translation {
  readonly inference: Inference;
  readonly enums: Enums;
  readonly sizes: Sizes;
  /** The definition's default. With a calculated byte order anywhere there is none, since that reaches all it contains. */
  readonly endian: Endian | undefined;
  readonly usesLowBitsFirst: boolean;
  /** What the caller's own types bring with them. */
  readonly supplied = new Map<string, Declaration[]>();

  constructor(
    readonly library: Library,
    readonly opaque: Record<string, Definition>,
  ) {
    this.inference = new Inference(library);
    this.enums = new Enums(library);
    this.sizes = new Sizes(library);
    const { types } = library;
    this.endian = types.some((type) => endianOf(type) === "calculated")
      ? undefined
      : types.map(endianOf).find((order) => order === "little" || order === "big");
    this.enums.hasDefaultOrder = this.endian !== undefined;
    this.usesLowBitsFirst = types.some((type) =>
      [...type.attributes.values()].flatMap(typeTextsOf).some(({ text }) => {
        const primitive = primitiveOf(text);
        return primitive?.kind === "bits" && bitOrderOf(type, primitive.suffix) === "lsb";
      }),
    );
  }
}

export function endianOf(type: TypeSpec): "little" | "big" | "calculated" | undefined {
  const tree = setting(type, "endian");
  return tree && ("entries" in tree ? "calculated" : orderNamed(asText(tree).text));
}

export function orderNamed(name: string | undefined): "little" | "big" | undefined {
  return name === "le" ? "little" : name === "be" ? "big" : undefined;
}
