import { Bundler } from "../language/imports.ts";
import type { Definition } from "../model/definition.ts";
import type { Diagnostic } from "../model/definition-error.ts";

/** Bundles files that are parsed already, and leaves their models as they are. `resolve` gives an import's file. */
export function bundle(
  file: string,
  modelOf: (file: string) => Definition,
  resolve: (path: string, fromFile: string) => string,
): { definition: Definition; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const copyOf = (_: unknown, name = file) => {
    const { imports = [], declarations, ...rest } = modelOf(name);
    return { ...rest, imports: [...imports], declarations: [...declarations] };
  };
  const bundler = new Bundler(copyOf, (path, from = file) => ({ file: resolve(path, from), source: "" }), diagnostics);
  return { definition: bundler.bundleUsed("", file), diagnostics };
}
