import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note } from "../io/output.ts";
import { type Address, chooseAddress, type RegistryOptions, registryOption } from "../registry/address.ts";
import { choosePins, type Need } from "../registry/choose.ts";
import { LOCK_FILE, lockFolder, type Pin, type Pins } from "../registry/lock.ts";
import { changeProject, projectFolder } from "../registry/project.ts";
import { ANY } from "../registry/ranges.ts";
import { Sources } from "../registry/sources.ts";
import { parseWanted, type Wanted } from "../registry/wanted.ts";

interface Options extends RegistryOptions {
  force?: boolean;
}

export default (): Command =>
  new Command("fetch")
    .description(`Get formats from the registry into formats/, and pin them in ${LOCK_FILE}.`)
    .argument("[name[@range]...]", `the formats to add or update (default: restore those in ${LOCK_FILE})`)
    .option("--force", "overwrite local edits, and let --registry replace a pinned format with another")
    .addOption(registryOption())
    .addHelpText(
      "after",
      examples({
        "binfmt fetch gif": 'The latest version. Then: import gif from "./formats/gif/gif.js"',
        'binfmt fetch "gif@^1" png@1.0.0': "The highest version in a range, and an exact one",
        "binfmt fetch": `Restore exactly what ${LOCK_FILE} pins`,
      }),
    )
    .action((names: string[], options: Options) =>
      names.length ? add(names.map(parseWanted), options) : restore(options),
    );

async function restore(options: Options): Promise<void> {
  const sources = options.registry === undefined ? new Sources() : new Sources(chooseAddress(options), true);
  const { after } = await changeProject(projectFolder(), sources, options.force, (pins) => {
    return { pins, restore: [...pins.keys()] };
  });
  if (!after.size) note(`${LOCK_FILE} pins no formats.`);
}

async function add(wanted: Wanted[], options: Options): Promise<void> {
  const names = wanted.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) throw new UsageError(`${repeated} is named twice, but a project has one version of each format`);
  const chosen = chooseAddress(options);
  const sources = new Sources(chosen);

  const { missingPackages } = await changeProject(
    lockFolder() ?? process.cwd(),
    sources,
    options.force,
    async (before) => {
      const needs: Need[] = [];
      for (const { name, range = ANY } of wanted) {
        needs.push({ name, range, registry: await registryFor(name, before.get(name), chosen, sources, options) });
      }
      return { pins: withDefaultRanges(await choosePins(sources, before, names, needs), wanted), restore: names };
    },
  );
  if (missingPackages.length) {
    note(`The commands can use it now. The module beside it needs ${missingPackages.join(" and ")}.`);
    note("In a clone of binfmt, `npm run install-in -- FOLDER` installs the library in a project.");
  }
}

/** A pinned format stays with its registry, since the same name elsewhere may be another owner's. */
async function registryFor(name: string, pin: Pin | undefined, chosen: Address, sources: Sources, options: Options) {
  if (!pin || pin.registry === chosen.url) return chosen.url;
  if (options.registry === undefined) {
    note(`${name} comes from ${pin.registry}, as ${LOCK_FILE} says.`);
    return pin.registry;
  }
  if (options.force || (await sources.has(chosen.url, name, pin))) return chosen.url;
  throw new UsageError(
    `${name}@${pin.version} is pinned from ${pin.registry}, and ${chosen.url} does not have that definition`,
    `Its ${name} may be another owner's. Add --force to take it anyway.`,
  );
}

/** As in npm, a name without a range allows the compatible versions after the one that it got. */
function withDefaultRanges(pins: Pins, wanted: Wanted[]): Pins {
  const isBare = (name: string) => wanted.some((each) => each.name === name && each.range === undefined);
  return new Map([...pins].map(([name, pin]) => [name, isBare(name) ? { ...pin, range: `^${pin.version}` } : pin]));
}
