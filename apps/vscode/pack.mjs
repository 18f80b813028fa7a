// Packs the built extension: node pack.mjs [FILE], by default binfmt.vsix in this folder.
import { copyFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { createVSIX } from "@vscode/vsce";

const folder = import.meta.dirname;
copyFileSync(join(folder, "../../LICENSE"), join(folder, "LICENSE"));
await createVSIX({
  cwd: folder,
  packagePath: resolve(process.argv[2] ?? join(folder, "binfmt.vsix")),
  // They are all in the bundles.
  dependencies: false,
  allowMissingRepository: true,
});
