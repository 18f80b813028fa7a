// Bundles the service with the private API package, and copies in the web app, so that the package stands alone.
import { copyFileSync, cpSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/main.ts", "src/official-packages.ts", "src/verifier/sandbox.ts", "src/verifier/worker.ts"],
  entryNames: "[name]",
  outdir: "dist",
  bundle: true,
  // So that the other database's driver and the importer are not loaded at each start.
  splitting: true,
  external: Object.keys(dependencies),
  format: "esm",
  platform: "node",
  target: "node20.19",
});
await (await import("./dist/official-packages.js")).prepareFindings();
copyFileSync("node_modules/typebox/license", "dist/typebox-LICENSE.txt");
cpSync("node_modules/@binfmt/web/dist", "dist/web", { recursive: true });
