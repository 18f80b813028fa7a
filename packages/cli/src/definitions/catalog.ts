import { shipped } from "binfmt:built";
import { existsSync, readFileSync } from "node:fs";
import type { Format, FormatInfo } from "@binfmt/core";
import { UsageError } from "../errors.ts";
import { builtInPath, dependencyOf, type Found, formatsHere } from "./places.ts";

/** A format that can be asked for by name. */
export interface KnownFormat extends Found {
  info(): Promise<FormatInfo>;
  load(): Promise<Format>;
}

export function knownFormats(): KnownFormat[] {
  return formatsHere().map((found) => {
    const twin = compiledTwin(found);
    if (!twin) return compiledOnDemand(found);
    return { ...found, info: async () => twin.info, load: async () => (await twin.load()).default };
  });
}

/** The built-in format with the same definition and the same imports, which is compiled already. */
function compiledTwin(found: Found): (typeof shipped)[number] | undefined {
  const twin = shipped.find(({ info }) => info.name === found.name);
  if (found.origin === "built in") return twin;
  if (!twin || !existsSync(found.file)) return undefined;
  const text = readFileSync(builtInPath(found.name), "latin1");
  if (text !== readFileSync(found.file, "latin1")) return undefined;
  // This is our own text, so a pattern finds its imports.
  const imports = [...text.matchAll(/^import "([^"@]+)/gm)].map(([, name]) => dependencyOf(found, name));
  return imports.every((imported) => imported && compiledTwin(imported)) ? twin : undefined;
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
