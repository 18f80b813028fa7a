/** Runs the directives, and gives the tokens that a compiler would parse. */
import type { Abi } from "../abi.ts";
import { knowsAttribute } from "../parser/attributes.ts";
import { holds } from "../parser/condition.ts";
import { problem } from "../problem.ts";
import { findInclude, type IncludeOptions, type Source } from "./includes.ts";
import { spell, type Token, tokenize } from "./lexer.ts";
import { Input, Macros } from "./macros.ts";
import { Pragmas } from "./pragmas.ts";

interface OpenFile {
  source: Source;
  tokens: Token[];
  index: number;
  /** The `#if`s that have not ended. `done` is true once no further branch can be taken. */
  conditions: { directive: Token; active: boolean; done: boolean }[];
}

const MAX_INCLUDE_DEPTH = 200;
/** Files that include themselves twice would take for ever. */
const MAX_TOKENS_READ = 10_000_000;
const QUESTION = /^__has_(include(_next)?|attribute|c_attribute|declspec_attribute|builtin|feature|extension)$/;
const IGNORED = ["line", "warning", "ident", "sccs", "assert", "unassert"];

export class Preprocessor {
  private readonly macros = new Macros();
  private readonly pragmas: Pragmas;
  private readonly files: OpenFile[] = [];
  /** The texts of files with `#pragma once`, since one file has many paths. */
  private readonly once = new Set<string>();
  private readonly lexed = new Map<string | undefined, Token[]>();
  private tokensRead = 0;

  constructor(
    private readonly abi: Abi,
    private readonly options: IncludeOptions,
  ) {
    this.pragmas = new Pragmas(this.macros, abi);
  }

  /** Macros and pragmas carry over from one call to the next. */
  run(source: Source): Token[] {
    this.open(source, tokenize(source.text, source.file));
    const input = new Input(() => this.nextInFile());
    const tokens: Token[] = [];
    for (let token = this.macros.next(input); token; token = this.macros.next(input)) {
      if (token.kind === "pragma") this.pragmas.apply(tokenize(token.text), token);
      else if (token.text === "_Pragma" || token.text === "__pragma") this.pragmaOperator(token, input);
      else tokens.push({ ...token, packing: this.pragmas.packing });
    }
    return tokens;
  }

  private pragmaOperator(name: Token, input: Input): void {
    if (input.next()?.text !== "(") throw problem(`\`${name.text}\` needs \`(\`.`, name, "syntax");
    const text = spell(this.macros.expand(input.argumentsOf(name, 0)[0]));
    const unquoted = text.replace(/^L?"|"$/g, "").replace(/\\(["\\])/g, "$1");
    this.pragmas.apply(tokenize(name.text === "_Pragma" ? unquoted : text), name);
  }

  private open(source: Source, tokens: Token[]): void {
    this.tokensRead += tokens.length;
    this.files.push({ source, tokens, index: 0, conditions: [] });
  }

  private nextInFile(): Token | undefined {
    for (let file = this.files.at(-1); file; file = this.files.at(-1)) {
      const { tokens, conditions } = file;
      const token = tokens[file.index++];
      if (!token) {
        if (conditions.length) throw problem("This has no `#endif`.", conditions[0].directive, "syntax");
        this.files.pop();
      } else if (token.text === "#" && token.startsLine) {
        const start = file.index;
        while (file.index < tokens.length && !tokens[file.index].startsLine) file.index++;
        const [name, ...rest] = tokens.slice(start, file.index);
        const pragma = name && !this.branch(name, rest, file) && isActive(file) && this.directive(name, rest, file);
        if (pragma) return pragma;
      } else if (isActive(file)) return token;
    }
    return undefined;
  }

  /** Whether the directive is `#if` or one of its kin. */
  private branch(directive: Token, rest: Token[], file: OpenFile): boolean {
    const [, continues, test] = /^(el)?(if|ifdef|ifndef)$/.exec(directive.text) ?? [];
    if (!test && directive.text !== "else" && directive.text !== "endif") return false;
    if (test && !continues) file.conditions.push({ directive, active: false, done: !isActive(file) });
    const condition = file.conditions.at(-1);
    if (!condition) throw problem(`This \`#${directive.text}\` has no \`#if\`.`, directive, "syntax");
    if (directive.text === "endif") file.conditions.pop();
    else {
      condition.active = !condition.done && (!test || this.test(test, rest, directive, file));
      condition.done ||= condition.active;
    }
    return true;
  }

  private test(kind: string, tokens: Token[], directive: Token, file: OpenFile): boolean {
    if (kind !== "if") return this.isDefined(tokens[0], directive) === (kind === "ifdef");
    // Without <endian.h> both sides count as 0, so the first order that is asked about would be taken.
    const [comparison, ...sides] = /^(_*BYTE_ORDER) ?== ?(_*[A-Z]+_ENDIAN)$/.exec(spell(tokens)) ?? [];
    if (comparison && !sides.some((name) => this.macros.defined.has(name)))
      throw problem(`\`${sides[0]}\` is not defined. Include <endian.h> first.`, tokens[0], "unknown-name");
    const [input, resolved] = [Input.of(tokens), [] as Token[]];
    for (let token = this.macros.next(input); token; token = this.macros.next(input)) {
      if (token.kind !== "name") resolved.push(token);
      else resolved.push({ ...token, kind: "number", text: this.answer(token, input, file) ? "1" : "0" });
    }
    return holds(resolved, directive, this.abi);
  }

  private isDefined(name: Token | undefined, at: Token): boolean {
    if (name?.kind !== "name") throw problem("The name of a macro is missing here.", name ?? at, "syntax");
    return this.macros.defined.has(name.text) || QUESTION.test(name.text);
  }

  /** The value in `#if` of a name that is no macro. */
  private answer(name: Token, input: Input, file: OpenFile): boolean {
    const following = input.next();
    const [argument] = following?.text === "(" ? input.argumentsOf(name, 0) : [];
    if (name.text === "defined") return this.isDefined(argument ? argument[0] : following, name);
    if (!argument) {
      if (following) input.putBack([following]);
      return name.text === "true";
    }
    if (!QUESTION.test(name.text)) throw problem(`\`${name.text}\` is not a macro here.`, name, "unknown-name");
    if (name.text.startsWith("__has_include")) return this.find(name, argument, file).found !== undefined;
    return name.text === "__has_attribute" && knowsAttribute(spell(argument));
  }

  private directive(directive: Token, rest: Token[], file: OpenFile): Token | undefined {
    const { text } = directive;
    if (text === "define") this.macros.define(rest, directive);
    else if (text === "undef") this.macros.defined.delete(rest[0]?.text);
    else if (text === "include" || text === "include_next") this.include(directive, rest, file);
    else if (text === "error") throw problem(`#error ${spell(rest)}`, directive);
    else if (text === "pragma" && rest[0]?.text === "once") this.once.add(file.source.text);
    else if (text === "pragma") return { ...directive, kind: "pragma", text: spell(rest) };
    else if (!IGNORED.includes(text) && directive.kind !== "number")
      throw problem(`\`#${text}\` is not supported.`, directive, "syntax");
    return undefined;
  }

  private find(directive: Token, written: Token[], file: OpenFile): { name: string; found?: Source } {
    const text = spell(written[0]?.kind === "name" ? this.macros.expand(written) : written);
    const [, quoted, angled] = /^(?:"([^"]+)"|<([^>]+)>)/.exec(text) ?? [];
    const name = quoted ?? angled;
    if (!name) throw problem('An include needs "FILE" or <FILE>.', directive, "syntax");
    const wanted = { name, quoted: quoted !== undefined, next: directive.text.endsWith("_next") };
    try {
      return { name, found: findInclude(wanted, file.source, this.options, this.abi) };
    } catch (error) {
      throw problem(`\`${name}\` cannot be read: ${(error as Error).message}`, written[0], "import");
    }
  }

  private include(directive: Token, written: Token[], file: OpenFile): void {
    const { name, found } = this.find(directive, written, file);
    if (!found) {
      const message = `\`${name}\` is not found for ${this.abi.name}. Add its folder to the include path (-I).`;
      throw problem(message, written[0], "import");
    }
    if (this.files.length > MAX_INCLUDE_DEPTH || this.tokensRead > MAX_TOKENS_READ)
      throw problem("Too much is included. Does a file include itself without a guard?", written[0], "limit");
    if (this.once.has(found.text)) return;
    const tokens = this.lexed.get(found.file) ?? tokenize(found.text, found.file);
    this.lexed.set(found.file, tokens);
    this.open(found, tokens);
  }
}

function isActive({ conditions }: OpenFile): boolean {
  return conditions.at(-1)?.active ?? true;
}
