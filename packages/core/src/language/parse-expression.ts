import type { ValueAnnotation } from "../model/definition.ts";
import type { BinaryOperator, ContextName, Expression, UnaryOperator } from "../model/expression.ts";
import { PRECEDENCE } from "../model/notation.ts";
import { sparse, type Tokens } from "./tokens.ts";

export const CONTEXT_NAMES = ["$it", "$index", "$self", "$parent", "$root", "$position", "$remaining", "$space"];
const RADIXES: Record<string, 2 | 8 | 16> = { "0b": 2, "0o": 8, "0x": 16 };
/** As in TypeScript, `as` binds like `<`. */
const CAST_PRECEDENCE = PRECEDENCE["<"];

export function readExpression(tokens: Tokens): Expression {
  return tokens.nested(() => {
    const condition = readBinary(tokens, 0);
    if (!tokens.accept("?")) return condition;
    const whenTrue = readExpression(tokens);
    tokens.expect(":");
    return {
      kind: "conditional",
      condition,
      whenTrue,
      whenFalse: readExpression(tokens),
      location: condition.location,
    };
  });
}

function readBinary(tokens: Tokens, weakest: number): Expression {
  let left = readUnary(tokens);
  for (; ; tokens.deepen()) {
    const { kind, text } = tokens.peek();
    const { location } = left;
    if (tokens.is("as") && tokens.onSameLine && CAST_PRECEDENCE >= weakest) {
      tokens.next();
      left = { kind: "cast", operand: left, type: readAnnotation(tokens), location };
      continue;
    }
    const operator = (/^[=!]==$/.test(text) ? text.slice(0, 2) : text) as BinaryOperator;
    const startsArm = tokens.inArms && text === "-" && !tokens.onSameLine;
    if (kind !== "symbol" || !Object.hasOwn(PRECEDENCE, operator) || PRECEDENCE[operator] < weakest || startsArm)
      return left;
    tokens.next();
    const right = tokens.nested(() => readBinary(tokens, PRECEDENCE[operator] + (operator === "**" ? 0 : 1)));
    left = { kind: "binary", operator, left, right, location };
  }
}

function readUnary(tokens: Tokens): Expression {
  const { location } = tokens.peek();
  const operator = (["-", "+", "!", "~"] as UnaryOperator[]).find((each) => tokens.accept(each));
  return tokens.nested(() =>
    operator ? { kind: "unary", operator, operand: readUnary(tokens), location } : readPostfix(tokens),
  );
}

function readPostfix(tokens: Tokens): Expression {
  let object = readPrimary(tokens);
  for (; ; tokens.deepen()) {
    if (tokens.accept(".")) {
      const { location, text, kind } = tokens.peek();
      const name = kind === "string" || text === "$parent" ? tokens.next().text : tokens.name("a name after `.`");
      object = { kind: "member", object, name, location };
    } else if (tokens.is("[") && tokens.onSameLine) {
      object = {
        kind: "index",
        object,
        index: tokens.within("[", () => readExpression(tokens)),
        location: object.location,
      };
    } else return object;
  }
}

function readPrimary(tokens: Tokens): Expression {
  const { kind, text, location } = tokens.peek();
  if (kind === "integer")
    return sparse({ kind, value: tokens.integer(), radix: RADIXES[text.slice(0, 2).toLowerCase()], location });
  if (tokens.is("(")) return tokens.within("(", () => readExpression(tokens));
  if (tokens.is("[")) return { kind: "list", items: tokens.list("[", () => readExpression(tokens)), location };
  if (tokens.is("{")) return { kind: "record", members: readRecord(tokens), location };
  if (tokens.atCut) return { kind: "name", name: "", location };
  if (kind === "symbol" || kind === "end") tokens.expected("an expression");
  if (kind === "context" && !CONTEXT_NAMES.includes(text)) tokens.expected(CONTEXT_NAMES.join(", "));
  tokens.next();
  const called = tokens.is("(") && tokens.onSameLine;
  switch (kind) {
    case "float": {
      const value = Number(text.replaceAll("_", ""));
      return Number.isFinite(value) ? { kind, value, location } : tokens.fail("This number is too large.", location);
    }
    case "string":
      return { kind, value: text, location };
    case "bytes":
      return { kind, hex: text, location };
    case "context": {
      const struct =
        called && text === "$root"
          ? tokens.within("(", () => tokens.qualifiedName("a struct's name", "struct"))
          : undefined;
      return sparse({ kind, name: text.slice(1) as ContextName, struct, location });
    }
  }
  if (kind === "name" && (text === "true" || text === "false"))
    return { kind: "boolean", value: text === "true", location };
  if (!called) return { kind: "name", name: text, location };
  return { kind: "call", name: text, arguments: tokens.list("(", () => readExpression(tokens)), location };
}

function readRecord(tokens: Tokens): Extract<Expression, { kind: "record" }>["members"] {
  const readMember = () => {
    const name = tokens.name("a field's name");
    tokens.expect(":");
    return { name, value: readExpression(tokens) };
  };
  return tokens.within("{", () => {
    tokens.inRecord = true;
    return tokens.statements(readMember);
  });
}

export function readAnnotation(tokens: Tokens): ValueAnnotation {
  const name = tokens.qualifiedName("a type such as `int`", "annotation");
  let dimensions = 0;
  for (; tokens.is("[") && tokens.is("]", 1); dimensions++) tokens.within("[", () => undefined);
  return dimensions ? { name, dimensions } : { name };
}
