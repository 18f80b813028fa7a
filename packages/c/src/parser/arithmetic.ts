/** C's integers: the types of literals, promotions, and operators that wrap. */
import type { Token } from "../preprocessor/lexer.ts";
import { isProblem, type Problem, problem } from "../problem.ts";
import { type IntegerType, integerType, measure, storedInteger } from "../types.ts";
import type { Operand, Parser } from "./scope.ts";

const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };

export function wrap(value: bigint, { size, signed, role }: IntegerType): bigint {
  if (role === "bool") return value ? 1n : 0n;
  return signed ? BigInt.asIntN(size * 8, value) : BigInt.asUintN(size * 8, value);
}

export function fits(value: bigint, type: IntegerType): boolean {
  return wrap(value, type) === value;
}

export function intOf({ scope, inCondition }: Parser): IntegerType {
  return integerType(scope.abi, inCondition ? 8 : 4, true);
}

export function numberLiteral(token: Token, parser: Parser): Operand {
  const pattern = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?(?:ll?|i64)?|ll?u)$/;
  const [, digits, suffix] = pattern.exec(token.text.toLowerCase().replaceAll("'", "")) ?? [];
  if (!digits) throw problem(`\`${token.text}\` is not an integer.`, token, "wrong-type");
  const value = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const { abi } = parser.scope;
  const least = parser.inCondition || /ll|i64/.test(suffix) ? 8 : suffix.includes("l") ? abi.longSize : 4;
  const signs = suffix.includes("u") ? [false] : digits.startsWith("0") ? [true, false] : [true];
  const candidates = [least, 8].flatMap((size) => signs.map((signed) => integerType(abi, size, signed)));
  const type = [...candidates, integerType(abi, 8, false)].find((candidate) => fits(value, candidate));
  if (!type) throw problem(`\`${token.text}\` is too large for any integer type.`, token);
  return { type, value };
}

/** The bytes between the quotes of a plain string or character. */
export function bytesOf(token: Token): number[] {
  if (!/^["']/.test(token.text) || /[^\0-\x7f]|\\u/i.test(token.text))
    throw problem("Only plain ASCII is supported in a constant.", token);
  return Array.from(token.text.slice(1, -1).matchAll(/\\(?:x([\da-f]+)|([0-7]{1,3})|(.))|./gi), (match) => {
    const [whole, hex, octal, letter] = match;
    if (hex || octal) return Number.parseInt(hex ?? octal, hex ? 16 : 8) & 0xff;
    return ESCAPES[letter] ?? (letter ?? whole).charCodeAt(0);
  });
}

export function characterLiteral(token: Token, parser: Parser): Operand {
  // glibc asks `L'\0' - 1 > 0` to learn the sign of wchar_t.
  const wide = /^L'(\\0|[ -[\]-~])'$/.test(token.text);
  const bytes = bytesOf(wide ? { ...token, text: token.text.slice(1) } : token);
  const joined = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n);
  const { abi } = parser.scope;
  const stored = bytes.length === 1 ? integerType(abi, 1, abi.signedChar) : integerType(abi, 4, true);
  return { type: { ...intOf(parser), signed: !wide || abi.wchar !== "unsigned int" }, value: wrap(joined, stored) };
}

function promoted({ type }: Operand, at: Token, parser: Parser): IntegerType {
  measure(type, at);
  const stored = storedInteger(type);
  if (!stored) throw problem(`\`${at.text}\` needs integers here.`, at, "wrong-type");
  return stored.size < 4 ? intOf(parser) : integerType(parser.scope.abi, stored.size, stored.signed);
}

export function commonType(left: Operand, right: Operand, at: Token, parser: Parser): IntegerType {
  const [a, b] = [promoted(left, at, parser), promoted(right, at, parser)];
  return a.size === b.size ? (a.signed ? b : a) : a.size > b.size ? a : b;
}

export function converted({ value }: Operand, type: IntegerType): Operand {
  return { type, value: isProblem(value) ? value : wrap(value, type) };
}

export function unary(operator: Token, operand: Operand, parser: Parser): Operand {
  const type = operator.text === "!" ? intOf(parser) : promoted(operand, operator, parser);
  const { value } = operand;
  if (isProblem(value)) return { type, value };
  return { type, value: wrap({ "-": -value, "~": ~value, "!": BigInt(!value) }[operator.text] ?? value, type) };
}

const OPERATORS: Record<string, (a: bigint, b: bigint) => bigint | boolean> = {
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "|": (a, b) => a | b,
};

export function binary(operator: Token, left: Operand, right: Operand, parser: Parser): Operand {
  const { text } = operator;
  if (text === "&&" || text === "||") {
    const { value } = isProblem(left.value) || (left.value !== 0n) === (text === "||") ? left : right;
    return { type: intOf(parser), value: isProblem(value) ? value : BigInt(value !== 0n) };
  }
  const shifts = text === "<<" || text === ">>";
  const common = shifts ? promoted(left, operator, parser) : commonType(left, right, operator, parser);
  const type = /^([<>]=?|[=!]=)$/.test(text) ? intOf(parser) : common;
  const result = (value: bigint | Problem) => ({ type, value });
  const [a, b] = [converted(left, common).value, shifts ? right.value : converted(right, common).value];
  if (isProblem(a)) return result(a);
  if (isProblem(b)) return result(b);
  if ((text === "/" || text === "%") && b === 0n) return result(problem("This divides by zero.", operator));
  if (shifts && (b < 0n || b >= common.size * 8))
    return result(problem(`An integer of ${common.size * 8} bits cannot be shifted by ${b}.`, operator));
  return result(wrap(BigInt(OPERATORS[text](a, b)), type));
}
