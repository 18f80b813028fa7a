import type { Integer, Location } from "../model/definition.ts";
import { DefinitionError, type DefinitionLimits, type Diagnostic, diagnostic } from "../model/definition-error.ts";
import { didYouMean } from "../runtime/suggest.ts";
import type { Token } from "./lexer.ts";
import { Recovery } from "./recovery.ts";

/** Unwinds to the nearest statement, after its diagnostic has been recorded. */
class Abandoned {}

const MAX_DIAGNOSTICS = 200;

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** What a declaration's name is wanted as: a field's type, a value's, the enum after `as`, or a struct. */
export type TypeRole = "type" | "annotation" | "numbering" | "struct";

/** The parser's place in the tokens. */
export class Tokens {
  protected index = 0;
  private depth = 0;
  /** Inside `( )` or `[ ]`, where a newline ends nothing. */
  private enclosed = false;
  /** In a list of arms, where a line may start with a negative case. */
  inArms = false;
  /** In `{ a: 1 }`, which after an error is more likely a block that lost its condition, and is given up whole. */
  inRecord = false;
  /** Where each statement that is being read starts, outermost first. */
  protected open: readonly number[] = [];
  private end = 0;
  private endToken!: Token;
  private isCut = false;
  /** The start of a faulty statement is being read again. */
  private replaying = false;
  /** The index at which a block ends without its `}`. */
  private missingBrace: number | undefined;
  /** The tokens that `angled` has taken apart, by index. */
  private readonly split = new Map<number, Token>();
  private readonly recovery: Recovery;

  constructor(
    protected readonly tokens: Token[],
    private readonly diagnostics: Diagnostic[],
    private readonly limits: DefinitionLimits,
  ) {
    this.recovery = new Recovery(tokens, diagnostics);
    this.stopAt(tokens.length - 1, false);
  }

  peek(ahead = 0): Token {
    return this.index + ahead < this.end ? this.tokens[this.index + ahead] : this.endToken;
  }

  /** The statement breaks off here, after an error that is reported already. What it lacks reads as blank. */
  get atCut(): boolean {
    return this.isCut && this.index >= this.end;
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
    if (!this.accept(text) && !this.atCut) this.expected(`\`${text}\``);
  }

  name(what: string): string {
    const { kind } = this.peek();
    return kind === "name" || kind === "quoted" || this.atCut ? this.next().text : this.expected(what);
  }

  /** A declaration's name, which after `import … as png` may be `png.Chunk`. */
  qualifiedName(what: string, _role: TypeRole): string {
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
    if (token.kind === "symbol" && /^>./.test(token.text)) {
      if (!this.split.has(this.index)) this.split.set(this.index, token);
      this.tokens[this.index] = { ...token, text: token.text.slice(1), startsLine: false };
    } else this.expect(">");
    return items;
  }

  string(): string {
    return this.peek().kind === "string" || this.atCut ? this.next().text : this.expected("text in quotes");
  }

  oneOf<const Word extends string>(words: readonly Word[]): Word {
    const word = this.atCut ? words[0] : words.find((each) => this.accept(each));
    return word ?? this.expected(words.map((each) => `\`${each}\``).join(" or "), words);
  }

  integer(): Integer {
    const negative = this.accept("-");
    const { kind, text } = this.peek();
    if (this.atCut) return 0;
    if (kind !== "integer") this.expected("a whole number");
    const digits = text.replaceAll("_", "");
    if (!/^(0x[\da-f]+|0b[01]+|0o[0-7]+|\d+)$/i.test(digits) || digits.length > 1100)
      this.fail(`\`${text.slice(0, 40)}\` is not a number.`);
    this.next();
    const value = negative ? -BigInt(digits) : BigInt(digits);
    return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  }

  fail(message: string, location: Location = this.peek().location): never {
    this.reportFailure(message, location);
    throw new Abandoned();
  }

  report(message: string, location: Location): void {
    if (this.diagnostics.length < MAX_DIAGNOSTICS && !this.replaying && !this.atCut)
      this.diagnostics.push(diagnostic("syntax", message, location));
  }

  /** Unless it follows from an earlier error. */
  reportFailure(message: string, location: Location): void {
    if (!this.replaying && this.recovery.isNew(location, this.open)) this.report(message, location);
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
    const { enclosed, inArms, inRecord } = this;
    this.expect(opener);
    this.enclosed = opener !== "{";
    this.inArms = this.inRecord = false;
    const result = parse();
    if (opener === "{" && this.index === this.missingBrace) this.missingBrace = undefined;
    else if (opener === "{" && this.peek().kind === "end" && !this.atCut) {
      this.failureOf(() => this.expect("}"));
      this.stopAt(this.end, true);
    } else this.expect(CLOSERS[opener]);
    this.enclosed = enclosed;
    this.inArms = inArms;
    this.inRecord = inRecord;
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
    const { open, end, isCut } = this;
    const atEnd = () => this.is("}") || this.peek().kind === "end" || this.index === this.missingBrace;
    while (!atEnd()) {
      if (this.accept(";") || this.accept(",")) continue;
      const [start, count] = [this.index, results.length];
      this.open = [...open, start];
      const failedAt = this.failureOf(() => {
        results.push(parseOne());
        const closed = this.tokens[this.index - 1].text === "}" && !follows.length;
        const ended = atEnd() || closed || this.peek().startsLine || this.is(";") || this.is(",");
        if (!ended) this.expected("a new line or `;`", follows);
      });
      if (failedAt !== undefined) {
        if (this.inRecord) throw new Abandoned();
        this.open = [...open, start];
        this.recover(failedAt, results.length > count ? undefined : () => results.push(parseOne()));
      }
      if (!open.length) this.stopAt(end, isCut);
    }
    this.open = open;
    return results;
  }

  /** What has an error is skipped, so that the rest is still checked. */
  attempt<T>(parse: () => T): T | undefined {
    const { open, index } = this;
    let result: T | undefined;
    this.open = [...open, index];
    const failedAt = this.failureOf(() => {
      result = parse();
    });
    this.open = open;
    if (failedAt !== undefined) this.index = this.recovery.resumeAt([...open, index], failedAt).index;
    return result;
  }

  /** Ends the tokens early. With `isCut`, whatever is still open there counts as complete. */
  protected stopAt(end: number, isCut: boolean): void {
    this.end = end;
    this.isCut = isCut;
    this.endToken = { ...this.tokens[end], kind: "end", text: "", startsLine: true };
  }

  /** Goes on after the innermost open statement, of which `keepStart` keeps what came before the error. */
  protected recover(failedAt: number, keepStart: (() => void) | undefined): void {
    const start = this.open[this.open.length - 1];
    if (this.diagnostics.length >= MAX_DIAGNOSTICS) {
      this.index = this.end;
      return;
    }
    const { index, closes } = this.recovery.resumeAt(this.open, failedAt);
    const cut = Math.min(failedAt, index, this.end);
    if (keepStart && cut > start && !this.replaying) this.replay(start, cut, keepStart);
    this.index = Math.min(index, this.end);
    if (closes === "block") this.missingBrace = index;
    if (closes === "all") this.stopAt(this.index, true);
  }

  private replay(start: number, cut: number, parse: () => void): void {
    const { end, isCut, open } = this;
    for (const [index, whole] of this.split) if (index >= start) this.tokens[index] = whole;
    [this.index, this.replaying] = [start, true];
    this.stopAt(cut, true);
    this.failureOf(parse);
    [this.replaying, this.open, this.missingBrace] = [false, open, undefined];
    this.stopAt(end, isCut);
  }

  /** The index at which it failed, if it did. */
  private failureOf(parse: () => void): number | undefined {
    const { enclosed, inArms, inRecord, depth } = this;
    try {
      parse();
      return undefined;
    } catch (error) {
      if (!(error instanceof Abandoned)) throw error;
      [this.enclosed, this.inArms, this.inRecord, this.depth] = [enclosed, inArms, inRecord, depth];
      return this.index;
    }
  }
}

/** Drops what is unset, false or empty, so that equal definitions give equal models. */
export function sparse<const T extends object>(object: T, keep?: readonly string[]): T {
  const result = {} as T;
  for (const key in object) {
    const value: unknown = object[key];
    if ((value !== undefined && value !== false && !(Array.isArray(value) && !value.length)) || keep?.includes(key))
      result[key] = object[key];
  }
  return result;
}
