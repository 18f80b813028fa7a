/** What may be typed at a place. The parser itself is asked, so that completion has no grammar of its own. */

import type { Token } from "../language/lexer.ts";
import { readFile } from "../language/parse-file.ts";
import type { TypeRole } from "../language/tokens.ts";
import type { Definition, Location } from "../model/definition.ts";
import { DEFAULT_DEFINITION_LIMITS, DefinitionError } from "../model/definition-error.ts";
import { type Syntax, SyntaxRecorder } from "./syntax.ts";

/** The name that stands at the cursor. */
export const CURSOR = "$cursor";

export interface Expectation {
  /** The keywords that the parser would take. */
  words: string[];
  /** Set where a declaration's name goes. `qualifier` is the `png.` before it. */
  type?: { role: TypeRole; qualifier: string };
  /** The declaration around the cursor, cut off after it. */
  definition: Definition;
  /** The tokens of that, and the statements in its blocks. */
  syntax: Pick<Syntax, "tokens" | "blocks">;
}

class CursorRecorder extends SyntaxRecorder {
  readonly words = new Set<string>();
  type: Expectation["type"];

  constructor(tokens: Token[]) {
    super(tokens, [], DEFAULT_DEFINITION_LIMITS);
    this.stopAt(tokens.length - 1, true);
  }

  override is(text: string, ahead = 0): boolean {
    if (ahead === 0 && this.peek().text === CURSOR && /^[a-z]/.test(text)) this.words.add(text);
    return super.is(text, ahead);
  }

  override qualifiedName(what: string, role: TypeRole): string {
    const name = super.qualifiedName(what, role);
    if (name.endsWith(CURSOR)) this.type = { role, qualifier: name.slice(0, -CURSOR.length) };
    return name;
  }

  override statements<T>(parseOne: () => T, follows?: readonly string[]): T[] {
    let previous: Token | undefined;
    return super.statements(() => {
      const first = this.peek();
      // The clauses of the statement before are offered only to a line that is indented under it.
      if (first.text === CURSOR && !(first.startsLine && previous && first.location.column > previous.location.column))
        this.words.clear();
      previous = first;
      return parseOne();
    }, follows);
  }
}

/** `count` tokens come before the word that is being typed at `location`. */
export function expectationAt(syntax: Syntax, count: number, location: Location): Expectation {
  const start = syntax.blocks.get(-1)?.findLast((index) => index < count) ?? 0;
  const startsLine = syntax.tokens[count - 1]?.location.line !== location.line;
  const cursor: Token = { kind: "name", text: CURSOR, location, length: 0, startsLine };
  const end: Token = {
    kind: "end",
    text: "",
    location: { ...location, line: location.line + 1 },
    length: 0,
    startsLine,
  };
  const tokens = [...syntax.tokens.slice(start, count), cursor, end];
  const recorder = new CursorRecorder([...tokens]);
  let definition: Definition = { declarations: [] };
  try {
    // `rules Name { … }` needs a struct to hand its rules to.
    const isRules = tokens[0].text === "rules" && tokens[1].text !== CURSOR;
    definition = readFile(recorder, isRules ? [{ kind: "struct", name: tokens[1].text, members: [] }] : []);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
  }
  return { words: [...recorder.words], type: recorder.type, definition, syntax: { ...recorder.notes, tokens } };
}
