/** The specifiers that a declaration starts with: keywords, a typedef's name, or a struct, union or enum. */
import { didYouMean } from "@binfmt/core/language";
import { docOf, type Token } from "../preprocessor/lexer.ts";
import { attempt, isProblem, problem } from "../problem.ts";
import { type CType, type EnumType, measure, type RecordType, storedInteger, underlying } from "../types.ts";
import { type Attributes, affectsLayout, readAttributes } from "./attributes.ts";
import { basicType, QUALIFIER, TYPE_WORD } from "./basic-types.ts";
import { type Cursor, DEFINE_HINT } from "./cursor.ts";
import { declaredType, readDeclarator } from "./declarator.ts";
import { readEnumBody } from "./enums.ts";
import { type DeclarationParser, readRecordBody, type Specifiers } from "./records.ts";
import type { Scope } from "./scope.ts";

const TAG_WORD = /^(struct|union|enum)$/;
const UNSUPPORTED = /^((__)?typeof(_unqual)?(__)?|_BitInt)$/;

export class TypeParser implements DeclarationParser {
  constructor(
    readonly cursor: Cursor,
    readonly scope: Scope,
  ) {}

  typeName(): CType | undefined {
    const first = this.cursor.peek();
    if (!this.startsType(first)) return undefined;
    const { type, attributes } = this.specifiers();
    const declarator = readDeclarator(this, attributes, true);
    if (affectsLayout(attributes)) throw problem("An attribute is not supported within this type.", first);
    return declaredType(type, declarator, attributes, this);
  }

  private startsType({ text }: Token): boolean {
    const isWord = [TYPE_WORD, QUALIFIER, TAG_WORD, UNSUPPORTED].some((words) => words.test(text));
    return (isWord && text !== "__extension__") || text === "_Atomic" || this.scope.typedefs.has(text);
  }

  specifiers(): Specifiers {
    const { cursor, scope } = this;
    const first = cursor.peek();
    const [attributes, words]: [Attributes, Token[]] = [{}, []];
    let type: CType | undefined;
    let atomic: Token | undefined;
    let [isTypedef, isStatic] = [false, false];
    for (;;) {
      readAttributes(this, attributes);
      const token = cursor.peek();
      if (cursor.accept("typedef")) isTypedef = true;
      else if (cursor.accept("static")) isStatic = true;
      else if (QUALIFIER.test(token.text)) cursor.next();
      else if (cursor.accept("_Atomic")) {
        atomic = token;
        if (!cursor.accept("(")) continue;
        type = this.typeName();
        cursor.expect(")");
      } else if (TYPE_WORD.test(token.text) || TAG_WORD.test(token.text)) {
        // What was taken for a type's name was more likely a macro.
        if (type) throw type.kind === "unusable" ? type.problem : cursor.unexpected("a name");
        if (TAG_WORD.test(token.text)) type = this.tagged(first, attributes);
        else words.push(cursor.next());
      } else if (token.kind === "name" && !type && !words.length) type = this.named(cursor.next());
      else break;
    }
    if (type?.kind === "unusable" && cursor.peek().kind === "name" && scope.typedefs.has(cursor.peek().text))
      throw type.problem;
    if (type ? words.length : !words.length) throw cursor.unexpected("a type");
    type ??= basicType(words, scope.abi);
    return { type: atomic ? atomicOf(type, atomic) : type, attributes, isTypedef, isStatic };
  }

  private named(name: Token): CType {
    const { cursor, scope } = this;
    const { text } = name;
    if (UNSUPPORTED.test(text)) {
      cursor.skip();
      return { kind: "unusable", problem: problem(`\`${text}\` is not supported.`, name) };
    }
    const known = scope.typedefs.get(text);
    if (known) return known;
    const tagged = scope.tags.get(text);
    const hint = tagged
      ? ` In C, write \`${tagged.kind} ${text}\`.`
      : ` ${DEFINE_HINT}${didYouMean(text, scope.typedefs.keys())}`;
    const reason = scope.unread.get(text) ?? problem(`There is no type \`${text}\`.${hint}`, name, "unknown-name");
    return { kind: "unusable", problem: reason };
  }

  /** `outer` are the attributes before the keyword. */
  private tagged(first: Token, outer: Attributes): CType {
    const { cursor, scope } = this;
    const keyword = cursor.next();
    const kind = keyword.text as "struct" | "union" | "enum";
    const attributes: Attributes = {};
    readAttributes(this, attributes);
    const tag = cursor.peek().kind === "name" ? cursor.next() : undefined;
    const fixed = kind === "enum" ? this.fixedBase() : undefined;
    const defines = cursor.is("{");
    if (!tag && !defines) throw cursor.unexpected("a name or `{`");

    const earlier = tag && scope.tags.get(tag.text);
    const { location } = tag ?? keyword;
    const common = { tag: tag?.text, location };
    const type: RecordType | EnumType =
      earlier ?? (kind === "enum" ? { kind, members: [], ...common } : { kind, ...common });
    if (tag) scope.tags.set(tag.text, type);
    if (type.kind !== kind) throw problem(`\`${type.tag}\` was declared as \`${type.kind}\`.`, { location });
    if (!defines) {
      if (affectsLayout(attributes))
        type.problem ??= problem("Compilers disagree about an attribute here. Put it on the definition.", keyword);
      if (type.kind === "enum") type.base ??= fixed;
      return type;
    }
    if (earlier && scope.defined.includes(earlier))
      type.problem ??= problem(`\`${kind} ${type.tag}\` is defined twice.`, { location }, "duplicate-name");
    scope.defined.push(type);
    Object.assign(type, { location, doc: docOf(first.above, cursor.peek().beside) });
    attributes.declaredAlignment ??= outer.declaredAlignment;
    outer.declaredAlignment = undefined;
    if (type.kind === "enum") readEnumBody(this, type, attributes, fixed);
    else readRecordBody(this, type, attributes);
    return type;
  }

  /** The `: type` of an enum. A `:` before anything else starts a bit field's width. */
  private fixedBase() {
    const { cursor } = this;
    if (!cursor.is(":") || !this.startsType(cursor.peek(1))) return undefined;
    const colon = cursor.next();
    const { type } = this.specifiers();
    measure(type, colon);
    const base = storedInteger(type);
    if (!base) throw problem("An enum must be based on an integer type.", colon, "wrong-type");
    return base;
  }
}

/** Compilers agree that an atomic number which is aligned to its size stays as it is. */
function atomicOf(type: CType, keyword: Token): CType {
  const measured = attempt(() => measure(type, keyword));
  if (isProblem(measured)) return { kind: "unusable", problem: measured };
  const isNumber = ["integer", "float", "pointer", "enum"].includes(underlying(type).kind);
  if (isNumber && measured.size === measured.alignment) return type;
  return { kind: "unusable", problem: problem("`_Atomic` may change the layout of this type.", keyword) };
}
