import { readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Format } from "@binfmt/core";
import { check, type Definition, didYouMean } from "@binfmt/core/language";
import { knownFormats } from "./catalog.ts";
import { compileWith, inFile, parseFile, textOf } from "./notations.ts";

export interface LoadOptions {
  /** Folders that serve absolute imports. */
  importPath?: string[];
}

/** Reads a definition of the user's, in any notation, bundles its imports and checks it. */
export async function loadDefinition(path: string, { importPath = [] }: LoadOptions = {}): Promise<Definition> {
  const definition = await parseFile(path, (extension) => importReader(importPath, extension));
  const diagnostics = check(definition);
  if (diagnostics.length) throw inFile(path, diagnostics);
  return definition;
}

export function compileFile(path: string, { importPath = [] }: LoadOptions = {}): Promise<Format> {
  return compileWith(path, (extension) => importReader(importPath, extension));
}

/**
 * A relative import is looked for beside the importing file first; an absolute one only in the import path. A bare name
 * that is no file is a format's, as for `--format`.
 */
function importReader(importPath: string[], extension: string) {
  // These may be a stranger's, so they import only by name.
  const named = new Set<string | undefined>();
  return (path: string, fromFile: string | undefined) => {
    const folders = path.startsWith("/") ? importPath : [dirname(fromFile ?? "."), ...importPath];
    const candidates = folders.map((folder) => join(folder, path.endsWith(extension) ? path : path + extension));
    const file = named.has(fromFile) ? undefined : candidates.find(isFile);
    if (file) return { file, source: textOf(file, readFileSync(file)) };
    const name = extension ? undefined : /^(?:@formats\/)?([^./\\]+)$/.exec(path)?.[1];
    if (name !== undefined) {
      const found = definitionOf(name);
      named.add(found);
      return { file: found, source: textOf(found, readFileSync(found)) };
    }
    if (named.has(fromFile)) throw new Error("a format that is imported by its name cannot import files");
    if (!candidates.length) throw new Error("an absolute import needs --import-path DIR");
    throw new Error(`there is no file ${candidates.join(" or ")}`);
  };
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() === true;
}

function definitionOf(name: string): string {
  const formats = knownFormats();
  const file = formats.find((format) => format.name === name)?.file;
  const names = formats.map((format) => format.name);
  if (!file) throw new Error(`there is no such file, and no format of that name here.${didYouMean(name, names)}`);
  if (!isFile(file)) throw new Error(`${file} is missing. Run \`binfmt fetch\` to restore it.`);
  return file;
}
