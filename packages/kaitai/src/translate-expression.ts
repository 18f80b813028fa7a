/** Kaitai's expressions as ours. */
import type { BinaryOperator, Expression, Location } from "@binfmt/core/language";
import type { Ksy } from "./ksy-expression.ts";
import { binary, bytes, call, context, integer, joined, jsonInteger, member, name, sparse, text } from "./model.ts";
import { annotationOf } from "./primitives.ts";
import { type Attribute, type TypeSpec, topOf } from "./spec.ts";
import type { Translation } from "./translation.ts";
import type { Tree } from "./yaml-tree.ts";

export interface Site {
  translation: Translation;
  type: TypeSpec;
  /** The attribute that `_` stands for. */
  current?: Attribute;
  /** It is evaluated within a substream or another stream, so `_io` is not the current space. */
  elsewhere?: boolean;
}

type Of<Kind> = Extract<Ksy, { kind: Kind }>;

export function translate(tree: Tree, site: Site): Expression {
  return translateParsed(site.translation.library.expression(tree), site, tree.location);
}

export function translateParsed(expression: Ksy, site: Site, location: Location): Expression {
  return new Translator(site, location).expression(expression);
}

/** The name by which a struct's own expressions know a parameter. The plain name is that of its copy in the value. */
export function parameterName(attribute: Attribute, { inference }: Translation): string {
  return inference.isHidden(attribute) ? attribute.name : `${attribute.name}Given`;
}

class Translator {
  constructor(
    private readonly site: Site,
    private readonly location: Location,
  ) {}

  expression(expression: Ksy): Expression {
    return { ...this.unlocated(expression), location: this.location };
  }

  private refuse(message: string): Expression {
    this.site.translation.library.problems.add("invalid", message, this.location);
    return integer(0);
  }

  private unlocated(expression: Ksy): Expression {
    const { translation, type } = this.site;
    switch (expression.kind) {
      case "integer":
        return sparse({
          kind: "integer",
          value: jsonInteger(expression.value),
          radix: expression.hex ? 16 : undefined,
        });
      case "float":
        return Number.isFinite(expression.value) ? expression : this.refuse("This number is too large.");
      case "string":
      case "boolean":
        return expression;
      case "interpolation": {
        const parts = expression.items.map((item) =>
          item.kind === "string" ? item : call("str", this.expression(item)),
        );
        return parts.length ? joined("+", parts) : text("");
      }
      case "list": {
        const values = expression.items.map((item) =>
          item.kind === "integer" && item.value < 256n ? Number(item.value) : -1,
        );
        return values.length && !values.includes(-1) ? bytes(values) : this.list(expression);
      }
      case "name":
        return this.name(expression.name);
      case "enum": {
        const spec = translation.enums.find(expression.path, type, this.location);
        return spec ? member(name(translation.library.nameOf(spec)), expression.member) : integer(0);
      }
      case "member":
        return this.member(expression);
      case "index":
        return { kind: "index", object: this.expression(expression.object), index: this.expression(expression.index) };
      case "cast":
        return this.cast(expression);
      case "sizeof":
        return this.size(translation.sizes.ofTypeNamed(expression.type.names, type), expression.bits);
      case "unary":
        return {
          kind: "unary",
          operator: expression.operator === "not" ? "!" : expression.operator,
          operand: this.expression(expression.operand),
        };
      case "binary":
        return this.binary(expression);
      case "conditional": {
        const [condition, whenTrue, whenFalse] = [expression.condition, expression.whenTrue, expression.whenFalse].map(
          (part) => this.expression(part),
        );
        return { kind: "conditional", condition, whenTrue, whenFalse };
      }
    }
  }

  private list({ items }: { items: Ksy[] }): Expression {
    return { kind: "list", items: items.map((item) => this.expression(item)) };
  }

  private size(bits: number | undefined, inBits = false): Expression {
    return bits === undefined ? this.refuse("This has no fixed size.") : integer(inBits ? bits : Math.ceil(bits / 8));
  }

  private binary({ operator, left, right }: Of<"binary">): Expression {
    // Unlike the size of the space, `$remaining` does not make a stream wait for its end.
    if (operator === "-" && this.isOwnStream(left, "size") && this.isOwnStream(right, "pos"))
      return context("remaining");
    const ours = (operator === "and" ? "&&" : operator === "or" ? "||" : operator) as BinaryOperator;
    return binary(this.expression(left), ours, this.expression(right));
  }

  private isOwnStream(expression: Ksy, property: string): boolean {
    if (expression.kind !== "member" || expression.name !== property || this.site.elsewhere) return false;
    return expression.object.kind === "name" && expression.object.name === "_io";
  }

  private name(written: string): Expression {
    const { translation, type, elsewhere } = this.site;
    switch (written) {
      case "_":
      case "_buf":
        return context("it");
      case "_index":
        return context("index");
      case "_parent":
        return context("parent");
      case "_root":
        return this.root(type);
      case "_io":
        return elsewhere ? call("spaceof", context("self")) : context("space");
      case "_sizeof":
        return this.size(translation.sizes.ofType(type));
    }
    const attribute = type.attributes.get(written);
    return name(attribute?.role === "param" ? parameterName(attribute, translation) : written);
  }

  private root(type: TypeSpec): Expression {
    const { library } = this.site.translation;
    const top = topOf(type);
    return top === library.tops[0] ? context("root") : { kind: "context", name: "root", struct: library.nameOf(top) };
  }

  private member(expression: Of<"member">): Expression {
    const { translation, type, current } = this.site;
    const { inference, sizes } = translation;
    const guess = inference.of(expression.object, type, current);
    if (this.isOwnStream(expression, "pos")) return context("position");
    if (this.isOwnStream(expression, "eof")) return call("atEnd");
    if (expression.name === "_sizeof") {
      const { object: sized } = expression;
      const holder = sized.kind === "member" ? inference.of(sized.object, type, current) : { structs: [type] };
      const [field] = "name" in sized ? inference.fieldsNamed(holder, sized.name) : [];
      const bits = field ? sizes.ofAttribute(field) : guess.structs[0] && sizes.ofType(guess.structs[0]);
      return bits === undefined ? call("sizeof", this.expression(sized)) : this.size(bits);
    }
    const object = this.expression(expression.object);
    if (expression.name === "_parent") return member(object, "$parent");
    if (expression.name === "_root") return this.root(guess.structs[0] ?? type);
    if (expression.name === "_io") return call("spaceof", object);
    if (inference.fieldsNamed(guess, expression.name).length) return member(object, expression.name);
    const given = (expression.arguments ?? []).map((argument) => this.expression(argument));
    return (
      (guess.stream && !guess.array
        ? streamProperty(object, expression.name)
        : method(object, expression.name, given)) ?? member(object, expression.name)
    );
  }

  private cast({ object, type: { names, array } }: Of<"cast">): Expression {
    const { library } = this.site.translation;
    const declared = library.findType(names, this.site.type) ?? library.findEnum(names, this.site.type);
    const target = annotationOf(names.join("::")) ?? (declared && library.nameOf(declared));
    if (!target) return this.refuse(`There is no type \`${names.join("::")}\`.`);
    const operand = array && object.kind === "list" ? this.list(object) : this.expression(object);
    if (target === "any" || (operand.kind === "list" && array && target !== "float" && operand.items.length))
      return operand;
    return { kind: "cast", operand, type: array ? { name: target, dimensions: 1 } : { name: target } };
  }
}

function streamProperty(stream: Expression, property: string): Expression | undefined {
  if (property === "eof") return binary(member(stream, "position"), ">=", member(stream, "size"));
  return property === "pos" ? member(stream, "position") : undefined;
}

function method(object: Expression, called: string, given: Expression[]): Expression | undefined {
  switch (called) {
    case "size":
      return member(object, "length");
    case "first":
      return { kind: "index", object, index: integer(0) };
    case "last":
      return { kind: "index", object, index: binary(member(object, "length"), "-", integer(1)) };
    case "min":
    case "max":
    case "reverse":
      return call(called, object);
    case "to_i":
      return call("int", object, ...given);
    case "to_s":
      return call(given.length ? "text" : "str", object, ...given);
    case "substring":
      return call("slice", object, ...given);
    default:
      return undefined;
  }
}
