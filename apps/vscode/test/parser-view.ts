/** What the real lexer and parser take each token for. */
import { tokenize } from "../../../packages/core/src/language/lexer.ts";
import { readFile } from "../../../packages/core/src/language/parse-file.ts";
import { FIELD_CLAUSES } from "../../../packages/core/src/language/parse-struct.ts";
import { STOPS } from "../../../packages/core/src/language/parse-type.ts";
import { Tokens } from "../../../packages/core/src/language/tokens.ts";
import { DEFAULT_DEFINITION_LIMITS } from "../../../packages/core/src/model/definition-error.ts";

class Watcher extends Tokens {
  uses = new Map();

  note(use) {
    if (!this.uses.has(this.peek().location)) this.uses.set(this.peek().location, use);
  }
  accept(text) {
    if (this.is(text)) this.note("keyword");
    return super.accept(text);
  }
  name(what) {
    this.note(this.inTypeName ? "type" : "name");
    return super.name(what);
  }
  qualifiedName(what) {
    this.inTypeName = true;
    const name = super.qualifiedName(what);
    this.inTypeName = false;
    return name;
  }
}

const OTHER_KEYWORDS = [...FIELD_CLAUSES, ...STOPS, "as", "little", "big", "host"];
const TYPE_KINDS = /^(int|float|bits?|variable|varint|bcd|digits|bytes|stringz?|unclaimed|nothing|implied)$/;

/** The parser takes some words without saying what for. Those have a place in the model, or else are few. */
function usesInModel(model) {
  const uses = new Map();
  JSON.stringify(model, (_, node) => {
    if (node?.kind === "name" || node?.kind === "call") uses.set(node.location, "value");
    else if (node?.kind === "boolean" || node?.kind === "switch" || node?.kind === "oneof")
      uses.set(node.location, "keyword");
    else if (TYPE_KINDS.test(node?.kind)) uses.set(node.location, "type");
    return node;
  });
  return uses;
}

export function tokensWithUses(text) {
  const diagnostics = [];
  const tokens = tokenize(text, undefined, diagnostics);
  const watcher = new Watcher([...tokens], diagnostics, DEFAULT_DEFINITION_LIMITS);
  const inModel = usesInModel(readFile(watcher));
  if (diagnostics.length) throw new Error(JSON.stringify(diagnostics));
  const formatAt = tokens.findIndex(
    (token) => token.text === "format" && watcher.uses.get(token.location) === "keyword",
  );
  const formatName =
    formatAt < 0
      ? []
      : tokens.slice(
          formatAt + 1,
          tokens.findIndex(({ text }, at) => at > formatAt && text === "{"),
        );
  return tokens.slice(0, -1).map((token) => {
    const { kind, text, location } = token;
    if (formatName.includes(token)) return { ...token, use: "name" };
    if (kind !== "name" && kind !== "quoted") return { ...token, use: kind };
    const rest = OTHER_KEYWORDS.includes(text) ? "keyword" : "type";
    return { ...token, use: watcher.uses.get(location) ?? inModel.get(location) ?? rest };
  });
}
