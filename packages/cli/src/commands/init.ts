import { lstatSync } from "node:fs";
import { join } from "node:path";
import { FORMAT_NAME } from "@binfmt/registry-api/rules";
import { Command } from "commander";
import { starterFiles } from "../authoring/starter.ts";
import { fileError, UsageError } from "../errors.ts";
import { examples } from "../help.ts";
import { note } from "../io/output.ts";
import { writeTogether } from "../registry/files.ts";
import { checked } from "../registry/names.ts";

export default (): Command =>
  new Command("init")
    .description("Start a format: a definition that works, a sample and a README.")
    .argument("<name>", "the format's name")
    .argument("[folder]", "where to put it (default: a folder of that name)")
    .addHelpText(
      "after",
      examples({ "binfmt init savegame": "Make the folder savegame", "binfmt init savegame .": "Use this folder" }),
    )
    .action(init);

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    throw fileError(error, "write", path);
  }
}

function init(name: string, folder: string = name): void {
  checked(name, FORMAT_NAME, "a format's name");
  const files = new Map(Object.entries(starterFiles(name)).map(([path, content]) => [join(folder, path), content]));
  const taken = [...files.keys()].find(exists);
  if (taken) throw new UsageError(`${taken} exists already, so nothing was written`);
  writeTogether(files);

  const steps = [`binfmt read samples/example.${name} --format ${name}.binfmt`, "binfmt test", "binfmt publish"];
  if (folder !== ".") steps.unshift(`cd ${folder}`);
  note(`Wrote ${[...files.keys()].join(", ")}\n\nNext:\n${steps.map((step) => `  ${step}`).join("\n")}`);
}
