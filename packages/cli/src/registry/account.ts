import { hostname } from "node:os";
import { type Login, NewToken } from "@binfmt/registry-api";
import { USERNAME } from "@binfmt/registry-api/rules";
import { Command } from "commander";
import { note } from "../io/output.ts";
import { type RegistryOptions, registryOption } from "./address.ts";
import { type Registry, route } from "./client.ts";
import { saveLogin } from "./config.ts";
import { checked } from "./names.ts";
import { ask } from "./prompt.ts";

export interface AccountOptions extends RegistryOptions {
  username?: string;
}

/** What `login` and `signup` share. A password is never an argument, which other users could see. */
export function accountCommand(name: string): Command {
  return new Command(name)
    .argument("[username]", "asked for if it is left out")
    .option("-u, --username <name>", "the same, as an option")
    .option("--password-stdin", "read the password from standard input, as happens anyway without a terminal")
    .addOption(registryOption());
}

export async function usernameFrom(argument: string | undefined, options: AccountOptions): Promise<string> {
  return checked(
    (argument ?? options.username ?? (await ask("Username"))).trim().toLowerCase(),
    USERNAME,
    "a username",
  );
}

export function createToken(registry: Registry, login: Login): Promise<NewToken> {
  return registry.ask("POST", route`/tokens`, NewToken, login);
}

export async function logIn(registry: Registry, username: string, password: string): Promise<void> {
  const label = `login on ${hostname()}`.slice(0, 100);
  const { token } = await createToken(registry, { username, password, label });
  await saveLogin(registry.url, { username, token });
  note(`Logged in to ${registry.url} as ${username}`);
  if (process.env.BINFMT_TOKEN) note("BINFMT_TOKEN is set, and is used instead for as long as it is.");
}
