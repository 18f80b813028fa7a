import type {
  Alternative,
  Arm,
  Case,
  CodecCall,
  Extent,
  Integer,
  ScalarType,
  Type,
  VarintEncoding,
} from "../model/definition.ts";
import type { Expression } from "../model/expression.ts";
import { readExpression } from "./parse-expression.ts";
import { sparse, type Tokens } from "./tokens.ts";

export const TYPE_CLAUSES = [
  "size",
  "isolated",
  "via",
  "at",
  "aligned",
  "reclaim",
  "parent",
  "check",
  "reads",
  "writes",
  "within",
];

export const STOPS = ["until", "before", "through"] as const;

const SIZED_NUMBER = /^(?:([ui])(8|16|24|32|40|48|56|64|128)|f(16|32|64))(le|be)?$/;
/** The words of each kind, beyond `SIZED_NUMBER`. `readSimpleType` parses what follows them. */
const SCALAR_WORDS = {
  int: ["uint", "uintle", "uintbe", "int", "intle", "intbe"],
  float: [],
  bits: ["bits", "sbits"],
  bit: ["bit"],
  variable: [],
  varint: ["uleb128", "sleb128", "vlq", "zigzag"],
  bcd: ["bcd"],
  digits: ["digits"],
  bytes: ["bytes"],
  string: ["string"],
  stringz: ["stringz"],
} satisfies Record<ScalarType["kind"], string[]>;

export const TYPE_WORDS = [
  ...Object.values(SCALAR_WORDS).flat(),
  "unclaimed",
  "nothing",
  "implied",
  "switch",
  "oneof",
  "packed",
];

export function isBuiltInType(name: string): boolean {
  return SIZED_NUMBER.test(name) || TYPE_WORDS.includes(name);
}

/** The clauses that wrap a type, collected in whatever order they are written. */
export class TypeClauses {
  check: Expression | undefined;
  checkMessage: string | undefined;
  private readonly recoding: Omit<Extract<Type, { kind: "recoded" }>, "kind" | "type"> = {};
  private readonly placement: { aligned?: Expression; reclaim?: boolean } = {};
  private size: Extent | undefined;
  private inBits = false;
  private isolated = false;
  private readonly via: CodecCall[] = [];
  private at: Expression | undefined;
  private space: Expression | undefined;

  constructor(
    private readonly type: Type,
    private readonly tokens: Tokens,
  ) {}

  read(keyword: string): void {
    const { tokens } = this;
    if (keyword === "size") [this.size, this.inBits] = [readExtent(tokens), tokens.onSameLine && tokens.accept("bits")];
    else if (keyword === "isolated") this.isolated = true;
    else if (keyword === "check") [this.check, this.checkMessage] = [readExpression(tokens), readMessage(tokens)];
    else if (keyword === "reads" || keyword === "writes") this.recoding[keyword] = readExpression(tokens);
    else if (keyword === "within") this.recoding.within = readRange(tokens);
    else if (keyword === "aligned") this.placement.aligned = readExpression(tokens);
    else if (keyword === "reclaim") this.placement.reclaim = true;
    else if (keyword === "via") this.via.push(readCall(tokens, "a codec such as `zlib`"));
    else if (keyword === "at") {
      this.at = readExpression(tokens);
      if (tokens.onSameLine && tokens.accept("in")) this.space = readExpression(tokens);
    } else if (this.type.kind === "named") this.type.parent = readExpression(tokens);
    else tokens.fail("`parent` applies to a struct.");
  }

  /** Without the `check`, which a field keeps for itself. */
  get wrapped(): Type {
    const { size, isolated, via, at } = this;
    const { location } = this.type;
    const [placed] = Object.keys(this.placement);
    if (placed && !at) this.tokens.report(`\`${placed}\` goes with \`at\`.`, location ?? this.tokens.peek().location);
    const type: Type = Object.keys(this.recoding).length
      ? { kind: "recoded", type: this.type, ...this.recoding, location }
      : this.type;
    if (this.inBits && (size?.kind !== "count" || isolated || via.length))
      this.tokens.report(
        "A size in bits is a number, and takes neither `isolated` nor `via`.",
        location ?? this.tokens.peek().location,
      );
    const framed: Type =
      this.inBits && size?.kind === "count"
        ? { kind: "bitRegion", type, size: size.count, location }
        : size || isolated || via.length
          ? sparse({ kind: "framed", type, size, isolated, via, location })
          : type;
    return at ? sparse({ kind: "pointer", type: framed, at, in: this.space, ...this.placement, location }) : framed;
  }
}

function readRange(tokens: Tokens): [Integer, Integer] {
  const least = tokens.integer();
  tokens.expect("..");
  return [least, tokens.integer()];
}

/** The `else "…"` that may follow a condition. */
export function readMessage(tokens: Tokens): string | undefined {
  return tokens.peek(1).kind === "string" && tokens.accept("else") ? tokens.string() : undefined;
}

const REPEATABLE = ["via", "require", "holds"];

/** Calls `read` after each of the keywords that follows. A clause may start a new line where it can be nothing else. */
export function eachClause(tokens: Tokens, keywords: readonly string[], read: (keyword: string) => void): void {
  const seen = new Set<string>();
  for (;;) {
    const keyword = keywords.find((each) => tokens.is(each));
    if (
      !keyword ||
      (!tokens.onSameLine &&
        [":", "=>", ",", "..", "."].some((next) => tokens.is(next, 1) && !(next === ".." && keyword === "size")))
    )
      return;
    if (seen.has(keyword) && !REPEATABLE.includes(keyword)) tokens.fail(`\`${keyword}\` is given twice.`);
    seen.add(tokens.next().text);
    read(keyword);
  }
}

export function readTypeWithClauses(tokens: Tokens): Type {
  const clauses = new TypeClauses(readType(tokens), tokens);
  eachClause(tokens, TYPE_CLAUSES, (keyword) => clauses.read(keyword));
  const { wrapped, check, checkMessage: message } = clauses;
  return check ? sparse({ kind: "checked", type: wrapped, check, message, location: wrapped.location }) : wrapped;
}

export function readType(tokens: Tokens): Type {
  return tokens.nested(() => {
    const { location } = tokens.peek();
    let packed = tokens.accept("packed");
    let type = tokens.is("(")
      ? tokens.within("(", () => readTypeWithClauses(tokens))
      : { ...readSimpleType(tokens), location };
    if (tokens.onSameLine && tokens.accept("as"))
      type = { kind: "named", name: tokens.qualifiedName("an enum", "numbering"), base: type, location };
    if (packed && !tokens.is("[")) tokens.expected("an extent in `[ ]` after `packed`");
    for (; tokens.is("[") && tokens.onSameLine; packed = false) {
      tokens.deepen();
      type = sparse({
        kind: "array",
        item: type,
        extent: tokens.within("[", () => readExtent(tokens)),
        packed,
        location,
      });
    }
    return type;
  });
}

function readCall(tokens: Tokens, what: string): CodecCall {
  const { location } = tokens.peek();
  return sparse({ name: tokens.name(what), arguments: readArguments(tokens), location });
}

function readArguments(tokens: Tokens): Expression[] {
  return tokens.is("(") && tokens.onSameLine ? tokens.list("(", () => readExpression(tokens)) : [];
}

function readNamedType(tokens: Tokens): Type {
  const name = tokens.qualifiedName("a type", "type");
  return sparse({
    kind: "named",
    name,
    typeArguments: tokens.angled(() => readType(tokens)),
    arguments: readArguments(tokens),
  });
}

function readSimpleType(tokens: Tokens): Type {
  const { kind, text: name } = tokens.peek();
  if (kind !== "name" || !isBuiltInType(name)) return readNamedType(tokens);
  tokens.next();
  const endian = name.endsWith("le") ? "little" : name.endsWith("be") ? "big" : undefined;
  const [, sign, bits, floatBits] = SIZED_NUMBER.exec(name) ?? [];
  if (floatBits) return sparse({ kind: "float", bytes: (Number(floatBits) / 8) as 2 | 4 | 8, endian });
  const number = () => Number(tokens.within("(", () => tokens.integer()));
  const isLiteral =
    tokens.is(")", tokens.is("-", 1) ? 3 : 2) && tokens.peek(tokens.is("-", 1) ? 2 : 1).kind === "integer";
  if (!isLiteral && /^(u?int|s?bits)/.test(name)) {
    const width = tokens.within("(", () => readExpression(tokens));
    return sparse(
      { kind: "variable", width, unit: name.endsWith("bits") ? "bit" : "byte", signed: /^[is]/.test(name), endian },
      ["signed"],
    );
  }
  if (sign || /^u?int/.test(name))
    return sparse({ kind: "int", bytes: sign ? Number(bits) / 8 : number(), signed: name[0] === "i", endian }, [
      "signed",
    ]);
  switch (name) {
    case "bits":
    case "sbits":
      return { kind: "bits", width: number(), signed: name === "sbits" };
    case "bcd":
      return { kind: "bcd", bytes: number() };
    case "bit":
    case "unclaimed":
    case "nothing":
      return { kind: name };
    case "implied":
      return { kind: name, value: tokens.within("(", () => readExpression(tokens)) };
    case "bytes":
      return { kind: name, extent: tokens.within("(", () => readExtent(tokens)) };
    case "digits":
    case "string":
      return tokens.within("(", () => ({
        kind: name,
        extent: readExtent(tokens),
        ...readOptions(tokens, name, tokens.accept(",")),
      }));
    case "stringz":
      return { kind: name, ...(tokens.is("(") ? tokens.within("(", () => readOptions(tokens, name, true)) : {}) };
    case "switch":
      return { kind: name, selector: readExpression(tokens), arms: tokens.within("{", () => readArms(tokens)) };
    case "oneof":
      return {
        kind: name,
        alternatives: tokens.within("{", () => tokens.statements(() => readAlternative(tokens), TYPE_CLAUSES)),
      };
    case "packed":
      return tokens.fail("`packed` is given twice.");
  }
  const wide = tokens.is("(") && tokens.onSameLine;
  if (wide && number() !== 64) tokens.fail(`The only size that \`${name}\` takes is 64.`);
  return sparse({ kind: "varint", encoding: name as VarintEncoding, wide });
}

export const OPTIONS = {
  digits: ["base", "suffix", "base256", "signed", "lenient"],
  string: ["encoding", "pad"],
  stringz: ["encoding"],
};

function readOptions(tokens: Tokens, type: keyof typeof OPTIONS, present: boolean): object {
  const options: Record<string, unknown> = {};
  for (let more = present; more && !tokens.is(")"); more = tokens.accept(",")) {
    const name = tokens.oneOf(OPTIONS[type].filter((each) => !(each in options)));
    tokens.expect(":");
    if (name === "suffix" && tokens.peek().kind !== "bytes") tokens.expected('bytes such as x"00"');
    if (name === "base256" || name === "signed" || name === "lenient")
      options[name] = tokens.oneOf(["true", "false"]) === "true";
    else
      options[name] =
        name === "encoding" ? tokens.string() : name === "suffix" ? tokens.next().text : Number(tokens.integer());
  }
  return sparse(options);
}

function readArms(tokens: Tokens): Arm[] {
  tokens.inArms = true;
  return tokens.statements(() => {
    const { doc, location } = tokens.peek();
    const cases = readCases(tokens);
    tokens.expect("=>");
    return sparse({ cases, type: readTypeWithClauses(tokens), doc, location });
  }, TYPE_CLAUSES);
}

export function readCases(tokens: Tokens): Case[] | undefined {
  if (tokens.accept("_")) return undefined;
  const cases: Case[] = [];
  do
    cases.push(sparse({ value: readExpression(tokens), to: tokens.accept("..") ? readExpression(tokens) : undefined }));
  while (tokens.accept(","));
  return cases;
}

function readAlternative(tokens: Tokens): Alternative {
  const { doc, location } = tokens.peek();
  const name = tokens.name("an alternative's name");
  tokens.expect(":");
  return sparse({ name, type: readTypeWithClauses(tokens), doc, location });
}

function readExtent(tokens: Tokens): Extent {
  if (tokens.accept("..")) return { kind: "rest" };
  if (tokens.accept("prefix")) return { kind: "prefix", type: readType(tokens) };
  const after = tokens.peek(1);
  const expressionFollows =
    after.kind === "symbol" ? ["(", "!", "~"].includes(after.text) : after.kind !== "end" && !after.startsLine;
  const kind = STOPS.find((each) => tokens.is(each) && (each === "until" || expressionFollows));
  if (!kind) return { kind: "count", count: readExpression(tokens) };
  tokens.next();
  const stop = readExpression(tokens);
  const orEnd = tokens.onSameLine && tokens.accept("or");
  if (orEnd) tokens.expect("end");
  return sparse({ kind, stop, orEnd });
}
