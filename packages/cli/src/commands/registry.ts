import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note, print } from "../io/output.ts";
import { chooseAddress, parseAddress } from "../registry/address.ts";
import { saveRegistry } from "../registry/config.ts";

export default (): Command =>
  new Command("registry")
    .description("Show or choose the registry that the other commands use.")
    .argument("[url]", "the address to save in your config")
    .option("--reset", "go back to the local default")
    .addHelpText(
      "after",
      examples({
        "binfmt registry": "Show the address, and what chose it",
        "binfmt registry https://formats.example.com": "Use this one from now on",
      }),
    )
    .action(registry);

async function registry(url: string | undefined, { reset }: { reset?: boolean }): Promise<void> {
  if (url !== undefined && reset) throw new UsageError("give either an address or --reset");
  if (url !== undefined) await saveRegistry(parseAddress(url, "the command line").url);
  if (reset) await saveRegistry(undefined);
  const address = chooseAddress({});
  await print(`${address.url}\n`);
  note(`This comes from ${address.origin}.`);
}
