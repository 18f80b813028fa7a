/** Where the definitions of named formats lie. */
import { shipped } from "binfmt:built";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../errors.ts";
import { upwards } from "../io/folders.ts";
import { fetchedDefinitionPath, lockFolder, type Pin, readPins } from "../registry/lock.ts";

export interface Found {
  name: string;
  origin: "fetched" | "installed" | "built in";
  /** Its definition. */
  file: string;
  /** Of a fetched one. */
  pin?: Pin;
}

/** The files in formats/ are not those that the lock pins. */
export class NotRestored extends UsageError {
  constructor(message: string) {
    super(message, "Run `binfmt fetch` to restore it.");
  }
}

/** One format for each name: fetched ones, then installed `@formats/*` packages, then those that ship. */
export function formatsHere(from: string = process.cwd()): Found[] {
  const formats = new Map<string, Found>();
  for (const found of [...fetched(from), ...installed(from), ...builtIn()]) {
    if (!formats.has(found.name)) formats.set(found.name, found);
  }
  return [...formats.values()];
}

/** What a name means in another format's import: it comes from where that format came from. */
export function dependencyOf({ origin, file }: Found, name: string, from?: string): Found | undefined {
  const nearby = origin === "fetched" ? fetched(from) : origin === "installed" ? installed(realpathSync(file)) : [];
  return [...nearby, ...(origin === "fetched" ? [] : builtIn())].find((found) => found.name === name);
}

export function builtInPath(name: string): string {
  // The bundle is flat, so this holds for whichever chunk this code lands in.
  return fileURLToPath(new URL(`formats/${name}.binfmt`, import.meta.url));
}

function builtIn(): Found[] {
  return shipped.map(({ info: { name } }) => ({ name, origin: "built in", file: builtInPath(name) }));
}

function* fetched(from: string | undefined): Generator<Found> {
  const folder = lockFolder(from);
  if (folder === undefined) return;
  for (const [name, pin] of readPins(folder)) {
    yield { name, origin: "fetched", file: fetchedDefinitionPath(folder, name), pin };
  }
}

function* installed(from: string): Generator<Found> {
  for (const folder of upwards(from)) {
    const scope = join(folder, "node_modules", "@formats");
    for (const name of existsSync(scope) ? readdirSync(scope) : []) {
      const file = join(scope, name, `${name}.binfmt`);
      if (existsSync(file)) yield { name, origin: "installed", file };
    }
  }
}
