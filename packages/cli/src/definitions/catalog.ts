import { shipped } from "binfmt:built";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Format, FormatInfo } from "@binfmt/core";
import { UsageError } from "../errors.ts";
import { upwards } from "../io/folders.ts";
import { fetchedDefinitionPath, readLock } from "../registry/lock.ts";

/** A format that can be asked for by name. */
export interface KnownFormat {
  name: string;
  origin: "fetched" | "installed" | "built in";
  /** Its definition. */
  file: string;
  info(): Promise<FormatInfo>;
  load(): Promise<Format>;
}

/** One format for each name: fetched ones, then installed `@formats/*` packages, then those that ship. */
export function knownFormats(): KnownFormat[] {
  const builtIn = shipped.map(
    ({ info, load }): KnownFormat => ({
      name: info.name,
      origin: "built in",
      // The bundle is flat, so this holds for whichever chunk this code lands in.
      file: fileURLToPath(new URL(`formats/${info.name}.binfmt`, import.meta.url)),
      info: async () => info,
      load: async () => (await load()).default,
    }),
  );
  const formats = new Map<string, KnownFormat>();
  for (const found of [...fetched(), ...installed()]) {
    if (formats.has(found.name)) continue;
    const twin = builtIn.find(({ name, file }) => name === found.name && sameContent(file, found.file));
    formats.set(found.name, twin ? { ...twin, ...found } : compiledOnDemand(found));
  }
  return [...formats.values(), ...builtIn.filter(({ name }) => !formats.has(name))];
}

type Found = Pick<KnownFormat, "name" | "origin" | "file">;

function* fetched(): Generator<Found> {
  const nearest = readLock();
  if (!nearest) return;
  for (const name of Object.keys(nearest.lock.formats)) {
    yield { name, origin: "fetched", file: fetchedDefinitionPath(nearest.folder, name) };
  }
}

function* installed(): Generator<Found> {
  for (const folder of upwards(process.cwd())) {
    const scope = join(folder, "node_modules", "@formats");
    for (const name of existsSync(scope) ? readdirSync(scope) : []) {
      const file = join(scope, name, `${name}.binfmt`);
      if (existsSync(file)) yield { name, origin: "installed", file };
    }
  }
}

function sameContent(file: string, other: string): boolean {
  return existsSync(other) && readFileSync(file).equals(readFileSync(other));
}

/** Always from the definition, never the module beside it: reading a file in a strange folder runs none of its code. */
function compiledOnDemand(found: Found): KnownFormat {
  const compileNow = async () => {
    if (!existsSync(found.file)) throw new UsageError(`${found.file} is missing`, "Run `binfmt fetch` to restore it.");
    const { compileWith } = await import("./notations.ts");
    return compileWith(found.file);
  };
  let format: Promise<Format> | undefined;
  const load = () => {
    format ??= compileNow();
    return format;
  };
  return { ...found, load, info: async () => (await load()).info };
}
