// Bundles the CLI with everything it needs, split so that a run loads one command and one format.
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { build, transform } from "esbuild";
import { licencesOf } from "./licences.mjs";
import { readersFirst, wholeEntry } from "./readers-first.mjs";

const require = createRequire(import.meta.url);
const manifest = require("./package.json");
const core = require("@binfmt/core/package.json");
const codecs = require("@binfmt/codecs/package.json");
const formats = Object.keys(manifest.devDependencies)
  .filter((name) => name.startsWith("@formats/"))
  .map((name) => name.slice("@formats/".length));

/** The module described in src/built.d.ts. */
async function builtModule() {
  const shipped = [];
  for (const name of formats) {
    const { default: format } = await import(`@formats/${name}`);
    const definition = readFileSync(require.resolve(`@formats/${name}/${name}.binfmt`));
    const sha256 = createHash("sha256").update(definition).digest("hex");
    const loaders = `load: () => import("reader:${name}"), loadNow: () => require(["./format", "${name}"].join("-")).default`;
    shipped.push(`{ info: ${JSON.stringify(format.info)}, sha256: "${sha256}", ${loaders} }`);
  }
  return `
    export const cliVersion = ${JSON.stringify(manifest.version)};
    export const engines = ${JSON.stringify(core.engines)};
    export const versions = ${JSON.stringify({ "@binfmt/core": core.version, "@binfmt/codecs": codecs.version })};
    export const shipped = [${shipped.join(",")}];`;
}

/** A chunk depends on all that an index re-exports, here the compiler. So each file gets only the lines that it uses. */
const narrowIndexes = {
  name: "narrow-indexes",
  setup(bundler) {
    bundler.onResolve({ filter: /^@binfmt\/core\/(language|node|tooling)$/ }, ({ path, importer }) => {
      const source = readFileSync(importer, "utf8");
      const lists = [...source.matchAll(new RegExp(`(\\{[^{}]*\\}) (?:from |= await import\\()"${path}"`, "g"))];
      // An import of any other form gets the whole index.
      if (lists.length !== source.split(`"${path}"`).length - 1) return undefined;
      const names = lists.flatMap(([, list]) => list.match(/\w+/g));
      return { path: `${path.split("/").pop()}-${names.join("-")}`, namespace: "index", pluginData: { path, names } };
    });
    bundler.onLoad({ filter: /./, namespace: "index" }, ({ pluginData: { path, names } }) => {
      const index = require.resolve(path);
      const statements = readFileSync(index, "utf8").match(/^export [^;]+;/gm);
      const isUsed = (statement) => names.some((name) => new RegExp(`\\*|\\b${name}\\b.*\\}`, "s").test(statement));
      return { contents: statements.filter(isUsed).join("\n"), resolveDir: dirname(index) };
    });
  },
};

/** Each codec is a file of its own, so that no run parses one that its definition does not use. */
const lazyCodecs = {
  name: "lazy-codecs",
  setup(bundler) {
    bundler.onResolve({ filter: /^#lazy\/codecs$/ }, () => ({ path: "codecs", namespace: "codecs" }));
    bundler.onLoad({ filter: /./, namespace: "codecs" }, () => ({
      contents: 'export const loadPackaged = (name) => require(["./codecs", name].join("/"));',
    }));
    // A format's own imports lead to the same files, and only once it uses one.
    bundler.onResolve({ filter: /^@binfmt\/codecs\/\w+$/ }, ({ path }) => ({
      path: basename(path),
      namespace: "codec",
    }));
    bundler.onLoad({ filter: /./, namespace: "codec" }, ({ path: name }) => ({
      contents: `
        const load = () => require(["./codecs", "${name}"].join("/")).${name};
        export const ${name} = new Proxy(() => {}, { get: (_, key) => load()[key], apply: (_, __, given) => load()(...given) });`,
    }));
  },
};

rmSync("dist", { recursive: true, force: true });
const { metafile, outputFiles } = await build({
  entryPoints: [{ in: "src/main.ts", out: "main" }, ...formats.map(wholeEntry)],
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  mainFields: ["module", "main"],
  metafile: true,
  write: false,
  plugins: [
    {
      name: "built",
      setup(bundler) {
        bundler.onResolve({ filter: /^binfmt:built$/ }, ({ path }) => ({ path, namespace: "built" }));
        bundler.onLoad({ filter: /./, namespace: "built" }, async () => ({
          contents: await builtModule(),
          resolveDir: process.cwd(),
        }));
      },
    },
    readersFirst,
    narrowIndexes,
    lazyCodecs,
    {
      // commander loads this up front, for a feature that binfmt does not use, at a tenth of the start-up time.
      name: "lazy-child-process",
      setup(bundler) {
        bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
          importer.includes("commander") ? { path, namespace: "lazy" } : undefined,
        );
        bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
          contents: `module.exports = { get spawn() { return process.getBuiltinModule("${path}").spawn; } };`,
        }));
      },
    },
  ],
});

const { metafile: ofCodecs } = await build({
  entryPoints: Object.keys(codecs.exports)
    .filter((entry) => codecs.exports[entry].types)
    .map((entry) => require.resolve(codecs.name + entry.slice(1))),
  outdir: "dist/codecs",
  bundle: true,
  minifyWhitespace: true,
  platform: "node",
  target: "node20.19",
  metafile: true,
});

const modules = new Map(outputFiles.map(({ path, text }) => [`./${basename(path)}`, text]));

// Loading a file costs about as much as parsing 10 KB, so the many small chunks that every `read` needs become one.
const needed = new Set(
  Object.values(metafile.outputs).filter(({ entryPoint }) => /^src\/(main|commands\/read)\.ts$/.test(entryPoint)),
);
/** From each such chunk to its name in common.js. */
const common = new Map();
for (const { imports } of needed) {
  for (const { path } of imports.filter(({ kind, external }) => kind === "import-statement" && !external)) {
    common.set(`./${basename(path)}`, basename(path, ".js").replace("-", "_"));
    needed.add(metafile.outputs[path]);
  }
}
const joined = await build({
  stdin: { contents: [...common].map(([path, name]) => `export * as ${name} from "${path}";`).join("\n") },
  bundle: true,
  format: "esm",
  platform: "node",
  write: false,
  plugins: [
    {
      name: "chunks",
      setup(bundler) {
        bundler.onResolve({ filter: /./ }, ({ path }) =>
          common.has(path) ? { path, namespace: "chunk" } : { path, external: true },
        );
        bundler.onLoad({ filter: /./, namespace: "chunk" }, ({ path }) => ({ contents: modules.get(path) }));
      },
    },
  ],
});
for (const path of common.keys()) modules.delete(path);
modules.set("./common.js", joined.outputFiles[0].text);
const fromCommon = (call, path) => (common.has(path) ? `require("./common.js").${common.get(path)}` : call);

// esbuild splits only ES modules, but Node starts much sooner on CommonJS.
mkdirSync("dist/formats", { recursive: true });
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
for (const [path, text] of modules) {
  const { code } = await transform(text, {
    format: "cjs",
    supported: { "dynamic-import": false },
    minifyWhitespace: true,
    define: { "import.meta.url": "__moduleUrl" },
    banner: `"use strict";${text.includes("import.meta") ? 'const __moduleUrl = require("node:url").pathToFileURL(__filename).href;' : ""}`,
  });
  writeFileSync(join("dist", path), code.replace(/require\("(\.\/chunk-\w+\.js)"\)/g, fromCommon));
}

for (const name of formats) {
  copyFileSync(require.resolve(`@formats/${name}/${name}.binfmt`), `dist/formats/${name}.binfmt`);
}
const inputs = Object.keys({ ...metafile.inputs, ...ofCodecs.inputs });
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licencesOf(inputs));
