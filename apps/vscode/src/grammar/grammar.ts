/**
 * The TextMate grammar. Keywords are contextual, as in `size: u8 size size`. So whatever calls for a value or a type
 * opens a region that takes the next name as one, and only the words that are left over can be keywords.
 */
import { anyOf, match, NAME, type Pattern, type Rule, re, region, WORD_END, words } from "./rules.ts";

const KEYWORD = "keyword.other";
const CONTROL = "keyword.control";
const DECLARATION = "storage.type";
const OPERATOR = "keyword.operator";
const CONSTANT = "constant.language";
const FIELD = "variable.other.property";
const VARIABLE = "variable.other";
const TYPE = "entity.name.type";

const BUILT_IN_TYPE = words(
  "[ui](?:8|16|24|32|40|48|56|64|128)(?:le|be)? f(?:16|32|64)(?:le|be)? u?int(?:le|be)? s?bits bit [us]leb128 vlq " +
    "zigzag bcd digits bytes stringz? unclaimed nothing implied bool float space any",
);
const QUALIFIED_NAME = re`${NAME}(?:\.${NAME})*+`;
/** Not the `x` of `x"0d 0a"`. */
const PLAIN_NAME = `(?!x")(${NAME})`;
const VALUE: Pattern = [
  re`${words("true false")}|(${NAME})(?=[ \t]*\()|${PLAIN_NAME}`,
  CONSTANT,
  "entity.name.function",
  VARIABLE,
];
const TYPE_NAME: Pattern = [
  `${words("true false")}|${BUILT_IN_TYPE}|(?!x")(${QUALIFIED_NAME})`,
  CONSTANT,
  "support.type",
  TYPE,
];

function thenValue(...begin: Pattern): Rule {
  const [name, ...scopes] = VALUE;
  return region(begin, [re`(?<=\})|${name}|(?=[^\s/{])`, ...scopes], "comment", "record");
}

function thenType(...begin: Pattern): Rule {
  const [name, ...scopes] = TYPE_NAME;
  const isCompound = re`(?:switch|oneof|packed)${WORD_END}|${QUALIFIED_NAME}\s*<`;
  const end = re`(?<=[)}]|[^=]>)|(?!${isCompound})(?:${name}|(?=[^\s/(]))`;
  return region(begin, [end, ...scopes], "comment", "compoundType");
}

/** `header`, then braces around `body`. */
function withBlock(begin: Pattern, header: (Rule | string)[], body: (Rule | string)[]): Rule {
  return region(begin, [re`\}`], "comment", region([re`\{`], [re`(?=\})`], ...body), ...header);
}

/** The words that start an extent are names too, so what follows them decides. */
function extent(before: string, ...scopes: string[]): Rule {
  const operand = re`(?=\s+(?!as\s)[\w"'\x60$(!~])`;
  return anyOf(
    thenType(`${before}(prefix)${operand}`, ...scopes, KEYWORD),
    thenValue(re`${before}(until(?=\s+-)|(?:until|before|through)${operand})`, ...scopes, KEYWORD),
  );
}

const quoted = (quote: string, name: string): Rule => ({
  name: `string.quoted.${name}.binfmt`,
  ...region(
    [quote],
    [`${quote}|$`],
    match(re`(\\(?:[xX]\h{2}|[uU]\h{4}|[uU]\{\h{1,6}\}|[nrtbfv0"'\x60\\/]))`, "constant.character.escape"),
    match(re`(\\.)`, "invalid.illegal"),
  ),
});

const repository: Record<string, Rule> = {
  comment: anyOf(match("(///(?!/).*)", "comment.line.documentation"), match("(//.*)", "comment.line.double-slash"), {
    name: "comment.block.binfmt",
    ...region([re`/\*`], [re`\*/`]),
  }),
  literal: anyOf(
    match(re`(x"[^"\n]*"?)`, "constant.numeric.bytes"),
    match(re`(\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?\d+)?|[eE][+-]?\d+)(?!\w)|\d\w*)`, "constant.numeric"),
    quoted('"', "double"),
    quoted("'", "single"),
  ),
  expression: anyOf(
    "comment",
    "literal",
    region([re`(\$root)\(`, "variable.language"], [re`\)|$`], "comment", match(`(${QUALIFIED_NAME})`, TYPE)),
    match(re`(\$\w*)`, "variable.language"),
    match(re`(\.\.)`, OPERATOR),
    match(re`\.\s*(${NAME})`, FIELD),
    // In `n as int < 2`, the `<` opens no generic.
    match(re`(as)\s+(?:${TYPE_NAME[0]})`, KEYWORD, ...TYPE_NAME.slice(1)),
    thenValue(re`(>>>|[=!]==?|\*\*|<<|>>|[<>]=|&&|\|\||\?\?|[-+*/%&|^~!<>=?:])`, OPERATOR),
    // A bracket that is still open must not colour the rest of the file.
    region(
      [re`[(\[]`],
      [re`[)\]]|(?=\})`],
      extent(re`\G\s*`),
      extent(re`^\s*`),
      match(re`(or\s+end)${WORD_END}`, KEYWORD),
      "field",
      "record",
      "expression",
    ),
    match(...VALUE),
  ),
  record: region([re`\{`], [re`\}`], thenValue(re`(${NAME})\s*:`, FIELD), "expression"),
  field: thenType(re`(${NAME})\s*:`, FIELD),

  compoundType: anyOf(
    match(words("packed"), KEYWORD),
    withBlock([words("switch"), CONTROL], ["expression"], ["arm"]),
    withBlock([words("oneof"), CONTROL], [], ["field", "clause"]),
    region([re`(?=\()`], [re`\)|(?=\})`], thenType(re`\G\(`), "clause"),
    region(
      [re`(?=${QUALIFIED_NAME}\s*<)`],
      [re`>|(?=\})`],
      thenType(re`\G(${QUALIFIED_NAME})\s*<`, TYPE),
      thenType(","),
      "expression",
    ),
  ),
  arm: anyOf(
    thenType("(=>)", OPERATOR),
    match(words("_"), CONSTANT),
    match(re`(?!true\b|false\b|size\s*\.\.)(${NAME})(?=\s*(?:=>|,|\.))`, VARIABLE),
    "clause",
  ),
  clause: anyOf(
    extent(re`(size)\s+`, KEYWORD),
    match(re`(show)\s+(\w+)`, KEYWORD, CONSTANT),
    match(re`(via)\s+(${NAME})`, KEYWORD, "entity.name.function"),
    match(re`(follows\s+(?:offset|index))${WORD_END}`, KEYWORD),
    thenValue(words("if else"), CONTROL),
    thenValue(
      words("size at in from aligned parent check require reads writes within const default holds to when"),
      KEYWORD,
    ),
    match(words("isolated reclaim verbatim hidden view lazy bits or end show via follows repair"), KEYWORD),
    "expression",
  ),
  order: match(re`(endian|bitorder)\s+${words("little big host msb lsb")}`, KEYWORD, CONSTANT),

  member: anyOf(
    "field",
    thenType(re`(let)\s+(${NAME})\s*:`, DECLARATION, FIELD),
    match(re`(let)\s+(${NAME})`, DECLARATION, FIELD),
    withBlock([words("on"), CONTROL], ["expression"], ["step"]),
    "order",
    thenValue(words("pad align seek endian encoding"), KEYWORD),
    match(words("origin natural bitorder"), KEYWORD),
    "clause",
  ),
  step: anyOf(
    match(re`(${NAME})(?=\s*(?:=(?!=)|\.))`, VARIABLE),
    match(re`(let)\s+(${NAME})`, DECLARATION, VARIABLE),
    thenValue(re`(for)\s+(${NAME})\s+${words("in")}`, CONTROL, VARIABLE, CONTROL),
    thenValue(words("if refuse warn"), CONTROL),
    match(words("else for"), CONTROL),
    region([re`\{`], [re`\}`], "step"),
    "expression",
  ),

  declaration: anyOf(
    withBlock(
      [words("format"), DECLARATION],
      [match(re`([^\s{/]+)`, "entity.name.namespace")],
      [
        "comment",
        "literal",
        match(re`(scan)\s+(${QUALIFIED_NAME})`, KEYWORD, TYPE),
        match(words("version license extensions mime detect at"), KEYWORD),
      ],
    ),
    withBlock(
      [re`(enum|flags|map)\s+(${NAME})`, DECLARATION, TYPE],
      [thenType(":"), "expression"],
      ["comment", "literal", match("(=>?|-)", OPERATOR), match(PLAIN_NAME, "variable.other.enummember")],
    ),
    thenType(words("struct union type rules"), DECLARATION),
    thenValue(re`(const)\s+(${NAME})\s*(=)`, DECLARATION, "variable.other.constant", OPERATOR),
    thenType(words("root"), KEYWORD),
    thenType("(=)(?!=)", OPERATOR),
    match(words("import"), CONTROL),
    "order",
    region([re`\{`], [re`\}`], "member"),
    "clause",
  ),
};

export const grammar = { name: "binfmt", scopeName: "source.binfmt", ...anyOf("declaration"), repository };
