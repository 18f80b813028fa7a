/** Types and expressions as a definition writes them, on one line. */
import type { Arm, CodecCall, Extent, Type, ValueAnnotation } from "./definition.ts";
import type { BinaryOperator, Expression } from "./expression.ts";

export const PRECEDENCE: Record<BinaryOperator, number> = {
  "??": 2,
  "||": 3,
  "&&": 4,
  "|": 5,
  "^": 6,
  "&": 7,
  "==": 8,
  "!=": 8,
  "<": 9,
  "<=": 9,
  ">": 9,
  ">=": 9,
  "<<": 10,
  ">>": 10,
  ">>>": 10,
  "+": 11,
  "-": 11,
  "*": 12,
  "/": 12,
  "%": 12,
  "**": 13,
};
const UNARY = 14;
const POSTFIX = 15;

export function printName(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && name !== "true" && name !== "false"
    ? name
    : `\`${JSON.stringify(name).slice(1, -1).replaceAll("`", "\\`")}\``;
}

function printAnnotation({ name, dimensions = 0 }: ValueAnnotation): string {
  return printName(name) + "[]".repeat(dimensions);
}

export function printExpression(expression: Expression, above = 0): string {
  const wrap = (level: number, text: string) => (level < above ? `(${text})` : text);
  const list = (items: Expression[]) => items.map((item) => printExpression(item)).join(", ");
  switch (expression.kind) {
    case "integer": {
      const prefix = { 2: "0b", 8: "0o", 16: "0x", 10: "" }[expression.radix ?? 10];
      return prefix + BigInt(expression.value).toString(expression.radix);
    }
    case "float":
      return Number.isInteger(expression.value) && Math.abs(expression.value) < 1e21
        ? expression.value.toFixed(1)
        : String(expression.value);
    case "boolean":
    case "string":
      return JSON.stringify(expression.value);
    case "bytes":
      return `x"${expression.hex.replace(/..(?=.)/g, "$& ")}"`;
    case "list":
      return `[${list(expression.items)}]`;
    case "name":
      return printName(expression.name);
    case "context":
      return `$${expression.name}${expression.struct ? `(${printName(expression.struct)})` : ""}`;
    case "member":
      return `${printExpression(expression.object, POSTFIX)}.${expression.name === "$parent" ? "$parent" : printName(expression.name)}`;
    case "index":
      return `${printExpression(expression.object, POSTFIX)}[${printExpression(expression.index)}]`;
    case "call":
      return `${printName(expression.name)}(${list(expression.arguments)})`;
    case "unary":
      return wrap(UNARY, expression.operator + printExpression(expression.operand, POSTFIX));
    case "binary": {
      const level = PRECEDENCE[expression.operator];
      const [left, right] = expression.operator === "**" ? [POSTFIX, level] : [level, level + 1];
      return wrap(
        level,
        `${printExpression(expression.left, left)} ${expression.operator} ${printExpression(expression.right, right)}`,
      );
    }
    case "conditional":
      return wrap(
        1,
        `${printExpression(expression.condition, 2)} ? ${printExpression(expression.whenTrue, 1)} : ${printExpression(expression.whenFalse, 1)}`,
      );
    case "cast":
      return wrap(0, `${printExpression(expression.operand, UNARY)} as ${printAnnotation(expression.type)}`);
    case "function":
      return "<function>";
  }
}

function printExtent(extent: Extent): string {
  if (extent.kind === "rest") return "..";
  if (extent.kind === "prefix") return `prefix ${printType(extent.type)}`;
  if (extent.kind !== "count") return `${extent.kind} ${printExpression(extent.stop)}${extent.orEnd ? " or end" : ""}`;
  const text = printExpression(extent.count);
  return /^(prefix|until|before|through)\b/.test(text) ? `(${text})` : text;
}

function printCall({ name, arguments: given }: CodecCall): string {
  return printName(name) + (given?.length ? `(${given.map((each) => printExpression(each)).join(", ")})` : "");
}

function printArm({ cases, type }: Arm): string {
  const printed = cases?.map(({ value, to }) => printExpression(value) + (to ? `..${printExpression(to)}` : ""));
  return `${printed?.join(", ") ?? "_"} => ${printType(type)}`;
}

export function printType(type: Type): string {
  const call = (name: string, ...parts: (string | false | undefined)[]) =>
    `${name}(${parts.filter(Boolean).join(", ")})`;
  const suffix = "endian" in type && type.endian ? (type.endian === "little" ? "le" : "be") : "";
  const encoding = "encoding" in type && type.encoding !== undefined && `encoding: ${JSON.stringify(type.encoding)}`;
  switch (type.kind) {
    case "int":
      return type.bytes <= 8 || type.bytes === 16
        ? `${type.signed ? "i" : "u"}${type.bytes * 8}${suffix}`
        : `${type.signed ? "int" : "uint"}${suffix}(${type.bytes})`;
    case "float":
      return `f${type.bytes * 8}${suffix}`;
    case "bits":
      return `${type.signed ? "sbits" : "bits"}(${type.width})`;
    case "varint":
      return type.encoding + (type.wide ? "(64)" : "");
    case "bcd":
      return `bcd(${type.bytes})`;
    case "digits":
      return call(
        "digits",
        printExtent(type.extent),
        type.base !== undefined && `base: ${type.base}`,
        type.suffix && `suffix: x"${type.suffix}"`,
        type.base256 && "base256: true",
      );
    case "bytes":
      return call("bytes", printExtent(type.extent));
    case "string":
      return call(
        "string",
        printExtent(type.extent),
        encoding,
        type.pad !== undefined && `pad: 0x${type.pad.toString(16)}`,
      );
    case "stringz":
      return encoding ? call("stringz", encoding) : "stringz";
    case "array":
      return `${type.packed ? "packed " : ""}${printType(type.item)}[${printExtent(type.extent)}]`;
    case "switch":
      return `switch ${printExpression(type.selector)} { ${type.arms.map(printArm).join("; ")} }`;
    case "oneof":
      return `oneof { ${type.alternatives.map((each) => `${printName(each.name)}: ${printType(each.type)}`).join("; ")} }`;
    case "implied":
      return call("implied", printExpression(type.value));
    case "named":
      return type.parent ? `(${printCall(type)} parent ${printExpression(type.parent)})` : printCall(type);
    case "framed": {
      const clauses = [
        type.size && `size ${printExtent(type.size)}`,
        type.isolated && "isolated",
        ...(type.via ?? []).map((codec) => `via ${printCall(codec)}`),
      ];
      return `(${[printType(type.type), ...clauses].filter(Boolean).join(" ")})`;
    }
    case "pointer":
      return `(${printType(type.type)} at ${printExpression(type.at)}${type.in ? ` in ${printExpression(type.in)}` : ""})`;
    case "checked":
      return `(${printType(type.type)} check ${printExpression(type.check)})`;
    case "converted":
      return printType(type.type);
    default:
      return type.kind;
  }
}
