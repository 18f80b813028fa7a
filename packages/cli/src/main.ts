import { CommanderError } from "commander";
import { EXIT_USAGE } from "./errors.ts";
import { createProgram } from "./program.ts";

// A reader such as `head` may leave early. That is no failure, and there is nobody left to write for.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit();
  void fail(error).then(() => process.exit());
});
process.stderr.on("error", () => {});

async function fail(error: unknown): Promise<void> {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE;
  else (await import("./terminal/report.ts")).report(error);
}

const args = process.argv.slice(2);
createProgram(args[0])
  .then((program) => program.parseAsync(args, { from: "user" }))
  .catch(fail);
