// Publishes each package whose version the registry lacks, and tags it: npm run release -- --registry URL [--dry-run]
// After a failure, run it again: it goes on where it stopped.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { inDependencyOrder, publicPackages, wrongFields } from "./manifests.mjs";
import { packAll } from "./tarballs.mjs";
import { fail, npm, root } from "./workspace.mjs";

const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8" }).trim();

function readOptions() {
  const usage = "Name the registry, as there is no default: npm run release -- --registry URL [--dry-run]";
  try {
    const { values } = parseArgs({ options: { registry: { type: "string" }, "dry-run": { type: "boolean" } } });
    return /^https?:\/\/[^/]/.test(values.registry) && URL.canParse(values.registry) ? values : fail(usage);
  } catch (error) {
    return fail(`${error.message}\n${usage}`);
  }
}

function requireReady(packages) {
  if (readdirSync(join(root, ".changeset")).some((file) => /^(?!README).*\.md$/.test(file))) {
    fail("There are changesets to apply. Run `npm run version-packages`, and commit the result.");
  }
  if (git("status", "--porcelain")) fail("There are uncommitted changes, and a release is made from a commit.");
  if (packages.some((found) => wrongFields(found).length)) fail("Run `node scripts/check-manifests.mjs --fix` first.");
}

const { registry, "dry-run": dryRun } = readOptions();

/** A scope's registry in the user's settings would come before --registry, so that is set as well. */
function registryFlags(name) {
  return [`--registry=${registry}`, `--${name.split("/")[0]}:registry=${registry}`];
}

function isPublished({ name, version }) {
  const args = ["view", `${name}@${version}`, "version", "--json", "--loglevel=silent", ...registryFlags(name)];
  const answer = JSON.parse(npm(args, { output: "pipe" }).stdout || "null");
  if (answer?.error && answer.error.code !== "E404")
    fail(`Cannot ask ${registry} for ${name}: ${answer.error.summary}`);
  return answer === version;
}

const packages = inDependencyOrder(publicPackages().map(({ manifest }) => manifest.name));
requireReady(packages);
const due = packages.filter(({ manifest }) => !isPublished(manifest));
if (!due.length) console.log(`${registry} has every version already.`);

const scratch = mkdtempSync(join(tmpdir(), "binfmt-release-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
for (const { manifest, tarball } of due.length ? packAll(due, scratch) : []) {
  const { name, version } = manifest;
  const release = `${name}@${version}`;
  if (!dryRun) {
    const tag = `--tag=${version.includes("-") ? "next" : "latest"}`;
    if (npm(["publish", tarball, "--access=public", tag, ...registryFlags(name)]).status !== 0) {
      fail(`${release} is not published, nor are the packages after it.`);
    }
    if (!git("tag", "--list", release)) git("tag", release);
  }
  console.log(`${dryRun ? "Would publish" : "Published"} ${release}`);
}
