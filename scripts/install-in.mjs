// Gives a project outside this clone the library and the CLI: npm run install-in -- FOLDER [PACKAGE…]
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { inDependencyOrder, manifestIn, publicPackages } from "./manifests.mjs";
import { packAll } from "./tarballs.mjs";
import { fail, npm } from "./workspace.mjs";

const ALWAYS = ["@binfmt/core", "@binfmt/codecs", "@binfmt/cli"];
const VENDOR = "vendor/binfmt";

const [folder, ...more] = process.argv.slice(2);
if (!folder) fail("Name the project's folder, and any further packages: npm run install-in -- ../app @formats/gif");
const project = resolve(process.env.INIT_CWD ?? ".", folder);
if (!existsSync(join(project, "package.json"))) fail(`${project} has no package.json. Run \`npm init\` there first.`);
const known = publicPackages().map(({ manifest }) => manifest.name);
for (const name of more) if (!known.includes(name)) fail(`There is no package ${name}. There are: ${known.join(", ")}`);

/** The packages that came from here, each with its tarball. */
function vendored() {
  const { dependencies, devDependencies } = manifestIn(project);
  return Object.entries({ ...dependencies, ...devDependencies })
    .filter(([, source]) => source.startsWith(`file:${VENDOR}/`))
    .map(([name, source]) => ({ name, file: basename(source) }));
}

const earlier = vendored();
const scratch = mkdtempSync(join(tmpdir(), "binfmt-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const packed = packAll(inDependencyOrder([...ALWAYS, ...more, ...earlier.map(({ name }) => name)]), scratch);

mkdirSync(join(project, VENDOR), { recursive: true });
const tarballs = packed.map(({ tarball }) => {
  // The version stays the same from commit to commit, and npm would keep what it has of that name.
  const hash = createHash("sha256").update(readFileSync(tarball)).digest("hex").slice(0, 8);
  const path = `./${VENDOR}/${basename(tarball, ".tgz")}-${hash}.tgz`;
  copyFileSync(tarball, join(project, path));
  return path;
});

if (["pnpm-lock.yaml", "yarn.lock", "bun.lock"].some((lock) => existsSync(join(project, lock)))) {
  fail(`${project} does not use npm. Add these with its own package manager:\n${tarballs.join(" ")}`);
}
const { status } = npm(["install", "--no-audit", "--no-fund", "--prefer-offline", ...tarballs], { cwd: project });
if (status !== 0) process.exit(status ?? 1);
const inUse = vendored().map(({ file }) => file);
for (const { file } of earlier) if (!inUse.includes(file)) rmSync(join(project, VENDOR, file), { force: true });
console.log(`Installed ${packed.map(({ manifest }) => manifest.name).join(", ")}. Commit ${VENDOR} with the project.`);
