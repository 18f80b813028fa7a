import { shipped } from "binfmt:built";
import { existsSync, readdirSync, readFileSync, realpathSync } from "node:fs";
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

export type Found = Pick<KnownFormat, "name" | "origin" | "file">;

/** One format for each name: fetched ones, then installed `@formats/*` packages, then those that ship. */
export function knownFormats(): KnownFormat[] {
  const builtIn = builtInFormats();
  const formats = new Map<string, KnownFormat>();
  for (const found of [...fetched(), ...installed(process.cwd())]) {
    if (formats.has(found.name)) continue;
    const twin = twinOf(found, builtIn);
    formats.set(found.name, twin ? { ...twin, ...found } : compiledOnDemand(found));
  }
  return [...formats.values(), ...builtIn.filter(({ name }) => !formats.has(name))];
}

/** What a name means in another format's import: it comes from where that format came from. */
export function dependencyOf({ origin, file }: Found, name: string): Found | undefined {
  const nearby = origin === "fetched" ? fetched() : origin === "installed" ? installed(realpathSync(file)) : [];
  return [...nearby, ...(origin === "fetched" ? [] : builtInFormats())].find((found) => found.name === name);
}

function builtInFormats(): KnownFormat[] {
  return shipped.map(({ info, load }) => ({
    name: info.name,
    origin: "built in",
    // The bundle is flat, so this holds for whichever chunk this code lands in.
    file: fileURLToPath(new URL(`formats/${info.name}.binfmt`, import.meta.url)),
    info: async () => info,
    load: async () => (await load()).default,
  }));
}

function* fetched(): Generator<Found> {
  const nearest = readLock();
  if (!nearest) return;
  for (const name of Object.keys(nearest.lock.formats)) {
    yield { name, origin: "fetched", file: fetchedDefinitionPath(nearest.folder, name) };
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

/** The built-in format with the same definition and the same imports, which is compiled already. */
function twinOf(found: Found, builtIn: KnownFormat[]): KnownFormat | undefined {
  const twin = builtIn.find(({ name }) => name === found.name);
  if (!twin || !existsSync(found.file)) return undefined;
  const text = readFileSync(twin.file, "latin1");
  if (text !== readFileSync(found.file, "latin1")) return undefined;
  // This is our own text, so a pattern finds its imports.
  const imports = [...text.matchAll(/^import "([^"@]+)/gm)].map(([, name]) => dependencyOf(found, name));
  return imports.every((imported) => imported && twinOf(imported, builtIn)) ? twin : undefined;
}

/** Always from the definition, never the module beside it: reading a file in a strange folder runs none of its code. */
function compiledOnDemand(found: Found): KnownFormat {
  const compileNow = async () => {
    if (!existsSync(found.file)) throw new UsageError(`${found.file} is missing`, "Run `binfmt fetch` to restore it.");
    return (await import("./load.ts")).compileFound(found);
  };
  let format: Promise<Format> | undefined;
  const load = () => {
    format ??= compileNow();
    return format;
  };
  return { ...found, load, info: async () => (await load()).info };
}
