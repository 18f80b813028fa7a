import { Command, CommanderError } from "commander";
import { addUser, backUp, resetPassword } from "./administer.ts";
import { manifest } from "./manifest.ts";
import { serve } from "./serve.ts";
import { options, type Settings } from "./settings.ts";

const program = new Command("binfmt-registry")
  .description("Serve a registry of binary formats. With DATABASE_URL set it uses PostgreSQL, and otherwise SQLite.")
  .version(manifest.version)
  .configureHelp({ showGlobalOptions: true })
  .exitOverride()
  .action(() => serve(settings()));
for (const option of options()) program.addOption(option);

function settings(): Settings {
  return { ...program.opts<Settings>(), databaseUrl: process.env.DATABASE_URL };
}

program
  .command("add-user <username>")
  .description("Make an account, and print its password.")
  .action(async (username: string) => console.log(await addUser(settings(), username)));
program
  .command("reset-password <username>")
  .description("Print a new password for an account, and revoke its tokens.")
  .action(async (username: string) => console.log(await resetPassword(settings(), username)));
program
  .command("backup <file>")
  .description("Copy the SQLite database, also while the registry runs.")
  .action((file: string) => backUp(settings(), file));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    console.error(`error: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
