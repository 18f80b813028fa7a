/**
 * The only way to make generated source. Whatever is interpolated and is not itself `Code` becomes a literal,
 * so no text from a definition can turn into code.
 */
import type * as runtime from "../runtime/generated.ts";

const TRUSTED = Symbol();

export class Code {
  constructor(
    readonly text: string,
    proof: typeof TRUSTED,
  ) {
    if (proof !== TRUSTED) throw new TypeError("Code is made with `js`.");
  }
}

export type Part = Code | string | number | bigint | boolean | undefined | readonly Part[];

/** An array is joined with commas. */
export function js(template: TemplateStringsArray, ...parts: Part[]): Code {
  return new Code(
    template.reduce((text, piece, index) => text + spell(parts[index - 1]) + piece),
    TRUSTED,
  );
}

export function join(parts: readonly Part[], separator: Code): Code {
  return new Code(parts.map(spell).join(separator.text), TRUSTED);
}

function spell(part: Part): string {
  if (part instanceof Code) return part.text;
  if (Array.isArray(part)) return part.map(spell).join(", ");
  if (typeof part === "string") return quote(part);
  if (typeof part === "boolean" || part === undefined) return String(part);
  if (typeof part !== "number" && typeof part !== "bigint") throw new TypeError("Only literals can be interpolated.");
  const text = Object.is(part, -0) ? "-0" : `${part}${typeof part === "bigint" ? "n" : ""}`;
  return text.startsWith("-") ? `(${text})` : text;
}

/** Also escapes what would end a `<script>`, or hide from a reader. */
function quote(text: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/<(?=[/!])|[\u007f-\u009f\u2028-\u202e\u2066-\u2069\ufeff]/g, escaped);
}

/** An integer as generated code holds it: a number while safe. */
export function integerLiteral(value: bigint): Code {
  return js`${Number.isSafeInteger(Number(value)) ? Number(value) : value}`;
}

/** Plain data. `JSON.parse` of a string loads faster than a literal, and treats no key specially. */
export function jsonLiteral(value: unknown): Code {
  // In single quotes, JSON's own need no backslashes.
  const content = quote(JSON.stringify(value))
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => (part === '\\"' ? '"' : part === "'" ? "\\'" : part));
  return new Code(`JSON.parse('${content}')`, TRUSTED);
}

const LITERAL_OR_SPACE =
  /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`)|(?<=[=,;{}()?:|&<>\]])\s+|\s+(?=[=,;{}()?:|&<>])|(?<=[\w$]) ([-+*]) (?=[\w$])| (?=[-+!]=)/g;

/** The same code on one line. Generated code has no comments or regular expressions, and ends each statement. */
export function withoutSpaces({ text }: Code): Code {
  return new Code(
    text.replace(LITERAL_OR_SPACE, (_, literal, operator) => literal ?? operator ?? ""),
    TRUSTED,
  );
}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** A valid identifier that resembles `hint`. It has a `$` only where `prefix` or `suffix` does. */
export function identifier(hint: string, prefix = js``, suffix = js``): Code {
  const plain = hint.replace(/\W+/g, "_").slice(0, 40);
  return new Code(prefix.text + (prefix.text || /^[A-Za-z_]/.test(plain) ? plain : `_${plain}`) + suffix.text, TRUSTED);
}

export function key(name: string): Code {
  if (name === "__proto__") throw new TypeError("`__proto__` cannot be a key.");
  return IDENTIFIER.test(name) ? new Code(name, TRUSTED) : js`${name}`;
}

export function property(object: Code, name: string, optional = false): Code {
  if (IDENTIFIER.test(name)) return optional ? js`${object}?.${key(name)}` : js`${object}.${key(name)}`;
  return optional ? js`${object}?.[${name}]` : js`${object}[${name}]`;
}

/** A member of an object that we did not make, which must not be found on `Object.prototype` instead. */
export function givenProperty(object: Code, name: string, optional = false): Code {
  return name in Object.prototype ? js`${$.own}(${object}, ${name})` : property(object, name, optional);
}

export function objectLiteral(entries: readonly (readonly [string, Part])[]): Code {
  const members = entries.map(([name, value]) =>
    spell(value) === name && IDENTIFIER.test(name) ? js`${value}` : js`${key(name)}: ${value}`,
  );
  return members.length ? js`{ ${members} }` : js`{}`;
}

export function isSimple(code: Code): boolean {
  return /^[\w$]+$/.test(code.text);
}

export function plus(base: Code, amount: Code | number): Code {
  return amount === 0 ? base : js`${base} + ${amount}`;
}

/** The runtime's helpers, under the names that generated code imports them by. */
export const $ = new Proxy({} as Record<keyof typeof runtime, Code>, {
  get: (_, name) => identifier(String(name), js`$`),
});
