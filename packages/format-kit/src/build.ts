import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { DefinitionError } from "@binfmt/core";
import { emitModule, parse } from "@binfmt/core/language";

/** Compiles `<name>/<name>.binfmt` to dist/index.js and dist/index.d.ts. False if the definition is wrong. */
export function buildFormat(folder: string): boolean {
  const file = `${basename(folder)}.binfmt`;
  try {
    const { js, dts } = emitModule(parse(readFileSync(join(folder, file)), { file }));
    mkdirSync(join(folder, "dist"), { recursive: true });
    writeFileSync(join(folder, "dist/index.js"), js);
    writeFileSync(join(folder, "dist/index.d.ts"), dts);
    return true;
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    console.error(error.message);
    return false;
  }
}
