import type { Field, Holding, Let, Member, Parameter, Reference, Requirement, Rule } from "../model/definition.ts";
import type { Expression } from "../model/expression.ts";
import type { Display } from "../runtime/schema.ts";
import { readAnnotation, readExpression } from "./parse-expression.ts";
import { readRule } from "./parse-rule.ts";
import { eachClause, readMessage, readType, TYPE_CLAUSES, TypeClauses } from "./parse-type.ts";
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
  "require",
  "follows",
  "holds",
  "repair",
];
export const STATEMENTS = [
  "let",
  "pad",
  "align",
  "seek",
  "origin",
  "natural",
  "endian",
  "bitorder",
  "encoding",
] as const;

export const DISPLAYS = [
  "hex",
  "bin",
  "int",
  "octal",
  "time",
  "dostime",
  "dosdate",
  "filetime",
  "mactime",
  "uuid",
  "guid",
  "ip",
  "mac",
] as const satisfies Display[];

export function readParameters(tokens: Tokens): Parameter[] {
  return tokens.list("(", () => {
    const { doc, location } = tokens.peek();
    const name = tokens.name("a parameter's name");
    tokens.expect(":");
    return sparse({ name, type: readAnnotation(tokens), doc, location });
  });
}

export function readStructBody(tokens: Tokens): { members: Member[]; rules: Rule[] } {
  const members: Member[] = [];
  const rules: Rule[] = [];
  const read = () => {
    const { doc, location } = tokens.peek();
    const isField = tokens.is(":", 1);
    if (!isField && tokens.accept("on")) rules.push(sparse({ ...readRule(tokens), doc, location }, ["steps"]));
    else members.push(sparse({ ...(isField ? readField(tokens) : readStatement(tokens)), doc, location }));
  };
  tokens.within("{", () => tokens.statements(read, FIELD_CLAUSES));
  return { members, rules };
}

function readField(tokens: Tokens): Field {
  const name = tokens.name("a field's name");
  tokens.expect(":");
  const clauses = new TypeClauses(readType(tokens), tokens);
  const field: Omit<Field, "type"> = { kind: "field", name };
  eachClause(tokens, FIELD_CLAUSES, (keyword) => {
    if (TYPE_CLAUSES.includes(keyword)) clauses.read(keyword);
    else if (keyword === "show") field.show = tokens.oneOf(DISPLAYS);
    else if (keyword === "=") field.equals = readExpression(tokens);
    else if (keyword === "const") [field.const, field.constMessage] = [readExpression(tokens), readMessage(tokens)];
    else if (keyword === "require") field.requirements = [...(field.requirements ?? []), readRequirement(tokens)];
    else if (keyword === "follows") field.follows = readReference(tokens);
    else if (keyword === "holds") field.holds = [...(field.holds ?? []), readHolding(tokens)];
    else if (keyword === "repair") field.repair = sparse({ to: after("to", tokens), when: after("when", tokens) });
    else if (keyword === "if" || keyword === "default") field[keyword] = readExpression(tokens);
    else field[keyword as "verbatim" | "hidden" | "view" | "lazy"] = true;
  });
  return { ...field, type: clauses.wrapped, check: clauses.check, checkMessage: clauses.checkMessage };
}

function readRequirement(tokens: Tokens): Requirement {
  return sparse({ condition: readExpression(tokens), message: readMessage(tokens) });
}

/** The expression behind `word`, if that comes next on this line. */
function after(word: string, tokens: Tokens): Expression | undefined {
  return tokens.onSameLine && tokens.accept(word) ? readExpression(tokens) : undefined;
}

function readHolding(tokens: Tokens): Holding {
  return sparse({ format: tokens.string(), when: after("when", tokens) });
}

function readReference(tokens: Tokens): Reference {
  if (tokens.oneOf(["offset", "index"]) === "offset")
    return sparse({ kind: "offset", from: after("from", tokens), otherwise: after("else", tokens) });
  tokens.expect("in");
  return sparse({ kind: "index", list: readExpression(tokens), otherwise: after("else", tokens) });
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
    case "natural":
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
  eachClause(tokens, ["if", "hidden", "lazy", "show", "holds"], (keyword) => {
    if (keyword === "if") member.if = readExpression(tokens);
    else if (keyword === "show") member.show = tokens.oneOf(DISPLAYS);
    else if (keyword === "holds") member.holds = [...(member.holds ?? []), readHolding(tokens)];
    else member[keyword as "hidden" | "lazy"] = true;
  });
  return member;
}
