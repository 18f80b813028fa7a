import { readFileSync, statSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { compile, DefinitionError, type Format } from "@binfmt/core";
import { check, type Definition, decodeText, parse } from "@binfmt/core/language";
import { readInput } from "../io/input.ts";
import { rememberSource } from "../terminal/diagnostics.ts";

export interface LoadOptions {
  /** Folders that serve absolute imports. */
  importPath?: string[];
  /** For definitions from strangers, which may not read other files. */
  selfContained?: boolean;
}

/** Reads a .binfmt, reader-rules or .ksy file (`-` is standard input), bundles its imports and checks it. */
export async function loadDefinition(path: string, options: LoadOptions = {}): Promise<Definition> {
  const definition = await parseFile(path, options);
  const diagnostics = check(definition);
  if (diagnostics.length) throw inFile(path, diagnostics);
  return definition;
}

export async function compileFile(path: string, options: LoadOptions = {}): Promise<Format> {
  const definition = await parseFile(path, options);
  try {
    return compile(definition);
  } catch (error) {
    throw error instanceof DefinitionError ? inFile(path, error.diagnostics) : error;
  }
}

/** A diagnostic about the definition as a whole names no file by itself. */
function inFile(path: string, diagnostics: DefinitionError["diagnostics"]): DefinitionError {
  return new DefinitionError(diagnostics.map((diagnostic) => ({ ...diagnostic, file: diagnostic.file ?? path })));
}

async function parseFile(path: string, { importPath = [], selfContained }: LoadOptions): Promise<Definition> {
  const file = path === "-" ? "<stdin>" : path;
  const source = textOf(file, await readInput(path));
  const importer = (extension: string) => (selfContained ? undefined : importReader(importPath, extension));

  const extension = extname(path).toLowerCase();
  if (extension !== ".binfmt") {
    const { importKsy, looksLikeKsy } = await import("@binfmt/kaitai");
    if (extension === ".ksy" || looksLikeKsy(source)) return importKsy(source, { file, readImport: importer(".ksy") });
  }
  return parse(source, { file, readImport: importer("") });
}

function textOf(file: string, bytes: Uint8Array): string {
  const text = decodeText(bytes);
  rememberSource(file, text);
  return text;
}

/** A relative import is looked for beside the importing file first; an absolute one only in the import path. */
function importReader(importPath: string[], extension: string) {
  return (path: string, fromFile: string | undefined) => {
    const folders = path.startsWith("/") ? importPath : [dirname(fromFile ?? "."), ...importPath];
    const candidates = folders.map((folder) => join(folder, path.endsWith(extension) ? path : path + extension));
    const file = candidates.find((candidate) => statSync(candidate, { throwIfNoEntry: false })?.isFile());
    if (file) return { file, source: textOf(file, readFileSync(file)) };
    if (!candidates.length) throw new Error("an absolute import needs --import-path DIR");
    throw new Error(`there is no file ${candidates.join(" or ")}`);
  };
}
