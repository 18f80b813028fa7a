import { User } from "@binfmt/registry-api";
import { Command } from "commander";
import { examples } from "../help.ts";
import { print } from "../io/output.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { loggedIn, route } from "../registry/client.ts";
import { safeText } from "../terminal/text.ts";

export default (): Command =>
  new Command("whoami")
    .description("Print the username that the registry knows you by.")
    .addOption(registryOption())
    .addHelpText("after", examples({ "binfmt whoami": "Check that the saved token, or BINFMT_TOKEN, is valid" }))
    .action(async (options: RegistryOptions) => {
      const { username } = await loggedIn(options).get(route`/user`, User);
      await print(`${safeText(username)}\n`);
    });
