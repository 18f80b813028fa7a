/** The members of a struct or union. */
import { layOut } from "../layout/lay-out.ts";
import { docOf, spell } from "../preprocessor/lexer.ts";
import { attempt, isProblem, orThrow, problem } from "../problem.ts";
import { type CType, isRecord, type Member, type RecordType, underlying } from "../types.ts";
import { type Attributes, alignmentOf, checkNotAttribute, readAttributes, readGnuAttributes } from "./attributes.ts";
import { declaredType, readDeclarator } from "./declarator.ts";
import { readConstant } from "./expression.ts";
import type { Parser } from "./scope.ts";

/** What the declarators of one declaration share. */
export interface Specifiers {
  type: CType;
  attributes: Attributes;
  isTypedef: boolean;
  isStatic: boolean;
}

export interface DeclarationParser extends Parser {
  specifiers(): Specifiers;
}

/** From `{` through the attributes after `}`. What goes wrong is kept in the record. */
export function readRecordBody(parser: DeclarationParser, record: RecordType, attributes: Attributes): void {
  const { cursor, scope } = parser;
  const opener = cursor.expect("{");
  const members: Member[] = [];
  while (!cursor.is("}") && !cursor.atEnd) {
    const start = cursor.index;
    const read = attempt(() => (cursor.accept(";") || readAssertion(parser) ? [] : readMembers(parser)));
    if (!isProblem(read)) members.push(...read);
    else {
      record.problem ??= read;
      cursor.index = start;
      cursor.skipTo(";", "}");
    }
  }
  const closer = cursor.expect("}");
  readGnuAttributes(parser, attributes);
  const layout = attempt(() => {
    orThrow(record.problem ?? attributes.problem ?? scope.doubt);
    const pack = orThrow(opener.packing);
    // gcc takes the packing at the end of a struct, and clang that at its start.
    if (pack !== orThrow(closer.packing))
      throw problem("Compilers disagree about a `#pragma pack` within a struct. Put it before the struct.", record);
    return layOut(record, members, { pack, packed: attributes.packed, aligned: alignmentOf(attributes) }, scope.abi);
  });
  if (isProblem(layout)) record.problem = layout;
  else record.layout = layout;
}

function readMembers(parser: DeclarationParser): Member[] {
  const { cursor, scope } = parser;
  const first = cursor.peek();
  const shared = parser.specifiers();
  if (shared.isTypedef || shared.isStatic) throw problem("This is C++, which is not supported.", first, "syntax");
  if (shared.type.kind === "unusable" && cursor.is(":")) throw shared.type.problem;
  if (cursor.peek(-1).text === "}") checkNotAttribute(cursor.peek());
  const members: Member[] = [];
  do {
    const start = cursor.peek();
    const attributes = { ...shared.attributes };
    const declarator = readDeclarator(parser, attributes);
    const width = cursor.accept(":") ? Number(readConstant(parser)) : undefined;
    readAttributes(parser, attributes);
    if (!cursor.is(",") && !cursor.is(";") && !cursor.is("}")) throw cursor.unexpected("`;`");
    const type = declaredType(shared.type, declarator, attributes, parser);
    if (!declarator.name && width === undefined) {
      const plain = underlying(type);
      if (plain.kind === "unusable") throw plain.problem;
      // Only Microsoft's compiler makes an anonymous member of a struct that has a name.
      if (!isRecord(plain) || (scope.abi.system !== "windows" && (plain !== type || plain.tag))) continue;
      if (affectsMember(attributes))
        throw problem("Compilers disagree about an attribute on an anonymous member.", first);
    }
    members.push({
      name: declarator.name?.text,
      type,
      width,
      packed: attributes.packed,
      aligned: alignmentOf(attributes),
      countedBy: attributes.countedBy,
      doc: docOf(members.length ? start.above : first.above, cursor.peek(-1).beside, cursor.peek().beside),
      location: (declarator.name ?? first).location,
    });
  } while (cursor.accept(","));
  cursor.accept(";");
  return members;
}

function affectsMember(attributes: Attributes): boolean {
  return attributes.packed === true || alignmentOf(attributes) !== undefined;
}

/** Whether a `_Static_assert` stood here. One that fails spoils the structs that it names. */
export function readAssertion(parser: Parser): boolean {
  const { cursor, scope } = parser;
  const keyword = cursor.peek();
  if (!cursor.accept("_Static_assert") && !cursor.accept("static_assert")) return false;
  const start = cursor.index;
  cursor.expect("(");
  if (attempt(() => readConstant(parser)) === 0n && (cursor.is(",") || cursor.is(")"))) {
    const condition = cursor.tokens.slice(start + 1, cursor.index);
    const failure = problem(
      `The header asserts \`${spell(condition)}\`, which is false for ${scope.abi.name}.`,
      keyword,
    );
    for (const [index, { text }] of condition.entries()) {
      const isTag = /^(struct|union|enum)$/.test(condition[index - 1]?.text);
      const named = isTag ? scope.tags.get(text) : scope.typedefs.get(text);
      const type = named && underlying(named);
      if (type && (isRecord(type) || type.kind === "enum")) type.problem ??= failure;
    }
  }
  cursor.index = start;
  cursor.skip();
  return true;
}
