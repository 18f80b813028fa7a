import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note } from "../io/output.ts";
import { LOCK_FILE, type Pins } from "../registry/lock.ts";
import { changeProject, importersOf, projectFolder, requirePinned, withDependencies } from "../registry/project.ts";
import { Sources } from "../registry/sources.ts";
import { parseWanted } from "../registry/wanted.ts";

export default (): Command =>
  new Command("remove")
    .description(`Drop fetched formats from formats/ and ${LOCK_FILE}, with the dependencies that only they had.`)
    .summary("Drop fetched formats.")
    .argument("<name...>", "the formats")
    .option("--force", "discard local edits")
    .addHelpText("after", examples({ "binfmt remove gif": "The commands then use the built-in gif again" }))
    .action(remove);

async function remove(given: string[], { force }: { force?: boolean }): Promise<void> {
  const names = given.map((text) => parseWanted(text).name);
  const { after } = await changeProject(projectFolder(), new Sources(), force, (pins) => ({
    pins: without(pins, names),
  }));
  for (const name of names.filter((each) => after.has(each))) {
    note(`${name} stays as a dependency of ${importersOf(after, name).join(" and ")}.`);
  }
}

function without(pins: Pins, names: string[]): Pins {
  const asked = [...pins].filter(([name, { range }]) => range !== undefined && !names.includes(name));
  const needed = withDependencies(
    pins,
    asked.map(([name]) => name),
  );
  for (const name of names) {
    if (requirePinned(pins, name).range !== undefined || !needed.has(name)) continue;
    throw new UsageError(`${name} is here only as a dependency of ${importersOf(pins, name).join(" and ")}`);
  }
  const staying = [...pins].filter(([name]) => needed.has(name));
  return new Map(staying.map(([name, pin]) => [name, names.includes(name) ? { ...pin, range: undefined } : pin]));
}
