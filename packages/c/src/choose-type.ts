/** Finds the type that is asked for. */
import { didYouMean } from "@binfmt/core/language";
import { TYPE_WORD } from "./parser/basic-types.ts";
import { Cursor } from "./parser/cursor.ts";
import type { Scope } from "./parser/scope.ts";
import { TypeParser } from "./parser/type-parser.ts";
import type { Token } from "./preprocessor/lexer.ts";
import { attempt, isProblem, problem } from "./problem.ts";
import { type CType, type EnumType, isRecord, type RecordType, underlying } from "./types.ts";

const MAX_LISTED = 30;

/** The structs and unions that have a name, in the order of their definitions. */
export function namedRecords(scope: Scope): Map<RecordType, string> {
  const typedefs = new Map([...scope.typedefs.values()].reverse().map((each) => [underlying(each), each.name]));
  const names = new Map<RecordType, string>();
  for (const type of scope.defined.filter(isRecord)) {
    const tag = type.tag && (scope.typedefs.has(type.tag) ? `${type.kind} ${type.tag}` : type.tag);
    const name = typedefs.get(type) ?? tag;
    if (name) names.set(type, name);
  }
  return names;
}

function listed(names: string[]): string {
  const more = names.length > MAX_LISTED ? `, and ${names.length - MAX_LISTED} more` : "";
  return names.slice(0, MAX_LISTED).join(", ") + more;
}

/** The only one of `records` that is no part of another. */
export function soleType(records: Map<RecordType, string>, scope: Scope, file: string | undefined): string {
  const itemOf = (type: CType): CType => {
    const plain = underlying(type);
    return plain.kind === "array" ? itemOf(plain.item) : plain;
  };
  const members = scope.defined.filter(isRecord).flatMap(({ layout }) => layout?.members ?? []);
  const parts = new Set(members.map(({ type }) => itemOf(type)));
  const outermost = [...records].filter(([record]) => !parts.has(record));
  // A struct that could not be read may have been the one.
  const unread = scope.unreadStructs.find((each) => each.file === file);
  if (outermost.length === 1 && !unread) return outermost[0][1];
  if (!records.size) throw unread ?? problem("This header defines no struct or union.", {});
  throw problem(`Choose the type to use (--type): ${listed([...records.values()])}.`, {});
}

/** `entry`, `struct entry`, or an array such as `entry[]`. */
export function chosenType(written: Token[], choices: string[], scope: Scope): CType {
  const tokens = written.map((token) => ({ ...token, location: { line: 1, column: 1 } }));
  const hasKeyword = /^(struct|union|enum)$/.test(tokens[0]?.text);
  const name = tokens[hasKeyword ? 1 : 0]?.text ?? "";
  if (hasKeyword || !(scope.typedefs.has(name) || TYPE_WORD.test(name))) {
    const tagged: RecordType | EnumType | undefined = scope.tags.get(name);
    if (!tagged || !scope.defined.includes(tagged)) {
      const hint = didYouMean(
        name,
        [...scope.typedefs.keys(), ...scope.tags.keys()].filter((each) => each !== name),
      );
      const rest = hint || (choices.length ? ` It has ${listed(choices)}.` : "");
      const spelled = hasKeyword ? `${tokens[0].text} ${name}` : name;
      throw scope.unread.get(name) ?? problem(`This header defines no \`${spelled}\`.${rest}`, {}, "unknown-name");
    }
    if (!hasKeyword) tokens.unshift({ ...tokens[0], text: tagged.kind });
  }
  const cursor = new Cursor(tokens, {});
  const type = attempt(() => new TypeParser(cursor, scope).typeName());
  if (isProblem(type)) throw type;
  if (type && cursor.atEnd) return type;
  throw problem(`A type is given as \`${name}\`, \`${name}[4]\` or \`${name}[]\`.`, {}, "syntax");
}
