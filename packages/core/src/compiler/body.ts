import { type Code, identifier, isSimple, join, js, type Part, withoutSpaces } from "./code.ts";

/** JavaScript's own names, the globals that generated code uses, and the parameters of its functions. */
const TAKEN =
  `await break case catch class const continue debugger default delete do else enum export extends false finally
  for function if implements import in instanceof interface let new null package private protected public return static
  super switch this throw true try typeof var void while with yield async of arguments eval undefined NaN Infinity Array ArrayBuffer
  BigInt Boolean JSON Map Math Number Object Set String Uint8Array Uint16Array Uint32Array Int8Array Int16Array Int32Array
  Float32Array Float64Array BigInt64Array BigUint64Array b c e p v w R T io up index depth region little scope value error`.split(
    /\s+/,
  );

/** The statements of one generated function, and the names in it. */
export class Body {
  private readonly lines: Code[] = [];
  private readonly names = new Map(TAKEN.map((name) => [name, 1]));
  private indent = js``;
  private shortNames = 0;

  /** A `terse` function has short names and no spaces to spare. */
  constructor(private readonly terse = false) {}

  /** A name that nothing else in the function has. */
  name(hint: string): Code {
    if (this.terse)
      return identifier("abcdefghijklmnopqrstuvwxyz"[this.shortNames % 26] + Math.floor(this.shortNames++ / 26));
    let name = identifier(hint);
    const stem = name.text;
    for (
      let count = this.names.get(stem) ?? 1;
      this.names.has(name.text);
      name = identifier(stem, js``, js`_${count}`)
    ) {
      this.names.set(stem, ++count);
    }
    this.names.set(name.text, 1);
    return name;
  }

  line(code: Code): void {
    this.lines.push(js`${this.indent}${code}`);
  }

  block(head: Code, emit: () => void, tail = js`}`): void {
    this.line(head.text ? js`${head} {` : js`{`);
    const outer = this.indent;
    this.indent = js`${outer}  `;
    emit();
    this.indent = outer;
    if (tail.text) this.line(tail);
  }

  /** Whether what is declared here can be seen to the end of the function. */
  get isOutermost(): boolean {
    return this.indent.text.length === 2;
  }

  /** Takes what `emit` emits out again, to be put further on with `append`. */
  aside(emit: () => void): Code {
    const start = this.lines.length;
    emit();
    return join(this.lines.splice(start), js`\n`);
  }

  append(lines: Code): void {
    this.lines.push(lines);
  }

  when(condition: Code, emit: () => void, otherwise?: () => void): void {
    this.block(js`if (${condition})`, emit, otherwise && js``);
    if (otherwise) this.block(js`} else`, otherwise);
  }

  attempt(emit: () => void, recover: () => void): void {
    this.block(js`try`, emit, js``);
    this.block(js`} catch (error)`, recover);
  }

  constant(hint: string, value: Part): Code {
    const name = this.name(hint);
    this.line(js`const ${name} = ${value};`);
    return name;
  }

  variable(hint: string, value?: Part): Code {
    const name = this.name(hint);
    this.line(value === undefined ? js`let ${name};` : js`let ${name} = ${value};`);
    return name;
  }

  /** Something that can be used more than once. Only for values that do not change afterwards. */
  bind(hint: string, value: Code): Code {
    return isSimple(value) ? value : this.constant(hint, value);
  }

  get code(): Code {
    const code = join(this.lines, js`\n`);
    return this.terse ? withoutSpaces(code) : code;
  }
}
