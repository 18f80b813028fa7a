import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { DefinitionError } from "@binfmt/core";
import { emitModule, parse } from "@binfmt/core/language";

/** Compiles `<name>/<name>.binfmt` to dist/index.js and dist/index.d.ts. False if something is wrong. */
export function buildFormat(folder: string): boolean {
  const file = `${basename(folder)}.binfmt`;
  try {
    const { js, dts, dependencies } = emitModule(parse(readFileSync(join(folder, file)), { file }));
    const { dependencies: listed = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const missing = dependencies.filter((name) => !Object.hasOwn(listed, name));
    if (missing.length) {
      console.error(`${file} needs ${missing.join(" and ")} among the dependencies in package.json.`);
      return false;
    }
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
