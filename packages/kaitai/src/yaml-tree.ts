/** YAML as a tree of text with places. Nothing is converted: Kaitai gives `0x10`, `yes` and `010` its own meanings. */
import { DEFAULT_DEFINITION_LIMITS, didYouMean, type Location } from "@binfmt/core/language";
import { isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { exceeded, type Problems } from "./problems.ts";

export interface Text {
  text: string;
  location: Location;
}

export type Tree = Text | { items: Tree[]; location: Location } | { entries: [Text, Tree][]; location: Location };

const MAX_NODES = 500_000;

export function readYaml(source: string, file: string | undefined, problems: Problems): Tree {
  const lineCounter = new LineCounter();
  const locate = (offset = 0): Location => {
    const { line, col } = lineCounter.linePos(offset);
    return { line: line || 1, column: col || 1, ...(file === undefined ? {} : { file }) };
  };
  if (source.length > DEFAULT_DEFINITION_LIMITS.definitionSize) exceeded("The definition is too large.", locate());
  const document = parseDocument(source, { schema: "failsafe", lineCounter, prettyErrors: false, uniqueKeys: false });
  for (const error of document.errors)
    problems.add("syntax", `Not valid YAML: ${error.message}.`, locate(error.pos[0]));
  problems.throwIfAny();

  let nodes = 0;
  const anchors = new Map<string, unknown>();
  const convert = (node: unknown, outer: Location, depth: number): Tree => {
    if (++nodes > MAX_NODES || depth > DEFAULT_DEFINITION_LIMITS.definitionDepth)
      exceeded("The definition is too large or nests too deeply.", outer);
    if (isAlias(node)) return convert(anchors.get(node.source), locate(node.range?.[0]), depth + 1);
    if (!isScalar(node) && !isSeq(node) && !isMap(node)) return { text: "", location: outer };
    if (node.anchor) anchors.set(node.anchor, node);
    const location = locate(node.range?.[0]);
    if (isScalar(node)) return { text: String(node.value ?? ""), location };
    if (isSeq(node)) return { items: node.items.map((item) => convert(item, location, depth + 1)), location };
    const entry = ({ key, value }: { key: unknown; value: unknown }): [Text, Tree] => {
      const name = convert(key, location, depth + 1);
      return [asText(name), convert(value, name.location, depth + 1)];
    };
    return { entries: node.items.map(entry), location };
  };
  return convert(document.contents, locate(), 0);
}

/** A YAML list where an expression is wanted stands for an array literal. */
export function asText(tree: Tree): Text {
  if ("text" in tree) return tree;
  return {
    text: "items" in tree ? `[${tree.items.map((item) => asText(item).text).join(", ")}]` : "{}",
    location: tree.location,
  };
}

export function itemsOf(tree: Tree | undefined): Tree[] {
  return !tree || ("text" in tree && !tree.text) ? [] : "items" in tree ? tree.items : [tree];
}

export function entriesOf(tree: Tree | undefined, problems: Problems): [Text, Tree][] {
  if (tree && "entries" in tree) {
    const seen = new Set<string>();
    for (const [{ text, location }] of tree.entries) {
      if (seen.has(text) && !text.startsWith("-"))
        problems.add("duplicate-name", `\`${text}\` is given twice.`, location);
      seen.add(text);
    }
    return tree.entries;
  }
  if (itemsOf(tree).length) problems.add("syntax", "Expected `key: value` pairs here.", (tree as Tree).location);
  return [];
}

/** The known keys of a map. Keys that start with `-` are anyone's notes. */
export function keysOf<Key extends string>(
  tree: Tree | undefined,
  known: readonly Key[],
  problems: Problems,
): Partial<Record<Key, Tree>> {
  const found: Partial<Record<Key, Tree>> = {};
  for (const [{ text, location }, value] of entriesOf(tree, problems)) {
    if (known.includes(text as Key)) found[text as Key] = value;
    else if (!text.startsWith("-"))
      problems.add("unknown-name", `There is no key \`${text}\` here.${didYouMean(text, known)}`, location);
  }
  return found;
}

export function isTrue(tree: Tree | undefined, otherwise = false): boolean {
  return tree ? /^(true|yes|on)$/i.test(asText(tree).text) : otherwise;
}

/** `doc`, followed by each `doc-ref`. */
export function docOf(keys: { doc?: Tree; "doc-ref"?: Tree }): { doc?: string } {
  const lines = [
    ...itemsOf(keys.doc).map((doc) => asText(doc).text.trim()),
    ...itemsOf(keys["doc-ref"]).map((ref) => `See ${asText(ref).text.trim()}`),
  ];
  const doc = lines.join("\n").replace(/[^\S\n]+$/gm, "");
  return doc ? { doc } : {};
}
