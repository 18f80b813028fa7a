/** A format as its author keeps it: a definition, with README.md and samples/ beside it. */
import { readdirSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { type Definition, decodeText } from "@binfmt/core/language";
import type { Sample } from "@binfmt/registry-api/verify";
import { Argument } from "commander";
import { type LoadOptions, loadDefinition } from "../definitions/load.ts";
import { fileError, UsageError } from "../errors.ts";
import { readInput } from "../io/input.ts";
import { warn } from "../io/output.ts";

const DEFINITION_FILE = /\.(binfmt|ksy|rules)$/i;
/** What file managers leave behind. */
const CLUTTER = /^(\..*|thumbs\.db|desktop\.ini)$/i;

export interface Project {
  folder: string;
  file: string;
  definition: Definition;
  samples: Sample[];
}

export function projectArgument(): Argument {
  return new Argument("[path]", "the format's folder, or its definition in any notation").default(".", "this folder");
}

export async function loadProject(path: string, options: LoadOptions): Promise<Project> {
  const file = isFolder(path) ? definitionIn(path) : path;
  const folder = dirname(file);
  const definition = await loadDefinition(file, options);
  return { folder, file, definition, samples: await samplesIn(join(folder, "samples")) };
}

/** The text of the file in the project's folder whose name matches. */
export async function textBeside({ folder }: Project, name: RegExp): Promise<string | undefined> {
  const found = entriesOf(folder).find((entry) => name.test(entry.name) && !entry.isDirectory());
  if (!found) return undefined;
  const path = join(folder, found.name);
  return decodeText(await readInput(path), path);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

function entriesOf(folder: string) {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    throw fileError(error, "read", folder);
  }
}

/** The only definition, or else the one named after the folder; the others are then its imports. */
function definitionIn(folder: string): string {
  const files = entriesOf(folder)
    .map(({ name }) => name)
    .filter((name) => DEFINITION_FILE.test(name) && !CLUTTER.test(name));
  const place = resolve(folder);
  const chosen =
    files.length === 1 ? files[0] : files.find((file) => basename(file, extname(file)) === basename(place));
  if (chosen) return join(folder, chosen);
  throw files.length
    ? new UsageError(`${place} has several definitions: ${files.join(", ")}`, "Name the one that you mean.")
    : new UsageError(
        `${place} has no definition`,
        "Name a format's folder or file, or start one with `binfmt init NAME`.",
      );
}

async function samplesIn(folder: string): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (const entry of isFolder(folder) ? entriesOf(folder) : []) {
    const path = join(folder, entry.name);
    if (CLUTTER.test(entry.name)) continue;
    // A link could publish any file of this machine.
    if (entry.isFile()) samples.push({ name: entry.name, data: await readInput(path) });
    else warn(`${path} is left out, because it is a ${entry.isDirectory() ? "folder" : "link or a special file"}`);
  }
  return samples;
}
