// Bundles each entry with its libraries, so that WebAssembly needs no loader and the repairs below reach every user.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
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
    // Deflated, to a third of its size.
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

const OPTIONS = { bundle: true, format: "esm", target: "es2022" };

function buildDigest(name) {
  return build({ ...OPTIONS, entryPoints: [`src/${name}.ts`], packages: "external", outdir: "dist" });
}

/** Importing the entry sets up nothing, and Node does not even read the bundle before the codec is used. */
async function buildCodec(name) {
  const { outputFiles, metafile } = await build({
    ...OPTIONS,
    // esbuild runs a module that is required only when the call is reached.
    stdin: { contents: `export const load = () => require("./src/${name}.ts").${name};`, resolveDir: resolve() },
    plugins: [librariesPlugin],
    minify: true,
    legalComments: "none",
    metafile: true,
    write: false,
  });
  const inputs = Object.keys(metafile.inputs);
  const used = libraries.filter((library) => inputs.some((input) => input.includes(`node_modules/${library}/`)));
  // In this form, a licence follows its code into other bundles.
  const licences = used.map((library) => `/*! ${licenceOf(library)}*/\n`);
  writeFileSync(`dist/lazy/${name}.js`, outputFiles[0].text + licences.join(""));
  writeFileSync(`dist/lazy/${name}.cjs`, `exports.load = () => require("./${name}.js").load();\n`);
  writeFileSync(
    `dist/${name}.js`,
    `import { load } from "#lazy/${name}";
let codec;
export const ${name} = {
  decode: (...args) => (codec ??= load()).decode(...args),
  encode: (...args) => (codec ??= load()).encode(...args),
};
`,
  );
}

mkdirSync("dist/lazy", { recursive: true });
const names = Object.keys(manifest.exports)
  .filter((entry) => manifest.exports[entry].types)
  .map((entry) => entry.slice("./".length));
await Promise.all(names.map((name) => (DIGESTS.includes(name) ? buildDigest(name) : buildCodec(name))));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", libraries.map(licenceOf).join("\n---\n\n"));
