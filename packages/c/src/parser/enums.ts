import { docOf, type Token } from "../preprocessor/lexer.ts";
import { attempt, isProblem, orThrow, problem } from "../problem.ts";
import { type EnumType, type IntegerType, integerType, storedInteger } from "../types.ts";
import { fits, intOf, wrap } from "./arithmetic.ts";
import { type Attributes, alignmentOf, readAttributes, readGnuAttributes } from "./attributes.ts";
import { readExpression } from "./expression.ts";
import type { Operand, Parser } from "./scope.ts";

/** From `{` through the attributes after `}`. `fixed` is the type in `enum name : type`. */
export function readEnumBody(parser: Parser, type: EnumType, attributes: Attributes, fixed?: IntegerType): void {
  const { cursor, scope } = parser;
  const opener = cursor.expect("{");
  const int = intOf(parser);
  let previous: Operand = { type: int, value: -1n };
  while (!cursor.accept("}")) {
    const name = cursor.name();
    readAttributes(parser, {});
    const start = cursor.index;
    const operand = attempt(() => readValue(parser, name, previous, fixed));
    if (isProblem(operand)) {
      type.problem ??= operand;
      cursor.index = start;
      cursor.skipTo(",", "}");
    }
    previous = isProblem(operand) ? { type: int, value: operand } : operand;
    scope.values.set(name.text, previous);
    const last = cursor.peek(-1);
    if (!cursor.is("}")) cursor.expect(",");
    const doc = docOf(name.above, last.beside ?? cursor.peek(-1).beside);
    if (!isProblem(previous.value))
      type.members.push({ name: name.text, value: previous.value, doc, location: name.location });
  }
  readGnuAttributes(parser, attributes);
  type.problem ??= attributes.problem ?? (isProblem(opener.packing) ? opener.packing : undefined);
  if (alignmentOf(attributes) || attributes.modeSize)
    type.problem ??= problem("An enum with an alignment or a `mode` is not supported.", type);
  type.base = fixed ?? smallestBase(parser, type, attributes);
  if (!type.base) type.problem ??= problem("No integer type holds all the values of this enum.", type);
  for (const { name, value } of type.members) if (!fits(value, int)) scope.values.set(name, { type, value });
}

function readValue(parser: Parser, name: Token, previous: Operand, fixed: IntegerType | undefined): Operand {
  const { cursor, scope } = parser;
  const given = cursor.accept("=") ? readExpression(parser) : undefined;
  if (!cursor.is(",") && !cursor.is("}")) throw cursor.unexpected("`,` or `}`");
  const value = given ? orThrow(given.value) : orThrow(previous.value) + 1n;
  const int = intOf(parser);
  const type = fixed ?? (fits(value, int) ? int : (storedInteger((given ?? previous).type) as IntegerType));
  if (!fits(value, type)) throw problem(`${value} does not fit the type of this enum.`, name);
  if (fixed || scope.abi.system !== "windows") return { type, value };
  // Microsoft's enums are all `int`, and a value such as 0xffffffff keeps its bits.
  if (value >> 32n > 0n || value < -(2n ** 31n)) throw problem(`${value} does not fit an enum on Windows.`, name);
  return { type: int, value: wrap(value, int) };
}

function smallestBase({ scope: { abi } }: Parser, { members }: EnumType, { packed }: Attributes) {
  if (abi.system === "windows") return integerType(abi, 4, true);
  const signed = members.some(({ value }) => value < 0n);
  return (packed || abi.shortEnums ? [1, 2, 4, 8] : [4, 8])
    .map((size) => integerType(abi, size, signed))
    .find((base) => members.every(({ value }) => fits(value, base)));
}
