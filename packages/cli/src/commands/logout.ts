import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note } from "../io/output.ts";
import { chooseAddress, type RegistryOptions, registryOption } from "../registry/address.ts";
import { confidential, isRefusal, route } from "../registry/client.ts";
import { savedLogin, saveLogin } from "../registry/config.ts";

export default (): Command =>
  new Command("logout")
    .description("Revoke and forget the saved token.")
    .addOption(registryOption())
    .addHelpText("after", examples({ "binfmt logout": "Before you hand this machine on" }))
    .action(logout);

async function logout(options: RegistryOptions): Promise<void> {
  const { url } = chooseAddress(options);
  const login = savedLogin(url);
  if (!login) return note(`You are not logged in to ${url}`);
  await saveLogin(url, undefined);
  try {
    await confidential(options, login.token).send("DELETE", route`/tokens/current`);
  } catch (error) {
    if (!isRefusal(error, "unauthenticated")) {
      throw new UsageError(
        `the token is gone from this machine, but is not revoked: ${(error as Error).message}`,
        "Revoke it later with `binfmt tokens`.",
      );
    }
  }
  note(`Logged out of ${url}`);
}
