/** The service's answers, in the protocol's forms. */
import type { Completion, Completions, Hover, NameKind, OutlineItem } from "@binfmt/language-service";
import {
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  type MarkupContent,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver/node";

const KINDS: Record<NameKind, keyof typeof SymbolKind & keyof typeof CompletionItemKind> = {
  struct: "Struct",
  alias: "Class",
  enum: "Enum",
  flags: "Enum",
  map: "Enum",
  const: "Constant",
  import: "Module",
  typeParameter: "TypeParameter",
  parameter: "Variable",
  field: "Field",
  let: "Property",
  variable: "Variable",
  member: "EnumMember",
};

const COMPLETION_KINDS: Record<Completion["kind"], keyof typeof CompletionItemKind> = {
  ...KINDS,
  keyword: "Keyword",
  type: "Class",
  function: "Function",
  text: "Value",
};

export function completionItems({ range, items }: Completions): CompletionItem[] {
  return items.map(({ label, kind, text, detail, doc }, index) => ({
    label,
    kind: CompletionItemKind[COMPLETION_KINDS[kind]],
    detail,
    documentation: doc,
    sortText: String(index).padStart(5, "0"),
    textEdit: { range, newText: text },
  }));
}

export function hoverContents({ code, layout, doc }: Hover, takesMarkdown: boolean): MarkupContent {
  if (!takesMarkdown) return { kind: "plaintext", value: [code, layout, doc].filter(Boolean).join("\n\n") };
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = "`".repeat(longest + 1);
  const prose = [layout, doc].flatMap((text) => (text ? inertMarkdown(text) : []));
  return { kind: "markdown", value: [`${fence}binfmt\n${code}\n${fence}`, ...prose].join("\n\n") };
}

/** A stranger's comment keeps its `code`, but makes no link, picture or HTML. */
function inertMarkdown(text: string): string {
  return text.replace(/(?<!`)`[^`\n]+`(?!`)|[\\`*<[\]]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

export function symbolTree({ name, kind, detail, range, nameRange, children }: OutlineItem): DocumentSymbol {
  const symbol = { name, kind: SymbolKind[KINDS[kind]], detail, range, selectionRange: nameRange };
  return { ...symbol, children: children.map(symbolTree) };
}

/** For an editor that takes no tree. */
export function symbolList(items: OutlineItem[], uri: string, containerName?: string): SymbolInformation[] {
  return items.flatMap(({ name, kind, range, children }) => [
    { name, kind: SymbolKind[KINDS[kind]], location: { uri, range }, containerName },
    ...symbolList(children, uri, name),
  ]);
}
