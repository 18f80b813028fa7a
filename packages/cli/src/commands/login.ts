import type { Command } from "commander";
import { examples } from "../help.ts";
import { type AccountOptions, accountCommand, logIn, usernameFrom } from "../registry/account.ts";
import { confidential, isRefusal, Refused } from "../registry/client.ts";
import { ask } from "../registry/prompt.ts";

export default (): Command =>
  accountCommand("login")
    .description("Log in to the registry, and save a token that is sent only there.")
    .summary("Log in to the registry.")
    .addHelpText(
      "after",
      examples({
        "binfmt login": "Ask for the username and password",
        "binfmt login ada < password.txt": "Without a terminal",
        "binfmt signup ada": "If you have no account yet",
      }),
    )
    .action(login);

async function login(name: string | undefined, options: AccountOptions): Promise<void> {
  const registry = confidential(options);
  const username = await usernameFrom(name, options);
  try {
    await logIn(registry, username, await ask("Password", { hidden: true }));
  } catch (error) {
    if (!isRefusal(error, "wrong-password")) throw error;
    throw new Refused(error.problem, `If you have no account at ${registry.url}, run \`binfmt signup\`.`);
  }
}
