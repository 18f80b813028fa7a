import { Command } from "commander";
import { examples } from "../help.ts";
import { note } from "../io/output.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { loggedIn, route } from "../registry/client.ts";
import { ask, askNewPassword } from "../registry/prompt.ts";

export default (): Command =>
  new Command("password")
    .description("Change your password, and revoke your other tokens.")
    .addOption(registryOption())
    .addHelpText("after", examples({ "binfmt password": "Without a terminal, it reads two lines: old, then new" }))
    .action(async (options: RegistryOptions) => {
      const registry = loggedIn(options);
      const password = await ask("Current password", { hidden: true });
      await registry.send("PUT", route`/user/password`, {
        password,
        newPassword: await askNewPassword("New password"),
      });
      note("Changed the password. Your other tokens are revoked.");
    });
