import { DefinitionError, formatSource } from "@binfmt/core/language";
import { Command } from "commander";
import { inFile } from "../definitions/notations.ts";
import { openText } from "../definitions/saved-text.ts";
import { sourcesAt } from "../definitions/sources.ts";
import { EXIT_DATA, setExitCode, UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { nameOf, readInput } from "../io/input.ts";
import { print, writeOutput } from "../io/output.ts";
import { rememberSource } from "../terminal/diagnostics.ts";
import { report } from "../terminal/report.ts";
import { safeLines, safeText } from "../terminal/text.ts";

export default (): Command =>
  new Command("fmt")
    .description("Give definitions the standard indentation and spacing.")
    .argument("<path...>", "a .binfmt file, a folder to search, or - for standard input")
    .option("--check", "change nothing; name the files that would change, and exit with 1 if there are any")
    .addHelpText(
      "after",
      examples({
        "binfmt fmt save.binfmt": "Format one file in place",
        "binfmt fmt --check .": "See whether all definitions here are formatted",
        "binfmt fmt - < save.binfmt": "Print the result instead",
      }),
    )
    .action(fmt);

async function fmt(paths: string[], { check = false }: { check?: boolean }): Promise<void> {
  if (paths.length > 1 && paths.includes("-")) throw new UsageError("`-` cannot be given together with other paths");
  const files = new Set<string>();
  for (const path of paths) {
    try {
      for (const file of sourcesAt(path)) files.add(file);
    } catch (error) {
      report(error);
    }
  }
  for (const file of files) await formatFile(file, check).catch(report);
}

async function formatFile(path: string, check: boolean): Promise<void> {
  const file = path === "-" ? "<stdin>" : path;
  const { text, encode } = openText(await readInput(path), file);
  const formatted = await formatText(text, file);
  if (path === "-" && !check) return print(process.stdout.isTTY ? safeLines(formatted) : encode(formatted));
  if (formatted === text) return;
  if (check) setExitCode(EXIT_DATA);
  else await writeOutput(path, encode(formatted));
  await print(`${safeText(nameOf(path))}: ${check ? "not formatted" : "formatted"}\n`);
}

async function formatText(text: string, file: string): Promise<string> {
  try {
    return formatSource(text);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    const { looksLikeKsy } = await import("@binfmt/kaitai");
    if (looksLikeKsy(text)) throw new UsageError(`${file} is Kaitai Struct's notation. Only .binfmt can be formatted.`);
    rememberSource(file, text);
    throw inFile(file, error.diagnostics);
  }
}
