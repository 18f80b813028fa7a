/**
 * Just enough of each expression's type to translate it: which structs it may be. That decides whether `x.size` is a
 * field or a method, and whether an instance can be part of a value without making it cyclic.
 */
import type { Ksy } from "./ksy-expression.ts";
import type { Library } from "./library.ts";
import { type Attribute, type TypeSpec, topOf, typeTextsOf } from "./spec.ts";
import { asText } from "./yaml-tree.ts";

export interface Guess {
  /** For an array, those of its items. */
  structs: TypeSpec[];
  array?: boolean;
  stream?: boolean;
  /** It may be any struct. */
  open?: boolean;
  /** It is reached through `_parent` or `_root`, so it may contain whatever holds it. */
  outer?: boolean;
}

const SCALAR: Guess = { structs: [] };

interface Use {
  attribute: Attribute;
  arguments: Ksy[];
}

export class Inference {
  private readonly uses = new Map<TypeSpec, Use[]>();
  private readonly guesses = new Map<Attribute | TypeSpec, Guess>();

  constructor(private readonly library: Library) {
    for (const attribute of library.types.flatMap((type) => [...type.attributes.values()])) {
      for (const text of attribute.role === "param" ? [] : typeTextsOf(attribute)) {
        const call = library.call(text);
        const type = library.findType(call.name.split("::"), attribute.owner);
        if (type) this.uses.set(type, [...this.usesOf(type), { attribute, arguments: call.arguments }]);
      }
    }
  }

  private usesOf(type: TypeSpec): Use[] {
    return this.uses.get(type) ?? [];
  }

  /** `current` is the attribute that `_` stands for. */
  of(expression: Ksy, type: TypeSpec, current?: Attribute): Guess {
    const of = (inner: Ksy) => this.of(inner, type, current);
    switch (expression.kind) {
      case "name":
        if (expression.name === "_") return current ? { ...this.attribute(current), array: false } : SCALAR;
        return this.member({ structs: [type] }, expression.name);
      case "member":
        return this.member(of(expression.object), expression.name);
      case "index":
        return { ...of(expression.object), array: false };
      case "list":
        return { ...merge(expression.items.map(of)), array: true };
      case "conditional":
        return merge([of(expression.whenTrue), of(expression.whenFalse)]);
      case "cast": {
        const target = this.library.findType(expression.type.names, type);
        const { outer, stream } = of(expression.object);
        return { structs: target ? [target] : [], array: expression.type.array, outer, stream };
      }
      default:
        return SCALAR;
    }
  }

  fieldsNamed({ structs, array }: Guess, name: string): Attribute[] {
    return array ? [] : structs.flatMap((struct) => struct.attributes.get(name) ?? []);
  }

  private member(object: Guess, name: string): Guess {
    if (name === "_io") return { structs: [], stream: true };
    if (name === "_root") return { structs: object.structs.map(topOf), outer: true };
    if (name === "_parent") return { ...merge(object.structs.map((struct) => this.parentOf(struct))), outer: true };
    if (object.array && (name === "first" || name === "last")) return { ...object, array: false };
    const found = merge(this.fieldsNamed(object, name).map((attribute) => this.attribute(attribute)));
    return { ...found, outer: found.outer || object.outer };
  }

  private parentOf(type: TypeSpec): Guess {
    return this.remembered(type, () =>
      merge(
        this.usesOf(type).map(({ attribute: { keys, owner } }) =>
          keys.parent ? this.of(this.library.expression(keys.parent), owner) : { structs: [owner] },
        ),
      ),
    );
  }

  attribute(attribute: Attribute): Guess {
    const { keys, owner, role } = attribute;
    return this.remembered(attribute, () => {
      if (keys.value) return this.of(this.library.expression(keys.value), owner);
      const names = typeTextsOf(attribute).map((text) => this.library.call(text).name);
      const bare = names.map((name) => name.replace("[]", ""));
      const structs = bare.flatMap((name) => this.library.findType(name.split("::"), owner) ?? []);
      if (role !== "param") return { structs, array: keys.repeat !== undefined };
      const index = [...owner.attributes.values()].indexOf(attribute);
      const given = this.usesOf(owner).map((use) =>
        use.arguments[index] ? this.of(use.arguments[index], use.attribute.owner) : SCALAR,
      );
      const open = bare[0] === "struct" || bare[0] === "any";
      return { structs, array: names[0] !== bare[0], stream: bare[0] === "io", open, outer: merge(given).outer };
    });
  }

  /** Streams cannot be in a value. A struct that is held elsewhere would make it cyclic, or many times its size. */
  isHidden(attribute: Attribute): boolean {
    if (attribute.role !== "param" && !attribute.keys.value) return false;
    const { structs, stream, open, outer, array } = this.attribute(attribute);
    const large = structs.length > 0 || open === true;
    const copied = attribute.role === "param" && (large || array) && this.isRepeated(attribute.owner);
    return stream === true || (large && outer === true) || copied === true;
  }

  private isRepeated(type: TypeSpec): boolean {
    const containers = new Set([type]);
    for (const container of containers) {
      for (const { attribute } of this.usesOf(container)) {
        if (attribute.keys.repeat && asText(attribute.keys.repeat).text) return true;
        containers.add(attribute.owner);
      }
    }
    return false;
  }

  private remembered(key: Attribute | TypeSpec, guess: () => Guess): Guess {
    if (!this.guesses.has(key)) this.guesses.set(key, SCALAR).set(key, guess());
    return this.guesses.get(key) as Guess;
  }
}

function merge(guesses: Guess[]): Guess {
  const some = (key: "array" | "stream" | "open" | "outer") => guesses.some((guess) => guess[key]);
  const structs = [...new Set(guesses.flatMap((guess) => guess.structs))];
  return { structs, array: some("array"), stream: some("stream"), open: some("open"), outer: some("outer") };
}
