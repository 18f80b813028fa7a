import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type CompileOptions, compile } from "../compile.ts";
import type { Format } from "../runtime/format.ts";

/** Compiles a .binfmt or reader-rules file. Its imports are relative to it, or name an installed format. */
export function compileFile<Value = unknown, In = Value>(
  path: string | URL,
  options?: Omit<CompileOptions, "file">,
): Format<Value, In> {
  const file = typeof path === "string" ? resolve(path) : fileURLToPath(path);
  const readImport = (wanted: string, from = file) => {
    const imported = findImport(wanted, from);
    return { file: imported, source: readFileSync(imported) };
  };
  return compile(readFileSync(file), { readImport, ...options, file });
}

/**
 * A bare name that is no file is that of a package in `@formats`, of which only the definition is read.
 * A range after the name is passed over, since npm has chosen the version.
 */
function findImport(wanted: string, from: string): string {
  const beside = resolve(dirname(from), wanted);
  const name = /^(?:@formats\/)?([^./\\@]+)(?:@[^/\\]+)?$/.exec(wanted)?.[1];
  if (name === undefined || statSync(beside, { throwIfNoEntry: false })?.isFile()) return beside;
  try {
    return createRequire(from).resolve(`@formats/${name}/${name}.binfmt`);
  } catch {
    throw new Error(`there is no file ${beside}, and no installed @formats/${name} with its definition`);
  }
}
