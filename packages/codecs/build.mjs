// Bundles each entry with its libraries, so that WebAssembly needs no loader and the repairs below reach every user.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { deflateRawSync } from "node:zlib";
import { build } from "esbuild";

const read = (path) => readFileSync(path, "utf8");
const manifest = JSON.parse(read("package.json"));
const libraries = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
const DIGESTS = ["md5", "sha1", "sha256"];

const REPAIRS = {
  // Browsers have no Buffer.
  "seek-bzip/lib/bitreader.js": [
    ["new Buffer(", "new Uint8Array("],
    ["buf.toString('hex')", "Array.from(buf, (byte) => byte.toString(16).padStart(2, '0')).join('')"],
  ],
  "seek-bzip/lib/index.js": [
    ["new Buffer(", "new Uint8Array("],
    // The length of a run overflows to a negative one, which never ends.
    ["runPos <<= 1;", "runPos <<= 1; if (t > this.dbufSize) _throw(Err.DATA_ERROR);"],
  ],
  // LZ4 allows no match to start in the last 12 bytes of a block, and liblz4 refuses one.
  "lz4js/lz4.js": [["var searchLimit = 5;", "var searchLimit = 8;"]],
};

const librariesPlugin = {
  name: "libraries",
  setup(bundler) {
    // Some of the files that we need are not among their package's `exports`.
    bundler.onResolve({ filter: /^[^.].*\.(js|wasm)$/ }, ({ path }) =>
      Object.keys(manifest.devDependencies).some((name) => path.startsWith(`${name}/`))
        ? { path: resolve("node_modules", path) }
        : undefined,
    );
    // Deflated, since every import of an entry has to scan it.
    bundler.onLoad({ filter: /\.wasm$/ }, ({ path }) => ({
      contents: deflateRawSync(readFileSync(path), { level: 9 }),
      loader: "base64",
    }));
    for (const [file, repairs] of Object.entries(REPAIRS)) {
      let contents = read(`node_modules/${file}`);
      for (const [wrong, right] of repairs) {
        if (!contents.includes(wrong)) throw new Error(`${file} no longer has \`${wrong}\`. Review its repair.`);
        contents = contents.replaceAll(wrong, right);
      }
      const filter = new RegExp(`${file.replaceAll("/", "[\\\\/]")}$`);
      bundler.onLoad({ filter }, () => ({ contents }));
    }
  },
};

/** licenses/ has the texts that a package does not ship. */
function licenceOf(name) {
  const { version } = JSON.parse(read(`node_modules/${name}/package.json`));
  const shipped = ["LICENSE", "LICENSE-MIT.txt"].map((file) => `node_modules/${name}/${file}`).find(existsSync);
  return `${name} ${version}\n\n${read(shipped ?? `licenses/${name.split("/").at(-1)}.txt`).trim()}\n`;
}

/** esbuild runs a module that is required only when the call is reached, so that an import sets up nothing. */
const lazyEntry = (name) => `
  let codec;
  const load = () => (codec ??= require("./src/${name}.ts").${name});
  export const ${name} = { decode: (...args) => load().decode(...args), encode: (...args) => load().encode(...args) };`;

async function bundle(name) {
  const { outputFiles, metafile } = await build({
    ...(DIGESTS.includes(name)
      ? { entryPoints: [`src/${name}.ts`], packages: "external" }
      : { stdin: { contents: lazyEntry(name), resolveDir: resolve() }, minify: true, plugins: [librariesPlugin] }),
    bundle: true,
    format: "esm",
    target: "es2022",
    legalComments: "none",
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs);
  const used = libraries.filter((library) => inputs.some((input) => input.includes(`node_modules/${library}/`)));
  // In this form, a licence follows its code into other bundles.
  const licences = used.map((library) => `/*! ${licenceOf(library)}*/\n`);
  writeFileSync(`dist/${name}.js`, outputFiles[0].text + licences.join(""));
}

const entries = Object.keys(manifest.exports).filter((entry) => manifest.exports[entry].types);
await Promise.all(entries.map((entry) => bundle(entry.slice("./".length))));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", libraries.map(licenceOf).join("\n---\n\n"));
