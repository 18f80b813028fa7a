import type { Integer, Location } from "../model/definition.ts";
import { DefinitionError, type DefinitionLimits, type Diagnostic, diagnostic } from "../model/definition-error.ts";
import { didYouMean } from "../runtime/suggest.ts";
import type { Token } from "./lexer.ts";

/** Unwinds to the nearest statement, after its diagnostic has been recorded. */
class Abandoned {}

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** The parser's place in the tokens. */
export class Tokens {
  private index = 0;
  private depth = 0;
  /** Inside `( )` or `[ ]`, where a newline ends nothing. */
  private enclosed = false;
  /** In a list of arms, where a line may start with a negative case. */
  inArms = false;

  constructor(
    private readonly tokens: Token[],
    private readonly diagnostics: Diagnostic[],
    private readonly limits: DefinitionLimits,
  ) {}

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.index++;
    return token;
  }

  /** Whether the token is that symbol or keyword. */
  is(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === "symbol" || token.kind === "name");
  }

  get onSameLine(): boolean {
    return this.enclosed || !this.peek().startsLine;
  }

  accept(text: string): boolean {
    const found = this.is(text);
    if (found) this.index++;
    return found;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.expected(`\`${text}\``);
  }

  name(what: string): string {
    const { kind } = this.peek();
    return kind === "name" || kind === "quoted" ? this.next().text : this.expected(what);
  }

  /** A declaration's name, which after `import … as png` may be `png.Chunk`. */
  qualifiedName(what: string): string {
    let name = this.name(what);
    while (this.onSameLine && this.accept(".")) name += `.${this.name("a name after `.`")}`;
    return name;
  }

  /** `<a, b>` if that follows. */
  angled<T>(parseItem: () => T): T[] {
    if (!this.onSameLine || !this.accept("<")) return [];
    const items = [parseItem()];
    while (this.accept(",")) items.push(parseItem());
    // The lexer takes the end of `List<List<u8>>` for one operator.
    const token = this.peek();
    if (token.kind === "symbol" && /^>./.test(token.text))
      this.tokens[this.index] = { ...token, text: token.text.slice(1), startsLine: false };
    else this.expect(">");
    return items;
  }

  string(): string {
    return this.peek().kind === "string" ? this.next().text : this.expected("text in quotes");
  }

  oneOf<const Word extends string>(words: readonly Word[]): Word {
    const word = words.find((each) => this.accept(each));
    return word ?? this.expected(words.map((each) => `\`${each}\``).join(" or "), words);
  }

  integer(): Integer {
    const negative = this.accept("-");
    const { kind, text } = this.peek();
    if (kind !== "integer") this.expected("a whole number");
    const digits = text.replaceAll("_", "");
    if (!/^(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)$/i.test(digits) || digits.length > 1100)
      this.fail(`\`${text.slice(0, 40)}\` is not a number.`);
    this.next();
    const value = negative ? -BigInt(digits) : BigInt(digits);
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }

  fail(message: string, location: Location = this.peek().location): never {
    this.report(message, location);
    throw new Abandoned();
  }

  report(message: string, location: Location): void {
    if (this.diagnostics.length < 200) this.diagnostics.push(diagnostic("syntax", message, location));
  }

  expected(what: string, candidates: readonly string[] = []): never {
    const { kind, text } = this.peek();
    const found =
      kind === "end"
        ? "the end of the file"
        : kind === "string" || kind === "bytes"
          ? "a literal"
          : `\`${text.slice(0, 40)}\``;
    this.fail(`Expected ${what}, found ${found}.${kind === "name" ? didYouMean(text, candidates) : ""}`);
  }

  /** Parses something that nests. `deepen` counts a level for each link of a chain such as `a + b + c`. */
  nested<T>(parse: () => T): T {
    const outer = this.depth;
    this.deepen();
    const result = parse();
    this.depth = outer;
    return result;
  }

  deepen(): void {
    if (++this.depth <= this.limits.definitionDepth) return;
    const message = `The definition nests too deeply (limits.definitionDepth is ${this.limits.definitionDepth}).`;
    throw new DefinitionError([diagnostic("limit", message, this.peek().location)]);
  }

  within<T>(opener: "(" | "[" | "{", parse: () => T): T {
    const { enclosed, inArms } = this;
    this.expect(opener);
    [this.enclosed, this.inArms] = [opener !== "{", false];
    const result = parse();
    this.expect(CLOSERS[opener]);
    [this.enclosed, this.inArms] = [enclosed, inArms];
    return result;
  }

  list<T>(opener: "(" | "[", parseItem: () => T): T[] {
    return this.within(opener, () => {
      const items: T[] = [];
      while (!this.is(CLOSERS[opener])) {
        items.push(parseItem());
        if (!this.accept(",")) break;
      }
      return items;
    });
  }

  /** Statements up to `}` or the end of the file. `follows` are the words that may continue one. */
  statements<T>(parseOne: () => T, follows: readonly string[] = []): T[] {
    const results: T[] = [];
    const atEnd = () => this.is("}") || this.peek().kind === "end";
    while (!atEnd()) {
      if (this.accept(";") || this.accept(",")) continue;
      this.attempt(() => {
        results.push(parseOne());
        const closed = this.tokens[this.index - 1].text === "}" && !follows.length;
        const ended = atEnd() || closed || this.peek().startsLine || this.is(";") || this.is(",");
        if (!ended) this.expected("a new line or `;`", follows);
      });
    }
    return results;
  }

  /** A statement with an error is skipped, so that the others are still checked. */
  attempt<T>(parse: () => T): T | undefined {
    const { enclosed, inArms, depth, index } = this;
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      [this.enclosed, this.inArms, this.depth] = [enclosed, inArms, depth];
      this.skipStatement(index);
      return undefined;
    }
  }

  private skipStatement(start: number): void {
    const failedAt = this.index;
    let open = 0;
    for (this.index = start; this.peek().kind !== "end"; this.index++) {
      const boundary = this.is("}") || this.is(";") || this.peek().startsLine;
      if (open === 0 && boundary && this.index > start && this.index >= failedAt) return;
      open = Math.max(0, open + (this.is("{") ? 1 : this.is("}") ? -1 : 0));
    }
  }
}

/** Drops what is unset, false or empty, so that equal definitions give equal models. */
export function sparse<const T extends object>(object: T, keep: readonly string[] = []): T {
  const isSet = ([key, value]: [string, unknown]) =>
    keep.includes(key) || (value !== undefined && value !== false && !(Array.isArray(value) && !value.length));
  return Object.fromEntries(Object.entries(object).filter(isSet)) as T;
}
