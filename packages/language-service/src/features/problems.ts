import type { Diagnostic, Location } from "@binfmt/core/language";
import type { Project } from "../project.ts";
import type { SourceFile } from "../source-file.ts";
import type { Problem, Range } from "../types.ts";

/** What `binfmt check` reports for the project's root. An error in another file is shown at the import that leads there. */
export function problemsOf(project: Project): Problem[] {
  const { root } = project;
  return project.diagnostics.map((diagnostic) => {
    const { code, message } = diagnostic;
    const source = project.sourceOf(diagnostic);
    const range = rangeOf(diagnostic, source);
    if (source === root) return { range, code, message };
    const at = importOf(source, project);
    return {
      range: at ? root.statementAt(at) : root.rangeAt({ line: 1, column: 1 }),
      code,
      message: `In ${placeOf(diagnostic)}: ${message}`,
      cause: { file: source.file, range },
    };
  });
}

/** Such as "riff.binfmt:12". */
export function placeOf({ file = "", line }: Location): string {
  return `${file.replace(/^.*[/\\]/, "")}:${line}`;
}

function rangeOf(diagnostic: Diagnostic, source: SourceFile): Range {
  return diagnostic.code === "import" ? source.statementAt(diagnostic) : source.rangeAt(diagnostic);
}

function importOf(wanted: SourceFile, project: Project): Location | undefined {
  const importsOf = ({ syntax, file }: SourceFile) =>
    (syntax.definition.imports ?? []).map(({ path, location }) => ({ location, source: project.imported(path, file) }));
  return importsOf(project.root).find(({ source: first }) => {
    const reached = new Set(first ? [first] : []);
    for (const each of reached)
      for (const { source } of importsOf(each)) if (source && source !== project.root) reached.add(source);
    return reached.has(wanted);
  })?.location;
}
