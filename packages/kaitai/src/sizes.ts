/** `sizeof`, `bitsizeof` and `_sizeof`, which Kaitai works out without any input. */
import type { Library } from "./library.ts";
import { primitiveOf } from "./primitives.ts";
import { type Attribute, type TypeSpec, typeTextsOf } from "./spec.ts";
import { asText, itemsOf, type Tree } from "./yaml-tree.ts";

export class Sizes {
  private readonly known = new Map<TypeSpec, number | undefined>();

  constructor(private readonly library: Library) {}

  ofTypeNamed(names: string[], from: TypeSpec): number | undefined {
    const type = this.library.findType(names, from);
    return primitiveOf(names.join("::"))?.bits ?? (type && this.ofType(type));
  }

  ofType(type: TypeSpec): number | undefined {
    if (this.known.has(type)) return this.known.get(type);
    this.known.set(type, undefined);
    let total = 0;
    for (const attribute of type.attributes.values()) {
      const bits = attribute.role === "seq" ? this.ofAttribute(attribute) : 0;
      if (bits === undefined) return undefined;
      total += bits;
    }
    this.known.set(type, Number.isSafeInteger(total) ? total : undefined);
    return this.known.get(type);
  }

  ofAttribute(attribute: Attribute): number | undefined {
    const { keys, owner } = attribute;
    const count = keys.repeat ? this.constant(keys["repeat-expr"]) : 1;
    const sizes = typeTextsOf(attribute).map((text) =>
      this.ofTypeNamed(this.library.call(text).name.split("::"), owner),
    );
    const bytes = keys.contents ? contentsOf(keys.contents).length : this.constant(keys.size);
    const bits =
      keys.size || keys.contents
        ? bytes !== undefined && bytes * 8
        : sizes.every((size) => size === sizes[0]) && sizes[0];
    return typeof bits !== "number" ||
      count === undefined ||
      keys.if ||
      keys["size-eos"] ||
      (keys.terminator && !keys.size)
      ? undefined
      : bits * count;
  }

  private constant(tree: Tree | undefined): number | undefined {
    const expression = tree && this.library.expression(tree);
    return expression?.kind === "integer" && expression.value < 2n ** 24n ? Number(expression.value) : undefined;
  }
}

/** The bytes of `contents`: text, or a list of numbers and text. */
export function contentsOf(tree: Tree): number[] {
  const utf8 = (text: string) => [...new TextEncoder().encode(text)];
  if (!("items" in tree)) return utf8(asText(tree).text);
  return itemsOf(tree).flatMap((item) => {
    const { text } = asText(item);
    const number = /^(-?\d+|0x[\da-f_]+|0b[01_]+|0o[0-7_]+)$/i.test(text)
      ? Number(text.replaceAll("_", ""))
      : Number.NaN;
    return number >= -128 && number <= 255 ? [number & 255] : utf8(text);
  });
}
