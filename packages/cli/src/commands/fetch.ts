import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { upwards } from "../io/folders.ts";
import { note, warn } from "../io/output.ts";
import { parseAddress, type RegistryOptions, registryOption } from "../registry/address.ts";
import { anonymous, Registry } from "../registry/client.ts";
import { type Download, downloadPinned, downloadWanted } from "../registry/download.ts";
import { alreadyHere, install } from "../registry/install.ts";
import { fetchedDefinitionPath, LOCK_FILE, type Lock, readLock } from "../registry/lock.ts";
import { parseWanted } from "../registry/wanted.ts";

interface Options extends RegistryOptions {
  force?: boolean;
}

export default (): Command =>
  new Command("fetch")
    .description(`Get formats from the registry into formats/, and pin them in ${LOCK_FILE}.`)
    .argument("[name[@range]...]", `the formats to add or update (default: restore those in ${LOCK_FILE})`)
    .option("--force", "overwrite local edits")
    .addOption(registryOption())
    .addHelpText(
      "after",
      examples({
        "binfmt fetch gif": 'The latest version. Then: import gif from "./formats/gif/gif.js"',
        "binfmt fetch gif@^1 png@1.0.0": "The highest version in a range, and an exact one",
        "binfmt fetch": `Restore exactly what ${LOCK_FILE} pins`,
      }),
    )
    .action(fetchFormats);

async function fetchFormats(names: string[], options: Options): Promise<void> {
  const project = readLock();
  const folder = project?.folder ?? process.cwd();
  if (!names.length && !project) {
    throw new UsageError(`there is no ${LOCK_FILE} here or above`, "Name a format, as in `binfmt fetch gif`.");
  }
  const pins = project?.lock.formats ?? {};
  const downloads = await (names.length ? downloadNamed(names, options) : downloadLocked(folder, pins, options));
  const needed = await install(folder, downloads, options.force ?? false);
  const missing = needed.filter((name) => !isInstalled(name, folder));

  for (const { name, pin } of downloads) {
    note(`Fetched ${name}@${pin.version} into ${relative(".", fetchedDefinitionPath(folder, name))}`);
    const earlier = Object.hasOwn(pins, name) ? pins[name].registry : pin.registry;
    if (earlier !== pin.registry) warn(`${name} came from ${earlier} before, and now comes from ${pin.registry}`);
  }
  if (!downloads.length) note(`${LOCK_FILE} pins no formats.`);
  else if (names.length && missing.length) {
    note(`The commands can use it now. To import the module beside it, run \`npm install ${missing.join(" ")}\`.`);
  }
}

async function downloadNamed(names: string[], options: Options): Promise<Download[]> {
  const all = names.map(parseWanted);
  const repeated = all.find(({ name }, index) => all.findIndex((other) => other.name === name) !== index);
  if (repeated) throw new UsageError(`${repeated.name} is named twice, but a project has one version of each format`);
  const registry = anonymous(options);
  const downloads = [];
  for (const wanted of all) downloads.push(await downloadWanted(registry, wanted));
  return downloads;
}

/** Each from its own registry, unless --registry names a mirror: the hash decides either way. */
async function downloadLocked(folder: string, pins: Lock["formats"], options: Options): Promise<Download[]> {
  const downloads = [];
  for (const [name, pin] of Object.entries(pins)) {
    const registry = options.registry ? anonymous(options) : new Registry(parseAddress(pin.registry, LOCK_FILE));
    downloads.push(alreadyHere(folder, name, pin) ?? (await downloadPinned(registry, name, pin, LOCK_FILE)));
  }
  return downloads;
}

function isInstalled(name: string, folder: string): boolean {
  return [...upwards(folder)].some((above) => existsSync(join(above, "node_modules", name)));
}
