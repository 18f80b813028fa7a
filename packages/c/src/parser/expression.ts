/** Constant expressions, which are evaluated as they are read. */
import { didYouMean } from "@binfmt/core/language";
import type { Token } from "../preprocessor/lexer.ts";
import { isProblem, orThrow, problem } from "../problem.ts";
import {
  type CType,
  integerType,
  isRecord,
  layoutOf,
  measure,
  namedMembers,
  type PlacedMember,
  storedInteger,
  underlying,
} from "../types.ts";
import { binary, bytesOf, characterLiteral, commonType, converted, numberLiteral, unary } from "./arithmetic.ts";
import { DEFINE_HINT } from "./cursor.ts";
import type { Operand, Parser } from "./scope.ts";

const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(" ").map((text) => [text, index] as const)));
const ALIGNOF = /^(_Alignof|alignof|__alignof(__)?)$/;

export function readConstant(parser: Parser): bigint {
  return orThrow(readExpression(parser).value);
}

export function readExpression(parser: Parser): Operand {
  const condition = readBinary(parser, 0);
  const operator = parser.cursor.peek();
  if (!parser.cursor.accept("?")) return condition;
  const whenTrue = readExpression(parser);
  parser.cursor.expect(":");
  const whenFalse = readExpression(parser);
  const chosen = isProblem(condition.value) ? condition : condition.value ? whenTrue : whenFalse;
  return converted(chosen, commonType(whenTrue, whenFalse, operator, parser));
}

function readBinary(parser: Parser, least: number): Operand {
  for (let left = readUnary(parser); ; ) {
    const level = PRECEDENCE.get(parser.cursor.peek().text) ?? -1;
    if (level < least) return left;
    left = binary(parser.cursor.next(), left, readBinary(parser, level + 1), parser);
  }
}

function typeInParentheses(parser: Parser): CType | undefined {
  const { cursor } = parser;
  if (!cursor.accept("(")) return undefined;
  const type = parser.typeName();
  if (type) cursor.expect(")");
  else cursor.index--;
  return type;
}

function readUnary(parser: Parser): Operand {
  const { cursor } = parser;
  const token = cursor.peek();
  if (["+", "-", "~", "!"].includes(token.text)) return unary(cursor.next(), readUnary(parser), parser);
  if (cursor.accept("__extension__")) return readUnary(parser);
  if (cursor.accept("*")) return withoutValue(itemOf(readUnary(parser).type, token), token);
  if (cursor.accept("sizeof")) {
    const type = typeInParentheses(parser) ?? readUnary(parser).type;
    const plain = underlying(type);
    if (plain.kind === "array" && plain.length === undefined) throw problem("This array has no length.", token);
    return sizeOperand(measure(type, token).size, parser);
  }
  if (ALIGNOF.test(token.text)) return readAlignof(parser);
  const cast = typeInParentheses(parser);
  if (!cast) return readPostfix(parser);
  const operand = readUnary(parser);
  measure(cast, token);
  const stored = storedInteger(cast);
  return stored ? converted(operand, stored) : withoutValue(cast, token);
}

function readAlignof(parser: Parser): Operand {
  const token = parser.cursor.next();
  const type = typeInParentheses(parser);
  if (!type) throw problem(`\`${token.text}\` is supported only for a type.`, token);
  let item = type;
  while (item.kind === "array" || (item.kind === "typedef" && !item.alignment))
    item = item.kind === "array" ? item.item : item.type;
  // GNU's form gives what a variable would get, which on i386 is more than a member gets.
  const prefersEight = token.text.startsWith("__") && !isRecord(item) && item.kind !== "typedef";
  return sizeOperand(prefersEight && measure(item, token).size === 8 ? 8 : measure(type, token).alignment, parser);
}

function readPostfix(parser: Parser): Operand {
  const { cursor } = parser;
  for (let operand = readPrimary(parser); ; ) {
    const token = cursor.peek();
    if (cursor.accept("[")) {
      readExpression(parser);
      cursor.expect("]");
      operand = withoutValue(itemOf(operand.type, token), token);
    } else if (cursor.accept(".") || cursor.accept("->")) {
      const record = token.text === "." ? operand.type : itemOf(operand.type, token);
      operand = withoutValue(memberOf(record, cursor.name()).type, token);
    } else return operand;
  }
}

function readPrimary(parser: Parser): Operand {
  const { cursor, scope } = parser;
  const token = cursor.peek();
  if (cursor.accept("(")) {
    const operand = readExpression(parser);
    cursor.expect(")");
    return operand;
  }
  if (token.kind === "number") return numberLiteral(cursor.next(), parser);
  if (token.kind === "character") return characterLiteral(cursor.next(), parser);
  if (token.kind === "string") {
    let length = 1;
    while (cursor.peek().kind === "string") length += bytesOf(cursor.next()).length;
    return withoutValue({ kind: "array", item: integerType(scope.abi, 1, true), length }, token);
  }
  if (token.kind !== "name") throw cursor.unexpected("a value");
  cursor.next();
  if (token.text === "__builtin_offsetof" || token.text === "offsetof") return readOffsetof(parser);
  const known = scope.values.get(token.text);
  if (known) return known;
  const hint = ` ${DEFINE_HINT}${didYouMean(token.text, scope.values.keys())}`;
  throw (
    scope.unread.get(token.text) ?? problem(`There is no constant \`${token.text}\`.${hint}`, token, "unknown-name")
  );
}

function readOffsetof(parser: Parser): Operand {
  const { cursor } = parser;
  cursor.expect("(");
  let type = parser.typeName();
  if (!type) throw cursor.unexpected("a type");
  let offset = 0;
  for (let step = cursor.expect(","); step.text !== ")"; step = cursor.next()) {
    if (step.text === "[") {
      type = itemOf(type, step);
      offset += Number(readConstant(parser)) * measure(type, step).size;
      cursor.expect("]");
    } else {
      const member = memberOf(type, cursor.name());
      offset += member.bitOffset / 8;
      type = member.type;
    }
    if (![".", "[", ")"].includes(cursor.peek().text)) throw cursor.unexpected("`)`");
  }
  return sizeOperand(offset, parser);
}

function sizeOperand(size: number, { scope: { abi } }: Parser): Operand {
  return { type: integerType(abi, abi.pointerSize, false), value: BigInt(size) };
}

/** Only `sizeof` can use it. */
function withoutValue(type: CType, at: Token): Operand {
  return { type, value: problem("This is not an integer constant.", at, "wrong-type") };
}

function itemOf(type: CType, at: Token): CType {
  const plain = underlying(type);
  if (plain.kind === "pointer") return plain.target;
  if (plain.kind === "array") return plain.item;
  throw plain.kind === "unusable" ? plain.problem : problem(`\`${at.text}\` needs a pointer or an array.`, at);
}

function memberOf(type: CType, name: Token): PlacedMember {
  const record = underlying(type);
  measure(record, name);
  const member = isRecord(record) && namedMembers(layoutOf(record, name)).find((each) => each.name === name.text);
  if (!member) throw problem(`There is no member \`${name.text}\`.`, name, "unknown-name");
  if (member.width !== undefined) throw problem("A bit field has no size or offset in bytes.", name);
  return member;
}
