import type { DefinitionError } from "@binfmt/core";
import type { Style } from "./style.ts";
import { safeText } from "./text.ts";

type Diagnostic = Pick<DefinitionError["diagnostics"][number], "message" | "line" | "column" | "file">;

const EXCERPT_WIDTH = 110;
const sources = new Map<string, string>();

/** Lets diagnostics that name `file` show the line they point at. */
export function rememberSource(file: string, text: string): void {
  sources.set(file, text);
}

/** `file:line:column: error: message`, then the source line with a caret. */
export function formatDiagnostic({ file, line, column, message }: Diagnostic, style: Style): string {
  const place = `${file ? `${safeText(file)}:` : ""}${line}:${column}:`;
  const heading = `${style.bold(place)} ${style.red("error:")} ${safeText(message)}`;
  const source = sources.get(file ?? "")?.split(/\r\n?|\n/, line)[line - 1];
  if (source === undefined) return heading;

  const start = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0;
  const shown = (end: number) => (start ? "…" : "") + safeText(source.slice(start, end).replaceAll("\t", "  "));
  const excerpt = shown(start + EXCERPT_WIDTH) + (source.length > start + EXCERPT_WIDTH ? "…" : "");
  const gutter = (label: string) => style.dim(` ${label.padStart(String(line).length)} |`);
  const caret = " ".repeat([...shown(column - 1)].length) + style.red("^");
  return `${heading}\n${gutter(String(line))} ${excerpt}\n${gutter("")} ${caret}`;
}
