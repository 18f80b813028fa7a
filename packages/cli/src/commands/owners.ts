import { Owners } from "@binfmt/registry-api";
import { FORMAT_NAME, USERNAME } from "@binfmt/registry-api/rules";
import { Command } from "commander";
import { examples } from "../help.ts";
import { note, print } from "../io/output.ts";
import { type RegistryOptions, registryOption } from "../registry/address.ts";
import { anonymous, loggedIn, route } from "../registry/client.ts";
import { checked } from "../registry/names.ts";
import { table } from "../terminal/table.ts";

interface Options extends RegistryOptions {
  add?: string[];
  remove?: string[];
}

const collect = (username: string, earlier: string[] = []) => [...earlier, checked(username, USERNAME, "a username")];

export default (): Command =>
  new Command("owners")
    .description("List or change who may publish a format.")
    .argument("<name>", "a format in the registry")
    .option("--add <username>", "make a user an owner; may repeat", collect)
    .option("--remove <username>", "the reverse; one owner must remain", collect)
    .addOption(registryOption())
    .addHelpText(
      "after",
      examples({
        "binfmt owners savegame": "List them",
        "binfmt owners savegame --add grace --remove ada": "Hand a format over",
      }),
    )
    .action(owners);

async function owners(name: string, { add = [], remove = [], ...options }: Options): Promise<void> {
  checked(name, FORMAT_NAME, "a format's name");
  const registry = add.length || remove.length ? loggedIn(options) : anonymous(options);
  for (const username of add) await registry.send("PUT", route`/formats/${name}/owners/${username}`);
  for (const username of remove) await registry.send("DELETE", route`/formats/${name}/owners/${username}`);
  const { owners } = await registry.get(route`/formats/${name}/owners`, Owners);
  await print(table(owners.map((owner) => [owner])));
  if (!owners.length) note(`${name} is official, and has no owners.`);
}
