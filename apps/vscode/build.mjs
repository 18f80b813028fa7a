// Writes dist: the extension and the language server, each as one file, and the grammar.
import { rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { bundleServer } from "../../packages/cli/bundle-server.mjs";
import { licencesOf } from "../../packages/cli/licences.mjs";

rmSync("dist", { recursive: true, force: true });

const { metafile } = await build({
  entryPoints: ["src/extension.ts"],
  outfile: "dist/extension.cjs",
  bundle: true,
  external: ["vscode"],
  platform: "node",
  target: "node20",
  minifyWhitespace: true,
  metafile: true,
});
const inputs = [...Object.keys(metafile.inputs), ...(await bundleServer("dist"))];
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf(inputs));

const { outputFiles } = await build({
  entryPoints: ["src/grammar/grammar.ts"],
  bundle: true,
  format: "esm",
  write: false,
});
const { grammar } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
writeFileSync("dist/binfmt.tmLanguage.json", JSON.stringify(grammar));
