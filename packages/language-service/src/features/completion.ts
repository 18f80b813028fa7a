import type { Location } from "@binfmt/core/language";
import {
  CURSOR,
  compareLocations,
  ENCODING_NAMES,
  type Expectation,
  expectationAt,
  type Token,
  vocabulary,
} from "@binfmt/core/tooling";
import type { Named } from "../names/module.ts";
import type { Names } from "../names/names.ts";
import type { Property, Scope, Shape } from "../names/shapes.ts";
import { ANNOTATIONS } from "../names/type-shapes.ts";
import { membersOf } from "../names/value-shapes.ts";
import type { Mention } from "../names/walk.ts";
import type { Project } from "../project.ts";
import type { SourceFile } from "../source-file.ts";
import type { Completion, Completions, Host, Position, Range } from "../types.ts";
import { type Explanation, explainCodec, explainFunction, explainWord, NUMBER_TYPES } from "../words/explain.ts";
import { escaped, signatureOf, spellName } from "./spelling.ts";

export function completionsAt(project: Project, position: Position, host: Host): Completions {
  const { root } = project;
  const cursor = root.locationOf(position);
  const touched = root.wordAt(position);
  const token = touched && compareLocations(touched.location, cursor) < 0 ? touched : undefined;
  const here: Range = { start: position, end: position };
  if (!root.tokens.length || isInComment(root, cursor)) return { range: here, items: [] };
  if (token?.kind === "string") return completeText(project, token, position, host);
  if (token && !["name", "quoted", "context"].includes(token.kind)) return { range: here, items: [] };

  const start = token?.location ?? cursor;
  const expectation = expectationAt(root.syntax, root.countBefore(start), start);
  const items = new Proposer(project, expectation).all();
  const distinct = new Map(items.toReversed().map((item) => [item.label, item]));
  return {
    range: token ? root.rangeAt(start) : here,
    items: items.filter((item) => item.label && item.label !== CURSOR && distinct.get(item.label) === item),
  };
}

/** Between two tokens there is only white space and comments. */
function isInComment(source: SourceFile, cursor: Location): boolean {
  const previous = source.tokens[source.countBefore(cursor) - 1];
  const start = previous ? source.rangeAt(previous.location).end : { line: 0, character: 0 };
  const between = source.textOf({ start, end: source.positionOf(cursor) });
  return /\/[/*]/.test(between.replace(/\/\/[^\r\n]*[\r\n]|\/\*[\s\S]*?\*\/|(\/\/.*$)/g, "$1"));
}

function completeText(project: Project, token: Token, position: Position, host: Host): Completions {
  const { root } = project;
  const { start, end } = root.rangeAt(token.location);
  const written = root.textOf({ start, end });
  const isClosed = written.length > 1 && written.endsWith(written[0]);
  // An open quote takes the rest of its line, which must not be replaced.
  const range = {
    start: { ...start, character: start.character + 1 },
    end: isClosed ? { ...end, character: end.character - 1 } : position,
  };
  if (position.character > range.end.character) return { range: { start: position, end: position }, items: [] };
  const index = root.countBefore(token.location);
  const [second, first] = [2, 1].map((back) => root.tokens[index - back]?.text);
  let labels: readonly string[];
  if (first === "import") labels = host.importable?.(root.file) ?? [];
  else if (first === "holds") labels = (host.importable?.(root.file) ?? []).filter((path) => !/[./]/.test(path));
  else if (first === "encoding" || (first === ":" && second === "encoding")) labels = ENCODING_NAMES;
  else {
    const [mention] = project.names.mentionsAt(token.location);
    const wanted = mention?.kind === "value" ? project.names.destinationsOf(mention.expression) : [];
    labels = [
      ...new Set(
        wanted
          .filter(isEnum)
          .flatMap(membersOf)
          .map(({ name }) => name),
      ),
    ];
  }
  return { range, items: labels.map((label) => ({ label, kind: "text", text: escaped(label, written[0]) })) };
}

const isEnum = ({ kind }: Shape) => kind === "enum";

function word(label: string, kind: Completion["kind"], explained: Explanation | undefined): Completion {
  return { label, kind, text: label, detail: explained?.code, doc: explained?.doc };
}

const keyword = (label: string) => word(label, "keyword", explainWord(label));
const builtInType = (label: string) => word(label, "type", explainWord(label));
const codec = (label: string) => word(label, "function", explainCodec(label));

class Proposer {
  private readonly names: Names;
  private readonly scope: Scope;

  constructor(
    private readonly project: Project,
    private readonly expectation: Expectation,
  ) {
    this.names = project.freshNames();
    this.scope = this.names.addTyped(expectation);
  }

  all(): Completion[] {
    const mentions = this.names.found.mentions.filter(({ name }) => name === CURSOR);
    return [...this.types(), ...mentions.flatMap((each) => this.at(each)), ...this.expectation.words.map(keyword)];
  }

  private types(): Completion[] {
    if (!this.expectation.type) return [];
    const { role, qualifier } = this.expectation.type;
    const module = qualifier ? this.scope.module.findQualified(qualifier.slice(0, -1))?.module : this.scope.module;
    const kinds = { numbering: ["enum", "flags", "map"], struct: ["struct"] }[role as string];
    const declared = (module?.all ?? [])
      .filter(({ kind }) => kind === "import" || (kinds?.includes(kind) ?? kind !== "const"))
      .map((named) => this.named(named));
    if (qualifier || kinds) return declared;
    if (role === "annotation")
      return [...[...ANNOTATIONS.keys()].map((name) => word(name, "type", undefined)), ...declared];
    const parameters = this.scope.owner?.typeParameters.map((named) => this.named(named)) ?? [];
    return [...parameters, ...declared, ...[...NUMBER_TYPES, "bool", ...vocabulary.types].map(builtInType)];
  }

  private at(mention: Mention): Completion[] {
    const { values } = this.names;
    if (mention.kind === "codec") return vocabulary.codecs.map(codec);
    if (mention.kind === "key") {
      const fields = this.names.destinationsOf(mention.record).flatMap((shape) => values.propertiesOf(shape));
      return fields.flatMap(({ named }) => (named && named.kind !== "parameter" ? this.named(named) : []));
    }
    if (mention.kind !== "value") return [];
    const { expression, scope, selector, call } = mention;
    if (expression.kind === "member") {
      const isStruct = values.of(expression.object).some(({ kind }) => kind === "struct");
      const properties = values.propertiesAfter(expression.object).map((each) => this.property(each));
      return isStruct ? [...properties, keyword("$parent")] : properties;
    }
    const declared = (...kinds: string[]) =>
      scope.module.all.filter(({ kind }) => kinds.includes(kind)).map((named) => this.named(named));
    if (call === "encoded" || call === "decoded") return [...vocabulary.codecs.map(codec), ...declared("struct")];
    const members = this.names.destinationsOf(expression).filter(isEnum).flatMap(membersOf);
    if (selector && members.length) return [...members.map((named) => this.named(named)), keyword("_")];
    const contexts = vocabulary.contexts.filter((name) => name !== "$it" || scope.it);
    const functions = [...vocabulary.functions, ...(scope.variables ? vocabulary.ruleFunctions : [])];
    return [
      ...(call === "endian" ? ["little", "big", "host"].map(keyword) : []),
      ...members.flatMap((named) => this.qualifiedMember(named, scope)),
      ...this.visible(scope),
      ...declared("const", "enum", "flags", "import", ...(call === "sizeof" ? ["struct", "alias", "map"] : [])),
      ...[...contexts, "true", "false", ...(scope.variables ? ["nothing"] : [])].map(keyword),
      ...functions.map((name) => word(name, "function", explainFunction(name))),
    ];
  }

  private visible({ variables = [], owner, structs, before }: Scope): Completion[] {
    const isLazy = ({ owner: struct, start }: Named) =>
      struct?.declaration.kind === "struct" &&
      struct.declaration.members.some((member) => member.location === start && "lazy" in member && member.lazy);
    const fields = [...(owner?.named.kind === "alias" ? [owner] : []), ...structs()]
      .flatMap(({ bindings }) => bindings)
      .filter((named) => !before || compareLocations(named.start, before) < 0 || isLazy(named));
    return [...variables.toReversed().map((each) => this.property(each)), ...fields.map((named) => this.named(named))];
  }

  /** `Color.rgb`, or `png.Color.rgb`. */
  private qualifiedMember(member: Named, { module }: Scope): Completion[] {
    const { owner } = member;
    const path = owner?.module === module ? [] : [module.all.find((each) => each.module === owner?.module)];
    const parts = [...path, owner?.named, member];
    if (!parts.every((part) => part !== undefined)) return [];
    const text = parts.map(({ name }) => spellName(name)).join(".");
    return [{ ...this.named(member), label: text, text }];
  }

  private property({ name, named }: Property): Completion {
    return named ? this.named(named) : word(name, "field", undefined);
  }

  private named(named: Named): Completion {
    const { name, kind, doc, at } = named;
    return { label: name, kind, text: spellName(name), detail: signatureOf(named, this.project.sourceOf(at)), doc };
  }
}
