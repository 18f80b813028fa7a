/** The syntax of Kaitai's expression language. */
import { DEFAULT_DEFINITION_LIMITS } from "@binfmt/core/language";

export interface TypePath {
  names: string[];
  array: boolean;
}

export type Ksy =
  | { kind: "integer"; value: bigint; hex?: boolean }
  | { kind: "float"; value: number }
  | { kind: "string"; value: string }
  | { kind: "boolean"; value: boolean }
  | { kind: "interpolation" | "list"; items: Ksy[] }
  | { kind: "name"; name: string }
  | { kind: "enum"; path: string[]; member: string }
  | { kind: "member"; object: Ksy; name: string; arguments?: Ksy[] }
  | { kind: "index"; object: Ksy; index: Ksy }
  | { kind: "cast"; object: Ksy; type: TypePath }
  | { kind: "sizeof"; bits: boolean; type: TypePath }
  | { kind: "unary"; operator: "-" | "+" | "~" | "not"; operand: Ksy }
  | { kind: "binary"; operator: string; left: Ksy; right: Ksy }
  | { kind: "conditional"; condition: Ksy; whenTrue: Ksy; whenFalse: Ksy };

/** From the weakest. Unlike in JavaScript, comparisons bind less tightly than the bit operators. */
const LEVELS = [
  /or\b/y,
  /and\b/y,
  undefined,
  /==|!=|<=|>=|<(?!<)|>(?!>)/y,
  /\|/y,
  /\^/y,
  /&/y,
  /<<|>>/y,
  /[+-]/y,
  /[*/%]/y,
];
const NAME = /[A-Za-z_]\w*/y;
const ESCAPES: Record<string, string> = { a: "\x07", b: "\b", t: "\t", n: "\n", v: "\v", f: "\f", r: "\r", e: "\x1b" };

/** These throw a `SyntaxError`. */
export function parseKsy(text: string): Ksy {
  return new Parser(text).whole((parser) => parser.expression());
}

/** A type or a process, with its arguments: `header::entry(1, true)`, `my.codec(7)`. */
export function parseCall(text: string): { name: string; arguments: Ksy[] } {
  return new Parser(text).whole((parser) => ({
    name: parser.need(/[\w.]+(?:\s*::\s*\w+)*(?:\[\])?/y, "a name").replace(/\s/g, ""),
    arguments: parser.take(/\(/y) ? parser.list(/\)/y) : [],
  }));
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly text: string) {}

  whole<T>(read: (parser: Parser) => T): T {
    const result = read(this);
    this.need(/$/y, "the end of the expression");
    return result;
  }

  take(pattern: RegExp, skipSpace = true): string | undefined {
    if (skipSpace) this.take(/(?:\s|\\\n|#[^\n]*)*/y, false);
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  need(pattern: RegExp, what: string): string {
    const found = this.take(pattern);
    if (found !== undefined) return found;
    const rest = this.text.slice(this.at, this.at + 20).trim();
    throw new SyntaxError(`Expected ${what}, found ${rest ? `\`${rest}\`` : "nothing"}.`);
  }

  list(closer: RegExp): Ksy[] {
    const items: Ksy[] = [];
    while (this.take(closer) === undefined) {
      items.push(this.expression());
      if (this.take(/,/y)) continue;
      this.need(closer, "`,` or the end of the list");
      break;
    }
    return items;
  }

  expression(): Ksy {
    const outer = this.depth;
    this.deepen();
    let result = this.binary(0);
    if (this.take(/\?/y)) {
      const whenTrue = this.expression();
      this.need(/:/y, "`:`");
      result = { kind: "conditional", condition: result, whenTrue, whenFalse: this.expression() };
    }
    this.depth = outer;
    return result;
  }

  private deepen(): void {
    if (++this.depth > DEFAULT_DEFINITION_LIMITS.definitionDepth)
      throw new SyntaxError("The expression nests too deeply.");
  }

  private binary(level: number): Ksy {
    const operators = LEVELS[level];
    if (level === LEVELS.length) return this.unary();
    if (!operators) {
      if (!this.take(/not\b/y)) return this.binary(level + 1);
      this.deepen();
      return { kind: "unary", operator: "not", operand: this.binary(level) };
    }
    let left = this.binary(level + 1);
    for (let operator = this.take(operators); operator; operator = this.take(operators)) {
      this.deepen();
      left = { kind: "binary", operator, left, right: this.binary(level + 1) };
    }
    return left;
  }

  private unary(): Ksy {
    const operator = this.take(/[-+~]/y) as "-" | "+" | "~" | undefined;
    const outer = this.depth;
    this.deepen();
    let object: Ksy = operator ? { kind: "unary", operator, operand: this.unary() } : this.atom();
    for (; !operator; this.deepen()) {
      if (this.take(/\.\s*as\s*</y)) object = { kind: "cast", object, type: this.typePath() };
      else if (this.take(/\./y)) {
        const name = this.need(NAME, "a name after `.`");
        object = { kind: "member", object, name, arguments: this.take(/\(/y) ? this.list(/\)/y) : undefined };
      } else if (this.take(/\[/y)) {
        object = { kind: "index", object, index: this.expression() };
        this.need(/\]/y, "`]`");
      } else break;
    }
    this.depth = outer;
    return object;
  }

  private typePath(): TypePath {
    const names = this.need(/(?:::)?\s*\w+(?:\s*::\s*\w+)*/y, "a type")
      .replace(/\s/g, "")
      .split("::")
      .filter(Boolean);
    const array = this.take(/\[\s*\]/y) !== undefined;
    this.need(/>/y, "`>`");
    return { names, array };
  }

  private atom(): Ksy {
    if (this.take(/\(/y)) {
      const inner = this.expression();
      this.need(/\)/y, "`)`");
      return inner;
    }
    if (this.take(/\[/y)) return { kind: "list", items: this.list(/\]/y) };
    if (this.take(/f"/y)) return this.interpolation();
    if (this.take(/(?=["'])/y) !== undefined) return this.strings();
    const float = this.take(/(?:\d[\d_]*\.(?![a-zA-Z_])[\d_]*|\.\d[\d_]*)(?:[eE][+-]?\d+)?|\d+\.?[eE][+-]?\d+/y);
    if (float) return { kind: "float", value: Number(float.replaceAll("_", "")) };
    const integer = this.take(/0[xX]_*[\da-fA-F][\da-fA-F_]*|0[bB]_*[01][01_]*|0[oO]_*[0-7][0-7_]*|\d[\d_]*/y);
    if (integer)
      return { kind: "integer", value: BigInt(integer.slice(0, 1000).replaceAll("_", "")), hex: /^0x/i.test(integer) };
    const sizeof = this.take(/(?:bit)?sizeof\s*</y);
    if (sizeof) return { kind: "sizeof", bits: sizeof.startsWith("bit"), type: this.typePath() };
    const path = this.need(/(?:::\s*)?[A-Za-z_]\w*(?:\s*::\s*\w+)*/y, "an expression")
      .replace(/\s/g, "")
      .split("::")
      .filter(Boolean);
    const name = path.pop() as string;
    if (path.length) return { kind: "enum", path, member: name };
    return /^(true|false)$/i.test(name)
      ? { kind: "boolean", value: name.toLowerCase() === "true" }
      : { kind: "name", name };
  }

  /** Literals that stand side by side are one. */
  private strings(): Ksy {
    let value = "";
    for (let quote = this.take(/["']/y); quote; quote = this.take(/["']/y)) {
      value += quote === "'" ? this.take(/[^']*/y, false) : this.escaped(/(?:[^"\\]|\\[\s\S])*/y);
      this.need(quote === "'" ? /'/y : /"/y, "the closing quote");
    }
    return { kind: "string", value };
  }

  private interpolation(): Ksy {
    const items: Ksy[] = [];
    for (;;) {
      const value = this.escaped(/(?:[^"\\{]|\\[\s\S])*/y);
      if (value) items.push({ kind: "string", value });
      if (this.need(/["{]/y, "the closing quote") === '"') return { kind: "interpolation", items };
      this.deepen();
      items.push(this.expression());
      this.need(/\}/y, "`}`");
    }
  }

  private escaped(pattern: RegExp): string {
    return (this.take(pattern, false) ?? "").replace(
      /\\(?:([0-7]+)|u([\da-fA-F]{4})|([\s\S]))/g,
      (_, octal, hex, other) =>
        other ? (ESCAPES[other] ?? other) : String.fromCharCode(Number.parseInt(octal ?? hex, octal ? 8 : 16)),
    );
  }
}
