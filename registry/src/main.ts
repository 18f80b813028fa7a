import { Command, CommanderError } from "commander";
import { addUser, backUp, disableUser, resetPassword, takeDownVersions } from "./administer.ts";
import { manifest } from "./manifest.ts";
import { serve } from "./serve.ts";
import { options, settingsOf, tidyEnvironment } from "./settings.ts";

const program = new Command("binfmt-registry")
  .description("Serve a registry of binary formats. With DATABASE_URL set it uses PostgreSQL, and otherwise SQLite.")
  .version(manifest.version)
  .configureHelp({ showGlobalOptions: true })
  .exitOverride()
  .action(() => serve(settings()));
for (const option of options()) program.addOption(option);

const settings = () => settingsOf(program);

program
  .command("add-user <username>")
  .description("Make an account, and print its password.")
  .action(async (username: string) => console.log(await addUser(settings(), username)));
program
  .command("reset-password <username>")
  .description("Print a new password for an account, and revoke its tokens.")
  .action(async (username: string) => console.log(await resetPassword(settings(), username)));
program
  .command("disable-user <username>")
  .description("Refuse an account's password and tokens.")
  .option("--undo", "let the user log in again")
  .action(async (username: string, flags) => console.log(await disableUser(settings(), username, flags)));
program
  .command("take-down <name[@version]>")
  .description("Stop serving a version, or every version of a format.")
  .option("--reason <text>", "shown to whoever asks for it")
  .option("--undo", "serve it again")
  .action(async (wanted: string, flags) => console.log((await takeDownVersions(settings(), wanted, flags)).join("\n")));
program
  .command("import <dir>")
  .description("Publish the .ksy and .binfmt files in a folder tree that are new or have changed.")
  .requiredOption("--owner <username>", "the account that will own them")
  .action(async (folder: string, { owner }: { owner: string }) => {
    const { importFolder } = await import("./importing/import.ts");
    if (!(await importFolder(settings(), folder, owner))) process.exitCode = 1;
  });
program
  .command("backup <file>")
  .description("Copy the SQLite database, also while the registry runs.")
  .action((file: string) => backUp(settings(), file));

try {
  tidyEnvironment(process.env);
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    console.error(`error: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
