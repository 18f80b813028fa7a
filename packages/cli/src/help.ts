/** The "Examples" part of a command's help, from each command line and what it does. */
export function examples(lines: Record<string, string>): string {
  const entries = Object.entries(lines).map(([line, purpose]) => `  # ${purpose}\n  ${line}`);
  return `\nExamples:\n${entries.join("\n\n")}`;
}
