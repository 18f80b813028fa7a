import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { emitModule } from "@binfmt/core/language";
import { Command } from "commander";
import { type LoadOptions, loadDefinition } from "../definitions/load.ts";
import { definitionPath } from "../definitions/resolve.ts";
import { fileError } from "../errors.ts";
import { examples } from "../help.ts";
import { upwards } from "../io/folders.ts";
import { note, warn, writeOutput } from "../io/output.ts";
import { addDefinitionOptions } from "../options.ts";

interface Options extends LoadOptions {
  output: string;
  mjs?: boolean;
}

export default (): Command =>
  addDefinitionOptions(
    new Command("compile")
      .description("Emit an ES module and its types. The module needs @binfmt/core, and no eval.")
      .summary("Emit an ES module and its types.")
      .argument("<definition>", "a .binfmt, .ksy or reader-rules file, a C header, or a format's name")
      .requiredOption("-o, --output <dir>", "the folder for NAME.js and NAME.d.ts")
      .option("--mjs", "name them NAME.mjs and NAME.d.mts, for a CommonJS project"),
  )
    .addHelpText(
      "after",
      examples({ "binfmt compile save.binfmt -o src/generated": 'Then: import save from "./generated/save.js"' }),
    )
    .action(compile);

async function compile(nameOrPath: string, options: Options): Promise<void> {
  const path = await definitionPath(nameOrPath);
  const definition = await loadDefinition(path, options);
  const { js, dts, dependencies } = emitModule(definition);
  const base = join(options.output, path === "-" ? "format" : basename(path, extname(path)));
  const [module, types] = options.mjs ? [`${base}.mjs`, `${base}.d.mts`] : [`${base}.js`, `${base}.d.ts`];
  try {
    mkdirSync(options.output, { recursive: true });
  } catch (error) {
    throw fileError(error, "make the folder", options.output);
  }
  await writeOutput(module, js);
  await writeOutput(types, dts);
  note(`Wrote ${module} and ${types}`);
  if (dependencies.length > 1) note(`To import it, run \`npm install ${dependencies.join(" ")}\`.`);
  if (!options.mjs && isCommonJs(options.output)) {
    warn('the nearest package.json says "type": "commonjs", so Node will not load it as an ES module. Add --mjs.');
  }
}

function isCommonJs(folder: string): boolean {
  const manifest = [...upwards(folder)].map((above) => join(above, "package.json")).find(existsSync);
  return manifest !== undefined && /"type"\s*:\s*"commonjs"/.test(readFileSync(manifest, "utf8"));
}
