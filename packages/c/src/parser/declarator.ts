/** The part of a declaration that gives a name, and makes pointers, arrays and functions of a type. */
import type { Token } from "../preprocessor/lexer.ts";
import { attempt, isProblem, problem } from "../problem.ts";
import { type CType, integerType, MAX_SIZE, pointerTo, underlying } from "../types.ts";
import { type Attributes, affectsLayout, readAttributes } from "./attributes.ts";
import { QUALIFIER } from "./basic-types.ts";
import { readConstant } from "./expression.ts";
import type { Parser } from "./scope.ts";

type Derivation = (type: CType) => CType;

export interface Declarator {
  name?: Token;
  derive: Derivation;
}

/** Attributes around it go into `attributes`. An `abstract` one, as in a cast, has no name. */
export function readDeclarator(parser: Parser, attributes: Attributes, abstract = false): Declarator {
  const { cursor } = parser;
  readAttributes(parser, attributes);
  while (QUALIFIER.test(cursor.peek().text)) cursor.next();
  const steps: Derivation[] = [];
  while (cursor.is("*")) steps.push(readPointer(parser));

  let inner: Declarator = { derive: (type) => type };
  if (cursor.is("(") && (!abstract || ["*", "(", "["].includes(cursor.peek(1).text))) {
    cursor.next();
    inner = readDeclarator(parser, attributes, abstract);
    cursor.expect(")");
  } else if (!abstract && cursor.peek().kind === "name") inner.name = cursor.next();

  const suffixes: Derivation[] = [];
  for (;;) {
    readAttributes(parser, attributes);
    if (cursor.is("[")) suffixes.unshift(readArray(parser));
    else if (cursor.is("(")) {
      cursor.skip();
      suffixes.unshift(() => ({ kind: "function" }));
    } else if (/^(__)?asm(__)?$/.test(cursor.peek().text)) {
      cursor.next();
      cursor.skip();
    } else break;
  }
  const all = [...steps, ...suffixes, inner.derive];
  return { name: inner.name, derive: (base) => all.reduce((type, step) => step(type), base) };
}

function readPointer(parser: Parser): Derivation {
  const { cursor, scope } = parser;
  const star = cursor.next();
  const attributes: Attributes = {};
  do {
    while (QUALIFIER.test(cursor.peek().text) || cursor.is("_Atomic")) cursor.next();
  } while (readAttributes(parser, attributes));
  if (!affectsLayout(attributes)) return (target) => pointerTo(scope.abi, target);
  const reason =
    attributes.problem ?? problem("Compilers disagree about an attribute after `*`. Put it after the name.", star);
  return () => ({ kind: "unusable", problem: reason });
}

function readArray(parser: Parser): Derivation {
  const { cursor } = parser;
  const start = cursor.index++;
  if (cursor.accept("]")) return (item) => ({ kind: "array", item });
  const [opener, first] = [cursor.peek(-1), cursor.peek()];
  const length = attempt(() => {
    const value = readConstant(parser);
    if (value < 0n || value > MAX_SIZE) throw problem(`An array cannot have ${value} items.`, first);
    cursor.expect("]");
    return Number(value);
  });
  if (isProblem(length)) {
    cursor.index = start;
    cursor.skip();
    return () => ({ kind: "unusable", problem: length });
  }
  const { origin } = first;
  const isOneMacro = origin && origin !== opener.origin && origin === cursor.peek(-2).origin;
  const lengthName = isOneMacro && !origin.takesArguments ? origin.text : undefined;
  return (item) => ({ kind: "array", item, length, lengthName });
}

/** The declared type, with what attributes do to the type itself. */
export function declaredType(base: CType, declarator: Declarator, attributes: Attributes, parser: Parser): CType {
  if (attributes.problem) return { kind: "unusable", problem: attributes.problem };
  const type = declarator.derive(base);
  if (!attributes.modeSize) return type;
  const plain = underlying(type);
  if (plain.kind === "integer") return integerType(parser.scope.abi, attributes.modeSize, plain.signed);
  const at = declarator.name ?? parser.cursor.peek();
  return { kind: "unusable", problem: problem("`mode` is supported only for an integer.", at) };
}
