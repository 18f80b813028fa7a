/** The declarations of one .binfmt file. */

import type {
  BitOrder,
  Declaration,
  Definition,
  Endian,
  Import,
  MapEntry,
  Metadata,
  NamedNumber,
  Pattern,
} from "../model/definition.ts";
import { hexOfBytes } from "../model/hex.ts";
import { readExpression } from "./parse-expression.ts";
import { type RuleBlock, readRuleBlock } from "./parse-rule.ts";
import { readParameters, readStructBody } from "./parse-struct.ts";
import { isBuiltInType, readType, readTypeWithClauses } from "./parse-type.ts";
import { sparse, type Tokens } from "./tokens.ts";

export const DECLARATIONS = ["struct", "union", "type", "enum", "flags", "map", "const"] as const;
const KEYWORDS = [...DECLARATIONS, "format", "endian", "bitorder", "import", "root", "rules"] as const;

/** `declarations` are those that were read before. */
export function readFile(tokens: Tokens, declarations: Declaration[] = []): Definition {
  const imports: Import[] = [];
  const definition: Definition = { imports, declarations };
  const ruleBlocks: RuleBlock[] = [];
  let endian: Endian | undefined;
  let bitOrder: BitOrder | undefined;
  const readTopLevel = () => {
    const { doc, location } = tokens.peek();
    const keyword =
      KEYWORDS.find((each) => tokens.accept(each)) ??
      tokens.expected("a declaration such as `struct Name { … }`", KEYWORDS);
    if (tokens.atCut) return;
    if ((keyword === "format" || keyword === "root") && definition[keyword])
      tokens.report(`\`${keyword}\` is given twice.`, location);
    if (keyword === "format") definition.format = sparse({ ...readMetadata(tokens), doc, location });
    else if (keyword === "rules") ruleBlocks.push(readRuleBlock(tokens));
    else if (keyword === "root") definition.root = readTypeWithClauses(tokens);
    else if (keyword === "import")
      imports.push(
        sparse(
          {
            path: tokens.string(),
            name: tokens.onSameLine && tokens.accept("as") ? tokens.name("a name") : undefined,
            location,
          },
          ["path"],
        ),
      );
    else if (keyword === "endian") {
      endian = tokens.oneOf(["little", "big", "host"] as const);
      definition.endian ??= endian;
    } else if (keyword === "bitorder") {
      bitOrder = tokens.oneOf(["msb", "lsb"] as const);
      definition.bitOrder ??= bitOrder;
    } else {
      const own = {
        endian: endian !== definition.endian ? endian : undefined,
        bitOrder: bitOrder !== definition.bitOrder ? bitOrder : undefined,
      };
      definition.declarations.push(
        sparse({ ...readDeclaration(keyword, tokens), ...own, doc, location }, ["members", "entries"]),
      );
    }
  };
  for (tokens.statements(readTopLevel); tokens.is("}"); tokens.statements(readTopLevel)) {
    tokens.reportFailure("This `}` closes nothing.", tokens.next().location);
  }
  for (const { name, location, rules } of ruleBlocks) {
    const struct = definition.declarations.find((each) => each.name === name);
    if (struct?.kind !== "struct") tokens.report(`This file declares no struct \`${name}\`.`, location);
    else if (rules.length) struct.rules = [...(struct.rules ?? []), ...rules];
  }
  return sparse(definition, ["declarations"]);
}

function readDeclaration(keyword: (typeof DECLARATIONS)[number], tokens: Tokens): Declaration {
  const token = tokens.peek();
  const name = tokens.name("a name");
  if (token.kind === "name" && isBuiltInType(name)) tokens.report(`\`${name}\` is a built-in type.`, token.location);
  if (keyword === "const") {
    tokens.expect("=");
    return { kind: keyword, name, value: readExpression(tokens) };
  }
  if (keyword === "struct" || keyword === "union" || keyword === "type") {
    const typeParameters = tokens.angled(() => tokens.name("the name of a type parameter"));
    const head = { name, typeParameters, parameters: tokens.is("(") ? readParameters(tokens) : [] };
    if (keyword !== "type") return { kind: "struct", union: keyword === "union", ...head, ...readStructBody(tokens) };
    tokens.expect("=");
    return { kind: "alias", ...head, type: readTypeWithClauses(tokens) };
  }
  tokens.expect(":");
  const type = readType(tokens);
  const body = <T>(read: (tokens: Tokens) => T) => tokens.within("{", () => tokens.statements(() => read(tokens)));
  return keyword === "map"
    ? { kind: keyword, name, type, entries: body(readEntry) }
    : { kind: keyword, name, type, members: body(readNamedNumber) };
}

function readNamedNumber(tokens: Tokens): NamedNumber {
  const { doc, location, kind } = tokens.peek();
  const name = kind === "string" ? tokens.string() : tokens.name("a name");
  tokens.expect("=");
  const value = tokens.integer();
  const label = tokens.peek().kind === "string" && tokens.onSameLine ? tokens.string() : undefined;
  return sparse({ name, value, label, doc, location });
}

function readEntry(tokens: Tokens): MapEntry {
  const { doc, location } = tokens.peek();
  const from = tokens.integer();
  tokens.expect("=>");
  return sparse({
    from,
    to: tokens.peek().kind === "string" ? { text: tokens.string() } : { integer: tokens.integer() },
    doc,
    location,
  });
}

function readMetadata(tokens: Tokens): Metadata {
  // Names such as `7z` and `save-game` are several tokens.
  let name = "";
  do name += tokens.is("{") || tokens.peek().kind === "end" ? tokens.expected("the format's name") : tokens.next().text;
  while (!tokens.is("{") && tokens.onSameLine && (tokens.peek().kind === "symbol" || /[-.]$/.test(name)));
  const metadata: Metadata = { name };
  const several = <T>(read: () => T): T[] => {
    const items = [read()];
    while (tokens.is(",") && ["string", "bytes"].includes(tokens.peek(1).kind) && tokens.accept(","))
      items.push(read());
    return items;
  };
  const readLine = () => {
    const key = tokens.oneOf(["version", "license", "extensions", "mime", "detect", "scan"]);
    if (key === "version" || key === "license") metadata[key] = tokens.string();
    else if (key === "scan") metadata.scan = tokens.qualifiedName("the name of a struct", "struct");
    else if (key === "detect") metadata.detect = [...(metadata.detect ?? []), several(() => readPattern(tokens))];
    else metadata[key] = [...(metadata[key] ?? []), ...several(() => tokens.string())];
  };
  tokens.within("{", () => tokens.statements(readLine));
  return metadata;
}

function readPattern(tokens: Tokens): Pattern {
  const { kind, text, location } = tokens.peek();
  if ((kind !== "bytes" && kind !== "string") || !text) tokens.expected('bytes such as x"89 50"');
  tokens.next();
  const offset = tokens.accept("at") ? Number(tokens.integer()) : 0;
  if (offset < 0 || !Number.isSafeInteger(offset)) tokens.fail(`${offset} is not an offset.`, location);
  return { hex: kind === "bytes" ? text : hexOfBytes(new TextEncoder().encode(text)), offset };
}
