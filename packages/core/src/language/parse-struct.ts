import type { Field, Let, Member, Parameter } from "../model/definition.ts";
import { readAnnotation, readExpression } from "./parse-expression.ts";
import { eachClause, readType, TYPE_CLAUSES, TypeClauses } from "./parse-type.ts";
import { sparse, type Tokens } from "./tokens.ts";

export const FIELD_CLAUSES = [
  ...TYPE_CLAUSES,
  "if",
  "const",
  "default",
  "=",
  "verbatim",
  "hidden",
  "view",
  "lazy",
  "show",
];
export const STATEMENTS = ["let", "pad", "align", "seek", "origin", "endian", "bitorder", "encoding"] as const;

export function readParameters(tokens: Tokens): Parameter[] {
  return tokens.list("(", () => {
    const { doc, location } = tokens.peek();
    const name = tokens.name("a parameter's name");
    tokens.expect(":");
    return sparse({ name, type: readAnnotation(tokens), doc, location });
  });
}

export function readMembers(tokens: Tokens): Member[] {
  const read = () => {
    const { doc, location } = tokens.peek();
    return sparse({ ...(tokens.is(":", 1) ? readField(tokens) : readStatement(tokens)), doc, location });
  };
  return tokens.within("{", () => tokens.statements(read, FIELD_CLAUSES));
}

function readField(tokens: Tokens): Field {
  const name = tokens.name("a field's name");
  tokens.expect(":");
  const clauses = new TypeClauses(readType(tokens));
  const field: Omit<Field, "type"> = { kind: "field", name };
  eachClause(tokens, FIELD_CLAUSES, (keyword) => {
    if (TYPE_CLAUSES.includes(keyword)) clauses.read(keyword, tokens);
    else if (keyword === "show") field.show = tokens.oneOf(["hex", "bin", "int"] as const);
    else if (keyword === "=") field.equals = readExpression(tokens);
    else if (keyword === "if" || keyword === "const" || keyword === "default") field[keyword] = readExpression(tokens);
    else field[keyword as "verbatim" | "hidden" | "view" | "lazy"] = true;
  });
  return { ...field, type: clauses.wrapped, check: clauses.check };
}

function readStatement(tokens: Tokens): Member {
  const kind =
    STATEMENTS.find((each) => tokens.accept(each)) ?? tokens.expected("a field such as `name: u8`", STATEMENTS);
  switch (kind) {
    case "let":
      return readLet(tokens);
    case "pad":
    case "align":
      return { kind, size: readExpression(tokens) };
    case "seek":
      return { kind, offset: readExpression(tokens) };
    case "origin":
      return { kind };
    case "encoding":
      return { kind, encoding: tokens.string() };
    case "bitorder":
      return { kind, order: tokens.oneOf(["msb", "lsb"]) };
    case "endian": {
      const order = readExpression(tokens);
      const plain = (["little", "big", "host"] as const).find((each) => order.kind === "name" && order.name === each);
      return { kind, order: plain ?? order };
    }
  }
}

function readLet(tokens: Tokens): Let {
  const name = tokens.name("a name");
  const type = tokens.accept(":") ? readAnnotation(tokens) : undefined;
  tokens.expect("=");
  const member: Let = { kind: "let", name, type, value: readExpression(tokens) };
  eachClause(tokens, ["if", "hidden", "lazy"], (keyword) => {
    if (keyword === "if") member.if = readExpression(tokens);
    else member[keyword as "hidden" | "lazy"] = true;
  });
  return member;
}
