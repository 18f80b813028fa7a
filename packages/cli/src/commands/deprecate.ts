import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note } from "../io/output.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { loggedIn, route } from "../registry/client.ts";
import { formatDetail, parseWanted, versionsIn } from "../registry/wanted.ts";

export default (): Command =>
  new Command("deprecate")
    .description("Warn people off versions of your format. They can still be fetched.")
    .summary("Warn people off versions of your format.")
    .argument("<name[@range]>", "the versions (default: all)")
    .argument("[message]", "why, and what to use instead")
    .option("--undo", "withdraw the warning")
    .addOption(registryOption())
    .addHelpText(
      "after",
      examples({
        'binfmt deprecate savegame@1.0.0 "Misreads scores; use 1.0.1"': "One version",
        "binfmt deprecate savegame --undo": "Withdraw every warning",
      }),
    )
    .action(deprecate);

async function deprecate(
  wanted: string,
  message: string | undefined,
  options: RegistryOptions & { undo?: boolean },
): Promise<void> {
  if (Boolean(message) === Boolean(options.undo)) throw new UsageError("give either a message or --undo");
  const { name, range } = parseWanted(wanted);
  const registry = loggedIn(options);
  const detail = await formatDetail(registry, name);
  for (const { version } of range ? versionsIn(detail, range) : detail.versions) {
    const path = route`/formats/${name}/${version}/deprecation`;
    await (message ? registry.send("PUT", path, { message }) : registry.send("DELETE", path));
    note(`${name}@${version} is ${message ? "" : "not "}deprecated`);
  }
}
