import { Module, type Named } from "../names/module.ts";
import type { SourceFile } from "../source-file.ts";
import type { OutlineItem } from "../types.ts";
import { signatureOf, spellName } from "./spelling.ts";

export function outlineOf(source: SourceFile): OutlineItem[] {
  const itemOf = (named: Named, children: Named[] = []): OutlineItem => {
    const signature = signatureOf(named, source);
    const [, detail = ""] = /^(?:`(?:[^`\\]|\\.)*`|"(?:[^"\\]|\\.)*"|[^:=(<]*):? ?(.*)/.exec(signature) ?? [];
    return {
      // An editor refuses a blank name.
      name: named.name.trim() ? named.name : spellName(named.name),
      kind: named.kind,
      detail: detail || undefined,
      range: source.statementAt(named.start),
      nameRange: source.rangeAt(named.at),
      children: children.map((child) => itemOf(child)),
    };
  };
  return new Module(source, () => undefined).all
    .map((named) => itemOf(named, named.owner?.bindings))
    .sort((a, b) => a.range.start.line - b.range.start.line);
}
