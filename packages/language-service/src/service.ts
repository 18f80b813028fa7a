import { DefinitionError, formatSource } from "@binfmt/core/language";
import { completionsAt } from "./features/completion.ts";
import { hoverAt } from "./features/hover.ts";
import { definitionsAt, referencesAt } from "./features/navigation.ts";
import { outlineOf } from "./features/outline.ts";
import { problemsOf } from "./features/problems.ts";
import { renameAt } from "./features/rename.ts";
import { planRename } from "./features/rename-plan.ts";
import { LINE_END } from "./source-file.ts";
import type { Completions, FileRange, Host, Hover, OutlineItem, Position, Problem, Range, TextEdit } from "./types.ts";
import { Workspace } from "./workspace.ts";

/** Answers an editor's questions about the host's files, however far they are typed. */
export class LanguageService {
  private readonly workspace: Workspace;

  constructor(private readonly host: Host) {
    this.workspace = new Workspace(host);
  }

  /** What `binfmt check` reports: the errors of syntax and imports, and once there are none, all others. */
  problems(file: string): Problem[] {
    return problemsOf(this.workspace.project(file));
  }

  completions(file: string, position: Position): Completions {
    return completionsAt(this.workspace.project(file), position, this.host);
  }

  hover(file: string, position: Position): Hover | undefined {
    return hoverAt(this.workspace.project(file), position);
  }

  definitions(file: string, position: Position): FileRange[] {
    return definitionsAt(this.workspace.project(file), position);
  }

  references(file: string, position: Position, { includeDeclaration = true } = {}): FileRange[] {
    return referencesAt(this.workspace, file, position, includeDeclaration);
  }

  /** The name that `rename` would change. Throws a `RenameError` if no new name could be accepted. */
  prepareRename(file: string, position: Position): { range: Range; name: string } {
    const { name } = planRename(this.workspace, file, position);
    const source = this.workspace.source(file);
    return { name, range: source.rangeAt(source.wordAt(position)?.location ?? source.locationOf(position)) };
  }

  /** The edits of each file, in order. Throws a `RenameError` unless the result is sure to mean the same. */
  rename(file: string, position: Position, newName: string): Map<string, TextEdit[]> {
    return renameAt(this.workspace, file, position, newName);
  }

  outline(file: string): OutlineItem[] {
    return outlineOf(this.workspace.source(file));
  }

  /** The edits that lay a file out as `binfmt fmt` does; none while it has a syntax error. */
  format(file: string): TextEdit[] {
    const text = this.host.read(file);
    try {
      return changedLines(text, formatSource(text));
    } catch (error) {
      if (error instanceof DefinitionError && error.code === "syntax") return [];
      throw error;
    }
  }
}

/** One edit, without the lines that are the same at both ends. */
function changedLines(before: string, after: string): TextEdit[] {
  if (before === after) return [];
  const [was, now] = [before, after].map((text) => text.split(/(?<=\n|\r(?!\n))/));
  let [first, fromEnd] = [0, 0];
  while (first < was.length - 1 && was[first] === now[first]) first++;
  while (first + fromEnd < Math.min(was.length, now.length) && was.at(-1 - fromEnd) === now.at(-1 - fromEnd)) fromEnd++;
  const replaced = was
    .slice(first, was.length - fromEnd)
    .join("")
    .split(LINE_END);
  const end = { line: first + replaced.length - 1, character: replaced[replaced.length - 1].length };
  const newText = now.slice(first, now.length - fromEnd).join("");
  return [{ range: { start: { line: first, character: 0 }, end }, newText }];
}
