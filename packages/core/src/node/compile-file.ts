import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type CompileOptions, compile } from "../compile.ts";
import type { Format } from "../runtime/format.ts";

/** Compiles a .binfmt or reader-rules file. Its imports are relative to it. */
export function compileFile<Value = unknown, In = Value>(
  path: string | URL,
  options?: Omit<CompileOptions, "file">,
): Format<Value, In> {
  const file = typeof path === "string" ? resolve(path) : fileURLToPath(path);
  const readImport = (wanted: string, from = file) => {
    const imported = resolve(dirname(from), wanted);
    return { file: imported, source: readFileSync(imported) };
  };
  return compile(readFileSync(file), { readImport, ...options, file });
}
