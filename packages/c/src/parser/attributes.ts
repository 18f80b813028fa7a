/** `__attribute__`, `__declspec`, `_Alignas` and `[[…]]`. */
import type { Token } from "../preprocessor/lexer.ts";
import { attempt, isProblem, type Problem, problem } from "../problem.ts";
import { measure } from "../types.ts";
import { DEFINE_HINT } from "./cursor.ts";
import { readConstant } from "./expression.ts";
import type { Parser } from "./scope.ts";

export interface Attributes {
  packed?: boolean;
  aligned?: number;
  /** That of `__declspec(align(n))`, which before `struct` belongs to the struct. */
  declaredAlignment?: number;
  /** The size that `mode` gives an integer. */
  modeSize?: number;
  countedBy?: string;
  problem?: Problem;
}

/** Any other may change a layout, as far as we know. */
const HARMLESS = new Set(
  `access alloc_size annotate availability btf_decl_tag btf_type_tag cdecl const deprecated designated_init dllexport
  dllimport enum_extensibility fastcall flag_enum format malloc may_alias maybe_unused ms_abi no_randomize_layout nodebug
  nodiscard noderef nonnull nonstring noreturn nothrow preserve_access_index pure regparm section sentinel stdcall
  strict_flex_array sysv_abi transparent_union unavailable unused used uuid visibility warn_if_not_aligned warn_unused
  warn_unused_result weak`.split(/\s+/),
);
const MAX_ALIGNMENT = 2 ** 28;

function plainName(name: string): string {
  return name.replace(/^__(.+)__$/, "$1");
}

export function knowsAttribute(name: string): boolean {
  return HARMLESS.has(plainName(name)) || ["packed", "aligned", "mode", "counted_by"].includes(plainName(name));
}

export function alignmentOf({ aligned = 0, declaredAlignment = 0 }: Attributes): number | undefined {
  return Math.max(aligned, declaredAlignment) || undefined;
}

export function affectsLayout(attributes: Attributes): boolean {
  return Object.values(attributes).some(Boolean);
}

/** After a struct's `}`, C takes `PACKED` for the name of a variable or member if the macro is missing. */
export function checkNotAttribute(name: Token): void {
  if (/^(_\w*(pack(?!et)|align)\w*|[A-Z\d_]*(PACK(?!ET)|ALIGN)[A-Z\d_]*)$/.test(name.text))
    throw problem(`\`${name.text}\` looks like a macro that affects layout. ${DEFINE_HINT}`, name, "unknown-name");
}

/** Reads those that follow a closing brace, where only GNU's belong to the struct. */
export function readGnuAttributes(parser: Parser, into: Attributes): boolean {
  const { cursor } = parser;
  const start = cursor.index;
  while (cursor.accept("__attribute__") || cursor.accept("__attribute")) {
    cursor.expect("(");
    cursor.expect("(");
    readList(parser, ")", into, (name) => readGnu(name, parser, into));
    cursor.expect(")");
  }
  return cursor.index > start;
}

/** Returns whether there were any. */
export function readAttributes(parser: Parser, into: Attributes): boolean {
  const { cursor } = parser;
  const start = cursor.index;
  for (;;) {
    readGnuAttributes(parser, into);
    const token = cursor.peek();
    if (cursor.accept("__declspec")) {
      cursor.expect("(");
      readList(parser, ")", into, (name) => {
        if (name.text !== "align") return checkHarmless(name);
        into.declaredAlignment = Math.max(into.declaredAlignment ?? 0, readAlignment(name, parser));
      });
    } else if (token.text === "[" && cursor.peek(1).text === "[") {
      cursor.index += 2;
      readList(parser, "]", into, (name) => checkHarmless(cursor.accept("::") ? cursor.name() : name));
      cursor.expect("]");
    } else if ((token.text === "_Alignas" || token.text === "alignas") && cursor.peek(1).text === "(") {
      cursor.next();
      guarded(parser, into, () => {
        into.aligned = Math.max(into.aligned ?? 0, readAlignment(token, parser)) || undefined;
      });
    } else return cursor.index > start;
  }
}

/** Keeps what `read` throws for later, and moves past the arguments whether or not it read them. */
function guarded({ cursor }: Parser, into: Attributes, read: () => void): void {
  const start = cursor.index;
  const result = attempt(read);
  if (isProblem(result)) into.problem ??= result;
  cursor.index = start;
  if (cursor.accept("::")) cursor.next();
  if (cursor.is("(")) cursor.skip();
}

function readList(parser: Parser, closer: string, into: Attributes, read: (name: Token) => void): void {
  const { cursor } = parser;
  while (!cursor.accept(closer)) {
    if (cursor.accept(",")) continue;
    const name = cursor.name();
    guarded(parser, into, () => read(name));
  }
}

function checkHarmless(name: Token): void {
  if (HARMLESS.has(plainName(name.text))) return;
  const where = knowsAttribute(name.text) ? " in this form. Use `__attribute__((…))`" : "";
  throw problem(`The attribute \`${name.text}\` may affect layout, and is not supported${where}.`, name);
}

function readGnu(name: Token, parser: Parser, into: Attributes): void {
  const { cursor, scope } = parser;
  const argument = cursor.peek(1).text;
  switch (plainName(name.text)) {
    case "packed":
      into.packed = true;
      return;
    case "aligned": {
      const aligned = cursor.is("(") ? readAlignment(name, parser) : scope.abi.biggestAlignment;
      if (aligned < (into.aligned ?? 0)) throw problem("Compilers disagree about a second, smaller alignment.", name);
      into.aligned = aligned;
      return;
    }
    case "mode": {
      const word = scope.abi.pointerSize;
      const sizes = new Map(Object.entries({ QI: 1, byte: 1, HI: 2, SI: 4, DI: 8, TI: 16, word, pointer: word }));
      into.modeSize = sizes.get(plainName(argument));
      if (!into.modeSize) throw problem(`The mode \`${argument}\` is not supported.`, name);
      return;
    }
    case "counted_by":
      into.countedBy = argument;
      return;
    default:
      checkHarmless(name);
  }
}

function readAlignment(name: Token, parser: Parser): number {
  parser.cursor.expect("(");
  const type = parser.typeName();
  const alignment = type ? measure(type, name).alignment : Number(readConstant(parser));
  parser.cursor.expect(")");
  if (alignment < 0 || alignment > MAX_ALIGNMENT || alignment & (alignment - 1))
    throw problem(`An alignment must be a power of two up to ${MAX_ALIGNMENT}, not ${alignment}.`, name);
  return alignment;
}
