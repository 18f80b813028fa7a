import { CommanderError } from "commander";
import { EXIT_USAGE, fileError } from "./errors.ts";
import { createProgram } from "./program.ts";
import { report } from "./terminal/report.ts";

// A reader such as `head` may leave early. That is no failure, and there is nobody left to write for.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") report(fileError(error, "write to", "standard output"));
  process.exit();
});
process.stderr.on("error", () => {});

function fail(error: unknown): void {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  else report(error);
}

const args = process.argv.slice(2);
createProgram(args[0])
  .then((program) => program.parseAsync(args, { from: "user" }))
  .catch(fail);
