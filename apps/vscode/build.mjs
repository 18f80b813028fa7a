// Writes dist: the extension and the language server, each as one file, and the grammar.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");

const { outputFiles } = await build({
  entryPoints: ["src/grammar/grammar.ts"],
  bundle: true,
  format: "esm",
  write: false,
});
const { grammar } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
writeFileSync("dist/binfmt.tmLanguage.json", JSON.stringify(grammar));
