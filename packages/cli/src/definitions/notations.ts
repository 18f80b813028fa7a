import { extname } from "node:path";
import { compile, DefinitionError, type Format } from "@binfmt/core";
import { type Definition, decodeText, parse, type ReadImport } from "@binfmt/core/language";
import { readInput } from "../io/input.ts";
import { rememberSource } from "../terminal/diagnostics.ts";

export interface Importer {
  /** The way to read imports, whose paths may leave out `extension`. */
  reader(extension: string): ReadImport;
  /** Throws if what was read is not of the versions that were asked for, or pinned. */
  checkVersions(): Promise<void>;
}

/** Reads a .binfmt, reader-rules or .ksy file (`-` is standard input), and bundles its imports. */
export async function parseFile(path: string, importer: Importer): Promise<Definition> {
  const file = path === "-" ? "<stdin>" : path;
  const source = textOf(file, await readInput(path));
  const extension = extname(path).toLowerCase();
  if (extension !== ".binfmt") {
    const { importKsy, looksLikeKsy } = await import("@binfmt/kaitai");
    if (extension === ".ksy" || looksLikeKsy(source))
      return importKsy(source, { file, readImport: importer.reader(".ksy") });
  }
  const definition = parse(source, { file, readImport: importer.reader("") });
  await importer.checkVersions();
  return definition;
}

export async function compileWith(path: string, importer: Importer): Promise<Format> {
  const definition = await parseFile(path, importer);
  try {
    return compile(definition);
  } catch (error) {
    throw error instanceof DefinitionError ? inFile(path, error.diagnostics) : error;
  }
}

/** A diagnostic about the definition as a whole names no file by itself. */
export function inFile(path: string, diagnostics: DefinitionError["diagnostics"]): DefinitionError {
  return new DefinitionError(diagnostics.map((diagnostic) => ({ ...diagnostic, file: diagnostic.file ?? path })));
}

export function textOf(file: string, bytes: Uint8Array): string {
  const text = decodeText(bytes);
  rememberSource(file, text);
  return text;
}
