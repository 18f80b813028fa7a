import type { Format } from "@binfmt/core";
import { check, type Definition } from "@binfmt/core/language";
import { Imports } from "./imports.ts";
import { compileWith, inFile, parseFile } from "./notations.ts";
import type { Found } from "./places.ts";

export interface LoadOptions {
  /** Folders that serve absolute imports. */
  importPath?: string[];
}

/** Reads a definition of the user's, in any notation, bundles its imports and checks it. */
export async function loadDefinition(path: string, { importPath }: LoadOptions = {}): Promise<Definition> {
  const definition = await parseFile(path, new Imports(importPath));
  const diagnostics = check(definition);
  if (diagnostics.length) throw inFile(path, diagnostics);
  return definition;
}

export function compileFile(path: string, { importPath }: LoadOptions = {}): Promise<Format> {
  return compileWith(path, new Imports(importPath));
}

/** Compiles a fetched or installed format, which may import other formats but no files. */
export function compileFound(found: Found): Promise<Format> {
  return compileWith(found.file, new Imports([], found));
}
