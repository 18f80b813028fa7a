// The language server without the rest of the CLI, for an editor's extension: node bundle-server.mjs FOLDER
// writes FOLDER/server.cjs, which talks over standard input and output, and the built-in definitions beside it.
import { copyFileSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const require = createRequire(import.meta.url);
const manifest = require("./package.json");
const formats = Object.keys(manifest.devDependencies).flatMap((name) => /^@formats\/(.+)/.exec(name)?.[1] ?? []);

/** Of src/built.d.ts, the server needs only the version and the formats' names. */
const built = {
  name: "built",
  setup(bundler) {
    bundler.onResolve({ filter: /^binfmt:built$/ }, ({ path }) => ({ path, namespace: "built" }));
    bundler.onLoad({ filter: /./, namespace: "built" }, () => ({
      contents: JSON.stringify({ cliVersion: manifest.version, shipped: formats.map((name) => ({ info: { name } })) }),
      loader: "json",
    }));
  },
};

/** Returns the files that went into it, for their licences. */
export async function bundleServer(folder) {
  const { metafile } = await build({
    entryPoints: [fileURLToPath(new URL("src/lsp/main.ts", import.meta.url))],
    outfile: join(folder, "server.cjs"),
    bundle: true,
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    metafile: true,
    define: { "import.meta.url": "__moduleUrl" },
    banner: { js: '"use strict";const __moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
    plugins: [built],
  });
  mkdirSync(join(folder, "formats"), { recursive: true });
  for (const name of formats)
    copyFileSync(require.resolve(`@formats/${name}/${name}.binfmt`), join(folder, "formats", `${name}.binfmt`));
  return Object.keys(metafile.inputs);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await bundleServer(process.argv[2] ?? ".");
