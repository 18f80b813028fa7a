/** The top level of a header. A declaration that cannot be read spoils only what it declares. */
import { docOf, type Token } from "../preprocessor/lexer.ts";
import { attempt, isProblem, type Problem, problem } from "../problem.ts";
import { type CType, underlying } from "../types.ts";
import { alignmentOf, checkNotAttribute } from "./attributes.ts";
import { Cursor } from "./cursor.ts";
import { declaredType, readDeclarator } from "./declarator.ts";
import { readAssertion } from "./records.ts";
import type { Scope } from "./scope.ts";
import { TypeParser } from "./type-parser.ts";

const LOOKS_LIKE_PRAGMA = /pack(?!et).*(push|begin|start)|(push|begin|start).*pack(?!et)|pragma_?pack/i;

export function readDeclarations(tokens: Token[], scope: Scope): void {
  const cursor = new Cursor(tokens, {});
  const parser = new TypeParser(cursor, scope);
  while (!cursor.atEnd) {
    // The braces of `extern "C" { … }` group nothing here.
    if (cursor.is("extern") && cursor.peek(1).kind === "string") cursor.index += cursor.peek(2).text === "{" ? 3 : 2;
    if (cursor.accept(";") || cursor.accept("}")) continue;
    const [start, definedBefore] = [cursor.index, scope.defined.length];
    const failure = attempt(() => readAssertion(parser) || readDeclaration(parser));
    if (!isProblem(failure)) continue;
    for (const type of scope.defined.slice(definedBefore)) type.problem ??= failure;
    cursor.index = start;
    skipDeclaration(cursor, scope, failure);
  }
}

function readDeclaration(parser: TypeParser): void {
  const { cursor, scope } = parser;
  const [first, definedBefore] = [cursor.peek(), scope.defined.length];
  const shared = parser.specifiers();
  const defines = scope.defined.length > definedBefore;
  if (shared.type.kind === "unusable" && LOOKS_LIKE_PRAGMA.test(first.text)) throw shared.type.problem;
  if (cursor.accept(";")) return;
  const declare: (() => void)[] = [];
  do {
    const attributes = { ...shared.attributes };
    const declarator = readDeclarator(parser, attributes);
    const { name } = declarator;
    if (!name) throw cursor.unexpected("a name");
    const isVariableOrFollowed = !shared.isTypedef || cursor.peek().kind === "name";
    if (defines && isVariableOrFollowed) checkNotAttribute(name);
    if (cursor.is("{") && declarator.derive(shared.type).kind === "function") {
      cursor.skip();
      return;
    }
    if (cursor.accept("=")) cursor.skipTo(",", ";");
    const type = withMeaningOf(name.text, declaredType(shared.type, declarator, attributes, parser));
    const { text, location } = name;
    const doc = defines ? undefined : docOf(first.above, cursor.peek().beside);
    declare.push(() => {
      if (shared.isTypedef)
        scope.typedefs.set(text, {
          kind: "typedef",
          name: text,
          type,
          alignment: alignmentOf(attributes),
          doc,
          location,
        });
      else if (type.kind !== "function")
        scope.values.set(text, { type, value: problem(`\`${text}\` is a variable, not a constant.`, name) });
    });
  } while (cursor.accept(","));
  cursor.expect(";");
  for (const each of declare) each();
}

/** Some names say more than their definitions do. */
function withMeaningOf(name: string, type: CType): CType {
  const plain = underlying(type);
  if (plain.kind !== "integer" || plain.size === 1) return type;
  if (/^(wchar|char16|char32)_t$/.test(name)) return { ...plain, role: "character" };
  const order = /^__(be|le)(16|32|64)$/.exec(name)?.[1];
  return order ? { ...plain, endian: order === "be" ? "big" : "little" } : type;
}

/** Up to its `;`, or through the body of a function. */
function skipDeclaration(cursor: Cursor, scope: Scope, failure: Problem): void {
  if (LOOKS_LIKE_PRAGMA.test(cursor.peek().text)) scope.doubt ??= failure;
  let isTypedef = false;
  while (!cursor.atEnd && !cursor.accept(";")) {
    const { kind, text } = cursor.peek();
    isTypedef ||= text === "typedef";
    if (kind === "name" && !scope.unread.has(text)) scope.unread.set(text, failure);
    const isBody = text === "{" && cursor.peek(-1).text === ")" && !isTypedef;
    if (text === "{" && !isBody) scope.unreadStructs.push(failure);
    cursor.skip();
    if (isBody) return;
  }
}
