import { readFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";

/** `build.license` sees only the page's scripts: not the fonts, nor what the worker bundles. */
const OTHER_LICENCES = {
  inter: "node_modules/@fontsource-variable/inter/LICENSE",
  "jetbrains-mono": "node_modules/@fontsource-variable/jetbrains-mono/LICENSE",
  marked: "node_modules/marked/LICENSE",
  "lezer-javascript": "node_modules/@lezer/javascript/LICENSE",
  yaml: "node_modules/@binfmt/kaitai/node_modules/yaml/LICENSE",
  "noble-hashes": "node_modules/@binfmt/codecs/node_modules/@noble/hashes/LICENSE",
  fflate: "node_modules/@binfmt/core/node_modules/fflate/LICENSE",
  "exodus-bytes": "node_modules/@binfmt/core/node_modules/@exodus/bytes/LICENSE",
};

const otherLicences: Plugin = {
  name: "other-licences",
  generateBundle() {
    for (const [name, path] of Object.entries(OTHER_LICENCES)) {
      this.emitFile({ type: "asset", fileName: `licenses/${name}.txt`, source: readFileSync(path) });
    }
  },
};

export default defineConfig({
  plugins: [otherLicences],
  build: {
    // The page's Content-Security-Policy allows nothing inline, data: URLs included.
    assetsInlineLimit: 0,
    license: { fileName: "licenses/page.txt" },
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
  },
  // The registry knows the one script that may compile code by this name.
  worker: { format: "es", rolldownOptions: { output: { entryFileNames: "assets/worker-[hash].js" } } },
  server: { proxy: { "/v1": "http://127.0.0.1:4780" } },
});
