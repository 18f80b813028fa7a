/** `#define`, and expansion as the C standard describes it. */
import { problem } from "../problem.ts";
import { spell, type Token, tokenize } from "./lexer.ts";

interface Macro {
  /** Absent unless it is like a function. */
  parameters?: string[];
  variadic?: boolean;
  body: Token[];
}

/** A few lines of macros can make any number of tokens. */
const MAX_EXPANDED = 1_000_000;

/** Tokens to read, before which more can be put. */
export class Input {
  private readonly pending: Token[] = [];

  constructor(private readonly more: () => Token | undefined = () => undefined) {}

  static of(tokens: Token[]): Input {
    const input = new Input();
    input.putBack(tokens);
    return input;
  }

  next(): Token | undefined {
    return this.pending.pop() ?? this.more();
  }

  putBack(tokens: Token[]): void {
    for (let index = tokens.length; index--; ) this.pending.push(tokens[index]);
  }

  /** The tokens up to the `)` that matches a `(` which has been read, split at their first `commas` commas. */
  argumentsOf(name: Token, commas: number): Token[][] {
    const lists: Token[][] = [[]];
    for (let depth = 0, token = this.next(); token; token = this.next()) {
      if (token.text === ")" && depth === 0) return lists;
      depth += token.text === "(" ? 1 : token.text === ")" ? -1 : 0;
      if (token.text === "," && depth === 0 && lists.length <= commas) lists.push([]);
      else lists[lists.length - 1].push(token);
    }
    throw problem(`The arguments of \`${name.text}\` have no \`)\`.`, name, "syntax");
  }
}

export class Macros {
  readonly defined = new Map<string, Macro>();
  private expanded = 0;
  private counter = 0;

  define([name, ...rest]: Token[], directive: Token): void {
    if (name?.kind !== "name") throw problem("`#define` needs a name.", name ?? directive, "syntax");
    if (rest[0]?.text !== "(" || rest[0].spaced) {
      this.defined.set(name.text, { body: rest });
      return;
    }
    const end = rest.findIndex(({ text }) => text === ")");
    if (end < 0) throw problem(`The parameters of \`${name.text}\` have no \`)\`.`, name, "syntax");
    const parameters = rest.slice(1, end).flatMap(({ kind, text }) => (kind === "name" ? [text] : []));
    const variadic = rest[end - 1].text === "...";
    if (variadic && rest[end - 2].kind !== "name") parameters.push("__VA_ARGS__");
    this.defined.set(name.text, { parameters, variadic, body: rest.slice(end + 1) });
  }

  /** The next token that is no macro. */
  next(input: Input): Token | undefined {
    for (;;) {
      const token = input.next();
      if (token?.kind !== "name" || token.blocked) return token;
      if (token.text === "__LINE__") return { ...token, kind: "number", text: `${token.location.line}` };
      if (token.text === "__COUNTER__") return { ...token, kind: "number", text: `${this.counter++}` };
      const macro = this.defined.get(token.text);
      for (let within = macro && token.madeBy; within; within = within.outer)
        if (within.macro === token.text) return { ...token, blocked: true };
      const given = macro && this.readArguments(token, macro, input);
      if (!macro || !given) return token;
      input.putBack(this.marked(this.substitute(macro.body, macro, given), token, macro));
    }
  }

  expand(tokens: Token[]): Token[] {
    const [input, result] = [Input.of(tokens), [] as Token[]];
    for (let token = this.next(input); token; token = this.next(input)) result.push(token);
    return result;
  }

  /** Nothing if the name of a macro with parameters stands without arguments. */
  private readArguments(name: Token, { parameters, variadic }: Macro, input: Input): Token[][] | undefined {
    if (!parameters) return [];
    const opener = input.next();
    if (opener?.text !== "(") {
      if (opener) input.putBack([opener]);
      return undefined;
    }
    const given = input.argumentsOf(name, variadic ? parameters.length - 1 : Infinity);
    if (!parameters.length && given.length === 1 && !given[0].length) return [];
    if (variadic && given.length === parameters.length - 1) given.push([]);
    if (given.length === parameters.length) return given;
    const wanted = `${parameters.length} argument${parameters.length === 1 ? "" : "s"}`;
    throw problem(`\`${name.text}\` takes ${wanted}, not ${given.length}.`, name, "syntax");
  }

  private substitute(body: Token[], macro: Macro, given: Token[][]): Token[] {
    const argumentFor = (token?: Token) => given[macro.parameters?.indexOf(token?.text ?? "") ?? -1];
    const rest = macro.variadic ? given[given.length - 1] : undefined;
    const input = Input.of(body);
    const result: Token[] = [];
    let [pastes, leftIsEmpty] = [false, true];
    for (let token = input.next(); token; token = input.next()) {
      if (token.text === "##") {
        pastes = true;
        continue;
      }
      const following = input.next();
      const argument = argumentFor(token);
      let part = [token];
      if (token.text === "#" && argumentFor(following)) {
        part = [{ ...token, kind: "string", text: JSON.stringify(spell(argumentFor(following))) }];
      } else if (token.text === "__VA_OPT__" && rest && following?.text === "(") {
        const [optional] = input.argumentsOf(token, 0);
        part = this.expand(rest).length ? this.substitute(optional, macro, given) : [];
      } else {
        if (following) input.putBack([following]);
        if (argument) part = pastes || following?.text === "##" ? argument : this.expand(argument);
      }
      if (pastes && rest && argument === rest && result.at(-1)?.text === ",") {
        // In GNU C, `, ## __VA_ARGS__` drops the comma if there are none.
        if (!rest.length) result.pop();
      } else if (pastes && !leftIsEmpty && part.length) {
        part = [...paste(result.pop() as Token, part[0]), ...part.slice(1)];
      }
      this.charge(part.length, token);
      for (const each of part) result.push(each);
      [pastes, leftIsEmpty] = [false, !part.length && (!pastes || leftIsEmpty)];
    }
    return result;
  }

  private charge(tokens: number, at: Token): void {
    this.expanded += tokens + 1;
    if (this.expanded > MAX_EXPANDED) throw problem("The macros expand to too much text.", at, "limit");
  }

  private marked(tokens: Token[], use: Token, { parameters }: Macro): Token[] {
    const madeBy = { macro: use.text, outer: use.madeBy };
    const origin = use.origin ?? { ...use, takesArguments: parameters !== undefined };
    return tokens.map((token, index) => {
      // An argument keeps its own place and comments.
      const isArgument = isAfter(token, origin);
      return {
        kind: token.kind,
        text: token.text,
        blocked: token.blocked,
        madeBy,
        origin,
        location: isArgument ? token.location : use.location,
        spaced: index ? token.spaced : use.spaced,
        above: index ? (isArgument ? token.above : undefined) : use.above,
        beside: isArgument ? token.beside : index === tokens.length - 1 ? use.beside : undefined,
      };
    });
  }
}

function isAfter({ location: a }: Token, { location: b }: Token): boolean {
  return a.file === b.file && (a.line > b.line || (a.line === b.line && a.column > b.column));
}

function paste(left: Token, right: Token): Token[] {
  return tokenize(left.text + right.text).map(({ kind, text }) => ({ ...left, kind, text, blocked: false }));
}
