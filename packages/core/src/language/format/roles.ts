import type { Integer, Location } from "../../model/definition.ts";
import type { Token } from "../lexer.ts";
import { Tokens } from "../tokens.ts";

/** What a token is for. Keywords are contextual, so only the parser knows: compare `at (n)` with `size(n)`. */
export interface Role {
  startsStatement?: boolean;
  /** The first token of an expression or a type, so that `(` is no call, `[` no index and `-` a sign. */
  startsOperand?: boolean;
  /** The `<` of a generic. */
  opensAngle?: boolean;
  /** How many generics it ends, since the lexer takes `>>` for one token. */
  closesAngles?: number;
  /** A brace around statements, rather than around a record's fields. */
  isBlock?: boolean;
  /** At the start of a line, it is indented by `levels` more than the line of that token. */
  hangsFrom?: { token: Location; levels: 0 | 1 };
}

interface Construct {
  kind: "statement" | "operand" | "brackets";
  first: Location;
  /** The token from whose line the later lines hang. */
  anchor: Location;
}

/** Notes each token's role while the parser walks over it, so that the formatter has no grammar of its own. */
export class RoleRecorder extends Tokens {
  /** A token is known by its location, which lasts when the parser splits it. */
  readonly roles = new Map<Location, Role>();
  private readonly constructs: Construct[] = [];
  private lastConstruct: Construct | undefined;
  private lastTaken: Role = {};

  override next(): Token {
    this.noteTaken(this.peek());
    return super.next();
  }

  override accept(text: string): boolean {
    if (this.is(text)) this.noteTaken(this.peek());
    return super.accept(text);
  }

  override integer(): Integer {
    this.roleOf(this.peek()).startsOperand = true;
    return super.integer();
  }

  override angled<T>(parseItem: () => T): T[] {
    const opener = this.peek();
    let closer = opener;
    const items = super.angled(() => {
      const item = parseItem();
      closer = this.peek();
      return item;
    });
    if (items.length) {
      this.roleOf(opener).opensAngle = true;
      this.roleOf(closer).closesAngles = (this.roleOf(closer).closesAngles ?? 0) + 1;
    }
    return items;
  }

  override nested<T>(parse: () => T): T {
    if (this.is("{") && !this.is(":", 2)) return super.nested(parse);
    this.roleOf(this.peek()).startsOperand = true;
    // Lines hang from the start of the whole expression, not from that of a part.
    if (this.constructs.at(-1)?.kind === "operand") return super.nested(parse);
    return this.inside("operand", () => super.nested(parse));
  }

  override within<T>(opener: "(" | "[" | "{", parse: () => T): T {
    const token = this.peek();
    const isBlock = opener === "{" && !this.roleOf(token).startsOperand;
    // A block belongs to its `if` or `switch`, however many lines the condition took.
    const anchor = (isBlock && this.constructs.at(-1)?.anchor) || token.location;
    const result = this.inside("brackets", () => super.within(opener, parse), anchor);
    const level: Role = { isBlock, hangsFrom: { token: anchor, levels: 0 } };
    Object.assign(this.lastTaken, level);
    if (anchor !== token.location) Object.assign(this.roleOf(token), level);
    return result;
  }

  override statements<T>(parseOne: () => T, follows?: readonly string[]): T[] {
    return super.statements(() => {
      this.roleOf(this.peek()).startsStatement = true;
      return this.inside("statement", parseOne);
    }, follows);
  }

  private inside<T>(kind: Construct["kind"], parse: () => T, anchor = this.peek().location): T {
    this.constructs.push({ kind, first: this.peek().location, anchor });
    try {
      return parse();
    } finally {
      this.lastConstruct = this.constructs.pop();
    }
  }

  private noteTaken(token: Token): void {
    const role = this.roleOf(token);
    const isElse = token.kind === "name" && token.text === "else" && !role.startsOperand && !role.startsStatement;
    // An `else` goes with the condition or the block that has just ended.
    const owner = (isElse && this.lastConstruct) || this.constructs.findLast(({ first }) => first !== token.location);
    if (owner) role.hangsFrom = { token: owner.anchor, levels: isElse && this.lastTaken.isBlock ? 0 : 1 };
    [this.lastTaken, this.lastConstruct] = [role, undefined];
  }

  private roleOf({ location }: Token): Role {
    const role = this.roles.get(location) ?? {};
    this.roles.set(location, role);
    return role;
  }
}
