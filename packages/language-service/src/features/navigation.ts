/** Go to definition, and references. */

import type { Location } from "@binfmt/core/language";
import { compareLocations, type Token } from "@binfmt/core/tooling";
import type { Named } from "../names/module.ts";
import type { Project } from "../project.ts";
import type { FileRange, Position } from "../types.ts";
import type { Workspace } from "../workspace.ts";

/** The same for every parse of one text. */
export const keyOf = ({ file, line, column }: Location): string => `${line}:${column}:${file}`;

/** What the token means. A key of `{ key: value }` counts only if it goes to no field. */
export function targetsAt({ names }: Project, token: Token): Named[] {
  const found = names.mentionsAt(token.location).flatMap((mention) => names.meaningOf(mention).targets);
  const all = [...new Map(found.map((named) => [named.at, named])).values()];
  return all.some(({ isKey }) => !isKey) ? all.filter(({ isKey }) => !isKey) : all;
}

export function definitionsAt(project: Project, position: Position): FileRange[] {
  const { root } = project;
  const token = root.wordAt(position);
  if (!token) return [];
  const isPath = root.syntax.definition.imports?.some(
    ({ location }) => location && root.after(location) === token.location,
  );
  const imported = isPath ? project.imported(token.text, root.file) : undefined;
  if (imported) return [{ file: imported.file, range: imported.rangeAt({ line: 1, column: 1 }) }];
  return targetsAt(project, token).map((named) => {
    // The name of an import stands for that file's root.
    const type = named.module?.rootType;
    const { at } = (type?.kind === "named" && named.module?.findQualified(type.name)) || named;
    return fileRangeOf(at, project);
  });
}

export function referencesAt(
  workspace: Workspace,
  file: string,
  position: Position,
  withDeclaration: boolean,
): FileRange[] {
  const own = workspace.project(file);
  const token = own.root.wordAt(position);
  const targets = token ? targetsAt(own, token) : [];
  const wanted = new Set(targets.map(({ at }) => keyOf(at)));
  if (!token || !wanted.size) return [];
  const found = new Map<string, { at: Location; project: Project }>();
  for (const project of workspace.projectsWith(new Set(targets.map(({ at }) => at.file ?? file)), file)) {
    const { names } = project;
    for (const mention of names.found.mentions) {
      if (mention.name !== token.text || (mention.kind === "declaration" && !withDeclaration)) continue;
      if (names.meaningOf(mention).targets.some(({ at }) => wanted.has(keyOf(at))))
        found.set(keyOf(mention.at), { at: mention.at, project });
    }
  }
  return [...found.values()]
    .sort((a, b) => (a.at.file ?? "").localeCompare(b.at.file ?? "") || compareLocations(a.at, b.at))
    .map(({ at, project }) => fileRangeOf(at, project));
}

function fileRangeOf(at: Location, project: Project): FileRange {
  const source = project.sourceOf(at);
  return { file: source.file, range: source.rangeAt(at) };
}
