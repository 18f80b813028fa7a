/** Words that cannot name a type, and the globals that declarations refer to. */
const RESERVED = `abstract accessor any arguments as asserts async await bigint boolean break case catch class const
  continue debugger declare default delete do else enum eval export extends false finally for function globalThis if
  implements import in infer instanceof interface intrinsic is keyof let never new null number object package private
  protected public readonly return static string super switch symbol this throw true try type typeof undefined unique
  unknown var void while with yield Exclude Uint8Array Uint16Array Uint32Array Int8Array Int16Array Int32Array
  BigUint64Array BigInt64Array Float32Array Float64Array`;

/** Hands out identifiers, each once. */
export class TypeNames {
  private readonly taken = new Set(RESERVED.split(/\s+/));
  private readonly clashes = new Map<string, number>();

  claim(wanted: string): string {
    const base = wanted.replace(/[^\p{ID_Continue}$]/gu, "_").replace(/^(?![\p{ID_Start}_$])/u, "_");
    let name = base;
    while (this.taken.has(name)) {
      const count = (this.clashes.get(base) ?? 0) + 1;
      this.clashes.set(base, count);
      name = count === 1 ? `${base}_` : `${base}_${count}`;
    }
    this.taken.add(name);
    return name;
  }
}

export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u0085\u2028\u2029]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function propertyName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
}

/** A comment and its line break, or "" for no text. */
export function docComment(doc: string | undefined): string {
  if (!doc?.trim()) return "";
  const lines = doc
    .trim()
    .replaceAll("*/", "*\\/")
    .split(/\r\n|[\n\r\u2028\u2029]/);
  if (lines.length === 1) return `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

export function block(members: readonly string[]): string {
  return members.length ? `{\n${indent(members.join("\n"))}\n}` : "{}";
}

/** `members` are the operands of `|`, so that unions of unions stay flat. */
export function union(members: readonly string[]): string {
  return [...new Set(members)].join(" | ") || "never";
}

/** One member a line, starting with a line break. */
export function tallUnion(members: readonly { type: string; doc?: string }[]): string {
  const lines = members.map(({ type, doc }) => `${docComment(doc)}| ${type.replaceAll("\n", "\n  ")}`);
  return `\n${indent(lines.join("\n"))}`;
}
