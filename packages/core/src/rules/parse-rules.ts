/** The syntax of the reader-rules dialect. It shares the tokens of .binfmt. */
import type { Tokens } from "../language/tokens.ts";
import type { Integer, Located } from "../model/definition.ts";

export interface Named extends Located {
  name: string;
}

export interface Table extends Named {
  kind: "map" | "bitflag";
  rows: (Located & { from: Integer; to: { integer: Integer } | { text: string } })[];
}

export interface RuleReader extends Named {
  kind: "reader";
  fields: (Named & { size: number; as?: Named })[];
}

export type Instruction = { kind: "read"; reader: Named } | { kind: "goto"; reader: Named; field: Named };

export interface Rules {
  declarations: (Table | RuleReader)[];
  main?: Instruction[];
}

/** No .binfmt line can look like this. */
export function looksLikeRules(text: string): boolean {
  return /^[ \t]*(?:(?:reader|bitflag|map)[ \t]+\w+\s+where\b|main\s*\{)/im.test(text);
}

/** Blanks `#` comments, which the shared lexer does not know, without moving anything else. */
export function withoutHashComments(text: string): string {
  return text.replace(/("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|#.*/g, (_, quoted = "") => quoted);
}

export function readRules(tokens: Tokens): Rules {
  const rules: Rules = { declarations: [] };
  const readTopLevel = () => {
    const { location } = tokens.peek();
    const kind = keyword(tokens, ["map", "bitflag", "reader", "main"]);
    if (kind === "main") {
      if (rules.main) tokens.report("`main` is given twice.", location);
      rules.main = tokens.within("{", () => tokens.statements(() => readInstruction(tokens)));
      return;
    }
    const name = named(tokens);
    keyword(tokens, ["where"]);
    if (kind === "reader") rules.declarations.push({ ...name, kind, fields: readRows(tokens, readField) });
    else rules.declarations.push({ ...name, kind, rows: readRows(tokens, readRow) });
  };
  for (tokens.statements(readTopLevel); tokens.is("}"); tokens.statements(readTopLevel)) {
    tokens.report("This `}` closes nothing.", tokens.next().location);
  }
  return rules;
}

function isKeyword(tokens: Tokens, word: string): boolean {
  return tokens.peek().kind === "name" && tokens.peek().text.toLowerCase() === word;
}

function keyword<const Word extends string>(tokens: Tokens, words: Word[]): Word {
  const word = words.find((each) => isKeyword(tokens, each));
  if (!word) return tokens.oneOf(words);
  tokens.next();
  return word;
}

function named(tokens: Tokens): Named {
  const { location, kind } = tokens.peek();
  // A name may start with a digit here, as in `32BIT_MACHINE`.
  return { location, name: kind === "integer" ? tokens.next().text : tokens.name("a name") };
}

function readRows<Row>(tokens: Tokens, read: (tokens: Tokens) => Row): Row[] {
  const rows: Row[] = [];
  while (tokens.accept("|")) {
    const row = tokens.attempt(() => read(tokens));
    if (row) rows.push(row);
  }
  if (!isKeyword(tokens, "end")) tokens.expected("`|` or `end`");
  tokens.next();
  return rows;
}

function readField(tokens: Tokens): RuleReader["fields"][0] {
  const name = named(tokens);
  tokens.expect(":");
  const size = Number(tokens.integer());
  return { ...name, size, as: isKeyword(tokens, "as") && tokens.next() ? named(tokens) : undefined };
}

function readRow(tokens: Tokens): Table["rows"][0] {
  const { location } = tokens.peek();
  const from = tokens.integer();
  tokens.expect(">");
  const { kind, text } = tokens.peek();
  const isNumber = tokens.is("-") || (kind === "integer" && /^(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)$/i.test(text));
  return {
    location,
    from,
    to: isNumber ? { integer: tokens.integer() } : { text: kind === "string" ? tokens.string() : named(tokens).name },
  };
}

function readInstruction(tokens: Tokens): Instruction {
  const kind = keyword(tokens, ["read", "goto"]);
  const reader = named(tokens);
  if (kind === "read") return { kind, reader };
  tokens.expect(".");
  return { kind, reader, field: named(tokens) };
}
