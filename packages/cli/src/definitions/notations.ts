import { basename, extname } from "node:path";
import { compile, DefinitionError, type Format } from "@binfmt/core";
import { type Definition, decodeText, parse, type ReadImport } from "@binfmt/core/language";
import { UsageError } from "../errors.ts";
import { readInput } from "../io/input.ts";
import type { LoadOptions } from "../options.ts";
import { rememberSource } from "../terminal/diagnostics.ts";
import { withRoot } from "./root.ts";

export interface Importer {
  /** The way to read imports, whose paths may leave out `extension`. */
  reader(extension: string): ReadImport;
  /** Throws if what was read is not of the versions that were asked for, or pinned. */
  checkVersions(): Promise<void>;
}

const C_EXTENSION = /\.(h|hh|hpp|hxx|c|i|inc)$/i;
const C_LINE = /^\s*(#\s*include\s*[<"]|#(define|pragma|ifn?def)\s|typedef\s)/m;

/** The name decides. Of one that says nothing, such as that of standard input, the options or the text do. */
function isHeader(file: string, bytes: Uint8Array, { abi, define }: LoadOptions): boolean {
  if (/\.(binfmt|ksy|rules)$/i.test(file)) return false;
  return C_EXTENSION.test(file) || (abi ?? define) !== undefined || C_LINE.test(new TextDecoder().decode(bytes));
}

/** A definition, or a C header, which has one for each of its types. */
export interface Parsed {
  types?: readonly string[];
  definition(type?: string): Definition;
}

/** Reads a .binfmt, reader-rules, .ksy or C file (`-` is standard input), and bundles its imports. */
export async function parseFile(path: string, importer: Importer, options: LoadOptions): Promise<Parsed> {
  const file = path === "-" ? "<stdin>" : path;
  const bytes = await readInput(path);
  if (isHeader(file, bytes, options)) return (await import("./header.ts")).headerOf(file, bytes, options);
  if ((options.abi ?? options.define) !== undefined)
    throw new UsageError(`--abi and --define are for C headers, and ${file} is not one`);
  const whole = await parseText(file, textOf(file, bytes), importer);
  return { definition: (type) => (type === undefined ? whole : withRoot(whole, type, basename(file))) };
}

async function parseText(file: string, source: string, importer: Importer): Promise<Definition> {
  const extension = extname(file).toLowerCase();
  if (extension !== ".binfmt") {
    const { importKsy, looksLikeKsy } = await import("@binfmt/kaitai");
    if (extension === ".ksy" || looksLikeKsy(source))
      return importKsy(source, { file, readImport: importer.reader(".ksy") });
  }
  const definition = parse(source, { file, readImport: importer.reader("") });
  await importer.checkVersions();
  return definition;
}

export async function compileWith(path: string, importer: Importer, options: LoadOptions): Promise<Format> {
  const definition = (await parseFile(path, importer, options)).definition(options.type);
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
