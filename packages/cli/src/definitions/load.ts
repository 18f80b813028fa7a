import type { DefinitionError, Format } from "@binfmt/core";
import { check, type Definition } from "@binfmt/core/language";
import type { LoadOptions } from "../options.ts";
import { Imports } from "./imports.ts";
import { compileWith, inFile, parseFile } from "./notations.ts";
import type { Found } from "./places.ts";

export type { LoadOptions };

/** Reads a definition of the user's, in any notation, bundles its imports and checks it. */
export async function loadDefinition(path: string, options: LoadOptions = {}): Promise<Definition> {
  const definition = (await parseFile(path, new Imports(options.importPath), options)).definition(options.type);
  const diagnostics = check(definition);
  if (diagnostics.length) throw inFile(path, diagnostics);
  return definition;
}

/** Throws all that is wrong with a definition, or with any struct of a C header unless one is chosen. */
export async function checkFile(path: string, options: LoadOptions): Promise<void> {
  const parsed = await parseFile(path, new Imports(options.importPath), options);
  const types = options.type === undefined && parsed.types?.length ? parsed.types : [options.type];
  const diagnostics = types.flatMap((type) => {
    try {
      return check(parsed.definition(type));
    } catch (error) {
      if ((error as Error).name !== "DefinitionError") throw error;
      return (error as DefinitionError).diagnostics;
    }
  });
  // One mistake spoils each struct that uses it.
  if (diagnostics.length) throw inFile(path, [...new Set(diagnostics)]);
}

export function compileFile(path: string, options: LoadOptions = {}): Promise<Format> {
  return compileWith(path, new Imports(options.importPath), options);
}

/** Compiles a fetched or installed format, which may import other formats but no files. */
export function compileFound(found: Found, options: LoadOptions = {}): Promise<Format> {
  return compileWith(found.file, new Imports([], found), options);
}
