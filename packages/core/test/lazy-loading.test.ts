import { execFileSync } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { emitModule, parse } from "../src/language/index.ts";
import { DIGESTS } from "../src/program/checksums.ts";
import { CODECS } from "../src/program/codecs.ts";
import { findPackaged } from "../src/runtime/codecs/packaged.ts";

const core = join(import.meta.dirname, "..");

function bundle(contents, options) {
  const stdin = { contents, resolveDir: join(core, "src") };
  return buildSync({ stdin, bundle: true, write: false, minify: true, ...options }).outputFiles[0].text;
}

const runInNode = (input, type = "module") =>
  execFileSync(process.execPath, [`--input-type=${type}`], { input, cwd: core }).toString();

function runInBrowser(contents) {
  const lines = [];
  const globals = { TextDecoder, TextEncoder, Uint8Array, atob, btoa, console: { log: (line) => lines.push(line) } };
  runInNewContext(bundle(contents, { platform: "browser" }), globals);
  return lines;
}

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
    expect(runInBrowser(ROUND_TRIP)).toEqual(["日本"]);
  });
});

describe("@binfmt/codecs", { timeout: 60_000 }, () => {
  const SOURCE = 'struct R { n: u8 via zstd; let first = sha256("abc")[0] }';
  const USE = "console.log(JSON.stringify(format.decode(format.encode({ n: 7 }))));";
  const RESULT = '{"n":7,"first":186}';
  const COMPILE = `import { compile, provideCodecs } from "./index.ts";
    try { const format = compile(${JSON.stringify(SOURCE)}); ${USE} } catch (error) { console.log(error.message); }`;

  test("has an entry for each name that the checker knows", () => {
    const names = [...DIGESTS, ...[...CODECS].flatMap(([name, { from }]) => (from === "package" ? name : []))];
    expect(names.filter((name) => !findPackaged(name))).toEqual([]);
  });

  test("is loaded in Node only as far as a definition uses it", () => {
    const list =
      "console.log(Object.keys(require.cache).join().match(/(?<=codecs.dist.)\\w+(?=\\.js)/g).sort().join());";
    const code = bundle(COMPILE, { platform: "node", external: ["#lazy/*"] });
    expect(runInNode(code + list, "commonjs")).toBe(`${RESULT}\nsha256,zstd\n`);
  });

  test.each(["commonjs", "module"])("says what to install where it is missing, in %s", (type) => {
    const format = type === "module" ? "esm" : "cjs";
    const code = bundle(COMPILE, { platform: "node", format, external: ["@binfmt/codecs"] });
    const { NODE_PATH, ...env } = process.env;
    const output = execFileSync(process.execPath, [`--input-type=${type}`], { input: code, cwd: tmpdir(), env });
    expect(output.toString()).toContain("1:22: `zstd` needs the package @binfmt/codecs: npm install @binfmt/codecs.");
  });

  test("is provided by hand in a browser", () => {
    expect(runInBrowser(COMPILE)[0]).toContain('"@binfmt/codecs/zstd" and call provideCodecs({ zstd })');
    const provide = `import { zstd } from "@binfmt/codecs/zstd"; import { sha256 } from "@binfmt/codecs/sha256";
      provideCodecs({ zstd, sha256 });`;
    expect(runInBrowser(provide + COMPILE)).toEqual([RESULT]);
  });

  test("is imported by a compiled module", () => {
    const { js, dependencies } = emitModule(parse(SOURCE));
    expect(dependencies).toEqual(["@binfmt/core", "@binfmt/codecs"]);
    const program = js
      .replace("export default", "const format =")
      .replace("@binfmt/core/runtime", "./runtime/index.ts");
    expect(runInBrowser(program + USE)).toEqual([RESULT]);
  });
});
