import type { DefinitionError } from "@binfmt/core";
import { CliError, EXIT_DATA, EXIT_USAGE, FileDecodeError, setExitCode } from "../errors.ts";
import { describeDecodeError } from "./decode-error.ts";
import { formatDiagnostic } from "./diagnostics.ts";
import { styleFor } from "./style.ts";
import { safeLines } from "./text.ts";

/** Prints any failure on standard error, without a stack trace, and sets the exit code. */
export function report(thrown: unknown): void {
  const style = styleFor(process.stderr);
  const error = thrown instanceof Error ? thrown : new Error(String(thrown));
  const lines =
    error.name === "DefinitionError"
      ? (error as DefinitionError).diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, style))
      : [`${style.red("error:")} ${safeLines(error.message)}`];
  if (error instanceof FileDecodeError) lines.push(...describeDecodeError(error, style));
  if (error instanceof CliError && error.hint) lines.push(safeLines(error.hint));
  if (process.env.BINFMT_DEBUG) lines.push(safeLines(error.stack ?? ""));
  process.stderr.write(`${lines.join("\n")}\n`);
  setExitCode(exitCodeOf(error));
}

function exitCodeOf(error: Error): number {
  if (error instanceof CliError) return error.exitCode;
  return error.name === "DecodeError" || error.name === "EncodeError" ? EXIT_DATA : EXIT_USAGE;
}
