import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import { DefinitionError } from "@binfmt/core";
import { emitModule, parse } from "@binfmt/core/language";

/** Reads the definition that `import "pcap@^1.0.0"` names from the package that the importing one depends on. */
function readImport(wanted: string, from: string): { file: string; source: Uint8Array } {
  const [name] = wanted.split("@");
  const file = createRequire(from).resolve(`@formats/${name}/${name}.binfmt`);
  return { file, source: readFileSync(file) };
}

/** Compiles `<name>/<name>.binfmt` to dist/index.js and dist/index.d.ts. False if something is wrong. */
export function buildFormat(folder: string): boolean {
  const file = `${basename(folder)}.binfmt`;
  try {
    const definition = parse(readFileSync(join(folder, file)), {
      file,
      readImport: (wanted, from = file) => readImport(wanted, resolve(folder, from)),
    });
    const { js, dts, dependencies } = emitModule(definition);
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
