// Releases the last commit, in a clone, to an npm registry on this machine's loopback: node scripts/check-release.mjs
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { manifestIn, publicPackages } from "./manifests.mjs";
import { attempt, checkMainJob, env, holds, newProject, run, scratch } from "./user-project.mjs";
import { root } from "./workspace.mjs";

/** The last that runs on Node 20. */
const VERDACCIO = "verdaccio@6.8.0";
const SCOPES = ["@binfmt", "@formats"];

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** It has no uplinks, so it passes nothing on. */
async function startRegistry(name, tools) {
  const [folder, host] = [join(scratch, name), `127.0.0.1:${await freePort()}`];
  const packages = { "**": { access: "$all", publish: "$all" } };
  const config = {
    storage: "storage",
    packages,
    max_body_size: "100mb",
    web: { enable: false },
    log: { level: "fatal" },
  };
  mkdirSync(folder);
  writeFileSync(join(folder, "config.json"), JSON.stringify(config));
  const args = [join(tools, "node_modules/verdaccio/bin/verdaccio"), "--config", join(folder, "config.json")];
  const service = spawn(process.execPath, [...args, "--listen", host], { stdio: "ignore" });
  service.unref();
  process.prependListener("exit", () => service.kill());
  const url = `http://${host}`;
  while (!(await fetch(`${url}/-/ping`).catch(() => undefined))?.ok) {
    assert.equal(service.exitCode, null, "verdaccio did not start");
    await setTimeout(200);
  }
  // npm publishes nothing without a token, although this registry asks for none.
  env[`npm_config_//${host}/:_authToken`] = "none";
  return url;
}

const tools = newProject("tools", [VERDACCIO]);
const [registry, decoy] = [await startRegistry("registry", tools), await startRegistry("decoy", tools)];
// Whatever goes wrong, a default then leads no further than this machine.
for (const scope of SCOPES) env[`npm_config_${scope}:registry`] = decoy;

const clone = join(scratch, "clone");
const git = (...args) => run(clone, "git", ["-c", "user.name=check", "-c", "user.email=check@example.com", ...args]);
const release = (...args) => attempt(clone, process.execPath, ["scripts/release.mjs", ...args]);
run(scratch, "git", ["clone", "--quiet", "--no-tags", root, clone]);
writeFileSync(join(clone, ".changeset/check.md"), '---\n"@formats/gif": patch\n---\n\nA change.\n');
assert.match(release().stderr, /no default/);
assert.match(release("--registry", registry).stderr, /changesets to apply/);
run(clone, "npm", ["run", "version-packages"]);
assert.match(release("--registry", registry).stderr, /uncommitted/);
holds("a release needs a named registry, applied changesets and a commit");

git("add", "--all");
git("commit", "--message", "Version the packages");
const expected = publicPackages().map(({ folder }) => manifestIn(join(clone, folder)));
const first = release("--registry", registry);
assert.equal(first.status, 0, first.stdout + first.stderr);
assert.deepEqual(
  git("tag").stdout.trim().split("\n").sort(),
  expected.map(({ name, version }) => `${name}@${version}`).sort(),
);
assert.match(release("--registry", registry).stdout, /has every version already/);
for (const { name } of expected) assert.equal((await fetch(`${decoy}/${name}`)).status, 404);
holds(`${expected.length} packages are published and tagged, once, and only where they were sent`);

for (const scope of SCOPES) env[`npm_config_${scope}:registry`] = registry;
const folder = newProject(
  "user",
  expected.map(({ name }) => name),
);
checkMainJob(folder, "the released packages");
const { version } = expected.find(({ name }) => name === "@formats/gif");
assert.equal(
  run(folder, process.execPath, ["-p", 'require("@formats/gif").default.info.version']).stdout,
  `${version}\n`,
);
holds("a format's definition states the released version");
