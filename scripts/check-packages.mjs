// Shows that binfmt works outside this checkout: node scripts/check-packages.mjs [tarballs] [git] [clone]
// `tarballs` needs `npm run build` first. `git` and `clone` use the last commit.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { pnpm, root } from "./workspace.mjs";

const SAMPLE = "packages/formats/gif/samples/still.gif";
const sample = readFileSync(join(root, SAMPLE));
const width = sample.readUInt16LE(6);
const scratch = mkdtempSync(join(tmpdir(), "binfmt-packages-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

// What a user's shell has: none of npm's variables, and none of this checkout's tools.
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD)/i.test(name)));
env.PATH = env.PATH.split(delimiter)
  .filter((folder) => !folder.startsWith(root))
  .join(delimiter);

function run(cwd, command, args, input) {
  const result = spawnSync(command, args, { cwd, env, input, encoding: "utf8", maxBuffer: 2 ** 28 });
  assert.equal(result.status, 0, `${command} ${args.join(" ")}\n${result.error ?? ""}${result.stdout}${result.stderr}`);
  return result;
}

function holds(claim) {
  console.log(`ok  ${claim}`);
}

function newProject(name, dependencies) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  copyFileSync(join(root, SAMPLE), join(folder, "in.gif"));
  run(folder, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...dependencies]);
  return folder;
}

function binfmt(folder, args, input) {
  return run(folder, join(folder, "node_modules/.bin/binfmt"), args, input).stdout;
}

function checkMainJob(folder, how) {
  binfmt(folder, ["write", "-", "--format", "gif", "-o", "out.gif"], binfmt(folder, ["read", "in.gif", "--json"]));
  assert.deepEqual(readFileSync(join(folder, "out.gif")), sample);
  writeFileSync(join(folder, "size.binfmt"), "endian little\nstruct Size { pad 6; width: u16 }");
  writeFileSync(join(folder, "size.ksy"), "meta: {id: size}\ninstances: {width: {pos: 6, type: u2le}}");
  for (const format of ["gif", "size.binfmt", "size.ksy"]) {
    assert.equal(binfmt(folder, ["read", "in.gif", "--format", format, "--select", "width"]), `${width}\n`);
  }
  holds(`${how}: a GIF round-trips, and reads through a .binfmt and a .ksy`);
}

function pack() {
  process.env.BINFMT_BUILT = "1";
  const projects = JSON.parse(pnpm(["list", "--recursive", "--depth=-1", "--json"], { output: "pipe" }));
  return projects
    .filter((project) => !project.private)
    .map(({ name, path }) => {
      const tarball = join(scratch, `${name.slice(1).replace("/", "-")}.tgz`);
      pnpm(["pack", "--out", tarball], { cwd: path, output: "ignore" });
      const { exports = {} } = JSON.parse(readFileSync(join(path, "package.json"), "utf8"));
      const entries = Object.keys(exports).filter((entry) => exports[entry].types);
      return { name, tarball, entries };
    });
}

async function checkRegistry(folder) {
  const program = join(folder, "node_modules/.bin/binfmt-registry");
  const options = { cwd: folder, env: { ...env, DATABASE_URL: "" }, stdio: ["ignore", "pipe", "inherit"] };
  const service = spawn(program, ["--port", "0", "--data", "data"], options);
  try {
    let url;
    for await (const line of createInterface(service.stdout)) {
      url = line.includes('"ready"') ? JSON.parse(line).url : undefined;
      if (url) break;
    }
    service.stdout.resume();
    const [, script] = /src="(\/assets\/[^"]+)"/.exec(await (await fetch(`${url}/inspect`)).text());
    assert.match((await fetch(url + script)).headers.get("content-type"), /javascript/);
    binfmt(folder, ["fetch", "gif", "--registry", url]);
    assert.match(readFileSync(join(folder, "formats/gif/gif.binfmt"), "utf8"), /^format gif/m);
  } finally {
    service.kill();
  }
  holds("the installed registry serves the web app and the official formats");
}

async function checkTarballs() {
  const packages = pack();
  const tool = (name) => join(root, "node_modules/.bin", name);
  for (const { name, tarball, entries } of packages) {
    run(scratch, tool("publint"), ["run", tarball, "--strict"]);
    // The packages are ESM, which `require` loads as well. Samples and definitions are exported too, and have no types.
    if (entries.length) run(scratch, tool("attw"), [tarball, "--profile", "esm-only", "--entrypoints", ...entries]);
    holds(`${name}: publint${entries.length ? " and arethetypeswrong" : ""}`);
  }

  const cli = packages.find(({ name }) => name === "@binfmt/cli");
  const alone = newProject("cli", [cli.tarball]);
  checkMainJob(alone, "the CLI's tarball alone");
  assert.deepEqual(
    JSON.parse(binfmt(alone, ["list", "--json"])).map(({ name }) => `@formats/${name}`),
    packages.flatMap(({ name }) => (name.startsWith("@formats/") ? name : [])).sort(),
  );
  holds("every format ships with the CLI");

  const useCodec = (project) => {
    const program = `import { compile } from "@binfmt/core";
      const roundTrip = (format) => format.decode(format.encode("fine"));
      try { console.log(roundTrip(compile("root string(..) via zstd"))); } catch (error) { console.log(error.message); }`;
    return run(project, process.execPath, ["--input-type=module"], program).stdout;
  };
  const core = packages.find(({ name }) => name === "@binfmt/core");
  assert.match(useCodec(newProject("core", [core.tarball])), /npm install @binfmt\/codecs/);
  writeFileSync(join(alone, "zstd.binfmt"), "root string(..) via zstd");
  binfmt(alone, ["write", "-", "--format", "zstd.binfmt", "-o", "out.zst"], '"fine"');
  assert.equal(JSON.parse(binfmt(alone, ["read", "out.zst", "--format", "zstd.binfmt", "--json"])), "fine");
  holds("the core comes without @binfmt/codecs and says when it is needed, and the CLI has them all");

  const folder = newProject(
    "all",
    packages.map(({ tarball }) => tarball),
  );
  checkMainJob(folder, "all tarballs");
  assert.equal(useCodec(folder), "fine\n");
  const specifiers = packages.flatMap(({ name, entries }) => entries.map((entry) => name + entry.slice(1)));
  const node = (file, source, flags = []) => {
    writeFileSync(join(folder, file), source);
    return run(folder, process.execPath, [...flags, file]).stdout;
  };
  const uses = (load) => `
    ${specifiers.map((specifier) => `${load}(${JSON.stringify(specifier)});`).join("\n")}
    const bytes = (${load}("node:fs")).readFileSync("in.gif");
    const { compile } = ${load}("@binfmt/core");
    const own = compile("struct Size { pad 6; width: u16le }");
    process.stdout.write([(${load}("@formats/gif")).default.decode(bytes).width, own.decode(bytes).width].join());`;
  assert.equal(node("uses.mjs", uses("await import")), `${width},${width}`);
  assert.equal(node("uses.cjs", uses("require")), `${width},${width}`);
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
  node("no-eval.mjs", withoutEval, ["--disallow-code-generation-from-strings"]);
  holds("a compiled module reads, writes, inspects, edits and opens with eval forbidden");
  await checkRegistry(folder);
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

const checks = { tarballs: checkTarballs, git: checkGitInstall, clone: checkFreshClone };
const wanted = process.argv.slice(2);
for (const name of wanted.length ? wanted : Object.keys(checks)) await checks[name]();
