import { MIN_PASSWORD_LENGTH } from "@binfmt/registry-api/rules";
import type { Command } from "commander";
import { examples } from "../help.ts";
import { type AccountOptions, accountCommand, logIn, usernameFrom } from "../registry/account.ts";
import { confidential, route } from "../registry/client.ts";
import { askNewPassword } from "../registry/prompt.ts";

export default (): Command =>
  accountCommand("signup")
    .description(
      `Make an account in the registry, and log in. A password has ${MIN_PASSWORD_LENGTH} characters or more.`,
    )
    .summary("Make an account, and log in.")
    .addHelpText(
      "after",
      examples({
        "binfmt signup": "Ask for a username and a password",
        "binfmt signup ada < password.txt": "Without a terminal",
      }),
    )
    .action(signup);

async function signup(name: string | undefined, options: AccountOptions): Promise<void> {
  const registry = confidential(options);
  const username = await usernameFrom(name, options);
  const password = await askNewPassword("Password");
  await registry.send("POST", route`/users`, { username, password });
  await logIn(registry, username, password);
}
