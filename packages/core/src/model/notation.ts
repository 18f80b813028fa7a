/** Types and expressions as a definition writes them. */
import type { Arm, CodecCall, Documented, Extent, Type, ValueAnnotation } from "./definition.ts";
import type { BinaryOperator, Expression } from "./expression.ts";

const LEVELS: BinaryOperator[][] = [
  ["??"],
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!="],
  ["<", "<=", ">", ">="],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
  ["**"],
];
const CONDITIONAL = 1;
export const PRECEDENCE = Object.fromEntries(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level + 2])),
) as Record<BinaryOperator, number>;
const UNARY = LEVELS.length + 2;
const POSTFIX = UNARY + 1;

export function printString(text: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufeff]/g, escaped);
}

export function printName(name: string): string {
  const plain = /^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name) && name !== "true" && name !== "false";
  return plain ? name : `\`${printString(name).slice(1, -1).replaceAll("`", "\\`")}\``;
}

export function angled(parts: string[] = []): string {
  return parts.length ? `<${parts.join(", ")}>` : "";
}

export function printMessage(message: string | undefined): string {
  return message === undefined ? "" : ` else ${printString(message)}`;
}

export function printAnnotation({ name, dimensions = 0 }: ValueAnnotation): string {
  return printName(name) + "[]".repeat(dimensions);
}

/** Prints on one line, and never fails. The printer of whole files overrides both. */
export class Notation {
  protected body(items: [Documented, string][]): string {
    return `{ ${items.map(([, text]) => text).join("; ")} }`;
  }

  protected typeName(name: string): string {
    return printName(name);
  }

  protected unprintable(_what: string, _at: Documented): string {
    return "<function>";
  }

  /** In parentheses if it binds less tightly than `above`. */
  expression(expression: Expression, above = 0): string {
    const wrap = (level: number, text: string) => (level < above ? `(${text})` : text);
    switch (expression.kind) {
      case "integer": {
        const value = BigInt(expression.value);
        const digits =
          { 2: "0b", 8: "0o", 16: "0x", 10: "" }[expression.radix ?? 10] +
          (value < 0n ? -value : value).toString(expression.radix);
        return value < 0n ? wrap(UNARY, `-${digits}`) : digits;
      }
      case "float": {
        const text = String(Math.abs(expression.value)).replace(/^\d+$/, "$&.0");
        return expression.value < 0 || Object.is(expression.value, -0) ? wrap(UNARY, `-${text}`) : text;
      }
      case "boolean":
        return String(expression.value);
      case "string":
        return printString(expression.value);
      case "bytes":
        return `x"${expression.hex.replace(/..(?=.)/g, "$& ")}"`;
      case "list":
        return `[${this.list(expression.items)}]`;
      case "record":
        if (!expression.members.length) return "{}";
        return `{ ${expression.members.map(({ name, value }) => `${printName(name)}: ${this.expression(value)}`).join(", ")} }`;
      case "name":
        return printName(expression.name);
      case "context":
        return `$${expression.name}${expression.struct ? `(${printName(expression.struct)})` : ""}`;
      case "member":
        return `${this.expression(expression.object, POSTFIX)}.${expression.name === "$parent" ? "$parent" : printName(expression.name)}`;
      case "index":
        return `${this.expression(expression.object, POSTFIX)}[${this.expression(expression.index)}]`;
      case "call":
        return `${printName(expression.name)}(${this.list(expression.arguments)})`;
      case "unary":
        return wrap(UNARY, expression.operator + this.expression(expression.operand, POSTFIX));
      case "binary": {
        const level = PRECEDENCE[expression.operator];
        const [left, right] = expression.operator === "**" ? [POSTFIX, level] : [level, level + 1];
        return wrap(
          level,
          `${this.expression(expression.left, left)} ${expression.operator} ${this.expression(expression.right, right)}`,
        );
      }
      case "conditional": {
        const [whenTrue, whenFalse] = [expression.whenTrue, expression.whenFalse].map((branch) =>
          this.expression(branch, CONDITIONAL),
        );
        return wrap(
          CONDITIONAL,
          `${this.expression(expression.condition, CONDITIONAL + 1)} ? ${whenTrue} : ${whenFalse}`,
        );
      }
      case "cast":
        return wrap(0, `${this.expression(expression.operand, UNARY)} as ${printAnnotation(expression.type)}`);
      case "function":
        return this.unprintable("a function", expression);
    }
  }

  /** For places where clauses need no parentheses. */
  typeWithClauses(type: Type): string {
    const clauses: (string | false | undefined)[] = [];
    let inner = type;
    if (inner.kind === "checked") {
      clauses.unshift(`check ${this.expression(inner.check)}${printMessage(inner.message)}`);
      inner = inner.type;
    }
    if (inner.kind === "pointer") {
      clauses.unshift(
        `at ${this.expression(inner.at)}`,
        inner.in && `in ${this.expression(inner.in)}`,
        inner.aligned && `aligned ${this.expression(inner.aligned)}`,
        inner.reclaim && "reclaim",
      );
      inner = inner.type;
    }
    const isFramed = inner.kind === "framed";
    if (inner.kind === "framed") {
      const via = (inner.via ?? []).map((codec) => `via ${printName(codec.name)}${this.arguments(codec)}`);
      clauses.unshift(inner.size && `size ${this.extent(inner.size)}`, inner.isolated && "isolated", ...via);
      inner = inner.type;
    }
    if (inner.kind === "bitRegion" && !isFramed) {
      clauses.unshift(`size ${this.extent({ kind: "count", count: inner.size })} bits`);
      inner = inner.type;
    }
    if (inner.kind === "recoded") {
      const { reads, writes, within } = inner;
      clauses.unshift(
        reads && `reads ${this.expression(reads)}`,
        writes && `writes ${this.expression(writes)}`,
        within && `within ${within.join("..")}`,
      );
      inner = inner.type;
    }
    if (inner.kind === "named" && inner.parent) {
      clauses.unshift(`parent ${this.expression(inner.parent)}`);
      inner = { ...inner, parent: undefined };
    }
    const text = inner.kind === "named" && inner.base ? this.type(inner).slice(1, -1) : this.type(inner);
    return [text, ...clauses].filter(Boolean).join(" ");
  }

  type(type: Type): string {
    const call = (name: string, ...parts: (string | false | undefined)[]) =>
      `${name}(${parts.filter(Boolean).join(", ")})`;
    const suffix = "endian" in type && type.endian ? (type.endian === "little" ? "le" : "be") : "";
    const encoding = "encoding" in type && type.encoding !== undefined && `encoding: ${printString(type.encoding)}`;
    switch (type.kind) {
      case "int":
        if (type.bytes <= 8 || type.bytes === 16) return `${type.signed ? "i" : "u"}${type.bytes * 8}${suffix}`;
        return `${type.signed ? "int" : "uint"}${suffix}(${type.bytes})`;
      case "float":
        return `f${type.bytes * 8}${suffix}`;
      case "bits":
        return `${type.signed ? "sbits" : "bits"}(${type.width})`;
      case "variable": {
        const name =
          type.unit === "bit" ? (type.signed ? "sbits" : "bits") : `${type.signed ? "int" : "uint"}${suffix}`;
        return call(name, this.expression(type.width));
      }
      case "varint":
        return type.encoding + (type.wide ? "(64)" : "");
      case "bcd":
        return `bcd(${type.bytes})`;
      case "digits":
        return call(
          "digits",
          this.extent(type.extent),
          type.base !== undefined && `base: ${type.base}`,
          type.suffix && `suffix: x"${type.suffix}"`,
          type.base256 && "base256: true",
          type.lenient && "lenient: true",
          type.signed && "signed: true",
        );
      case "bytes":
        return call("bytes", this.extent(type.extent));
      case "string":
        return call(
          "string",
          this.extent(type.extent),
          encoding,
          type.pad !== undefined && `pad: 0x${type.pad.toString(16).padStart(2, "0")}`,
        );
      case "stringz":
        return encoding ? call("stringz", encoding) : "stringz";
      case "array": {
        const item = this.type(type.item);
        const enclosed =
          (type.packed && type.item.kind === "array") || (type.item.kind === "array" && type.item.packed);
        return `${type.packed ? "packed " : ""}${enclosed ? `(${item})` : item}[${this.extent(type.extent)}]`;
      }
      case "switch":
        return `switch ${this.expression(type.selector)} ${this.body(type.arms.map((arm) => [arm, this.arm(arm)]))}`;
      case "oneof":
        return `oneof ${this.body(type.alternatives.map((each) => [each, `${printName(each.name)}: ${this.typeWithClauses(each.type)}`]))}`;
      case "implied":
        return call("implied", this.expression(type.value));
      case "named":
        if (type.base) return `(${this.type(type.base)} as ${this.typeName(type.name)})`;
        return type.parent
          ? `(${this.typeWithClauses(type)})`
          : this.typeName(type.name) +
              angled(type.typeArguments?.map((each) => this.type(each))) +
              this.arguments(type);
      case "framed":
      case "pointer":
      case "bitRegion":
      case "recoded":
      case "checked":
        return `(${this.typeWithClauses(type)})`;
      case "converted":
        this.unprintable("a custom type or a class", type);
        return this.type(type.type);
      case "bit":
      case "unclaimed":
      case "nothing":
        return type.kind;
    }
  }

  private list(items: Expression[]): string {
    return items.map((item) => this.expression(item)).join(", ");
  }

  private arguments(call: CodecCall): string {
    return call.arguments?.length ? `(${this.list(call.arguments)})` : "";
  }

  private extent(extent: Extent): string {
    if (extent.kind === "rest") return "..";
    if (extent.kind === "prefix") return `prefix ${this.type(extent.type)}`;
    const text = this.expression(extent.kind === "count" ? extent.count : extent.stop);
    if (extent.kind === "count") return /^(prefix|until|before|through)\b/.test(text) ? `(${text})` : text;
    // After `before` or `through`, these would continue a field of that name.
    return `${extent.kind} ${/^[-+[]/.test(text) ? `(${text})` : text}${extent.orEnd ? " or end" : ""}`;
  }

  private arm({ cases, type }: Arm): string {
    const printed = cases?.map(({ value, to }) => this.expression(value) + (to ? `..${this.expression(to)}` : ""));
    return `${printed?.join(", ") ?? "_"} => ${this.typeWithClauses(type)}`;
  }
}

export function printExpression(expression: Expression): string {
  return new Notation().expression(expression);
}

export function printType(type: Type): string {
  return new Notation().type(type);
}
