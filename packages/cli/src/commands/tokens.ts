import { TokenList, User } from "@binfmt/registry-api";
import { TOKEN_ID } from "@binfmt/registry-api/rules";
import { Command, Option } from "commander";
import { examples } from "../help.ts";
import { note, print } from "../io/output.ts";
import { createToken } from "../registry/account.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { loggedIn, route } from "../registry/client.ts";
import { checked } from "../registry/names.ts";
import { ask } from "../registry/prompt.ts";
import { table } from "../terminal/table.ts";

interface Options extends RegistryOptions {
  create?: string;
  revoke?: string;
}

export default (): Command =>
  new Command("tokens")
    .description("List, create or revoke your tokens.")
    .addOption(new Option("--create <label>", "ask for your password, and print a new token").conflicts("revoke"))
    .option("--revoke <id>", "revoke one, by its id in the list")
    .addOption(registryOption())
    .addHelpText(
      "after",
      examples({
        "binfmt tokens --create ci": "Make a value for BINFMT_TOKEN",
        "binfmt tokens --revoke 3f9c2a1b7d4e6058": "When one has leaked",
      }),
    )
    .action(tokens);

async function tokens(options: Options): Promise<void> {
  const registry = loggedIn(options);
  if (options.create !== undefined) {
    const { username } = await registry.get(route`/user`, User);
    const { token } = await createToken(registry, username, await ask("Password", { hidden: true }), options.create);
    await print(`${token}\n`);
  } else if (options.revoke !== undefined) {
    await registry.send("DELETE", route`/tokens/${checked(options.revoke, TOKEN_ID, "a token's id")}`);
    note(`Revoked ${options.revoke}`);
  } else {
    const { tokens } = await registry.get(route`/tokens`, TokenList);
    const rows = tokens.map(({ id, createdAt, label, current }) => {
      return [id, createdAt.slice(0, 10), label, current ? "(in use here)" : ""];
    });
    await print(table(rows));
  }
}
