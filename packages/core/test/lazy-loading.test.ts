import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";

const core = join(import.meta.dirname, "..");

function bundle(contents, options) {
  const stdin = { contents, resolveDir: join(core, "src") };
  return buildSync({ stdin, bundle: true, write: false, minify: true, ...options }).outputFiles[0].text;
}

const runInNode = (input) => execFileSync(process.execPath, ["--input-type=module"], { input, cwd: core }).toString();

const IMPORTS = 'import { loadCompression, loadEncodings } from "./compiler/optional-runtime.ts";';
const ROUND_TRIP = `${IMPORTS}
  const { gzip } = loadCompression();
  const sjis = loadEncodings().legacyEncoding("shift_jis");
  const { data } = gzip.decode(gzip.encode(sjis.encode("日本"), []), [], 4);
  console.log(sjis.decode(data, 0, data.length));`;

describe("optional libraries", { timeout: 60_000 }, () => {
  test("load in Node only when needed, and fflate never", () => {
    const program = `${IMPORTS}
      import { createRequire } from "node:module";
      const loaded = (name) => Object.keys(createRequire(import.meta.url).cache).some((file) => file.includes(name));
      loadCompression().zlib.encode(new Uint8Array(9), []);
      const before = loaded("exodus");
      loadEncodings().legacyEncoding("koi8-r");
      console.log([before, loaded("exodus"), loaded("browser.cjs")].join());`;
    const code = bundle(program, { platform: "node", format: "esm", external: ["#lazy/*"] });
    expect(runInNode(code)).toBe("false,true,false\n");
  });

  test("work in a bundle for Node", () => {
    expect(runInNode(bundle(ROUND_TRIP, { platform: "node", format: "esm" }))).toBe("日本\n");
  });

  test("work in a bundle for browsers", () => {
    const lines = [];
    const globals = { TextDecoder, TextEncoder, Uint8Array, atob, btoa, console: { log: (line) => lines.push(line) } };
    runInNewContext(bundle(ROUND_TRIP, { platform: "browser" }), globals);
    expect(lines).toEqual(["日本"]);
  });
});
