// Shows that binfmt works outside this checkout: node scripts/check-packages.mjs [tarballs] [nodes] [library] [git] [clone]
// `git` and `clone` use the last commit.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { manifestIn, publicPackages } from "./manifests.mjs";
import { packAll } from "./tarballs.mjs";
import { attempt, binfmt, checkMainJob, env, holds, newProject, run, SAMPLE, scratch, width } from "./user-project.mjs";
import { pnpm, root } from "./workspace.mjs";

/** The oldest 22 that `engines` admits, and the newest 24. */
const OTHER_NODES = ["22.12.0", "24"];

let installed;

/** Every package's tarball, and a project that has them all. */
function everything() {
  if (installed) return installed;
  const packages = packAll(publicPackages(), scratch).map(({ manifest: { name, exports = {} }, tarball }) => {
    return { name, tarball, entries: Object.keys(exports).filter((entry) => exports[entry].types) };
  });
  installed = {
    packages,
    folder: newProject(
      "all",
      packages.map(({ tarball }) => tarball),
    ),
  };
  return installed;
}

/** Runs a program with the Node that is first on the path. */
function node(folder, file, source, flags = []) {
  writeFileSync(join(folder, file), source);
  return run(folder, "node", [...flags, file]).stdout;
}

function useCodec(folder) {
  const program = `import { compile } from "@binfmt/core";
    const roundTrip = (format) => format.decode(format.encode("fine"));
    try { console.log(roundTrip(compile("root string(..) via zstd"))); } catch (error) { console.log(error.message); }`;
  return node(folder, "codec.mjs", program);
}

async function checkRegistry(folder) {
  const program = join(folder, "node_modules/@binfmt/registry/bin/binfmt-registry.js");
  const options = { cwd: folder, env: { ...env, DATABASE_URL: "" }, stdio: ["ignore", "pipe", "inherit"] };
  const service = spawn("node", [program, "--port", "0", "--data", "data"], options);
  try {
    let url;
    for await (const line of createInterface(service.stdout)) {
      url = line.includes('"ready"') ? JSON.parse(line).url : undefined;
      if (url) break;
    }
    service.stdout.resume();
    const [, script] = /src="(\/assets\/[^"]+)"/.exec(await (await fetch(`${url}/inspect`)).text());
    assert.match((await fetch(url + script)).headers.get("content-type"), /javascript/);
    for (const fetched of ["formats", "binfmt.lock"]) rmSync(join(folder, fetched), { recursive: true, force: true });
    binfmt(folder, ["fetch", "gif", "--registry", url]);
    assert.match(readFileSync(join(folder, "formats/gif/gif.binfmt"), "utf8"), /^format gif/m);
  } finally {
    service.kill();
    if (service.exitCode === null) await once(service, "exit");
  }
  holds("the installed registry serves the web app and the official formats");
}

async function checkTarballs() {
  const { packages, folder } = everything();
  const tool = (name) => join(root, "node_modules/.bin", name);
  for (const { name, tarball, entries } of packages) {
    const licence = join(folder, "node_modules", name, "LICENSE");
    assert.equal(readFileSync(licence, "utf8"), readFileSync(join(root, "LICENSE"), "utf8"));
    run(scratch, tool("publint"), ["run", tarball, "--strict"]);
    // The packages are ESM, which `require` loads as well. Samples and definitions are exported too, and have no types.
    if (entries.length) run(scratch, tool("attw"), [tarball, "--profile", "esm-only", "--entrypoints", ...entries]);
    holds(`${name}: its licence, publint${entries.length ? " and arethetypeswrong" : ""}`);
  }

  const cli = packages.find(({ name }) => name === "@binfmt/cli");
  const alone = newProject("cli", [cli.tarball]);
  checkMainJob(alone, "the CLI's tarball alone");
  assert.deepEqual(
    JSON.parse(binfmt(alone, ["list", "--json"])).map(({ name }) => `@formats/${name}`),
    packages.flatMap(({ name }) => (name.startsWith("@formats/") ? name : [])).sort(),
  );
  holds("every format ships with the CLI");

  const core = packages.find(({ name }) => name === "@binfmt/core");
  assert.match(useCodec(newProject("core", [core.tarball])), /npm install @binfmt\/codecs/);
  writeFileSync(join(alone, "zstd.binfmt"), "root string(..) via zstd");
  binfmt(alone, ["write", "-", "--format", "zstd.binfmt", "-o", "out.zst"], '"fine"');
  assert.equal(JSON.parse(binfmt(alone, ["read", "out.zst", "--format", "zstd.binfmt", "--json"])), "fine");
  holds("the core comes without @binfmt/codecs and says when it is needed, and the CLI has them all");

  checkPrepack();
  await checkInstalled("all tarballs");
}

function checkPrepack() {
  const cwd = join(root, "packages/kaitai");
  const tarball = join(scratch, "unbuilt.tgz");
  rmSync(join(cwd, "dist"), { recursive: true });
  pnpm(["pack", "--out", tarball], { cwd, output: "ignore" });
  assert.match(run(scratch, "tar", ["-tzf", "unbuilt.tgz"]).stdout, /^package\/dist\/index\.js/m);
  assert.match(attempt(cwd, "npm", ["pack", "--dry-run"]).stderr, /with pnpm/);
  holds("an unbuilt package is built as it is packed, and npm may not pack one that it would break");
}

async function checkInstalled(how) {
  const { packages, folder } = everything();
  checkMainJob(folder, how);
  assert.equal(useCodec(folder), "fine\n");
  const specifiers = packages.flatMap(({ name, entries }) => entries.map((entry) => name + entry.slice(1)));
  const uses = (load) => `
    ${specifiers.map((specifier) => `${load}(${JSON.stringify(specifier)});`).join("\n")}
    const bytes = (${load}("node:fs")).readFileSync("in.gif");
    const { compile } = ${load}("@binfmt/core");
    const own = compile("struct Size { pad 6; width: u16le }");
    process.stdout.write([(${load}("@formats/gif")).default.decode(bytes).width, own.decode(bytes).width].join());`;
  assert.equal(node(folder, "uses.mjs", uses("await import")), `${width},${width}`);
  assert.equal(node(folder, "uses.cjs", uses("require")), `${width},${width}`);
  holds(`${specifiers.length} entry points load through import and require`);

  binfmt(folder, ["compile", "gif", "-o", "generated"]);
  const withoutEval = `
    import assert from "node:assert/strict";
    import { readFileSync } from "node:fs";
    import gif from "./generated/gif.js";
    assert.throws(() => new Function(""), EvalError);
    const bytes = readFileSync("in.gif");
    assert(bytes.equals(gif.encode(gif.fromJson(gif.toJson(gif.decode(bytes))))));
    assert.equal(gif.inspect(bytes).error, undefined);
    const edited = gif.edit(bytes, (draft) => { draft.width++; });
    assert.equal(await (await gif.open(new Blob([edited]))).read("width"), ${width + 1});`;
  node(folder, "no-eval.mjs", withoutEval, ["--disallow-code-generation-from-strings"]);
  holds("a compiled module reads, writes, inspects, edits and opens with eval forbidden");
  await checkRegistry(folder);
}

async function checkOtherNodes() {
  const { folder } = everything();
  const { PATH } = env;
  for (const version of OTHER_NODES) {
    const program = run(scratch, "npx", ["--yes", "--prefer-offline", `node@${version}`, "-p", "process.execPath"]);
    env.PATH = dirname(program.stdout.trim()) + delimiter + PATH;
    assert.match(run(folder, "node", ["--version"]).stdout, new RegExp(`^v${version}\\b`));
    await checkInstalled(`Node ${version}`);
    env.PATH = PATH;
  }
}

function checkLibrary() {
  const first = newProject("my app", []);
  run(root, "npm", ["run", "install-in", "--", first, "@formats/png"]);
  // As after an earlier commit, whose tarballs had other names.
  const current = manifestIn(first).dependencies["@formats/png"].slice("file:".length);
  renameSync(join(first, current), join(first, "vendor/binfmt/earlier.tgz"));
  run(first, "npm", ["install", "--no-audit", "--prefer-offline", "./vendor/binfmt/earlier.tgz"]);
  run(root, "npm", ["run", "install-in", "--", first]);
  assert.equal(manifestIn(first).dependencies["@formats/png"], `file:${current}`);
  assert(!readdirSync(join(first, "vendor/binfmt")).includes("earlier.tgz"));

  const folder = join(scratch, "teammate");
  rmSync(join(first, "node_modules"), { recursive: true });
  renameSync(first, folder);
  run(folder, "npm", ["ci", "--no-audit", "--prefer-offline"]);
  binfmt(folder, ["compile", "gif", "-o", "generated"]);
  const program = `import { readFileSync } from "node:fs";
    import png from "@formats/png";
    import gif from "./generated/gif.js";
    console.log(png.info.name, gif.decode(readFileSync("in.gif")).width);`;
  assert.equal(node(folder, "use.mjs", program), `png ${width}\n`);
  assert.equal(useCodec(folder), "fine\n");
  holds("npm run install-in gives a project the library, also in a teammate's copy of it");
}

function checkGitInstall() {
  checkMainJob(newProject("git", [`git+${pathToFileURL(root).href.replace(/\/$/, "")}`]), "npm install git+file://…");
}

function checkFreshClone() {
  const clone = join(scratch, "clone");
  run(scratch, "git", ["clone", "--quiet", root, clone]);
  const start = (folder, file) => run(join(clone, folder), "npm", ["start", "--", "read", file, "--select", "width"]);
  assert.equal(start(".", SAMPLE).stdout, `${width}\n`);
  const { stdout, stderr } = start("docs", `../${SAMPLE}`);
  assert.deepEqual({ stdout, stderr }, { stdout: `${width}\n`, stderr: "" });
  holds("npm start builds a fresh clone, and then prints nothing but the result");

  const program = join(clone, "packages/cli/src/main.ts");
  writeFileSync(program, `${readFileSync(program, "utf8")}\nconsole.error("changed");\n`);
  assert.match(start(".", SAMPLE).stderr, /^changed$/m);
  holds("npm start rebuilds after a source changes");
}

const checks = {
  tarballs: checkTarballs,
  nodes: checkOtherNodes,
  library: checkLibrary,
  git: checkGitInstall,
  clone: checkFreshClone,
};
const wanted = process.argv.slice(2);
for (const name of wanted.length ? wanted : Object.keys(checks)) await checks[name]();
