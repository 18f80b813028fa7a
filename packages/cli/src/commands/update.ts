import { Command } from "commander";
import { UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note } from "../io/output.ts";
import { choosePins } from "../registry/choose.ts";
import { LOCK_FILE, lockText } from "../registry/lock.ts";
import { changeProject, projectFolder, requirePinned, withDependencies } from "../registry/project.ts";
import { Sources } from "../registry/sources.ts";
import { parseWanted } from "../registry/wanted.ts";

export default (): Command =>
  new Command("update")
    .description(`Move fetched formats to the highest versions in their ranges, from the registries in ${LOCK_FILE}.`)
    .summary("Move fetched formats to the highest versions in their ranges.")
    .argument("[name...]", "the formats, with all that they import (default: all)")
    .option("--force", "overwrite local edits")
    .addHelpText(
      "after",
      examples({ "binfmt update": "Update every format", "binfmt fetch gif@latest": "Go beyond a format's range" }),
    )
    .action(update);

async function update(given: string[], { force }: { force?: boolean }): Promise<void> {
  const ranged = given.find((text) => /.@/.test(text));
  if (ranged)
    throw new UsageError("update keeps each format's range", `To change it, run \`binfmt fetch "${ranged}"\`.`);
  const names = given.map((text) => parseWanted(text).name);
  const sources = new Sources();
  const { before, after } = await changeProject(projectFolder(), sources, force, async (pinned) => {
    for (const name of names) requirePinned(pinned, name);
    const renewed = [...withDependencies(pinned, names.length ? names : pinned.keys())];
    return { pins: await choosePins(sources, pinned, renewed), verify: renewed };
  });
  if (lockText(after) === lockText(before)) note("There is nothing newer within the ranges.");
}
