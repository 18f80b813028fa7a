import { shipped } from "binfmt:built";
import { existsSync, readFileSync } from "node:fs";
import type { Format, FormatInfo } from "@binfmt/core";
import { warn } from "../io/output.ts";
import { builtInPath, dependencyOf, type Found, formatsHere, NotRestored } from "./places.ts";

/** A format that can be asked for by name. */
export interface KnownFormat extends Found {
  info(): Promise<FormatInfo>;
  load(): Promise<Format>;
  /** Gives a way to load it without waiting, as an edit must. */
  prepare(): Promise<() => Format>;
}

export function knownFormats(): KnownFormat[] {
  return formatsHere().map((found) => {
    const twin = compiledTwin(found);
    if (!twin) return compiledOnDemand(found);
    const load = async () => (await twin.load()).default;
    return { ...found, info: async () => twin.info, load, prepare: async () => twin.loadNow };
  });
}

/** The built-in format with the same definition and the same imports, which is compiled already. */
function compiledTwin(found: Found): (typeof shipped)[number] | undefined {
  const twin = shipped.find(({ info }) => info.name === found.name);
  if (found.origin === "built in") return twin;
  if (!twin || (found.pin && found.pin.sha256 !== twin.sha256) || !existsSync(found.file)) return undefined;
  const text = readFileSync(builtInPath(found.name), "latin1");
  if (text !== readFileSync(found.file, "latin1")) return undefined;
  // This is our own text, so a pattern finds its imports.
  const imports = [...text.matchAll(/^import "([^"@]+)/gm)].map(([, name]) => dependencyOf(found, name));
  return imports.every((imported) => imported && compiledTwin(imported)) ? twin : undefined;
}

/** Always from the definition, never the module beside it: reading a file in a strange folder runs none of its code. */
function compiledOnDemand(found: Found): KnownFormat {
  let warning: string | undefined;
  const compileNow = async () => {
    try {
      if (found.pin) warning = (await import("./pinned.ts")).checkPinned(found);
      return await (await import("./load.ts")).compileFound(found);
    } catch (error) {
      if (error instanceof NotRestored) notRestored ??= error;
      throw error;
    }
  };
  let format: Promise<Format> | undefined;
  const compiled = () => {
    format ??= compileNow();
    return format;
  };
  const prepare = async () => {
    const loaded = await compiled();
    return () => {
      if (warning) warn(warning);
      warning = undefined;
      return loaded;
    };
  };
  return { ...found, prepare, load: async () => (await prepare())(), info: async () => (await compiled()).info };
}

let notRestored: NotRestored | undefined;

/** Why a pinned format could not take part in detection, which may be why that found nothing. */
export function whyLeftOut(): NotRestored | undefined {
  return notRestored;
}
